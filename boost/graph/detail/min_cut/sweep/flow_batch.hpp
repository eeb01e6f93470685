// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Flows from several sources to one unchanging set of sinks. Each depends only
// on its source, so they may run in any order, or at once.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_FLOW_BATCH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_FLOW_BATCH_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/local_flow.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
struct flow_batch
{
    slice<const index_type> sources;
    slice<const index_type> sinks; // in the order in which they joined
    const sink_halo& halo;
    Weight demand;
    work_type budget; // for each flow, and for all of them
};

// Counts the flows of a batch in order, up to the first that falls short or
// spends the last of the budget.
struct batch_tally
{
    index_type routed = 0;
    work_type work = 0;

    // Returns whether the next flow counts too.
    bool add(flow_outcome outcome, work_type flow_work, work_type budget)
    {
        work += flow_work;
        routed += outcome == flow_outcome::routed;
        return outcome == flow_outcome::routed && work < budget;
    }
};

// Routes the i-th source, and fetches what later ones will read first.
template <class Weight>
flow_outcome route_in_batch(
    local_flow<Weight>& flow, const flow_batch<Weight>& batch, index_type i)
{
    flow.expect({batch.sources.begin() + i, batch.sources.end()});
    return flow.route(batch.sources[i], batch.demand, batch.budget);
}

struct serial_router
{
    template <class Weight>
    batch_tally operator()(
        local_flow<Weight>& flow, const flow_batch<Weight>& batch) const
    {
        batch_tally tally;
        for (index_type i = 0; i < batch.sources.size(); ++i)
        {
            const flow_outcome outcome = route_in_batch(flow, batch, i);
            if (!tally.add(outcome, flow.work(), batch.budget))
                break;
        }
        return tally;
    }
};

// Where the schedule gets a router for each sweep.
struct one_thread
{
    template <class Weight>
    serial_router router(const compact_graph<Weight>& /*g*/,
        const compact_graph<Weight>& /*reverse*/) const
    {
        return {};
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
