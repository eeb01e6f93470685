// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Takes a caller's graph and clustering to the split engine and back.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_SOLVE_SPLIT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_SOLVE_SPLIT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/splitting/split_engine.hpp>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Reads a caller's clustering, and the edges inside one cluster at a time. The
// vertices of each cluster get consecutive places, which keeps it in cache and
// away from the memory of other threads.
class cluster_places
{
public:
    template <class Graph, class ClusterMap>
    cluster_places(const Graph& g, const ClusterMap& cluster)
    {
        using label = weight_of<ClusterMap>;
        std::unordered_map<label, index_type, hash<label>> numbers;
        m_places.reserve(static_cast<std::size_t>(num_vertices(g)));
        for (const vertex_of<Graph>& v : make_iterator_range(vertices(g)))
        {
            const label& name = get(cluster, v);
            auto known = numbers.find(name);
            if (known == numbers.end())
            {
                known = numbers.emplace(name, checked_index(m_sizes.size()))
                            .first;
                m_sizes.push_back(0);
            }
            m_places.push_back(known->second);
            ++m_sizes[known->second];
        }
        counting_sort sort(checked_index(m_sizes.size()));
        for (index_type c : m_places)
            sort.count(c);
        sort.start();
        for (index_type& cluster_then_place : m_places)
            cluster_then_place = sort.place(cluster_then_place);
    }

    index_type place(index_type v) const { return m_places[v]; }
    const std::vector<index_type>& sizes() const { return m_sizes; }

private:
    std::vector<index_type> m_places;
    std::vector<index_type> m_sizes;
};

// Several threads may read different clusters at once.
template <class Graph, class WeightMap, class Numbering>
class cluster_reader
{
public:
    static constexpr bool is_directed = is_directed_type<Graph>::value;

    cluster_reader(const Graph& g, const WeightMap& weight,
        const Numbering& number, const cluster_places& start,
        const requirements& required)
    : m_graph(g), m_weight(weight), m_number(number), m_start(start),
      m_required(required), m_members(number.size()),
      m_volumes(start.sizes().size())
    {
        buffer<index_type> arcs_at(number.size());
        for (const vertex_of<Graph>& v : make_iterator_range(vertices(g)))
        {
            m_members[place_of(v)] = v;
            arcs_at[place_of(v)] = checked_index(out_degree(v, g));
        }
        index_type place = 0;
        for (index_type c = 0; c < m_volumes.size(); ++c)
            for (index_type i = 0; i < start.sizes()[c]; ++i)
                m_volumes[c] += arcs_at[place++];
    }

    // For each cluster, the number of arcs out of its vertices.
    const std::vector<std::uint64_t>& volumes() const { return m_volumes; }

    // Lists each edge inside p once, or each arc of a directed graph. Weights
    // are read a batch at a time, so that their cache misses overlap. Those of
    // edges between clusters are only checked.
    template <class Weight>
    void read(const piece_range& p, buffer<inner_edge<Weight>>& inside) const
    {
        inside.clear();
        inside.reserve(m_volumes[p.origin] / (is_directed ? 1 : 2));
        std::array<listed_edge, tuning::weights_per_batch> batch;
        listed_edge* end = batch.data();
        for (index_type tail = p.first; tail < p.last; ++tail)
        {
            const index_type left = p.last - 1 - tail;
            prefetch_edges(m_graph,
                m_members[tail + (std::min)(left, +tuning::rows_ahead)],
                m_members[tail + (std::min)(left, 2 * tuning::rows_ahead)], 0);
            for (const edge_of<Graph>& e :
                make_iterator_range(out_edges(m_members[tail], m_graph)))
            {
                *end = {e, tail, place_of(target(e, m_graph)), W(0)};
                end += is_directed || tail <= end->head;
                if (end == batch.data() + tuning::weights_per_batch)
                    weigh(p, {batch.data(), std::exchange(end, batch.data())},
                        inside);
            }
        }
        weigh(p, {batch.data(), end}, inside);
    }

private:
    using W = weight_of<WeightMap>;

    struct listed_edge
    {
        edge_of<Graph> descriptor;
        index_type tail;
        index_type head;
        W weight;
    };

    index_type place_of(const vertex_of<Graph>& v) const
    {
        return m_start.place(m_number(v));
    }

    template <class Weight>
    void weigh(const piece_range& p, slice<listed_edge> batch,
        buffer<inner_edge<Weight>>& inside) const
    {
        for (listed_edge& e : batch)
            e.weight = get(m_weight, e.descriptor);
        for (const listed_edge& e : batch)
        {
            check_edge_weight(e.weight);
            if (e.head - p.first < p.size() && e.head != e.tail
                && W(0) < e.weight)
                inside.push_back({e.tail, e.head,
                    m_required.convert<Weight>(
                        p.origin, e.weight, std::is_floating_point<W>())});
        }
    }

    const Graph& m_graph;
    const WeightMap& m_weight;
    const Numbering& m_number;
    const cluster_places& m_start;
    const requirements& m_required;
    buffer<vertex_of<Graph>> m_members; // by place
    std::vector<std::uint64_t> m_volumes;
};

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

// Only a call with options can ask for threads, so no other refers to them.
template <class Graph, class WeightMap, class StartMap, class Threshold,
    class ClusterMap, class IndexMap, class MayUseThreads>
std::size_t solve_split(const Graph& g, const WeightMap& weight,
    const StartMap& start_map, Threshold threshold, comparison wanted,
    ClusterMap cluster, IndexMap index, const splitting_options& options,
    MayUseThreads may_use_threads)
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
            leaders = split_engine<Weight>(source, required, watch)
                          .run(options, may_use_threads);
            return true;
        });
    const std::size_t count = write_clusters(g, start, leaders, cluster);
    watch.publish();
    return count;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
