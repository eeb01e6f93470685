// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// local_cluster: the cluster around one vertex or a few, by PageRank and then
// flow, with no parameter to choose.

#ifndef BOOST_GRAPH_LOCAL_CLUSTER_HPP
#define BOOST_GRAPH_LOCAL_CLUSTER_HPP

#include <boost/graph/detail/min_cut/local/query.hpp>
#include <boost/graph/detail/min_cut/local/seed_to_cluster.hpp>
#include <boost/graph/local_options.hpp>

#include <initializer_list>

namespace boost {
namespace graph {

// Writes the cluster's vertices to `out`, and returns its cut, volume and
// conductance. `seeds` is a vertex, a range or a braced list. Needs and throws
// as pagerank_nibble does.
template <class Graph, class WeightMap, class OutputIterator,
    class Seeds
    = std::initializer_list<typename graph_traits<Graph>::vertex_descriptor>>
local_cut<local_volume_t<WeightMap>> local_cluster(const Graph& g,
    WeightMap weight, const Seeds& seeds, OutputIterator out,
    const local_cluster_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((local_graph_concept<Graph, WeightMap>));
    check_nibble_options(options);
    local_query<Graph, WeightMap> query(g, weight, options);
    const auto start = query.read_seeds(seeds);
    return query.finish(grow_cluster(query.context(), start, options), out);
}

} // namespace graph

using graph::local_cluster;

} // namespace boost

#endif
