// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// henzinger_rao_wang_min_cut: a cut of fewest edges in an undirected or
// directed graph, found after contracting all that no non-trivial minimum cut
// splits.

#ifndef BOOST_GRAPH_HENZINGER_RAO_WANG_MIN_CUT_HPP
#define BOOST_GRAPH_HENZINGER_RAO_WANG_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/engine.hpp>
#include <boost/graph/henzinger_rao_wang_options.hpp>

#include <cstddef>

namespace boost {
namespace graph {

// Returns the number of edges in a minimum cut, and writes its side as
// global_min_cut does. Needs a Vertex List and Incidence Graph. Throws
// bad_graph for fewer than two vertices, std::length_error for more than
// 2^32 - 2 vertices or arcs, and std::invalid_argument for a bad index map or
// an option out of range.
template <class Graph, class ParityMap, class IndexMap>
std::size_t henzinger_rao_wang_min_cut(const Graph& g, ParityMap parity,
    IndexMap index, const henzinger_rao_wang_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((unweighted_cut_concept<Graph, ParityMap, IndexMap>));
    check_options(options);
    decomposition_monitor watch(options);
    return solve_unweighted_cut(
        g, parity, index, henzinger_rao_wang_engine{watch, options});
}

// As above, without an index map.
template <class Graph, class ParityMap = dummy_property_map>
std::size_t henzinger_rao_wang_min_cut(const Graph& g, ParityMap parity = {},
    const henzinger_rao_wang_options& options = {})
{
    return graph::henzinger_rao_wang_min_cut(
        g, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::henzinger_rao_wang_min_cut;

} // namespace boost

#endif
