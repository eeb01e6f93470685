// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// min_cut_value_t: the type in which the weight of an edge cut is returned.

#ifndef BOOST_GRAPH_MIN_CUT_VALUE_HPP
#define BOOST_GRAPH_MIN_CUT_VALUE_HPP

#include <boost/graph/detail/min_cut/adapt/copy_graph.hpp>

namespace boost {
namespace graph {

// The value type of a property map, without const. It is a type for any other
// argument too, so that a wrong call fails at the concept check, which says
// why.
template <class WeightMap>
using min_cut_value_t = detail::min_cut::weight_of<WeightMap>;

} // namespace graph

using graph::min_cut_value_t;

} // namespace boost

#endif
