// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// unit_flow: spreads supply from a few vertices to sinks the size of the
// degrees, or finds the sparse cut that holds it back. Its work is local.

#ifndef BOOST_GRAPH_UNIT_FLOW_HPP
#define BOOST_GRAPH_UNIT_FLOW_HPP

#include <boost/graph/detail/min_cut/local/unit_flow_call.hpp>
#include <boost/graph/unit_flow_options.hpp>

namespace boost {
namespace graph {

// Returns the supply that was absorbed and left over, and a level cut if some
// is stuck. Writes the flow and the labels.
//
// Needs an undirected or symmetric Incidence Graph, a range of sources, and
// built-in integers as capacities and supplies. Throws negative_edge; bad_graph
// if the arcs it reads are not symmetric; std::invalid_argument for a negative
// supply or an option out of range; and std::overflow_error if the supply is
// too large or a value does not fit in its map.
template <class Graph, class CapacityMap, class Sources, class SupplyMap,
    class FlowMap = dummy_property_map, class LabelMap = dummy_property_map>
unit_flow_result<typename graph_traits<Graph>::vertex_descriptor> unit_flow(
    const Graph& g, CapacityMap capacity, const Sources& sources,
    SupplyMap supply, FlowMap flow = {}, LabelMap label = {},
    const unit_flow_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (unit_flow_concept<Graph, CapacityMap, SupplyMap, FlowMap, LabelMap>));
    return unit_flow_call<Graph, CapacityMap>(g, capacity, options)
        .route(sources, supply, flow, label, options.overfill);
}

} // namespace graph

using graph::unit_flow;

} // namespace boost

#endif
