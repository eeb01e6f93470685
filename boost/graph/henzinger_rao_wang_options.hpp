// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The options and statistics of kawarabayashi_thorup_decomposition and
// henzinger_rao_wang_min_cut. No option can make a result wrong.

#ifndef BOOST_GRAPH_HENZINGER_RAO_WANG_OPTIONS_HPP
#define BOOST_GRAPH_HENZINGER_RAO_WANG_OPTIONS_HPP

#include <boost/graph/min_cut_options.hpp>

#include <cstdint>

namespace boost {
namespace graph {

struct henzinger_rao_wang_statistics
{
    std::uint64_t rounds = 0;

    // Merges, by the certificate that allowed them. They add up to the number
    // of vertices less the number of classes.
    std::uint64_t merged_by_components = 0;
    std::uint64_t merged_by_cores = 0;
    std::uint64_t merged_by_parallel_edges = 0;
    std::uint64_t merged_by_majority = 0;
    std::uint64_t merged_by_pair_test = 0;

    // The search for clusters.
    std::uint64_t passive_supervertices = 0;
    std::uint64_t trimmed_vertices = 0;
    std::uint64_t inner_procedures = 0;
    std::uint64_t edge_bundles = 0;
    std::uint64_t sparse_cuts = 0;
    std::uint64_t splittability_reductions = 0;
    std::uint64_t clusters = 0;
    std::uint64_t stalled_pieces = 0;
    std::uint64_t shaved_vertices = 0;
    std::uint64_t scraped_cores = 0;
    std::uint64_t unit_flow_arcs_scanned = 0;

    std::uint64_t pair_tests = 0;
    std::uint64_t abandoned_pair_tests = 0;
    std::uint64_t pair_test_arcs_scanned = 0;

    // The contracted graph. Parallel edges count one by one; if the arcs of a
    // directed graph are symmetric, two are one edge.
    std::uint64_t classes = 0;
    std::uint64_t edges_left = 0;

    // Trees that Gabow's algorithm packed in it.
    std::uint64_t final_trees = 0;

    // True if the graph is directed and its arcs are not symmetric.
    bool directed = false;
};

struct henzinger_rao_wang_options
: basic_min_cut_options<henzinger_rao_wang_statistics>
{
    // Clusters are looked for among the vertices with at least so many edges.
    std::uint32_t min_cluster_degree = 32;

    // Whether to merge by local flows and majorities what the paper's own
    // steps leave.
    bool pair_test = true;

    // A round of pair tests may scan the graph about this many times for each
    // binary digit of the number of vertices.
    std::uint32_t pair_test_effort = 8;

    // Of the inner procedure: the number of flow problems, their edge capacity
    // and height limit, each from 1 to 65536, and the largest conductance at
    // which a piece is cut.
    std::uint32_t flow_groups = 24;
    std::uint32_t congestion = 2;
    std::uint32_t height_limit = 16;
    double max_conductance = 0.2;

    // Whether henzinger_rao_wang_min_cut takes the contracted graph straight to
    // Gabow's algorithm, and does not first try the stages of global_min_cut.
    bool finish_with_gabow = false;
};

} // namespace graph

using graph::henzinger_rao_wang_options;
using graph::henzinger_rao_wang_statistics;

} // namespace boost

#endif
