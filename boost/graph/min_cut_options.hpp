// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The options and statistics that the minimum-cut functions share.

#ifndef BOOST_GRAPH_MIN_CUT_OPTIONS_HPP
#define BOOST_GRAPH_MIN_CUT_OPTIONS_HPP

#include <cstddef>
#include <cstdint>
#include <functional>

namespace boost {
namespace graph {

// How far one stage has come. A stage may run more than once in a call.
struct min_cut_progress
{
    const char* stage;
    std::size_t done;
    std::size_t total;
};

// Algorithms with parameters of their own derive their options from this.
template <class Statistics>
struct basic_min_cut_options
{
    // Called on the caller's thread. Throwing from it cancels the call.
    std::function<void(const min_cut_progress&)> progress;

    // Overwritten when the call succeeds.
    Statistics* statistics = nullptr;
};

// What each stage of an edge-cut solver did.
struct min_cut_statistics
{
    std::uint64_t contraction_rounds = 0;
    std::uint64_t merged_by_scan = 0;
    std::uint64_t merged_by_tests = 0;
    std::uint64_t swept_without_flow = 0;
    std::uint64_t swept_with_flow = 0;
    std::uint64_t swept_with_kept_flow = 0;
    std::uint64_t flow_arcs_scanned = 0;
    std::uint64_t packed_trees = 0;
    std::uint64_t push_relabel_vertices = 0;
    std::uint64_t pushes = 0;
    std::uint64_t relabels = 0;

    // True if arc directions mattered: the graph is directed and its weights
    // are not symmetric.
    bool directed = false;

    std::uint64_t merged_by_clusters = 0;
    std::uint64_t packed_arborescences = 0;
    // Arcs that all stages of global_min_cut have scanned.
    std::uint64_t work = 0;
};

using min_cut_options = basic_min_cut_options<min_cut_statistics>;

} // namespace graph

using graph::basic_min_cut_options;
using graph::min_cut_options;
using graph::min_cut_progress;
using graph::min_cut_statistics;

} // namespace boost

#endif
