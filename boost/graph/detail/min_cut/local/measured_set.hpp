// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Sets of explored vertices with their cut and volume, and the order of their
// conductances, which is exact for integer weights.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_MEASURED_SET_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_MEASURED_SET_HPP

#include <boost/graph/detail/min_cut/local/explored_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
struct measured_set
{
    vertex_ids members;
    Weight cut = 0;
    Weight volume = 0;
};

inline std::vector<char> membership(const vertex_ids& members, index_type count)
{
    std::vector<char> inside(count);
    for (index_type v : members)
        inside[v] = 1;
    return inside;
}

// Expands the members, which must be distinct.
template <class Weight>
measured_set<Weight> measure_set(explored_graph<Weight>& g, vertex_ids members)
{
    measured_set<Weight> set;
    for (index_type v : members)
        g.expand(v);
    const auto inside = membership(members, g.vertex_count());
    for (index_type v : members)
    {
        set.volume += g.degree(v);
        for (const auto& a : g.arcs(v))
            set.cut += inside[a.head] ? 0 : a.weight;
    }
    set.members = std::move(members);
    return set;
}

// A cut over the volume of its lighter side. Where a side has no volume there
// is no cut, which compares as worse than any.
template <class Weight>
struct cut_quotient
{
    Weight cut;
    Weight lighter;

    bool exists() const { return lighter > 0; }

    double value() const
    {
        return static_cast<double>(cut) / static_cast<double>(lighter);
    }
};

inline bool operator<(
    const cut_quotient<std::uint64_t>& a, const cut_quotient<std::uint64_t>& b)
{
    return a.exists()
        && (!b.exists()
            || wide_sum(a.cut) * b.lighter < wide_sum(b.cut) * a.lighter);
}

inline bool operator<(
    const cut_quotient<double>& a, const cut_quotient<double>& b)
{
    return a.exists() && (!b.exists() || a.value() < b.value());
}

template <class Weight>
cut_quotient<Weight> quotient_in(long double total, Weight cut, Weight volume)
{
    const auto inside = static_cast<long double>(volume);
    const long double outside = total - inside;
    const long double noise = summation_slack<Weight>() * inside;
    if (outside >= inside - noise)
        return {cut, volume};

    // The other side holds at least the far ends of the cut.
    if (outside <= noise)
        return {cut, cut > noise ? cut : 0};
    return {cut, (std::max)(cut, static_cast<Weight>(outside))};
}

template <class Weight>
cut_quotient<Weight> conductance_of(
    explored_graph<Weight>& g, const measured_set<Weight>& set)
{
    return quotient_in(g.total_up_to(2 * static_cast<long double>(set.volume)),
        set.cut, set.volume);
}

// The connected components of the subgraph that the set induces.
template <class Weight>
std::vector<measured_set<Weight>> components_of(
    const explored_graph<Weight>& g, const measured_set<Weight>& set)
{
    const auto inside = membership(set.members, g.vertex_count());
    auto waiting = inside;
    std::vector<measured_set<Weight>> parts;
    for (index_type root : set.members)
    {
        if (!std::exchange(waiting[root], char(0)))
            continue;
        measured_set<Weight> part;
        part.members.push_back(root);
        for (std::size_t i = 0; i < part.members.size(); ++i)
        {
            const index_type v = part.members[i];
            part.volume += g.degree(v);
            for (const auto& a : g.arcs(v))
                if (!inside[a.head])
                    part.cut += a.weight;
                else if (std::exchange(waiting[a.head], char(0)))
                    part.members.push_back(a.head);
        }
        parts.push_back(std::move(part));
    }
    return parts;
}

// Calls visit(size, cut, volume) for each prefix, and expands its vertices.
// Floating cuts are running sums, fit to choose a prefix but not to report.
template <class Weight, class Visit>
void for_each_prefix(
    explored_graph<Weight>& g, const vertex_ids& order, Visit visit)
{
    for (index_type v : order)
        g.expand(v);
    std::vector<char> inside(g.vertex_count());
    Weight cut = 0;
    Weight volume = 0;
    std::size_t size = 0;
    for (index_type v : order)
    {
        Weight within = 0;
        for (const auto& a : g.arcs(v))
            within += inside[a.head] ? a.weight : 0;
        inside[v] = 1;
        volume += g.degree(v);
        cut += g.degree(v) - within;
        cut = within < cut ? cut - within : 0;
        visit(++size, cut, volume);
    }
}

template <class Weight>
measured_set<Weight> measure_prefix(
    explored_graph<Weight>& g, const vertex_ids& order, std::size_t size)
{
    return measure_set(g, vertex_ids(order.data(), order.data() + size));
}

// The volume of the graph, as far as it matters to subsets of the vertices.
template <class Weight>
long double total_for_subsets(
    explored_graph<Weight>& g, const vertex_ids& vertices)
{
    long double volume = 0;
    for (index_type v : vertices)
    {
        g.expand(v);
        volume += static_cast<long double>(g.degree(v));
    }
    return g.total_up_to(2 * volume);
}

// The shortest prefix of least conductance among those for which
// is_allowed(size, volume). It is empty if none of them is a cut.
template <class Weight, class Allowed>
measured_set<Weight> best_prefix(
    explored_graph<Weight>& g, const vertex_ids& order, Allowed is_allowed)
{
    const long double total = total_for_subsets(g, order);
    cut_quotient<Weight> best{0, 0};
    std::size_t best_size = 0;
    for_each_prefix(g, order,
        [&](std::size_t size, Weight cut, Weight volume)
        {
            const auto quotient = quotient_in(total, cut, volume);
            if (is_allowed(size, volume) && quotient < best)
            {
                best = quotient;
                best_size = size;
            }
        });
    return measure_prefix(g, order, best_size);
}

}}}} // namespace boost::graph::detail::min_cut

#endif
