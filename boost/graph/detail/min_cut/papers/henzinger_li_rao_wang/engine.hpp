// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Henzinger, Li, Rao and Wang, "Deterministic Near-Linear Time Minimum Cut in
// Weighted Graphs", section 3. With practical constants the paper's stages only
// propose a cut. A proof that does not depend on them confirms or corrects it.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_ENGINE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_ENGINE_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/proof.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/skeleton.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace hlrw {

struct skeleton
{
    skeleton_edges edges;
    amount connectivity; // about the capacity of a cut as heavy as the guess
};

// Halves the unit until no weight between clusters is off by more than so many
// of the first.
inline skeleton build_skeleton(const scaled_graph& g, const hierarchy& levels,
    amount connectivity, pipeline_monitor& watch,
    amount units_off = tuning::rounding_tolerance)
{
    const amount tolerance = units_off * (guess / connectivity);
    for (;; connectivity *= 2, ++watch.statistics.roundings_repeated)
    {
        const amount unit = guess / connectivity;
        edge_rounding rounding(levels, unit);
        skeleton_edges edges = rounding.run(g, watch);
        if (rounding.largest_error() > tolerance)
            continue;
        const auto paths
            = split_off_tree(levels, unit * tuning::inverse_tree_share);
        for (const auto& path : paths)
            edges.push_back(path);
        watch.statistics.pairs_split_off += paths.size();
        watch.statistics.skeleton_edges = edges.size();
        watch.statistics.rounding_error
            = static_cast<double>(rounding.largest_error()) / guess;
        return {std::move(edges), connectivity};
    }
}

// Offers the lightest cluster of each level.
template <class Weight>
void offer_clusters(const compact_graph<Weight>& g, const hierarchy& levels,
    best_cut<Weight>& best, pipeline_monitor& watch)
{
    for (std::size_t j = 1; j < levels.size(); ++j)
    {
        const std::vector<amount>& degree = levels[j].degree;
        const auto side = cluster_vertices(levels, j,
            static_cast<index_type>(
                std::min_element(degree.begin(), degree.end())
                - degree.begin()));
        cut_side flags(g.vertex_count());
        for (index_type v : side)
            flags[v] = 1;
        auto weight = sum_type<Weight>();
        for_each_cut_weight(g, flags, [&](const Weight& w) { weight += w; });
        watch.statistics.improvements_by_clusters += weight < best.bound();
        best.offer(weight, side);
    }
}

// Packs trees in the skeleton and weighs their cuts in g, until they would have
// caught any lighter cut that the skeleton inflates by no more than a quarter.
template <class Weight>
void search_skeleton(const compact_graph<Weight>& g, skeleton sparse,
    const Weight& guessed, const henzinger_li_rao_wang_options& options,
    best_cut<Weight>& best, pipeline_monitor& watch)
{
    const auto limit_below = [&](const Weight& bound)
    {
        const std::uint64_t share = share_of(bound, guessed, guess_bits);
        return (share * static_cast<std::uint64_t>(sparse.connectivity) * 5 / 4
                   >> guess_bits)
            + 1;
    };
    tree_packing<narrow_weight> packing(
        g.vertex_count(), std::move(sparse.edges));
    packing_search<Weight, narrow_weight>(
        g, packing, best, watch, watch.statistics.proposal)
        .run(limit_below, {unlimited_work, options.skeleton_tree_limit});
}

// The guess is the best cut so far, and is tried again if it proves more than
// one percent too high. Returns the last hierarchy.
template <class Weight>
hierarchy propose_cut(const compact_graph<Weight>& g,
    const henzinger_li_rao_wang_options& options, best_cut<Weight>& best,
    pipeline_monitor& watch)
{
    hierarchy levels;
    for (std::uint32_t i = 0; i < options.guess_limit && !best.is_final(); ++i)
    {
        ++watch.statistics.guesses;
        const Weight guessed = best.bound();
        const scaled_graph scaled = scaled_to_guess(g, guessed);
        levels = build_hierarchy(scaled, options, watch);
        watch.statistics.levels = levels.size();
        offer_clusters(g, levels, best, watch);
        search_skeleton(g,
            build_skeleton(
                scaled, levels, options.skeleton_connectivity, watch),
            guessed, options, best, watch);
        if (101 * share_of(best.bound(), guessed, guess_bits)
            >= 100 * std::uint64_t(guess))
            break;
    }
    return levels;
}

// Vertex v of the input is number[v] in the lowest level.
inline cluster_hierarchy published(
    const hierarchy& levels, const buffer<index_type>& number)
{
    cluster_hierarchy result;
    for (const hierarchy_level& level : levels)
        result.parents.emplace_back(level.parent.begin(), level.parent.end());
    for (std::size_t v = 0; v < number.size(); ++v)
        result.parents[0][v] = levels[0].parent[number[v]];
    return result;
}

// An engine for run_engine.
struct pipeline_engine
{
    pipeline_monitor& watch;
    const henzinger_li_rao_wang_options& options;

    // Replaced whenever a hierarchy is built, if the options ask for one.
    cluster_hierarchy& clusters;

    template <class Weight>
    void undirected(compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        solve(g, best, is_exact_weight<Weight>());
    }

    template <class Graph, class Best>
    void directed(const Graph&, const Graph&, Best&) const
    {
        reject_asymmetric_graph("the Henzinger-Li-Rao-Wang method");
    }

private:
    template <class Graph, class Best>
    void solve(Graph& g, Best& best, std::true_type /*exact*/) const
    {
        const buffer<index_type> number = renumber_breadth_first(g, best);
        estimate_and_sparsify(g, best, watch);
        const hierarchy levels = propose_cut(g, options, best, watch);
        if (options.hierarchy && !levels.empty())
            clusters = published(levels, number);
        if (options.prove)
            prove_cut(g, levels, options.proof_tree_limit, best, watch);
    }

    // Weights that round can be neither scaled nor scanned.
    template <class Graph, class Best>
    void solve(Graph& g, Best& best, std::false_type /*exact*/) const
    {
        fall_back_on_schedule(g, best, watch, watch.statistics.proof);
    }
};

}}}}} // namespace boost::graph::detail::min_cut::hlrw

#endif
