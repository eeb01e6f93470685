// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <graphs/bgl_graphs.hpp>
#include <support/oracles.hpp>
#include <support/samples.hpp>
#include <support/vertex_cuts.hpp>

#include <boost/graph/isolating_cuts.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <limits>

BOOST_AUTO_TEST_SUITE(isolating_cuts_test)

using namespace mincut;
using namespace mincut::test;
using side = boost::vertex_cut_side;

namespace {

using graph = list_graph<long long>;

vertex_set pick_terminals(std::size_t n, std::size_t most, std::uint64_t seed)
{
    random_source random(seed);
    vertex_set terminals = random.permutation(n);
    terminals.resize(2 + random.below(std::min(n, most) - 1));
    return terminals;
}

// The lightest side with one terminal and no other, and of those the smallest.
side_flags smallest_side_by_enumeration(
    const edge_list& g, const vertex_set& terminals, std::size_t chosen)
{
    side_flags best;
    long long least = std::numeric_limits<long long>::max();
    for (std::size_t set = 0; set < std::size_t(1) << g.vertices; ++set)
    {
        if (!std::all_of(terminals.begin(), terminals.end(),
                [&](std::size_t v)
                { return ((set >> v & 1) != 0) == (v == chosen); }))
            continue;
        side_flags flags(g.vertices);
        for (std::size_t v = 0; v < g.vertices; ++v)
            flags[v] = set >> v & 1;
        if (cut_weight(g, flags) < least)
        {
            least = cut_weight(g, flags);
            best = flags;
        }
    }
    return best;
}

side_list sides_of_owner(
    const edge_list& g, const vertex_set& owner, std::size_t i)
{
    side_list sides(g.vertices, side::right);
    for (const weighted_edge& e : g.edges)
        if (owner[e.source] == i || owner[e.target] == i)
            sides[e.source] = sides[e.target] = side::separator;
    for (std::size_t v = 0; v < g.vertices; ++v)
        if (owner[v] == i)
            sides[v] = side::left;
    return sides;
}

} // namespace

BOOST_AUTO_TEST_CASE(edge_cuts_are_the_smallest_lightest_sides)
{
    int with_company = 0;
    for (std::uint64_t seed = 0; seed < 1500; ++seed)
    {
        const edge_list list = small_graph(seed, false);
        const auto g = to_graph<graph>(list);
        const auto terminals = pick_terminals(list.vertices, 6, seed);
        vertex_set owner(list.vertices);
        const auto values = isolating_cuts(
            g, get(boost::edge_weight, g), terminals, owner.data());
        BOOST_REQUIRE(
            *std::max_element(owner.begin(), owner.end()) <= terminals.size());
        for (std::size_t i = 0; i < terminals.size(); ++i)
        {
            side_flags flags;
            for (std::size_t o : owner)
                flags.push_back(o == i);
            BOOST_REQUIRE_MESSAGE(flags
                    == smallest_side_by_enumeration(
                        list, terminals, terminals[i]),
                seed << ": " << list);
            BOOST_REQUIRE(values[i] == cut_weight(list, flags));
            with_company += std::count(owner.begin(), owner.end(), i) > 1;
        }
    }
    BOOST_TEST(with_company > 500);
}

BOOST_AUTO_TEST_CASE(vertex_cuts_match_maximum_flows)
{
    int with_company = 0;
    for (std::uint64_t seed = 0; seed < 600; ++seed)
    {
        const auto g = seed % 5 == 0 ? jointed_vertex_graph(seed, false)
                                     : small_vertex_graph(seed, false);
        const auto terminals
            = pick_terminals(g.graph.vertices, seed % 5 == 0 ? 7 : 3, seed);
        vertex_set owner(g.graph.vertices);
        const auto values = isolating_cuts(to_graph<graph>(g.graph),
            g.weights.data(), terminals, owner.data());
        for (std::size_t i = 0; i < terminals.size(); ++i)
        {
            vertex_set others = terminals;
            others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
            const long long expected
                = separator_by_max_flow(g, {terminals[i]}, others);
            const side_list sides = sides_of_owner(g.graph, owner, i);
            BOOST_REQUIRE_MESSAGE(values[i].value_or(no_cut) == expected
                    && separator_weight(g, sides) == expected,
                seed << ": " << g);
            BOOST_REQUIRE((owner[terminals[i]] == i) == (expected != no_cut));
            for (std::size_t v : others)
                BOOST_REQUIRE(sides[v] == side::right);
            with_company += std::count(owner.begin(), owner.end(), i) > 1;
        }
    }
    BOOST_TEST(with_company > 100);
}

BOOST_AUTO_TEST_CASE(each_floating_cut_is_accurate_at_its_own_scale)
{
    // Three legs of three edges from vertex 0, with terminals at their ends.
    const std::vector<double> weights{
        1e300, 2e200, 3e200, 1, 0.3, 0.1, 1, 1e-200, 2e-200, 1};
    list_graph<double> g(10);
    std::vector<double> above = weights;
    above[3] = above[6] = above[9] = std::numeric_limits<double>::infinity();
    for (std::size_t v = 1; v < 10; ++v)
        add_edge(v % 3 == 1 ? 0 : v - 1, v, above[v], g);
    const vertex_set terminals{3, 6, 9};
    vertex_set owner(10);
    const auto by_vertices
        = isolating_cuts(g, weights.data(), terminals, owner.data());
    BOOST_TEST(by_vertices[0].value() == 0.1 + 1e-200);
    BOOST_TEST(by_vertices[1].value() == 0.1);
    BOOST_TEST(by_vertices[2].value() == 1e-200);
    BOOST_TEST(owner == (vertex_set{0, 0, 0, 0, 0, 3, 1, 3, 2, 2}));

    const auto by_edges = isolating_cuts(
        g, get(boost::edge_weight, g), terminals, owner.data());
    BOOST_TEST(by_edges == (std::vector<double>{0.1, 0.1, 1e-200}));
    BOOST_TEST(owner[7] == 2U);
}

BOOST_AUTO_TEST_CASE(rejects_bad_terminals_and_one_way_arcs)
{
    const auto g = to_graph<graph>(parse_graph("0-1 1-2"));
    for (const vertex_set& terminals :
        {vertex_set{0}, vertex_set{0, 2, 0}, vertex_set{0, 3}})
        BOOST_CHECK_THROW(
            isolating_cuts(g, get(boost::edge_weight, g), terminals),
            std::invalid_argument);

    const auto arcs = to_graph<list_graph<long long, boost::directedS>>(
        parse_graph("0>1 1>2 2>0"));
    const std::vector<long long> weights(3, 1);
    BOOST_CHECK_THROW(
        isolating_cuts(arcs, get(boost::edge_weight, arcs), vertex_set{0, 1}),
        boost::bad_graph);
    BOOST_CHECK_THROW(isolating_cuts(arcs, weights.data(), vertex_set{0, 1}),
        boost::bad_graph);
}

BOOST_AUTO_TEST_CASE(an_owner_map_that_is_too_narrow_is_left_alone)
{
    const auto g = to_graph<graph>(parse_graph("0-1 1-2"));
    bool owner[] = {true, true, true};
    BOOST_CHECK_THROW(isolating_cuts(g, get(boost::edge_weight, g),
                          vertex_set{0, 2}, &owner[0]),
        std::overflow_error);
    BOOST_TEST(owner[0]);
}

BOOST_AUTO_TEST_SUITE_END()
