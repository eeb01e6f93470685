// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Grows a set from one root until it holds every vertex. Invariant: if a cut
// lighter than the best has the root on its sink side, a lightest such cut has
// the whole set there.
//
// A vertex joins for free if its arcs into the set weigh as much as the best
// cut, or if it could move to the set's side of any cut at no cost. Otherwise a
// local flow to the set either matches the best cut or improves on it.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_FLOW_SWEEP_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_FLOW_SWEEP_HPP

#include <boost/graph/detail/min_cut/graph/best_cut.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/runtime/scattered_order.hpp>
#include <boost/graph/detail/min_cut/sweep/flow_batch.hpp>

#include <algorithm>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The vertex with most arcs: the cheapest one to route to.
template <class Weight>
index_type choose_root(const compact_graph<Weight>& g)
{
    index_type root = 0;
    index_type most = 0;
    for (index_type v = 0; v < g.vertex_count(); ++v)
        if (g.arcs(v).size() > most)
        {
            most = g.arcs(v).size();
            root = v;
        }
    return root;
}

template <class Weight>
class flow_sweep
{
public:
    // For an undirected graph, `reverse` is g itself. `arcs` says which arcs of
    // a side those leaving it in g stand for. In- and out-degrees must have
    // been offered to `best`.
    flow_sweep(compact_graph<Weight>& g, const compact_graph<Weight>& reverse,
        index_type root, crossing arcs, best_cut<Weight>& best,
        edge_cut_monitor& watch)
    : m_graph(g), m_reverse(reverse), m_flow(g), m_members(g.vertex_count()),
      m_crossing(arcs), m_best(best), m_watch(watch),
      m_near_credit(g.arc_count() / first_credit_divisor + least_near_credit)
    {
        m_watch.report("sweep", 0, g.vertex_count());
        if (&reverse != &g)
        {
            m_inflow_from_outside.resize(g.vertex_count());
            for (index_type v = 0; v < g.vertex_count(); ++v)
                m_inflow_from_outside[v] = reverse.degree(v);
        }
        m_flow.guide_by(m_halo);
        join({&root, &root + 1});
    }

    // Goes on until the set is complete, and returns true, or until flows have
    // scanned `budget` more arcs than the growth of the set has paid for. The
    // budget rises by `per_doubling` whenever the number of flows doubles.
    template <class Router = serial_router>
    bool run(work_type budget, work_type per_doubling = 0, Router&& router = {})
    {
        work_type spent = 0;
        while (m_size < m_graph.vertex_count() && !m_best.is_final())
        {
            if (spent >= budget)
                return false;
            const work_type volume = m_volume;
            const work_type flows = m_flows;
            m_halo.renew(m_reverse, members(), m_volume, m_flow_work);
            const bool near
                = m_near_credit >= m_near_threshold && find_neighbour();
            const work_type work = near ? try_near(budget - spent, router)
                                        : try_far(budget - spent, router);
            spent += work;
            m_flow_work += work;
            if (bit_length(m_flows) != bit_length(flows))
                budget += per_doubling;
            budget += work_per_joined_arc * (m_volume - volume);
            m_watch.statistics.flow_arcs_scanned += work;
            m_watch.advance(work, "sweep", m_size, m_graph.vertex_count());
        }
        return true;
    }

    slice<const index_type> members() const
    {
        return {m_members.data(), m_members.data() + m_size};
    }

private:
    // Two kinds of vertex take turns. A neighbour of the set is cheapest where
    // short cycles abound, as in meshes, but may need a path round the whole
    // graph every time. The i-th vertex of a scattered order is about n / i
    // vertices from the set in any graph. So neighbours are tried on credit:
    // they earn it by the arcs they bring in, and as a share of the far work.
    static constexpr work_type work_per_joined_arc = 8;
    static constexpr work_type far_work_per_credit = 4;
    static constexpr work_type first_credit_divisor = 8;
    static constexpr work_type least_near_credit = 256;

    // In a large graph, flows go in batches that ignore one another. A batch is
    // at most this share of the flows so far, which bounds the loss.
    static constexpr index_type far_batch_divisor = 8;
    static constexpr index_type near_batch_divisor = 32;
    static constexpr index_type least_arcs_for_batches = 1 << 17;

    // Where vertices join for free, as in meshes, each neighbour makes the next
    // cheap or needless. So each free vertex cancels this many of those flows.
    static constexpr work_type flows_per_free_join = 2;

    template <class Router>
    work_type try_near(work_type budget, Router& router)
    {
        const work_type volume = m_volume;
        const index_type size = m_size;
        const work_type allowed = (std::min)(m_near_credit, budget);
        const work_type cancelled = flows_per_free_join * m_free_joins;
        const index_type most = batch_size(m_flows > cancelled
                ? (m_flows - cancelled) / near_batch_divisor
                : 0);
        const work_type work = join_by_flows(next_near(most), allowed, router);
        if (most == 1 && m_size == size)
            m_near_threshold = 2 * allowed;
        m_near_credit -= (std::min)(m_near_credit, work);
        m_near_credit += work_per_joined_arc * (m_volume - volume);
        return work;
    }

    template <class Router>
    work_type try_far(work_type budget, Router& router)
    {
        const index_type most = batch_size(
            (m_far_flows + far_batch_divisor / 2) / far_batch_divisor);
        const work_type flows = m_flows;
        const work_type work = join_by_flows(next_far(most), budget, router);
        m_far_flows += static_cast<index_type>(m_flows - flows);
        m_near_credit += work / far_work_per_credit;
        return work;
    }

    index_type batch_size(work_type more) const
    {
        return m_batch_fell_short
                || m_graph.arc_count() < least_arcs_for_batches
            ? 1
            : static_cast<index_type>(1 + more);
    }

    // Up to `most` vertices outside the set, moved together in the scattered
    // order.
    slice<const index_type> next_far(index_type most)
    {
        if (m_scattered.empty())
            m_scattered = scattered_order(m_graph.vertex_count(),
                [&](index_type v)
                {
                    return m_flow.is_sink(v)
                        ? 0
                        : (std::max)(m_graph.arcs(v).size(), index_type(1));
                });
        while (m_flow.is_sink(m_scattered[m_next_far]))
            ++m_next_far;
        index_type* const first = m_scattered.data() + m_next_far;
        index_type count = 0;
        for (index_type i = m_next_far; i < m_scattered.size() && count < most;
             ++i)
            if (!m_flow.is_sink(m_scattered[i]))
                std::swap(first[count++], m_scattered[i]);
        return {first, first + count};
    }

    // Up to `most` neighbours of the set from m_near_arc on, in the free part
    // of m_members.
    slice<const index_type> next_near(index_type most)
    {
        most = (std::min)(most, m_graph.vertex_count() - m_size);
        index_type* const first = m_members.data() + m_size;
        index_type count = 0;
        for (index_type i = m_near_member; i < m_size && count < most; ++i)
        {
            const index_type v = m_members[i];
            m_reverse.prefetch_rows(m_members.data() + i, first);
            const index_type last = m_reverse.first_arc(v + 1);
            for (index_type a
                 = i == m_near_member ? m_near_arc : m_reverse.first_arc(v);
                 a < last && count < most; ++a)
                if (!m_flow.is_sink(m_reverse.arc_at(a).head))
                    m_flow.make_sink(first[count++] = m_reverse.arc_at(a).head);
        }
        // They were sinks only so that none was taken twice.
        for (index_type i = 0; i < count; ++i)
            m_flow.unmake_sink(first[i]);
        return {first, first + count};
    }

    // Moves m_near_arc to the oldest member's first arc from outside the set.
    bool find_neighbour()
    {
        for (; m_near_member < m_size; ++m_near_member, m_near_arc = 0)
        {
            const index_type v = m_members[m_near_member];
            m_near_arc = (std::max)(m_near_arc, m_reverse.first_arc(v));
            for (; m_near_arc < m_reverse.first_arc(v + 1); ++m_near_arc)
                if (!m_flow.is_sink(m_reverse.arc_at(m_near_arc).head))
                    return true;
        }
        return false;
    }

    // Returns the work.
    template <class Router>
    work_type join_by_flows(
        slice<const index_type> sources, work_type budget, Router& router)
    {
        if (sources.size() == 1)
            return join_by_flow(sources[0], budget);
        const batch_tally tally = router(m_flow,
            flow_batch<Weight>{
                sources, members(), m_halo, m_best.bound(), budget});
        // A flow that fell short is repeated alone, which records its cut.
        m_batch_fell_short = tally.routed < sources.size();
        m_flows += tally.routed;
        m_watch.statistics.swept_with_flow
            += join({sources.begin(), sources.begin() + tally.routed});
        return tally.work;
    }

    work_type join_by_flow(index_type v, work_type budget)
    {
        ++m_flows;
        m_batch_fell_short = false;
        const flow_outcome outcome = m_flow.route(v, m_best.bound(), budget);
        if (outcome == flow_outcome::blocked)
            m_best.record(m_best.bound() - m_flow.shortfall(),
                m_flow.source_side(), m_crossing);
        m_watch.statistics.swept_with_flow
            += outcome != flow_outcome::out_of_budget;
        if (outcome != flow_outcome::out_of_budget && !m_best.is_final())
            join({&v, &v + 1});
        return m_flow.work();
    }

    // Adds the vertices, and then every vertex that can join for free. Returns
    // how many of the former were new.
    index_type join(slice<const index_type> vertices)
    {
        const index_type first = m_size;
        for (index_type v : vertices)
            if (!m_flow.is_sink(v))
                enlist(v);
        const index_type given = m_size;
        for (index_type i = first;
             i < m_size && m_size < m_graph.vertex_count(); ++i)
        {
            m_reverse.prefetch_rows(
                m_members.data() + i, m_members.data() + m_size);
            const index_type member = m_members[i];
            if (m_inflow_from_outside.empty())
                attach_undirected(member);
            else
                attach_directed(member);
            const work_type work = m_reverse.arcs(member).size();
            m_volume += work;
            m_watch.advance(work, "sweep", m_size, m_graph.vertex_count());
        }
        m_watch.statistics.swept_without_flow += m_size - given;
        m_free_joins += m_size - given;
        return given - first;
    }

    void enlist(index_type v)
    {
        m_flow.make_sink(v);

        m_members[m_size++] = v;
    }

    void attach_undirected(index_type member)
    {
        const Weight bound = m_best.bound();
        for (const auto& a : m_graph.arcs(member))
        {
            if (m_flow.is_sink(a.head))
                continue;
            const sum_type<Weight> attached(m_flow.attach(a.head, a.weight));
            const bool is_half = attached + attached >= m_graph.degree(a.head);
            const bool is_enough = attached >= bound;
            if (is_half | is_enough)
                enlist(a.head);
        }
    }

    // Moving a vertex to the sink side uncuts its arcs into the set, and cuts
    // at most its arcs from outside the set.
    void attach_directed(index_type member)
    {
        const auto enlist_if_free = [&](index_type v)
        {
            const Weight& attached = m_flow.weight_to_sinks(v);
            if (attached >= m_best.bound()
                || attached >= m_inflow_from_outside[v])
                enlist(v);
        };
        for (const auto& a : m_reverse.arcs(member))
            if (!m_flow.is_sink(a.head))
            {
                m_flow.attach(a.head, a.weight);
                enlist_if_free(a.head);
            }
        for (const auto& a : m_graph.arcs(member))
            if (!m_flow.is_sink(a.head))
            {
                m_inflow_from_outside[a.head] -= a.weight;
                enlist_if_free(a.head);
            }
    }

    compact_graph<Weight>& m_graph;
    const compact_graph<Weight>& m_reverse;
    local_flow<Weight> m_flow;
    buffer<sum_type<Weight>> m_inflow_from_outside; // empty if undirected
    buffer<index_type> m_members;
    index_type m_size = 0;
    work_type m_volume = 0;
    work_type m_flows = 0;
    work_type m_free_joins = 0;
    work_type m_flow_work = 0;
    sink_halo m_halo;

    crossing m_crossing;
    best_cut<Weight>& m_best;
    edge_cut_monitor& m_watch;

    buffer<index_type> m_scattered;
    index_type m_next_far = 0;
    index_type m_far_flows = 0;

    bool m_batch_fell_short = false;
    index_type m_near_member = 0;
    index_type m_near_arc = 0;
    work_type m_near_credit;
    work_type m_near_threshold = 1;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
