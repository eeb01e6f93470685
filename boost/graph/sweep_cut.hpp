// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// sweep_cut: the prefix of least conductance in an order of vertices.

#ifndef BOOST_GRAPH_SWEEP_CUT_HPP
#define BOOST_GRAPH_SWEEP_CUT_HPP

#include <boost/graph/detail/min_cut/local/measured_set.hpp>
#include <boost/graph/detail/min_cut/local/query.hpp>
#include <boost/graph/local_options.hpp>

#include <initializer_list>

namespace boost {
namespace graph {

// Writes the best prefix of `order`, a range or a braced list, to `out`, and
// returns its cut, volume and conductance. Needs and throws what
// local_options.hpp says, except that the order may hold more than half of the
// volume.
template <class Graph, class WeightMap, class OutputIterator,
    class Order
    = std::initializer_list<typename graph_traits<Graph>::vertex_descriptor>>
local_cut<local_volume_t<WeightMap>> sweep_cut(const Graph& g, WeightMap weight,
    const Order& order, OutputIterator out, const local_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((local_graph_concept<Graph, WeightMap>));
    local_query<Graph, WeightMap> query(g, weight, options);
    const auto all = query.read_set(order);
    return query.finish(
        best_prefix(query.context().graph, all.members,
            [](std::size_t, local_volume_t<WeightMap>) { return true; }),
        out);
}

} // namespace graph

using graph::sweep_cut;

} // namespace boost

#endif
