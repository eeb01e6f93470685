// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// tree_packing_min_cut: a minimum cut of an undirected graph, found among the
// cuts that cross greedily packed spanning trees at most twice.

#ifndef BOOST_GRAPH_TREE_PACKING_MIN_CUT_HPP
#define BOOST_GRAPH_TREE_PACKING_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/edge_cut/tree_packing_engine.hpp>
#include <boost/graph/tree_packing_options.hpp>

namespace boost {
namespace graph {

// Returns the weight of a minimum cut, and writes its side. Needs and throws as
// global_min_cut does, and throws bad_graph for a directed graph that is not
// symmetric.
template <class Graph, class WeightMap, class ParityMap, class IndexMap>
typename property_traits<WeightMap>::value_type tree_packing_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity, IndexMap index,
    const tree_packing_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    monitor<tree_packing_statistics> watch(options);
    watch.report("copy", 0, 1);
    tree_packing_engine engine{watch, options.tree_limit};
    auto found = solve_cut(g, weight, parity, index, engine);
    watch.publish();
    return *found;
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap = dummy_property_map>
typename property_traits<WeightMap>::value_type tree_packing_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity = {},
    const tree_packing_options& options = {})
{
    return graph::tree_packing_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::tree_packing_min_cut;

} // namespace boost

#endif
