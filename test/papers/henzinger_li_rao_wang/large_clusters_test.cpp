// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "small_cluster.hpp"

#include <graphs/families.hpp>

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/large_clusters.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <map>
#include <tuple>

BOOST_AUTO_TEST_SUITE(large_clusters_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::subsets;

const amount default_s0
    = boost::henzinger_li_rao_wang_options().strength * guess;

BOOST_AUTO_TEST_CASE(
    a_set_meets_few_more_pieces_of_a_tree_than_it_has_edges_out)
{
    for (std::uint64_t seed = 0; seed < 300; ++seed)
    {
        const cluster c = small_cluster(seed);
        random_source random(seed);
        const amount s0 = c.volume / random.between(2, 5);
        tree_edges tree;
        for (index_type v = 1; v < c.size(); ++v)
            tree.push_back({v, random.below(v)});
        const auto volume = [&](vertex_mask set) {
            return total(
                c, set, [&](index_type v) { return c.graph.degree(v); });
        };
        std::vector<vertex_mask> pieces;
        for (const source_set& piece : chop_tree(c, tree, s0))
        {
            pieces.push_back(0);
            for (index_type v : piece)
                pieces.back() |= only(v);
            BOOST_REQUIRE(volume(pieces.back()) <= 2 * s0);
        }
        for_each_subset(all_of(c),
            [&](vertex_mask set)
            {
                if (volume(set) > s0)
                    return;
                int spare = 1;
                vertex_mask covered = 0;
                for (const auto& e : tree)
                    spare += !(set & only(e.first)) != !(set & only(e.second));
                for (vertex_mask piece : pieces)
                {
                    spare -= (piece & set) != 0;
                    covered |= piece;
                }
                BOOST_REQUIRE(spare >= 0 && (set & ~covered) == 0);
            });
    }
}

// Lemma 6.7 allows 100 ln m. No packing can do with less than about 2 ln m.
BOOST_AUTO_TEST_CASE(no_edge_of_a_well_connected_graph_is_in_many_packed_trees)
{
    constexpr double connectivity = 16;
    for (const char* family :
        {"circulant 200 16", "regular 200 16", "clique_ring 6 32"})
    {
        const edge_list g = generate(family);
        buffer<packed_edge<narrow_weight>> edges;
        edges.reserve(g.edges.size());
        for (const weighted_edge& e : g.edges)
            edges.push_back({index_type(e.source), index_type(e.target),
                narrow_weight(e.weight), 0});
        tree_packing<narrow_weight> packing(
            index_type(g.vertices), std::move(edges));
        const double log_m = std::log(static_cast<double>(g.edges.size()));
        std::map<std::pair<std::size_t, std::size_t>, double> load;
        for (int trees = 0; trees < connectivity * log_m; ++trees)
            for (const auto& e : packing.add_tree(unlimited_work))
                ++load[std::minmax(e.first, e.second)];
        for (const weighted_edge& e : g.edges)
            BOOST_REQUIRE(load[std::minmax(e.source, e.target)]
                <= 3 * log_m * static_cast<double>(e.weight));
    }
}

BOOST_AUTO_TEST_CASE(each_well_connected_cheap_set_lies_in_a_source_set)
{
    const cluster c = whole_level(scaled(ordered_clique_ring(30, 5, 1), 2));
    const auto sets = source_sets(c, default_s0, 2);
    for (index_type first = 0; first < c.size(); first += 5)
    {
        const source_set clique{
            first, first + 1, first + 2, first + 3, first + 4};
        BOOST_TEST(std::any_of(sets.begin(), sets.end(),
            [&](const source_set& set)
            {
                return std::includes(
                    set.begin(), set.end(), clique.begin(), clique.end());
            }));
    }
    for (const source_set& set : sets)
    {
        amount volume = 0;
        for (index_type v : set)
            volume += c.graph.degree(v);
        BOOST_REQUIRE(volume <= 4 * default_s0);
    }
}

BOOST_AUTO_TEST_CASE(a_trimmed_piece_is_the_smallest_set_that_gains_the_most)
{
    pipeline_monitor watch;
    for (std::uint64_t seed = 0; seed < 600; ++seed)
    {
        const cluster c = small_cluster(seed);
        cluster_trimmer trimmer(c, 8);
        vertex_mask core = all_of(c);
        for (std::uint64_t turn = 0; turn < 2; ++turn)
        {
            const vertex_mask fed = scramble(2 * seed + turn) & all_of(c);
            const auto gain = [&](vertex_mask set)
            {
                const auto net = [&](index_type v)
                {
                    const amount out = outer(c, core, only(v) & fed);
                    return out * 9 / 10 - c.graph.degree(v) / 8 - 1;
                };
                return total(c, set, net) - between(c, set, core ^ set);
            };
            vertex_mask expected = 0;
            amount most = 0;
            for (vertex_mask s = core; s != 0; s = (s - 1) & core)
                if (const amount x = gain(s); x > 0 && x >= most)
                    std::tie(expected, most) = std::pair(s, x);

            source_set set;
            for (index_type v = 0; v < c.size(); ++v)
                if (fed & only(v))
                    set.push_back(v);
            BOOST_REQUIRE(trimmer.trim(set, watch) == (expected != 0));
            core ^= expected;
            for (index_type v = 0; v < c.size(); ++v)
                BOOST_REQUIRE_MESSAGE(
                    (trimmer.pieces()[v] == 0) == ((core & only(v)) != 0),
                    "seed " << seed);
        }
    }
    BOOST_TEST(watch.statistics.pieces_trimmed > 100u);
}

BOOST_AUTO_TEST_CASE(trimming_follows_supply_to_the_end_of_a_long_path)
{
    // The path drains 6.2 or 24.8 guesses, and its end is fed 9.
    for (const amount drain_divisor : {320, 80})
    {
        edge_list path;
        path.vertices = 100;
        for (std::size_t v = 1; v < path.vertices; ++v)
            for (int copy = 0; copy < 5; ++copy)
                path.add(v - 1, v, 2);
        cluster c = whole_level(scaled(path, 1));
        c.graph.set_degree(0, c.graph.degree(0) + 10 * guess);
        pipeline_monitor watch;
        cluster_trimmer trimmer(c, drain_divisor);
        BOOST_TEST(trimmer.trim({0}, watch) == (drain_divisor == 320));
        BOOST_TEST(trimmer.pieces().back() == trimmer.pieces().front());
    }
}

BOOST_AUTO_TEST_CASE(
    trimming_takes_the_fringe_off_a_core_and_lowers_its_boundary)
{
    // An expander with 20 pairs that hang by one edge each, and by six outside.
    edge_list g = generate("regular 200 8");
    for (std::size_t v = 200; v < 240; v += 2)
    {
        g.add(v, v + 1, 6);
        g.add(v, v - 200);
    }
    g.vertices = 240;
    cluster c = whole_level(scaled(g, 7));
    for (index_type v = 200; v < 240; ++v)
        c.graph.set_degree(v, c.graph.degree(v) + 3 * guess / 7);
    pipeline_monitor watch;
    const auto piece = trim_large_cluster(c, default_s0, watch);
    for (index_type v = 0; v < 240; ++v)
        BOOST_TEST((piece[v] != 0) == (v >= 200));
}

BOOST_AUTO_TEST_SUITE_END()
