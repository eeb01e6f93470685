// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// well_connected_clusters: splits the clusters of an undirected graph along
// minimum cuts until the connectivity of each is above a threshold.

#ifndef BOOST_GRAPH_WELL_CONNECTED_CLUSTERS_HPP
#define BOOST_GRAPH_WELL_CONNECTED_CLUSTERS_HPP

#include <boost/graph/detail/min_cut/splitting/solve_split.hpp>
#include <boost/graph/splitting_options.hpp>

#include <cmath>
#include <cstddef>
#include <type_traits>

namespace boost {
namespace graph {

// The customary threshold. It is exact at powers of ten, where it matters.
struct log10_threshold
{
    double operator()(std::size_t size) const
    {
        double digits = 0;
        for (; size != 0 && size % 10 == 0; size /= 10)
            ++digits;
        return digits + std::log10(static_cast<double>(size));
    }
};

// Numbers the final clusters from 0 in the order of their first vertices, and
// returns how many there are. `start` labels the first clusters, and may be
// `cluster` itself; `threshold` maps a cluster's size to a number.
//
// Needs a Vertex List and Incidence Graph with built-in weights. Throws
// bad_graph if a cluster's arcs are not symmetric; for bad weights, a bad index
// map or too large a graph as global_min_cut does; std::invalid_argument for a
// threshold that is NaN or too high; std::overflow_error if `cluster` cannot
// hold the numbers; and std::system_error if a thread cannot start.
template <class Graph, class WeightMap, class StartMap, class Threshold,
    class ClusterMap, class IndexMap>
std::size_t well_connected_clusters(const Graph& g, WeightMap weight,
    StartMap start, Threshold threshold, ClusterMap cluster, IndexMap index,
    const splitting_options& options)
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (splitting_concept<Graph, WeightMap, StartMap, ClusterMap, IndexMap>));
    return solve_split(g, weight, start, threshold, comparison::above, cluster,
        index, options, std::true_type());
}

// As above, without an index map.
template <class Graph, class WeightMap, class StartMap, class Threshold,
    class ClusterMap>
std::size_t well_connected_clusters(const Graph& g, WeightMap weight,
    StartMap start, Threshold threshold, ClusterMap cluster,
    const splitting_options& options)
{
    return graph::well_connected_clusters(g, weight, start, threshold, cluster,
        detail::min_cut::automatic_index(), options);
}

// As the first, without options, and so with no need to link threads.
template <class Graph, class WeightMap, class StartMap, class Threshold,
    class ClusterMap, class IndexMap>
std::size_t well_connected_clusters(const Graph& g, WeightMap weight,
    StartMap start, Threshold threshold, ClusterMap cluster, IndexMap index)
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (splitting_concept<Graph, WeightMap, StartMap, ClusterMap, IndexMap>));
    return solve_split(g, weight, start, threshold, comparison::above, cluster,
        index, {}, std::false_type());
}

// As above, without an index map.
template <class Graph, class WeightMap, class StartMap, class Threshold,
    class ClusterMap>
std::size_t well_connected_clusters(const Graph& g, WeightMap weight,
    StartMap start, Threshold threshold, ClusterMap cluster)
{
    return graph::well_connected_clusters(g, weight, start, threshold, cluster,
        detail::min_cut::automatic_index());
}

} // namespace graph

using graph::log10_threshold;
using graph::well_connected_clusters;

} // namespace boost

#endif
