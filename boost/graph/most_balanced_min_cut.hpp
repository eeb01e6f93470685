// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// most_balanced_min_cut: the minimum cut of an undirected graph whose sides are
// most even, in vertices or in vertex weight.

#ifndef BOOST_GRAPH_MOST_BALANCED_MIN_CUT_HPP
#define BOOST_GRAPH_MOST_BALANCED_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/vertex_input.hpp>
#include <boost/graph/detail/min_cut/cactus/balanced_cut.hpp>
#include <boost/graph/detail/min_cut/cactus/solve_cactus.hpp>
#include <boost/graph/min_cut_cactus_options.hpp>

#include <utility>

namespace boost {
namespace graph {

// Marks a map as vertex weights, which its type alone would not tell from a
// parity map.
template <class VertexWeightMap>
struct balance_by_t
{
    VertexWeightMap map;
};

// Returns the map, marked for most_balanced_min_cut. It must give each vertex a
// number of a built-in type.
template <class VertexWeightMap>
balance_by_t<VertexWeightMap> balance_by(VertexWeightMap vertex_weight)
{
    return {vertex_weight};
}

// Returns the weight of a minimum cut, and sets parity true on the lighter side
// of the most even one. Needs and throws as min_cut_cactus does, and throws
// std::invalid_argument for a vertex weight that is negative or not finite.
template <class Graph, class WeightMap, class VertexWeightMap, class ParityMap,
    class IndexMap>
typename property_traits<WeightMap>::value_type most_balanced_min_cut(
    const Graph& g, WeightMap weight, balance_by_t<VertexWeightMap> balance,
    ParityMap parity, IndexMap index,
    const min_cut_cactus_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    cactus_monitor watch(options);
    const auto number = number_vertices(g, index);
    const auto sizes = read_sizes(
        make_iterator_range(vertices(g)), balance.map, number.size());
    auto found = solve_cactus(g, weight, number, watch);
    write_parity(g, most_balanced_side(found.tree, sizes), parity);
    watch.publish();
    return std::move(found.weight);
}

// As above, without an index map.
template <class Graph, class WeightMap, class VertexWeightMap, class ParityMap>
typename property_traits<WeightMap>::value_type most_balanced_min_cut(
    const Graph& g, WeightMap weight, balance_by_t<VertexWeightMap> balance,
    ParityMap parity, const min_cut_cactus_options& options = {})
{
    return graph::most_balanced_min_cut(g, weight, balance, parity,
        detail::min_cut::automatic_index(), options);
}

// As the first, with every vertex weighing 1.
template <class Graph, class WeightMap, class ParityMap, class IndexMap>
typename property_traits<WeightMap>::value_type most_balanced_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity, IndexMap index,
    const min_cut_cactus_options& options = {})
{
    return graph::most_balanced_min_cut(g, weight,
        graph::balance_by(detail::min_cut::unit_sizes()), parity, index,
        options);
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap>
typename property_traits<WeightMap>::value_type most_balanced_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity,
    const min_cut_cactus_options& options = {})
{
    return graph::most_balanced_min_cut(g, weight,
        graph::balance_by(detail::min_cut::unit_sizes()), parity, options);
}

} // namespace graph

using graph::balance_by;
using graph::balance_by_t;
using graph::most_balanced_min_cut;

} // namespace boost

#endif
