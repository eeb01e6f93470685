// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Cheap looks at the shape of a working graph. They choose between exact
// methods, so a wrong verdict costs time and nothing else.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_SHAPE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_SHAPE_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>

#include <cstddef>
#include <cstdint>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
std::uint64_t least_arcs_of_hub(const compact_graph<Weight>& g)
{
    const index_type n = g.vertex_count();
    return tuning::hub_ratio * (n == 0 ? 1 : g.arc_count() / n + 1);
}

// A breadth-first search that enters hubs but does not leave them, since they
// would bring distant parts of a mesh or a ring together. Each vertex gets a
// mark, made from that of the vertex which reached it.
template <class Weight>
class hubless_search
{
public:
    explicit hubless_search(const compact_graph<Weight>& g)
    : m_graph(g), m_marks(g.vertex_count(), no_index),
      m_queue(std::size_t(g.vertex_count()) + 1),
      m_hub_arcs(least_arcs_of_hub(g))
    {
    }

    bool is_hub(index_type v) const
    {
        return m_graph.arcs(v).size() > m_hub_arcs;
    }

    // Does nothing if v has a mark.
    void start_from(index_type v, index_type mark)
    {
        if (m_marks[v] != no_index)
            return;
        m_marks[v] = mark;
        m_queue[m_reached++] = v;
    }

    // Starts from the last vertex that is no hub.
    void start_anywhere()
    {
        index_type v = m_graph.vertex_count() - 1;
        while (is_hub(v))
            --v;
        start_from(v, 0);
    }

    // Marks rise by `step` from one level to the next. Stops after scanning
    // `most` vertices, or as soon as more than `widest` are waiting, and then
    // returns false.
    bool run(index_type step, index_type widest = no_index,
        index_type most = no_index)
    {
        index_type* const queue = m_queue.data();
        for (; m_scanned < m_reached && m_scanned < most; ++m_scanned)
        {
            if (m_reached - m_scanned > widest)
                return false;
            m_graph.prefetch_rows(queue + m_scanned, queue + m_reached);
            if (m_scanned + tuning::search_ahead < m_reached)
                fetch_marks(queue[m_scanned + tuning::search_ahead]);
            const index_type v = queue[m_scanned];
            if (is_hub(v))
                continue;
            const index_type mark = m_marks[v] + step;
            for (const auto& a : m_graph.arcs(v))
            {
                const bool fresh = m_marks[a.head] == no_index;
                m_marks[a.head] = fresh ? mark : m_marks[a.head];
                queue[m_reached] = a.head;
                m_reached += fresh;
            }
        }
        return true;
    }

    index_type mark(index_type v) const { return m_marks[v]; }

    slice<const index_type> reached() const
    {
        return {m_queue.data(), m_queue.data() + m_reached};
    }

private:
    void fetch_marks(index_type v) const
    {
        if (!is_hub(v))
            for (const auto& a : m_graph.arcs(v))
                prefetch(&m_marks[a.head]);
    }

    const compact_graph<Weight>& m_graph;
    buffer<index_type> m_marks;
    buffer<index_type> m_queue;
    std::uint64_t m_hub_arcs;
    index_type m_reached = 0;
    index_type m_scanned = 0;
};

// Whether paths are much longer than in an expander of the same size, where
// even three arcs a vertex reach everything in about log2(n) steps.
template <class Weight>
bool is_deep(const compact_graph<Weight>& g)
{
    hubless_search<Weight> search(g);
    search.start_anywhere();
    return search.run(1, g.vertex_count() / tuning::wide_share)
        && search.mark(search.reached().end()[-1])
        > 2 * bit_length(g.vertex_count());
}

// Whether the graph is a large, sparse mesh or ring whose neighbours lie far
// apart in memory. A search has a short queue there and cannot fetch ahead, so
// it waits for memory at every step.
template <class Weight>
bool is_scrambled_mesh(const compact_graph<Weight>& g)
{
    const index_type n = g.vertex_count();
    if (n < tuning::cached_vertices
        || g.arc_count() / n > tuning::most_mesh_arcs)
        return false;
    hubless_search<Weight> search(g);
    search.start_anywhere();
    if (!search.run(0, tuning::widest_rim, tuning::mesh_sample)
        || search.reached().size() < tuning::mesh_sample)
        return false;
    index_type jumps = 0;
    for (index_type i = 1; i < tuning::mesh_sample; ++i)
    {
        const index_type u = search.reached()[i - 1];
        const index_type v = search.reached()[i];
        jumps += (u < v ? v - u : u - v) > n / tuning::far_share;
    }
    return jumps > tuning::mesh_sample * 3 / 4;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
