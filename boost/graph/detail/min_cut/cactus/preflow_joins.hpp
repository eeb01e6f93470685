// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Grows the sink of a strict sweep with one preflow that is never undone, as
// edge_cut/carrying_sweep.hpp does. The preflow's sources mirror the sink.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_PREFLOW_JOINS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_PREFLOW_JOINS_HPP

#include <boost/graph/detail/min_cut/cactus/cactus_set.hpp>
#include <boost/graph/detail/min_cut/cactus/cut_chain.hpp>
#include <boost/graph/detail/min_cut/cactus/residual_views.hpp>
#include <boost/graph/detail/min_cut/sweep/excess_carrier.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class strict_carry
{
public:
    // The bound is above the connectivity and below the cap of Weight.
    strict_carry(const compact_graph<Weight>& g, strict_sink<Weight>& sink,
        const Weight& connectivity, const Weight& bound, cactus_monitor& watch)
    : m_graph(g), m_sink(sink), m_connectivity(connectivity),
      m_flow(g, false, bound), m_carrier(g, m_flow), m_finder(g, {m_flow}),
      m_watch(watch), m_mirrored(sink.size())
    {
        for (index_type v : sink.members())
            m_flow.make_source(v);
        for (index_type v = 0; v < g.vertex_count(); ++v)
            if (!m_flow.is_source(v) && Weight() < sink.weight_from(v))
            {
                m_flow.supply(v, sink.weight_from(v));
                m_carrier.offer(v);
            }
    }

    // Stops when the sink is complete, or after scanning `budget` arcs, and
    // `per_joined_arc` more for each arc of a new member.
    void run(work_type budget, work_type per_joined_arc)
    {
        while (!m_sink.is_complete() && work() < budget)
        {
            const work_type volume = m_sink.volume();
            if (!settle(m_carrier.next_vertex(), budget - work()))
                return;
            mirror_new_members();
            budget += per_joined_arc * (m_sink.volume() - volume);
        }
    }

private:
    // Excess that a search had to scan this many arcs for is fetched, or the
    // next search would go as far.
    static constexpr work_type long_search = 256;

    work_type work() const { return m_flow.work() + m_chain_work; }

    void advance(work_type work)
    {
        m_watch.statistics.flow_arcs_scanned += work;
        m_watch.advance(work, "cactus", m_sink.size(), m_graph.vertex_count());
    }

    flow_outcome fill(index_type v, const Weight& demand, work_type budget)
    {
        return m_carrier.fill(v, demand, m_flow.work() + budget,
            [&](work_type work) { advance(work); });
    }

    // Moves v into the sink, unless that takes more than the budget.
    bool settle(index_type v, work_type budget)
    {
        if (fill(v, m_connectivity, budget) != flow_outcome::routed)
            return false;
        if (m_flow.excess(v) > m_connectivity)
        {
            m_sink.absorb(v);
            return true;
        }

        m_flow.withdraw_excess(v);
        if (m_sink.is_single_cut(v))
            m_finder.note_single(v);
        const bool traced = m_finder.trace_from(v, budget);
        work_type work = m_finder.work();
        if (traced && m_finder.chain().vertices().size() > 1)
        {
            work += m_sink.absorb(v, m_finder.chain());
            mirror_parts();
        }
        else if (traced)
            m_sink.absorb(v);
        m_chain_work += work;
        advance(work);
        if (traced)
            fetch_far_excess();
        return traced;
    }

    void fetch_far_excess()
    {
        const auto longest = m_finder.longest_escape();
        if (longest.work < long_search)
            return;
        const work_type before = m_flow.work();
        m_flow.search(longest.start, m_connectivity, Weight(), 0);
        m_flow.gather(m_connectivity);
        advance(m_flow.work() - before);
    }

    void mirror_parts()
    {
        for (index_type v : m_finder.chain().vertices())
            m_flow.sever(
                v, [&](index_type head) { return !m_sink.share_part(v, head); },
                [&](index_type end) { m_carrier.offer(end); });
    }

    void mirror_new_members()
    {
        const auto members = m_sink.members();
        for (index_type i = m_mirrored; i < members.size(); ++i)
            m_flow.make_source(members[i]);
        for (; m_mirrored < members.size(); ++m_mirrored)
            m_flow.saturate_arcs_of(members[m_mirrored],
                [&](index_type v, const Weight&) { m_carrier.offer(v); });
    }

    const compact_graph<Weight>& m_graph;
    strict_sink<Weight>& m_sink;
    Weight m_connectivity;
    standing_preflow<Weight> m_flow;
    excess_carrier<Weight> m_carrier;
    chain_finder<Weight, preflow_view<Weight>> m_finder;
    cactus_monitor& m_watch;
    index_type m_mirrored;
    work_type m_chain_work = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
