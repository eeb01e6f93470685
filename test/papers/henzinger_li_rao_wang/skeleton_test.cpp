// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "scaled.hpp"

#include <graphs/hidden_cuts.hpp>
#include <support/samples.hpp>

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/engine.hpp>

#include <boost/test/unit_test.hpp>

#include <array>
#include <cstdlib>
#include <map>

BOOST_AUTO_TEST_SUITE(skeleton_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::engines;
using namespace mincut::test::engines::hlrw;

namespace {

using best_type = best_cut<narrow_weight>;
const boost::henzinger_li_rao_wang_options defaults;

best_type least_degree(const compact_graph<narrow_weight>& g)
{
    best_type best(g.vertex_count(), weight_traits<narrow_weight>::cap());
    best.offer_degrees(g);
    return best;
}

// By push-relabel, which shares no code with the stages.
best_type minimum_cut(const edge_list& list)
{
    auto g = to_compact(list);
    best_type best = least_degree(g);
    edge_cut_monitor watch;
    hao_orlin_engine{watch}.undirected(g, best);
    return best;
}

edge_list to_list(std::size_t vertices, const skeleton_edges& edges)
{
    edge_list g;
    g.vertices = vertices;
    for (const auto& e : edges)
        g.add(e.first, e.second, static_cast<long long>(e.capacity));
    return g;
}

// The cluster of v on each level.
std::vector<index_type> chain(const hierarchy& levels, index_type v)
{
    std::vector<index_type> clusters;
    for (const hierarchy_level& level : levels)
        clusters.push_back(std::exchange(v, level.parent[v]));
    return clusters;
}

// Eight vertices in four pairs in two halves.
hierarchy binary_hierarchy(random_source& random)
{
    hierarchy levels;
    for (index_type size : {8U, 4U, 2U})
    {
        levels.emplace_back();
        for (index_type c = 0; c < size; ++c)
        {
            levels.back().parent.push_back(c / 2);
            levels.back().degree.push_back(random.between(2, 12));
        }
    }
    return levels;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_default_hierarchy_follows_the_clusters_of_the_input)
{
    pipeline_monitor watch;
    const hierarchy levels = build_hierarchy(
        scaled(ordered_clique_ring(300, 24, 2), 4), defaults, watch);
    BOOST_REQUIRE(levels.size() >= 3);
    BOOST_TEST(levels[1].size() == 300u);
    for (index_type v = 0; v < levels[0].size(); ++v)
        BOOST_REQUIRE(levels[0].parent[v] == v / 24);
    const auto volume = [&](std::size_t j)
    {
        return std::accumulate(
            levels[j].degree.begin(), levels[j].degree.end(), amount(0));
    };
    for (std::size_t j = 1; j < levels.size(); ++j)
        BOOST_TEST(2 * volume(j) <= volume(j - 1));
}

BOOST_AUTO_TEST_CASE(a_minimum_cut_is_close_to_a_light_union_of_clusters)
{
    int several = 0;
    for (std::uint64_t seed = 0; seed < 40; ++seed)
    {
        const edge_list g = hidden_cut_graph(seed, 70);
        const best_type best = minimum_cut(g);
        const side_flags side = best.side();
        pipeline_monitor watch;
        const hierarchy levels
            = build_hierarchy(scaled(g, best.bound()), defaults, watch);
        several += levels.size() > 1;

        // Each cluster goes where most of its volume is.
        const hierarchy_level& lowest = levels[0];
        std::vector<std::array<amount, 2>> volume(g.vertices);
        for (index_type v = 0; v < g.vertices; ++v)
            volume[lowest.parent[v]][side[v]] += lowest.degree[v];
        side_flags moved(g.vertices);
        amount difference = 0;
        for (index_type v = 0; v < g.vertices; ++v)
        {
            moved[v]
                = volume[lowest.parent[v]][0] < volume[lowest.parent[v]][1];
            difference += moved[v] != side[v] ? lowest.degree[v] : 0;
        }
        BOOST_TEST(100 * cut_weight(g, moved) <= 115LL * best.bound(),
            "seed " << seed);
        BOOST_TEST(difference <= 2 * amount(defaults.strength) * guess,
            "seed " << seed);
    }
    BOOST_TEST(several == 40);
}

BOOST_AUTO_TEST_CASE(a_level_that_stalls_doubles_the_strength)
{
    boost::henzinger_li_rao_wang_options options;
    options.strength = options.congestion = 1;
    pipeline_monitor watch;
    const hierarchy levels
        = build_hierarchy(scaled(generate("torus 20 2"), 4), options, watch);
    BOOST_TEST(watch.statistics.strength_doublings > 0u);
    BOOST_TEST(nested_order(levels).size() == 400u);
}

BOOST_AUTO_TEST_CASE(rounding_keeps_the_weights_between_and_out_of_clusters)
{
    constexpr amount unit = guess / 32;
    for (const edge_list& g :
        {generate("regular 300 200"), generate("tours 3000 5"),
            generate("clustered 200 50"), ordered_clique_ring(80, 60, 25)})
    {
        pipeline_monitor watch;
        const scaled_graph exact = scaled(g, minimum_cut(g).bound());
        const hierarchy levels = build_hierarchy(exact, defaults, watch);
        std::map<std::array<std::size_t, 4>, amount> error;
        const auto count = [&](index_type u, index_type v, amount weight)
        {
            const auto near = chain(levels, std::min(u, v));
            const auto far = chain(levels, std::max(u, v));
            for (std::size_t j = 0; j < near.size() && near[j] != far[j]; ++j)
                for (std::size_t k = j; k < near.size() && near[k] != far[k];
                     ++k)
                {
                    error[{j, near[j], k, no_index}] += weight;
                    error[{j, far[j], k, no_index}] += weight;
                    if (k == 0)
                        continue;
                    error[{j, near[j], k, far[k]}] += weight;
                    error[{j, far[j], k, near[k]}] += weight;
                }
        };
        whole_level(exact).for_each_edge(count);
        edge_rounding rounding(levels, unit);
        for (const auto& e : rounding.run(exact, watch))
            count(e.first, e.second, -amount(e.capacity) * unit);
        amount worst = 0;
        for (const auto& entry : error)
            worst = std::max(worst, std::abs(entry.second));
        BOOST_TEST(worst <= guess / 8);
        BOOST_TEST(worst <= rounding.largest_error());
        BOOST_TEST(watch.statistics.edges_rounded > 0u);
    }
}

BOOST_AUTO_TEST_CASE(splitting_off_keeps_the_connectivity_and_lets_no_cut_grow)
{
    int tight = 0;
    for (std::uint64_t seed = 0; seed < 20; ++seed)
    {
        random_source random(seed);
        const hierarchy levels = binary_hierarchy(random);

        // The least total degree of clusters with each symmetric difference.
        std::vector<amount> cheapest(256, 1000);
        cheapest[0] = cheapest[255] = 0;
        for (unsigned j = 0; j < 3; ++j)
            for (unsigned c = 0; c < levels[j].size(); ++c)
                for (unsigned set = 0; set < 256; ++set)
                    cheapest[set] = std::min(cheapest[set],
                        cheapest[set ^ ((1U << (1U << j)) - 1) << (c << j)]
                            + levels[j].degree[c]);

        const edge_list paths = to_list(8, split_off_tree(levels, 1));
        const amount connectivity
            = *std::min_element(&cheapest[1], &cheapest[255]);
        for (unsigned set = 1; set < 255; ++set)
        {
            // It is also the lightest cut of the tree that extends the set.
            side_flags side(8);
            std::vector<std::array<amount, 2>> cost(8);
            for (unsigned v = 0; v < 8; ++v)
            {
                side[v] = set >> v & 1;
                cost[v][1 - side[v]] = 1000;
            }
            for (const hierarchy_level& level : levels)
            {
                std::vector<std::array<amount, 2>> above(level.size() / 2);
                for (index_type c = 0; c < level.size(); ++c)
                    for (unsigned s : {0U, 1U})
                        above[c / 2][s] += std::min(
                            cost[c][s], cost[c][1 - s] + level.degree[c]);
                cost = above;
            }
            BOOST_REQUIRE(std::min(cost[0][0], cost[0][1]) == cheapest[set]);
            BOOST_REQUIRE(cut_weight(paths, side) <= cheapest[set]);
            BOOST_REQUIRE(cut_weight(paths, side) >= connectivity / 2 * 2);
            tight += cut_weight(paths, side) == cheapest[set];
        }
    }
    BOOST_TEST(tight > 20);
}

BOOST_AUTO_TEST_CASE(
    a_skeleton_keeps_the_minimum_cut_light_and_no_cut_much_lighter)
{
    int close = 0;
    for (std::uint64_t seed = 0; seed < 40; ++seed)
    {
        const edge_list g = hidden_cut_graph(seed, 70);
        const best_type best = minimum_cut(g);
        pipeline_monitor watch;
        const scaled_graph exact = scaled(g, best.bound());
        const edge_list skeleton = to_list(g.vertices,
            build_skeleton(
                exact, build_hierarchy(exact, defaults, watch), 32, watch)
                .edges);
        BOOST_TEST(minimum_cut(skeleton).bound() >= 28u);
        close += cut_weight(skeleton, best.side()) <= 40;
    }
    BOOST_TEST(close >= 38);
}

BOOST_AUTO_TEST_CASE(the_skeleton_of_a_dense_graph_is_small)
{
    const edge_list g = generate("clustered 600 90");
    pipeline_monitor watch;
    const scaled_graph exact = scaled(g, min_degree(g));
    build_skeleton(exact, build_hierarchy(exact, defaults, watch), 32, watch);
    BOOST_TEST(watch.statistics.skeleton_edges * 10 < g.edges.size());
}

BOOST_AUTO_TEST_CASE(the_proposal_alone_finds_cuts_that_the_estimate_misses)
{
    int missed = 0;
    int proposed = 0;
    int by_trees_alone = 0;
    pipeline_monitor watch;
    for (std::uint64_t seed = 0; seed < 200; ++seed)
    {
        const edge_list list = hidden_cut_graph(seed, 40);
        const narrow_weight least = minimum_cut(list).bound();
        auto g = to_compact(list);
        best_type best = least_degree(g);
        estimate_and_sparsify(g, best, watch);
        if (best.bound() == least)
            continue;
        ++missed;
        best_type by_trees = best;
        const scaled_graph exact = scaled_to_guess(g, best.bound());
        search_skeleton(g,
            build_skeleton(
                exact, build_hierarchy(exact, defaults, watch), 32, watch),
            best.bound(), defaults, by_trees, watch);
        by_trees_alone += by_trees.bound() == least;
        propose_cut(g, defaults, best, watch);
        proposed += best.bound() == least;
        BOOST_REQUIRE(cut_weight(list, best.side()) == best.bound());
    }
    BOOST_TEST(missed >= 40);
    BOOST_TEST(100 * proposed >= 95 * missed);
    BOOST_TEST(100 * by_trees_alone >= 95 * missed);
    BOOST_TEST(watch.statistics.improvements_by_clusters > 0u);
}

BOOST_AUTO_TEST_CASE(the_proof_corrects_a_bad_proposal_by_trees_or_by_flows)
{
    for (std::uint64_t trees : {0, 2, 100000})
    {
        pipeline_monitor watch;
        const cut_function from_a_degree
            = [&](const edge_list& list, side_flags& side)
        {
            auto g = to_compact(list);
            best_type best = least_degree(g);
            prove_cut(g, {}, trees, best, watch);
            side = best.side();
            return static_cast<long long>(best.bound());
        };
        check_small_graphs(from_a_degree, false, 1000);
        for (std::uint64_t seed = 0; seed < 60; ++seed)
        {
            const edge_list g = hidden_cut_graph(seed, 40);
            check_cut(from_a_degree, g, minimum_cut(g).bound());
        }
        const auto& counted = watch.statistics;
        BOOST_TEST(counted.proposal_corrected);
        BOOST_TEST(counted.merged_by_scan > 0u);
        BOOST_TEST(counted.proof.fell_back == (trees < 100));
        BOOST_TEST((counted.proof.improvements > 0) == (trees > 0));
    }
}

BOOST_AUTO_TEST_CASE(a_rounding_that_strays_too_far_is_repeated)
{
    pipeline_monitor watch;
    const edge_list g = generate("tours 1000 5");
    const scaled_graph exact = scaled(g, min_degree(g));
    const skeleton built = build_skeleton(
        exact, build_hierarchy(exact, defaults, watch), 32, watch, 1);
    BOOST_TEST(watch.statistics.roundings_repeated > 0u);
    BOOST_TEST(built.connectivity == 32 << watch.statistics.roundings_repeated);
    BOOST_TEST(watch.statistics.rounding_error <= 1. / 32);
}

BOOST_AUTO_TEST_CASE(the_hierarchy_spares_the_proof_its_fallback)
{
    const edge_list list = generate("communities 12 200");
    const auto value = minimum_cut(list).bound();
    for (bool with_hierarchy : {false, true})
    {
        pipeline_monitor watch;
        auto g = to_compact(list);
        best_type best = least_degree(g);
        hierarchy levels;
        if (with_hierarchy)
            levels = build_hierarchy(scaled(list, value), defaults, watch);
        contract_hierarchy(g, levels, 128, best, watch);
        prove_cut(g, {}, 64, best, watch);
        BOOST_TEST(best.bound() == value);
        BOOST_TEST(watch.statistics.proof.fell_back == !with_hierarchy);
        BOOST_TEST(
            (watch.statistics.sets_cleared_together > 0) == with_hierarchy);
    }
}

BOOST_AUTO_TEST_SUITE_END()
