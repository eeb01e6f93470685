// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Guesses at clusters: sets that hang together more than they hang on the rest.
// The guess only proposes, so a bad one costs time and nothing else.
//
// A maximum adjacency order finishes one cluster before it enters the next,
// with a drop in attachment. The drops cut it into fragments, which are then
// joined until no vertex is torn between two.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_FIND_CLUSTERS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_FIND_CLUSTERS_HPP

#include <boost/graph/detail/min_cut/graph/adjacency_order.hpp>
#include <boost/graph/detail/min_cut/graph/shape.hpp>

#include <boost/optional.hpp>

#include <algorithm>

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

// A fragment with a vertex that has a quarter of its weight outside is no whole
// cluster, and joins the neighbour that it hangs on most. Returns whether any
// has. A hub does not count: it may be a contracted cluster, which would be
// torn until it had drawn all its neighbours together.
template <class Weight>
bool join_fragments(const compact_graph<Weight>& g, clustering& found)
{
    using sum = sum_type<Weight>;
    const auto members = class_members(found.cluster_of, found.count);
    vertex_merges merges(found.count);
    buffer<sum> weight_to(found.count, sum());
    buffer<index_type> neighbours;
    const std::uint64_t hub_arcs = least_arcs_of_hub(g);
    for (index_type c = 0; c < found.count; ++c)
    {
        bool is_torn = false;
        for (index_type v : members[c])
        {
            auto outward = sum();
            for (const auto& a : g.arcs(v))
            {
                const index_type other = found.cluster_of[a.head];
                if (other == c)
                    continue;
                if (!(sum() < weight_to[other]))
                    neighbours.push_back(other);
                weight_to[other] += a.weight;
                outward += a.weight;
            }
            is_torn |= g.arcs(v).size() < hub_arcs
                && is_quarter_of(outward, g.degree(v));
        }
        index_type closest = c;
        auto most = sum();
        for (; !neighbours.empty(); neighbours.pop_back())
        {
            const sum weight
                = std::exchange(weight_to[neighbours.back()], sum());
            closest = most < weight ? neighbours.back() : closest;
            most = (std::max)(most, weight);
        }
        merges.merge(c, is_torn ? closest : c);
    }
    const clustering coarser = classes_of(merges);
    for (index_type& c : found.cluster_of)
        c = coarser.cluster_of[c];
    return std::exchange(found.count, coarser.count) != coarser.count;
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

// Makes whole clusters of fragments, or returns none if one takes nearly all.
// Some numbers may be unused.
template <class Weight>
optional<clustering> whole_clusters(
    const compact_graph<Weight>& g, clustering found)
{
    const index_type n = g.vertex_count();
    for (index_type round = 0;; ++round)
    {
        buffer<index_type> size(found.count, 0);
        for (index_type c : found.cluster_of)
            if (++size[c] > n - n / tuning::paying_share)
                return none;
        if (round == 0)
            follow_majorities(g, found);
        if (round == tuning::joining_rounds || !join_fragments(g, found))
            return optional<clustering>(std::move(found));
    }
}

// `order` is of a scan of the undirected graph g, whose cuts weigh about
// `bound`.
template <class Weight>
optional<clustering> find_clusters(const compact_graph<Weight>& g,
    const adjacency_order<Weight>& order, const sum_type<Weight>& bound)
{
    clustering found{buffer<index_type>(g.vertex_count()), 1};
    bool was_high = false;
    for (index_type i = 0; i < g.vertex_count(); ++i)
    {
        const bool is_high = is_quarter_of(order.attachment[i], bound);
        found.count += was_high && !is_high;
        found.cluster_of[order.vertices[i]] = found.count - 1;
        was_high = is_high;
    }
    return whole_clusters(g, std::move(found));
}

}}}} // namespace boost::graph::detail::min_cut

#endif
