// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Step 1 of a phase (Chuzhoy and Trabelsi, section 5). Explores what the source
// can flood with half a wide arc's worth of flow, and pushes that much whenever
// it meets a sink or grows too large, until the region is closed.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_LOCAL_AUGMENTATION_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_LOCAL_AUGMENTATION_HPP

#include <boost/graph/chuzhoy_trabelsi_options.hpp>
#include <boost/graph/detail/min_cut/papers/chuzhoy_trabelsi/scaled_residual.hpp>
#include <boost/graph/detail/min_cut/weight/trial_dice.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class local_augmentation
{
public:
    local_augmentation(scaled_residual<Weight>& residual,
        const scaling_parameters& parameters, trial_dice& dice,
        chuzhoy_trabelsi_branches& counted)
    : m_residual(residual), m_parameters(parameters), m_dice(dice),
      m_counted(counted)
    {
        while ((index_type(1) << m_levels) < parameters.wide_units)
            ++m_levels;
    }

    void start_call()
    {
        m_shortcuts_left
            = m_parameters.small_side > 1 ? m_parameters.random_shortcuts : 0;
    }

    // Returns false if more flow fits than the last phase can have left, which
    // takes a harmful shortcut or a poor choice of terminals.
    bool run()
    {
        const Weight amount = m_residual.unit * (m_parameters.wide_units / 2);
        const Weight most = m_residual.value
            + m_residual.unit * 8 * m_residual.graph.vertex_count();
        while (m_residual.value <= most)
        {
            explore();
            if (m_met_sink)
                ++m_counted.pushes_to_sinks;
            else if (is_too_large())
                add_random_shortcut();
            else
                return true;
            m_residual.open_network();
            for (const auto& a : m_arcs)
                if (m_in_region[a.head])
                    m_residual.offer(a);
            const Weight gain = m_residual.network.augment(amount);
            BOOST_ASSERT(gain == amount);
            m_residual.accept(gain);
        }
        return false;
    }

    // After run(): the paper's J, by node. It holds no sink.
    const std::vector<unsigned char>& region() const { return m_in_region; }

private:
    // At most small_side - 1 of these exits are on the source's side, so all
    // the random shortcuts together are harmless with probability 3/4.
    bool is_too_large() const
    {
        return m_shortcuts_left != 0
            && m_exits.size() >= 4 * m_parameters.random_shortcuts
                * (m_parameters.small_side - 1);
    }

    bool must_stop() const { return m_met_sink || is_too_large(); }

    void add_random_shortcut()
    {
        m_residual.is_sink[m_exits[static_cast<std::size_t>(
            m_dice.below(m_exits.size()))]]
            = 1;
        --m_shortcuts_left;
        ++m_counted.random_shortcuts;
    }

    void explore()
    {
        m_in_region.assign(m_residual.node_count(), 0);
        m_narrow_arcs.assign(
            std::size_t(m_residual.graph.vertex_count()) * m_levels, 0);
        m_arcs.clear();
        m_exits.clear();
        m_met_sink = false;
        m_queue.assign(1, exit_of(m_residual.source));
        m_in_region[m_queue[0]] = 1;
        for (std::size_t i = 0; i < m_queue.size() && !must_stop(); ++i)
            m_residual.for_each_arc(
                m_queue[i], [&](const split_arc<Weight>& a) { consider(a); });
    }

    // A node is reached by one wide arc (rule R1), or by 2^j backward arcs that
    // are each 2^-j as wide (rule R2).
    void consider(const split_arc<Weight>& a)
    {
        if (m_in_region[a.head] || must_stop())
            return;
        const Weight wide = m_residual.unit * m_parameters.wide_units;
        if (a.capacity >= wide)
        {
            m_arcs.push_back(a);
            reach(a.head, m_counted.reached_by_one_arc);
        }
        else if (a.kind == split_arc_kind::back_along_edge)
        {
            m_arcs.push_back(a);
            index_type* const count
                = &m_narrow_arcs[std::size_t(a.head / 2) * m_levels];
            for (index_type j = 1; j <= m_levels && !m_in_region[a.head]; ++j)
                if (a.capacity >= wide >> j
                    && ++count[j - 1] == index_type(1) << j)
                    reach(a.head, m_counted.reached_by_many_arcs);
        }
    }

    void reach(index_type node, std::uint64_t& counter)
    {
        ++counter;
        m_in_region[node] = 1;
        m_queue.push_back(node);
        if (is_exit_node(node))
            m_exits.push_back(node);
        m_met_sink = m_residual.is_sink[node] != 0;
    }

    scaled_residual<Weight>& m_residual;
    const scaling_parameters& m_parameters;
    trial_dice& m_dice;
    chuzhoy_trabelsi_branches& m_counted;
    index_type m_levels = 0;
    std::size_t m_shortcuts_left = 0;

    std::vector<unsigned char> m_in_region;
    std::vector<index_type> m_queue;
    std::vector<index_type> m_exits; // but the source's
    std::vector<split_arc<Weight>> m_arcs;
    std::vector<index_type> m_narrow_arcs; // by vertex and j
    bool m_met_sink = false;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
