// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Grows k disjoint spanning trees in which k arcs enter every vertex but the
// root. By Edmonds' theorem they exist exactly if k arborescences do, and so if
// k arcs enter every set without the root. Gabow, "A Matroid Approach to
// Finding Edge Connectivity and Packing Arborescences".
//
// While the last forest grows, each of its trees but the root's has one vertex
// that lacks an arc. A round joins at least half of them to others, by searches
// that stay within their own tree's vertices.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_ARBORESCENCE_PACKING_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_ARBORESCENCE_PACKING_HPP

#include <boost/graph/detail/min_cut/graph/contraction.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/tree/arc_forests.hpp>

#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class arborescence_packing
{
public:
    // The rows of `into` list the arcs that enter each vertex. The root is
    // vertex 0, and no more than `most_trees` will be asked for.
    arborescence_packing(
        const compact_graph<narrow_weight>& into, index_type most_trees)
    : m_arcs(into, most_trees), m_forests(m_arcs), m_labels(m_arcs.arc_count()),
      m_vertices(into.vertex_count())
    {
    }

    arborescence_packing(const arborescence_packing&) = delete;
    arborescence_packing& operator=(const arborescence_packing&) = delete;

    // Adds a tree, or returns false and is then of no further use.
    bool grow(progress_reporter& progress, index_type goal)
    {
        m_forests.add_forest();
        m_tops.resize(m_forests.count());
        vertex_merges trees(m_arcs.vertex_count());
        plant(trees);
        while (!m_lacking.empty())
        {
            const work_type before = work();
            if (!run_round(trees))
                return false;
            progress.advance(
                work() - before, "pack", m_forests.count() - 1, goal);
        }
        progress.advance(m_arcs.arc_count(), "pack", m_forests.count(), goal);
        return true;
    }

    // After a failure: a set without the root that is entered by only as many
    // arcs as there were trees before.
    const buffer<index_type>& starved_set() const { return m_reached; }

    const unit_arcs& arcs() const { return m_arcs; }
    const arc_forests& forests() const { return m_forests; }

    work_type rounds() const { return m_round; }
    work_type augmentations() const { return m_augmentations; }
    work_type work() const { return m_work + m_forests.work(); }

private:
    // How an arc got into the search: it leaves its forest to make way for
    // `cause`, or it is unused and takes the place of `cause` at their head.
    struct arc_label
    {
        index_type round = 0;
        index_type cause = no_index;
    };

    struct vertex_state
    {
        index_type tree = 0;      // in the last forest, as the round began
        index_type opened_in = 0; // the round that labelled its unused arcs
        index_type joined_in = 0; // the round that joined the tree it names
    };

    // The labelled arcs of a forest form one subtree. This is its top.
    struct subtree_top
    {
        index_type vertex = no_index;
        work_type search = 0;
    };

    index_type last() const { return m_forests.count() - 1; }
    bool is_unused(index_type a) const
    {
        return m_forests.forest_of(a) == no_index;
    }
    bool is_labelled(index_type a) const
    {
        return m_labels[a].round == m_round;
    }

    // Gives each vertex an unused arc from another tree, if it has one.
    void plant(vertex_merges& trees)
    {
        m_lacking.clear();
        for (index_type v = 1; v < m_arcs.vertex_count(); ++v)
        {
            const index_type end = m_arcs.first_arc(v + 1);
            index_type a = m_arcs.first_arc(v);
            while (a < end && !(is_unused(a) && trees.merge(v, m_arcs.tail(a))))
                ++a;
            m_work += a - m_arcs.first_arc(v) + 1;
            if (a < end)
                m_forests.move(a, last());
            else
                m_lacking.push_back(v);
        }
    }

    bool run_round(vertex_merges& trees)
    {
        m_round = checked_index(std::uint64_t(m_round) + 1);
        for (index_type v = 0; v < m_arcs.vertex_count(); ++v)
            m_vertices[v].tree = trees.find(v);
        m_work += m_arcs.vertex_count();

        std::size_t still_lacking = 0;
        m_moves.clear();
        for (index_type v : m_lacking)
        {
            if (m_vertices[m_vertices[v].tree].joined_in == m_round)
            {
                m_lacking[still_lacking++] = v;
                continue;
            }
            const index_type joining = search(v);
            if (joining == no_index)
                return false;
            for (index_type end : {m_arcs.tail(joining), m_arcs.head(joining)})
                m_vertices[m_vertices[end].tree].joined_in = m_round;
            trees.merge(m_arcs.tail(joining), m_arcs.head(joining));
            plan_augmentation(joining);
        }
        m_lacking.resize(still_lacking);
        for (const auto& planned : m_moves)
            m_forests.move(planned.first, planned.second);
        return true;
    }

    // Returns a labelled arc between two trees of the last forest, or no_index.
    // The arcs labelled in one forest are tried in the next only.
    index_type search(index_type start)
    {
        ++m_search;
        m_start = start;
        m_joining = no_index;
        m_queue.clear();
        m_reached.clear();
        open(start, no_index);
        index_type forest = 0;
        for (std::size_t next = 0;
             next < m_queue.size() && m_joining == no_index;)
        {
            for (const std::size_t end = m_queue.size();
                 next < end && m_joining == no_index; ++next)
                label_cycle(m_queue[next], forest);
            forest = forest == last() ? 0 : forest + 1;
        }
        return m_joining;
    }

    // Labels the rest of the cycle that the arc closes in the forest. One of
    // its ends is in the labelled subtree already.
    //
    // The walk always moves up from its deeper end, and stops at the first
    // joining arc. So the last exchanges of a round's searches, taken by depth,
    // do not disturb each other.
    void label_cycle(index_type cause, index_type forest)
    {
        const auto& links = m_forests.links(forest);
        if (m_tops[forest].search != m_search)
            m_tops[forest] = {m_start, m_search};
        index_type& top = m_tops[forest].vertex;
        const auto in_subtree = [&](index_type v)
        {
            return v == top
                || (links[v].parent != no_index && is_labelled(links[v].arc));
        };
        index_type v = m_arcs.tail(cause);
        if (in_subtree(v))
            v = m_arcs.head(cause);

        m_path.clear();
        m_descent.clear();
        ++m_work;
        while (!in_subtree(v))
        {
            const bool from_top = links[top].depth >= links[v].depth;
            index_type& end = from_top ? top : v;
            const index_type a = links[end].arc;
            end = links[end].parent;
            if (m_vertices[end].tree != m_vertices[m_start].tree)
                return label(a, cause);
            (from_top ? m_path : m_descent).push_back(a);
        }

        // From the subtree outwards, so that each arc touches an earlier one.
        for (; !m_descent.empty(); m_descent.pop_back())
            m_path.push_back(m_descent.back());
        for (index_type a : m_path)
        {
            label(a, cause);
            open(m_arcs.head(a), a);
            if (m_joining != no_index)
                return;
        }
    }

    void open(index_type v, index_type cause)
    {
        if (m_vertices[v].opened_in == m_round)
            return;
        m_vertices[v].opened_in = m_round;
        m_reached.push_back(v);
        const index_type end = m_arcs.first_arc(v + 1);
        for (index_type a = m_arcs.first_arc(v);
             a < end && m_joining == no_index; ++a, ++m_work)
            if (is_unused(a))
                label(a, cause);
    }

    void label(index_type a, index_type cause)
    {
        ++m_work;
        m_labels[a] = {m_round, cause};
        if (m_vertices[m_arcs.tail(a)].tree != m_vertices[m_arcs.head(a)].tree)
            m_joining = a;
        else
            m_queue.push_back(a);
    }

    // The moves wait for the end of the round, since searches share forests.
    void plan_augmentation(index_type joining)
    {
        ++m_augmentations;
        index_type destination = last();
        for (index_type a = joining; a != no_index; a = m_labels[a].cause)
        {
            m_moves.push_back({a, destination});
            destination = m_forests.forest_of(a);
        }
    }

    unit_arcs m_arcs;
    arc_forests m_forests;
    buffer<arc_label> m_labels;
    buffer<vertex_state> m_vertices;
    buffer<subtree_top> m_tops; // by forest
    buffer<index_type> m_lacking;
    buffer<std::pair<index_type, index_type>> m_moves; // arc, forest

    index_type m_start = 0;
    index_type m_joining = no_index;
    buffer<index_type> m_queue;
    buffer<index_type> m_reached;
    buffer<index_type> m_path;
    buffer<index_type> m_descent;

    index_type m_round = 0;
    work_type m_search = 0;
    work_type m_augmentations = 0;
    work_type m_work = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
