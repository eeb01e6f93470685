// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// hao_orlin_min_cut: a minimum edge cut of an undirected or directed graph by
// push-relabel alone.

#ifndef BOOST_GRAPH_HAO_ORLIN_MIN_CUT_HPP
#define BOOST_GRAPH_HAO_ORLIN_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/flow/preflow/hao_orlin.hpp>
#include <boost/graph/min_cut_options.hpp>
#include <boost/graph/min_cut_value.hpp>

namespace boost {
namespace graph {

// Returns the weight of a minimum cut, and writes its side. Needs and throws as
// global_min_cut does.
template <class Graph, class WeightMap, class ParityMap, class IndexMap>
min_cut_value_t<WeightMap> hao_orlin_min_cut(const Graph& g, WeightMap weight,
    ParityMap parity, IndexMap index, const min_cut_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    return *solve_cut_with<hao_orlin_engine>(g, weight, parity, index, options);
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap = dummy_property_map>
min_cut_value_t<WeightMap> hao_orlin_min_cut(const Graph& g, WeightMap weight,
    ParityMap parity = {}, const min_cut_options& options = {})
{
    return graph::hao_orlin_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::hao_orlin_min_cut;

} // namespace boost

#endif
