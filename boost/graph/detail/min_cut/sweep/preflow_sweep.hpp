// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The sweep for long and thin graphs, in which a flow must go a long way round.
// It runs one preflow from the set, and so goes that way once. Invariant: if a
// cut lighter than the best has the first vertices on its source side, a
// lightest such cut has the whole set there.
//
// A cut with the set on its source side weighs at least the excess on its other
// side. So v may join once it holds as much as the best cut. If it cannot get
// that much, the vertices that can send to it hold all that enters them, and
// are a side of the lightest cut between the set and v, which is recorded.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_PREFLOW_SWEEP_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_PREFLOW_SWEEP_HPP

#include <boost/graph/detail/min_cut/flow/preflow/preflow.hpp>
#include <boost/graph/detail/min_cut/graph/best_cut.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/runtime/queues.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// A preflow whose sources are the swept set, steered so that its excess travels
// with the edge of the set: the vertex with most excess is filled next. In a
// long and thin graph the long way round is then gone once, and not for each
// vertex.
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
                BOOST_ASSERT(this->cut_into_ball() == m_blocking_weight);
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
            BOOST_ASSERT(m_flow.excess(v) >= m_best.bound());
            enlist(v, members);
        }
    }

private:
    using sum = sum_type<Weight>;

    void enlist(index_type v, buffer<index_type>& members)
    {
        BOOST_ASSERT(!m_flow.is_source(v));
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
