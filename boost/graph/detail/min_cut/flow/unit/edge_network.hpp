// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// An undirected graph with numbered edges, for unit flow. Unlike a residual
// network it holds no flow, so several can share it, each reset in its own
// time.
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

#include <cstddef>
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
class edge_network : public rows<network_arc<Amount>>
{
public:
    using amount_type = Amount;

    // list(add) is called twice, and calls add(u, v, weight) for each edge,
    // with u != v. Edges are numbered in that order.
    template <class List>
    edge_network(index_type vertices, List list)
    : rows<network_arc<Amount>>(vertices,
        [&](auto add)
        {
            index_type edge = 0;
            list(
                [&](index_type u, index_type v, const Amount& weight)
                {
                    add(u, {v, edge, weight});
                    add(v, {u, edge++, weight});
                });
        }),
      m_degree(vertices)
    {
        for (index_type v = 0; v < vertices; ++v)
            for (const auto& a : this->arcs(v))
                m_degree[v] += a.weight;
    }

    // The whole of an undirected graph.
    template <class Weight>
    explicit edge_network(const compact_graph<Weight>& g)
    : edge_network(g.vertex_count(),
        [&g](auto add)
        {
            g.for_each_edge([&](index_type v, const arc<Weight>& a)
                { add(v, a.head, static_cast<Amount>(a.weight)); });
        })
    {
    }

    index_type edge_count() const { return this->arc_count() / 2; }

    const Amount& degree(index_type v, const Amount& /*enough*/ = {}) const
    {
        return m_degree[v];
    }

    // For a part of a graph whose sinks keep their size in the whole.
    void set_degree(index_type v, const Amount& degree)
    {
        m_degree[v] = degree;
    }

private:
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
        for (std::size_t i = 0; i < m_loaded.size(); ++i)
        {
            if (i + tuning::items_ahead < m_loaded.size())
            {
                prefetch(&m_flow[m_loaded[i + tuning::items_ahead]]);
                expect(m_loaded[i + tuning::items_ahead]);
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
