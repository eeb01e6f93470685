// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The maximum flows of Chuzhoy and Trabelsi's subroutine on sparse parts of the
// residual graph: the first of all (section 4.1) and step 3 of each phase
// (section 7). Either ends within 4n units of the maximum.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_SPARSIFIED_FLOW_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_SPARSIFIED_FLOW_HPP

#include <boost/graph/detail/min_cut/papers/chuzhoy_trabelsi/deficit_partition.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

struct subgraph_answer
{
    std::vector<unsigned char> is_heavy;

    // Numbers of the arcs from the set to every light vertex.
    std::vector<index_type> arcs;

    work_type work = 0;
};

// A vertex is heavy if it has more than `most` neighbours in the set.
inline subgraph_answer ask_subgraph_oracle(
    const link_graph& g, const std::vector<index_type>& set, std::size_t most)
{
    subgraph_answer answer{
        std::vector<unsigned char>(g.vertex_count()), {}, g.vertex_count()};
    std::vector<index_type> count(g.vertex_count());
    for (index_type member : set)
        for (index_type v : g.neighbours(member))
            answer.is_heavy[v] = ++count[v] > most;
    for (index_type member : set)
    {
        for (index_type a = g.first_arc(member); a < g.first_arc(member + 1);
             ++a)
            if (!answer.is_heavy[g.head(a)])
                answer.arcs.push_back(a);
        answer.work += 2 * work_type(g.degree(member));
    }
    return answer;
}

template <class Weight>
class sparsified_flow
{
public:
    sparsified_flow(scaled_residual<Weight>& residual,
        const scaling_parameters& parameters,
        chuzhoy_trabelsi_branches& counted)
    : m_residual(residual), m_graph(residual.graph), m_parameters(parameters),
      m_counted(counted)
    {
    }

    // The separator's vertices outside the source's neighbourhood weigh no more
    // than the small side's in it (Claim 2.2), which bounds their number.
    void first()
    {
        std::vector<unsigned char> is_adjacent(m_graph.vertex_count());
        for (index_type v : m_graph.neighbours(m_residual.source))
            is_adjacent[v] = 1;
        std::vector<index_type> beyond;
        for (index_type v = 0; v < m_graph.vertex_count(); ++v)
            if (m_residual.is_in_play(v) && !is_adjacent[v])
                beyond.push_back(v);
        const auto answer = shortcut_exits(beyond,
            (m_parameters.small_side - 1) * (m_parameters.wide_units + 1),
            m_counted.first_shortcuts);

        m_residual.open_network();
        offer_arcs_of(exit_of(m_residual.source));
        for (index_type v = 0; v < m_graph.vertex_count(); ++v)
            if (m_residual.is_in_play(v))
                offer_arcs_of(entrance_of(v));
        for (index_type a : answer.arcs)
            if (m_residual.is_in_play(m_graph.head(a)))
                m_residual.offer(m_residual.against(a));
        m_residual.accept(m_residual.network.augment(m_residual.unbounded));
    }

    // The source never has too many far neighbours: its unbounded arcs fill
    // whatever leaves theirs, so each of them is counted as a stray.
    void next(const std::vector<unsigned char>& region,
        const near_far_partition<Weight>& parts)
    {
        const auto answer = shortcut_exits(
            parts.far, parts.most_strays, m_counted.exit_shortcuts);
        BOOST_ASSERT(!answer.is_heavy[m_residual.source]);
        shortcut_entrances(region, parts.leak);

        // The paper's E2, E3 and E6, and then E4.
        m_residual.open_network();
        offer_arcs_of(exit_of(m_residual.source));
        for (index_type v = 0; v < m_graph.vertex_count(); ++v)
        {
            if (!m_residual.is_in_play(v))
                continue;
            offer_arcs_of(entrance_of(v));
            if (region[exit_of(v)])
                offer_arcs_of(exit_of(v));
            else
                m_residual.offer({exit_of(v), entrance_of(v),
                    split_arc_kind::back_through_vertex, v,
                    m_residual.through[v]});
        }
        for (index_type a : answer.arcs)
            offer_from_outside(region, a);

        // E5, the arcs that return to near vertices, can go if the flow without
        // them all but fills the cut that those vertices cross.
        auto gain = Weight();
        if (parts.cut_capacity)
            gain = m_residual.network.augment(m_residual.unbounded);
        if (parts.cut_capacity
            && gain + m_residual.unit * 4 * m_graph.vertex_count()
                >= *parts.cut_capacity)
            ++m_counted.returns_dropped;
        else
        {
            ++(parts.cut_capacity ? m_counted.returns_restored
                                  : m_counted.returns_kept);
            for (index_type v : parts.near)
                for (index_type a = m_graph.first_arc(v);
                     a < m_graph.first_arc(v + 1); ++a)
                    offer_from_outside(region, a);
            gain += m_residual.network.augment(m_residual.unbounded);
        }
        m_residual.accept(gain);
    }

private:
    // A vertex with more neighbours in the set than it has strays has one on
    // the far side, so its exit may as well be a sink.
    subgraph_answer shortcut_exits(const std::vector<index_type>& set,
        std::size_t most_strays, std::uint64_t& counter)
    {
        subgraph_answer answer = ask_subgraph_oracle(m_graph, set, most_strays);
        ++m_counted.oracle_queries;
        m_residual.work += answer.work;
        for (index_type v = 0; v < m_graph.vertex_count(); ++v)
            if (answer.is_heavy[v] && m_residual.is_in_play(v))
                shortcut(exit_of(v), counter);
        return answer;
    }

    // Outside the region, only the leak can fill the backward arcs of a vertex
    // that is not on the far side (Observation 7.2).
    void shortcut_entrances(
        const std::vector<unsigned char>& region, const Weight& leak)
    {
        const Weight most
            = leak / m_residual.unit + (m_parameters.small_side - 1);
        for (index_type v = 0; v < m_graph.vertex_count(); ++v)
        {
            if (region[entrance_of(v)] || m_residual.through[v] == 0)
                continue;
            index_type count = 0;
            m_residual.for_each_arc(entrance_of(v),
                [&](const split_arc<Weight>& a) {
                    count += a.kind == split_arc_kind::back_along_edge
                        && !region[a.head];
                });
            if (count > most)
                shortcut(entrance_of(v), m_counted.entrance_shortcuts);
        }
    }

    void shortcut(index_type node, std::uint64_t& counter)
    {
        counter += !m_residual.is_sink[node];
        m_residual.is_sink[node] = 1;
    }

    void offer_arcs_of(index_type node)
    {
        if (!m_residual.is_sink[node])
            m_residual.for_each_arc(node,
                [&](const split_arc<Weight>& a)
                {
                    if (m_residual.is_in_play(a.head / 2))
                        m_residual.offer(a);
                });
    }

    // Offers the opposite of arc number `a`, if it starts outside the region.
    void offer_from_outside(
        const std::vector<unsigned char>& region, index_type a)
    {
        const index_type v = m_graph.head(a);
        if (m_residual.is_in_play(v) && !region[exit_of(v)])
            m_residual.offer(m_residual.against(a));
    }

    scaled_residual<Weight>& m_residual;
    const link_graph& m_graph;
    const scaling_parameters& m_parameters;
    chuzhoy_trabelsi_branches& m_counted;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
