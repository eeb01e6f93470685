// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A graph in which every arc knows its twin, for flows that stay in place.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_RESIDUAL_NETWORK_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_RESIDUAL_NETWORK_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>

#include <boost/optional/optional.hpp>

#include <cstddef>
#include <numeric>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

enum class flow_outcome
{
    routed,
    blocked,
    out_of_budget
};

template <class Capacity>
struct residual_arc
{
    index_type head;
    index_type twin;
    Capacity residual;
};

template <class Capacity>
class residual_network
{
public:
    // Each edge of an undirected graph becomes two twins of its full weight.
    // Each arc of a directed one gets a twin of weight zero. Twice any weight
    // must fit in a Capacity, after it has been cut down to `most`, which
    // changes no lighter cut.
    template <class Weight>
    residual_network(const compact_graph<Weight>& g, bool directed,
        const optional<Capacity>& most = none)
    : m_first(std::size_t(g.vertex_count()) + 2)
    {
        const auto for_each_pair = [&](auto visit)
        {
            for (index_type v = 0; v < g.vertex_count(); ++v)
                for (const auto& a : g.arcs(v))
                    if (directed || v < a.head)
                        visit(v, a);
        };
        m_arcs.resize(
            checked_index(std::uint64_t(g.arc_count()) * (directed ? 2 : 1)));

        // While the rows fill, m_first[v + 1] is the next free arc of v.
        for_each_pair(
            [&](index_type v, const arc<Weight>& a)
            {
                ++m_first[std::size_t(v) + 2];
                ++m_first[std::size_t(a.head) + 2];
            });
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        for_each_pair(
            [&](index_type v, const arc<Weight>& a)
            {
                const index_type forward = m_first[v + 1]++;
                const index_type backward = m_first[a.head + 1]++;
                const Capacity capacity
                    = most && *most < a.weight ? *most : Capacity(a.weight);
                m_arcs[forward] = {a.head, backward, capacity};
                m_arcs[backward]
                    = {v, forward, directed ? Capacity() : capacity};
            });
        m_first.pop_back();
    }

    index_type vertex_count() const
    {
        return static_cast<index_type>(m_first.size() - 1);
    }
    index_type arc_count() const
    {
        return static_cast<index_type>(m_arcs.size());
    }

    // The arcs of v have the numbers [first_arc(v), first_arc(v + 1)).
    index_type first_arc(index_type v) const { return m_first[v]; }

    residual_arc<Capacity>& arc_at(index_type a) { return m_arcs[a]; }
    const residual_arc<Capacity>& arc_at(index_type a) const
    {
        return m_arcs[a];
    }

    slice<residual_arc<Capacity>> arcs(index_type v)
    {
        return {m_arcs.data() + m_first[v], m_arcs.data() + m_first[v + 1]};
    }

    slice<const residual_arc<Capacity>> arcs(index_type v) const
    {
        return {m_arcs.data() + m_first[v], m_arcs.data() + m_first[v + 1]};
    }

    // The amount is taken by value, as it is often the residual itself.
    void push(residual_arc<Capacity>& a, Capacity amount)
    {
        a.residual -= amount;
        m_arcs[a.twin].residual += amount;
    }

private:
    std::vector<index_type> m_first;
    buffer<residual_arc<Capacity>> m_arcs;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
