// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What the edge-cut functions require of their arguments. The common mistakes
// get one line each, since Boost's concept checks would add hundreds.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_CONCEPTS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_CONCEPTS_HPP

#include <boost/graph/detail/min_cut/adapt/copy_graph.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/property_map/property_map.hpp>

#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Graph, class = void>
struct has_vertices : std::false_type
{
};

template <class Graph>
struct has_vertices<Graph,
    void_t<decltype(vertices(std::declval<const Graph&>()))>> : std::true_type
{
};

// False only together with a failed assertion, after which nothing more should
// be compiled.
template <class Graph, class WeightMap, class OutputMap,
    bool is_graph = has_vertices<Graph>::value>
struct arguments_fit : std::false_type
{
    static_assert(
        is_graph, "VertexListGraphConcept: the first argument must be a graph");
};

template <class Graph, class WeightMap, class OutputMap>
struct arguments_fit<Graph, WeightMap, OutputMap, true>
: std::integral_constant<bool,
      can_get<WeightMap, edge_of<Graph>>::value
          && can_put<OutputMap, vertex_of<Graph>>::value>
{
    static_assert(can_get<WeightMap, edge_of<Graph>>::value,
        "ReadablePropertyMapConcept: the weights must be a property map from "
        "edges, such as get(edge_weight, g)");
    static_assert(can_put<OutputMap, vertex_of<Graph>>::value,
        "WritablePropertyMapConcept: the output must be a property map from "
        "vertices, such as a vector's data()");
};

template <class Graph, class IndexMap>
struct index_map_concept : readable_map_concept<IndexMap, vertex_of<Graph>>
{
};

template <class Graph>
struct index_map_concept<Graph, automatic_index>
{
};

template <class Graph, class WeightMap, class ParityMap, class IndexMap,
    bool = arguments_fit<Graph, WeightMap, ParityMap>::value>
struct edge_cut_concept
{
    BOOST_CONCEPT_ASSERT((VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT(
        (ReadablePropertyMapConcept<WeightMap, edge_of<Graph>>));
    BOOST_CONCEPT_ASSERT(
        (WritablePropertyMapConcept<ParityMap, vertex_of<Graph>>));
    BOOST_CONCEPT_ASSERT((index_map_concept<Graph, IndexMap>));
};

template <class Graph, class WeightMap, class ParityMap, class IndexMap>
struct edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap, false>
{
};

template <class Graph, class IndexMap>
struct linked_graph_concept
{
    BOOST_CONCEPT_ASSERT((VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((index_map_concept<Graph, IndexMap>));
};

template <class Graph, class WeightMap, class SideMap, class IndexMap>
struct vertex_cut_concept : linked_graph_concept<Graph, IndexMap>
{
    BOOST_CONCEPT_ASSERT((readable_map_concept<WeightMap, vertex_of<Graph>>));
    BOOST_CONCEPT_ASSERT((writable_map_concept<SideMap, vertex_of<Graph>>));
};

template <class Graph, class OutputMap, class IndexMap>
struct unweighted_cut_concept : linked_graph_concept<Graph, IndexMap>
{
    BOOST_CONCEPT_ASSERT((writable_map_concept<OutputMap, vertex_of<Graph>>));
};

}}}} // namespace boost::graph::detail::min_cut

#endif
