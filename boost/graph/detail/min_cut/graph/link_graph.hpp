// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The graph that vertex cuts work on: rows of neighbours in one array, with no
// weights, loops or repeats. An undirected edge is in the row of each end.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_LINK_GRAPH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_LINK_GRAPH_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/optional/optional.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class link_graph
{
public:
    // The rows are the runs of `heads` between the bounds in `first`.
    link_graph(std::vector<index_type> first, buffer<index_type> heads)
    : m_first(std::move(first)), m_heads(std::move(heads))
    {
    }

    // for_each_arc(visit) calls visit(tail, head) once for each arc, in any
    // order but the same every time.
    template <class ForEachArc>
    static link_graph from_arcs(index_type vertices, ForEachArc for_each_arc)
    {
        link_graph g;
        g.m_first.resize(std::size_t(vertices) + 2);
        for_each_arc([&](index_type tail, index_type)
            { ++g.m_first[std::size_t(tail) + 2]; });
        std::partial_sum(g.m_first.begin(), g.m_first.end(), g.m_first.begin());
        g.m_heads.resize(g.m_first.back());
        for_each_arc([&](index_type tail, index_type head)
            { g.m_heads[g.m_first[tail + 1]++] = head; });
        g.m_first.pop_back();
        return g;
    }

    index_type vertex_count() const
    {
        return static_cast<index_type>(m_first.size() - 1);
    }
    index_type arc_count() const { return m_first.back(); }
    index_type degree(index_type v) const
    {
        return m_first[v + 1] - m_first[v];
    }

    // The arcs of v have the numbers [first_arc(v), first_arc(v + 1)).
    index_type first_arc(index_type v) const { return m_first[v]; }
    index_type head(index_type a) const { return m_heads[a]; }

    slice<const index_type> neighbours(index_type v) const
    {
        return {m_heads.data() + m_first[v], m_heads.data() + m_first[v + 1]};
    }

    // The two steps of fetching a row ahead of time.
    void prefetch_bounds(index_type v) const { prefetch(&m_first[v]); }
    void prefetch_arc(index_type a) const { prefetch(m_heads.data() + a); }

    // For a walk over the rows of `queue` that has come to `position`.
    void prefetch_rows(
        const std::vector<index_type>& queue, std::size_t position) const
    {
        if (position + 2 * fetch_distance < queue.size())
            prefetch_bounds(queue[position + 2 * fetch_distance]);
        if (position + fetch_distance < queue.size())
            prefetch_arc(first_arc(queue[position + fetch_distance]));
    }

    bool is_complete() const
    {
        return arc_count()
            == std::uint64_t(vertex_count()) * (vertex_count() - 1);
    }

    // Every arc turned round. The rows come out sorted.
    link_graph reversed() const
    {
        return from_arcs(vertex_count(),
            [&](auto visit)
            {
                for (index_type v = 0; v < vertex_count(); ++v)
                    for (index_type head : neighbours(v))
                        visit(head, v);
            });
    }

    // The two numberings are each other's inverse.
    link_graph renumbered(const std::vector<index_type>& old_number,
        const std::vector<index_type>& new_number) const
    {
        link_graph g;
        g.m_first.resize(m_first.size());
        g.m_heads.resize(arc_count());
        index_type end = 0;
        for (index_type v = 0; v < vertex_count(); ++v)
        {
            prefetch_rows(old_number, v);
            for (index_type head : neighbours(old_number[v]))
                g.m_heads[end++] = new_number[head];
            g.m_first[v + 1] = end;
        }
        return g;
    }

private:
    // Rows are fetched this far ahead: long enough to arrive, and not to leave.
    static constexpr std::size_t fetch_distance = 8;

    link_graph() = default;

    std::vector<index_type> m_first;
    buffer<index_type> m_heads;
};

// A graph, and its reverse if that is different.
class two_way_graph
{
public:
    two_way_graph(link_graph g, bool may_be_directed) : m_forward(std::move(g))
    {
        if (!may_be_directed)
            return;
        m_backward = m_forward.reversed();
        if (rows_agree())
            m_backward = none;
    }

    bool is_directed() const { return m_backward.has_value(); }
    const link_graph& forward() const { return m_forward; }
    const link_graph& backward() const
    {
        return m_backward ? *m_backward : m_forward;
    }

    const link_graph& along(bool backwards) const
    {
        return backwards ? backward() : forward();
    }

private:
    bool rows_agree() const
    {
        std::vector<index_type> last_seen_in(
            m_forward.vertex_count(), no_index);
        for (index_type v = 0; v < m_forward.vertex_count(); ++v)
        {
            for (index_type head : m_forward.neighbours(v))
                last_seen_in[head] = v;
            for (index_type tail : m_backward->neighbours(v))
                if (last_seen_in[tail] != v)
                    return false;
        }
        return true;
    }

    link_graph m_forward;
    optional<link_graph> m_backward;
};

template <class Weight, class Vertices>
Weight weight_of_set(const std::vector<Weight>& weights, const Vertices& set)
{
    auto total = Weight();
    for (index_type v : set)
        total += weights[v];
    return total;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
