// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The groups of vertices that the cactus sweep takes out of its graph, step by
// step. A group is tied: exactly half its weight goes to the set. So a minimum
// cut that holds the group and more is the group together with a minimum cut
// that holds all its other neighbours, and every such union is a minimum cut.
//
// The replay goes backwards. Invariant: the forest has the minimum cuts of the
// graph that the step left, each tree a largest one. A step adds no cut unless
// its group's neighbours lie in one tree. If two nested cuts there hold them
// all, the smaller with the group crosses the larger. The corners of crossing
// minimum cuts are minimum cuts, so the group is then one, and extends a row.
// Otherwise only the root holds them all, and the new cut is a node above it.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_SWEEP_LOG_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_SWEEP_LOG_HPP

#include <boost/graph/detail/min_cut/cactus/cut_forest.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class sweep_log
{
public:
    explicit sweep_log(index_type vertices) : m_vertices(vertices) {}

    // The vertex is a minimum cut by itself.
    void add_single(index_type v) { m_singles.push_back(v); }

    // A neighbour, outside the set, of the group that is closed next.
    void add_neighbour(index_type v) { m_neighbours.push_back(v); }

    // `is_cut` says whether the group is a minimum cut by itself.
    void close_vertex(index_type v, bool is_cut)
    {
        m_steps.push_back({m_neighbours.size(), v, false, is_cut});
    }

    // The parts of a chain are closed from the outermost in, and the neighbours
    // of each are those further in. The innermost has none.
    void close_part(index_type part, bool is_cut)
    {
        m_steps.push_back({m_neighbours.size(), part, true, is_cut});
    }

    // A chain lies within one earlier part, where its source now stands for it.
    void open_chain(index_type source)
    {
        if (m_part_of.empty())
            m_part_of.assign(m_vertices, 0);
        const index_type enclosing = m_part_of[source];
        m_part_of.push_back(enclosing);
        m_sources.push_back(source);
    }

    // Parts are numbered in the order of these calls.
    index_type add_part(slice<const index_type> vertices)
    {
        for (index_type v : vertices)
            m_part_of[v] = m_parts;
        return m_parts++;
    }

    index_type part_of(index_type v) const { return m_part_of[v]; }

    // node_of holds the lowest node of each vertex, or no_index.
    void replay(cut_forest& forest, buffer<index_type>& node_of) const
    {
        for (index_type v : m_singles)
            node_of[v] = forest.add_node();
        const auto parts = class_members(m_part_of, m_parts);
        for (std::size_t i = m_steps.size(); i-- != 0;)
        {
            const step& s = m_steps[i];
            const index_type* const all = m_neighbours.data();
            replay_step(forest, node_of,
                s.is_part ? parts[s.group]
                          : slice<const index_type>{&s.group, &s.group + 1},
                {all + (i == 0 ? 0 : m_steps[i - 1].end), all + s.end},
                s.is_cut);
        }
    }

private:
    struct step
    {
        std::size_t end; // of its neighbours
        index_type group;
        bool is_part;
        bool is_cut;
    };

    index_type vertex_behind(index_type member) const
    {
        return member < m_vertices ? member : m_sources[member - m_vertices];
    }

    void replay_step(cut_forest& forest, buffer<index_type>& node_of,
        slice<const index_type> group, slice<const index_type> neighbours,
        bool is_cut) const
    {
        index_type tree = no_index;
        index_type contact = no_index;
        for (index_type v : neighbours)
        {
            if (node_of[v] == no_index)
                return;
            const index_type branch = forest.branch(node_of[v]);
            if (tree == no_index)
            {
                tree = forest.top(branch);
                contact = branch;
            }
            else if (forest.top(branch) != tree)
                return;
            else if (branch != contact)
                contact = no_index;
        }
        // A group that is a cut has a tree already, from the steps inside it.
        BOOST_ASSERT(!is_cut || tree == no_index
            || node_of[vertex_behind(group[0])] != no_index);
        if (is_cut && tree != no_index)
            return forest.join(tree,
                forest.top(node_of[vertex_behind(*group.begin())]), contact);

        BOOST_ASSERT(contact == no_index || contact == tree);
        const index_type whole = forest.add_node();
        if (tree != no_index)
            forest.adopt(whole, tree);
        for (index_type member : group)
        {
            index_type& lowest = node_of[vertex_behind(member)];
            if (lowest == no_index)
                lowest = whole;
            else if (forest.top(lowest) != whole)
                forest.adopt(whole, forest.top(lowest));
        }
    }

    index_type m_vertices;
    std::vector<index_type> m_singles;
    std::vector<step> m_steps;
    std::vector<index_type> m_neighbours;

    // The innermost part of each vertex, and after them that of each chain.
    // Part 0 is the whole graph.
    buffer<index_type> m_part_of;
    std::vector<index_type> m_sources;
    index_type m_parts = 1;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
