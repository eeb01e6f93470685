// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Reverses a directed compact graph, and finds out whether that changes it.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_SYMMETRY_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_SYMMETRY_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/optional/optional.hpp>
#include <boost/throw_exception.hpp>

#include <string>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

[[noreturn]] inline void reject_asymmetric_graph(const std::string& method)
{
    BOOST_THROW_EXCEPTION(bad_graph(method
        + " needs an undirected graph, or a directed one with symmetric "
          "weights"));
}

template <class Weight>
compact_graph<Weight> transpose(const compact_graph<Weight>& g)
{
    return compact_graph<Weight>({g.vertex_count(),
        [&](auto add)
        {
            g.for_each_arc(
                [&](index_type v, const arc<Weight>& a) {
                    add(a.head, {v, a.weight});
                });
        }});
}

// Recognises the common symmetric graph, whose rows are sorted, without a
// second copy: there each arc to a later vertex finds its twin at the front of
// that vertex's unmatched arcs.
template <class Weight>
bool twins_line_up(const compact_graph<Weight>& g)
{
    const index_type n = g.vertex_count();
    const arc<Weight>* const first_arc = g.arcs(0).begin();
    buffer<index_type> unmatched(n);
    for (index_type v = 0; v < n; ++v)
        unmatched[v] = g.first_arc(v);
    for (index_type v = 0; v < n; ++v)
    {
        const index_type last = g.first_arc(v + 1);
        if (unmatched[v] > last)
            return false;
        for (index_type a = unmatched[v]; a < last; ++a)
        {
            if (g.arc_count() - a > tuning::items_ahead)
                prefetch(first_arc
                    + unmatched[g.arc_at(a + tuning::items_ahead).head]);
            const arc<Weight>& forward = g.arc_at(a);
            const index_type twin = unmatched[forward.head]++;
            if (forward.head < v || twin >= g.arc_count()
                || g.arc_at(twin).head != v
                || g.arc_at(twin).weight != forward.weight)
                return false;
        }
    }
    return true;
}

// Whether both graphs have the same total weight from each vertex to each
// other, however it is divided among parallel arcs.
template <class Weight>
bool same_weights(
    const compact_graph<Weight>& g, const compact_graph<Weight>& h)
{
    using totals = std::pair<sum_type<Weight>, sum_type<Weight>>;
    std::vector<totals> into(g.vertex_count());
    for (index_type v = 0; v < g.vertex_count(); ++v)
    {
        for (const auto& a : g.arcs(v))
            into[a.head].first += a.weight;
        for (const auto& a : h.arcs(v))
            into[a.head].second += a.weight;
        for (const auto& row : {g.arcs(v), h.arcs(v)})
            for (const auto& a : row)
            {
                if (into[a.head].first != into[a.head].second)
                    return false;
                into[a.head] = totals();
            }
    }
    return true;
}

template <class Weight>
bool has_parallel_arcs(const compact_graph<Weight>& g)
{
    buffer<index_type> last_tail(g.vertex_count(), no_index);
    for (index_type v = 0; v < g.vertex_count(); ++v)
        for (const auto& a : g.arcs(v))
            if (std::exchange(last_tail[a.head], v) == v)
                return true;
    return false;
}

// In a symmetric graph, the two directions may divide their total differently.
// The undirected engines need a twin for each arc, so the arcs to earlier
// vertices are replaced by mirror images of the others.
template <class Weight>
void pair_off_arcs(compact_graph<Weight>& g)
{
    const auto mirrored = [&](auto add)
    {
        g.for_each_edge(
            [&](index_type v, const arc<Weight>& a)
            {
                add(v, a);
                add(a.head, {v, a.weight});
            });
    };
    if (has_parallel_arcs(g))
        g = compact_graph<Weight>({g.vertex_count(), mirrored});
}

// The reverse of g, or none if g is symmetric. Each arc then has a twin.
template <class Weight>
optional<compact_graph<Weight>> reverse_unless_symmetric(
    compact_graph<Weight>& g)
{
    if (twins_line_up(g))
        return none;
    optional<compact_graph<Weight>> reverse = transpose(g);
    if (same_weights(g, *reverse))
    {
        reverse = none;
        pair_off_arcs(g);
    }
    return reverse;
}

// For the methods that are defined on undirected graphs only.
template <class Weight>
void require_undirected(compact_graph<Weight>& g, const char* method)
{
    if (g.arc_count() != 0 && reverse_unless_symmetric(g))
        reject_asymmetric_graph(method);
}

// Whether as much enters each vertex as leaves it, and so each set.
template <class Weight>
bool is_balanced(
    const compact_graph<Weight>& g, const compact_graph<Weight>& reverse)
{
    for (index_type v = 0; v < g.vertex_count(); ++v)
        if (g.degree(v) != reverse.degree(v))
            return false;
    return true;
}

// Each arc as an edge.
template <class Weight>
compact_graph<Weight> without_directions(
    const compact_graph<Weight>& g, const compact_graph<Weight>& reverse)
{
    row_builder<Weight> builder(
        g.vertex_count(), 2 * std::uint64_t(g.arc_count()));
    for (index_type v = 0; v < g.vertex_count(); ++v)
    {
        for (const auto& row : {g.arcs(v), reverse.arcs(v)})
            for (const auto& a : row)
                builder.add(a.head, a.weight);
        builder.end_row();
    }
    return builder.finish();
}

}}}} // namespace boost::graph::detail::min_cut

#endif
