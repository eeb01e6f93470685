// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Takes a caller's graph and clustering to the split engine and back.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_SOLVE_SPLIT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_SOLVE_SPLIT_HPP

#include <boost/graph/detail/min_cut/adapt/property_maps.hpp>
#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/splitting/cluster_reader.hpp>
#include <boost/graph/detail/min_cut/splitting/split_engine.hpp>

#include <cstddef>
#include <type_traits>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Graph, class WeightMap, class StartMap, class ClusterMap,
    class IndexMap>
struct splitting_concept
: edge_cut_concept<Graph, WeightMap, ClusterMap, IndexMap>
{
    BOOST_CONCEPT_ASSERT((readable_map_concept<StartMap, vertex_of<Graph>>));
    static_assert(std::is_arithmetic<weight_of<WeightMap>>::value,
        "splitting needs weights of a built-in type");
};

// Numbers the final clusters in the order of their first vertices.
template <class Graph, class ClusterMap>
std::size_t write_clusters(const Graph& g, const cluster_places& start,
    const buffer<index_type>& leader, ClusterMap cluster)
{
    using value = typename property_traits<ClusterMap>::value_type;
    buffer<index_type> number(leader.size());
    index_type count = 0;
    for (index_type v = 0; v < leader.size(); ++v)
        if (leader[start.place(v)] == start.place(v))
            number[start.place(v)] = count++;
    require_room_in(cluster, count == 0 ? 0 : count - 1,
        "there are more clusters than the output map can number");
    index_type i = 0;
    for (const vertex_of<Graph>& v : make_iterator_range(vertices(g)))
        put(cluster, v, static_cast<value>(number[leader[start.place(i++)]]));
    return count;
}

template <class Graph, class WeightMap, class StartMap, class Threshold,
    class ClusterMap, class IndexMap>
std::size_t solve_split(const Graph& g, const WeightMap& weight,
    const StartMap& start_map, Threshold threshold, comparison wanted,
    ClusterMap cluster, IndexMap index, const splitting_options& options)
{
    constexpr bool floating
        = std::is_floating_point<weight_of<WeightMap>>::value;
    splitting_monitor watch(options);
    watch.report("copy", 0, 1);
    const auto number = number_vertices(g, index);
    const cluster_places start(g, start_map);
    const requirements required(start.sizes(), threshold, wanted, floating);
    const cluster_reader<Graph, WeightMap,
        std::remove_const_t<decltype(number)>>
        reader(g, weight, number, start, required);
    buffer<index_type> leaders;
    using types = std::conditional_t<floating, weight_types<wide_weight>,
        weight_types<narrow_weight, wide_weight>>;
    in_first_that_fits(types(),
        [&](auto zero, bool is_last)
        {
            using Weight = decltype(zero);
            if (!is_last && !required.fit_narrow_weights())
                return false;
            const cluster_source<Weight> source{start.sizes(), reader.volumes(),
                is_directed_type<Graph>::value,
                [&](const piece_range& p, buffer<inner_edge<Weight>>& inside)
                { reader.read(p, inside); }};
            leaders
                = split_engine<Weight>(source, required, watch).run(options);
            return true;
        });
    const std::size_t count = write_clusters(g, start, leaders, cluster);
    watch.publish();
    return count;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
