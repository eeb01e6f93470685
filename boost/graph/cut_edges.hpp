// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// cut_edges: the edges that cross the cut a parity map describes.

#ifndef BOOST_GRAPH_CUT_EDGES_HPP
#define BOOST_GRAPH_CUT_EDGES_HPP

#include <boost/graph/detail/min_cut/adapt/property_maps.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>

namespace boost {
namespace graph {

// Writes each edge from a vertex of parity true to one of parity false, once,
// and returns `out` past the last. Needs a Vertex List and Incidence Graph.
// Throws nothing of its own.
template <class Graph, class ParityMap, class EdgeOutputIterator>
EdgeOutputIterator cut_edges(
    const Graph& g, ParityMap parity, EdgeOutputIterator out)
{
    using vertex = typename graph_traits<Graph>::vertex_descriptor;
    using edge = typename graph_traits<Graph>::edge_descriptor;
    BOOST_CONCEPT_ASSERT((VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT(
        (detail::min_cut::readable_map_concept<ParityMap, vertex>));
    BOOST_CONCEPT_ASSERT((OutputIterator<EdgeOutputIterator, edge>));

    for (const vertex& v : make_iterator_range(vertices(g)))
        if (static_cast<bool>(get(parity, v)))
            for (const edge& e : make_iterator_range(out_edges(v, g)))
                if (!static_cast<bool>(get(parity, target(e, g))))
                    *out++ = e;
    return out;
}

} // namespace graph

using graph::cut_edges;

} // namespace boost

#endif
