// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A preflow from a growing set of sources, which is never undone. Invariant:
// the cut into any set of other vertices weighs its excess plus the residual
// arcs that enter it from outside the sources.
//
// That holds with no sources and no flow. A new source fills its arcs, which
// turns their residual capacity into as much excess. A push across the set's
// border trades one for the other, and any other push changes neither.
//
// gather() brings excess to any one vertex by push-relabel inside a ball around
// it. Labels last for one ball only, so unlike in Hao and Orlin's method the
// caller is free to choose that vertex.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_PREFLOW_PREFLOW_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_PREFLOW_PREFLOW_HPP

#include <boost/graph/detail/min_cut/flow/preflow/label_buckets.hpp>
#include <boost/graph/detail/min_cut/flow/residual_network.hpp>

#include <boost/assert.hpp>

#include <algorithm>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class preflow
{
public:
    using sum = sum_type<Weight>;

    // What one search has found.
    struct findings
    {
        sum excess;     // in the ball, without that of its centre
        bool is_whole;  // the search ran out of vertices
        bool is_closed; // and no residual arc enters the ball
    };

    // Cuts are exact below `bound`, which must be below the cap of Weight.
    preflow(const compact_graph<Weight>& g, bool directed, const Weight& bound)
    : m_network(g, directed, bound), m_labels(g.vertex_count()),
      m_vertices(g.vertex_count())
    {
        m_ball.reserve(g.vertex_count());
    }

    const sum& excess(index_type v) const { return m_vertices[v].excess; }
    bool is_source(index_type v) const { return m_vertices[v].is_source; }
    void make_source(index_type v) { m_vertices[v].is_source = true; }

    slice<const residual_arc<Weight>> arcs(index_type v) const
    {
        return m_network.arcs(v);
    }

    // What the head of the arc can still send to its tail.
    const Weight& backward(const residual_arc<Weight>& a) const
    {
        return m_network.backward(a);
    }

    // Adds a full arc from the sources to v.
    void supply(index_type v, const Weight& weight)
    {
        m_vertices[v].excess += weight;
    }

    // For a vertex that is about to become a source.
    void withdraw_excess(index_type v) { m_vertices[v].excess = sum(); }

    // Replaces each edge of v whose other end is chosen by a full arc from the
    // sources to either end. Calls visit(end) for both.
    template <class Chosen, class Visit>
    void sever(index_type v, Chosen chosen, Visit visit)
    {
        for (auto& a : m_network.writable(v))
        {
            Weight& back = m_network.arc_at(a.twin).residual;
            if (is_source(a.head) || !(Weight() < a.residual + back)
                || !chosen(a.head))
                continue;
            supply(a.head, a.residual);
            supply(v, back);
            a.residual = back = Weight();
            visit(a.head);
            visit(v);
        }
    }

    // Fills the arcs of a new source. Calls visit(head, weight) for each, with
    // the weight of both directions together.
    template <class Visit>
    void saturate_arcs_of(index_type v, Visit visit)
    {
        for (const auto& a : m_network.arcs(v))
            if (!is_source(a.head))
            {
                m_vertices[a.head].excess += a.residual;
                visit(a.head, Weight(a.residual + backward(a)));
            }
    }

    // Labels the vertices that can send to `centre` over arcs heavier than
    // `negligible`, nearest first, until they hold the wanted excess and the
    // search has done `least_work`.
    findings search(index_type centre, const Weight& wanted,
        const Weight& negligible, work_type least_work)
    {
        const work_type start = m_work;
        findings found{sum(), true, true};
        m_ball.clear();
        m_labels.erase_from(0, m_ball);
        m_ball.clear();
        enter(centre, 0, no_index);
        for (index_type i = 0; i < m_ball.size() && found.is_whole; ++i)
        {
            const index_type next = m_labels.label(m_ball[i]) + 1;
            for (const auto& a : m_network.arcs(m_ball[i]))
            {
                found.is_whole
                    = found.excess < wanted || m_work - start < least_work;
                if (!found.is_whole)
                    break;
                ++m_work;
                if (m_labels.contains(a.head) || is_source(a.head))
                    continue;
                if (negligible < backward(a))
                {
                    enter(a.head, next, a.twin);
                    found.excess += excess(a.head);
                }
                else
                    found.is_closed &= !(Weight() < backward(a));
            }
        }
        found.is_closed &= found.is_whole;
        m_search_work = m_work - start;
        return found;
    }

    // The vertices of the last search, until gather() is called.
    const buffer<index_type>& ball() const { return m_ball; }

    // For assertions: the invariant's weight of the cut into the ball.
    sum cut_into_ball() const
    {
        auto total = sum();
        for (index_type v : m_ball)
        {
            total += excess(v);
            for (const auto& a : arcs(v))
                if (!is_source(a.head) && !m_labels.contains(a.head))
                    total += backward(a);
        }
        return total;
    }

    // Pushes towards the centre until it holds `enough`, or relabelling has
    // cost as much as a new search would. Highest labels go first, which keeps
    // excess together on a long way. If there is any in the ball, some arrives.
    void gather(const Weight& enough)
    {
        const index_type centre = m_ball[0];
        for (index_type v : m_ball)
            if (v != centre && sum() < excess(v))
                m_labels.activate(v);
        m_relabel_work = 0;
        for (index_type v = m_labels.take_highest();
             v != no_index && excess(centre) < enough;
             v = m_labels.take_highest())
            discharge(v);
        m_work += m_relabel_work;
    }

    // Arcs scanned: in all, and by the last search.
    work_type work() const { return m_work; }
    work_type search_work() const { return m_search_work; }

private:
    struct vertex_state
    {
        sum excess = sum();
        index_type current = 0;
        bool is_source = false;
        bool is_fresh = false; // `current` is the arc by which the search came
    };

    void enter(index_type v, index_type label, index_type arc_to_parent)
    {
        m_ball.push_back(v);
        m_labels.insert(v, label);
        m_vertices[v].current = arc_to_parent;
        m_vertices[v].is_fresh = true;
    }

    bool is_open(const residual_arc<Weight>& a) const
    {
        return Weight() < a.residual && m_labels.contains(a.head);
    }

    // Uses the current arc of v if it leads down. Returns whether v is then
    // empty.
    bool push_from(index_type v)
    {
        ++m_work;
        vertex_state& tail = m_vertices[v];
        residual_arc<Weight>& out = m_network.arc_at(tail.current);
        if (!is_open(out) || m_labels.label(out.head) >= m_labels.label(v))
            return false;
        if (!(sum() < excess(out.head)) && m_labels.label(out.head) != 0)
            m_labels.activate(out.head);
        const Weight amount = tail.excess < out.residual
            ? static_cast<Weight>(tail.excess)
            : out.residual;
        BOOST_ASSERT(!tail.is_source && !is_source(out.head));
        m_network.push(out, amount);
        m_vertices[out.head].excess += amount;
        tail.excess -= amount;
        return !(sum() < tail.excess);
    }

    // A hub gives only to its parent, or it would make each ball that it is in
    // costly.
    void discharge(index_type v)
    {
        vertex_state& tail = m_vertices[v];
        if (tail.is_fresh)
        {
            if (push_from(v)
                || m_network.arcs(v).size()
                    > m_search_work + tuning::hub_margin)
                return;
            tail.is_fresh = false;
            tail.current = m_network.first_arc(v);
        }
        for (; tail.current < m_network.first_arc(v + 1); ++tail.current)
            if (push_from(v))
                return;
        relabel(v);
    }

    // Or drops v from the ball, and with it all above a gap that it leaves.
    void relabel(index_type v)
    {
        const index_type label = m_labels.label(v);
        m_labels.erase(v);
        if (m_labels.any_with(label) == no_index)
        {
            m_ball.clear();
            return m_labels.erase_from(label + 1, m_ball);
        }
        if (m_relabel_work >= m_search_work)
            return;
        m_relabel_work += m_network.arcs(v).size() + 1;
        index_type lowest = no_index;
        for (const auto& a : m_network.arcs(v))
            if (is_open(a))
                lowest = (std::min)(lowest, m_labels.label(a.head));
        if (lowest == no_index)
            return;
        m_labels.insert(v, lowest + 1);
        m_labels.activate(v);
        m_vertices[v].current = m_network.first_arc(v);
    }

    residual_network<Weight> m_network;
    label_buckets m_labels;
    buffer<vertex_state> m_vertices;
    buffer<index_type> m_ball;
    work_type m_work = 0;
    work_type m_search_work = 0;
    work_type m_relabel_work = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
