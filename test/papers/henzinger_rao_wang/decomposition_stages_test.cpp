// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Each certificate of the decomposition on its own, against enumeration.

#include "working_graph.hpp"

#include <graphs/families.hpp>

#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/cluster_search.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/pair_test.hpp>

#include <boost/test/unit_test.hpp>

#include <set>

BOOST_AUTO_TEST_SUITE(decomposition_stages_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::stages;

namespace {

boost::henzinger_rao_wang_options random_parameters(random_source& random)
{
    boost::henzinger_rao_wang_options options;
    options.flow_groups = std::uint32_t(random.between(2, 24));
    options.congestion = std::uint32_t(random.between(1, 8));
    options.height_limit = std::uint32_t(random.between(2, 20));
    options.max_conductance = random.below(2) == 0 ? 0 : 0.2;
    return options;
}

} // namespace

BOOST_AUTO_TEST_CASE(trimming_leaves_the_largest_set_that_keeps_two_fifths)
{
    std::uint64_t trimmed = 0;
    for_each_small_graph(400,
        [&](const edge_list& g, const auto&, random_source& random)
        {
            working_graph w(g);
            piece_set pieces(w.quotient, dense_part(w.quotient, 0));
            const auto side
                = vertex_mask(random.below(std::size_t(1) << g.vertices));
            std::vector<index_type> cut_off;
            for (index_type v = 0; v < g.vertices; ++v)
                if (holds(side, v))
                    cut_off.push_back(v);
            pieces.cut_off(0, cut_off, 7);
            trimmed += pieces.trimmed();

            const auto edges_into = [&](index_type v, vertex_mask set)
            {
                volume_type count = 0;
                set &= holds(side, v) ? side : ~side;
                w.quotient.for_each_arc(v,
                    [&](const auto& a)
                    { count += holds(set, a.head) ? a.weight : 0; });
                return count;
            };
            vertex_mask largest = 0;
            for (vertex_mask set = 0; set < vertex_mask(1) << g.vertices; ++set)
            {
                bool is_trimmed = true;
                for (index_type v = 0; v < g.vertices && is_trimmed; ++v)
                    is_trimmed = !holds(set, v)
                        || 5 * edges_into(v, set)
                            >= 2 * volume_type(w.quotient.degree(v));
                largest |= is_trimmed ? set : 0;
            }
            for (index_type v = 0; v < g.vertices; ++v)
            {
                BOOST_REQUIRE(
                    holds(largest, v) == (pieces.owner(v) != no_index));
                BOOST_REQUIRE(pieces.network().degree(v)
                    == (holds(largest, v) ? edges_into(v, largest) : 0));
                for (const auto& a : pieces.network().arcs(v))
                    BOOST_REQUIRE(pieces.owner(a.head) == pieces.owner(v));
            }
            for (index_type p = 0; p < pieces.size(); ++p)
                BOOST_REQUIRE(pieces[p].volume
                    == volume_on(~0u, pieces[p], pieces.network()));
        });
    BOOST_TEST(trimmed > 100u);
}

BOOST_AUTO_TEST_CASE(bundles_are_disjoint_large_and_sparse)
{
    for (std::uint64_t seed = 0; seed < 30; ++seed)
    {
        working_graph w(medium_multigraph(seed, seed % 2 == 1));
        piece_set pieces(w.quotient, dense_part(w.quotient, 0));
        edge_bundles bundles(pieces.network());
        for (volume_type least : {2, 3})
        {
            bundles.start(pieces[0], least);
            std::set<index_type> edges;
            std::vector<volume_type> leaves(w.quotient.node_count());
            for (edge_bundle bundle; bundles.take(bundle);)
            {
                volume_type size = 0;
                for (const auto& a : bundle.arcs)
                {
                    const auto row = pieces.network().arcs(bundle.centre);
                    BOOST_REQUIRE(std::any_of(row.begin(), row.end(),
                        [&](const auto& b) { return b.edge == a.edge; }));
                    BOOST_REQUIRE(edges.insert(a.edge).second);
                    BOOST_REQUIRE(2 * (leaves[a.head] += a.weight)
                        <= pieces.network().degree(a.head));
                    size += a.weight;
                }
                BOOST_REQUIRE(size == bundle.size && size >= least);
            }
            BOOST_TEST(edges.size() > pieces.network().edge_count() / 4);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_crossing_bound_covers_every_minimum_cut)
{
    for_each_small_graph(600,
        [&](const edge_list& g, const auto&, random_source&)
        {
            working_graph w(g);
            progress_reporter nobody;
            const crossing_bound bound(w.quotient, nobody);
            const auto leaving = all_cut_weights(g);
            const auto both = undirected_cut_weights(g);
            for (std::size_t side = 0; side < both.size(); ++side)
                BOOST_REQUIRE(std::uint64_t(both[side])
                    <= bound(std::uint64_t(leaving[side])));
        });
}

BOOST_AUTO_TEST_CASE(the_crossing_bound_follows_the_balance_and_not_the_size)
{
    edge_list g = generate("directed_regular 400 8");
    progress_reporter nobody;
    BOOST_TEST(crossing_bound(working_graph(g).quotient, nobody)(8) == 16u);
    for (std::size_t v = 0; v < 200; ++v)
        g.add(v, v + 200);
    BOOST_TEST(crossing_bound(working_graph(g).quotient, nobody)(8) == 24u);
}

BOOST_AUTO_TEST_CASE(splittability_holds_by_enumeration_under_any_parameters)
{
    int reductions = 0;
    int cuts = 0;
    for (std::uint64_t seed = 0; seed < 500; ++seed)
    {
        random_source random(seed);
        const edge_list g = small_multigraph(seed, seed % 2 == 1, 12);
        const auto weights = undirected_cut_weights(g);
        const auto options = random_parameters(random);
        const volume_type crossing = random.between(1, 3);
        working_graph w(g);
        piece_set pieces(w.quotient, dense_part(w.quotient, 0));
        decomposition_monitor watch;
        inner_procedure inner(pieces.network(), options, watch);
        piece c = pieces[0];
        c.splittability = std::max<volume_type>(
            1, true_splittability(weights, crossing, c, pieces.network()));
        c.splittability = std::min<volume_type>(
            c.volume / 2, c.splittability + random.between(0, c.volume / 2));
        if (c.volume == 0)
            continue;
        const inner_outcome outcome = inner.run(
            c, crossing, random.between(1, 4), seed % 5 == 0 ? 2 : 1);
        if (!outcome.side.empty())
        {
            BOOST_REQUIRE(outcome.side.size() < c.nodes.size());
            c.nodes = outcome.side;
            ++cuts;
        }
        reductions += outcome.splittability < c.splittability;
        BOOST_REQUIRE_MESSAGE(
            true_splittability(weights, crossing, c, pieces.network())
                <= outcome.splittability,
            g);
    }
    BOOST_TEST(reductions > 40);
    BOOST_TEST(cuts > 20);
}

BOOST_AUTO_TEST_CASE(splittability_falls_below_a_side_only_if_its_cut_is_heavy)
{
    int reductions = 0;
    for (std::uint64_t seed = 0; seed < 120; ++seed)
    {
        // An expander, and a small one that hangs from it by 20 or 400 edges.
        random_source random(seed);
        const std::size_t joint = seed % 4 == 0 ? 400 : 20;
        const std::size_t size = 40 + random.below(100);
        edge_list g = generate("regular 300 24", seed);
        for (const weighted_edge& e :
            generate("regular " + std::to_string(size) + " 24", seed).edges)
            g.add(300 + e.source, 300 + e.target, e.weight);
        for (std::size_t i = 0; i < joint; ++i)
            g.add(i % 300, 300 + i % size);
        g.vertices += size;
        shuffle_vertices(g, random);
        const auto planted = volume_type(24 * size + joint);

        auto options = random_parameters(random);
        options.max_conductance = 0;
        options.congestion <<= random.below(6);
        working_graph w(g);
        piece_set pieces(w.quotient, dense_part(w.quotient, 0));
        decomposition_monitor watch;
        piece& c = pieces[0];
        c.splittability = planted;
        const inner_outcome outcome
            = inner_procedure(pieces.network(), options, watch).run(c, 20, 18);
        const bool is_reduced
            = outcome.side.empty() && outcome.splittability < planted;
        BOOST_REQUIRE(joint > 20 || !is_reduced);
        reductions += is_reduced;
    }
    BOOST_TEST(reductions >= 5);
}

BOOST_AUTO_TEST_CASE(a_light_side_holds_only_strays_and_no_cut_splits_a_core)
{
    int cores_beside_a_cut = 0;
    for_each_small_graph(2000,
        [&](const edge_list& input, auto cuts, random_source& random)
        {
            working_graph w(input);
            const auto both = undirected_cut_weights(input);
            volume_type crossing = 1;
            for (vertex_mask side : cuts)
                crossing = std::max<volume_type>(crossing, both[side]);
            const edge_list g = merge_a_pair(w, input, cuts, random);
            const auto weights = undirected_cut_weights(g);
            piece_set pieces(w.quotient, dense_part(w.quotient, 0));

            // One side of a cut and a few more, or any set.
            const auto any_set = [&]
            { return vertex_mask(random.below(std::size_t(1) << g.vertices)); };
            vertex_mask kept = any_set();
            kept = cuts.empty()
                ? kept | any_set()
                : cuts[random.below(cuts.size())] | (kept & any_set());
            for (index_type v = 0; v < g.vertices; ++v)
                if (!holds(kept, v))
                    pieces.remove(v);
            piece& c = pieces[0];
            c.splittability
                = true_splittability(weights, crossing, c, pieces.network());

            const cluster_core cluster(
                w.quotient, pieces.network(), c, crossing);
            for (vertex_mask side = 0; side < weights.size(); ++side)
                if (weights[side] <= crossing
                    && volume_on(side, c, pieces.network()) <= c.splittability)
                {
                    volume_type strays = 0;
                    for (index_type v : c.nodes)
                        if (holds(side, v) && !cluster.is_passive(v))
                            BOOST_REQUIRE(w.quotient.is_regular(v)
                                && ++strays <= cluster.strays());
                }
            const auto core = cluster.shave();
            cores_beside_a_cut += core.size() > 1 && !cuts.empty();
            for (vertex_mask side : cuts)
                for (index_type v : core)
                    BOOST_REQUIRE(holds(side, v) == holds(side, core.front()));
        });
    BOOST_TEST(cores_beside_a_cut > 100);
}

BOOST_AUTO_TEST_CASE(the_pair_test_is_sound_and_at_the_true_cut_complete)
{
    int counts[2] = {};
    for_each_small_graph(1200,
        [&](const edge_list& input, auto cuts, random_source& random)
        {
            working_graph w(input);
            const edge_list g = merge_a_pair(w, input, cuts, random);
            const auto least = narrow_weight(min_cut_by_enumeration(input));
            for (const crossing arcs : {crossing::leaving, crossing::entering})
            {
                pair_test test(w.quotient, arcs);
                for (index_type seed = 0; seed < g.vertices; ++seed)
                {
                    test.flow().clear_class();
                    test.flow().add_to_class(seed);
                    for (index_type v = 0; v < g.vertices; ++v)
                    {
                        if (v == seed)
                            continue;
                        const bool from_v = arcs == crossing::leaving;
                        const bool separable
                            = std::any_of(cuts.begin(), cuts.end(),
                                [&](vertex_mask side) {
                                    return holds(side, v) == from_v
                                        && holds(side, seed) != from_v;
                                });
                        const bool is_exact = w.best.bound() == least
                            && (!g.directed || least > 3);
                        const bool proven = test.run(v, unlimited_work)
                            == pair_verdict::inseparable;
                        BOOST_REQUIRE_MESSAGE(
                            proven ? !separable : separable || !is_exact,
                            v << " and " << seed);
                        ++counts[proven];
                    }
                }
            }
            BOOST_REQUIRE(cut_weight(input, w.best.side()) == least
                && w.best.bound() == least);
        });
    BOOST_TEST(std::min(counts[0], counts[1]) > 5000);
}

BOOST_AUTO_TEST_SUITE_END()
