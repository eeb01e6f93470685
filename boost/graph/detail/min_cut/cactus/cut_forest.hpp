// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Assembles a cut_tree from the leaves up. Each node is a minimum cut that
// crosses no other found so far. The children of a row node are in an order in
// which every run of them is a minimum cut.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CUT_FOREST_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CUT_FOREST_HPP

#include <boost/graph/detail/min_cut/cactus/cut_tree.hpp>

#include <boost/assert.hpp>

#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class cut_forest
{
public:
    index_type add_node(bool is_row = false)
    {
        const index_type i = checked_index(m_nodes.size());
        m_nodes.push_back({i, no_index, no_index, no_index, no_index, is_row});
        return i;
    }

    // The root of the tree that holds node i.
    index_type top(index_type i)
    {
        i = branch(i);
        return m_nodes[i].parent == no_index ? i : m_nodes[i].parent;
    }

    // The highest node above i, stopping short of a root that is a row.
    index_type branch(index_type i)
    {
        while (m_nodes[i].above != i)
            i = m_nodes[i].above = m_nodes[m_nodes[i].above].above;
        return i;
    }

    // Makes a root the child of another node.
    void adopt(index_type parent, index_type child, bool in_front = false)
    {
        node& lower = m_nodes[child];
        node& upper = m_nodes[parent];
        BOOST_ASSERT(parent != child && lower.parent == no_index);
        if (lower.is_row)
            for (index_type c = lower.first; c != no_index; c = m_nodes[c].next)
                m_nodes[c].above = child;
        lower.parent = parent;
        if (!upper.is_row)
            lower.above = parent;

        if (upper.first == no_index)
            upper.first = upper.last = child;
        else if (in_front)
            lower.next = std::exchange(upper.first, child);
        else
            m_nodes[std::exchange(upper.last, child)].next = child;
    }

    // Adds the union of two roots that is a minimum cut as they both are.
    // `contact` is the one branch of `tree` that has edges to `newcomer`, or
    // no_index if there are several. A row grows at the end that is touched.
    void join(index_type tree, index_type newcomer, index_type contact)
    {
        const node old = m_nodes[tree];
        if (old.is_row && (contact == old.first || contact == old.last))
            return adopt(tree, newcomer, contact == old.first);
        BOOST_ASSERT(!old.is_row || contact == no_index);
        const index_type row = add_node(true);
        adopt(row, tree);
        adopt(row, newcomer);
    }

    // For vertices that have a node in `inner`, hangs that node's tree from the
    // one
    // that they have in `node_of`, which it replaces.
    void graft(const buffer<index_type>& inner, buffer<index_type>& node_of)
    {
        buffer<index_type> tree_of = inner;
        for (index_type& i : tree_of)
            i = i == no_index ? i : top(i);
        for (index_type v = 0; v < inner.size(); ++v)
        {
            if (inner[v] == no_index)
                continue;
            if (node_of[v] != no_index
                && m_nodes[tree_of[v]].parent == no_index)
                adopt(node_of[v], tree_of[v]);
            node_of[v] = inner[v];
        }
    }

    // Hangs all trees from one root, which takes the vertices without a node.
    cut_tree finish(buffer<index_type> node_of)
    {
        const index_type root = add_node();
        for (index_type i = 0; i < root; ++i)
            if (m_nodes[i].parent == no_index)
                adopt(root, i);

        std::vector<cut_tree::node> preorder;
        preorder.reserve(m_nodes.size());
        buffer<index_type> number(m_nodes.size());
        const auto count
            = [&] { return static_cast<index_type>(preorder.size()); };
        for (index_type i = root; i != no_index;)
        {
            const node& entered = m_nodes[i];
            number[i] = count();
            preorder.push_back({i == root ? no_index : number[entered.parent],
                0,
                entered.is_row && m_nodes[entered.first].next != entered.last});
            index_type next = entered.first;
            for (; next == no_index && i != no_index; i = m_nodes[i].parent)
            {
                preorder[number[i]].end = count();
                next = m_nodes[i].next;
            }
            i = next;
        }
        for (index_type& i : node_of)
            i = i == no_index ? 0 : number[i];
        return {std::move(preorder), std::move(node_of)};
    }

private:
    struct node
    {
        // A disjoint-set link that always points up the tree, which
        // boost::disjoint_sets, linking by rank, cannot promise.
        index_type above;
        index_type parent;
        index_type first;
        index_type last;
        index_type next;
        bool is_row;
    };

    std::vector<node> m_nodes;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
