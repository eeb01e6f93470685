// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Grows the set of the cactus sweep with one preflow, as preflow_sweep does for
// one cut. The preflow's sources mirror the set, and it is severed where the
// graph is. A vertex is filled to the connectivity. If it then holds more, no
// minimum cut parts it from the set; if not, those that do are the sets round
// it that hold no other excess and that no residual arc enters.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_PREFLOW_JOINS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_PREFLOW_JOINS_HPP

#include <boost/graph/detail/min_cut/cactus/cactus_set.hpp>
#include <boost/graph/detail/min_cut/sweep/preflow_sweep.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class preflow_joins
{
public:
    // The bound is above the connectivity and below the cap of Weight.
    preflow_joins(const compact_graph<Weight>& g, cactus_set<Weight>& set,
        const Weight& connectivity, const Weight& bound, cactus_monitor& watch)
    : m_graph(g), m_set(set), m_connectivity(connectivity),
      m_flow(g, false, bound), m_finder(g, m_flow), m_watch(watch),
      m_mirrored(set.size())
    {
        for (index_type v : set.members())
            m_flow.make_source(v);
        for (index_type v = 0; v < g.vertex_count(); ++v)
            if (!m_flow.is_source(v) && Weight() < set.weight_from(v))
            {
                m_flow.supply(v, set.weight_from(v));
                m_flow.offer(v);
            }
    }

    // Stops when the set is complete, or after scanning `budget` arcs, and
    // `per_joined_arc` more for each arc of a new member.
    void run(work_type budget, work_type per_joined_arc)
    {
        while (!m_set.is_complete() && work() < budget)
        {
            const work_type volume = m_set.volume();
            if (!settle(m_flow.next_vertex(), budget - work()))
                return;
            mirror_new_members();
            budget += per_joined_arc * (m_set.volume() - volume);
        }
    }

private:
    // For chain_finder. A preflow runs from the set, so it is read backwards,
    // and excess is room.
    struct reversed_preflow : swept_preflow<Weight>
    {
        using swept_preflow<Weight>::swept_preflow;
        bool is_sink(index_type v) const { return this->is_source(v); }
        bool has_room(index_type v) const
        {
            return sum_type<Weight>() < this->excess(v);
        }
        const Weight& residual(const residual_arc<Weight>& a) const
        {
            return this->backward(a);
        }
        template <class Visit>
        void for_each_sender(index_type, Visit) const
        {
        }
    };

    work_type work() const { return m_flow.work() + m_chain_work; }

    void advance(work_type work)
    {
        m_watch.statistics.flow_arcs_scanned += work;
        m_watch.advance(work, "cactus", m_set.size(), m_graph.vertex_count());
    }

    flow_outcome fill(index_type v, const Weight& demand, work_type budget)
    {
        return m_flow.fill(v, demand, m_flow.work() + budget,
            [&](work_type work) { advance(work); });
    }

    // Moves v into the set, unless that takes more than the budget.
    bool settle(index_type v, work_type budget)
    {
        if (fill(v, m_connectivity, budget) != flow_outcome::routed)
            return false;
        if (m_flow.excess(v) > m_connectivity)
        {
            m_set.absorb(v);
            return true;
        }

        m_flow.withdraw_excess(v);
        if (m_set.is_single_cut(v))
            m_finder.note_single(v);
        const bool traced = m_finder.trace_from(v, budget);
        work_type work = m_finder.work();
        if (traced && m_finder.chain().vertices().size() > 1)
        {
            work += m_set.absorb(v, m_finder.chain());
            mirror_parts();
        }
        else if (traced)
            m_set.absorb(v);
        m_chain_work += work;
        advance(work);
        if (traced)
            fetch_far_excess();
        return traced;
    }

    void fetch_far_excess()
    {
        const auto longest = m_finder.longest_escape();
        if (longest.work < tuning::long_search)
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
                v, [&](index_type head) { return !m_set.share_part(v, head); },
                [&](index_type end) { m_flow.offer(end); });
    }

    void mirror_new_members()
    {
        const auto members = m_set.members();
        for (index_type i = m_mirrored; i < members.size(); ++i)
            m_flow.make_source(members[i]);
        for (; m_mirrored < members.size(); ++m_mirrored)
            m_flow.saturate_arcs_of(members[m_mirrored],
                [&](index_type v, const Weight&) { m_flow.offer(v); });
    }

    const compact_graph<Weight>& m_graph;
    cactus_set<Weight>& m_set;
    Weight m_connectivity;
    reversed_preflow m_flow;
    chain_finder<Weight, reversed_preflow> m_finder;
    cactus_monitor& m_watch;
    index_type m_mirrored;
    work_type m_chain_work = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
