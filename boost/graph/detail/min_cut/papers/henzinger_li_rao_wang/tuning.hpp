// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The practical values of the paper's parameters. They decide how good the
// proposed cut is, and never whether the proved one is right.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_TUNING_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_TUNING_HPP

#include <boost/graph/detail/min_cut/runtime/tuning.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace tuning {

// ---- The strong partition

// A cut is taken only up to this conductance times the congestion.
constexpr std::int64_t conductance_slack = 2;
// The paper's B, in guesses, and N. More of either is stronger evidence.
constexpr std::int64_t first_supply = 16;
constexpr int batches = 3;
// The paper's h at first, and the most that refused cuts may double it to.
// Trades how far supply can go against the time that stuck supply takes to give
// up.
constexpr index_type partition_height = 16;
constexpr index_type most_partition_height = 256;
// Excess of this share of the volume ends the check. Trades the balance of
// the cut against the flow spent on finding it.
constexpr std::int64_t excess_divisor = 16;
// A problem may lose this share of its supply over all its stages.
constexpr std::int64_t loss_divisor = 10;
// A piece with all but this share of the volume counts as halved, so that
// the work list is only logarithmically deep.
constexpr std::int64_t least_progress = 64;
// While no problem has been lost, s falls by this factor and not by 2. The
// final flow finds a bottleneck at any s, and costs as much at each.
constexpr std::int64_t unhindered_step = 8;

// ---- Clusters and the skeleton

// The units that a weight between clusters may be off by. Trades the size of
// the skeleton against how closely it keeps the cuts.
constexpr std::int64_t rounding_tolerance = 4;
// The proof scans again while a scan merges one vertex in this many.
constexpr index_type proof_paying_share = 8;
// Trades second attempts against the time that stuck supply takes to stop.
constexpr index_type first_trimming_height = 8;
// More of either finds more of what should be trimmed, at the cost of as
// many more flows.
constexpr int trimming_trees = 2;
constexpr int trimming_cycles = 2;
// Trades complete lists against time on clusters with very many cuts.
constexpr work_type branches_per_vertex = 1024;
// The inverse of the paper's Z, the share of the hierarchy's tree in the
// skeleton. Trades lifting cuts that rounding has hollowed against lifting the
// minimum cut.
constexpr std::int64_t inverse_tree_share = 32;

}}}}} // namespace boost::graph::detail::min_cut::tuning

#endif
