// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The graph that vertex cuts work on: rows of neighbours in one array, with no
// weights, loops or repeats. An undirected edge is in the row of each end.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_LINK_GRAPH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_LINK_GRAPH_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/optional/optional.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class link_graph : public rows<index_type>
{
public:
    using rows::rows;

    slice<const index_type> neighbours(index_type v) const { return arcs(v); }
    index_type degree(index_type v) const { return arcs(v).size(); }
    index_type head(index_type a) const { return arc_at(a); }

    bool is_complete() const
    {
        return arc_count()
            == std::uint64_t(vertex_count()) * (vertex_count() - 1);
    }

    // Every arc turned round. The rows come out sorted.
    link_graph reversed() const
    {
        return {vertex_count(),
            [&](auto add)
            {
                for (index_type v = 0; v < vertex_count(); ++v)
                    for (index_type head : neighbours(v))
                        add(head, v);
            }};
    }

    // The two numberings are each other's inverse.
    link_graph renumbered(slice<const index_type> old_number,
        const std::vector<index_type>& new_number) const
    {
        buffer<index_type> first(m_first.size(), 0);
        buffer<index_type> heads(arc_count());
        for (index_type v = 0, end = 0; v < vertex_count(); first[++v] = end)
        {
            prefetch_rows(&old_number[v], old_number.end());
            for (index_type head : neighbours(old_number[v]))
                heads[end++] = new_number[head];
        }
        return {std::move(first), std::move(heads)};
    }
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
