// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// karger_min_cut: a cut of an undirected graph in near-linear expected time,
// which is a minimum but for a chosen probability.

#ifndef BOOST_GRAPH_KARGER_MIN_CUT_HPP
#define BOOST_GRAPH_KARGER_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/edge_cut/karger_engine.hpp>
#include <boost/graph/karger_options.hpp>
#include <boost/graph/min_cut_value.hpp>

#include <utility>

namespace boost {
namespace graph {

// Returns the weight of a cut, and writes its side. It is above the minimum
// with at most options.failure_probability. Needs and throws as global_min_cut
// does, and throws bad_graph for a directed graph that is not symmetric, and
// std::invalid_argument for a probability that is not between 0 and 1.
template <class Graph, class WeightMap, class ParityMap, class IndexMap>
min_cut_value_t<WeightMap> karger_min_cut(const Graph& g, WeightMap weight,
    ParityMap parity, IndexMap index, const karger_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    monitor<karger_statistics> watch(options);
    karger_engine engine(
        watch, watch.statistics, options.seed, options.failure_probability);
    watch.report("copy", 0, 1);
    auto cut = solve_cut(g, weight, parity, index, engine);
    watch.publish();
    return *std::move(cut);
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap = dummy_property_map>
min_cut_value_t<WeightMap> karger_min_cut(const Graph& g, WeightMap weight,
    ParityMap parity = {}, const karger_options& options = {})
{
    return graph::karger_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::karger_min_cut;

} // namespace boost

#endif
