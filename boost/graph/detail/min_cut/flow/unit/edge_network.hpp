// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// An undirected graph with numbered edges, for unit flow. It holds no flow, so
// any number of flows can share it.
//
// Unit flow asks four things of a network, which may grow as it is explored:
//     vertex_count(), edge_count()  of the part known so far
//     arcs(v)            all arcs of v. It may add vertices and edges, and so
//                        end the life of earlier slices. Weights are positive.
//     degree(v, enough)  the size of v's sink, positive if v has an arc. A
//                        lower bound will do if it is above `enough`.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_UNIT_EDGE_NETWORK_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_UNIT_EDGE_NETWORK_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>
#include <boost/graph/detail/min_cut/runtime/index.hpp>

#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Amount>
struct network_arc
{
    index_type head;
    index_type edge; // the same from both ends
    Amount weight;
};

template <class Amount>
class edge_network
{
public:
    using amount_type = Amount;

    // for_each_edge(visit) is called twice, and calls visit(u, v, weight) for
    // each edge, with u != v. Edges are numbered in that order.
    template <class ForEachEdge>
    edge_network(index_type vertices, ForEachEdge for_each_edge)
    : m_first(std::size_t(vertices) + 2), m_degree(vertices)
    {
        std::uint64_t arcs = 0;
        for_each_edge(
            [&](index_type u, index_type v, const Amount&)
            {
                ++m_first[std::size_t(u) + 2];
                ++m_first[std::size_t(v) + 2];
                arcs += 2;
            });
        m_arcs.resize(checked_index(arcs));
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());

        // While the rows fill, m_first[v + 1] is the next free arc of v.
        index_type edge = 0;
        for_each_edge(
            [&](index_type u, index_type v, const Amount& weight)
            {
                m_arcs[m_first[u + 1]++] = {v, edge, weight};
                m_arcs[m_first[v + 1]++] = {u, edge, weight};
                m_degree[u] += weight;
                m_degree[v] += weight;
                ++edge;
            });
    }

    // The whole of an undirected graph.
    template <class Weight>
    explicit edge_network(const compact_graph<Weight>& g)
    : edge_network(g.vertex_count(),
        [&g](auto visit)
        {
            for (index_type v = 0; v < g.vertex_count(); ++v)
                for (const auto& a : g.arcs(v))
                    if (v < a.head)
                        visit(v, a.head, static_cast<Amount>(a.weight));
        })
    {
    }

    index_type vertex_count() const
    {
        return static_cast<index_type>(m_degree.size());
    }

    index_type edge_count() const
    {
        return static_cast<index_type>(m_arcs.size() / 2);
    }

    slice<const network_arc<Amount>> arcs(index_type v) const
    {
        return {m_arcs.data() + m_first[v], m_arcs.data() + m_first[v + 1]};
    }

    // The arcs of v, for putting them in another order.
    network_arc<Amount>* row(index_type v)
    {
        return m_arcs.data() + m_first[v];
    }

    const Amount& degree(index_type v) const { return m_degree[v]; }

    const Amount& degree(index_type v, const Amount& /*enough*/) const
    {
        return m_degree[v];
    }

    // For a part of a graph whose sinks keep their size in the whole.
    void set_degree(index_type v, const Amount& degree)
    {
        m_degree[v] = degree;
    }

private:
    std::vector<index_type> m_first;
    buffer<network_arc<Amount>> m_arcs;
    std::vector<Amount> m_degree;
};

// The net flow on each edge of a network, which can be taken out in time of the
// edges that carry some.
template <class Amount>
class edge_flows
{
public:
    bool covers(index_type edge) const { return edge < m_flow.size(); }

    void cover(index_type edges)
    {
        if (m_flow.size() < edges)
            m_flow.resize(edges);
    }

    Amount along(index_type tail, const network_arc<Amount>& a) const
    {
        return tail < a.head ? m_flow[a.edge] : Amount(-m_flow[a.edge]);
    }

    // `before` is along(tail, a). A caller who knows it saves a cache miss.
    void add(index_type tail, const network_arc<Amount>& a,
        const Amount& before, const Amount& sent)
    {
        if (before == Amount())
            m_loaded.push_back(a.edge);
        m_flow[a.edge]
            = tail < a.head ? Amount(before + sent) : Amount(-before - sent);
    }

    // Calls visit(edge, flow) once for each edge that carries flow, counted
    // towards the end with the higher number, and leaves none. expect(edge) is
    // told of most of them a few steps earlier.
    template <class Visit, class Expect>
    void take(Visit visit, Expect expect)
    {
        constexpr std::size_t ahead = 16;
        for (std::size_t i = 0; i < m_loaded.size(); ++i)
        {
            if (i + ahead < m_loaded.size())
            {
                prefetch(&m_flow[m_loaded[i + ahead]]);
                expect(m_loaded[i + ahead]);
            }
            const index_type edge = m_loaded[i];
            if (m_flow[edge] != Amount())
                visit(edge, std::exchange(m_flow[edge], Amount()));
        }
        m_loaded.clear();
    }

private:
    std::vector<Amount> m_flow;
    std::vector<index_type> m_loaded; // some perhaps twice
};

// Amount is a signed integer type. It must hold the total supply, and each
// weight and degree times these factors.
template <class Amount>
struct unit_flow_limits
{
    // The paper's U: an edge carries up to this many times its weight.
    Amount congestion;

    // The paper's h, at least 1.
    index_type height;

    // The paper's w, at least 2: no push fills a vertex beyond this many sinks.
    Amount overfill = Amount(2);

    // A sink takes this many times the degree.
    Amount sink_factor = Amount(1);

    // Whether a vertex that leaves label 0 first fills its neighbours' sinks,
    // from a scattered place in its row. With a large congestion that spares
    // most pushes, and repeated flows do not all load the same edges.
    bool fills_sinks_first = false;
};

// A capacity rule gives the most net flow that may leave along an arc. It must
// not fall as the label rises. Under this one, an arc that drops two labels or
// more is saturated.
struct fixed_capacity
{
    template <class Amount>
    Amount operator()(const Amount& weight, const Amount& congestion,
        index_type /*label of the tail*/) const
    {
        return weight * congestion;
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
