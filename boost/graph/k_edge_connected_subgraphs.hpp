// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// k_edge_connected_subgraphs: the maximal vertex sets of an undirected graph
// that induce a subgraph with no cut lighter than k.

#ifndef BOOST_GRAPH_K_EDGE_CONNECTED_SUBGRAPHS_HPP
#define BOOST_GRAPH_K_EDGE_CONNECTED_SUBGRAPHS_HPP

#include <boost/graph/detail/min_cut/splitting/solve_split.hpp>
#include <boost/graph/splitting_options.hpp>

#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <type_traits>

namespace boost {
namespace graph {

// Numbers the sets from 0 in the order of their first vertices, and returns how
// many there are, single vertices included. Needs and throws as
// well_connected_clusters does, with k as the threshold.
template <class Graph, class WeightMap, class SubgraphMap, class IndexMap>
std::size_t k_edge_connected_subgraphs(const Graph& g, WeightMap weight,
    const typename property_traits<WeightMap>::value_type& k,
    SubgraphMap subgraph, IndexMap index, const splitting_options& options)
{
    using namespace detail::min_cut;
    using one_cluster = static_property_map<int, vertex_of<Graph>>;
    BOOST_CONCEPT_ASSERT((splitting_concept<Graph, WeightMap, one_cluster,
        SubgraphMap, IndexMap>));
    return solve_split(
        g, weight, one_cluster(0), [&](std::size_t) { return k; },
        comparison::at_least, subgraph, index, options, std::true_type());
}

// As above, without an index map.
template <class Graph, class WeightMap, class SubgraphMap>
std::size_t k_edge_connected_subgraphs(const Graph& g, WeightMap weight,
    const typename property_traits<WeightMap>::value_type& k,
    SubgraphMap subgraph, const splitting_options& options)
{
    return graph::k_edge_connected_subgraphs(
        g, weight, k, subgraph, detail::min_cut::automatic_index(), options);
}

// As the first, without options, and so with no need to link threads.
template <class Graph, class WeightMap, class SubgraphMap, class IndexMap>
std::size_t k_edge_connected_subgraphs(const Graph& g, WeightMap weight,
    const typename property_traits<WeightMap>::value_type& k,
    SubgraphMap subgraph, IndexMap index)
{
    using namespace detail::min_cut;
    using one_cluster = static_property_map<int, vertex_of<Graph>>;
    BOOST_CONCEPT_ASSERT((splitting_concept<Graph, WeightMap, one_cluster,
        SubgraphMap, IndexMap>));
    return solve_split(
        g, weight, one_cluster(0), [&](std::size_t) { return k; },
        comparison::at_least, subgraph, index, {}, std::false_type());
}

// As above, without an index map.
template <class Graph, class WeightMap, class SubgraphMap>
std::size_t k_edge_connected_subgraphs(const Graph& g, WeightMap weight,
    const typename property_traits<WeightMap>::value_type& k,
    SubgraphMap subgraph)
{
    return graph::k_edge_connected_subgraphs(
        g, weight, k, subgraph, detail::min_cut::automatic_index());
}

} // namespace graph

using graph::k_edge_connected_subgraphs;

} // namespace boost

#endif
