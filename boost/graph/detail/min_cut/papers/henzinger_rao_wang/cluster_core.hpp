// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// From a piece's splittability to nodes that no non-trivial minimum cut
// separates. Henzinger, Rao and Wang, "Local Flow Partitioning for Faster Edge
// Connectivity", Lemmas 4.5 and 4.6, with measured degrees for their constants.
//
// The light side of a cut holds no supervertex heavier than the splittability,
// and lighter ones are left out. It holds few regular vertices, since many have
// too much volume and a moderate number too many edges leaving them. A vertex
// with most of its edges to the heavy side is not among those few, or moving it
// would give a lighter cut.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CLUSTER_CORE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CLUSTER_CORE_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/local_flow.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/pieces.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Bounds the edges across a minimum cut when directions are ignored: the K that
// the paper gets from a given balance. Here it is measured.
//
// The arcs that enter a set outnumber those that leave it by the set's surplus
// of in-degree. That is at most the whole graph's surplus, and at most t times
// the leaving arcs if all surplus can be routed away at t units an arc.
class crossing_bound
{
public:
    crossing_bound(const quotient_graph& g, progress_reporter& progress)
    : m_directed(g.is_directed())
    {
        for (index_type v = 0; m_directed && v < g.node_count(); ++v)
            m_surplus += surplus(g.forward(), g.reverse(), v);
        for (std::uint64_t load = 1;
             load <= tuning::most_load && load * g.best().bound() < m_surplus;
             load *= 2)
        {
            progress.report("balance", load, tuning::most_load);
            if (can_route_surplus(g, load))
            {
                m_load = load;
                break;
            }
        }
    }

    // For cuts of at most that many edges, or leaving arcs.
    std::uint64_t operator()(std::uint64_t cut) const
    {
        if (!m_directed)
            return cut;
        return 2 * cut
            + (m_load == 0 ? m_surplus : (std::min)(m_surplus, m_load * cut));
    }

private:
    static std::uint64_t surplus(
        const multigraph& out, const multigraph& in, index_type v)
    {
        return in.degree(v) - (std::min)(in.degree(v), out.degree(v));
    }

    bool can_route_surplus(const quotient_graph& g, std::uint64_t load) const
    {
        const index_type source = g.node_count();
        row_builder<wide_weight> builder(
            checked_index(std::uint64_t(source) + 1),
            std::uint64_t(g.forward().arc_count()) + source);
        for (index_type v = 0; v < source; ++v)
        {
            for (const auto& a : g.forward().arcs(v))
                builder.add(a.head, load * a.weight);
            builder.end_row();
        }
        for (index_type v = 0; v < source; ++v)
            builder.add(v, surplus(g.forward(), g.reverse(), v));
        builder.end_row();

        compact_graph<wide_weight> network = builder.finish();
        local_flow<wide_weight> flow(network);
        for (index_type v = 0; v < source; ++v)
            flow.attach(v, surplus(g.reverse(), g.forward(), v));
        return flow.route(source, m_surplus,
                   tuning::scans_per_trial * network.arc_count())
            == flow_outcome::routed;
    }

    bool m_directed;
    std::uint64_t m_surplus = 0;
    std::uint64_t m_load = 0; // 0 if none is known to do
};

class cluster_core
{
public:
    // `crossing` bounds the edges across a minimum cut.
    cluster_core(const quotient_graph& g, const piece_network& network,
        const piece& c, volume_type crossing)
    : m_graph(g), m_network(network), m_piece(c)
    {
        for (index_type v : c.nodes)
            if (g.is_regular(v))
                m_regular.push_back(measure(v));
        m_strays = count_strays(crossing);
    }

    // At most this many nodes, none a supervertex, are on the light side.
    volume_type strays() const { return m_strays; }

    bool is_passive(index_type v) const
    {
        return !m_graph.is_regular(v)
            && m_network.degree(v) <= m_piece.splittability;
    }

    // The nodes that are neither passive nor loose.
    std::vector<index_type> shave() const
    {
        std::vector<index_type> core;
        for (index_type v : m_piece.nodes)
            if (!m_graph.is_regular(v) && !is_passive(v))
                core.push_back(v);
        for (const vertex_edges& v : m_regular)
        {
            const volume_type to_strays
                = (std::min)(m_most_parallel * (m_strays - 1),
                    m_strays - 1 + v.edges - v.neighbours);
            if (v.edges - to_strays > m_graph.largest_minority(v.vertex))
                core.push_back(v.vertex);
        }
        return core;
    }

private:
    // To nodes of the piece that are not passive.
    struct vertex_edges
    {
        index_type vertex;
        volume_type edges;
        volume_type neighbours;
    };

    vertex_edges measure(index_type v)
    {
        vertex_edges result{v, 0, 0};
        for (const auto& a : m_network.arcs(v))
        {
            if (is_passive(a.head))
                continue;
            result.edges += a.weight;
            ++result.neighbours;
            if (m_graph.is_regular(a.head))
                m_most_parallel = (std::max)(m_most_parallel, a.weight);
        }
        return result;
    }

    template <class Key>
    std::vector<volume_type> sums_of_smallest(Key key) const
    {
        std::vector<volume_type> sums(m_regular.size());
        std::transform(m_regular.begin(), m_regular.end(), sums.begin(), key);
        std::sort(sums.begin(), sums.end());
        std::partial_sum(sums.begin(), sums.end(), sums.begin());
        return sums;
    }

    volume_type count_strays(volume_type crossing) const
    {
        const auto volume = sums_of_smallest(
            [&](const vertex_edges& v) { return m_network.degree(v.vertex); });
        const auto edges
            = sums_of_smallest([](const vertex_edges& v) { return v.edges; });
        const auto neighbours = sums_of_smallest(
            [](const vertex_edges& v) { return v.neighbours; });
        volume_type most = 1;
        for (std::size_t i = 1;
             i < volume.size() && volume[i] <= m_piece.splittability; ++i)
        {
            // Among themselves, i + 1 vertices have that many ordered pairs.
            const auto pairs = volume_type(i * (i + 1));
            const volume_type inside = edges[i] - crossing;
            if (neighbours[i] - crossing <= pairs
                && (inside + m_most_parallel - 1) / m_most_parallel <= pairs)
                most = volume_type(i + 1);
        }
        return most;
    }

    const quotient_graph& m_graph;
    const piece_network& m_network;
    const piece& m_piece;
    std::vector<vertex_edges> m_regular;
    volume_type m_most_parallel = 1; // between two regular vertices
    volume_type m_strays = 1;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
