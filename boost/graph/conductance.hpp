// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// conductance: the cut, volume and conductance of a set of vertices.
// graph_volume: the sum of all weighted degrees.

#ifndef BOOST_GRAPH_CONDUCTANCE_HPP
#define BOOST_GRAPH_CONDUCTANCE_HPP

#include <boost/graph/detail/min_cut/local/query.hpp>
#include <boost/graph/local_options.hpp>

#include <initializer_list>

namespace boost {
namespace graph {

// Returns the cut, volume and conductance of `set`: a vertex, a range or a
// braced list. Needs and throws what local_options.hpp says, except that the
// set may hold any share of the volume short of all.
template <class Graph, class WeightMap,
    class Vertices
    = std::initializer_list<typename graph_traits<Graph>::vertex_descriptor>>
local_cut<local_volume_t<WeightMap>> conductance(const Graph& g,
    WeightMap weight, const Vertices& set, const local_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((local_graph_concept<Graph, WeightMap>));
    local_query<Graph, WeightMap> query(g, weight, options);
    return query.finish(query.read_set(set));
}

// Returns the sum of all weighted degrees, for local_options::total_volume.
// Needs a Vertex List and Incidence Graph, and reads all of it. Throws
// negative_edge, and std::invalid_argument for a weight that is not finite.
template <class Graph, class WeightMap>
long double graph_volume(const Graph& g, WeightMap weight)
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((local_graph_concept<Graph, WeightMap>));
    return *whole_volume(g, weight);
}

} // namespace graph

using graph::conductance;
using graph::graph_volume;

} // namespace boost

#endif
