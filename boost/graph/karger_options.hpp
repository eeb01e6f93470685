// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The options and statistics of karger_min_cut.

#ifndef BOOST_GRAPH_KARGER_OPTIONS_HPP
#define BOOST_GRAPH_KARGER_OPTIONS_HPP

#include <boost/graph/min_cut_options.hpp>

#include <cstdint>

namespace boost {
namespace graph {

struct karger_statistics
{
    // True if the cut is a minimum for certain, and not only very likely.
    bool proved = false;

    // The samples of the graph that were drawn, and the edges of the last.
    std::uint64_t skeletons = 0;
    std::uint64_t skeleton_edges = 0;

    // Each tree is searched for the cuts that cross it once, and some also for
    // those that cross it twice.
    std::uint64_t trees = 0;
    std::uint64_t pair_scans = 0;

    // How often either search found a lighter cut.
    std::uint64_t improvements = 0;

    // Arcs and tree nodes visited.
    std::uint64_t work = 0;
};

struct karger_options : basic_min_cut_options<karger_statistics>
{
    std::uint64_t seed = 0;

    // The most that the chance of a cut above the minimum may be, over the
    // choice of the seed. It is above 0 and below 1.
    double failure_probability = 1e-6;
};

} // namespace graph

using graph::karger_options;
using graph::karger_statistics;

} // namespace boost

#endif
