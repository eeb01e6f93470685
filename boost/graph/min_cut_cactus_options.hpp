// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The options and statistics of min_cut_cactus and most_balanced_min_cut.

#ifndef BOOST_GRAPH_MIN_CUT_CACTUS_OPTIONS_HPP
#define BOOST_GRAPH_MIN_CUT_CACTUS_OPTIONS_HPP

#include <boost/graph/min_cut_options.hpp>

#include <cstdint>

namespace boost {
namespace graph {

// What each stage did once the weight of a minimum cut was known. In a
// connected graph the first five add up to one less than the number of
// vertices.
struct min_cut_cactus_statistics
{
    std::uint64_t swept_without_flow = 0;
    std::uint64_t swept_as_tied = 0;
    std::uint64_t swept_with_flow = 0;
    std::uint64_t merged_by_contraction = 0;
    std::uint64_t merged_by_decomposition = 0;
    std::uint64_t contraction_rounds = 0;
    std::uint64_t chains = 0;
    std::uint64_t flow_arcs_scanned = 0;
    // The part of merged_by_contraction that clusters account for.
    std::uint64_t merged_by_clusters = 0;
};

using min_cut_cactus_options = basic_min_cut_options<min_cut_cactus_statistics>;

} // namespace graph

using graph::min_cut_cactus_options;
using graph::min_cut_cactus_statistics;

} // namespace boost

#endif
