// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Numbers a working graph so that neighbours lie close in memory.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_RENUMBER_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_RENUMBER_HPP

#include <boost/graph/detail/min_cut/graph/contraction.hpp>
#include <boost/graph/detail/min_cut/graph/shape.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// In breadth-first order, which repays a method that passes over the graph many
// times. Returns the new number of each vertex. Parallel arcs add up.
template <class Weight>
buffer<index_type> renumber_breadth_first(
    compact_graph<Weight>& g, best_cut<Weight>& best)
{
    const index_type n = g.vertex_count();
    buffer<unsigned char> seen(n, 0);
    buffer<index_type> order;
    for (index_type root = 0; order.size() < n; ++root)
        reach_from(g, root, seen, order);
    buffer<index_type> number(n);
    for (index_type i = 0; i < n; ++i)
        number[order[i]] = i;
    g = contracted(g, number, n);
    best.follow(number, n);
    return number;
}

// A permutation of the vertices, and its inverse.
struct vertex_order
{
    buffer<index_type> vertex_at;
    buffer<index_type> number;
};

// Orders the vertices cell by cell. The cells grow breadth first and all at
// once, which keeps the queue long enough to fetch ahead however thin the graph
// is.
template <class Weight>
vertex_order order_by_cells(const compact_graph<Weight>& g)
{
    const index_type n = g.vertex_count();
    hubless_search<Weight> search(g);
    for (index_type c = 0; c < tuning::cells; ++c)
        search.start_from(n / tuning::cells * c, c);
    search.run(0);
    // What the cells have not reached makes one more.
    for (index_type v = 0; search.reached().size() < n; ++v)
    {
        search.start_from(v, tuning::cells);
        search.run(0);
    }

    counting_sort sort(tuning::cells + 1);
    for (index_type v = 0; v < n; ++v)
        sort.count(search.mark(v));
    vertex_order order{buffer<index_type>(sort.start()), buffer<index_type>(n)};
    for (index_type v : search.reached())
        order.vertex_at[sort.place(search.mark(v))] = v;
    for (index_type i = 0; i < n; ++i)
        order.number[order.vertex_at[i]] = i;
    return order;
}

// Renumbers g and its reverse, which may be g itself, if that is likely to pay.
// Returns the new number of each vertex, or nothing.
template <class Weight>
buffer<index_type> unscramble(
    compact_graph<Weight>& g, compact_graph<Weight>& reverse)
{
    if (!is_scrambled_mesh(g))
        return {};
    vertex_order order = order_by_cells(g);
    g = induced(g, as_slice(order.vertex_at), order.number);
    if (&reverse != &g)
        reverse = induced(reverse, as_slice(order.vertex_at), order.number);
    return std::move(order.number);
}

template <class Weight>
void unscramble(compact_graph<Weight>& g, compact_graph<Weight>& reverse,
    best_cut<Weight>& best)
{
    const buffer<index_type> number = unscramble(g, reverse);
    if (!number.empty())
        best.follow(number, g.vertex_count());
}

}}}} // namespace boost::graph::detail::min_cut

#endif
