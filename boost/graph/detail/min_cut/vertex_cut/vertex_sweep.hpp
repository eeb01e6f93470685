// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Grows a set from seeds that weigh as much as the best cut, until it holds
// every vertex. Invariant: a lighter cut with no seed on its left has no member
// there. After Even, "An Algorithm for Determining Whether the Connectivity of
// a Graph Is at Least k".
//
// A vertex joins for free if its neighbours in the set weigh as much as the
// best cut. Otherwise a flow to the set either matches that cut or improves on
// it.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_VERTEX_CUT_VERTEX_SWEEP_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_VERTEX_CUT_VERTEX_SWEEP_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/vertex_flow.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/runtime/scattered_order.hpp>
#include <boost/graph/detail/min_cut/vertex_cut/best_separator.hpp>

#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

using vertex_cut_monitor = monitor<vertex_cut_statistics>;

template <class Weight>
class known_set
{
public:
    // Trades the risk of long searches from neighbours against scattered ones
    // that have no flow to take over.
    static constexpr work_type default_credit_per_arc = 32;

    // The flow must be fresh, and on g.along(backwards).
    known_set(const two_way_graph& g, bool backwards,
        const std::vector<Weight>& weights,
        const std::vector<index_type>& seeds, vertex_flow<Weight>& flow,
        best_separator<Weight>& best, vertex_cut_monitor& watch,
        work_type credit_per_arc = default_credit_per_arc)
    : m_reverse(g.along(!backwards)), m_backwards(backwards),
      m_weights(weights), m_flow(flow), m_best(best), m_watch(watch),
      m_attached(weights.size()), m_credit_per_arc(credit_per_arc),
      m_near_allowance(
          g.forward().arc_count() * credit_per_arc / first_credit_divisor)
    {
        m_watch.report("sweep", 0, weights.size());
        m_open.reserve(weights.size());
        m_arcs_tried.reserve(weights.size());
        for (index_type seed : seeds)
            enlist(seed);
        cascade(0);
    }

    // Goes on until the set is complete, and returns true, or until flows have
    // scanned `budget` more arcs.
    bool run(work_type budget)
    {
        const work_type start = m_flow.work();
        while (m_size < m_weights.size() && !m_best.is_final())
        {
            const work_type before = m_flow.work();
            if (before - start >= budget)
                return false;
            const index_type near
                = m_near_work <= m_near_allowance ? next_near() : no_index;
            join(near != no_index ? near : next_far());
            const work_type work = m_flow.work() - before;
            (near != no_index ? m_near_work : m_near_allowance) += work;
            ++(near != no_index ? m_watch.statistics.swept_near
                                : m_watch.statistics.swept_far);
            m_watch.advance(work, "sweep", m_size, m_weights.size());
        }
        return true;
    }

private:
    // Two kinds of vertex take turns. A neighbour of the latest member finds
    // sinks at hand and the last flow to take over, but nothing bounds its
    // search. The i-th vertex of a scattered order is about n / i vertices from
    // the set in any graph. So neighbours go on credit, which they earn by the
    // arcs that come in and by the work of the others.
    static constexpr work_type first_credit_divisor = 4;

    index_type next_near()
    {
        for (; !m_open.empty(); m_open.pop_back(), m_arcs_tried.pop_back())
        {
            const auto row = m_reverse.neighbours(m_open.back());
            for (index_type& i = m_arcs_tried.back(); i < row.size(); ++i)
                if (!m_flow.is_sink(row[i]))
                    return row[i];
        }
        return no_index;
    }

    index_type next_far()
    {
        if (m_scattered.empty())
            m_scattered = scattered_order(m_reverse.vertex_count(),
                [&](index_type v)
                { return m_flow.is_sink(v) ? 0 : m_reverse.degree(v) + 1; });
        while (m_flow.is_sink(m_scattered[m_next_far]))
            ++m_next_far;
        return m_scattered[m_next_far];
    }

    void join(index_type v)
    {
        // The bound may have fallen since v's last neighbour joined.
        if (m_attached[v] < m_best.bound())
        {
            const Weight missing = m_flow.route(v, m_best.bound());
            if (Weight() < missing)
                m_best.offer(
                    m_best.bound() - missing, m_flow.shore(), m_backwards);
        }
        enlist(v);
        cascade(m_open.size() - 1);
    }

    void enlist(index_type v)
    {
        m_flow.add_sink(v);
        m_open.push_back(v);
        m_arcs_tried.push_back(0);
        ++m_size;
    }

    // Tells the neighbours of the new members, and adds all that join for free.
    void cascade(std::size_t first)
    {
        const index_type size = m_size;
        const Weight bound = m_best.bound();
        for (std::size_t i = first;
             i < m_open.size() && m_size < m_weights.size(); ++i)
        {
            m_reverse.prefetch_rows(&m_open[i], as_slice(m_open).end());
            const index_type member = m_open[i];
            const Weight weight = m_weights[member];
            for (index_type v : m_reverse.neighbours(member))
                if (!m_flow.is_sink(v) && !((m_attached[v] += weight) < bound))
                    enlist(v);
            m_near_allowance += m_credit_per_arc * m_reverse.degree(member);
            m_watch.advance(
                m_reverse.degree(member), "sweep", m_size, m_weights.size());
        }
        m_watch.statistics.swept_without_flow += m_size - size;
    }

    const link_graph& m_reverse;
    bool m_backwards;
    const std::vector<Weight>& m_weights;
    vertex_flow<Weight>& m_flow;
    best_separator<Weight>& m_best;
    vertex_cut_monitor& m_watch;

    std::vector<Weight> m_attached;

    // Members that may still have arcs from outside the set.
    std::vector<index_type> m_open;
    std::vector<index_type> m_arcs_tried;

    index_type m_size = 0;
    buffer<index_type> m_scattered;
    index_type m_next_far = 0;
    work_type m_near_work = 0;
    work_type m_credit_per_arc;
    work_type m_near_allowance;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
