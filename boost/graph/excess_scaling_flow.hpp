// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// excess_scaling_flow: routes most of a supply that may be far above the
// degrees, or finds the sparse cut that holds it back. Its work is local.

#ifndef BOOST_GRAPH_EXCESS_SCALING_FLOW_HPP
#define BOOST_GRAPH_EXCESS_SCALING_FLOW_HPP

#include <boost/graph/detail/min_cut/local/unit_flow_call.hpp>
#include <boost/graph/unit_flow_options.hpp>

namespace boost {
namespace graph {

// Returns the supply that was absorbed and discarded, and a level cut if too
// much was stuck. Writes the flow, the labels of the last phase, and how much
// of each source's supply was absorbed. Needs and throws as unit_flow does.
template <class Graph, class CapacityMap, class Sources, class SupplyMap,
    class FlowMap = dummy_property_map, class LabelMap = dummy_property_map,
    class RoutedMap = dummy_property_map>
unit_flow_result<typename graph_traits<Graph>::vertex_descriptor>
excess_scaling_flow(const Graph& g, CapacityMap capacity,
    const Sources& sources, SupplyMap supply, FlowMap flow = {},
    LabelMap label = {}, RoutedMap routed = {},
    const excess_scaling_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (unit_flow_concept<Graph, CapacityMap, SupplyMap, FlowMap, LabelMap>));
    BOOST_CONCEPT_ASSERT((writable_map_concept<RoutedMap, vertex_of<Graph>>));
    return unit_flow_call<Graph, CapacityMap>(g, capacity, options)
        .scale(sources, supply, flow, label, routed, options.tolerance);
}

} // namespace graph

using graph::excess_scaling_flow;

} // namespace boost

#endif
