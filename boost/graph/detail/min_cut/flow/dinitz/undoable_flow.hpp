// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A flow to a growing set of sinks, which can be undone in the time it took.
// Each vertex's weight into the set is kept, so the last hop costs nothing.
//
// It needs no twin arcs, and so serves directed graphs as they are: a push is
// logged, and the log entry is the residual arc that leads back.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_UNDOABLE_FLOW_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_UNDOABLE_FLOW_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>

#include <algorithm>
#include <cstddef>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class undoable_flow
{
public:
    // The place of every sink, and of the source: a search enters neither.
    static constexpr index_type closed = 0;

    // Together, so that following an arc misses the cache once.
    struct vertex_state
    {
        Weight room = Weight();      // left on its arcs to the sinks
        index_type place = no_index; // in a search
        index_type stamp = no_index; // of the last pass that has dealt with it
        index_type latest_push = no_index;
    };

    // The graph's weights are residual capacities until undo().
    explicit undoable_flow(compact_graph<Weight>& g)
    : m_graph(g), m_vertices(g.vertex_count()), m_is_sink(g.vertex_count(), 0),
      m_log_limit(std::size_t(g.vertex_count()) * 3 / 2 + g.arc_count() / 8)
    {
    }

    vertex_state* states() { return m_vertices.data(); }
    const vertex_state& state(index_type v) const { return m_vertices[v]; }
    bool is_sink(index_type v) const { return m_is_sink[v]; }

    void make_sink(index_type v)
    {
        m_vertices[v].place = closed;
        m_is_sink[v] = true;
    }

    void unmake_sink(index_type v)
    {
        m_vertices[v].place = no_index;
        m_is_sink[v] = false;
    }

    // Sends up to `offered` from v straight into the sinks.
    Weight drain(index_type v, const Weight& offered)
    {
        Weight& room = m_vertices[v].room;
        Weight amount = (std::min)(room, offered);
        if (Weight() < amount)
        {
            room -= amount;
            append(m_drains, {v, amount});
        }
        return amount;
    }

    void push(index_type tail, index_type a, const Weight& amount)
    {
        m_graph.arc_at(a).weight -= amount;
        append(m_pushes, {tail, a, amount, no_index});
    }

    // Whether the log takes more memory than the graph's size accounts for.
    bool log_is_overlong() const { return m_pushes.size() > m_log_limit; }

    // Makes the pushes so far known to for_each_return.
    void link_pushes()
    {
        for (const index_type end = checked_index(m_pushes.size());
             m_linked < end; ++m_linked)
        {
            index_type& latest = head_of(m_linked).latest_push;
            m_pushes[m_linked].earlier = latest;
            latest = m_linked;
        }
    }

    // Calls visit(tail, push, amount) for each push into v.
    template <class Visit>
    void for_each_return(index_type v, Visit visit) const
    {
        for (index_type p = m_vertices[v].latest_push; p != no_index;
             p = m_pushes[p].earlier)
            visit(m_pushes[p].tail, p, m_pushes[p].amount);
    }

    // Takes back all of a push but `left`.
    void reduce_push(index_type p, const Weight& left)
    {
        m_graph.arc_at(m_pushes[p].arc).weight += m_pushes[p].amount - left;
        m_pushes[p].amount = left;
    }

    void undo()
    {
        for (const logged_push& entry : m_pushes)
            m_graph.arc_at(entry.arc).weight += entry.amount;
        for (index_type p = 0; p < m_linked; ++p)
            head_of(p).latest_push = no_index;
        for (const logged_drain& entry : m_drains)
            m_vertices[entry.vertex].room += entry.amount;
        m_pushes.clear();
        m_drains.clear();
        m_linked = 0;
    }

private:
    struct logged_push
    {
        index_type tail;
        index_type arc;
        Weight amount;
        index_type earlier; // the previous push into the same vertex
    };

    struct logged_drain
    {
        index_type vertex;
        Weight amount;
    };

    vertex_state& head_of(index_type p)
    {
        return m_vertices[m_graph.arc_at(m_pushes[p].arc).head];
    }

    // Doubling a long log would take three times its memory, so it goes to its
    // limit in one step.
    template <class Entry>
    void append(buffer<Entry>& log, const Entry& entry) const
    {
        if (log.size() == log.capacity())
            log.reserve(log.empty() && tuning::short_list < m_log_limit
                    ? tuning::short_list
                    : (std::max)(m_log_limit + 1, log.size() * 3 / 2));
        log.push_back(entry);
    }

    compact_graph<Weight>& m_graph;
    buffer<vertex_state> m_vertices;
    buffer<unsigned char> m_is_sink; // small enough to stay in cache
    std::size_t m_log_limit;
    buffer<logged_push> m_pushes;
    buffer<logged_drain> m_drains;
    index_type m_linked = 0;
};

// Fetches what a local flow will read soon. In a large graph each step misses
// the cache three times, for a row's bounds, its arcs and their heads, and each
// address comes from the one before.
template <class Weight>
class lookahead
{
public:
    lookahead(const compact_graph<Weight>& g, const undoable_flow<Weight>& flow)
    : m_graph(g), m_flow(flow),
      m_pays(g.vertex_count() >= tuning::cached_vertices)
    {
    }

    // For the flows from the sources after the first.
    void for_sources(slice<const index_type> sources) const
    {
        if (sources.size() <= 3)
            return;
        m_graph.prefetch_bounds(sources[3]);
        m_graph.prefetch_row(sources[2]);
        for (const auto& a : first_arcs(sources[1]))
        {
            prefetch(&m_flow.state(a.head));
            m_graph.prefetch_bounds(a.head);
        }
    }

    void for_neighbours(index_type v) const
    {
        if (!m_pays)
            return;
        for (const auto& a : first_arcs(v))
            m_graph.prefetch_row(a.head);
        for (const auto& a : first_arcs(v))
            fetch_heads(a.head);
    }

    // For a search that is about to scan queue[at].
    void for_queue(const index_type* queue, index_type at, index_type count)
    {
        if (!m_pays)
            return m_graph.prefetch_rows(queue + at, queue + count);
        if (at == 0)
            m_bounds = m_rows = m_heads = 1;
        for (; m_bounds < (std::min)(count, at + 4 * tuning::search_ahead);
             ++m_bounds)
            m_graph.prefetch_bounds(queue[m_bounds]);
        for (; m_rows < (std::min)(count, at + 2 * tuning::search_ahead);
             ++m_rows)
            m_graph.prefetch_row(queue[m_rows]);
        for (; m_heads < (std::min)(count, at + tuning::search_ahead);
             ++m_heads)
            fetch_heads(queue[m_heads]);
    }

private:
    slice<const arc<Weight>> first_arcs(index_type v) const
    {
        const auto row = m_graph.arcs(v);
        return {row.begin(),
            row.begin() + (std::min)(row.size(), +tuning::fetched_heads)};
    }

    void fetch_heads(index_type v) const
    {
        for (const auto& a : first_arcs(v))
            prefetch(&m_flow.state(a.head));
    }

    const compact_graph<Weight>& m_graph;
    const undoable_flow<Weight>& m_flow;
    bool m_pays;

    // How far along the queue each has been fetched.
    index_type m_bounds = 0;
    index_type m_rows = 0;
    index_type m_heads = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
