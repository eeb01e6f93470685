// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What a maximum flow between one vertex and the sink leaves over, in the form
// that chain_finder reads: a vertex is in no minimum cut with the source if
// residual arcs lead from it to one that has room.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_RESIDUAL_VIEWS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_RESIDUAL_VIEWS_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/local_flow.hpp>
#include <boost/graph/detail/min_cut/flow/preflow/preflow.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Valid while a blocked flow is in place.
template <class Weight>
struct local_flow_view
{
    const compact_graph<Weight>& graph;
    const local_flow<Weight>& flow;

    bool is_sink(index_type v) const { return flow.is_sink(v); }

    bool has_room(index_type v) const
    {
        return Weight() < flow.weight_to_sinks(v);
    }

    auto arcs(index_type v) const { return graph.arcs(v); }
    const Weight& residual(const arc<Weight>& a) const { return a.weight; }

    // The heads of the residual arcs that arcs() leaves out.
    template <class Visit>
    void for_each_further_head(index_type v, Visit visit) const
    {
        flow.for_each_sender(v, visit);
    }
};

// A preflow runs from the sink, so it is read backwards, and excess is room.
template <class Weight>
struct preflow_view
{
    const preflow<Weight>& flow;

    bool is_sink(index_type v) const { return flow.is_source(v); }

    bool has_room(index_type v) const
    {
        return sum_type<Weight>() < flow.excess(v);
    }

    auto arcs(index_type v) const { return flow.arcs(v); }

    const Weight& residual(const residual_arc<Weight>& a) const
    {
        return flow.backward(a);
    }

    template <class Visit>
    void for_each_further_head(index_type, Visit) const
    {
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
