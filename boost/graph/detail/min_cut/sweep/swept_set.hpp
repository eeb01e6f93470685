// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The set that a sweep grows until it holds every vertex: the order in which
// vertices are tried, and what their flows may cost. A sweep adds its own test
// for joining, which keeps its invariant; nothing here can break that.
//
// Two kinds of vertex take turns. A neighbour of the set is cheapest where
// short cycles abound, as in meshes, but may need a path round the whole graph
// every time. The i-th vertex of a scattered order is about n / i vertices from
// the set in any graph. So neighbours are tried on credit, which they earn by
// the arcs that they bring in, and as a share of the work of the others.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_SWEPT_SET_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SWEEP_SWEPT_SET_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/runtime/scattered_order.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The rule for joining without a flow. A cut with the set on one side and v on
// the other is crossed by all that attaches v to the set. If that is as much as
// the bound, the cut is of no interest. If it is half of v's degree, the cut
// gets no heavier when v changes sides. With std::greater no tie is lost.
template <class Compare = std::greater_equal<>, class Sum>
bool joins_freely(const Sum& attached, const Sum& bound, const Sum& degree)
{
    const bool is_enough = Compare()(attached, bound);
    const bool is_half = Compare()(attached + attached, degree);
    return is_enough | is_half;
}

struct join_attempt
{
    work_type work;
    bool lacked_budget;
};

// The members are the sinks of `flow`. The rows of `reverse` list the arcs that
// enter each vertex.
template <class Graph, class Flow>
class swept_set
{
public:
    swept_set(const Graph& reverse, Flow& flow,
        const tuning::sweep_rates& rates, progress_reporter& progress,
        const char* stage)
    : m_reverse(reverse), m_flow(flow), m_members(reverse.vertex_count()),
      m_rates(rates), m_progress(progress), m_stage(stage),
      m_credit(rates.first_credit
          + reverse.arc_count() * rates.credit_per_arc
              / rates.arcs_per_first_credit)
    {
    }

    index_type size() const { return m_size; }
    bool is_complete() const { return m_size == m_members.size(); }
    bool contains(index_type v) const { return m_flow.is_sink(v); }

    // In the order in which they joined.
    slice<const index_type> members() const
    {
        return {m_members.data(), m_members.data() + m_size};
    }

    // The arcs that cascade() has counted, and the work of all attempts.
    work_type volume() const { return m_volume; }
    work_type flow_work() const { return m_flow_work; }

    void add(index_type v)
    {
        BOOST_ASSERT(!contains(v));
        m_flow.make_sink(v);
        m_members[m_size++] = v;
    }

    // Calls count(member) for each that is new, to count its arcs. That may add
    // others, and so one flow can start a cascade that takes the whole graph.
    // With `may_stop`, returns false as soon as recount() would be cheaper.
    template <class Count>
    bool cascade(Count count, bool may_stop = false)
    {
        for (; m_counted < m_size && !is_complete(); ++m_counted)
        {
            const std::size_t waiting = m_size - m_counted;
            if (may_stop
                && waiting > m_members.size() - m_size
                        + m_members.size() / tuning::recount_share)
                return false;
            m_reverse.prefetch_rows(&m_members[m_counted], members().end());
            const index_type member = m_members[m_counted];
            count(member);
            m_volume += m_reverse.arcs(member).size();
            advance(m_reverse.arcs(member).size());
        }
        return true;
    }

    // Counts all new members at once, from the other side: joins(v) reads the
    // row of each vertex outside.
    template <class Joins>
    void recount(Joins joins)
    {
        for (; m_counted < m_size; ++m_counted)
            m_volume += m_reverse.arcs(m_members[m_counted]).size();
        index_type end = m_size;
        for (index_type v = 0; v < m_members.size(); ++v)
            if (!contains(v))
            {
                advance(m_reverse.arcs(v).size());
                m_members[end] = v;
                end += joins(v);
            }
        while (m_size < end)
            add(m_members[m_size]);
    }

    // Returns true once the set is complete or is_done() holds, and false once
    // attempts have scanned `budget` more arcs than its growth has paid for.
    // attempt(v, allowed) gets a result of neighbour(), or no_index for a far
    // vertex, and may add to the budget.
    template <class IsDone, class Neighbour, class Attempt>
    bool grow(
        work_type& budget, IsDone is_done, Neighbour neighbour, Attempt attempt)
    {
        for (work_type spent = 0; !is_complete() && !is_done();)
        {
            if (spent >= budget)
                return false;
            const work_type volume = m_volume;
            const index_type near = m_credit >= m_debt + m_least_useful_credit
                ? neighbour()
                : no_index;
            const work_type allowed = (std::min)(
                near != no_index ? m_credit : unlimited_work, budget - spent);
            BOOST_ASSERT(m_counted == m_size);
            const join_attempt made = attempt(near, allowed);
            settle_credit(near != no_index, allowed, made, m_volume - volume);
            budget += m_rates.budget_per_arc * (m_volume - volume);
            spent += made.work;
            m_flow_work += made.work;
            advance(made.work);
        }
        return true;
    }

    void earn(work_type arcs) { m_credit += m_rates.credit_per_arc * arcs; }

    // Of the oldest member that has one outside the set, or no_index.
    index_type neighbour()
    {
        for (; m_near_member < m_size; ++m_near_member, m_near_arc = 0)
            for (const auto row = m_reverse.arcs(m_members[m_near_member]);
                 m_near_arc < row.size(); ++m_near_arc)
                if (!contains(head_of(row[m_near_arc])))
                    return head_of(row[m_near_arc]);
        return no_index;
    }

    // Up to `most` of them from the last neighbour() on, until the next add().
    slice<const index_type> neighbours(index_type most)
    {
        index_type* const first = m_members.data() + m_size;
        index_type count = 0;
        for (index_type i = m_near_member; i < m_size && count < most; ++i)
        {
            m_reverse.prefetch_rows(&m_members[i], first);
            const auto row = m_reverse.arcs(m_members[i]);
            for (index_type a = i == m_near_member ? m_near_arc : 0;
                 a < row.size() && count < most; ++a)
                if (!contains(head_of(row[a])))
                    m_flow.make_sink(first[count++] = head_of(row[a]));
        }
        // They were sinks only so that none was taken twice.
        for (index_type i = 0; i < count; ++i)
            m_flow.unmake_sink(first[i]);
        return {first, first + count};
    }

    // Up to `most` vertices outside the set, and at least one, in a scattered
    // order that begins with those of the largest size_of(v), which is
    // positive.
    template <class SizeOf>
    slice<const index_type> far_vertices(index_type most, SizeOf size_of)
    {
        if (m_scattered.empty())
            m_scattered = scattered_order(m_reverse.vertex_count(),
                [&](index_type v) { return contains(v) ? 0 : size_of(v); });
        while (contains(m_scattered[m_next_far]))
            ++m_next_far;
        index_type* const first = &m_scattered[m_next_far];
        index_type count = 0;
        for (index_type i = m_next_far; i < m_scattered.size() && count < most;
             ++i)
            if (!contains(m_scattered[i]))
                std::swap(first[count++], m_scattered[i]);
        return {first, first + count};
    }

private:
    void advance(work_type work)
    {
        m_progress.advance(work, m_stage, m_size, m_members.size());
    }

    // A flow that cannot be broken off leaves a debt, which all growth repays.
    void settle_credit(bool near, work_type allowed, const join_attempt& made,
        work_type arcs_gained)
    {
        if (!near)
            m_credit += made.work / m_rates.far_work_per_credit;
        else if (m_rates.flows_can_stop)
            m_credit -= (std::min)(m_credit, made.work);
        else
            m_debt += made.work;
        if (near && made.lacked_budget)
            m_least_useful_credit = 2 * allowed;
        if (near || !m_rates.flows_can_stop)
            earn(arcs_gained);
    }

    const Graph& m_reverse;
    Flow& m_flow;
    buffer<index_type> m_members;
    index_type m_size = 0;
    index_type m_counted = 0;
    work_type m_volume = 0;
    work_type m_flow_work = 0;
    tuning::sweep_rates m_rates;
    progress_reporter& m_progress;
    const char* m_stage;

    work_type m_credit;
    work_type m_debt = 0;
    work_type m_least_useful_credit = 1;
    index_type m_near_member = 0;
    index_type m_near_arc = 0;
    buffer<index_type> m_scattered;
    index_type m_next_far = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
