// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// min_vertex_separator: a lightest set of other vertices that meets every path
// from one vertex, or set of vertices, to another.

#ifndef BOOST_GRAPH_MIN_VERTEX_SEPARATOR_HPP
#define BOOST_GRAPH_MIN_VERTEX_SEPARATOR_HPP

#include <boost/graph/detail/min_cut/terminals/terminal_separators.hpp>
#include <boost/graph/detail/min_cut/vertex_cut/solve_vertex_cut.hpp>
#include <boost/graph/vertex_cut_options.hpp>

#include <boost/optional/optional.hpp>

#include <stdexcept>
#include <vector>

namespace boost {
namespace graph {
namespace detail { namespace min_cut {

struct separator_engine
{
    std::vector<index_type> sources;
    std::vector<index_type> targets;
    monitor<vertex_cut_statistics>& watch;

    template <class Weight>
    vertex_sides operator()(
        const two_way_graph& g, const std::vector<Weight>& weights) const
    {
        if (sources.empty() || targets.empty())
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "a separator needs at least one source and one target"));
        std::vector<unsigned char> is_source(weights.size());
        for (index_type v : sources)
            is_source[v] = 1;
        for (index_type v : targets)
            if (is_source[v])
                BOOST_THROW_EXCEPTION(std::invalid_argument(
                    "a vertex is both a source and a target"));

        terminal_separators<Weight> separators(g, weights, watch);
        const auto shore = separators.between(sources, targets);
        watch.statistics.directed = g.is_directed();
        watch.statistics.flow_arcs_scanned += separators.work();
        watch.statistics.blocking_flows += separators.phases();
        return shore ? sides_around(g.forward(), shore->vertices)
                     : vertex_sides();
    }
};

}} // namespace detail::min_cut

// Returns the weight of a lightest separator and writes each vertex's side, or
// returns none if an edge leads from a source to a target. `sources` and
// `targets` are each a vertex or a range. Needs and throws as min_vertex_cut
// does, and throws std::invalid_argument if either is empty, names an unknown
// vertex or shares one with the other.
template <class Graph, class WeightMap, class Sources, class Targets,
    class SideMap, class IndexMap>
optional<typename property_traits<WeightMap>::value_type> min_vertex_separator(
    const Graph& g, WeightMap weight, const Sources& sources,
    const Targets& targets, SideMap side, IndexMap index,
    const vertex_cut_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (vertex_cut_concept<Graph, WeightMap, SideMap, IndexMap>));
    monitor<vertex_cut_statistics> watch(options);
    const auto number = number_vertices(g, index);
    return solve_vertex_cut(g, weight, side, number, watch,
        separator_engine{number_all(g, sources, number, "source"),
            number_all(g, targets, number, "target"), watch});
}

// As above, without an index map.
template <class Graph, class WeightMap, class Sources, class Targets,
    class SideMap = dummy_property_map>
optional<typename property_traits<WeightMap>::value_type> min_vertex_separator(
    const Graph& g, WeightMap weight, const Sources& sources,
    const Targets& targets, SideMap side = {},
    const vertex_cut_options& options = {})
{
    return graph::min_vertex_separator(g, weight, sources, targets, side,
        detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::min_vertex_separator;

} // namespace boost

#endif
