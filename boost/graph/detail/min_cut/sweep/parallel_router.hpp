// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Routes a batch of flows on several threads, with the tally that one thread
// would reach. A flow works in the graph's own weights, so each further thread
// has a copy of the graph.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_PARALLEL_ROUTER_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_PARALLEL_ROUTER_HPP

#include <boost/graph/detail/min_cut/runtime/task_stack.hpp>
#include <boost/graph/detail/min_cut/sweep/flow_sweep.hpp>

#include <algorithm>
#include <atomic>
#include <memory>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class parallel_router
{
public:
    parallel_router(const compact_graph<Weight>& g,
        const compact_graph<Weight>& reverse, unsigned threads)
    : m_graph(g), m_reverse(reverse), m_threads(threads)
    {
    }

    batch_tally operator()(
        local_flow<Weight>& flow, const flow_batch<Weight>& batch)
    {
        // Until the flows have cost as much as a copy, they may be too few to
        // pay for one.
        if (m_threads == 1 || m_serial_work < m_graph.arc_count() / 4)
        {
            const batch_tally tally = serial_router()(flow, batch);
            m_serial_work += tally.work;
            return tally;
        }
        const auto results = route_at_once(flow, batch);
        batch_tally tally;
        for (const flow_result& result : results)
            if (!tally.add(result.outcome, result.work, batch.budget))
                break;
        return tally;
    }

private:
    struct flow_result
    {
        flow_outcome outcome;
        work_type work;
    };

    // The caller's flow and graph again.
    struct replica
    {
        explicit replica(const compact_graph<Weight>& g) : graph(g), flow(graph)
        {
        }

        void add_sinks(
            slice<const index_type> all, const compact_graph<Weight>& reverse)
        {
            for (index_type i = sinks; i < all.size(); ++i)
                flow.make_sink(all[i]);
            for (; sinks < all.size(); ++sinks)
            {
                reverse.prefetch_rows(all.begin() + sinks, all.end());
                for (const auto& a : reverse.arcs(all[sinks]))
                    flow.attach(a.head, a.weight);
            }
        }

        compact_graph<Weight> graph;
        local_flow<Weight> flow;
        index_type sinks = 0;
    };

    // Shares are taken in order, and one is left unfinished only where the
    // tally is sure to have ended. So every result that it reads is there.
    std::vector<flow_result> route_at_once(
        local_flow<Weight>& own, const flow_batch<Weight>& batch)
    {
        const index_type count = batch.sources.size();
        const unsigned threads = usable_threads(m_threads, count);
        while (m_replicas.size() + 1 < threads)
            m_replicas.push_back(std::make_unique<replica>(m_graph));

        const index_type share
            = count / (tuning::shares_per_thread * threads) + 1;
        std::vector<flow_result> results(count);
        std::atomic<index_type> next{0};
        std::atomic<work_type> spent{0};
        std::atomic<bool> ended{false};
        for_each_thread(threads,
            [&](unsigned thread)
            {
                local_flow<Weight>& flow
                    = thread == 0 ? own : catch_up(thread - 1, batch);
                while (!ended)
                {
                    const index_type first = next.fetch_add(share);
                    const index_type last = (std::min)(first + share, count);
                    batch_tally tally;
                    bool goes_on = true;
                    for (index_type i = first; i < last && goes_on; ++i)
                    {
                        const auto outcome = route_in_batch(flow, batch, i);
                        results[i] = {outcome, flow.work()};
                        goes_on = tally.add(outcome, flow.work(), batch.budget);
                    }
                    if ((spent += tally.work) >= batch.budget || !goes_on
                        || last == count)
                        ended = true;
                }
            });
        return results;
    }

    local_flow<Weight>& catch_up(unsigned i, const flow_batch<Weight>& batch)
    {
        replica& copy = *m_replicas[i];
        copy.add_sinks(
            batch.sinks, &m_reverse == &m_graph ? copy.graph : m_reverse);
        copy.flow.guide_by(batch.halo);
        return copy.flow;
    }

    const compact_graph<Weight>& m_graph;
    const compact_graph<Weight>& m_reverse;
    unsigned m_threads;
    work_type m_serial_work = 0;
    std::vector<std::unique_ptr<replica>> m_replicas;
};

struct several_threads
{
    unsigned threads; // zero for one on each processor

    template <class Weight>
    parallel_router<Weight> router(const compact_graph<Weight>& g,
        const compact_graph<Weight>& reverse) const
    {
        return {g, reverse, usable_threads(threads, g.vertex_count())};
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
