// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A graph in which every arc knows its twin, for flows that stay in place.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_RESIDUAL_NETWORK_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_RESIDUAL_NETWORK_HPP

#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>

#include <boost/assert.hpp>
#include <boost/optional/optional.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// How the search for a flow of a given size has ended.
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
class residual_network : public rows<residual_arc<Capacity>>
{
public:
    residual_network() = default;

    // list(add) is called twice, and calls add(tail, head, capacity, capacity
    // back) for each pair of twins. The second time, that returns the number of
    // the arc from the tail.
    template <class List>
    residual_network(index_type vertices, List list)
    {
        counting_sort sort(vertices);
        list(
            [&](index_type u, index_type v, const Capacity&, const Capacity&)
            {
                sort.count(u);
                sort.count(v);
                return no_index;
            });
        this->m_arcs.resize(sort.start());
        list(
            [&](index_type u, index_type v, const Capacity& forth,
                const Capacity& back)
            {
                const index_type a = sort.place(u);
                const index_type twin = sort.place(v);
                this->m_arcs[a] = {v, twin, forth};
                this->m_arcs[twin] = {u, a, back};
                return a;
            });
        this->m_first = sort.finish();
    }

    // Each edge of an undirected graph becomes two twins of its full weight.
    // Each arc of a directed one gets a twin of weight zero. Twice any weight
    // must fit in a Capacity, after it has been cut down to `most`, which
    // changes no lighter cut.
    template <class Weight>
    residual_network(const compact_graph<Weight>& g, bool directed,
        const optional<Capacity>& most = none)
    : residual_network(g.vertex_count(),
        [&](auto add)
        {
            g.for_each_arc(
                [&](index_type v, const arc<Weight>& a)
                {
                    const Capacity c
                        = most && *most < a.weight ? *most : Capacity(a.weight);
                    add(v, a.head, c, directed ? Capacity() : c);
                },
                !directed);
        })
    {
    }

    // What the head of the arc can still send to its tail.
    const Capacity& backward(const residual_arc<Capacity>& a) const
    {
        return this->m_arcs[a.twin].residual;
    }

    // The amount is taken by value, as it is often the residual itself.
    void push(residual_arc<Capacity>& a, Capacity amount)
    {
        BOOST_ASSERT(!(a.residual < amount));
        a.residual -= amount;
        this->m_arcs[a.twin].residual += amount;
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
