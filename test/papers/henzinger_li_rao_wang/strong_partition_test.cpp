// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "small_cluster.hpp"

#include <graphs/families.hpp>

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/strong_partition.hpp>

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(strong_partition_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::subsets;

const amount default_s0
    = boost::henzinger_li_rao_wang_options().strength * guess;

BOOST_AUTO_TEST_CASE(
    weighted_unit_flow_resumes_and_sticks_only_behind_a_sparse_cut)
{
    const cluster c = whole_level(scaled(ordered_clique_ring(6, 20, 1), 2));
    constexpr amount congestion = 8;
    constexpr index_type height = 400;
    unit_flow_engine<const network> flow(c.graph, {congestion, height});
    std::vector<amount> supply(c.size());
    for (index_type v = 0; v < 20; ++v)
    {
        flow.add_supply(v, supply[v] = 2 * c.graph.degree(v));
        flow.run();
    }
    for (index_type v = 0; v < c.size(); ++v)
    {
        amount held = supply[v];
        for (const auto& a : c.graph.arcs(v))
        {
            held -= flow.flow(v, a);
            BOOST_REQUIRE(flow.flow(v, a) <= congestion * a.weight);
            BOOST_REQUIRE(flow.label(v) <= flow.label(a.head) + 1
                || flow.flow(v, a) == congestion * a.weight);
        }
        BOOST_REQUIRE(held == flow.mass(v));
        BOOST_REQUIRE(flow.label(v) == 0 || held >= c.graph.degree(v));
        BOOST_REQUIRE(flow.label(v) == height || held <= c.graph.degree(v));
    }
    const auto cut = best_level_cut(flow, c.volume);
    BOOST_REQUIRE(cut);
    BOOST_TEST(cut->conductance(c.volume) <= 2.0 / congestion);
    BOOST_TEST(cut->volume >= flow.total_excess());
}

BOOST_AUTO_TEST_CASE(a_check_halves_on_an_expander_and_cuts_at_a_bottleneck)
{
    pipeline_monitor watch;
    for (const char* name : {"regular 600 8", "planted 600 8", "torus 40 2"})
    {
        const edge_list g = generate(name);
        const cluster c = whole_level(scaled(g, min_degree(g)));
        const halving result
            = strength_check(c, 8, watch).halve_or_cut(c.volume / 2);
        BOOST_REQUIRE(result.side.empty() == (name[0] == 'r'));
        BOOST_TEST((result.halved || !result.side.empty()));
        if (result.side.empty())
            continue;
        amount volume = 0;
        for (index_type v = 0; v < c.size(); ++v)
            volume += result.side[v] * c.graph.degree(v);
        const amount cut = weight_where(c,
            [&](index_type u, index_type v)
            { return result.side[u] != result.side[v]; });
        BOOST_TEST(volume > 0);
        BOOST_TEST(4 * cut <= std::min(volume, c.volume - volume));
    }
}

BOOST_AUTO_TEST_CASE(clusters_are_strong_against_every_minimum_cut_of_a_ring)
{
    for (index_type size : {6U, 12U, 40U})
    {
        const index_type cliques = 40;
        const cluster all
            = whole_level(scaled(ordered_clique_ring(cliques, size, 2), 4));
        pipeline_monitor watch;
        amount boundary = 0;
        index_type covered = 0;
        strong_partition(all, default_s0, 8, watch,
            [&](const cluster& c)
            {
                std::vector<amount> before(cliques + 1);
                for (index_type v = 0; v < c.size(); ++v)
                {
                    before[c.vertices[v] / size + 1] += c.graph.degree(v);
                    boundary += c.outside(v);
                }
                covered += c.size();
                std::partial_sum(before.begin(), before.end(), before.begin());
                for (index_type i = 0; i < cliques; ++i)
                    for (index_type j = i + 1; j <= cliques; ++j)
                    {
                        const amount taken = before[j] - before[i];
                        BOOST_REQUIRE(
                            std::min(taken, c.volume - taken) <= default_s0);
                    }
            });
        BOOST_TEST(covered == all.size());
        // Far inside the lemma's conductance times the logarithm.
        BOOST_TEST(8 * boundary <= all.volume);
    }
}

BOOST_AUTO_TEST_SUITE_END()
