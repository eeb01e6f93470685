// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <graphs/bgl_graphs.hpp>
#include <support/checks.hpp>
#include <support/samples.hpp>

#include <boost/graph/global_min_cut.hpp>

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graph_archetypes.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/test/unit_test.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(graph_types_test)

using namespace boost;
using namespace mincut;
using namespace mincut::test;

namespace {

constexpr std::uint64_t samples = 300;

template <class Graph, class... Index>
long long solve(const Graph& g, side_flags& side, Index... index)
{
    std::map<typename graph_traits<Graph>::vertex_descriptor, bool> parity;
    const int value = global_min_cut(
        g, get(edge_weight, g), make_assoc_property_map(parity), index...);
    BOOST_REQUIRE(parity.size() == side.size());
    std::size_t i = 0;
    for (auto v : make_iterator_range(vertices(g)))
        side[i++] = parity.at(v);
    return value;
}

// For types that hold no parallel edges, `simple` adds them up first.
template <class Graph>
void check_type(bool simple = false)
{
    check_small_graphs(
        [&](const edge_list& list, side_flags& side) {
            return solve(
                to_graph<Graph>(simple ? simplified(list) : list), side);
        },
        is_directed_graph<Graph>::value, samples);
}

template <class Edges, class Vertices, class Direction>
using storage = adjacency_list<Edges, Vertices, Direction, no_property,
    weight_property<int>>;

// The graph on the odd vertices, among even ones that are joined to everything.
edge_list with_decoys(const edge_list& list)
{
    edge_list g{2 * list.vertices, {}, list.directed};
    for (const weighted_edge& e : list.edges)
    {
        g.add(2 * e.source + 1, 2 * e.target + 1, e.weight);
        g.add(2 * e.source + 1, 2 * e.target, 50);
    }
    return g;
}

struct is_odd
{
    bool operator()(std::size_t v) const { return v % 2 == 1; }
};

using vertex_archetype = default_constructible_archetype<
    sgi_assignable_archetype<equality_comparable_archetype<>>>;

// Boost's own archetypes hide each other's types when they are stacked.
template <class Direction>
struct graph_archetype : incidence_graph_archetype<vertex_archetype, Direction,
                             allow_parallel_edge_tag>
{
    struct traversal_category : incidence_graph_tag, vertex_list_graph_tag
    {
    };
    using vertex_iterator = input_iterator_archetype<vertex_archetype>;

    friend std::pair<vertex_iterator, vertex_iterator> vertices(
        const graph_archetype&)
    {
        return {};
    }
    friend unsigned num_vertices(const graph_archetype&) { return 0; }
};

// Compiled, never run: archetypes have no data.
template <class Direction>
void requires_only_the_documented_concepts()
{
    using graph_type = graph_archetype<Direction>;
    const graph_type& g = static_object<graph_type>::get();
    readable_property_map_archetype<typename graph_type::edge_descriptor, int>
        weight;
    readable_property_map_archetype<vertex_archetype, std::size_t> index;
    writable_property_map_archetype<vertex_archetype, bool> parity;
    global_min_cut(g, weight, parity, index);
}

} // namespace

[[maybe_unused]] void (*const archetype_checks[])()
    = {requires_only_the_documented_concepts<undirected_tag>,
        requires_only_the_documented_concepts<directed_tag>};

BOOST_AUTO_TEST_CASE(adjacency_list_with_each_storage)
{
    check_type<storage<listS, listS, undirectedS>>();
    check_type<storage<setS, setS, undirectedS>>(true);
    check_type<storage<multisetS, vecS, undirectedS>>();
    check_type<storage<hash_setS, hash_setS, undirectedS>>(true);
    check_type<storage<vecS, listS, directedS>>();
    check_type<storage<vecS, vecS, bidirectionalS>>();
}

BOOST_AUTO_TEST_CASE(adjacency_matrices)
{
    check_type<
        adjacency_matrix<undirectedS, no_property, weight_property<int>>>(true);
    check_type<adjacency_matrix<directedS, no_property, weight_property<int>>>(
        true);
}

BOOST_AUTO_TEST_CASE(a_filtered_graph_counts_only_visible_vertices)
{
    using base = list_graph<int>;
    const cut_function filtered = [](const edge_list& list, side_flags& side)
    {
        const auto g = to_graph<base>(with_decoys(list));
        return solve(filtered_graph<base, keep_all, is_odd>(g, {}, {}), side);
    };
    check_small_graphs(filtered, false, samples);
    side_flags side(1);
    BOOST_CHECK_THROW(filtered(parse_graph("0-0"), side), bad_graph);
}

BOOST_AUTO_TEST_CASE(a_subgraph_is_cut_without_its_parent)
{
    using base = adjacency_list<vecS, vecS, undirectedS, no_property,
        property<edge_weight_t, int, property<edge_index_t, int>>>;
    check_small_graphs(
        [](const edge_list& list, side_flags& side)
        {
            subgraph<base> root(2 * list.vertices);
            for (const weighted_edge& e : with_decoys(list).edges)
                add_edge(e.source, e.target, static_cast<int>(e.weight), root);
            subgraph<base>& child = root.create_subgraph();
            for (std::size_t v = 0; v < list.vertices; ++v)
                add_vertex(2 * v + 1, child);
            return solve(child, side);
        },
        false, samples);
}

BOOST_AUTO_TEST_CASE(a_reverse_graph_swaps_the_sides)
{
    check_small_graphs(
        [](edge_list list, side_flags& side)
        {
            for (weighted_edge& e : list.edges)
                std::swap(e.source, e.target);
            const auto g = to_graph<list_graph<int, bidirectionalS>>(list);
            return solve(make_reverse_graph(g), side);
        },
        true, samples);
}

BOOST_AUTO_TEST_CASE(an_implicit_grid_has_compound_descriptors)
{
    const grid_graph<2> g({{7, 9}}, true);
    BOOST_TEST(global_min_cut(g, static_property_map<int>(3)) == 12);
}

BOOST_AUTO_TEST_CASE(an_index_map_may_be_any_permutation_and_nothing_else)
{
    const edge_list list = parse_graph("0-1:4 1-2:1 2-3:4 3-4:4");
    const auto g = to_graph<list_graph<int>>(list);
    std::vector<int> index{3, 0, 4, 1, 2};
    const cut_function indexed = [&](const edge_list&, side_flags& side)
    { return solve(g, side, index.data()); };
    check_cut(indexed, list, 1);
    side_flags side(5);
    for (int wrong : {0, 5, -1})
    {
        index[0] = wrong;
        BOOST_CHECK_THROW(indexed(list, side), std::invalid_argument);
    }
}

BOOST_AUTO_TEST_CASE(more_arcs_than_the_index_type_holds_are_refused)
{
    using builder = graph::detail::min_cut::row_builder<std::uint32_t>;
    BOOST_CHECK_THROW(builder(2, std::uint64_t(1) << 32), std::length_error);
}

BOOST_AUTO_TEST_SUITE_END()
