// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Shrinks a graph of known connectivity without losing a minimum cut.
// Henzinger, Noe, Schulz and Strash, "Finding All Global Minimum Cuts in
// Practice", contract by the same scan.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_TIE_FREE_MERGES_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_TIE_FREE_MERGES_HPP

#include <boost/graph/detail/min_cut/cactus/cactus_sweep.hpp>
#include <boost/graph/detail/min_cut/edge_cut/schedule.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/decompose.hpp>

#include <limits>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The weight of a minimum cut, or the bound of `best` if that is lower.
template <class Weight>
Weight connectivity_up_to(compact_graph<Weight> g, best_cut<Weight> best,
    const progress_reporter& progress)
{
    auto watch = relayed<min_cut_statistics>(progress);
    best.offer_degrees(g);
    if (!best.is_final())
        schedule_engine{watch}.undirected(g, best);
    return best.bound();
}

// The order must be capped above the connectivity.
template <class Weight>
vertex_merges tie_free_merges(const compact_graph<Weight>& g,
    const Weight& connectivity, const adjacency_order<Weight>& order)
{
    using sum = sum_type<Weight>;
    const sum least(connectivity);
    vertex_merges merges(g.vertex_count());

    // A vertex gains by following an edge of more than half its weight, unless
    // it is a whole side.
    for (index_type v = 0; v < g.vertex_count(); ++v)
        for (const auto& a : g.arcs(v))
            if (a.weight > connectivity
                || (sum(a.weight) + a.weight > g.degree(v)
                    && g.degree(v) > least))
                merges.merge(v, a.head);

    order.merge(merges, [&](const sum& attached) { return attached > least; });
    return merges;
}

// The classes of the decomposition keep every minimum cut but those around one
// vertex, so such vertices stay apart.
inline void merge_by_decomposition(const compact_graph<narrow_weight>& g,
    narrow_weight connectivity, vertex_merges& merges,
    const progress_reporter& progress)
{
    std::uint64_t total = 0;
    index_type mergeable = 0;
    for (index_type v = 0; v < g.vertex_count(); ++v)
    {
        total += g.degree(v);
        mergeable += g.degree(v) > connectivity;
    }
    if (total >= (std::numeric_limits<std::uint32_t>::max)()
        || mergeable <= g.vertex_count() / 2)
        return;

    auto watch = relayed<henzinger_rao_wang_statistics>(progress);
    multigraph rest = g;
    best_cut<narrow_weight> best(g.vertex_count(), just_above(connectivity));
    const buffer<index_type> class_of = decompose(rest, rest, best, {}, watch);
    buffer<index_type> first_member(rest.vertex_count(), no_index);
    for (index_type v = 0; v < g.vertex_count(); ++v)
        if (g.degree(v) > connectivity)
        {
            index_type& first = first_member[class_of[v]];
            first = first == no_index ? v : first;
            merges.merge(first, v);
        }
}

// The decomposition reads weights as counts of parallel edges.
template <class Weight>
void merge_by_decomposition(const compact_graph<Weight>&, const Weight&,
    vertex_merges&, const progress_reporter&)
{
}

// Clusters that no minimum cut splits together with the rest. Those that lie
// within one are the minimum cuts of `inner`, away from its vertex 0.
template <class Weight>
struct cluster_split
{
    vertex_merges merges;
    compact_graph<Weight> inner;
    buffer<index_type> number; // in `inner`, or 0
};

// Vertex 0 stays alone.
template <class Weight>
cluster_split<Weight> split_by_clusters(const compact_graph<Weight>& g,
    const Weight& connectivity, clustering proposed,
    const progress_reporter& progress)
{
    const index_type n = g.vertex_count();
    proposed.cluster_of[0] = proposed.count++;
    auto watch = relayed<min_cut_statistics>(progress);
    const auto solve = [&](compact_graph<Weight>& part, best_cut<Weight>& best)
    {
        best.offer_degrees(part);
        schedule_engine{watch}.undirected(part, best);
        return true;
    };
    best_cut<Weight> bound(n, just_above(connectivity));
    cluster_certificate<Weight, decltype(solve)> certificate(
        g, g, bound, solve, true);
    cluster_split<Weight> split{
        certificate.run(proposed), {}, buffer<index_type>(n, 0)};

    const clustering proved = classes_of(split.merges);
    const auto members = class_members(proved.cluster_of, proved.count);
    buffer<index_type> inside{0};
    for (index_type c = 0; c < proved.count; ++c)
        if (members[c].size() > 1 && certificate.has_inner_cuts(members[c][0]))
            for (index_type v : members[c])
            {
                split.number[v] = checked_index(inside.size());
                inside.push_back(v);
            }
    const auto head_from = [&](index_type v, const arc<Weight>& a)
    {
        return proved.cluster_of[v] == proved.cluster_of[a.head]
            ? split.number[a.head]
            : 0;
    };
    split.inner = compact_graph<Weight>({checked_index(inside.size()),
        [&](auto add)
        {
            for (index_type v : as_slice(inside, 1))
            {
                auto outward = Weight();
                for (const auto& a : g.arcs(v))
                    if (head_from(v, a) != 0)
                        add(split.number[v], {head_from(v, a), a.weight});
                    else
                        outward = saturating_add(outward, a.weight);
                if (!(Weight() < outward))
                    continue;
                add(split.number[v], {0, outward});
                add(0, {split.number[v], outward});
            }
        }});
    return split;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
