// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Orders an undirected graph so that each vertex is, up to a cap, the one most
// heavily attached to those before it. Every cut between a vertex and its
// predecessor then weighs at least min(cap, its attachment). Nagamochi and
// Ibaraki, "Computing Edge-Connectivity in Multigraphs and Capacitated Graphs";
// the cap is from Henzinger, Noe and Schulz, "Shared-memory Exact Minimum
// Cuts".

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_ADJACENCY_ORDER_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_ADJACENCY_ORDER_HPP

#include <boost/graph/detail/min_cut/graph/contraction.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/runtime/queues.hpp>

#include <algorithm>
#include <type_traits>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
struct adjacency_order
{
    buffer<index_type> vertices;

    // By position: the weight between that vertex and all earlier ones. It is
    // zero where a new component begins.
    buffer<sum_type<Weight>> attachment;

    // Merges each vertex with its predecessor if is_enough(its attachment).
    template <class IsEnough>
    void merge(vertex_merges& merges, IsEnough is_enough) const
    {
        for (index_type i = 1; i < vertices.size(); ++i)
            if (is_enough(attachment[i]))
                merges.merge(vertices[i - 1], vertices[i]);
    }
};

template <class Weight, class Queue>
adjacency_order<Weight> scan_with(Queue& queue, const compact_graph<Weight>& g,
    const Weight& cap, index_type length, progress_reporter& progress)
{
    using sum = sum_type<Weight>;
    adjacency_order<Weight> order{
        buffer<index_type>(length), buffer<sum>(length)};

    // A scanned vertex is lifted to the cap, which keeps it out of the queue.
    buffer<sum> attached(g.vertex_count(), sum());
    const sum& limit = sum(cap);
    index_type unscanned = 0;
    for (index_type i = 0; i < length; ++i)
    {
        index_type v = queue.pop();
        if (v == no_index)
        {
            while (attached[unscanned] >= limit)
                ++unscanned;
            v = unscanned;
        }
        order.vertices[i] = v;
        order.attachment[i] = attached[v];
        attached[v] = limit;
        for (const auto& a : g.arcs(v))
        {
            sum& total = attached[a.head];
            const bool rises = total < limit;
            total += a.weight;
            if (rises)
                queue.raise(
                    a.head, total < limit ? saturate<Weight>(total) : cap);
        }
        progress.advance(g.arcs(v).size(), "contract", i, length);
    }
    return order;
}

template <class Weight>
adjacency_order<Weight> scan_with_best_queue(const compact_graph<Weight>& g,
    const Weight& cap, index_type length, progress_reporter& progress,
    std::false_type /*narrow*/)
{
    heap_queue<Weight> queue(g.vertex_count());
    return scan_with(queue, g, cap, length, progress);
}

template <class Weight>
adjacency_order<Weight> scan_with_best_queue(const compact_graph<Weight>& g,
    const Weight& cap, index_type length, progress_reporter& progress,
    std::true_type /*narrow*/)
{
    if (std::uint64_t(cap) * g.vertex_count()
        > tuning::buckets_per_arc * g.arc_count())
        return scan_with_best_queue(
            g, cap, length, progress, std::false_type());
    bucket_queue queue(g.vertex_count(), cap);
    return scan_with(queue, g, cap, length, progress);
}

// Requires a positive cap. Stops after `length` vertices.
template <class Weight>
adjacency_order<Weight> maximum_adjacency_order(const compact_graph<Weight>& g,
    const Weight& cap, progress_reporter& progress,
    index_type length = no_index)
{
    return scan_with_best_queue(g, cap, (std::min)(length, g.vertex_count()),
        progress, std::is_same<Weight, narrow_weight>());
}

}}}} // namespace boost::graph::detail::min_cut

#endif
