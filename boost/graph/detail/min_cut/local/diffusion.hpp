// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Capacity releasing diffusion (Wang, Fountoulakis, Henzinger, Mahoney and
// Rao): each round multiplies the mass, spreads it by unit flow, and discards
// what is left above a vertex's degree. Mass piles up behind a bottleneck and
// is lost.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_DIFFUSION_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_DIFFUSION_HPP

#include <boost/graph/detail/min_cut/flow/unit/unit_flow.hpp>
#include <boost/graph/detail/min_cut/local/explored_network.hpp>
#include <boost/graph/detail/min_cut/local/measured_set.hpp>
#include <boost/graph/detail/min_cut/weight/fixed_point.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

#ifdef BOOST_HAS_INT128
using diffusion_mass = int128_type;
#else
using diffusion_mass = multiprecision::int128_t;
#endif

// The bounds keep every product within diffusion_mass.
inline void check_diffusion_options(const capacity_releasing_options& options)
{
    if (options.congestion < 1 || options.congestion > 65536)
        reject_local_argument("congestion must be from 1 to 65536");
    if (options.height_limit < 1 || options.height_limit > 65536)
        reject_local_argument("height_limit must be from 1 to 65536");
    if (options.growth < 2 || options.growth > 256)
        reject_local_argument("growth must be from 2 to 256");
    if (options.rounds < 1)
        reject_local_argument("rounds must be at least 1");
    if (!(options.min_kept >= 0 && options.min_kept < 1))
        reject_local_argument("min_kept must be at least 0 and below 1");
}

// An edge opens further each time its tail rises.
struct released_capacity
{
    diffusion_mass operator()(const diffusion_mass& weight,
        const diffusion_mass& most, index_type label) const
    {
        return weight * (std::min)(most, diffusion_mass(label));
    }
};

template <class Weight>
class capacity_releasing
{
    using network
        = explored_network<Weight, diffusion_mass, weight_grid<Weight>>;

public:
    using holdings = std::vector<std::pair<index_type, diffusion_mass>>;

    capacity_releasing(const local_context<Weight>& context,
        const measured_set<Weight>& seeds,
        const capacity_releasing_options& options)
    : m_graph(context.graph), m_watch(context.watch), m_seeds(seeds),
      m_options(options),
      m_network(context.graph, weight_grid<Weight>(seeds.volume)),
      m_flow(m_network,
          {options.congestion, options.height_limit, options.growth}),
      m_best(seeds)
    {
        for (index_type v : seeds.members)
            m_mass.emplace_back(v, m_network.degree(v, 0));
    }

    measured_set<Weight> run()
    {
        double kept = 1;
        for (std::uint32_t round = 0; round < m_options.rounds
             && kept > m_options.min_kept && m_best.cut > 0;
             ++round)
        {
            m_watch.report("diffusion", round, m_options.rounds);
            kept *= spread();
            sweep();
        }
        m_watch.statistics.pushes = m_flow.pushes();
        m_watch.statistics.relabels = m_flow.relabels();
        return m_best;
    }

    // One round. Returns the share of the mass that it kept.
    double spread()
    {
        m_flow.reset();
        diffusion_mass supply = 0;
        for (const auto& held : m_mass)
        {
            m_flow.add_supply(held.first, held.second * m_options.growth);
            supply += held.second * m_options.growth;
        }
        while (!m_flow.run(tuning::report_interval))
            m_watch.report("diffusion",
                static_cast<std::size_t>(m_watch.statistics.diffusion_rounds),
                m_options.rounds);
        m_mass.clear();
        for (index_type v : m_flow.touched())
            m_mass.emplace_back(v, m_flow.absorbed(v));
        ++m_watch.statistics.diffusion_rounds;
        return supply > most_mass() ? 0
                                    : 1
                - static_cast<double>(m_flow.total_excess())
                    / static_cast<double>(supply);
    }

    const holdings& mass() const { return m_mass; }

private:
    // Only floating weights that grow 2^70-fold get here.
    static diffusion_mass most_mass() { return diffusion_mass(1) << 110; }

    // The seeds, then by falling label and fill. Vertices that are less than
    // half full are left out, so that the sweep reads no more than the flow
    // did.
    void sweep()
    {
        std::vector<std::tuple<index_type, double, index_type>> keyed;
        const auto is_seed
            = membership(m_seeds.members, m_graph.vertex_count());
        for (const auto& held : m_mass)
        {
            const index_type v = held.first;
            const diffusion_mass degree = m_network.degree(v, 2 * held.second);
            if (!is_seed[v] && degree <= 2 * held.second)
                keyed.emplace_back(m_options.height_limit - m_flow.label(v),
                    static_cast<double>(degree)
                        / static_cast<double>(held.second),
                    v);
        }
        std::sort(keyed.begin(), keyed.end());
        vertex_ids order = m_seeds.members;
        for (const auto& entry : keyed)
            order.push_back(std::get<2>(entry));
        auto set = best_prefix(m_graph, order,
            [&](std::size_t size, Weight)
            { return size >= m_seeds.members.size(); });
        if (conductance_of(m_graph, set) < conductance_of(m_graph, m_best))
            m_best = std::move(set);
    }

    explored_graph<Weight>& m_graph;
    local_monitor& m_watch;
    const measured_set<Weight>& m_seeds;
    const capacity_releasing_options& m_options;
    network m_network;
    unit_flow_engine<network, released_capacity> m_flow;
    holdings m_mass;
    measured_set<Weight> m_best;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
