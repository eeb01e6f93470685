// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// henzinger_li_rao_wang_min_cut, tree_packing_min_cut, matula_min_cut and
// sparse_certificate. They share engines, and so one program compiles them
// once.

#include <graphs/bgl_graphs.hpp>
#include <graphs/hidden_cuts.hpp>
#include <support/checks.hpp>
#include <support/samples.hpp>

#include <boost/graph/henzinger_li_rao_wang_min_cut.hpp>
#include <boost/graph/matula_min_cut.hpp>
#include <boost/graph/sparse_certificate.hpp>
#include <boost/graph/tree_packing_min_cut.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <limits>

BOOST_AUTO_TEST_SUITE(weighted_methods_test)

using namespace mincut;
using namespace mincut::test;

namespace {

using graph = list_graph<long long>;
using hlrw_options = boost::henzinger_li_rao_wang_options;

template <class Graph>
auto by_pipeline(
    const Graph& g, side_flags& side, const hlrw_options& options = {})
{
    return boost::henzinger_li_rao_wang_min_cut(
        g, get(boost::edge_weight, g), side.data(), options);
}

cut_function pipeline(const hlrw_options& options = {})
{
    return [=](const edge_list& list, side_flags& side)
    { return by_pipeline(to_graph<graph>(list), side, options); };
}

cut_function packing(const boost::tree_packing_options& options = {})
{
    return [=](const edge_list& list, side_flags& side)
    {
        const auto g = to_graph<graph>(list);
        return boost::tree_packing_min_cut(
            g, get(boost::edge_weight, g), side.data(), options);
    };
}

cut_function matula(const boost::matula_options& options = {})
{
    return [=](const edge_list& list, side_flags& side)
    {
        const auto g = to_graph<graph>(list);
        return boost::matula_min_cut(
            g, get(boost::edge_weight, g), side.data(), options);
    };
}

long long run(const cut_function& solve, const edge_list& g)
{
    side_flags side(g.vertices);
    return solve(g, side);
}

edge_list times(edge_list g, long long factor)
{
    for (weighted_edge& e : g.edges)
        e.weight *= factor;
    return g;
}

// Replaces the weights by the certificate's, in place.
template <class W>
edge_list certificate(const edge_list& list, W bound)
{
    auto g = to_graph<list_graph<W>>(list);
    const auto weight = get(boost::edge_weight, g);
    const std::size_t count
        = boost::sparse_certificate(g, weight, bound, weight);
    edge_list kept;
    kept.vertices = list.vertices;
    for (const auto& e : boost::make_iterator_range(edges(g)))
        if (weight[e] > 0)
            kept.add(
                source(e, g), target(e, g), static_cast<long long>(weight[e]));
    BOOST_REQUIRE(count == kept.edges.size());
    return kept;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_exact_methods_match_the_oracles)
{
    // So weak that even ten vertices get a hierarchy.
    hlrw_options weak;
    weak.strength = weak.congestion = weak.skeleton_connectivity = 1;
    weak.small_cluster_size = 2;
    boost::tree_packing_options one_tree;
    one_tree.tree_limit = 1;
    for (const cut_function& solve :
        {pipeline(), pipeline(weak), packing(), packing(one_tree)})
    {
        check_small_graphs(solve, false, 600);
        check_planted_graphs(solve, false, 25);
    }
}

BOOST_AUTO_TEST_CASE(matulas_cut_is_within_its_factor)
{
    int inexact = 0;
    boost::matula_options options;
    for (std::uint64_t seed = 0; seed < 3000; ++seed)
    {
        options.epsilon = seed % 2 == 0 ? 1 : 0.01;
        const edge_list g = small_graph(seed, false);
        side_flags side(g.vertices);
        const long long value = matula(options)(g, side);
        const long long least = min_cut_by_enumeration(g);
        BOOST_REQUIRE_MESSAGE(value == cut_weight(g, side)
                && double(value) <= (2 + options.epsilon) * double(least),
            g);
        inexact += value != least;
    }
    BOOST_TEST(inexact > 0);

    boost::matula_statistics counted;
    options.statistics = &counted;
    run(matula(options), generate("torus 60 2"));
    BOOST_TEST(
        (counted.contraction_rounds > 0 && counted.contraction_rounds < 20));
}

BOOST_AUTO_TEST_CASE(weights_from_one_to_a_trillion_meet_in_one_graph)
{
    for (std::uint64_t seed = 0; seed < 400; ++seed)
    {
        random_source random(seed);
        edge_list g = small_graph(seed, false);
        for (weighted_edge& e : g.edges)
            e.weight = random.below(3) == 0
                ? random.between(1, 3)
                : 1000000000000 - random.between(0, 3);
        check_cut(pipeline(), g, min_cut_by_enumeration(g));
        check_cut(packing(), g, min_cut_by_enumeration(g));
    }
    for (std::uint64_t seed = 0; seed < 8; ++seed)
    {
        edge_list g = times(hidden_cut_graph(seed, 40), 1000000);
        for (std::size_t v = 1; v < g.vertices; ++v)
            g.add(v - 1, v, 1);
        const long long least = min_cut_by_max_flows(g);
        check_cut(pipeline(), g, least);
        check_cut(packing(), g, least);
    }
}

BOOST_AUTO_TEST_CASE(floating_and_unsigned_weights_give_the_same_cut)
{
    for (std::uint64_t seed = 0; seed < 8; ++seed)
    {
        const edge_list list = hidden_cut_graph(seed, 30);
        const long long least = min_cut_by_max_flows(list);
        auto real = to_graph<list_graph<double>>(list);
        for (const auto& e : boost::make_iterator_range(edges(real)))
            get(boost::edge_weight, real)[e] *= 1e-7 / 3;
        side_flags side(list.vertices);
        const double value = by_pipeline(real, side);
        BOOST_TEST(std::abs(value * 3e7 / double(least) - 1) < 1e-12);
        BOOST_TEST(cut_weight(list, side) == least);

        // Degrees pass 2^64, which only general weights can hold.
        auto huge = to_graph<list_graph<std::uint64_t>>(list);
        for (const auto& e : boost::make_iterator_range(edges(huge)))
            get(boost::edge_weight, huge)[e] <<= 44;
        BOOST_TEST(by_pipeline(huge, side) == std::uint64_t(least) << 44);
        BOOST_TEST(cut_weight(list, side) == least);
    }
}

BOOST_AUTO_TEST_CASE(corner_cases_are_those_of_every_method)
{
    const long long most = std::numeric_limits<long long>::max();
    edge_list heavy = parse_graph("0-1 1-2 0-2 0-1 1-2 0-2");
    for (const cut_function& solve : {pipeline(), packing(), matula()})
    {
        check_cut(solve, parse_graph("0-1:4"), 4);
        check_cut(solve, parse_graph("0-1:1000 2-2"), 0);
        check_cut(solve, parse_graph("0-1 1-2 0-2 3-4 4-5 3-5 0-3:0"), 0);
        check_cut(solve,
            parse_graph("0-1:2000000000 1-2:2000000000 0-2:2000000000 2-3:5"),
            5);
        BOOST_CHECK_THROW(run(solve, parse_graph("0-0")), boost::bad_graph);
        BOOST_CHECK_THROW(
            run(solve, parse_graph("0-1:-1")), boost::negative_edge);
        BOOST_CHECK_THROW(run(solve, times(heavy, most)), std::overflow_error);
    }

    side_flags side(3);
    auto real = to_graph<list_graph<double>>(parse_graph("0-1:2 1-2:3"));
    double& first = get(boost::edge_weight, real)[*edges(real).first];
    first = std::numeric_limits<double>::infinity();
    BOOST_TEST(by_pipeline(real, side) == 3);
    first = std::nan("");
    BOOST_CHECK_THROW(by_pipeline(real, side), std::invalid_argument);

    const edge_list path = parse_graph("0-1:2 1-2:3");
    BOOST_TEST(by_pipeline(to_csr<long long>(path), side) == 2);
    BOOST_CHECK_THROW(
        by_pipeline(to_csr<long long>(parse_graph("0>1 1>2 2>0")), side),
        boost::bad_graph);

    hlrw_options options;
    options.small_cluster_size = 65;
    BOOST_CHECK_THROW(run(pipeline(options), path), std::invalid_argument);
    boost::matula_options no_slack;
    no_slack.epsilon = 0;
    BOOST_CHECK_THROW(run(matula(no_slack), path), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(every_stage_of_the_pipeline_counts_something)
{
    boost::henzinger_li_rao_wang_statistics s;
    hlrw_options options;
    options.statistics = &s;
    BOOST_TEST(run(pipeline(options), generate("torus 70 2")) == 4);
    int position = 0;
    for (std::uint64_t count : {s.guesses, s.flow_problems, s.flow_arcs_scanned,
             s.cuts_by_excess, s.cuts_by_final_flow, s.halvings, s.source_sets,
             s.trimming_flows, s.pieces_trimmed, s.light_splits,
             s.sparse_splits, s.uncrossing_splits, s.pairs_split_off, s.levels,
             s.skeleton_edges, s.proposal.trees, s.proposal.pair_scans,
             s.merged_by_scan, s.proof.trees})
    {
        ++position;
        BOOST_TEST(count > 0u, "counter " << position);
    }
    BOOST_TEST(!s.proof.fell_back);

    options.strength = 1;
    run(pipeline(options), generate("uneven_torus 40 100"));
    BOOST_TEST(s.cuts_refused > 0u);

    options.prove = false;
    run(pipeline(options), generate("torus 10 2"));
    BOOST_TEST(s.proof.trees + s.merged_by_scan == 0u);
}

BOOST_AUTO_TEST_CASE(the_hierarchy_names_the_callers_vertices)
{
    // Vertex v is in clique v % 8.
    edge_list g;
    g.vertices = 160;
    for (std::size_t v = 0; v < g.vertices; ++v)
        for (std::size_t u = v % 8; u < v; u += 8)
            g.add(u, v);
    for (std::size_t v = 0; v < 8; ++v)
        g.add(v, (v + 1) % 8, 2);
    boost::cluster_hierarchy clusters;
    hlrw_options options;
    options.hierarchy = &clusters;
    run(pipeline(options), g);
    BOOST_REQUIRE(clusters.height() == 2);
    BOOST_TEST(clusters.cluster_count(1) == 8u);
    for (std::size_t v = 0; v < g.vertices; ++v)
    {
        BOOST_REQUIRE(
            clusters.cluster_of(v, 1) == clusters.cluster_of(v % 8, 1));
        BOOST_REQUIRE(clusters.cluster_of(v, 2) == 0);
    }

    run(pipeline(options), parse_graph("0-1 2-3"));
    BOOST_TEST((clusters.height() == 1 && clusters.cluster_count(0) == 4));
}

BOOST_AUTO_TEST_CASE(cancelling_in_any_stage_leaves_the_outputs_alone)
{
    const edge_list g = generate("torus 20 2");
    for (const std::string stage : {"copy", "decompose", "pack trees"})
    {
        boost::cluster_hierarchy clusters;
        hlrw_options options;
        options.hierarchy = &clusters;
        options.progress = [&](const boost::min_cut_progress& p)
        {
            if (p.stage == stage)
                throw std::range_error("cancelled");
        };
        side_flags side(g.vertices, 7);
        BOOST_CHECK_THROW(pipeline(options)(g, side), std::range_error);
        BOOST_TEST(
            (side == side_flags(g.vertices, 7) && clusters.height() == 0));
    }
}

BOOST_AUTO_TEST_CASE(a_certificate_keeps_every_cut_up_to_the_bound)
{
    for (std::uint64_t seed = 0; seed < 500; ++seed)
    {
        const edge_list g = small_graph(seed, false, 8);
        const long long bound
            = random_source(seed).between(0, 2 * min_degree(g) + 1);
        for (const edge_list& kept :
            {certificate(g, bound), certificate(g, double(bound))})
        {
            long long total = 0;
            for (const weighted_edge& e : kept.edges)
                total += e.weight;
            BOOST_REQUIRE(
                total <= bound * static_cast<long long>(g.vertices - 1));
            side_flags side(g.vertices);
            for (std::size_t mask = 1; mask < 1U << (g.vertices - 1); ++mask)
            {
                for (std::size_t v = 0; v < g.vertices; ++v)
                    side[v] = mask >> v & 1;
                const long long before = cut_weight(g, side);
                const long long after = cut_weight(kept, side);
                BOOST_REQUIRE_MESSAGE(
                    std::min(before, bound) <= after && after <= before, g);
            }
        }
    }
    const edge_list triangle = parse_graph("0-1 1-2 0-2");
    const double infinity = std::numeric_limits<double>::infinity();
    BOOST_TEST(certificate(triangle, infinity).edges.size() == 3u);
    BOOST_TEST(certificate(edge_list(), 1LL).edges.empty());
    BOOST_CHECK_THROW(certificate(triangle, -1LL), std::invalid_argument);
    BOOST_CHECK_THROW(
        certificate(parse_graph("0-1:-1"), 1LL), boost::negative_edge);
}

BOOST_AUTO_TEST_SUITE_END()
