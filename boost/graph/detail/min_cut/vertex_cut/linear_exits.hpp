// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The cuts that linear time finds: the empty one, neighbourhoods and
// articulation points. They settle many graphs, and bound the rest.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_VERTEX_CUT_LINEAR_EXITS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_VERTEX_CUT_LINEAR_EXITS_HPP

#include <boost/graph/detail/min_cut/vertex_cut/best_separator.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
void offer_neighbourhoods(const link_graph& g,
    const std::vector<Weight>& weights, bool backwards,
    best_separator<Weight>& best)
{
    for (index_type v = 0; v < g.vertex_count(); ++v)
    {
        if (g.degree(v) + 1 == g.vertex_count())
            continue;
        auto total = Weight();
        const auto row = g.neighbours(v);
        for (auto next = row.begin();
             next != row.end() && best.would_take(total); ++next)
            total += weights[*next];
        best.offer(total, std::array<index_type, 1>{{v}}, backwards);
    }
}

// Offers the empty separator if the first vertex does not reach all the others.
// Returns the vertices in the order of the search.
template <class Weight>
std::vector<index_type> offer_unreached(
    const link_graph& g, bool backwards, best_separator<Weight>& best)
{
    buffer<unsigned char> seen(g.vertex_count(), 0);
    buffer<index_type> reached;
    reach_from(g, 0, seen, reached);
    if (reached.size() < seen.size())
        best.offer(Weight(), reached, backwards);
    return {reached.begin(), reached.end()};
}

// Offers the empty separator if an undirected graph is disconnected, and else
// its lightest articulation point. Tarjan, "Depth-First Search and Linear Graph
// Algorithms". Returns the vertices in the order of the search.
template <class Weight>
std::vector<index_type> offer_articulation_points(const link_graph& g,
    const std::vector<Weight>& weights, best_separator<Weight>& best)
{
    struct visit
    {
        index_type vertex;
        index_type next_arc;
        index_type low;
    };
    const index_type n = g.vertex_count();
    std::vector<index_type> rank(n, no_index);
    std::vector<index_type> order;
    std::vector<visit> path;
    order.reserve(n);
    // On the way down the next vertex is likely among the first neighbours; on
    // the way up it is known.
    const auto enter = [&](index_type v)
    {
        const auto row = g.neighbours(v);
        for (index_type i = 0; i < row.size() && i < tuning::rows_ahead; ++i)
            g.prefetch_bounds(row[i]);
        rank[v] = static_cast<index_type>(order.size());
        order.push_back(v);
        return visit{v, g.first_arc(v), rank[v]};
    };

    index_type lightest = no_index;
    slice<const index_type> cut_off{};
    for (visit here = enter(0);;)
    {
        const index_type last = g.first_arc(here.vertex + 1);
        for (; here.next_arc < last && rank[g.head(here.next_arc)] != no_index;
             ++here.next_arc)
            here.low = (std::min)(here.low, rank[g.head(here.next_arc)]);
        if (here.next_arc < last)
        {
            path.push_back(here);
            here = enter(g.head(here.next_arc));
            continue;
        }
        if (path.empty())
            break;
        if (path.size() > tuning::rows_ahead)
        {
            const visit& soon = path[path.size() - tuning::rows_ahead];
            g.prefetch_bounds(soon.vertex);
            prefetch(g.span(0, 0).begin() + soon.next_arc);
            prefetch(&rank[soon.vertex]);
        }
        const visit child = here;
        here = path.back();
        path.pop_back();
        here.low = (std::min)(here.low, child.low);
        const slice<const index_type> subtree{
            order.data() + rank[child.vertex], order.data() + order.size()};
        if (child.low >= rank[here.vertex] && subtree.size() + 1 < n
            && (lightest == no_index
                || weights[here.vertex] < weights[lightest]))
        {
            lightest = here.vertex;
            cut_off = subtree;
        }
    }
    if (order.size() < n)
        best.offer(Weight(), order);
    else if (lightest != no_index)
        best.offer(weights[lightest], cut_off);
    return order;
}

// Unless `best` is then final, returns all the vertices, in an order that keeps
// neighbours close. Requires a graph that is not complete.
template <class Weight>
std::vector<index_type> try_linear_exits(const two_way_graph& g,
    const std::vector<Weight>& weights, best_separator<Weight>& best)
{
    std::vector<index_type> order = g.is_directed()
        ? offer_unreached(g.forward(), false, best)
        : offer_articulation_points(g.forward(), weights, best);
    if (g.is_directed())
        offer_unreached(g.backward(), true, best);

    // Every other separator has a vertex, or two if the graph is undirected.
    std::array<Weight, 2> lightest;
    std::partial_sort_copy(
        weights.begin(), weights.end(), lightest.begin(), lightest.end());
    best.raise_floor(g.is_directed() ? lightest[0] : lightest[0] + lightest[1]);
    if (!best.is_final())
        offer_neighbourhoods(g.forward(), weights, false, best);
    if (!best.is_final() && g.is_directed())
        offer_neighbourhoods(g.backward(), weights, true, best);
    return order;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
