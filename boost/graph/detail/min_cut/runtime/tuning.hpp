// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The tuning constants of the solvers, and of the engines that they share. None
// can make a result wrong. The papers and local clustering have their own.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_TUNING_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_TUNING_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace tuning {

// Places ahead in a queue at which a row is fetched. Trades time to arrive
// against fetches that a search never uses.
constexpr index_type rows_ahead = 6;
// The same for single items that lie scattered.
constexpr index_type items_ahead = 16;

}}}}} // namespace boost::graph::detail::min_cut::tuning

#endif
