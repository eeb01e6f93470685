// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Steers a standing preflow so that its excess travels with the edge of the
// sources: the vertex with most excess is filled next. In a long and thin graph
// the long way round is then gone once, and not once for each vertex.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_EXCESS_CARRIER_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_EXCESS_CARRIER_HPP

#include <boost/graph/detail/min_cut/flow/preflow/preflow.hpp>
#include <boost/graph/detail/min_cut/flow/residual_network.hpp>
#include <boost/graph/detail/min_cut/runtime/queues.hpp>

#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class excess_carrier
{
public:
    using sum = sum_type<Weight>;

    excess_carrier(
        const compact_graph<Weight>& g, standing_preflow<Weight>& flow)
    : m_graph(g), m_flow(flow), m_queue(g.vertex_count())
    {
    }

    // Call when a source has added to the excess of v.
    void offer(index_type v)
    {
        const priority key(m_era, saturate<Weight>(m_flow.excess(v)));
        if (!m_queue.contains(v) || m_queue.key(v) < key)
            m_queue.raise(v, key);
    }

    // Requires a vertex that is no source.
    index_type next_vertex()
    {
        for (index_type v = m_queue.pop(); v != no_index; v = m_queue.pop())
        {
            if (m_flow.is_source(v))
                continue;
            // The key is too high if excess has left the vertex since.
            const priority key = m_queue.key(v);
            if (m_flow.excess(v) >= key.second)
                return v;
            m_queue.raise(v, {key.first, saturate<Weight>(m_flow.excess(v))});
        }
        while (m_flow.is_source(m_unreached))
            ++m_unreached;
        return m_unreached;
    }

    // Brings the excess of v up to the demand, unless the preflow's work
    // reaches the budget first. Calls advance(work) after each round.
    template <class Advance>
    flow_outcome fill(
        index_type v, const Weight& demand, work_type budget, Advance advance)
    {
        // As in local_flow, searches first pass over light arcs, and a round
        // that does not halve the lack doubles the reach of the next.
        bool take_all_arcs = false;
        work_type least_work = 0;

        const work_type start = m_flow.work();
        while (m_flow.excess(v) < demand)
        {
            const work_type before = m_flow.work();
            if (before >= budget)
                return flow_outcome::out_of_budget;
            const sum held = m_flow.excess(v);
            const Weight lack = demand - saturate<Weight>(held);
            const auto found = m_flow.search(v, lack,
                take_all_arcs ? Weight()
                              : fraction_of(lack, m_graph.arcs(v).size() + 1),
                least_work);
            if (found.is_closed && found.excess < lack)
            {
                m_blocking_weight = held + found.excess;
                advance(m_flow.work() - before);
                return flow_outcome::blocked;
            }
            m_flow.gather(demand);
            const sum gain = m_flow.excess(v) - held;
            const bool is_poor = gain + gain < lack;
            take_all_arcs |= found.is_whole && (is_poor || found.excess < lack);
            least_work = is_poor && found.excess >= lack
                ? 2 * m_flow.search_work()
                : 0;
            advance(m_flow.work() - before);
        }
        m_era += m_flow.work() - start >= long_flow;
        return flow_outcome::routed;
    }

    // After `blocked`: the weight of the cut into the preflow's ball.
    const sum& blocking_weight() const { return m_blocking_weight; }

private:
    // Vertices that the sources have touched since the last long flow go first,
    // and among them the one with most excess. Otherwise the two ends of a ring
    // could pull the same excess to and fro.
    using priority = std::pair<index_type, Weight>;

    // A flow is long if it scans this many arcs.
    static constexpr work_type long_flow = 32768;

    const compact_graph<Weight>& m_graph;
    standing_preflow<Weight>& m_flow;
    heap_queue<priority> m_queue;
    index_type m_era = 0;
    index_type m_unreached = 0;
    sum m_blocking_weight = sum();
};

}}}} // namespace boost::graph::detail::min_cut

#endif
