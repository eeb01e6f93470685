// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// nagamochi_ibaraki_min_cut: a minimum edge cut of an undirected graph by
// contraction alone.

#ifndef BOOST_GRAPH_NAGAMOCHI_IBARAKI_MIN_CUT_HPP
#define BOOST_GRAPH_NAGAMOCHI_IBARAKI_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/edge_cut/nagamochi_ibaraki.hpp>
#include <boost/graph/min_cut_options.hpp>
#include <boost/graph/min_cut_value.hpp>

namespace boost {
namespace graph {

// Returns the weight of a minimum cut, and writes its side. Needs and throws as
// global_min_cut does, and throws bad_graph for a directed graph that is not
// symmetric.
template <class Graph, class WeightMap, class ParityMap, class IndexMap>
min_cut_value_t<WeightMap> nagamochi_ibaraki_min_cut(const Graph& g,
    WeightMap weight, ParityMap parity, IndexMap index,
    const min_cut_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    return *solve_cut_with<nagamochi_ibaraki_engine>(
        g, weight, parity, index, options);
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap = dummy_property_map>
min_cut_value_t<WeightMap> nagamochi_ibaraki_min_cut(const Graph& g,
    WeightMap weight, ParityMap parity = {},
    const min_cut_options& options = {})
{
    return graph::nagamochi_ibaraki_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::nagamochi_ibaraki_min_cut;

} // namespace boost

#endif
