// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// vertex_connectivity and is_k_vertex_connected: how many vertices must go to
// disconnect an undirected or directed graph.

#ifndef BOOST_GRAPH_VERTEX_CONNECTIVITY_HPP
#define BOOST_GRAPH_VERTEX_CONNECTIVITY_HPP

#include <boost/graph/detail/min_cut/vertex_cut/exact_vertex_cut.hpp>
#include <boost/graph/detail/min_cut/vertex_cut/solve_vertex_cut.hpp>
#include <boost/graph/vertex_cut_options.hpp>

#include <cstddef>

namespace boost {
namespace graph {

// Returns the size of a smallest separator, or n - 1 for a complete graph.
// Needs a Vertex List and Incidence Graph. Throws bad_graph for fewer than two
// vertices, std::length_error for more than 2^32 - 2 vertices or arcs, and
// std::invalid_argument for a bad index map.
template <class Graph, class IndexMap>
std::size_t vertex_connectivity(
    const Graph& g, IndexMap index, const vertex_cut_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((linked_graph_concept<Graph, IndexMap>));
    vertex_cut_monitor watch(options);
    const wide_weight connectivity
        = unit_connectivity(copy_links(g, number_vertices(g, index), watch),
            best_separator<wide_weight>(), watch);
    watch.publish();
    return static_cast<std::size_t>(connectivity);
}

// As above, without an index map.
template <class Graph>
std::size_t vertex_connectivity(
    const Graph& g, const vertex_cut_options& options = {})
{
    return graph::vertex_connectivity(
        g, detail::min_cut::automatic_index(), options);
}

// Returns whether vertex_connectivity is at least k, and stops at the first
// smaller cut. Needs and throws as that function does.
template <class Graph, class IndexMap>
bool is_k_vertex_connected(const Graph& g, std::size_t k, IndexMap index,
    const vertex_cut_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((linked_graph_concept<Graph, IndexMap>));
    vertex_cut_monitor watch(options);
    const auto number = number_vertices(g, index);
    require_two_vertices(number.size());
    const bool connected = k == 0
        || (k < number.size()
            && unit_connectivity(copy_links(g, number, watch),
                   best_separator<wide_weight>(k), watch)
                >= k);
    watch.publish();
    return connected;
}

// As above, without an index map.
template <class Graph>
bool is_k_vertex_connected(
    const Graph& g, std::size_t k, const vertex_cut_options& options = {})
{
    return graph::is_k_vertex_connected(
        g, k, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::is_k_vertex_connected;
using graph::vertex_connectivity;

} // namespace boost

#endif
