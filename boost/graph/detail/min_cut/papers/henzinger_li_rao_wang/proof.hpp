// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Confirms or corrects the proposed cut. The hierarchy's clusters are
// contracted where the cluster certificate can prove them, and trees are packed
// in the rest. No step trusts the paper's constants.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_PROOF_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_PROOF_HPP

#include <boost/graph/detail/min_cut/edge_cut/tree_packing_engine.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/hierarchy.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace hlrw {

// Returns false if it needs more trees. The degrees of g must have been
// offered.
template <class Weight>
bool prove_by_trees(compact_graph<Weight>& g, std::uint64_t most_trees,
    best_cut<Weight>& best, pipeline_monitor& watch)
{
    for (bool pays = true; pays && g.vertex_count() > 2 && !best.is_final();)
    {
        vertex_merges merges(g.vertex_count());
        const index_type merged = merge_by_scan(g, merges, best, watch);
        watch.statistics.merged_by_scan += merged;
        pays = merged > g.vertex_count() / tuning::proof_paying_share;
        contract(g, merges, best);
    }
    return g.vertex_count() <= 2
        || solve_by_tree_packing(g, best, {unlimited_work, most_trees}, watch,
            watch.statistics.proof);
}

// Contracts what can be proved, and returns each vertex's new number.
template <class Weight>
buffer<index_type> contract_proved(compact_graph<Weight>& g,
    const optional<clustering>& proposed, std::uint64_t most_trees,
    best_cut<Weight>& best, pipeline_monitor& watch)
{
    if (!proposed)
        return first_indices(g.vertex_count());
    const auto solve = [&](compact_graph<Weight>& part, best_cut<Weight>& own)
    {
        own.offer_degrees(part);
        return prove_by_trees(part, most_trees, own, watch);
    };
    watch.report("clusters", 0, g.vertex_count());
    vertex_merges merges
        = cluster_certificate<Weight, decltype(solve)>(g, g, best, solve)
              .run(*proposed);
    watch.statistics.merged_by_clusters
        += g.vertex_count() - merges.class_count();
    contract(g, merges, best);
    return merges.number_classes();
}

// From the lowest level up. The hierarchy must be on the vertices of g.
template <class Weight>
void contract_hierarchy(compact_graph<Weight>& g, const hierarchy& levels,
    std::uint64_t most_trees, best_cut<Weight>& best, pipeline_monitor& watch)
{
    clustering level{first_indices(g.vertex_count()), 0};
    for (std::size_t j = 1; j < levels.size() && !best.is_final(); ++j)
    {
        level.count = levels[j].size();
        for (index_type& c : level.cluster_of)
            c = levels[j - 1].parent[c];
        if (level.count >= g.vertex_count() / 2)
            continue;
        // Each class goes up the hierarchy with one of its vertices.
        const auto class_of = contract_proved(
            g, whole_clusters(g, level), most_trees, best, watch);
        buffer<index_type> above(g.vertex_count());
        for (index_type v = 0; v < class_of.size(); ++v)
            above[class_of[v]] = level.cluster_of[v];
        level.cluster_of = std::move(above);
    }
}

// Leaves a minimum cut in `best`, whatever it held. The degrees of g must have
// been offered.
template <class Weight>
void prove_cut(compact_graph<Weight>& g, const hierarchy& levels,
    std::uint64_t most_trees, best_cut<Weight>& best, pipeline_monitor& watch)
{
    const Weight proposed = best.bound();
    contract_hierarchy(g, levels, most_trees, best, watch);
    // Conductance cuts a long, thin cluster anywhere, whereas a scan follows
    // it.
    for (index_type before = no_index; levels.size() > 1 && g.vertex_count() > 2
         && g.vertex_count() < before - before / tuning::paying_share
         && !best.is_final();)
    {
        before = g.vertex_count();
        contract_proved(g,
            find_clusters(g, maximum_adjacency_order(g, best.bound(), watch),
                sum_type<Weight>(best.bound())),
            most_trees, best, watch);
    }
    if (!prove_by_trees(g, most_trees, best, watch))
        fall_back_on_schedule(g, best, watch, watch.statistics.proof);
    watch.statistics.proposal_corrected |= best.bound() < proposed;
}

}}}}} // namespace boost::graph::detail::min_cut::hlrw

#endif
