// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Disjoint sets of nodes, with the edges between them removed. Each is trimmed:
// its nodes keep two fifths of their edges. Henzinger, Rao and Wang, "Local
// Flow Partitioning for Faster Edge Connectivity", section 4.
//
// A cut costs the volume of what is cut off or trimmed, and never that of what
// stays. So the part that stays may fall apart unnoticed, which no proof minds.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_PIECES_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_PIECES_HPP

#include <boost/graph/detail/min_cut/flow/unit/edge_network.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/dense_part.hpp>
#include <boost/graph/detail/min_cut/runtime/scattered_order.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The contracted graph with directions ignored, as a network for unit flow from
// which edges can be removed in constant time: the paper's H.
using volume_type = std::int64_t;

class piece_network
{
public:
    using amount_type = volume_type;
    using arc_type = network_arc<volume_type>;

    // Has the edges among the flagged nodes. Two nodes share at most one.
    piece_network(const quotient_graph& g, const std::vector<bool>& part)
    : m_network(
        g.node_count(), [&](auto visit) { for_each_pair(g, part, visit); }),
      m_sizes(g.node_count()), m_edges(m_network.edge_count())
    {
        for (index_type v = 0; v < g.node_count(); ++v)
            for (const arc_type& a : m_network.arcs(v))
            {
                place(v, a) = m_sizes[v]++;
                m_edges[a.edge].weight = static_cast<index_type>(a.weight);
            }
    }

    index_type vertex_count() const { return m_network.vertex_count(); }
    index_type edge_count() const { return m_network.edge_count(); }

    slice<const arc_type> arcs(index_type v) const
    {
        const arc_type* const first = m_network.arcs(v).first;
        return {first, first + m_sizes[v]};
    }

    // Over the edges that are left.
    volume_type degree(index_type v, volume_type /*enough*/ = 0) const
    {
        return m_network.degree(v);
    }

    volume_type weight(index_type edge) const { return m_edges[edge].weight; }

    // Removes the edge at that place in v's row. The row's last takes its
    // place.
    void remove(index_type v, index_type i)
    {
        const arc_type a = arcs(v).first[i];
        remove_arc(a.head, place(a.head, {v, a.edge, a.weight}));
        remove_arc(v, i);
    }

private:
    struct edge_state
    {
        index_type place[2]; // in the rows of its higher and its lower end
        index_type weight;
    };

    template <class Visit>
    static void for_each_pair(
        const quotient_graph& g, const std::vector<bool>& part, Visit visit)
    {
        std::vector<index_type> total(g.node_count());
        for (index_type v = 0; v < g.node_count(); ++v)
        {
            if (!part[v])
                continue;
            g.for_each_arc(v,
                [&](const auto& a) {
                    total[a.head] += v < a.head && part[a.head] ? a.weight : 0;
                });
            g.for_each_arc(v,
                [&](const auto& a)
                {
                    if (total[a.head] != 0)
                        visit(v, a.head,
                            volume_type(std::exchange(total[a.head], 0u)));
                });
        }
    }

    index_type& place(index_type tail, const arc_type& a)
    {
        return m_edges[a.edge].place[tail < a.head];
    }

    void remove_arc(index_type v, index_type i)
    {
        const slice<arc_type> row = m_network.writable(v);
        m_network.set_degree(v, degree(v) - row[i].weight);
        row[i] = row[--m_sizes[v]];
        place(v, row[i]) = i;
    }

    edge_network<volume_type> m_network;
    std::vector<index_type> m_sizes;
    std::vector<edge_state> m_edges;
};

struct piece
{
    std::vector<index_type> nodes; // scattered
    volume_type volume = 0;

    // The paper's s: each cut of few enough edges leaves at most this much
    // volume of the piece on one of its sides.
    volume_type splittability = (std::numeric_limits<volume_type>::max)();
};

class piece_set
{
public:
    // Starts with piece 0, which holds the flagged nodes.
    piece_set(const quotient_graph& g, const std::vector<bool>& part)
    : m_graph(g), m_network(g, part), m_pieces(1),
      m_nodes(g.node_count(), {no_index, 0})
    {
        for (index_type v = 0; v < g.node_count(); ++v)
            if (part[v])
                enter(v, 0);
    }

    const piece_network& network() const { return m_network; }
    index_type size() const { return static_cast<index_type>(m_pieces.size()); }

    // Valid until the next cut_off().
    piece& operator[](index_type p) { return m_pieces[p]; }

    // no_index for a node in no piece.
    index_type owner(index_type v) const { return m_nodes[v].owner; }

    std::uint64_t trimmed() const { return m_trimmed; }

    // Takes the node out of its piece, and trims.
    void remove(index_type v)
    {
        if (owner(v) != no_index)
            evict(v);
        trim();
    }

    // Takes the nodes out of piece p, trims, and makes each connected part of
    // them a new piece of that splittability.
    void cut_off(index_type p, const std::vector<index_type>& nodes,
        volume_type splittability)
    {
        const index_type holding = size();
        m_pieces.emplace_back();
        for (index_type v : nodes)
            move(v, holding);
        for (index_type v : nodes)
            drop_edges(v, [&](index_type head) { return owner(head) == p; });
        trim();
        while (!m_pieces[holding].nodes.empty())
            gather(m_pieces[holding].nodes.back(), splittability);
    }

private:
    struct node_state
    {
        index_type owner;
        index_type place;
    };

    void enter(index_type v, index_type p)
    {
        piece& home = m_pieces[p];
        m_nodes[v] = {p, static_cast<index_type>(home.nodes.size())};
        home.nodes.push_back(v);
        home.volume += m_network.degree(v);
    }

    void leave(index_type v)
    {
        piece& home = m_pieces[owner(v)];
        home.nodes[m_nodes[v].place] = home.nodes.back();
        m_nodes[home.nodes.back()].place = m_nodes[v].place;
        home.nodes.pop_back();
        home.volume -= m_network.degree(v);
        m_nodes[v].owner = no_index;
    }

    void move(index_type v, index_type p)
    {
        leave(v);
        enter(v, p);
    }

    template <class Condition>
    void drop_edges(index_type v, Condition drops)
    {
        for (index_type i = m_network.arcs(v).size(); i-- != 0;)
        {
            const auto a = m_network.arcs(v).first[i];
            if (!drops(a.head))
                continue;
            m_network.remove(v, i);
            for (index_type end : {v, a.head})
            {
                m_pieces[owner(end)].volume -= a.weight;
                if (is_weak(end))
                    m_weak.push_back(end);
            }
        }
    }

    bool is_weak(index_type v) const
    {
        return needs_trimming(m_graph, v, std::uint64_t(m_network.degree(v)));
    }

    void evict(index_type v)
    {
        drop_edges(v, [](index_type) { return true; });
        leave(v);
    }

    void trim()
    {
        while (!m_weak.empty())
        {
            const index_type v = m_weak.back();
            m_weak.pop_back();
            if (owner(v) != no_index)
            {
                evict(v);
                ++m_trimmed;
            }
        }
    }

    // Moves all that the node reaches to a new piece.
    void gather(index_type start, volume_type splittability)
    {
        const index_type p = size();
        m_pieces.emplace_back();
        m_pieces[p].splittability = splittability;
        std::vector<index_type>& nodes = m_pieces[p].nodes;
        move(start, p);
        for (std::size_t next = 0; next != nodes.size();)
            for (const auto& a : m_network.arcs(nodes[next++]))
                if (owner(a.head) != p)
                    move(a.head, p);
        scatter(nodes.data(), static_cast<index_type>(nodes.size()));
        for (index_type i = 0; i < nodes.size(); ++i)
            m_nodes[nodes[i]].place = i;
    }

    const quotient_graph& m_graph;
    piece_network m_network;
    std::vector<piece> m_pieces;
    std::vector<node_state> m_nodes;
    std::vector<index_type> m_weak;
    std::uint64_t m_trimmed = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
