// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The graph that the engines work on: rows of arcs in one array. It has no
// loops and no arcs of weight zero, but may have parallel arcs. An undirected
// edge is an arc in the row of each end.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_COMPACT_GRAPH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_COMPACT_GRAPH_HPP

#include <boost/graph/detail/min_cut/graph/rows.hpp>
#include <boost/graph/detail/min_cut/weight/weight.hpp>

#include <cstddef>
#include <numeric>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
struct arc
{
    index_type head;
    Weight weight;
};

inline index_type head_of(index_type head)
{
    return head;
}

template <class Weight>
index_type head_of(const arc<Weight>& a)
{
    return a.head;
}

template <class Weight>
class compact_graph : public rows<arc<Weight>>
{
public:
    compact_graph() = default;

    explicit compact_graph(rows<arc<Weight>> all)
    : rows<arc<Weight>>(std::move(all)), m_degree(this->vertex_count())
    {
        for (index_type v = 0; v < m_degree.size(); ++v)
        {
            auto total = sum_type<Weight>();
            for (const auto& a : this->arcs(v))
                total += a.weight;
            m_degree[v] = total;
        }
    }

    // The total weight of the arcs out of v.
    const sum_type<Weight>& degree(index_type v) const { return m_degree[v]; }

    // Calls visit(tail, arc) for each arc or, if `once`, for each edge at its
    // lower end.
    template <class Visit>
    void for_each_arc(Visit visit, bool once = false) const
    {
        for (index_type v = 0; v < m_degree.size(); ++v)
            for (const auto& a : this->arcs(v))
                if (!once || v < a.head)
                    visit(v, a);
    }

    template <class Visit>
    void for_each_edge(Visit visit) const
    {
        for_each_arc(visit, true);
    }

private:
    template <class>
    friend class row_builder;
    template <class>
    friend class scatter_builder;

    // The copy of the input is on every call's path, and so gets whole pages.
    BOOST_NOINLINE compact_graph(
        index_type vertices, std::uint64_t most_arcs, bool is_copy)
    {
        if (is_copy)
            reserve_whole_pages(this->m_arcs, checked_index(most_arcs));
        this->m_arcs.resize(checked_index(most_arcs));
        this->m_first.resize(std::size_t(vertices) + 1);
        this->m_first[0] = 0;
        m_degree.resize(vertices);
    }

    buffer<sum_type<Weight>> m_degree;
};

// Builds a graph one row after another.
template <class Weight>
class row_builder
{
public:
    row_builder(
        index_type vertices, std::uint64_t most_arcs, bool is_copy = false)
    : m_graph(vertices, most_arcs, is_copy), m_next(m_graph.m_arcs.data())
    {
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

    // Adds and ends a row of make_arc(item). Its state stays in registers,
    // where
    // that of add() may share memory with an arc for all that a compiler knows.
    template <class Items, class MakeArc>
    void add_row(const Items& items, MakeArc make_arc)
    {
        const auto row = static_cast<index_type>(m_row);
        arc<Weight>* next = m_next;
        auto degree = sum_type<Weight>();
        for (const auto& item : items)
        {
            const arc<Weight> a = make_arc(item);
            if (a.head != row && Weight() < a.weight)
            {
                *next++ = a;
                degree += a.weight;
            }
        }
        m_next = next;
        m_degree = degree;
        end_row();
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
// Unlike a counting sort it sees each arc once, as a caller's graph requires.
template <class Weight>
class scatter_builder
{
public:
    explicit scatter_builder(buffer<index_type> row_sizes, bool is_copy = false)
    : m_graph(checked_index(row_sizes.size()),
        std::accumulate(row_sizes.begin(), row_sizes.end(), std::uint64_t(0)),
        is_copy),
      m_next(std::move(row_sizes))
    {
        for (index_type v = 0; v < m_next.size(); ++v)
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

// The subgraph on the listed vertices, in their order. `number` is each
// vertex's place in the list, or no_index.
template <class Weight>
compact_graph<Weight> induced(const compact_graph<Weight>& g,
    slice<const index_type> list, const buffer<index_type>& number)
{
    row_builder<Weight> builder(list.size(), g.arc_count());
    for (const index_type& v : list)
    {
        g.prefetch_rows(&v, list.end());
        for (const auto& a : g.arcs(v))
            if (number[a.head] != no_index)
                builder.add(number[a.head], a.weight);
        builder.end_row();
    }
    return builder.finish();
}

// An undirected graph from some edges of g. list(add) is called once, and calls
// add(u, v, weight) for each; one of weight zero is dropped.
template <class Weight, class From, class List>
compact_graph<Weight> subgraph_of(const compact_graph<From>& g, List list)
{
    buffer<index_type> row_sizes(g.vertex_count());
    for (index_type v = 0; v < g.vertex_count(); ++v)
        row_sizes[v] = g.arcs(v).size();
    scatter_builder<Weight> builder(std::move(row_sizes));
    list(
        [&](index_type u, index_type v, const Weight& weight)
        {
            if (Weight() < weight)
            {
                builder.add(u, v, weight);
                builder.add(v, u, weight);
            }
        });
    return builder.finish();
}

// Appends to `order`, breadth first, what the root reaches that is not yet
// seen.
template <class Graph>
void reach_from(const Graph& g, index_type root, buffer<unsigned char>& seen,
    buffer<index_type>& order)
{
    std::size_t i = order.size();
    if (!std::exchange(seen[root], true))
        order.push_back(root);
    for (; i < order.size() && order.size() < seen.size(); ++i)
    {
        g.prefetch_rows(&order[i], order.end());
        for (const auto& a : g.arcs(order[i]))
            if (!seen[head_of(a)])
            {
                seen[head_of(a)] = true;
                order.push_back(head_of(a));
            }
    }
}

}}}} // namespace boost::graph::detail::min_cut

#endif
