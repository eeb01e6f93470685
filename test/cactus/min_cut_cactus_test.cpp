// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// min_cut_cactus, and the stages behind it.

#include <cactus/cactus_calls.hpp>
#include <cactus/cut_sets.hpp>
#include <graphs/bgl_graphs.hpp>
#include <graphs/families.hpp>
#include <support/compact.hpp>
#include <support/samples.hpp>

#include <boost/graph/min_cut_cactus.hpp>

#include <boost/graph/biconnected_components.hpp>
#include <boost/test/unit_test.hpp>

#include <limits>
#include <map>
#include <set>

BOOST_AUTO_TEST_SUITE(min_cut_cactus_test)

using namespace mincut;
using namespace mincut::test;

namespace {

using mincut::test::cactus_of;
using mask_list = std::vector<std::uint32_t>;

auto cactus_of(const edge_list& list, const std::vector<double>& weights)
{
    auto g = to_graph<list_graph<double>>(list);
    std::size_t i = 0;
    for (auto e : boost::make_iterator_range(edges(g)))
        put(boost::edge_weight, g, e, weights[i++]);
    return boost::min_cut_cactus(g, get(boost::edge_weight, g));
}

template <class Cactus>
mask_list listed_cuts(const Cactus& cactus, std::size_t n)
{
    mask_list masks;
    for (const auto& side : cactus.cuts())
    {
        const std::uint32_t mask = mask_of(side);
        BOOST_REQUIRE(
            2 * side.size() < n || (2 * side.size() == n && mask % 2 == 0));
        masks.push_back(without_first(mask, n));
    }
    std::sort(masks.begin(), masks.end());
    return masks;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_cuts_are_those_of_enumeration)
{
    std::size_t with_crossings = 0;
    for (std::uint64_t seed = 0; seed < 8000; ++seed)
    {
        const edge_list g = cactus_sample(seed);
        const cut_set expected = all_cuts_by_enumeration(g);
        const auto cactus = cactus_of(g);
        BOOST_REQUIRE_MESSAGE(cactus.value() == expected.value, g);
        BOOST_REQUIRE_EQUAL(cactus.is_connected(), expected.value != 0);
        if (expected.value == 0)
            continue;
        BOOST_REQUIRE_MESSAGE(
            listed_cuts(cactus, g.vertices) == expected.masks, g);
        BOOST_REQUIRE_MESSAGE(cactus.count() == expected.masks.size(), g);
        with_crossings += cactus.count() >= cactus.node_count();
    }
    BOOST_TEST(with_crossings > 1000u);
}

BOOST_AUTO_TEST_CASE(the_graph_is_a_cactus_with_the_same_minimum_cuts)
{
    for (std::uint64_t seed = 0; seed < 1500; ++seed)
    {
        const edge_list g = tied_graph(seed, 2 + seed % 8);
        const auto cactus = cactus_of(g);
        const auto shape = cactus.graph();
        edge_list list;
        list.vertices = num_vertices(shape);
        for (auto e : boost::make_iterator_range(edges(shape)))
            list.add(source(e, shape), target(e, shape),
                get(boost::edge_weight, shape, e));

        // In a cactus each block is a bridge, or has as many edges as nodes.
        std::map<decltype(shape)::edge_descriptor, std::size_t> block_of;
        const std::size_t blocks = boost::biconnected_components(
            shape, boost::make_assoc_property_map(block_of));
        std::size_t bridges = 0;
        for (const weighted_edge& e : list.edges)
            bridges += e.weight == cactus.value();
        BOOST_REQUIRE_MESSAGE(
            list.edges.size() + 1 - list.vertices == blocks - bridges, g);

        const auto node = cactus.node_map();
        std::set<std::uint32_t> masks;
        const cut_set of_cactus = all_cuts_by_enumeration(list);
        for (std::uint32_t nodes : of_cactus.masks)
        {
            std::uint32_t mask = 0;
            for (std::size_t v = 0; v < g.vertices; ++v)
                mask |= (nodes >> get(node, v) & 1) << v;
            masks.insert(without_first(mask, g.vertices));
        }
        BOOST_REQUIRE_MESSAGE(of_cactus.value == cactus.value()
                && mask_list(masks.begin(), masks.end())
                    == all_cuts_by_enumeration(g).masks,
            g);
        for (std::size_t v = 0; v < g.vertices; ++v)
            BOOST_REQUIRE(mask_of(cactus.vertices_of(get(node, v))) >> v & 1);
    }
}

// The sweep alone, then contraction at every chance, then the default.
BOOST_AUTO_TEST_CASE(every_schedule_finds_the_cuts_of_larger_graphs)
{
    engines::cactus_monitor watches[3];
    const engines::cactus_engine schedules[]
        = {{watches[0], 1000000}, {watches[1], 0, 1000}, {watches[2]}};
    std::uint64_t steps = 0;
    for (std::uint64_t seed = 0; seed < 300; ++seed)
    {
        const edge_list g = tied_graph(seed, 15 + seed % 25);
        const long long value = min_cut_by_max_flows(g);
        const side_set expected = branching_oracle(g, value).sides;
        for (const auto& engine : schedules)
        {
            const auto tree
                = engine.all_cuts(to_compact(g), engines::narrow_weight(value));
            BOOST_REQUIRE_MESSAGE(sides_of(tree) == expected, g);
        }
        steps += g.vertices - 1;
    }
    for (const auto& watch : watches)
    {
        const auto& did = watch.statistics;
        BOOST_TEST(did.swept_without_flow + did.swept_as_tied
                + did.swept_with_flow + did.merged_by_contraction
                + did.merged_by_decomposition
            == steps);
        BOOST_TEST(did.swept_as_tied > 100u);
        BOOST_TEST(did.chains > 100u);
    }
    BOOST_TEST(watches[0].statistics.merged_by_contraction == 0u);
    BOOST_TEST(watches[1].statistics.merged_by_contraction > 100u);
}

// The schedule asks for half the vertices, which contraction seldom removes.
BOOST_AUTO_TEST_CASE(the_decomposition_loses_no_cut)
{
    engines::cactus_monitor plain;
    engines::cactus_monitor watch;
    for (std::uint64_t seed = 0; seed < 200; ++seed)
    {
        // Expanders, in the place of the vertices of a graph with many cuts.
        const edge_list outline = tied_graph(seed, 3 + seed % 6);
        const long long value = min_cut_by_max_flows(outline);
        const std::size_t size = 12;
        random_source random(seed);
        edge_list g;
        g.vertices = size * outline.vertices + 1;
        for (const weighted_edge& e : outline.edges)
            for (long long i = 0; i < e.weight; ++i)
                g.add(e.source * size + random.below(size),
                    e.target * size + random.below(size));
        for (std::size_t first = 0; first + 1 < g.vertices; first += size)
            for (long long tours = value / 2 + 1; tours != 0; --tours)
            {
                const auto order = random.permutation(size);
                for (std::size_t i = 0; i < size; ++i)
                    g.add(first + order[i], first + order[(i + 1) % size]);
            }
        for (long long i = 0; i < value; ++i)
            g.add(g.vertices - 1, random.below(size));

        const auto sides = [&](const engines::cactus_engine& engine)
        {
            return sides_of(
                engine.all_cuts(to_compact(g), engines::narrow_weight(value)));
        };
        BOOST_REQUIRE_MESSAGE(
            sides({watch, {0, 0}, engines::tuning::most_nesting})
                == sides({plain, {1000000}}),
            g);
    }
    BOOST_TEST(watch.statistics.merged_by_decomposition > 1000u);
}

BOOST_AUTO_TEST_CASE(planted_cuts_are_found_whatever_the_numbering)
{
    for (std::uint64_t seed = 0; seed < 60; ++seed)
    {
        edge_list g = planted_graph(seed, false);
        const auto cactus = cactus_of(g);
        BOOST_REQUIRE_EQUAL(cactus.value(), min_cut_by_max_flows(g));
        for (const auto& cut : cactus.cuts())
        {
            side_flags side(g.vertices);
            for (std::size_t v : cut)
                side[v] = 1;
            BOOST_REQUIRE_EQUAL(cut_weight(g, side), cactus.value());
        }
        random_source random(seed);
        shuffle_vertices(g, random);
        BOOST_REQUIRE_EQUAL(cactus_of(g).count(), cactus.count());
    }
}

BOOST_AUTO_TEST_CASE(known_families_have_their_known_counts)
{
    const std::pair<const char*, std::uint64_t> counts[]
        = {{"torus 40 2", 1600}, {"hypercube 11 0", 2048}, {"tube 300 2", 600},
            {"circulant 4 2", 6}, {"clique_ring 40 16", 40 * 39 / 2},
            {"planted 4000 8", 1}, {"wheel 300 0", 1}};
    for (const auto& [description, count] : counts)
        BOOST_TEST(
            cactus_of(generate(description)).count() == count, description);

    const auto complete = cactus_of(parse_graph("0-1 0-2 0-3 1-2 1-3 2-3"));
    BOOST_TEST(complete.value() == 3);
    BOOST_TEST(listed_cuts(complete, 4) == (mask_list{2, 4, 8, 14}));
    BOOST_TEST(complete.node_count() == 5u);
}

BOOST_AUTO_TEST_CASE(a_cycle_of_a_million_vertices_is_counted_without_listing)
{
    const std::size_t n = 1000000;
    edge_list cycle;
    cycle.vertices = n;
    for (std::size_t v = 0; v < n; ++v)
        cycle.add(v, (v + 1) % n);
    const auto g = to_csr<int>(cycle);
    const auto cactus = boost::min_cut_cactus(g, get(boost::edge_weight, g));
    BOOST_TEST(cactus.count() == std::uint64_t(n) * (n - 1) / 2);
    BOOST_TEST(cactus.node_count() == n);
    BOOST_TEST(cactus.most_balanced().size() == n / 2);
}

// Neighbours of the sink alone would scan what is left of it for every rung.
BOOST_AUTO_TEST_CASE(a_deep_nest_of_cuts_takes_near_linear_work)
{
    const std::size_t blocks = 4000;
    edge_list g;
    g.vertices = 5 * blocks;
    for (std::size_t v = 0; v < g.vertices; ++v)
    {
        for (std::size_t u = v - v % 5; u < v; ++u)
            g.add(u, v);
        if (v >= 5 && v % 5 < 3)
            g.add(v - 5, v);
    }
    boost::min_cut_cactus_statistics did;
    BOOST_TEST(cactus_of<long long>(g, {{}, &did}).count() == blocks - 1);
    BOOST_TEST(did.flow_arcs_scanned < 100 * g.edges.size());
}

BOOST_AUTO_TEST_CASE(a_disconnected_graph_is_answered_by_its_components)
{
    const auto four = cactus_of(parse_graph("0-1 2-3:4 3-4:0 5-6 6-7"));
    BOOST_TEST(!four.is_connected());
    BOOST_TEST(four.value() == 0);
    BOOST_TEST(four.count() == 4u);
    BOOST_TEST(num_vertices(four.graph()) == 4u);
    BOOST_TEST(num_edges(four.graph()) == 0u);
    BOOST_TEST(get(four.node_map(), 7) == 3u);
    BOOST_TEST(listed_cuts(four, 8) == (mask_list{12, 16, 224, 252}));
    BOOST_TEST(four.most_balanced().size() == 4u);
    BOOST_TEST(
        listed_cuts(cactus_of(parse_graph("0-1:1000 2-2")), 3) == mask_list{4});
}

BOOST_AUTO_TEST_CASE(heavy_weights_lose_no_cut)
{
    for (std::uint64_t seed = 0; seed < 400; ++seed)
    {
        edge_list g = tied_graph(seed, 9);
        for (weighted_edge& e : g.edges)
            e.weight *= seed % 2 ? 1LL << 50 : 268435455;
        BOOST_REQUIRE_MESSAGE(
            listed_cuts(cactus_of(g), 9) == all_cuts_by_enumeration(g).masks,
            g);
    }
    const auto g = to_csr<int>(
        parse_graph("0-1:2000000000 1-2:2000000000 0-2:2000000000"));
    BOOST_CHECK_THROW(boost::min_cut_cactus(g, get(boost::edge_weight, g)),
        std::overflow_error);
}

BOOST_AUTO_TEST_CASE(floating_cuts_tie_if_their_exact_sums_do)
{
    const double infinite = std::numeric_limits<double>::infinity();
    const edge_list path = parse_graph("0-1 0-1 1-2");
    BOOST_TEST(cactus_of(path, {0.25, 0.5, 0.75}).count() == 2u);
    BOOST_TEST(
        listed_cuts(cactus_of(path, {0.1, 0.2, 0.3}), 3) == mask_list{4});
    BOOST_TEST(listed_cuts(cactus_of(path, {1e-300, 1e-300, 1e300}), 3)
        == mask_list{6});
    BOOST_TEST(
        listed_cuts(cactus_of(path, {infinite, 1, 7}), 3) == mask_list{4});
    BOOST_TEST(!cactus_of(path, {1, 1, 0}).is_connected());
    const auto uncuttable = cactus_of(path, {infinite, infinite, infinite});
    BOOST_TEST(uncuttable.value() == infinite);
    BOOST_TEST(listed_cuts(uncuttable, 3) == mask_list{4});

    const auto cycle
        = cactus_of(generate("circulant 9 2"), std::vector<double>(9, 0.1));
    BOOST_TEST(cycle.count() == 36u);
    BOOST_TEST(cycle.value() == 0.2);
}

BOOST_AUTO_TEST_CASE(a_graph_without_an_index_keeps_its_own_vertices)
{
    using graph = boost::adjacency_list<boost::listS, boost::listS,
        boost::undirectedS, boost::no_property, weight_property<int>>;
    const auto g = to_graph<graph>(parse_graph("0-1:5 1-2"));
    const auto cactus = boost::min_cut_cactus(g, get(boost::edge_weight, g));
    const auto last = *std::prev(vertices(g).second);
    BOOST_TEST(cactus.cuts().front().front() == last);
    BOOST_TEST(cactus.vertices_of(get(cactus.node_map(), last)).size() == 1u);
}

BOOST_AUTO_TEST_CASE(bad_input_is_rejected)
{
    BOOST_CHECK_THROW(cactus_of(parse_graph("0-0")), boost::bad_graph);
    BOOST_CHECK_THROW(cactus_of(parse_graph("0-1:-1")), boost::negative_edge);
    const auto one_way = to_csr<int>(parse_graph("0>1 1>2 2>0"));
    BOOST_CHECK_THROW(
        boost::min_cut_cactus(one_way, get(boost::edge_weight, one_way)),
        boost::bad_graph);
}

BOOST_AUTO_TEST_SUITE_END()
