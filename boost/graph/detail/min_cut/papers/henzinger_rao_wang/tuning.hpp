// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The practical values of the decomposition's parameters. They decide how much
// is merged and how soon, and never whether the result is right.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_TUNING_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_TUNING_HPP

#include <boost/graph/detail/min_cut/runtime/tuning.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace tuning {

// ---- Rounds

// A round pays if it removes one arc in this many.
constexpr index_type paying_arc_share = 10;
// Rounds that gain but do not pay go on until their graphs add up to one
// part in this of the input, plus a constant, or they are this many.
constexpr work_type spare_share = 4;
constexpr work_type least_spare_arcs = 4096;
constexpr unsigned most_spare_rounds = 32;

// ---- The search for clusters

// The budget of a search, in scans of the edges for each flow group and
// binary digit of the number of nodes. Pieces still open when it is spent
// count as stalled. It is cut to one part in `pair_test_share` if pair
// tests will take over.
constexpr work_type scans_per_digit_and_group = 4;
constexpr work_type pair_test_share = 8;
constexpr work_type least_cluster_scan = 1 << 16;
// A piece stalls when its splittability falls by less than one part in
// this.
constexpr std::int64_t least_gain = 10;
// Near the goal, the flow on a cut's edges rivals a bundle's supply. A
// piece that stalls within this factor of it gets a second try at a larger
// scale.
constexpr std::int64_t near_goal = 8;
constexpr std::uint32_t second_scale = 2;
// A core is scraped if it holds less than one in this many of the edges at
// its piece.
constexpr std::int64_t scraping_share = 4;
// A piece is a cluster once its strays are at most two, plus one for this
// many edges of its mean degree. Trades flows against shaved vertices.
constexpr std::int64_t degree_per_stray = 8;
// Beyond this the bound is too weak to certify a cluster.
constexpr std::uint64_t most_load = 8;
// Trades the time of one trial against missing that its load would do.
constexpr work_type scans_per_trial = 32;

// ---- The inner procedure

// The paper's beta.
constexpr std::int64_t bundle_sparsity = 2;
// A larger bundle is cheaper per edge, but cannot carry a small supply.
constexpr std::int64_t largest_to_least_bundle = 4;
// A group's supply, in percent of the volume. More needs fewer groups, but
// higher labels.
constexpr std::int64_t fill_percent = 80;
// A bundle's least supply, in percent of the splittability. Below twice M,
// what its edges save in supply they lose in weight.
constexpr std::int64_t bundle_percent = 300;
// In one phase, K edges may carry one part in this of the splittability.
// Wider edges need fewer pushes, but raise M and the prices.
constexpr std::int64_t phase_flow_share = 8;
// The last flow's supply, in percent of its sinks. Trades the bound against
// the labels needed to reach every sink.
constexpr std::int64_t last_supply_percent = 115;
// Each is one in so many: of the splittability that a group may discard, of
// the groups that may be dropped, of the splittability that the last flow
// may add to the prices, and of the volume that may be cut to be rid of
// nodes that it did not fill.
constexpr std::int64_t discardable_share = 8;
constexpr std::uint32_t droppable_share = 4;
constexpr std::int64_t last_flow_share = 4;
constexpr std::int64_t negligible_share = 64;
// The weight of a bundle is kept in these parts of 1, and may not pass as
// many wholes.
constexpr std::int64_t weight_parts = 16;
// How often the last flow is asked whether every sink is full.
constexpr work_type work_between_checks = 1024;

// ---- Pair tests

// Lets a small graph be tested in full.
constexpr work_type least_pair_test_scan = 1024;
// For each arc of a node that joins, what its class earns, and as much
// again for the seeds to come.
constexpr work_type class_income = 32;
// For each arc of a node, what its test may cost however poor the class is.
constexpr work_type least_test_budget = 16;
// Once a class has grown by flow, a test may cost this many times its
// dearest success. Trades merges put off to the next round against searches
// that go round the whole graph to find a cut.
constexpr work_type test_patience = 4;
// A success that costs more than this for each arc of the node calls for a
// far node next: the i-th of those is about n / i nodes from the class,
// while each neighbour may need a path round the graph.
constexpr work_type dear_test = 64;

}}}}} // namespace boost::graph::detail::min_cut::tuning

#endif
