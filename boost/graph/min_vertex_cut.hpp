// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// min_vertex_cut: a lightest set of vertices whose removal disconnects an
// undirected or directed graph.

#ifndef BOOST_GRAPH_MIN_VERTEX_CUT_HPP
#define BOOST_GRAPH_MIN_VERTEX_CUT_HPP

#include <boost/graph/detail/min_cut/vertex_cut/exact_vertex_cut.hpp>
#include <boost/graph/detail/min_cut/vertex_cut/solve_vertex_cut.hpp>
#include <boost/graph/vertex_cut_options.hpp>

#include <boost/optional/optional.hpp>

namespace boost {
namespace graph {

// Returns the weight of a lightest separator and writes each vertex's side, or
// for a complete graph returns none and writes nothing.
//
// Needs a Vertex List and Incidence Graph, and a weight for each vertex. Throws
// bad_graph for fewer than two vertices, negative_edge for a negative weight,
// std::invalid_argument for a NaN weight or a bad index map,
// std::overflow_error if the answer does not fit in the weight type, and
// std::length_error for too large a graph.
template <class Graph, class WeightMap, class SideMap, class IndexMap>
optional<typename property_traits<WeightMap>::value_type> min_vertex_cut(
    const Graph& g, WeightMap weight, SideMap side, IndexMap index,
    const vertex_cut_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (vertex_cut_concept<Graph, WeightMap, SideMap, IndexMap>));
    vertex_cut_monitor watch(options);
    return solve_vertex_cut(g, weight, side, number_vertices(g, index), watch,
        exact_vertex_engine{watch});
}

// As above, without an index map.
template <class Graph, class WeightMap, class SideMap = dummy_property_map>
optional<typename property_traits<WeightMap>::value_type> min_vertex_cut(
    const Graph& g, WeightMap weight, SideMap side = {},
    const vertex_cut_options& options = {})
{
    return graph::min_vertex_cut(
        g, weight, side, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::min_vertex_cut;

} // namespace boost

#endif
