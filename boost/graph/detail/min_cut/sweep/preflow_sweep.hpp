// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A sweep for long and thin graphs, in which a flow must go a long way round.
// It keeps every flow, and carries the excess along.
//
// Invariant: if a cut lighter than the best has the first vertices on its
// source side, a lightest such cut has the whole set there.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_PREFLOW_SWEEP_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_PREFLOW_SWEEP_HPP

#include <boost/graph/detail/min_cut/graph/best_cut.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/sweep/swept_preflow.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class preflow_sweep
{
public:
    // The arguments are those of hao_orlin. In- and out-degrees must have been
    // offered to `best`, and its bound must be below the cap of Weight.
    preflow_sweep(const compact_graph<Weight>& g, bool directed, crossing arcs,
        best_cut<Weight>& best, edge_cut_monitor& watch)
    : m_graph(g), m_flow(g, directed, best.bound()), m_slack(g.vertex_count()),
      m_crossing(arcs), m_best(best), m_watch(watch)
    {
        for (index_type v = 0; v < g.vertex_count(); ++v)
            m_slack[v] = g.degree(v);
    }

    // Extends the set, which must not be empty, until it is complete, and
    // returns true, or until flows have scanned `budget` arcs, and
    // `per_joined_arc` more for each arc of a member.
    bool run(
        buffer<index_type>& members, work_type budget, work_type per_joined_arc)
    {
        const index_type n = m_graph.vertex_count();
        m_watch.report("carry", members.size(), n);
        members.reserve(n);
        for (index_type v : members)
            m_flow.make_source(v);
        for (std::size_t settled = 0;;)
        {
            for (; settled < members.size(); ++settled)
            {
                const index_type arcs = m_graph.arcs(members[settled]).size();
                spread_from(members[settled], members);
                budget += per_joined_arc * arcs;
                m_watch.advance(arcs, "carry", members.size(), n);
            }
            if (members.size() == n)
                return true;
            const index_type v = m_flow.next_vertex();
            if (!fill(v, budget, members.size()) || m_best.is_final())
                return m_best.is_final();
            enlist(v, members);
        }
    }

private:
    using sum = sum_type<Weight>;

    void enlist(index_type v, buffer<index_type>& members)
    {
        m_flow.make_source(v);
        members.push_back(v);
        ++m_watch.statistics.swept_with_kept_flow;
    }

    // A neighbour joins at once if it holds as much as the best cut, or if it
    // could move to the set's side of any cut at no cost.
    void spread_from(index_type member, buffer<index_type>& members)
    {
        m_flow.saturate_arcs_of(member,
            [&](index_type v, const Weight& both_ways)
            {
                if (m_flow.excess(v) >= m_best.bound()
                    || both_ways >= m_slack[v])
                    return enlist(v, members);
                m_slack[v] -= both_ways;
                m_flow.offer(v);
            });
    }

    // Brings v as much excess as the best cut weighs, and records the lighter
    // cuts that prevent it. Returns false if the budget ran out.
    bool fill(index_type v, work_type budget, std::size_t done)
    {
        const auto advance = [&](work_type work)
        {
            m_watch.statistics.flow_arcs_scanned += work;
            m_watch.advance(work, "carry", done, m_graph.vertex_count());
        };
        while (!m_best.is_final())
        {
            const flow_outcome outcome
                = m_flow.fill(v, m_best.bound(), budget, advance);
            if (outcome != flow_outcome::blocked)
                return outcome == flow_outcome::routed;
            m_best.offer(
                m_flow.blocking_weight(), m_flow.ball(), opposite(m_crossing));
        }
        return true;
    }

    const compact_graph<Weight>& m_graph;
    swept_preflow<Weight> m_flow;

    // A vertex's weight to the others outside the set, less that from the set.
    buffer<sum> m_slack;

    crossing m_crossing;
    best_cut<Weight>& m_best;
    edge_cut_monitor& m_watch;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
