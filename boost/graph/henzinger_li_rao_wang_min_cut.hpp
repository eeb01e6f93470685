// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// henzinger_li_rao_wang_min_cut: a minimum cut of a weighted undirected graph,
// by way of a cluster hierarchy and a deterministic skeleton.

#ifndef BOOST_GRAPH_HENZINGER_LI_RAO_WANG_MIN_CUT_HPP
#define BOOST_GRAPH_HENZINGER_LI_RAO_WANG_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/engine.hpp>
#include <boost/graph/henzinger_li_rao_wang_options.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost {
namespace graph {

namespace detail { namespace min_cut { namespace hlrw {

inline void check_options(const henzinger_li_rao_wang_options& options)
{
    const auto check = [](const std::string& name, std::uint32_t value,
                           std::uint32_t least, std::uint32_t most)
    {
        if (value < least || value > most)
            BOOST_THROW_EXCEPTION(std::invalid_argument(name + " must be from "
                + std::to_string(least) + " to " + std::to_string(most)));
    };
    check("strength", options.strength, 1, 1U << 20);
    check("congestion", options.congestion, 1, 64);
    check("small_cluster_size", options.small_cluster_size, 0,
        most_mask_vertices);
    check("skeleton_connectivity", options.skeleton_connectivity, 1, 1U << 10);
}

// The hierarchy of a call that needs none. num_vertices would count the
// vertices that a filter hides.
template <class Graph>
cluster_hierarchy one_cluster(const Graph& g)
{
    const auto all = vertices(g);
    cluster_hierarchy result;
    result.parents.emplace_back(
        static_cast<std::size_t>(std::distance(all.first, all.second)));
    return result;
}

}}} // namespace detail::min_cut::hlrw

// Returns the weight of a cut, a minimum one unless options.prove is off, and
// writes its side. Needs and throws as global_min_cut does, and throws
// bad_graph for a directed graph that is not symmetric and
// std::invalid_argument for an option out of range.
template <class Graph, class WeightMap, class ParityMap, class IndexMap>
typename property_traits<WeightMap>::value_type henzinger_li_rao_wang_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity, IndexMap index,
    const henzinger_li_rao_wang_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    hlrw::check_options(options);
    hlrw::pipeline_monitor watch(options);
    watch.report("copy", 0, 1);
    auto clusters
        = options.hierarchy ? hlrw::one_cluster(g) : cluster_hierarchy();
    hlrw::pipeline_engine engine{watch, options, clusters};
    auto found = solve_cut(g, weight, parity, index, engine);
    if (options.hierarchy)
        *options.hierarchy = std::move(clusters);
    watch.publish();
    return *found;
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap = dummy_property_map>
typename property_traits<WeightMap>::value_type henzinger_li_rao_wang_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity = {},
    const henzinger_li_rao_wang_options& options = {})
{
    return graph::henzinger_li_rao_wang_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::henzinger_li_rao_wang_min_cut;

} // namespace boost

#endif
