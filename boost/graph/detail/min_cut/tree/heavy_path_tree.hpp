// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A tree laid out in preorder with each heaviest child first. A subtree and a
// heavy path are then runs of positions, and a walk to the root meets at most
// log2(n) + 1 heavy paths. Sleator and Tarjan, "A Data Structure for Dynamic
// Trees".

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_HEAVY_PATH_TREE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_HEAVY_PATH_TREE_HPP

#include <boost/graph/detail/min_cut/runtime/tuning.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The n - 1 edges of a tree on the vertices 0 to n - 1.
using tree_edges = buffer<std::pair<index_type, index_type>>;

// Apart from vertex_at and position_of, everything is in positions. The root is
// at 0, and every other position also stands for the edge to its parent.
class heavy_path_tree
{
public:
    explicit heavy_path_tree(const tree_edges& edges)
    : m_vertex(edges.size() + 1), m_position(size()), m_end(size()),
      m_path(size())
    {
        buffer<node> nodes(size());
        const buffer<index_type> upwards = peel_leaves(edges, nodes);
        place(upwards.back(), 0, nodes);
        m_path[0] = {0, no_index};
        for (index_type i = size() - 1; i-- != 0;)
        {
            if (i >= 2 * tuning::items_ahead)
            {
                const index_type soon = upwards[i - tuning::items_ahead];
                expect(nodes, upwards[i - 2 * tuning::items_ahead], soon);
                prefetch(&m_position[soon]);
                prefetch(&m_position[nodes[soon].neighbours]);
            }
            const index_type v = upwards[i];
            node& parent = nodes[nodes[v].neighbours];
            const index_type above = m_position[nodes[v].neighbours];
            if (parent.heavy == v)
            {
                place(v, above + 1, nodes);
                m_path[above + 1] = m_path[above];
            }
            else
            {
                parent.free_end -= nodes[v].size;
                place(v, parent.free_end, nodes);
                m_path[parent.free_end] = {parent.free_end, above};
            }
        }
    }

    index_type size() const { return static_cast<index_type>(m_vertex.size()); }
    index_type vertex_at(index_type p) const { return m_vertex[p]; }
    index_type position_of(index_type v) const { return m_position[v]; }

    index_type parent(index_type p) const
    {
        return top(p) == p ? above_path(p) : p - 1;
    }

    // The subtree of p is [p, end(p)).
    index_type end(index_type p) const { return m_end[p]; }
    bool is_leaf(index_type p) const { return m_end[p] == p + 1; }

    // The first position on the heavy path of p, and the parent of that.
    index_type top(index_type p) const { return m_path[p].top; }
    index_type above_path(index_type p) const { return m_path[p].above; }

    // The vertices from position p on.
    slice<const index_type> vertices_from(index_type p) const
    {
        return {m_vertex.data() + p, m_vertex.data() + size()};
    }

private:
    struct node
    {
        index_type degree = 0;
        index_type neighbours = 0; // their exclusive or; in the end, the parent
        index_type size = 1;
        index_type heavy = no_index;
        index_type free_end = 0; // light children are placed back from here
    };

    struct path
    {
        index_type top;
        index_type above;
    };

    // Fetches the node of one vertex, and the parent's of one that comes
    // sooner.
    static void expect(
        const buffer<node>& nodes, index_type later, index_type sooner)
    {
        prefetch(&nodes[later]);
        prefetch(&nodes[nodes[sooner].neighbours]);
    }

    // Lists children before parents. The last vertex is a centre of the tree.
    static buffer<index_type> peel_leaves(
        const tree_edges& edges, buffer<node>& nodes)
    {
        for (const auto& e : edges)
        {
            ++nodes[e.first].degree;
            ++nodes[e.second].degree;
            nodes[e.first].neighbours ^= e.second;
            nodes[e.second].neighbours ^= e.first;
        }
        buffer<index_type> order;
        order.reserve(nodes.size());
        for (index_type v = 0; v < nodes.size(); ++v)
            if (nodes[v].degree <= 1)
                order.push_back(v);
        for (index_type i = 0; i < edges.size(); ++i)
        {
            if (order.size() - i > 2 * tuning::items_ahead)
                expect(nodes, order[i + 2 * tuning::items_ahead],
                    order[i + tuning::items_ahead]);
            const index_type v = order[i];
            node& parent = nodes[nodes[v].neighbours];
            parent.neighbours ^= v;
            parent.size += nodes[v].size;
            if (parent.heavy == no_index
                || nodes[parent.heavy].size < nodes[v].size)
                parent.heavy = v;
            if (--parent.degree == 1)
                order.push_back(nodes[v].neighbours);
        }
        return order;
    }

    void place(index_type v, index_type p, buffer<node>& nodes)
    {
        m_vertex[p] = v;
        m_position[v] = p;
        m_end[p] = nodes[v].free_end = p + nodes[v].size;
    }

    buffer<index_type> m_vertex;
    buffer<index_type> m_position;
    buffer<index_type> m_end;
    buffer<path> m_path;
};

// The way from the root to each position in turn, as runs on heavy paths. It
// finds common ancestors without reading the tree at the other position.
class root_path
{
public:
    // Requires p to be one more than last time, or 1.
    void move_to(const heavy_path_tree& tree, index_type p)
    {
        if (tree.top(p) == p)
        {
            while (m_top[m_last] > tree.above_path(p))
                --m_last;
            m_bottom[m_last] = tree.above_path(p);
            m_top[++m_last] = p;
        }
        m_bottom[m_last] = p;
    }

    // Requires that q is an earlier position.
    index_type common_ancestor(index_type q) const
    {
        index_type run = 0;
        for (index_type i = 1; i <= m_last; ++i)
            run += m_top[i] <= q;
        return (std::min)(q, m_bottom[run]);
    }

private:
    // Each light edge at least halves the subtree.
    static constexpr index_type most_runs = 33;

    std::array<index_type, most_runs> m_top{};
    std::array<index_type, most_runs> m_bottom{};
    index_type m_last = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
