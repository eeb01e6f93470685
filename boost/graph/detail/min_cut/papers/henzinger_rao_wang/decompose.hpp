// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The outer loop: contracts a graph without losing a non-trivial minimum cut.
// Henzinger, Rao and Wang, "Local Flow Partitioning for Faster Edge
// Connectivity", Algorithm 4.1, after Kawarabayashi and Thorup.
//
// Each merge comes with a proof that no such cut separates its nodes. Those
// proofs compose in any order, so parameters decide only how much is merged.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_DECOMPOSE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_DECOMPOSE_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/class_growth.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/cluster_search.hpp>

#include <boost/optional/optional.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The vertices in the order in which a depth-first search finishes them.
inline buffer<index_type> finishing_order(const multigraph& g)
{
    buffer<index_type> order;
    std::vector<bool> seen(g.vertex_count());
    std::vector<std::pair<index_type, index_type>> path; // vertex, next arc
    const auto enter = [&](index_type v)
    {
        if (!seen[v])
            path.emplace_back(v, g.first_arc(v));
        seen[v] = true;
    };
    for (index_type root = 0; root < g.vertex_count(); ++root)
        for (enter(root); !path.empty();)
        {
            auto& step = path.back();
            if (step.second < g.first_arc(step.first + 1))
                enter(g.arc_at(step.second++).head);
            else
            {
                order.push_back(step.first);
                path.pop_back();
            }
        }
    return order;
}

// By Kosaraju's two searches: Boost's would need a second copy of a connected
// graph to learn that it is. None if the graph is strongly connected.
inline optional<vertex_merges> strong_component_merges(const quotient_graph& g)
{
    const auto roots = g.is_directed() ? finishing_order(g.forward())
                                       : first_indices(g.node_count());
    vertex_merges merges(g.node_count());
    buffer<unsigned char> seen(g.node_count(), 0);
    buffer<index_type> component;
    for (index_type i = g.node_count(); i-- != 0; component.clear())
    {
        reach_from(g.reverse(), roots[i], seen, component);
        if (component.size() == g.node_count())
            return none;
        for (index_type v : component)
            merges.merge(roots[i], v);
    }
    return optional<vertex_merges>(std::move(merges));
}

inline void check_options(const henzinger_rao_wang_options& options)
{
    for (std::uint32_t value :
        {options.flow_groups, options.congestion, options.height_limit})
        if (value < 1 || value > 65536)
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("flow_groups, congestion and "
                                      "height_limit must be from 1 to 65536"));
    if (!(options.max_conductance >= 0 && options.max_conductance <= 1))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("max_conductance must be from 0 to 1"));
}

class decomposition_rounds
{
public:
    decomposition_rounds(quotient_graph& g,
        const henzinger_rao_wang_options& options, decomposition_monitor& watch)
    : m_graph(g), m_options(options), m_watch(watch)
    {
    }

    void run()
    {
        if (!contract_components())
        {
            m_spare_arcs = m_graph.forward().arc_count() / tuning::spare_share
                + tuning::least_spare_arcs;
            while (run_round())
                continue;
        }
        m_watch.statistics.directed = m_graph.is_directed();
        m_watch.statistics.classes = m_graph.node_count();
        m_watch.statistics.edges_left = m_graph.edge_count();
    }

private:
    // A cut of no edges splits no strong component.
    bool contract_components()
    {
        auto merges = strong_component_merges(m_graph);
        if (!merges)
            return false;
        m_watch.statistics.merged_by_components
            += m_graph.node_count() - merges->class_count();
        m_graph.contract(*merges);
        return true;
    }

    // Returns whether another is worth while.
    bool run_round()
    {
        const index_type nodes = m_graph.node_count();
        const index_type arcs = m_graph.forward().arc_count();
        const index_type best = m_graph.best().bound();
        ++m_watch.statistics.rounds;
        m_watch.report("decompose", m_graph.node_of().size() - nodes,
            m_graph.node_of().size());

        contract_cores();
        contract_with([&](vertex_merges& merges)
            { class_growth(m_graph, m_options, m_watch).run(merges); });

        const index_type arcs_left = m_graph.forward().arc_count();
        if (arcs_left == 0
            || (m_graph.node_count() == nodes
                && m_graph.best().bound() == best))
            return false;
        if (arcs_left < arcs - arcs / tuning::paying_arc_share)
            return true;
        if (arcs_left > m_spare_arcs
            || ++m_spare_rounds > tuning::most_spare_rounds)
            return false;
        m_spare_arcs -= arcs_left;
        return true;
    }

    // An input without a dense part is not searched in later rounds either.
    void contract_cores()
    {
        const bool is_input = m_graph.node_count() == m_graph.node_of().size();
        if (!is_input && m_least_degree == unlimited_work)
            return;
        const auto dense = dense_part(m_graph, m_options.min_cluster_degree);
        for (index_type v = 0; is_input && v < m_graph.node_count(); ++v)
            if (dense[v])
                m_least_degree = (std::min)(m_least_degree, m_graph.degree(v));
        if (std::find(dense.begin(), dense.end(), true) != dense.end())
            contract_with(
                [&](vertex_merges& merges)
                {
                    cluster_search(m_graph, dense, volume_type(m_least_degree),
                        m_options, m_watch)
                        .run(merges);
                });
    }

    // The stage's memory is released before the new graph is built.
    template <class Stage>
    void contract_with(Stage stage)
    {
        if (m_graph.node_count() == 1)
            return;
        vertex_merges merges(m_graph.node_count());
        stage(merges);
        m_graph.contract(merges);
    }

    quotient_graph& m_graph;
    const henzinger_rao_wang_options& m_options;
    decomposition_monitor& m_watch;
    std::uint64_t m_least_degree = unlimited_work; // in the input's dense part
    work_type m_spare_arcs = 0;
    unsigned m_spare_rounds = 0;
};

// Contracts g and its reverse, which for an undirected graph is g itself, and
// returns the node of each vertex. Afterwards the minimum cut is the lighter of
// `best` and that of g. Weights count parallel edges, and add up to less than
// 2^32; `best` starts no lower than the minimum cut.
inline buffer<index_type> decompose(multigraph& g, multigraph& reverse,
    best_cut<narrow_weight>& best, const henzinger_rao_wang_options& options,
    decomposition_monitor& watch)
{
    quotient_graph quotient(g, reverse, best);
    decomposition_rounds(quotient, options, watch).run();
    return quotient.node_of();
}

}}}} // namespace boost::graph::detail::min_cut

#endif
