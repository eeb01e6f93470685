// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Every minimum cut of a graph, as its cactus hung from a root. Nodes are in
// preorder and vertices are sorted by node, so that one side of every cut is a
// run of nodes and a run of vertices.
//
// Each subtree but the whole is a side. So is each run of children of a cycle
// node; the cycle passes through those children and the node above them.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CUT_TREE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CUT_TREE_HPP

#include <boost/graph/detail/min_cut/graph/contraction.hpp>

#include <boost/iterator/iterator_facade.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The nodes [first, last) hold one side of a cut.
struct node_run
{
    index_type first;
    index_type last;
};

class cut_tree
{
public:
    struct node
    {
        index_type parent;
        index_type end; // one past the last node of the subtree
        bool is_cycle;  // has no vertex, and three children or more
    };

    cut_tree(std::vector<node> nodes, buffer<index_type> node_of)
    : m_nodes(std::move(nodes)), m_node_of(std::move(node_of)),
      m_members(class_members(m_node_of, node_count()))
    {
    }

    // Each component is a leaf below a root that stands for nothing.
    static cut_tree of_components(
        buffer<index_type> component_of, index_type components)
    {
        std::vector<node> nodes{{no_index, components + 1, false}};
        for (index_type c = 0; c < components; ++c)
            nodes.push_back({0, c + 2, false});
        for (index_type& c : component_of)
            ++c;
        cut_tree tree(std::move(nodes), std::move(component_of));
        tree.m_connected = false;
        return tree;
    }

    bool is_connected() const { return m_connected; }

    index_type node_count() const
    {
        return static_cast<index_type>(m_nodes.size());
    }

    index_type vertex_count() const
    {
        return static_cast<index_type>(m_node_of.size());
    }

    const node& operator[](index_type i) const { return m_nodes[i]; }

    index_type node_of(index_type v) const { return m_node_of[v]; }

    node_run subtree(index_type i) const { return {i, m_nodes[i].end}; }

    slice<const index_type> vertices(node_run run) const
    {
        return m_members.span(run.first, run.last);
    }

    cut_side side(node_run run) const
    {
        cut_side flags(vertex_count());
        for (index_type v : vertices(run))
            flags[v] = 1;
        return flags;
    }

    // Two components share their one cut.
    node_run first_cut() const
    {
        return subtree(!m_connected && node_count() == 3 ? 2 : 1);
    }

    // After the last cut comes the empty run at node_count().
    node_run next_cut(node_run cut) const
    {
        const index_type above = m_nodes[cut.first].parent;
        const node& parent = m_nodes[above];
        if (parent.is_cycle && cut.last != parent.end)
        {
            // The run of all the children is the subtree of their parent.
            const index_type last = m_nodes[cut.last].end;
            if (cut.first != above + 1 || last != parent.end)
                return {cut.first, last};
        }
        const index_type next = cut.first + 1;
        return next == node_count() ? node_run{next, next} : subtree(next);
    }

    std::uint64_t cut_count() const
    {
        std::uint64_t count = node_count() - first_cut().first;
        for (index_type i = 1; i < node_count(); ++i)
            if (m_nodes[i].is_cycle)
            {
                std::uint64_t children = 0;
                for_each_child(i, [&](index_type) { ++children; });
                count += children * (children - 1) / 2 - 1;
            }
        return count;
    }

    template <class Visit>
    void for_each_child(index_type i, Visit visit) const
    {
        for (index_type c = i + 1; c != m_nodes[i].end; c = m_nodes[c].end)
            visit(c);
    }

    // Calls visit(a, b, on_cycle) for each edge of the cactus.
    template <class Visit>
    void for_each_edge(Visit visit) const
    {
        const auto in_cycle = [&](index_type i)
        { return i != 0 && m_nodes[m_nodes[i].parent].is_cycle; };
        for (index_type i = 1; m_connected && i < node_count(); ++i)
        {
            const index_type anchor = in_cycle(i) ? i : m_nodes[i].parent;
            if (m_nodes[i].is_cycle)
            {
                index_type previous = anchor;
                for_each_child(i,
                    [&](index_type c)
                    {
                        visit(previous, c, true);
                        previous = c;
                    });
                visit(previous, anchor, true);
            }
            else if (!in_cycle(i))
                visit(anchor, i, false);
        }
    }

    // A cycle node is a node of the cactus only where two cycles meet.
    bool is_cactus_node(index_type i) const
    {
        return i == 0
            ? m_connected
            : !m_nodes[i].is_cycle || m_nodes[m_nodes[i].parent].is_cycle;
    }

private:
    std::vector<node> m_nodes;
    buffer<index_type> m_node_of;
    rows<index_type> m_members;
    bool m_connected = true;
};

// Walks through the cuts of a cut tree, and shows each as a range of the
// caller's vertices without copying any.
//
// The vertices are listed by node twice over, which makes the other side of a
// run a run as well.
template <class Vertex>
class cut_layout
{
public:
    using vertex_range = iterator_range<const Vertex*>;

    cut_layout(cut_tree tree, const std::vector<Vertex>& vertices)
    : m_tree(std::move(tree))
    {
        m_twice.reserve(2 * vertices.size());
        for (int lap = 0; lap < 2; ++lap)
            for (index_type v : m_tree.vertices(m_tree.subtree(0)))
                m_twice.push_back(vertices[v]);
    }

    const cut_tree& tree() const { return m_tree; }

    vertex_range vertices(node_run run) const
    {
        const auto inside = m_tree.vertices(run);
        const Vertex* const first = m_twice.data()
            + (inside.begin() - m_tree.vertices({0, 1}).begin());
        return {first, first + inside.size()};
    }

    // The vertices as they were given.
    std::vector<Vertex> in_first_order() const
    {
        std::vector<Vertex> all(m_tree.vertex_count());
        auto next = m_twice.begin();
        for (index_type v : m_tree.vertices(m_tree.subtree(0)))
            all[v] = *next++;
        return all;
    }

    // In a tie, the side without the first vertex.
    vertex_range smaller_side(node_run cut) const
    {
        const vertex_range inside = vertices(cut);
        const std::size_t size = m_tree.vertices(cut).size();
        const std::size_t others = m_tree.vertex_count() - size;
        const index_type first = m_tree.node_of(0);
        if (size < others
            || (size == others && (first < cut.first || first >= cut.last)))
            return inside;
        return {inside.end(), inside.end() + others};
    }

private:
    cut_tree m_tree;
    std::vector<Vertex> m_twice;
};

template <class Vertex>
class cut_iterator
: public iterator_facade<cut_iterator<Vertex>, iterator_range<const Vertex*>,
      forward_traversal_tag, iterator_range<const Vertex*>>
{
public:
    cut_iterator() = default;

    cut_iterator(const cut_layout<Vertex>& layout, node_run cut)
    : m_layout(&layout), m_cut(cut)
    {
    }

private:
    friend class boost::iterators::iterator_core_access;

    iterator_range<const Vertex*> dereference() const
    {
        return m_layout->smaller_side(m_cut);
    }

    void increment() { m_cut = m_layout->tree().next_cut(m_cut); }

    bool equal(const cut_iterator& other) const
    {
        return m_cut.first == other.m_cut.first
            && m_cut.last == other.m_cut.last;
    }

    const cut_layout<Vertex>* m_layout = nullptr;
    node_run m_cut{0, 0};
};

}}}} // namespace boost::graph::detail::min_cut

#endif
