// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// capacity_releasing_diffusion: a cluster around one vertex or a few, by a flow
// that leaks less through bottlenecks than a random walk does.

#ifndef BOOST_GRAPH_CAPACITY_RELEASING_DIFFUSION_HPP
#define BOOST_GRAPH_CAPACITY_RELEASING_DIFFUSION_HPP

#include <boost/graph/detail/min_cut/local/diffusion.hpp>
#include <boost/graph/detail/min_cut/local/query.hpp>
#include <boost/graph/local_options.hpp>

#include <initializer_list>

namespace boost {
namespace graph {

// Writes the cluster's vertices to `out`, and returns its cut, volume and
// conductance. `seeds` is a vertex, a range or a braced list. Needs and throws
// what local_options.hpp says.
template <class Graph, class WeightMap, class OutputIterator,
    class Seeds
    = std::initializer_list<typename graph_traits<Graph>::vertex_descriptor>>
local_cut<local_volume_t<WeightMap>> capacity_releasing_diffusion(
    const Graph& g, WeightMap weight, const Seeds& seeds, OutputIterator out,
    const capacity_releasing_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((local_graph_concept<Graph, WeightMap>));
    check_diffusion_options(options);
    local_query<Graph, WeightMap> query(g, weight, options);
    const auto start = query.read_seeds(seeds);
    capacity_releasing<local_volume_t<WeightMap>> diffusion(
        query.context(), start, options);
    return query.finish(diffusion.run(), out);
}

} // namespace graph

using graph::capacity_releasing_diffusion;

} // namespace boost

#endif
