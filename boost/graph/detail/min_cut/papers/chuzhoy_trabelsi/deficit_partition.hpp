// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Step 2 of a phase (Chuzhoy and Trabelsi, section 6). With everything outside
// the explored region as one sink, a maximum flow nearly fills the separator.
// So vertices that it leaves far from full are mostly on the far side.
//
// The bounds hold if the source is on the small side of a minimum cut, the
// terminals are on the other, and no shortcut so far is harmful.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_DEFICIT_PARTITION_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_DEFICIT_PARTITION_HPP

#include <boost/graph/chuzhoy_trabelsi_options.hpp>
#include <boost/graph/detail/min_cut/papers/chuzhoy_trabelsi/scaled_residual.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
struct near_far_partition
{
    std::vector<index_type> near; // the paper's Q
    std::vector<index_type> far;  // Q'

    // At most this many far vertices are not truly on the far side.
    std::size_t most_strays = 0;

    // Eta: at most this much flow leaves the region short of the separator.
    Weight leak = Weight();

    // If there are many near vertices: the capacity of a cut that they all
    // cross, the paper's X*.
    optional<Weight> cut_capacity;
};

template <class Weight>
class deficit_partition
{
public:
    deficit_partition(scaled_residual<Weight>& residual,
        const std::vector<unsigned char>& region,
        const scaling_parameters& parameters,
        chuzhoy_trabelsi_branches& counted)
    : m_residual(residual), m_region(region), m_parameters(parameters),
      m_counted(counted), m_outflow(residual.node_count())
    {
    }

    near_far_partition<Weight> run()
    {
        contract();
        const std::size_t wide = sort_out_the_obvious();
        const Weight value = flow_sparing_near_vertices();
        count_strays(wide, (value + 2 * m_result.leak) / wide_outflow());
        while (move_batches())
            flow_sparing_near_vertices();
        if (m_result.near.size() * m_result.near.size()
            > m_residual.graph.vertex_count())
            take_final_cut();
        return m_result;
    }

private:
    // The paper's 2^j*.
    Weight wide_outflow() const
    {
        return m_residual.unit * (m_parameters.wide_units / 2);
    }

    void count_strays(std::size_t moved, const Weight& most)
    {
        m_result.most_strays
            += most < moved ? static_cast<std::size_t>(most) : moved;
    }

    // Flow that leaves the region too early enters one of the small side's
    // other vertices, so the largest such inflows bound it.
    void contract()
    {
        std::vector<Weight> inflow(m_residual.graph.vertex_count());
        for (index_type node = 0; node < m_region.size(); ++node)
            if (m_region[node])
                m_residual.for_each_arc(node,
                    [&](const split_arc<Weight>& a)
                    {
                        if (m_region[a.head])
                            return m_inner_arcs.push_back(a);
                        m_outflow[node] += a.capacity;
                        inflow[a.head / 2] += a.capacity;
                    });
        const std::size_t others
            = (std::min)(m_parameters.small_side - 1, inflow.size());
        std::sort(inflow.begin(), inflow.end(), std::greater<>());
        for (std::size_t i = 0; i < others; ++i)
            m_result.leak += inflow[i];
        m_result.most_strays = others;
    }

    // The paper's Q'0, Q'2 and Q'1; returns the size of the last.
    std::size_t sort_out_the_obvious()
    {
        std::size_t unreached = 0;
        std::size_t passed = 0;
        std::size_t wide = 0;
        for (index_type v = 0; v < m_residual.graph.vertex_count(); ++v)
        {
            if (!m_residual.is_in_play(v))
                continue;
            std::size_t* const reason = !m_region[entrance_of(v)] ? &unreached
                : m_region[exit_of(v)]                            ? &passed
                : m_outflow[entrance_of(v)] >= wide_outflow()     ? &wide
                                                                  : nullptr;
            (reason ? m_result.far : m_result.near).push_back(v);
            if (reason)
                ++*reason;
        }
        count_strays(unreached, m_result.leak / m_residual.unit);
        m_result.most_strays += passed;
        m_counted.far_unreached += unreached;
        m_counted.far_passed += passed;
        m_counted.far_wide += wide;
        return wide;
    }

    // The paper's flow of minimum cost. Augmenting never takes flow off an arc
    // into the sink, so it is enough to open the costly arcs last.
    Weight flow_sparing_near_vertices()
    {
        arc_list_flow<Weight>& network = m_residual.network;
        const index_type sink = m_residual.node_count();
        network.reset(sink + 1);
        network.add_source(exit_of(m_residual.source));
        network.add_sink(sink);
        for (const auto& a : m_inner_arcs)
            network.add_arc(a.tail, a.head, a.capacity);
        std::vector<Weight> free_outflow = m_outflow;
        for (index_type v : m_result.near)
            free_outflow[entrance_of(v)] = 0;
        for (index_type node = 0; node < sink; ++node)
            if (free_outflow[node] != 0)
                network.add_arc(node, sink, free_outflow[node]);
        m_free_flow = network.augment(m_residual.unbounded);

        m_near_arcs.clear();
        m_before_cut.clear();
        for (index_type v : m_result.near)
        {
            m_before_cut.push_back(network.on_source_side(entrance_of(v)));
            m_near_arcs.push_back(network.add_arc(
                entrance_of(v), sink, m_outflow[entrance_of(v)]));
        }
        return m_free_flow + network.augment(m_residual.unbounded);
    }

    // The separator's deficits add up to twice the leak at most. Moves each
    // batch of similar deficits of which that is less than half.
    bool move_batches()
    {
        std::map<Weight, std::vector<index_type>> batches;
        std::vector<index_type> staying;
        for (std::size_t i = 0; i < m_result.near.size(); ++i)
        {
            const index_type v = m_result.near[i];
            Weight deficit = m_outflow[entrance_of(v)]
                - m_residual.network.flow(m_near_arcs[i]);
            while ((deficit & (deficit - 1)) != 0)
                deficit &= deficit - 1;
            batches[deficit].push_back(v);
        }
        for (const auto& batch : batches)
        {
            const std::size_t size = batch.second.size();
            const bool moves = batch.first != 0
                && 2 * (2 * m_result.leak / batch.first) < size;
            auto& destination = moves ? m_result.far : staying;
            destination.insert(
                destination.end(), batch.second.begin(), batch.second.end());
            if (!moves)
                continue;
            count_strays(size, 2 * m_result.leak / batch.first);
            m_counted.far_in_batches += size;
        }
        if (staying.size() == m_result.near.size())
            return false;
        m_result.near = staying;
        return true;
    }

    // Section 6.5. The flow that spared the near vertices ended at this cut.
    void take_final_cut()
    {
        Weight capacity = m_free_flow;
        std::vector<index_type> staying;
        for (std::size_t i = 0; i < m_result.near.size(); ++i)
        {
            const index_type v = m_result.near[i];
            (m_before_cut[i] ? staying : m_result.far).push_back(v);
            if (m_before_cut[i])
                capacity += m_outflow[entrance_of(v)];
        }
        m_result.most_strays += m_result.near.size() - staying.size();
        m_counted.far_beyond_cut += m_result.near.size() - staying.size();
        m_result.near = staying;
        m_result.cut_capacity = capacity;
    }

    scaled_residual<Weight>& m_residual;
    const std::vector<unsigned char>& m_region;
    const scaling_parameters& m_parameters;
    chuzhoy_trabelsi_branches& m_counted;
    near_far_partition<Weight> m_result;

    std::vector<split_arc<Weight>> m_inner_arcs;
    std::vector<Weight> m_outflow; // by node; at an entrance, the paper's beta
    Weight m_free_flow = Weight();
    std::vector<index_type> m_near_arcs;     // by position in m_result.near
    std::vector<unsigned char> m_before_cut; // likewise
};

}}}} // namespace boost::graph::detail::min_cut

#endif
