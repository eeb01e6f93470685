// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The options, statistics and result of unit_flow and excess_scaling_flow.

#ifndef BOOST_GRAPH_UNIT_FLOW_OPTIONS_HPP
#define BOOST_GRAPH_UNIT_FLOW_OPTIONS_HPP

#include <boost/graph/min_cut_options.hpp>

#include <boost/optional/optional.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost {
namespace graph {

struct unit_flow_statistics
{
    std::uint64_t phases = 0;
    std::uint64_t pushes = 0;
    std::uint64_t relabels = 0;
    std::uint64_t arcs_scanned = 0;

    // Of the caller's graph, each reading counted.
    std::uint64_t edges_read = 0;
};

struct basic_unit_flow_options : basic_min_cut_options<unit_flow_statistics>
{
    // An edge carries up to this many times its capacity. At least 1.
    std::int64_t congestion = 8;

    // Supply that has risen to this label is given up. At least 1.
    std::uint32_t height_limit = 32;

    // The sum of all degrees. Without it a call that needs a cut reads a
    // bounded sample of a Vertex List Graph, and takes any other graph to be
    // very large.
    optional<std::int64_t> total_volume;
};

struct unit_flow_options : basic_unit_flow_options
{
    // No push fills a vertex beyond this many times its degree. At least 2.
    std::int64_t overfill = 2;
};

struct excess_scaling_options : basic_unit_flow_options
{
    // The share of the supply that may be lost without a cut, in [0, 1).
    double tolerance = 0.1;
};

// What unit_flow and excess_scaling_flow return.
template <class Vertex>
struct unit_flow_result
{
    // These add up to the supply.
    std::int64_t absorbed = 0;
    std::int64_t excess = 0;

    // Each vertex that holds supply in the end, and how much.
    std::vector<std::pair<Vertex, std::int64_t>> holders;

    // The value of one unit in the first phase: 1 for unit_flow.
    std::int64_t first_unit = 1;

    // The side of a level cut in which supply is stuck, or empty.
    std::vector<Vertex> side;
    std::int64_t cut_capacity = 0;
    std::int64_t cut_volume = 0;
    double conductance = 0;
};

} // namespace graph

using graph::basic_unit_flow_options;
using graph::excess_scaling_options;
using graph::unit_flow_options;
using graph::unit_flow_result;
using graph::unit_flow_statistics;

} // namespace boost

#endif
