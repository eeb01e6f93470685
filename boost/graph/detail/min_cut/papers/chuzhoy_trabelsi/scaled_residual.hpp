// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The state of Chuzhoy and Trabelsi's subroutine (section 4): a flow in the
// split graph from one source to the terminals and the shortcuts made so far.
// It is a multiple of the phase's unit, and leaves a unit spare in every vertex
// that weighs as much.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_SCALED_RESIDUAL_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_SCALED_RESIDUAL_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/arc_list_flow.hpp>
#include <boost/graph/detail/min_cut/graph/link_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

struct scaling_parameters
{
    // The paper's n^epsilon: the most vertices on the source's side, at
    // least 1.
    std::size_t small_side = 2;

    // Gamma: an arc of this many units is wide. A power of two, at least 4.
    index_type wide_units = 8;

    // How many random shortcuts one call may make.
    std::size_t random_shortcuts = 2;
};

inline index_type entrance_of(index_type v)
{
    return 2 * v;
}
inline index_type exit_of(index_type v)
{
    return 2 * v + 1;
}
inline bool is_exit_node(index_type node)
{
    return node % 2 != 0;
}

enum class split_arc_kind
{
    through_vertex, // the paper's special arcs
    back_through_vertex,
    along_edge, // its regular arcs
    back_along_edge
};

template <class Weight>
struct split_arc
{
    index_type tail;
    index_type head;
    split_arc_kind kind;
    index_type number; // of the vertex, or of the arc that carries the flow
    Weight capacity;
};

template <class Weight>
class scaled_residual
{
public:
    using arc_type = split_arc<Weight>;

    // The graph must be undirected, with sorted rows.
    scaled_residual(const link_graph& g, std::vector<Weight> capacities)
    : graph(g), capacity(std::move(capacities)), m_twin(g.arc_count())
    {
        std::vector<index_type> matched(g.vertex_count());
        for (index_type a = 0; a < g.arc_count(); ++a)
            m_twin[a] = g.first_arc(g.head(a)) + matched[g.head(a)]++;
        auto total = Weight();
        for (const Weight& c : capacity)
            total += c;
        while (unbounded <= total)
            unbounded *= 2;
    }

    void start(index_type from, const std::vector<index_type>& terminals,
        const Weight& first_unit)
    {
        source = from;
        unit = first_unit;
        value = Weight();
        through.assign(graph.vertex_count(), Weight());
        along.assign(graph.arc_count(), Weight());
        is_sink.assign(node_count(), 0);
        for (index_type v : terminals)
            is_sink[entrance_of(v)] = 1;
        work += graph.arc_count();
    }

    index_type node_count() const
    {
        return checked_index(2 * std::uint64_t(graph.vertex_count()));
    }

    // The paper's U. Flow ends at a terminal without passing through it, so
    // terminals stay however light they are.
    bool is_in_play(index_type v) const
    {
        return v != source && (capacity[v] >= unit || is_sink[entrance_of(v)]);
    }

    // The arc along the edge that arc number `a` of the graph runs against.
    arc_type against(index_type a) const
    {
        return {exit_of(graph.head(a)), entrance_of(graph.head(m_twin[a])),
            split_arc_kind::along_edge, m_twin[a], unbounded};
    }

    // The residual arcs that leave a node. None enters the source's entrance.
    template <class Visit>
    void for_each_arc(index_type node, Visit visit)
    {
        using kind = split_arc_kind;
        const index_type v = node / 2;
        if (!is_exit_node(node))
            visit(arc_type{node, exit_of(v), kind::through_vertex, v,
                capacity[v] - through[v]});
        else if (through[v] != 0)
            visit(arc_type{node, entrance_of(v), kind::back_through_vertex, v,
                through[v]});
        for (index_type a = graph.first_arc(v); a < graph.first_arc(v + 1); ++a)
            if (is_exit_node(node) && graph.head(a) != source)
                visit(arc_type{node, entrance_of(graph.head(a)),
                    kind::along_edge, a, unbounded});
            else if (!is_exit_node(node) && along[m_twin[a]] != 0)
                visit(arc_type{node, exit_of(graph.head(a)),
                    kind::back_along_edge, m_twin[a], along[m_twin[a]]});
        work += graph.degree(v) + 1;
    }

    // Empties `network`, and gives it the source and the sinks.
    void open_network()
    {
        network.reset(node_count());
        network.add_source(exit_of(source));
        for (index_type node = 0; node < node_count(); ++node)
            if (is_sink[node])
                network.add_sink(node);
        m_offered.clear();
    }

    // Adds a residual arc to `network`. One through a vertex is shaved to whole
    // units, less one.
    void offer(arc_type a)
    {
        if (a.kind == split_arc_kind::through_vertex)
            a.capacity
                = ((std::max)(Weight(a.capacity / unit), Weight(1)) - 1) * unit;
        if (a.capacity == 0 || is_sink[a.tail])
            return;
        network.add_arc(a.tail, a.head, a.capacity);
        m_offered.push_back(a);
    }

    // Adds the flow in `network`, of the given value, to the flow.
    void accept(const Weight& gain)
    {
        using kind = split_arc_kind;
        value += gain;
        for (index_type i = 0; i < m_offered.size(); ++i)
        {
            const kind k = m_offered[i].kind;
            Weight& flow
                = (k == kind::through_vertex || k == kind::back_through_vertex
                        ? through
                        : along)[m_offered[i].number];
            if (k == kind::through_vertex || k == kind::along_edge)
                flow += network.flow(i);
            else
                flow -= network.flow(i);
        }
    }

    const link_graph& graph;
    const std::vector<Weight> capacity;
    Weight unbounded = 1; // a power of two above every flow
    index_type source = 0;
    Weight unit = 1; // the paper's M'
    Weight value = Weight();
    std::vector<Weight> through;        // by vertex
    std::vector<Weight> along;          // by arc
    std::vector<unsigned char> is_sink; // by node
    arc_list_flow<Weight> network;
    work_type work = 0; // outside `network`

private:
    std::vector<index_type> m_twin;
    std::vector<arc_type> m_offered;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
