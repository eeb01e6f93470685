// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The invariants of unit flow and its level cuts.

#include <graphs/families.hpp>
#include <support/compact.hpp>
#include <support/samples.hpp>

#include <boost/graph/detail/min_cut/flow/unit/level_cut.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>

BOOST_AUTO_TEST_SUITE(unit_flow_engine_test)

using namespace mincut::test;
using namespace mincut::test::engines;
using mincut::random_source;

namespace {

using amount = std::int64_t;
using network = edge_network<amount>;
using engine = unit_flow_engine<const network>;
using amounts = std::vector<amount>;

struct released_capacity
{
    amount operator()(amount weight, amount congestion, index_type label) const
    {
        return weight * std::min<amount>(congestion, label);
    }
};

template <class Flow, class Rule>
void check_preflow(const Flow& flow, const amounts& supply, Rule capacity)
{
    const network& net = flow.network();
    const auto& limits = flow.limits();
    amount excess = 0;
    for (index_type v = 0; v < net.vertex_count(); ++v)
    {
        amount left = supply[v];
        for (const auto& a : net.arcs(v))
        {
            const amount most
                = capacity(a.weight, limits.congestion, flow.label(v));
            left -= flow.flow(v, a);
            BOOST_REQUIRE(flow.flow(v, a) <= most);
            if (std::is_same_v<Rule,
                    fixed_capacity> && flow.label(v) > flow.label(a.head) + 1)
                BOOST_REQUIRE(flow.flow(v, a) == most);
        }
        const amount sink = net.degree(v) * limits.sink_factor;
        BOOST_REQUIRE(left == flow.mass(v) && left >= 0);
        BOOST_REQUIRE(flow.absorbed(v) == std::min(left, sink));
        BOOST_REQUIRE(left <= sink * limits.overfill + supply[v]);
        BOOST_REQUIRE(flow.label(v) <= limits.height);
        BOOST_REQUIRE(flow.label(v) == 0 || left >= sink);
        BOOST_REQUIRE(flow.label(v) == limits.height || left <= sink);
        excess += flow.excess(v);
    }
    BOOST_REQUIRE(excess == flow.total_excess());
}

template <class Rule>
void check_resumed_flows(std::uint64_t seed)
{
    random_source random(seed);
    const auto g = small_graph(seed, false, 14);
    BOOST_TEST_CONTEXT(g)
    {
        const network net(to_compact(g));
        unit_flow_engine<const network, Rule> flow(net, {1, 1});
        for (int use = 0; use < 2; ++use)
        {
            flow.reset({random.between(1, 4), index_type(random.between(1, 9)),
                random.between(2, 4), random.between(1, 2), seed % 2 == 1});
            amounts supply(g.vertices);
            amounts absorbed(g.vertices);
            for (int injection = 0; injection < 5; ++injection)
            {
                const auto v = index_type(random.below(g.vertices));
                const amount more = random.between(0, 4 * net.degree(v) + 1);
                supply[v] += more;
                flow.add_supply(v, more);
                while (!flow.run(3))
                    continue;
                check_preflow(flow, supply, Rule());
                flow.take_changes(
                    [&](index_type u, amount gain)
                    {
                        BOOST_REQUIRE(gain > 0);
                        absorbed[u] += gain;
                    });
                for (index_type u = 0; u < g.vertices; ++u)
                    BOOST_REQUIRE(absorbed[u] == flow.absorbed(u));
            }
        }
    }
}

// Gives twice their degree to the first `count` vertices. Returns the total.
amount flood(engine& flow, index_type count)
{
    amount total = 0;
    for (index_type v = 0; v < count; ++v)
    {
        flow.add_supply(v, 2 * flow.network().degree(v));
        total += 2 * flow.network().degree(v);
    }
    flow.run();
    return total;
}

} // namespace

BOOST_AUTO_TEST_CASE(resumed_flows_keep_every_invariant)
{
    for (std::uint64_t seed = 0; seed < 400; ++seed)
    {
        check_resumed_flows<fixed_capacity>(seed);
        check_resumed_flows<released_capacity>(seed);
    }
}

BOOST_AUTO_TEST_CASE(level_cuts_are_measured_right_and_obey_the_level_bound)
{
    int levels = 0;
    for (std::uint64_t seed = 0; seed < 600; ++seed)
    {
        const auto g = small_graph(seed, false, 16);
        const network net(to_compact(g));
        const amount congestion = 1 + amount(seed % 5);
        engine flow(net, {congestion, 6});
        const amount supply = flood(flow, net.vertex_count() / 2);
        BOOST_REQUIRE(amount(flow.work()) <= 8 * 6 * supply);
        for (index_type v = 0; v < net.vertex_count(); ++v)
            BOOST_REQUIRE(flow.mass(v) <= 2 * net.degree(v));
        for (const auto& cut : level_cuts(flow))
        {
            amount boundary = 0;
            amount one_step = 0;
            amount volume[2] = {};
            for (index_type v = 0; v < net.vertex_count(); ++v)
            {
                const bool inside = flow.label(v) >= cut.level;
                volume[inside] += net.degree(v);
                for (const auto& a : net.arcs(v))
                    if (inside && flow.label(a.head) < cut.level)
                    {
                        boundary += a.weight;
                        if (flow.label(a.head) + 1 == flow.label(v))
                            one_step += a.weight;
                    }
            }
            BOOST_REQUIRE(cut.boundary == boundary && cut.volume == volume[1]);
            BOOST_REQUIRE(congestion * (boundary - 2 * one_step)
                <= 2 * std::min(volume[0], volume[1]));
            ++levels;
        }
    }
    BOOST_TEST(levels > 1000);
}

BOOST_AUTO_TEST_CASE(filling_sinks_first_spares_pushes)
{
    const network net(to_compact(mincut::generate("regular 1000 32")));
    work_type pushes[2] = {};
    for (const bool fills_first : {false, true})
    {
        engine flow(net, {32, 16, 2, 1, fills_first});
        flood(flow, 450);
        BOOST_TEST(flow.total_excess() == 0);
        pushes[fills_first] = flow.pushes();
    }
    BOOST_TEST(3 * pushes[true] < 2 * pushes[false]);
}

BOOST_AUTO_TEST_CASE(stuck_supply_finds_the_bottleneck_and_looks_no_further)
{
    // A clique of 20, then a path of 5000.
    mincut::edge_list g;
    g.vertices = 5020;
    for (std::size_t v = 1; v < g.vertices; ++v)
        for (std::size_t u = v < 20 ? 0 : v - 1; u < v; ++u)
            g.add(u, v, 1);
    const network net(to_compact(g));
    engine flow(net, {20, 1000});
    flood(flow, 20);
    const amount total = 2 * amount(g.edges.size());
    const auto cut = best_level_cut(flow, total);
    BOOST_REQUIRE(cut.has_value());
    BOOST_TEST(flow.total_excess() == 381 - 20);
    BOOST_TEST(cut->boundary == 1);
    BOOST_TEST(cut->conductance(total) <= 20 * std::log(total) / 1000 + 0.1);
    BOOST_TEST(level_set(flow, cut->level).size() >= 20u);
    BOOST_TEST(flow.touched().size() == 30u);
}

BOOST_AUTO_TEST_SUITE_END()
