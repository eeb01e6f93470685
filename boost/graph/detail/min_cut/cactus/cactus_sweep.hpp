// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The sweep of edge_cut/flow_sweep.hpp in a form that keeps every minimum cut.
// A vertex that cannot join the sink for free asks for more flow than the
// connectivity. Either it gets it, or the flow shows all the minimum cuts
// between the vertex and the sink.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CACTUS_SWEEP_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CACTUS_SWEEP_HPP

#include <boost/graph/detail/min_cut/cactus/cactus_set.hpp>
#include <boost/graph/detail/min_cut/cactus/cut_chain.hpp>
#include <boost/graph/detail/min_cut/cactus/preflow_joins.hpp>
#include <boost/graph/detail/min_cut/cactus/residual_views.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/runtime/scattered_order.hpp>

#include <algorithm>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Any greater weight would do. For integers this is the least.
template <class Weight>
Weight just_above(const Weight& w)
{
    return w + 1;
}

template <class W>
general_weight<W> just_above(const general_weight<W>& w)
{
    return w + general_weight<W>(W(1));
}

template <class Weight>
class strict_sweep
{
public:
    strict_sweep(compact_graph<Weight>& g, const Weight& connectivity,
        index_type root, cactus_monitor& watch)
    : m_graph(g), m_root(root), m_demand(just_above(connectivity)),
      m_surplus(m_demand - connectivity), m_flow(g), m_finder(g, {g, m_flow}),
      m_sink(g, m_flow, connectivity, root, watch), m_watch(watch),
      m_credit(g.arc_count() / first_credit_divisor + least_credit)
    {
        m_flow.guide_by(m_halo);
    }

    // Returns whether the sink is complete before flows have scanned `budget`
    // more arcs than its growth has paid for.
    bool run(work_type budget)
    {
        for (work_type spent = 0; !m_sink.is_complete();)
        {
            if (spent >= budget)
                return false;
            const work_type volume = m_sink.volume();
            m_halo.renew(m_graph, m_sink.members(), volume, m_total_work);
            const index_type near = m_credit >= m_least_useful_credit
                ? m_sink.neighbour()
                : no_index;
            if (near != no_index)
            {
                const work_type allowed = (std::min)(m_credit, budget - spent);
                if (!settle(near, allowed))
                    m_least_useful_credit = 2 * allowed;
                m_credit -= (std::min)(m_credit, m_work);
                m_credit += work_per_joined_arc * (m_sink.volume() - volume);
            }
            else
            {
                settle(far_vertex(), budget - spent);
                m_credit += m_work / far_work_per_credit;
            }
            spent += m_work;
            m_total_work += m_work;
            budget += work_per_joined_arc * (m_sink.volume() - volume);
            m_watch.statistics.flow_arcs_scanned += m_work;
            m_watch.advance(
                m_work, "cactus", m_sink.size(), m_graph.vertex_count());
        }
        return true;
    }

    // Grows the sink with a kept preflow, which may spend so many scans of the
    // graph at the start and again as the sink grows. Returns whether it is
    // then complete.
    bool carry(work_type scans)
    {
        if (!is_saturated(m_demand))
            strict_carry<Weight>(
                m_graph, m_sink, m_demand - m_surplus, m_demand, m_watch)
                .run(scans * m_graph.arc_count(), scans);
        return m_sink.is_complete();
    }

    const strict_sink<Weight>& sink() const { return m_sink; }

    // Ends the sweep.
    sweep_log finish() { return m_sink.release_log(); }

private:
    // As in flow_sweep, neighbours of the sink are tried on credit. Scattered
    // vertices also halve a deep nest of cuts, which neighbours would only
    // pare.
    static constexpr work_type work_per_joined_arc = 8;
    static constexpr work_type far_work_per_credit = 4;
    static constexpr work_type first_credit_divisor = 8;
    static constexpr work_type least_credit = 256;

    index_type far_vertex()
    {
        if (m_scattered.empty())
            m_scattered = scattered_order(m_graph.vertex_count(),
                [&](index_type v)
                { return m_flow.is_sink(v) ? 0 : m_graph.arcs(v).size(); });
        while (m_flow.is_sink(m_scattered[m_next_far]))
            ++m_next_far;
        return m_scattered[m_next_far];
    }

    // Moves v into the sink, unless that takes more than the budget.
    bool settle(index_type v, work_type budget)
    {
        if (m_sink.is_single_cut(v))
            m_finder.note_single(v);

        bool at_minimum = false;
        bool traced = true;
        const flow_outcome outcome = m_flow.route(
            v, m_demand, budget,
            [&]
            {
                at_minimum = m_flow.shortfall() == m_surplus;
                if (at_minimum && m_sink.size() == 1
                    && m_sink.is_single_cut(m_root))
                    m_finder.trace_to_lone_root(m_flow.source_side());
                else if (at_minimum)
                    traced = m_finder.trace(m_flow.source_side(), budget);
            },
            m_surplus);
        m_work = m_flow.work() + (at_minimum ? m_finder.work() : 0);
        if (outcome == flow_outcome::out_of_budget || !traced)
            return false;

        if (at_minimum && m_finder.chain().vertices().size() > 1)
            m_work += m_sink.absorb(v, m_finder.chain());
        else
            m_sink.absorb(v);
        return true;
    }

    compact_graph<Weight>& m_graph;
    index_type m_root;
    Weight m_demand;
    Weight m_surplus;
    local_flow<Weight> m_flow;
    chain_finder<Weight, local_flow_view<Weight>> m_finder;
    strict_sink<Weight> m_sink;
    cactus_monitor& m_watch;

    sink_halo m_halo;
    work_type m_total_work = 0;
    work_type m_work = 0; // of the last settle()
    buffer<index_type> m_scattered;
    index_type m_next_far = 0;
    work_type m_credit;
    work_type m_least_useful_credit = 1;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
