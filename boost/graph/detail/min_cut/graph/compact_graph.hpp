// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The graph that the engines work on: rows of arcs in one array. It has no
// loops and no arcs of weight zero, but may have parallel arcs. An undirected
// edge is an arc in the row of each end.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_COMPACT_GRAPH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_COMPACT_GRAPH_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>
#include <boost/graph/detail/min_cut/weight/weight.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
struct arc
{
    index_type head;
    Weight weight;
};

template <class Weight>
class compact_graph
{
public:
    using weight_type = Weight;

    index_type vertex_count() const
    {
        return static_cast<index_type>(m_degree.size());
    }

    index_type arc_count() const
    {
        return static_cast<index_type>(m_arcs.size());
    }

    // The arcs of v have the numbers [first_arc(v), first_arc(v + 1)).
    index_type first_arc(index_type v) const { return m_first[v]; }

    arc<Weight>& arc_at(index_type a) { return m_arcs[a]; }
    const arc<Weight>& arc_at(index_type a) const { return m_arcs[a]; }

    slice<const arc<Weight>> arcs(index_type v) const
    {
        return {m_arcs.data() + m_first[v], m_arcs.data() + m_first[v + 1]};
    }

    // For a queue of vertices whose rows are about to be read in turn: fetches
    // the bounds of a later row, and the arcs of a nearer one.
    void prefetch_rows(const index_type* next, const index_type* end) const
    {
        constexpr std::ptrdiff_t lookahead = 6;
        if (end - next <= 2 * lookahead)
            return;
        prefetch_bounds(next[2 * lookahead]);
        prefetch_row(next[lookahead]);
    }

    void prefetch_bounds(index_type v) const { prefetch(&m_first[v]); }

    void prefetch_row(index_type v) const
    {
        constexpr std::ptrdiff_t arcs_per_line = 8;
        constexpr std::ptrdiff_t most_arcs = 8 * arcs_per_line;
        const auto row = arcs(v);
        const std::ptrdiff_t size
            = (std::min)(row.end() - row.begin(), +most_arcs);
        for (std::ptrdiff_t i = 0; i < size; i += arcs_per_line)
            prefetch(row.begin() + i);
        prefetch(row.begin() + size);
    }

    // The total weight of the arcs out of v.
    const sum_type<Weight>& degree(index_type v) const { return m_degree[v]; }

private:
    template <class>
    friend class row_builder;
    template <class>
    friend class scatter_builder;

    void allocate(index_type vertices, std::uint64_t arcs)
    {
        m_arcs.resize(checked_index(arcs));
        m_first.resize(std::size_t(vertices) + 1);
        m_degree.resize(vertices);
        m_first[0] = 0;
    }

    buffer<index_type> m_first;
    buffer<arc<Weight>> m_arcs;
    buffer<sum_type<Weight>> m_degree;
};

// Builds a graph one row after another.
template <class Weight>
class row_builder
{
public:
    row_builder(index_type vertices, std::uint64_t most_arcs)
    {
        m_graph.allocate(vertices, most_arcs);
        m_next = m_graph.m_arcs.data();
    }

    // Drops loops and zero weights.
    void add(index_type head, const Weight& weight)
    {
        if (head != m_row && Weight() < weight)
        {
            *m_next++ = {head, weight};
            m_degree += weight;
        }
    }

    // Adds weight to the arc with the given number, in the open row.
    void reinforce(index_type a, const Weight& weight)
    {
        Weight& stored = m_graph.m_arcs[a].weight;
        stored = saturating_add(stored, weight);
        m_degree += weight;
    }

    index_type arc_count() const
    {
        return static_cast<index_type>(m_next - m_graph.m_arcs.data());
    }

    void end_row()
    {
        m_graph.m_degree[m_row] = m_degree;
        m_graph.m_first[++m_row] = arc_count();
        m_degree = sum_type<Weight>();
    }

    compact_graph<Weight> finish()
    {
        m_graph.m_arcs.resize(arc_count());
        return std::move(m_graph);
    }

private:
    compact_graph<Weight> m_graph;
    arc<Weight>* m_next;
    std::size_t m_row = 0;
    sum_type<Weight> m_degree = sum_type<Weight>();
};

// Builds a graph from arcs in any order, given a bound on the size of each row.
template <class Weight>
class scatter_builder
{
public:
    explicit scatter_builder(buffer<index_type> row_sizes)
    : m_next(std::move(row_sizes))
    {
        std::uint64_t arcs = 0;
        for (index_type size : m_next)
            arcs += size;
        const index_type n = checked_index(m_next.size());
        m_graph.allocate(n, arcs);
        for (index_type v = 0; v < n; ++v)
        {
            m_graph.m_first[v + 1] = m_graph.m_first[v] + m_next[v];
            m_next[v] = m_graph.m_first[v];
        }
    }

    // Requires tail != head and a positive weight.
    void add(index_type tail, index_type head, const Weight& weight)
    {
        m_graph.m_arcs[m_next[tail]++] = {head, weight};
    }

    // Lets a second writer fill each row backwards from its end.
    void open_ends()
    {
        m_end.assign(m_graph.m_first.begin() + 1, m_graph.m_first.end());
    }

    void add_at_end(index_type tail, index_type head, const Weight& weight)
    {
        m_graph.m_arcs[--m_end[tail]] = {head, weight};
    }

    // Closes the gaps that underfull rows left, and sums the degrees.
    compact_graph<Weight> finish()
    {
        arc<Weight>* const arcs = m_graph.m_arcs.data();
        const index_type n = m_graph.vertex_count();
        index_type end = 0;
        for (index_type v = 0; v < n; ++v)
        {
            const index_type first = m_graph.m_first[v];
            const index_type last = m_end.empty() ? m_next[v] : join_ends(v);
            auto degree = sum_type<Weight>();
            for (index_type a = first; a < last; ++a)
                degree += arcs[a].weight;
            m_graph.m_degree[v] = degree;
            if (first != end)
                std::move(arcs + first, arcs + last, arcs + end);
            m_graph.m_first[v] = end;
            end += last - first;
        }
        m_graph.m_first[n] = end;
        m_graph.m_arcs.resize(end);
        return std::move(m_graph);
    }

private:
    // Returns where the row then ends.
    index_type join_ends(index_type v)
    {
        arc<Weight>* const arcs = m_graph.m_arcs.data();
        const index_type last = m_graph.m_first[v + 1];
        if (m_next[v] != m_end[v])
            std::move(arcs + m_end[v], arcs + last, arcs + m_next[v]);
        return m_next[v] + (last - m_end[v]);
    }

    compact_graph<Weight> m_graph;
    buffer<index_type> m_next;
    buffer<index_type> m_end;
};

// The graph with each weight w replaced by convert(w).
template <class Weight, class From, class Convert>
compact_graph<Weight> convert_weights(
    const compact_graph<From>& g, Convert convert)
{
    row_builder<Weight> builder(g.vertex_count(), g.arc_count());
    for (index_type v = 0; v < g.vertex_count(); ++v)
    {
        for (const auto& a : g.arcs(v))
            builder.add(a.head, convert(a.weight));
        builder.end_row();
    }
    return builder.finish();
}

}}}} // namespace boost::graph::detail::min_cut

#endif
