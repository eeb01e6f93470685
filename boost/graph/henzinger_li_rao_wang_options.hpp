// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The options, counters and cluster hierarchy of henzinger_li_rao_wang_min_cut.

#ifndef BOOST_GRAPH_HENZINGER_LI_RAO_WANG_OPTIONS_HPP
#define BOOST_GRAPH_HENZINGER_LI_RAO_WANG_OPTIONS_HPP

#include <boost/graph/min_cut_options.hpp>
#include <boost/graph/tree_packing_options.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost {
namespace graph {

// Nested partitions of the vertices. Level 0 has a cluster for each vertex,
// numbered in the order of vertices(g), and level height() has one for all.
struct cluster_hierarchy
{
    // parents[j][c] is the cluster of level j + 1 that holds c of level j.
    std::vector<std::vector<std::size_t>> parents;

    std::size_t height() const { return parents.size(); }

    std::size_t cluster_count(std::size_t level) const
    {
        return level < height() ? parents[level].size() : 1;
    }

    std::size_t cluster_of(std::size_t vertex, std::size_t level) const
    {
        for (std::size_t j = 0; j < level && j < height(); ++j)
            vertex = parents[j][vertex];
        return vertex;
    }
};

// Counters add up over all guesses, except where they describe the last.
struct henzinger_li_rao_wang_statistics
{
    // Values of the minimum cut for which a skeleton was built.
    std::uint64_t guesses = 0;

    // The strong partition.
    std::uint64_t flow_problems = 0;
    std::uint64_t flow_arcs_scanned = 0;
    std::uint64_t cuts_by_excess = 0;
    std::uint64_t cuts_by_final_flow = 0;
    std::uint64_t cuts_refused = 0;
    std::uint64_t halvings = 0;

    // Large clusters.
    std::uint64_t source_sets = 0;
    std::uint64_t trimming_flows = 0;
    std::uint64_t pieces_trimmed = 0;

    // Small clusters.
    std::uint64_t light_splits = 0;
    std::uint64_t sparse_splits = 0;
    std::uint64_t uncrossing_splits = 0;
    std::uint64_t listings_cut_short = 0;

    std::uint64_t strength_doublings = 0;
    std::uint64_t edges_rounded = 0;
    std::uint64_t pairs_split_off = 0;

    // Of the last guess.
    std::uint64_t levels = 0;
    std::uint64_t skeleton_edges = 0;

    // How often a cluster was a lighter cut than any before it.
    std::uint64_t improvements_by_clusters = 0;

    // The trees packed in skeletons.
    tree_packing_statistics proposal;

    // The proof. It had to correct the proposal if it found a lighter cut.
    std::uint64_t merged_by_scan = 0;
    tree_packing_statistics proof;
    bool proposal_corrected = false;
    std::uint64_t merged_by_clusters = 0;

    // Source sets that a shared flow has shown to need none of their own.
    std::uint64_t sets_cleared_together = 0;
    // The most that rounding changed a weight between clusters of the last
    // skeleton, over the guess, and how often that called for a finer unit.
    double rounding_error = 0;
    std::uint64_t roundings_repeated = 0;
};

struct henzinger_li_rao_wang_options
: basic_min_cut_options<henzinger_li_rao_wang_statistics>
{
    // Overwritten when the call succeeds.
    cluster_hierarchy* hierarchy = nullptr;

    // Without the proof the result is a true cut, but may not be a minimum.
    bool prove = true;

    // The paper's s0, in minimum cuts: the most volume of a cluster that a
    // near-minimum cut should take off. 1 to 2^20.
    std::uint32_t strength = 32;

    // The paper's U: clusters are cut where their conductance is below about
    // the inverse of this. 1 to 64.
    std::uint32_t congestion = 8;

    // The most vertices in a cluster whose near-minimum cuts are listed. At
    // most 64.
    std::uint32_t small_cluster_size = 32;

    // The skeleton edges in a minimum cut. 1 to 2^10.
    std::uint32_t skeleton_connectivity = 32;

    // The most skeletons, the most trees in each, and the most trees in the
    // proof before it turns to flows.
    std::uint32_t guess_limit = 3;
    std::uint64_t skeleton_tree_limit = 16;
    std::uint64_t proof_tree_limit = 128;
};

} // namespace graph

using graph::cluster_hierarchy;
using graph::henzinger_li_rao_wang_options;
using graph::henzinger_li_rao_wang_statistics;

} // namespace boost

#endif
