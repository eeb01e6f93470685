// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The lightest cut found so far, in terms of the input's vertices however often
// the working graph has been contracted since.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_BEST_CUT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_BEST_CUT_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Which arcs of a vertex set make up a directed cut.
enum class crossing
{
    leaving,
    entering
};

inline crossing opposite(crossing c)
{
    return c == crossing::leaving ? crossing::entering : crossing::leaving;
}

// One flag for each vertex of the input. Cut arcs go from set to unset.
using cut_side = std::vector<unsigned char>;

inline buffer<index_type> flagged_vertices(const cut_side& side)
{
    buffer<index_type> vertices;
    for (index_type v = 0; v < side.size(); ++v)
        if (side[v])
            vertices.push_back(v);
    return vertices;
}

template <class Weight>
class best_cut
{
public:
    // Looks for cuts strictly below `bound`. With `any_will_do` the first one
    // ends the search.
    best_cut(index_type vertices, Weight bound, bool any_will_do = false)
    : m_bound(std::move(bound)), m_input_vertices(vertices),
      m_any_will_do(any_will_do)
    {
    }

    // The papers' lambda-hat: only a lighter cut is of interest.
    const Weight& bound() const { return m_bound; }

    // Whether bound() is the weight of a recorded cut.
    bool found() const { return !m_side.empty(); }

    bool is_final() const
    {
        return !(Weight() < m_bound) || (m_any_will_do && found());
    }

    // For a search of another graph on the same vertices, which ends as this
    // would.
    best_cut with_bound(index_type vertices, Weight bound) const
    {
        return {vertices, std::move(bound), m_any_will_do};
    }

    // Records the cut around some, but not all, vertices of the working graph.
    template <class Vertices>
    BOOST_NOINLINE void record(const Weight& weight, const Vertices& side,
        crossing arcs = crossing::leaving)
    {
        m_side.clear();
        for (index_type v : side)
            m_side.push_back(chain_of(v));
        m_bound = weight;
        m_crossing = arcs;
    }

    // Records the cut if it is an improvement.
    template <class Vertices>
    void offer(const sum_type<Weight>& weight, const Vertices& side,
        crossing arcs = crossing::leaving)
    {
        if (weight < m_bound)
            record(saturate<Weight>(weight), side, arcs);
    }

    // Offers the lightest cut around one vertex of the working graph g.
    BOOST_NOINLINE void offer_degrees(
        const compact_graph<Weight>& g, crossing arcs = crossing::leaving)
    {
        if (g.vertex_count() < 2)
            return;
        index_type lightest = 0;
        for (index_type v = 1; v < g.vertex_count(); ++v)
            if (g.degree(v) < g.degree(lightest))
                lightest = v;
        offer(g.degree(lightest), std::array<index_type, 1>{{lightest}}, arcs);
    }

    // Follows a contraction that takes each vertex v to class_of[v].
    void follow(const buffer<index_type>& class_of, index_type classes)
    {
        if (classes < class_of.size())
            m_next_member.resize(m_input_vertices);
        buffer<chain> merged(classes, chain{no_index, no_index});
        for (index_type v = 0; v < class_of.size(); ++v)
        {
            const chain members = chain_of(v);
            chain& target = merged[class_of[v]];
            (target.first == no_index ? target.first
                                      : m_next_member[target.last])
                = members.first;
            target.last = members.last;
        }
        m_members = std::move(merged);
    }

    // Requires found().
    cut_side side() const
    {
        const bool inside = m_crossing == crossing::leaving;
        cut_side flags(m_input_vertices, !inside);
        for (const chain& members : m_side)
        {
            for (index_type v = members.first; v != members.last;
                 v = m_next_member[v])
                flags[v] = inside;
            flags[members.last] = inside;
        }
        return flags;
    }

private:
    // The input vertices behind one working vertex. Contraction only joins
    // chains end to end, so a recorded chain stays valid.
    struct chain
    {
        index_type first;
        index_type last;
    };

    chain chain_of(index_type v) const
    {
        return m_members.empty() ? chain{v, v} : m_members[v];
    }

    Weight m_bound;
    index_type m_input_vertices;
    bool m_any_will_do;
    crossing m_crossing = crossing::leaving;
    buffer<chain> m_side;
    buffer<chain> m_members;
    buffer<index_type> m_next_member;
};

// Makes the flagged side of an undirected cut the smaller one or, in a tie, the
// one without the first vertex.
inline void flag_smaller_side(cut_side& side)
{
    const auto flagged
        = static_cast<std::size_t>(std::count(side.begin(), side.end(), 1));
    const std::size_t others = side.size() - flagged;
    if (flagged > others || (flagged == others && side[0]))
        for (unsigned char& flag : side)
            flag ^= 1;
}

// Calls visit(weight) for each arc that leaves the side.
template <class Weight, class Visit>
void for_each_cut_weight(
    const compact_graph<Weight>& g, const cut_side& side, Visit visit)
{
    g.for_each_arc(
        [&](index_type v, const arc<Weight>& a)
        {
            if (side[v] && !side[a.head])
                visit(a.weight);
        });
}

}}}} // namespace boost::graph::detail::min_cut

#endif
