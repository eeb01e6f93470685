// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The cuts of a graph that cross a tree once: one for each subtree. The tree
// spans the graph's vertices, but its edges need not be edges of the graph.
// Karger, "Minimum Cuts in Near-Linear Time", section 5.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_TREE_CUTS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_TREE_CUTS_HPP

#include <boost/graph/detail/min_cut/graph/best_cut.hpp>
#include <boost/graph/detail/min_cut/tree/heavy_path_tree.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Turns weights by position into totals by subtree, less the inner edges. Those
// are listed at the common ancestor of their ends, and were counted `times`.
template <class Sum>
void add_up_subtrees(const heavy_path_tree& tree, const buffer<Sum>& turning,
    buffer<Sum>& weight, int times)
{
    for (index_type p = tree.size(); p-- != 0;)
    {
        for (int i = 0; i < times; ++i)
            weight[p] -= turning[p];
        if (p != 0)
            weight[tree.parent(p)] += weight[p];
    }
}

// Calls visit(p, arcs, way) for each position in order, with the arcs of its
// vertex and its way from the root.
template <class Weight, class Visit>
void for_each_position(
    const compact_graph<Weight>& g, const heavy_path_tree& tree, Visit visit)
{
    root_path way;
    for (index_type p = 0; p < tree.size(); ++p)
    {
        if (p != 0)
            way.move_to(tree, p);
        const auto coming = tree.vertices_from(p);
        g.prefetch_rows(coming.begin(), coming.end());
        visit(p, g.arcs(coming[0]), way);
    }
}

// By position, the weight of the cut around each subtree.
template <class Weight>
buffer<sum_type<Weight>> subtree_cuts(
    const compact_graph<Weight>& g, const heavy_path_tree& tree)
{
    using sum = sum_type<Weight>;
    buffer<sum> cut(tree.size());
    buffer<sum> turning(tree.size(), sum());
    for_each_position(g, tree,
        [&](index_type p, slice<const arc<Weight>> arcs, const root_path& way)
        {
            // g.degree(v) may count weight that saturated arcs have lost.
            sum degree = sum();
            for (const auto& a : arcs)
            {
                const index_type q = tree.position_of(a.head);
                degree += a.weight;
                if (q < p)
                    turning[way.common_ancestor(q)] += a.weight;
            }
            cut[p] = degree;
        });
    add_up_subtrees(tree, turning, cut, 2);
    return cut;
}

// The side of the cut that crosses the tree at just the edges p and q. With the
// root for q, it crosses at p alone.
inline buffer<index_type> side_between(
    const heavy_path_tree& tree, index_type p, index_type q)
{
    buffer<index_type> side;
    for (index_type i = 0; i < tree.size(); ++i)
        if ((p <= i && i < tree.end(p)) != (q <= i && i < tree.end(q)))
            side.push_back(tree.vertex_at(i));
    return side;
}

template <class Weight>
void offer_subtrees(const heavy_path_tree& tree,
    const buffer<sum_type<Weight>>& cut, best_cut<Weight>& best)
{
    index_type lightest = 1;
    for (index_type p = 2; p < tree.size(); ++p)
        if (cut[p] < cut[lightest])
            lightest = p;
    if (cut[lightest] < best.bound())
        best.offer(cut[lightest], side_between(tree, lightest, 0));
}

// The edges of a graph as paths in a tree, listed once, at the later end. Those
// that cover only one tree edge are left out, as they cover no pair.
template <class Weight>
struct covering_edge
{
    index_type earlier; // the position of that end
    index_type turn;    // the common ancestor of its ends
    Weight weight;
};

// Visits the rows of position p and of its light subtrees: what a subtree gains
// when its root climbs to p. Returns the number of items.
template <class Item, class Visit>
work_type for_each_gained(const rows<Item>& all, const heavy_path_tree& tree,
    index_type p, Visit visit)
{
    const index_type end = tree.end(p);
    const slice<const Item> runs[]
        = {all[p], all.span(tree.is_leaf(p) ? end : tree.end(p + 1), end)};
    for (const auto& run : runs)
        for (const Item& item : run)
            visit(item);
    return work_type(runs[0].size()) + runs[1].size();
}

template <class Weight>
class covering_edges
{
public:
    using sum = sum_type<Weight>;

    covering_edges(const compact_graph<Weight>& g, const heavy_path_tree& tree,
        const Weight& bound)
    : m_cut(tree.size(), sum()), m_leaks(tree.size())
    {
        const index_type n = tree.size();
        buffer<index_type> first(std::size_t(n) + 1);
        buffer<covering_edge<Weight>> edges(
            g.arc_count() / 2 - edges_in_tree(g, tree));
        buffer<sum> turning(n, sum());
        buffer<sum> to_later(n, sum());
        index_type count = 0;
        for_each_position(g, tree,
            [&](index_type p, slice<const arc<Weight>> arcs,
                const root_path& way)
            {
                first[p] = count;
                const index_type parent = tree.parent(p);
                for (const auto& a : arcs)
                {
                    const index_type q = tree.position_of(a.head);
                    m_cut[p] += a.weight;
                    if (q > p)
                    {
                        to_later[p] += a.weight;
                        continue;
                    }
                    const index_type turn = way.common_ancestor(q);
                    turning[turn] += a.weight;
                    if (q != parent)
                        edges[count++] = {q, turn, a.weight};
                }
            });
        first[n] = count;
        m_rows = {std::move(first), std::move(edges)};
        add_up_subtrees(tree, turning, m_cut, 2);
        add_up_subtrees(tree, turning, to_later, 1);
        for (index_type p = 0; p < n; ++p)
            m_leaks[p] = !(to_later[p] < bound);
    }

    const rows<covering_edge<Weight>>& by_later_end() const { return m_rows; }

    // By position, the weight of the cut around each subtree.
    const buffer<sum>& cuts() const { return m_cut; }

    // Whether the edges from p's subtree to later positions reach the bound.
    bool leaks(index_type p) const { return m_leaks[p]; }

    // The numbers of the edges, at their earlier ends unless they turn there.
    rows<index_type> by_earlier_end() const
    {
        return {m_rows.vertex_count(),
            [&](auto add)
            {
                for (index_type i = 0; i < m_rows.arc_count(); ++i)
                    if (m_rows.arc_at(i).earlier != m_rows.arc_at(i).turn)
                        add(m_rows.arc_at(i).earlier, i);
            }};
    }

    // The edge for an item of those rows. Fetches a later one meanwhile.
    const covering_edge<Weight>& read_ahead(
        const index_type& item, const rows<index_type>& all) const
    {
        if (&all.arc_at(all.arc_count() - 1) - &item >= tuning::items_ahead)
            prefetch(&m_rows.arc_at((&item)[tuning::items_ahead]));
        return m_rows.arc_at(item);
    }

private:
    static index_type edges_in_tree(
        const compact_graph<Weight>& g, const heavy_path_tree& tree)
    {
        index_type count = 0;
        for (index_type v = 0; v < g.vertex_count(); ++v)
        {
            const index_type p = tree.position_of(v);
            if (p == 0)
                continue;
            const index_type parent = tree.vertex_at(tree.parent(p));
            for (const auto& a : g.arcs(v))
                count += a.head == parent;
        }
        return count;
    }

    rows<covering_edge<Weight>> m_rows;
    buffer<sum> m_cut;
    buffer<bool> m_leaks;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
