// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// flow_improve: Andersen and Lang's improvement of a set of seeds, which may
// reach the whole graph.

#ifndef BOOST_GRAPH_FLOW_IMPROVE_HPP
#define BOOST_GRAPH_FLOW_IMPROVE_HPP

#include <boost/graph/detail/min_cut/local/improve.hpp>
#include <boost/graph/local_options.hpp>

#include <initializer_list>

namespace boost {
namespace graph {

// Writes the improved set to `out`, and returns its cut, volume and
// conductance. Needs and throws what local_options.hpp says. Throws
// std::invalid_argument also if sigma or delta is set, or if total_volume is
// missing for a graph that cannot list its vertices.
template <class Graph, class WeightMap, class OutputIterator,
    class Seeds
    = std::initializer_list<typename graph_traits<Graph>::vertex_descriptor>>
local_cut<local_volume_t<WeightMap>> flow_improve(const Graph& g,
    WeightMap weight, const Seeds& seeds, OutputIterator out,
    const local_improve_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((local_graph_concept<Graph, WeightMap>));
    return improve_seeds(
        g, weight, seeds, out, nullptr, options, improvement_kind::global);
}

// As above, and also gives the flow that proves the result.
template <class Graph, class WeightMap, class OutputIterator,
    class Seeds
    = std::initializer_list<typename graph_traits<Graph>::vertex_descriptor>>
local_cut<local_volume_t<WeightMap>> flow_improve(const Graph& g,
    WeightMap weight, const Seeds& seeds, OutputIterator out,
    local_flow_certificate<typename graph_traits<Graph>::vertex_descriptor>&
        certificate,
    const local_improve_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((local_graph_concept<Graph, WeightMap>));
    return improve_seeds(
        g, weight, seeds, out, &certificate, options, improvement_kind::global);
}

} // namespace graph

using graph::flow_improve;

} // namespace boost

#endif
