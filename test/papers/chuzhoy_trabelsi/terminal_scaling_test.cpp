// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Chuzhoy and Trabelsi's subroutine: its invariants after every phase.

#include <vertex_cut/links.hpp>

#include <boost/graph/detail/min_cut/papers/chuzhoy_trabelsi/terminal_scaling.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <numeric>

BOOST_AUTO_TEST_SUITE(terminal_scaling_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::engines;

namespace {

using weight = std::uint64_t;
using branches = boost::chuzhoy_trabelsi_branches;

constexpr weight no_limit = weight(1) << 40;

void check_flow(const scaled_residual<weight>& state, weight scaled_optimum)
{
    const link_graph& g = state.graph;
    std::vector<long long> absorbed(state.node_count());
    bool in_units = true;
    bool has_slack = true;
    const auto carry = [&](index_type tail, index_type head, weight amount)
    {
        in_units &= amount % state.unit == 0 && amount < state.unbounded;
        absorbed[tail] -= static_cast<long long>(amount);
        absorbed[head] += static_cast<long long>(amount);
    };
    for (index_type v = 0; v < g.vertex_count(); ++v)
    {
        has_slack &= state.through[v] == 0
            || state.through[v] + state.unit <= state.capacity[v];
        carry(entrance_of(v), exit_of(v), state.through[v]);
        for (index_type a = g.first_arc(v); a < g.first_arc(v + 1); ++a)
            carry(exit_of(v), entrance_of(g.head(a)), state.along[a]);
    }
    absorbed[exit_of(state.source)] += static_cast<long long>(state.value);
    bool conserved = true;
    for (index_type node = 0; node < absorbed.size(); ++node)
        conserved
            &= state.is_sink[node] ? absorbed[node] >= 0 : absorbed[node] == 0;
    BOOST_REQUIRE(in_units && has_slack && conserved);
    BOOST_REQUIRE(
        state.value + 4 * state.unit * g.vertex_count() >= scaled_optimum);
}

struct tally
{
    branches counted;
    int good_pairs = 0;
    int exact = 0;
};

// The first layer is the small side and the second the separator, if that is
// indeed a lightest one. The terminals are the last few vertices.
void run_layers(
    const std::vector<layer>& layers, std::uint64_t seed, tally& total)
{
    const auto g = layered_graph(layers, seed);
    const auto n = index_type(g.graph.vertices);
    const auto first_separator = index_type(layers[0].size);
    const auto first_far = index_type(first_separator + layers[1].size);
    const std::vector<index_type> terminals{n - 1, n - 2};
    const auto optimum = weight(separator_by_max_flow(g, {0}, {n - 1, n - 2}));
    const auto weights = engine_weights(g);
    const bool good = optimum
        == std::accumulate(
            &weights[first_separator], &weights[first_far], weight(0));

    const auto links = to_links(g.graph);
    trial_dice dice(seed);
    const scaling_parameters parameters{
        layers[0].size, index_type(4) << seed / 6 % 3, seed / 18 % 3};
    terminal_scaling<weight> scaling(
        links.forward(), weights, parameters, dice, total.counted);
    const auto random_before = total.counted.random_shortcuts;
    bool harmless = true;
    const auto value = scaling.estimate(0, terminals, no_limit,
        [&]
        {
            check_flow(scaling.residual(), optimum * scaling.scale());
            for (index_type v = 0; v < first_far; ++v)
                harmless &= !scaling.residual().is_sink[entrance_of(v)]
                    && (v >= first_separator
                        || !scaling.residual().is_sink[exit_of(v)]);
            const auto& parts = scaling.last_partition();
            const auto strays = std::count_if(parts.far.begin(),
                parts.far.end(), [&](index_type v) { return v < first_far; });
            BOOST_REQUIRE(
                !good || !harmless || std::size_t(strays) <= parts.most_strays);
        });
    BOOST_REQUIRE(value.value_or(no_limit) >= optimum);
    if (!good)
        return;
    BOOST_REQUIRE_MESSAGE(
        harmless || total.counted.random_shortcuts != random_before,
        seed << ": " << g);
    BOOST_REQUIRE_MESSAGE(!harmless || value == optimum, seed << ": " << g);
    ++total.good_pairs;
    total.exact += value == optimum;
}

// Any source and terminals, with a bound on the small side that is mostly
// false.
void run_anywhere(std::uint64_t seed, branches& counted)
{
    auto g = seed % 8 == 1 ? jointed_vertex_graph(seed, false)
                           : small_vertex_graph(seed, false, 16);
    for (long long& w : g.weights)
        ++w;
    const auto target = index_type(g.graph.vertices - 1);
    const long long optimum = separator_by_max_flow(g, {0}, {target});
    if (optimum == no_cut)
        return;
    const auto links = to_links(g.graph);
    trial_dice dice(seed);
    terminal_scaling<weight> scaling(links.forward(), engine_weights(g),
        {1 + seed % 3, 4, 1}, dice, counted);
    const weight limit = seed % 5 == 0 ? weight(optimum) / 2 + 1 : no_limit;
    const auto value = scaling.estimate(0, {target}, limit,
        [&]
        { check_flow(scaling.residual(), weight(optimum) * scaling.scale()); });
    BOOST_REQUIRE_MESSAGE(
        !value || (*value >= weight(optimum) && *value < limit), g);
}

} // namespace

BOOST_AUTO_TEST_CASE(keeps_its_invariants_on_every_branch)
{
    const std::vector<std::vector<layer>> shapes{
        {{2, 20, 60, 100, 0}, {14, 1, 30, 30, 100}, {24, 10, 60, 60, 60}},
        {{3, 200, 900, 100, 0}, {10, 1, 100, 30, 70}, {20, 50, 900, 30, 50},
            {6, 500, 900, 50, 70}},
        // A few heavy vertices that fan out to many light ones, and back in.
        {{1, 1, 1, 0, 0}, {3, 100, 200, 0, 100}, {40, 10, 30, 5, 70},
            {3, 500, 900, 0, 60}, {2, 1, 1, 0, 100}},
        {{2, 30, 60, 100, 0}, {4, 20, 60, 0, 100}, {30, 4, 20, 10, 40},
            {12, 10, 60, 30, 30}, {2, 1, 9, 0, 100}},
        // The far side is the narrower, so these pairs are not good.
        {{1, 1, 1, 0, 0}, {30, 10, 40, 20, 100}, {8, 10, 90, 0, 15},
            {2, 1, 1, 0, 100}},
        {{1, 200, 200, 0, 0}, {40, 20, 31, 0, 100}, {2, 1, 2, 0, 15},
            {2, 1, 1, 0, 100}}};
    tally total;
    for (std::uint64_t seed = 0; seed < 420; ++seed)
        run_layers(shapes[seed % shapes.size()], seed, total);
    BOOST_TEST_MESSAGE(total.exact << " of " << total.good_pairs << " exact");
    BOOST_TEST(total.good_pairs > 150);
    BOOST_TEST(4 * total.exact >= 3 * total.good_pairs);
    for (std::uint64_t seed = 0; seed < 800; ++seed)
        run_anywhere(seed, total.counted);

    const branches& counted = total.counted;
    BOOST_TEST(counted.stopped_at_best > 0U);
    BOOST_TEST(counted.stopped_at_push_limit > 0U);
    BOOST_TEST(counted.finished > 0U);
    BOOST_TEST(counted.phases > 0U);
    BOOST_TEST(counted.oracle_queries > 0U);
    BOOST_TEST(counted.first_shortcuts > 0U);
    BOOST_TEST(counted.reached_by_one_arc > 0U);
    BOOST_TEST(counted.reached_by_many_arcs > 0U);
    BOOST_TEST(counted.pushes_to_sinks > 0U);
    BOOST_TEST(counted.random_shortcuts > 0U);
    BOOST_TEST(counted.far_unreached > 0U);
    BOOST_TEST(counted.far_wide > 0U);
    BOOST_TEST(counted.far_passed > 0U);
    BOOST_TEST(counted.far_in_batches > 0U);
    BOOST_TEST(counted.far_beyond_cut > 0U);
    BOOST_TEST(counted.exit_shortcuts > 0U);
    BOOST_TEST(counted.entrance_shortcuts > 0U);
    BOOST_TEST(counted.returns_kept > 0U);
    BOOST_TEST(counted.returns_dropped > 0U);
    BOOST_TEST(counted.returns_restored > 0U);
}

// As printed, the paper deletes both for being light, and finds no flow.
BOOST_AUTO_TEST_CASE(a_light_source_and_light_terminals_stay_in_the_graph)
{
    tally total;
    run_layers({{1, 1, 1, 0, 0}, {40, 1000, 1000, 0, 100}, {2, 1, 1, 0, 100}},
        2, total);
    BOOST_TEST(total.exact == 1);
}

BOOST_AUTO_TEST_CASE(the_oracle_lists_exactly_the_edges_of_light_vertices)
{
    const auto links = to_links(jointed_vertex_graph(3, false).graph);
    const link_graph& g = links.forward();
    std::vector<index_type> set;
    for (index_type v = 0; v < g.vertex_count(); v += 3)
        set.push_back(v);
    const auto answer = ask_subgraph_oracle(g, set, 2);
    std::vector<long> listed(g.vertex_count());
    for (index_type a : answer.arcs)
        ++listed[g.head(a)];
    for (index_type v = 0; v < g.vertex_count(); ++v)
    {
        const auto count = std::count_if(g.neighbours(v).begin(),
            g.neighbours(v).end(), [](index_type u) { return u % 3 == 0; });
        BOOST_TEST((answer.is_heavy[v] != 0) == (count > 2));
        BOOST_TEST(listed[v] == (count > 2 ? 0 : count));
    }
}

BOOST_AUTO_TEST_SUITE_END()
