// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// One compact graph that falls into pieces in place. A piece is a run of one
// array of vertices, in increasing order. The arcs within a piece are kept at
// the front of each row, so threads that work on different pieces share no
// data.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_PIECE_GRAPH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_PIECE_GRAPH_HPP

#include <boost/graph/detail/min_cut/graph/symmetry.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

struct piece_range
{
    index_type first;
    index_type last;
    index_type origin; // the starting cluster

    index_type size() const { return last - first; }
};

template <class Weight>
struct inner_edge
{
    index_type tail;
    index_type head;
    Weight weight;
};

template <class Weight>
struct connected_piece
{
    piece_range vertices;
    Weight lightest_arc;
};

template <class Weight>
class piece_graph
{
public:
    // The label of a vertex that is to be a piece by itself.
    static constexpr index_type alone = no_index;

    // `volumes` bound the arcs of each starting cluster. If `directed`, each
    // edge is given as one arc, and the arcs must be symmetric.
    piece_graph(index_type vertex_count,
        const std::vector<std::uint64_t>& volumes, bool directed)
    : m_first_arc{0}, m_order(vertex_count), m_vertices(vertex_count),
      m_directed(directed)
    {
        for (std::uint64_t volume : volumes)
            m_first_arc.push_back(checked_index(m_first_arc.back() + volume));
        m_arcs.resize(m_first_arc.back());
    }

    // Builds the rows of a starting cluster, whose vertices are consecutive.
    void open(const piece_range& p, const buffer<inner_edge<Weight>>& edges)
    {
        const bool both_ways = !m_directed;
        for (index_type v = p.first; v < p.last; ++v)
        {
            m_order[v] = v;
            m_vertices[v] = vertex_state();
        }
        for (const auto& e : edges)
        {
            ++m_vertices[e.tail].arcs;
            m_vertices[e.head].arcs += both_ways;
        }
        index_type end = m_first_arc[p.origin];
        for (index_type v = p.first; v < p.last; ++v)
            m_vertices[v].first = end += m_vertices[v].arcs;
        for (const auto& e : edges)
        {
            m_arcs[--m_vertices[e.tail].first] = {e.head, e.weight};
            if (both_ways)
                m_arcs[--m_vertices[e.head].first] = {e.tail, e.weight};
        }
        if (m_directed && !edges.empty())
        {
            auto packed = pack_as_given(p);
            require_undirected(packed, "splitting");
        }
    }

    slice<const index_type> vertices(const piece_range& p) const
    {
        return {m_order.data() + p.first, m_order.data() + p.last};
    }

    slice<const arc<Weight>> arcs(index_type v) const
    {
        const arc<Weight>* const first = m_arcs.data() + m_vertices[v].first;
        return {first, first + m_vertices[v].arcs};
    }

    // The side that v is to be on; 0 in a new piece.
    index_type& label(index_type v) { return m_vertices[v].label; }

    // Set by divide().
    sum_type<Weight>& degree(index_type v) { return m_vertices[v].degree; }

    // The piece with its vertices numbered from 0, for the cut engines.
    compact_graph<Weight> pack(const piece_range& p)
    {
        compact_graph<Weight> packed = pack_as_given(p);
        if (m_directed)
            pair_off_arcs(packed);
        return packed;
    }

    // Drops the arcs between different labels, and returns the components.
    std::vector<connected_piece<Weight>> divide(const piece_range& p)
    {
        buffer<index_type> old(p.size());
        std::copy_n(vertices(p).begin(), p.size(), old.begin());
        for (index_type v : old)
            m_vertices[v].number = no_index;
        std::vector<connected_piece<Weight>> components;
        index_type end = p.first;
        for (index_type v : old)
            if (m_vertices[v].number == no_index)
            {
                components.push_back(
                    {{end, end, p.origin}, weight_traits<Weight>::cap()});
                explore(v, static_cast<index_type>(components.size() - 1),
                    components.back());
                end = std::exchange(components.back().vertices.last, end);
            }
        for (index_type v : old)
        {
            m_order[components[m_vertices[v].number].vertices.last++] = v;
            m_vertices[v].label = 0;
        }
        return components;
    }

private:
    struct vertex_state
    {
        index_type first;
        index_type arcs;
        index_type label;
        index_type number; // in pack(), or of its component in divide()
        sum_type<Weight> degree;
    };

    compact_graph<Weight> pack_as_given(const piece_range& p)
    {
        std::uint64_t arc_count = 0;
        index_type number = 0;
        for (index_type v : vertices(p))
        {
            m_vertices[v].number = number++;
            arc_count += m_vertices[v].arcs;
        }
        row_builder<Weight> builder(p.size(), arc_count);
        for (index_type v : vertices(p))
        {
            for (const auto& a : arcs(v))
                builder.add(m_vertices[a.head].number, a.weight);
            builder.end_row();
        }
        return builder.finish();
    }

    // Breadth first, with the component's own run of m_order as the queue.
    void explore(
        index_type start, index_type number, connected_piece<Weight>& found)
    {
        index_type* const queue = m_order.data();
        index_type end = found.vertices.first;
        const index_type side = m_vertices[start].label;
        Weight lightest = found.lightest_arc;
        m_vertices[start].number = number;
        queue[end++] = start;
        for (index_type i = found.vertices.first; i < end && side != alone; ++i)
        {
            if (end - i > tuning::rows_ahead)
                prefetch(arcs(queue[i + tuning::rows_ahead]).begin());
            const index_type first = m_vertices[queue[i]].first;
            index_type kept = 0;
            auto total = sum_type<Weight>();
            for (const arc<Weight> a : arcs(queue[i]))
            {
                vertex_state& head = m_vertices[a.head];
                if (head.label != side)
                    continue;
                m_arcs[first + kept++] = a;
                total += a.weight;
                lightest = (std::min)(lightest, a.weight);
                if (head.number == no_index)
                {
                    head.number = number;
                    queue[end++] = a.head;
                }
            }
            m_vertices[queue[i]].arcs = kept;
            m_vertices[queue[i]].degree = total;
        }
        found.vertices.last = end;
        found.lightest_arc = lightest;
    }

    std::vector<index_type> m_first_arc; // by starting cluster
    buffer<arc<Weight>> m_arcs;
    buffer<index_type> m_order;
    buffer<vertex_state> m_vertices;
    bool m_directed;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
