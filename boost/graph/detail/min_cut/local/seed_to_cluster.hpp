// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Theorem 3 of Orecchia and Zhu: a PageRank sweep, improved by flow. Flow knows
// nothing of the seeds and may wander off, so its answer is tied back to them.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_SEED_TO_CLUSTER_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_SEED_TO_CLUSTER_HPP

#include <boost/graph/detail/min_cut/local/improve.hpp>
#include <boost/graph/detail/min_cut/local/nibble.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The components that hold a seed, once the seeds have been added to the set.
template <class Weight>
measured_set<Weight> tied_to_seeds(explored_graph<Weight>& g,
    measured_set<Weight> set, const measured_set<Weight>& seeds)
{
    const auto inside = membership(set.members, g.vertex_count());
    for (index_type v : seeds.members)
        if (!inside[v])
            set.members.push_back(v);
    const auto is_seed = membership(seeds.members, g.vertex_count());
    vertex_ids kept;
    for (const measured_set<Weight>& part : components_of(g, set))
        if (std::any_of(part.members.begin(), part.members.end(),
                [&](index_type v) { return is_seed[v] != 0; }))
            kept.insert(kept.end(), part.members.begin(), part.members.end());
    return measure_set(g, std::move(kept));
}

template <class Weight>
measured_set<Weight> with_close_neighbours(
    explored_graph<Weight>& g, const measured_set<Weight>& set)
{
    const double inner_share
        = 1 - static_cast<double>(set.cut) / static_cast<double>(set.volume);
    const double share = (std::max)(
        tuning::close_part * inner_share, +tuning::least_close_share);
    std::vector<Weight> given(g.vertex_count());
    for (index_type v : set.members)
        for (const auto& a : g.arcs(v))
            given[a.head] += a.weight;
    for (index_type v : set.members)
        given[v] = 0;
    vertex_ids members = set.members;
    for (index_type v = 0; v < given.size(); ++v)
    {
        const double most = static_cast<double>(given[v]) / share;
        if (most > 0
            && static_cast<double>(g.degree_up_to(v, most).value) <= most)
            members.push_back(v);
    }
    return measure_set(g, std::move(members));
}

// Where many edges leave a cluster, the sweep misses its far members, and the
// penalty keeps flow from adding them. So they are filled in before it.
template <class Weight>
measured_set<Weight> grow_cluster(const local_context<Weight>& context,
    const measured_set<Weight>& seeds, const local_cluster_options& options)
{
    explored_graph<Weight>& g = context.graph;
    nibble_search<Weight> search(context, seeds, options);
    measured_set<Weight> best = search.run();
    const auto takes = [&](measured_set<Weight> set)
    {
        const bool is_better = search.allows(set.volume)
            && conductance_of(g, set) < conductance_of(g, best);
        if (is_better)
            best = std::move(set);
        return is_better;
    };
    for (int pass = 0; pass < tuning::filling_passes; ++pass)
        if (!takes(with_close_neighbours(g, best)))
            break;
    takes(tied_to_seeds(g,
        improve_set(context, best, overlap_penalty(g, best.volume, none), {}),
        seeds));
    return best;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
