// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// gabow_min_cut: a cut of fewest edges in an undirected or directed multigraph,
// by packing arborescences.

#ifndef BOOST_GRAPH_GABOW_MIN_CUT_HPP
#define BOOST_GRAPH_GABOW_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/tree/gabow.hpp>
#include <boost/graph/gabow_options.hpp>

#include <cstddef>

namespace boost {
namespace graph {

// Returns the number of edges in a minimum cut, and writes its side as
// global_min_cut does. Needs a Vertex List and Incidence Graph. Throws
// bad_graph for fewer than two vertices, std::length_error for more than
// 2^32 - 2 vertices or arcs, and std::invalid_argument for a bad index map.
template <class Graph, class ParityMap, class IndexMap>
std::size_t gabow_min_cut(const Graph& g, ParityMap parity, IndexMap index,
    const gabow_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((unweighted_cut_concept<Graph, ParityMap, IndexMap>));
    monitor<gabow_statistics> watch(options);
    return solve_unweighted_cut(g, parity, index, gabow_engine{watch});
}

// As above, without an index map.
template <class Graph, class ParityMap = dummy_property_map>
std::size_t gabow_min_cut(
    const Graph& g, ParityMap parity = {}, const gabow_options& options = {})
{
    return graph::gabow_min_cut(
        g, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::gabow_min_cut;

} // namespace boost

#endif
