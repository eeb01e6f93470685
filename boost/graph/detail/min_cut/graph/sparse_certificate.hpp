// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A subgraph of total weight at most bound * (n - 1) in which every cut weighs
// at least min(bound, its weight before): each vertex keeps the first `bound`
// of the weight that reaches it in a maximum adjacency order. Nagamochi and
// Ibaraki, "A Linear-Time Algorithm for Finding a Sparse k-Connected Spanning
// Subgraph of a k-Connected Graph".

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_SPARSE_CERTIFICATE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_SPARSE_CERTIFICATE_HPP

#include <boost/graph/detail/min_cut/graph/adjacency_order.hpp>
#include <boost/graph/detail/min_cut/graph/link_graph.hpp>

#include <boost/heap/d_ary_heap.hpp>
#include <boost/optional.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Says how much of each edge to keep. It must be shown the edges of one vertex
// after another, in the order that it was given.
template <class Weight>
class certificate_filter
{
public:
    certificate_filter(const buffer<index_type>& order, const Weight& bound)
    : m_position(order.size()), m_room(order.size(), bound)
    {
        for (index_type i = 0; i < order.size(); ++i)
            m_position[order[i]] = i;
    }

    // An edge is decided at its earlier end.
    bool decides(index_type tail, index_type head) const
    {
        return m_position[tail] < m_position[head];
    }

    Weight keep(index_type head, const Weight& weight)
    {
        Weight& room = m_room[head];
        if (!(weight < room))
            return std::exchange(room, Weight());
        room = static_cast<Weight>(room - weight);
        return weight;
    }

private:
    buffer<index_type> m_position;
    std::vector<Weight> m_room;
};

// Requires an undirected graph and a positive bound. A cut that is lighter than
// the bound in either graph has the same weight in both.
template <class Weight>
compact_graph<Weight> sparse_certificate_of(const compact_graph<Weight>& g,
    const Weight& bound, progress_reporter& progress)
{
    const auto order = maximum_adjacency_order(g, bound, progress).vertices;
    certificate_filter<Weight> filter(order, bound);
    return subgraph_of<Weight>(g,
        [&](auto add)
        {
            for (index_type v : order)
                for (const auto& a : g.arcs(v))
                    if (filter.decides(v, a.head))
                        add(v, a.head, filter.keep(a.head, a.weight));
        });
}

template <class Weight>
struct less_attached
{
    const Weight* attached;

    bool operator()(index_type u, index_type v) const
    {
        return attached[u] < attached[v];
    }
};

// The same for vertex weights: removing any set lighter than the bound leaves
// the same components in both graphs.
//
// Scans next the vertex whose scanned neighbours weigh most, and keeps its edge
// to another only while that one's weigh less than the bound.
template <class Weight>
link_graph vertex_certificate(const link_graph& g,
    const std::vector<Weight>& weights, const Weight& bound,
    progress_reporter& progress)
{
    const index_type n = g.vertex_count();
    // A scanned vertex is lifted to the bound, which closes it to new edges.
    std::vector<Weight> attached(n);
    using queue_type = heap::d_ary_heap<index_type, heap::arity<4>,
        heap::mutable_<true>, heap::compare<less_attached<Weight>>>;
    queue_type queue({attached.data()});
    std::vector<optional<typename queue_type::handle_type>> handle(n);
    std::vector<std::pair<index_type, index_type>> edges;
    for (index_type i = 0, root = 0; i < n; ++i)
    {
        for (; queue.empty(); ++root)
            if (!handle[root])
                handle[root] = queue.push(root);
        const index_type v = queue.top();
        queue.pop();
        attached[v] = bound;
        for (index_type head : g.neighbours(v))
            if (attached[head] < bound)
            {
                edges.emplace_back(v, head);
                attached[head]
                    = (std::min)(Weight(attached[head] + weights[v]), bound);
                if (handle[head])
                    queue.increase(*handle[head]);
                else
                    handle[head] = queue.push(head);
            }
        progress.advance(g.degree(v), "certificate", i, n);
    }
    return {n,
        [&](auto add)
        {
            for (const auto& edge : edges)
            {
                add(edge.first, edge.second);
                add(edge.second, edge.first);
            }
        }};
}

}}}} // namespace boost::graph::detail::min_cut

#endif
