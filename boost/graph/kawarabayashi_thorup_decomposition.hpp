// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// kawarabayashi_thorup_decomposition: classes of vertices that no non-trivial
// minimum cut splits, and the graph in which each class is one vertex.

#ifndef BOOST_GRAPH_KAWARABAYASHI_THORUP_DECOMPOSITION_HPP
#define BOOST_GRAPH_KAWARABAYASHI_THORUP_DECOMPOSITION_HPP

#include <boost/graph/detail/min_cut/adapt/property_maps.hpp>
#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/engine.hpp>
#include <boost/graph/henzinger_rao_wang_options.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <type_traits>

namespace boost {
namespace graph {

// Vertex i is class i. An edge's weight is the number of edges it stands for.
template <class Graph>
using kawarabayashi_thorup_graph = adjacency_list<vecS, vecS,
    std::conditional_t<is_directed_graph<Graph>::value, directedS, undirectedS>,
    no_property, property<edge_weight_t, std::size_t>>;

// Numbers the classes from 0, and returns the contracted graph. Needs a Vertex
// List and Incidence Graph. Throws bad_graph for fewer than two vertices,
// std::length_error for more than 2^32 - 2 vertices or arcs, and
// std::invalid_argument for a bad index map or an option out of range;
// std::overflow_error if the class map cannot hold the numbers.
template <class Graph, class ClassMap, class IndexMap>
kawarabayashi_thorup_graph<Graph> kawarabayashi_thorup_decomposition(
    const Graph& g, ClassMap class_map, IndexMap index,
    const henzinger_rao_wang_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((unweighted_cut_concept<Graph, ClassMap, IndexMap>));
    check_options(options);
    decomposition_monitor watch(options);
    watch.report("copy", 0, 1);
    const auto number = number_vertices(g, index);
    require_two_vertices(number.size());

    auto copy = copy_graph<narrow_weight>(g, unit_weights(), number);
    const auto node_of
        = decompose_copy(copy, is_directed_graph<Graph>::value, options, watch);
    require_room_in(class_map, copy.vertex_count() - 1,
        "a class number does not fit in the class map");
    kawarabayashi_thorup_graph<Graph> result(copy.vertex_count());
    add_contracted_edges(copy, result);

    std::size_t i = 0;
    for (auto v : make_iterator_range(vertices(g)))
        put(class_map, v, static_cast<weight_of<ClassMap>>(node_of[i++]));
    watch.publish();
    return result;
}

// As above, without an index map.
template <class Graph, class ClassMap>
kawarabayashi_thorup_graph<Graph> kawarabayashi_thorup_decomposition(
    const Graph& g, ClassMap class_map,
    const henzinger_rao_wang_options& options = {})
{
    return graph::kawarabayashi_thorup_decomposition(
        g, class_map, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::kawarabayashi_thorup_decomposition;
using graph::kawarabayashi_thorup_graph;

} // namespace boost

#endif
