// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The input with its classes contracted: the paper's G-bar. A node is a regular
// vertex, or a supervertex of two or more. No non-trivial minimum cut of the
// input splits a node, and the best cut is no heavier than any node's degree.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_QUOTIENT_GRAPH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_QUOTIENT_GRAPH_HPP

#include <boost/graph/detail/min_cut/graph/contraction.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/tuning.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/henzinger_rao_wang_options.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// A weight counts parallel edges. All weights add up to less than 2^32.
using multigraph = compact_graph<narrow_weight>;
using decomposition_monitor = monitor<henzinger_rao_wang_statistics>;

class quotient_graph
{
public:
    // Contracts the caller's graphs in place. For an undirected graph,
    // `reverse` is g itself.
    quotient_graph(
        multigraph& g, multigraph& reverse, best_cut<narrow_weight>& best)
    : m_graph(g), m_reverse(reverse), m_best(best),
      m_node_of(first_indices(g.vertex_count())), m_sizes(g.vertex_count(), 1)
    {
        offer_degrees();
    }

    const multigraph& forward() const { return m_graph; }
    const multigraph& reverse() const { return m_reverse; }
    bool is_directed() const { return &m_graph != &m_reverse; }

    // For a flow that works in the weights, and puts them back.
    multigraph& for_flow(crossing arcs)
    {
        return arcs == crossing::leaving ? m_graph : m_reverse;
    }

    index_type node_count() const { return m_graph.vertex_count(); }
    bool is_regular(index_type v) const { return m_sizes[v] == 1; }

    // By vertex of the input. Nodes are in the order of their first vertices.
    const buffer<index_type>& node_of() const { return m_node_of; }

    best_cut<narrow_weight>& best() const { return m_best; }

    // With directions ignored.
    std::uint64_t degree(index_type v) const
    {
        return m_graph.degree(v) + (is_directed() ? m_reverse.degree(v) : 0);
    }

    // Calls visit(arc) for each arc at v, with directions ignored.
    template <class Visit>
    void for_each_arc(index_type v, Visit visit) const
    {
        for (const auto& a : m_graph.arcs(v))
            visit(a);
        if (is_directed())
            for (const auto& a : m_reverse.arcs(v))
                visit(a);
    }

    // A regular vertex with more edges than this to a set, directions ignored,
    // makes any cut lighter by crossing over to the set.
    index_type largest_minority(index_type v) const
    {
        return static_cast<index_type>(is_directed()
                ? (std::max)(m_graph.degree(v), m_reverse.degree(v))
                : m_graph.degree(v) / 2);
    }

    std::uint64_t edge_count() const
    {
        std::uint64_t ends = 0;
        for (index_type v = 0; v < node_count(); ++v)
            ends += degree(v);
        return ends / 2;
    }

    // Offers the cut around the nodes for which inside(v) holds.
    template <class Nodes, class Inside>
    void offer_boundary(const Nodes& nodes, Inside inside)
    {
        if (nodes.empty() || nodes.size() == node_count())
            return;
        const auto offer = [&](const multigraph& g, crossing arcs)
        {
            std::uint64_t weight = 0;
            for (index_type v : nodes)
                for (const auto& a : g.arcs(v))
                    weight += inside(a.head) ? 0 : a.weight;
            m_best.offer(weight, nodes, arcs);
        };
        offer(m_graph, crossing::leaving);
        if (is_directed())
            offer(m_reverse, crossing::entering);
    }

    // Also adds up parallel arcs, so it has an effect even without merges.
    void contract(vertex_merges& merges)
    {
        const buffer<index_type> class_of = merges.number_classes();
        const index_type classes = merges.class_count();
        m_graph = quotient(m_graph, class_of, classes);
        if (is_directed())
            m_reverse = quotient(m_reverse, class_of, classes);
        m_best.follow(class_of, classes);
        offer_degrees();

        m_sizes.assign(classes, 0);
        for (index_type& node : m_node_of)
        {
            node = class_of[node];
            ++m_sizes[node];
        }
    }

private:
    // The usual end, a single class, needs no pass over the arcs.
    static multigraph quotient(const multigraph& g,
        const buffer<index_type>& class_of, index_type classes)
    {
        if (classes > 1)
            return contracted(g, class_of, classes);
        row_builder<narrow_weight> builder(1, 0);
        builder.end_row();
        return builder.finish();
    }

    void offer_degrees()
    {
        m_best.offer_degrees(m_graph);
        if (is_directed())
            m_best.offer_degrees(m_reverse, crossing::entering);
    }

    multigraph& m_graph;
    multigraph& m_reverse;
    best_cut<narrow_weight>& m_best;
    buffer<index_type> m_node_of;
    std::vector<index_type> m_sizes;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
