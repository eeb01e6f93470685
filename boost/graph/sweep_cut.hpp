// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// sweep_cut: the prefix of least conductance in an order of vertices.

#ifndef BOOST_GRAPH_SWEEP_CUT_HPP
#define BOOST_GRAPH_SWEEP_CUT_HPP

#include <boost/graph/detail/min_cut/local/measured_set.hpp>
#include <boost/graph/detail/min_cut/local/query.hpp>
#include <boost/graph/local_options.hpp>

namespace boost {
namespace graph {

template <class Graph, class WeightMap, class OutputIterator,
    class Order = detail::min_cut::listed_vertices<Graph>>
local_cut<detail::min_cut::volume_of<WeightMap>> sweep_cut(const Graph& g,
    WeightMap weight, const Order& order, OutputIterator out,
    const local_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((local_graph_concept<Graph, WeightMap>));
    local_query<Graph, WeightMap> query(g, weight, options);
    const auto all = query.read_set(order);
    return query.finish(
        best_prefix(query.context().graph, all.members,
            [](std::size_t, volume_of<WeightMap>) { return true; }),
        out);
}

} // namespace graph

using graph::sweep_cut;

} // namespace boost

#endif
