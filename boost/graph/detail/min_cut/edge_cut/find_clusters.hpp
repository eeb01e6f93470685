// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Guesses at clusters: sets that hang together more than they hang on the rest.
// The guess only proposes, so a bad one costs time and nothing else.
//
// A maximum adjacency order finishes one cluster before it enters the next,
// with a drop in attachment. The drops cut it into fragments, which are then
// joined wherever one hangs heavily on another.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_FIND_CLUSTERS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_FIND_CLUSTERS_HPP

#include <boost/graph/detail/min_cut/graph/adjacency_order.hpp>

#include <boost/optional.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Numbers the clusters from 0. A vertex in none is a cluster by itself.
struct clustering
{
    buffer<index_type> cluster_of;
    index_type count;
};

inline clustering classes_of(vertex_merges& merges)
{
    return {merges.number_classes(), merges.class_count()};
}

// For a graph that is numbered in the order of a scan.
template <class Weight>
adjacency_order<Weight> order_as_numbered(const compact_graph<Weight>& g)
{
    adjacency_order<Weight> order{first_indices(g.vertex_count()), {}};
    order.attachment.resize(g.vertex_count(), sum_type<Weight>());
    for (index_type v = 0; v < g.vertex_count(); ++v)
        for (const auto& a : g.arcs(v))
            order.attachment[v] += only_if(a.head < v, a.weight);
    return order;
}

template <class Sum>
bool is_quarter_of(const Sum& part, const Sum& whole)
{
    const Sum half = part + part;
    return half + half >= whole;
}

// Joins two fragments if their edges weigh a quarter of the bound, or three
// quarters of what leaves one of them.
template <class Weight>
void join_fragments(const compact_graph<Weight>& g,
    const sum_type<Weight>& bound, clustering& found)
{
    using sum = sum_type<Weight>;
    compact_graph<Weight> joined = contracted(g, found.cluster_of, found.count);
    for (index_type round = 0; round < tuning::joining_rounds; ++round)
    {
        vertex_merges merges(found.count);
        joined.for_each_arc(
            [&](index_type c, const arc<Weight>& a)
            {
                const sum weight(a.weight);
                if (is_quarter_of(weight, bound)
                    || !is_quarter_of(
                        sum(joined.degree(c) - weight), joined.degree(c)))
                    merges.merge(c, a.head);
            });
        if (merges.class_count() == found.count)
            return;
        const clustering coarser = classes_of(merges);
        for (index_type& c : found.cluster_of)
            c = coarser.cluster_of[c];
        found.count = coarser.count;
        joined = contracted(joined, coarser.cluster_of, coarser.count);
    }
}

// Moves each vertex to the cluster that has most of its weight, if one has.
// Ties let a scan stray on its way into a cluster.
template <class Weight>
void follow_majorities(const compact_graph<Weight>& g, clustering& found)
{
    buffer<sum_type<Weight>> weight_to(found.count, sum_type<Weight>());
    for (index_type v = 0; v < g.vertex_count(); ++v)
    {
        for (const auto& a : g.arcs(v))
        {
            auto& weight = weight_to[found.cluster_of[a.head]];
            weight += a.weight;
            if (weight + weight > g.degree(v))
                found.cluster_of[v] = found.cluster_of[a.head];
        }
        for (const auto& a : g.arcs(v))
            weight_to[found.cluster_of[a.head]] = sum_type<Weight>();
    }
}

// `order` is of a scan of the undirected graph g, whose cuts weigh about
// `bound`. None if most vertices are in one cluster. Some numbers may be
// unused.
template <class Weight>
optional<clustering> find_clusters(const compact_graph<Weight>& g,
    const adjacency_order<Weight>& order, const sum_type<Weight>& bound)
{
    const index_type n = g.vertex_count();
    clustering found{buffer<index_type>(n), 1};
    const auto is_giant = [&]
    {
        buffer<index_type> size(found.count, 0);
        for (index_type c : found.cluster_of)
            if (++size[c] > n / 2)
                return true;
        return false;
    };
    bool was_high = false;
    for (index_type i = 0; i < n; ++i)
    {
        const bool is_high = is_quarter_of(order.attachment[i], bound);
        found.count += was_high && !is_high;
        found.cluster_of[order.vertices[i]] = found.count - 1;
        was_high = is_high;
    }
    if (is_giant())
        return none;
    follow_majorities(g, found);
    join_fragments(g, bound, found);
    if (is_giant())
        return none;
    follow_majorities(g, found);
    return optional<clustering>(std::move(found));
}

}}}} // namespace boost::graph::detail::min_cut

#endif
