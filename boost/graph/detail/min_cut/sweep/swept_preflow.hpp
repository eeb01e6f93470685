// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A preflow whose sources are the swept set, steered so that its excess travels
// with the edge of the set: the vertex with most excess is filled next. In a
// long and thin graph the long way round is then gone once, and not for each
// vertex.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_SWEPT_PREFLOW_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_SWEPT_PREFLOW_HPP

#include <boost/graph/detail/min_cut/flow/preflow/preflow.hpp>
#include <boost/graph/detail/min_cut/flow/residual_network.hpp>
#include <boost/graph/detail/min_cut/runtime/queues.hpp>

#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class swept_preflow : public preflow<Weight>
{
public:
    using sum = sum_type<Weight>;

    // The arguments are those of preflow.
    swept_preflow(
        const compact_graph<Weight>& g, bool directed, const Weight& bound)
    : preflow<Weight>(g, directed, bound), m_graph(g), m_queue(g.vertex_count())
    {
    }

    // Call when a source has added to the excess of v.
    void offer(index_type v)
    {
        const priority key(m_era, saturate<Weight>(this->excess(v)));
        if (!m_queue.contains(v) || m_queue.key(v) < key)
            m_queue.raise(v, key);
    }

    // Requires a vertex that is no source.
    index_type next_vertex()
    {
        for (index_type v = m_queue.pop(); v != no_index; v = m_queue.pop())
        {
            if (this->is_source(v))
                continue;
            // The key is too high if excess has left the vertex since.
            const priority key = m_queue.key(v);
            if (this->excess(v) >= key.second)
                return v;
            m_queue.raise(v, {key.first, saturate<Weight>(this->excess(v))});
        }
        while (this->is_source(m_unreached))
            ++m_unreached;
        return m_unreached;
    }

    // Brings the excess of v up to the demand, unless the preflow's work
    // reaches the budget first. Calls advance(work) after each round.
    template <class Advance>
    flow_outcome fill(
        index_type v, const Weight& demand, work_type budget, Advance advance)
    {
        // As in Dinitz's phases, searches first pass over light arcs, and a
        // round that does not halve the lack doubles the reach of the next.
        bool take_all_arcs = false;
        work_type least_work = 0;

        const work_type start = this->work();
        while (this->excess(v) < demand)
        {
            const work_type before = this->work();
            if (before >= budget)
                return flow_outcome::out_of_budget;
            const sum held = this->excess(v);
            const Weight lack = demand - saturate<Weight>(held);
            const auto found = this->search(v, lack,
                take_all_arcs ? Weight()
                              : fraction_of(lack, m_graph.arcs(v).size() + 1),
                least_work);
            if (found.is_closed && found.excess < lack)
            {
                m_blocking_weight = held + found.excess;
                advance(this->work() - before);
                return flow_outcome::blocked;
            }
            this->gather(demand);
            const sum gain = this->excess(v) - held;
            const bool is_poor = gain + gain < lack;
            take_all_arcs |= found.is_whole && (is_poor || found.excess < lack);
            least_work
                = is_poor && found.excess >= lack ? 2 * this->search_work() : 0;
            advance(this->work() - before);
        }
        m_era += this->work() - start >= tuning::long_flow;
        return flow_outcome::routed;
    }

    // After `blocked`: the weight of the cut into the preflow's ball.
    const sum& blocking_weight() const { return m_blocking_weight; }

private:
    // Vertices that the sources have touched since the last long flow go first,
    // and among them the one with most excess. Otherwise the two ends of a ring
    // could pull the same excess to and fro.
    using priority = std::pair<index_type, Weight>;

    const compact_graph<Weight>& m_graph;
    heap_queue<priority> m_queue;
    index_type m_era = 0;
    index_type m_unreached = 0;
    sum m_blocking_weight = sum();
};

}}}} // namespace boost::graph::detail::min_cut

#endif
