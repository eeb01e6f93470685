// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// isolating_cuts: for each of a set of terminals, a lightest cut of edges or of
// vertices between it and all the others.

#ifndef BOOST_GRAPH_ISOLATING_CUTS_HPP
#define BOOST_GRAPH_ISOLATING_CUTS_HPP

#include <boost/graph/detail/min_cut/adapt/property_maps.hpp>
#include <boost/graph/detail/min_cut/terminals/isolating_cuts.hpp>
#include <boost/graph/vertex_cut_options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost {
namespace graph {

// Returns the weight of each terminal's cut: a std::vector<W> if the weight
// map's keys are edges, and if they are vertices a std::vector<optional<W>>,
// with none for a terminal next to another. A vertex's owner is the position of
// the terminal on whose side it lies, or else the number of terminals.
//
// Needs an undirected or symmetric graph, and a range of two or more distinct
// terminals. Throws bad_graph or std::invalid_argument otherwise; for bad
// weights or a bad index map as global_min_cut does; and std::overflow_error if
// a result does not fit in its type.
template <class Graph, class WeightMap, class Terminals, class OwnerMap,
    class IndexMap>
auto isolating_cuts(const Graph& g, WeightMap weight,
    const Terminals& terminals, OwnerMap owner, IndexMap index,
    const vertex_cut_options& options = {})
{
    using namespace detail::min_cut;
    using key = typename property_traits<WeightMap>::key_type;
    using edge = typename graph_traits<Graph>::edge_descriptor;
    using by_edges = std::is_same<std::decay_t<key>, edge>;
    static_assert(!std::is_void<key>::value,
        "the key type of the weight map must say whether to cut edges or "
        "vertices");
    BOOST_CONCEPT_ASSERT((linked_graph_concept<Graph, IndexMap>));
    BOOST_CONCEPT_ASSERT((readable_map_concept<WeightMap,
        std::conditional_t<by_edges::value, edge, vertex_of<Graph>>>));
    BOOST_CONCEPT_ASSERT((writable_map_concept<OwnerMap, vertex_of<Graph>>));

    monitor<vertex_cut_statistics> watch(options);
    const auto number = number_vertices(g, index);
    require_two_vertices(number.size());
    const auto numbers = number_all(g, terminals, number, "terminal");
    require_distinct_terminals(numbers);
    require_room_in(owner, static_cast<std::int64_t>(numbers.size()),
        "the number of terminals does not fit in the owner map");
    auto result
        = isolate_terminals(g, weight, numbers, number, watch, by_edges());

    using position = typename property_traits<OwnerMap>::value_type;
    auto next = result.owner.begin();
    for (const vertex_of<Graph>& v : make_iterator_range(vertices(g)))
        put(owner, v,
            static_cast<position>(
                (std::min<std::size_t>)(*next++, numbers.size())));
    watch.publish();
    return std::move(result.weights);
}

// As above, without an index map.
template <class Graph, class WeightMap, class Terminals,
    class OwnerMap = dummy_property_map>
auto isolating_cuts(const Graph& g, WeightMap weight,
    const Terminals& terminals, OwnerMap owner = {},
    const vertex_cut_options& options = {})
{
    return graph::isolating_cuts(g, weight, terminals, owner,
        detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::isolating_cuts;

} // namespace boost

#endif
