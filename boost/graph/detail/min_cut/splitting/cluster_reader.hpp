// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Reads a caller's clustering, and the edges inside one cluster at a time. The
// vertices of each cluster get consecutive places, which keeps it in cache and
// away from the memory of other threads.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_CLUSTER_READER_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_CLUSTER_READER_HPP

#include <boost/graph/detail/min_cut/adapt/copy_graph.hpp>
#include <boost/graph/detail/min_cut/splitting/piece_graph.hpp>
#include <boost/graph/detail/min_cut/splitting/requirements.hpp>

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

}}}} // namespace boost::graph::detail::min_cut

#endif
