// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Disjoint forests of the arcs of a multigraph, with directions ignored. A
// forest is hung from its roots only when a path in it is needed.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_ARC_FORESTS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_ARC_FORESTS_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

struct arc_ends
{
    index_type tail;
    index_type head;
};

// An arc of weight w is w arcs here, in rows by head.
struct unit_arcs : rows<arc_ends>
{
    // The rows of `into` list the arcs that enter each vertex. No weight counts
    // for more than `most_copies`.
    unit_arcs(const compact_graph<narrow_weight>& into, index_type most_copies)
    : rows(into.vertex_count(),
        [&](auto add)
        {
            into.for_each_arc(
                [&](index_type v, const arc<narrow_weight>& a)
                {
                    for (index_type i = (std::min)(a.weight, most_copies);
                         i != 0; --i)
                        add(v, {a.head, v});
                });
        })
    {
    }

    index_type tail(index_type a) const { return arc_at(a).tail; }
    index_type head(index_type a) const { return arc_at(a).head; }
};

class arc_forests
{
public:
    struct link
    {
        index_type parent; // no_index at a root
        index_type arc;
        index_type depth;
    };

    explicit arc_forests(const unit_arcs& arcs)
    : m_arcs(arcs), m_places(arcs.arc_count())
    {
    }

    index_type count() const
    {
        return static_cast<index_type>(m_forests.size());
    }

    void add_forest()
    {
        m_forests.emplace_back();
        m_forests.back().arcs.reserve(m_arcs.vertex_count());
    }

    // no_index if the arc is unused.
    index_type forest_of(index_type a) const { return m_places[a].forest; }

    // Moves the arc to a forest, or with no_index out of all.
    void move(index_type a, index_type to)
    {
        place& from = m_places[a];
        if (from.forest != no_index)
        {
            forest& old = m_forests[from.forest];
            old.arcs[from.position] = old.arcs.back();
            m_places[old.arcs.back()].position = from.position;
            old.arcs.pop_back();
            old.is_hung = false;
        }
        from.forest = to;
        if (to != no_index)
        {
            from.position = static_cast<index_type>(m_forests[to].arcs.size());
            m_forests[to].arcs.push_back(a);
            m_forests[to].is_hung = false;
        }
    }

    // By vertex. Valid until an arc of that forest moves.
    const buffer<link>& links(index_type i)
    {
        if (!m_forests[i].is_hung)
            hang(m_forests[i]);
        return m_forests[i].links;
    }

    work_type work() const { return m_work; }

private:
    struct place
    {
        index_type forest = no_index;
        index_type position = 0;
    };

    struct forest
    {
        buffer<index_type> arcs;
        buffer<link> links;
        bool is_hung = false;
    };

    // Plucks leaves, without adjacency lists: a vertex keeps the exclusive or
    // of its arcs and of its neighbours, which at a leaf are the only ones.
    void hang(forest& f)
    {
        const index_type n = m_arcs.vertex_count();
        buffer<link>& links = f.links;
        links.assign(n, link{0, 0, 0});
        const auto toggle = [&](index_type v, index_type other, index_type a)
        {
            links[v].parent ^= other;
            links[v].arc ^= a;
        };

        // Until the last loop, `depth` counts the arcs left at the vertex.
        for (index_type a : f.arcs)
        {
            toggle(m_arcs.tail(a), m_arcs.head(a), a);
            toggle(m_arcs.head(a), m_arcs.tail(a), a);
            ++links[m_arcs.tail(a)].depth;
            ++links[m_arcs.head(a)].depth;
        }
        m_plucked.clear();
        for (index_type v = 0; v < n; ++v)
            if (links[v].depth == 1)
                m_plucked.push_back(v);
            else if (links[v].depth == 0)
                links[v].parent = no_index;
        for (std::size_t i = 0; i < m_plucked.size(); ++i)
        {
            const index_type v = m_plucked[i];
            const link up = links[v];
            if (up.depth == 0)
                links[v].parent = no_index;
            else
            {
                toggle(up.parent, v, up.arc);
                if (--links[up.parent].depth == 1)
                    m_plucked.push_back(up.parent);
            }
        }
        for (; !m_plucked.empty(); m_plucked.pop_back())
        {
            link& up = links[m_plucked.back()];
            if (up.parent != no_index)
                up.depth = links[up.parent].depth + 1;
        }
        f.is_hung = true;
        m_work += n;
    }

    const unit_arcs& m_arcs;
    buffer<place> m_places;
    std::vector<forest> m_forests;
    buffer<index_type> m_plucked;
    work_type m_work = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
