// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Finds a sparse cut of a piece, or proves it less splittable. Henzinger, Rao
// and Wang, "Local Flow Partitioning for Faster Edge Connectivity",
// Algorithm 5.1, with a bound that is measured from the flows and so holds for
// any parameters.
//
// Let S be the light side of a cut of at most K edges. One group of bundles can
// place at most M in S: its volume, the flow on K edges, and what was
// discarded. So a bundle of supply rho > M that is centred in S sends rho - M
// across the cut, and one centred outside reaches S only across it. Price each
// edge by its flow and by what its bundle puts on it, times max(1, M / (rho -
// M)). All supply that ends in S is then paid for by K edges. If each node ends
// with eta times its degree, the volume of S is at most the K highest prices
// over eta.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_INNER_PROCEDURE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_INNER_PROCEDURE_HPP

#include <boost/graph/detail/min_cut/flow/unit/excess_scaling.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/edge_bundles.hpp>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <functional>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

struct inner_outcome
{
    // What to cut off the piece: nothing, or some but not all of its nodes.
    std::vector<index_type> side;

    // Holds for `side`, or if that is empty for the whole piece.
    volume_type splittability;
};

class inner_procedure
{
public:
    inner_procedure(const piece_network& network,
        const henzinger_rao_wang_options& options, decomposition_monitor& watch)
    : m_network(network), m_options(options), m_watch(watch),
      m_bundles(network), m_engine(network, {1, 1}), m_scaling(m_engine)
    {
    }

    // The piece's splittability is positive, and at most half its volume.
    // `crossing` is K, and no bundle has fewer than `least_bundle` edges.
    // `scale` multiplies the number of groups and the supply of a bundle, and
    // narrows the edges.
    inner_outcome run(const piece& c, volume_type crossing,
        volume_type least_bundle, std::uint32_t scale = 1)
    {
        const std::uint32_t groups = m_options.flow_groups * scale;
        m_crossing = crossing;
        m_bundles.start(c, least_bundle);
        for (auto* amounts : {&m_kept, &m_flow, &m_bundle_prices})
            amounts->clear();

        std::uint32_t dropped = 0;
        for (std::uint32_t i = 0;
             i < groups && dropped <= groups / tuning::droppable_share
             && spread_group(c, scale);
             ++i)
        {
            const auto cut = m_scaling.run(
                limits(m_options.congestion, 1),
                c.splittability / (tuning::phase_flow_share * scale * crossing),
                c.splittability / tuning::discardable_share,
                [&] { return best_level_cut(m_engine, c.volume); }, m_watch);
            if (cut && is_sparse(*cut, c))
                return {level_set(m_engine, cut->level), c.splittability};
            if (cut || !keep_group(c))
                ++dropped;
        }
        return fill_sinks(c);
    }

    // Since construction.
    work_type work() const
    {
        return m_engine.work() + m_bundles.work() + m_bookkeeping;
    }

private:
    struct spread_bundle
    {
        edge_bundle star;
        volume_type per_edge;
    };

    static volume_type divide_up(volume_type a, volume_type b)
    {
        return (a + b - 1) / b;
    }

    unit_flow_limits<volume_type> limits(
        volume_type congestion, volume_type depth) const
    {
        unit_flow_limits<volume_type> result{
            congestion, m_options.height_limit};
        result.sink_factor = depth;
        result.fills_sinks_first = true;
        return result;
    }

    bool is_sparse(const level_cut<volume_type>& cut, const piece& c) const
    {
        return cut.conductance(c.volume) <= m_options.max_conductance;
    }

    // Puts each bundle's supply on its leaves. False if too few are left.
    bool spread_group(const piece& c, volume_type scale)
    {
        const volume_type total = c.volume * tuning::fill_percent / 100;
        const volume_type count = (std::max)(volume_type(1),
            total * 100 / (c.splittability * tuning::bundle_percent * scale));
        m_scaling.reset();
        m_group.resize(static_cast<std::size_t>(count));
        for (spread_bundle& bundle : m_group)
        {
            if (!m_bundles.take(bundle.star))
                return false;
            ++m_watch.statistics.edge_bundles;
            bundle.per_edge = total / count / bundle.star.size;
            for (const auto& a : bundle.star.arcs)
                m_scaling.add_supply(a.head, bundle.per_edge * a.weight);
        }
        return true;
    }

    // Adds the group to the totals, unless it proves too little.
    bool keep_group(const piece& c)
    {
        const auto& preflow = m_scaling.preflow();
        preflow.flow.for_each([&](index_type edge, volume_type flow)
            { note_price(edge, 0, flow); });
        const volume_type most_inside
            = c.splittability + highest_prices() + preflow.total_discarded;
        const auto escaping = [&](const spread_bundle& bundle)
        { return bundle.per_edge * bundle.star.size - most_inside; };
        for (const spread_bundle& bundle : m_group)
            if (escaping(bundle) <= most_inside / tuning::weight_parts)
                return false;

        for (const spread_bundle& bundle : m_group)
        {
            const volume_type parts = divide_up(
                tuning::weight_parts * most_inside, escaping(bundle));
            const volume_type price = (std::max)(bundle.per_edge,
                divide_up(parts * bundle.per_edge, tuning::weight_parts));
            for (const auto& a : bundle.star.arcs)
                m_bundle_prices.add(a.edge, price);
        }
        m_kept.add_all(preflow.kept);
        m_flow.add_all(preflow.flow);
        return true;
    }

    // Evens out what the groups kept, over sinks as large as it can fill.
    inner_outcome fill_sinks(const piece& c)
    {
        volume_type total = 0;
        for (index_type v : m_kept.used())
            total += m_kept[v];
        const volume_type depth
            = total * 100 / (c.volume * tuning::last_supply_percent);
        if (depth == 0)
            return {{}, c.splittability};

        // With less than the depth, an empty node could not be filled at all.
        const volume_type congestion = (std::max)(2 * depth,
            c.splittability / (tuning::last_flow_share * m_crossing));
        m_engine.reset(
            limits((std::min)(congestion, volume_type(1) << 30), depth));
        for (index_type v : m_kept.used())
            m_engine.add_supply(v, m_kept[v]);
        const auto is_full = [&]
        { return total - m_engine.total_excess() == depth * c.volume; };
        while (!is_full() && !m_engine.run(tuning::work_between_checks))
            m_watch.advance(tuning::work_between_checks, "unit flow",
                m_engine.raised().size(), c.nodes.size());

        const volume_type proven
            = (std::min)(c.splittability, total_price() / depth);
        if (is_full())
            return {{}, proven};
        const auto cut = best_level_cut(m_engine, c.volume);
        if (cut
            && (is_sparse(*cut, c)
                || c.volume - cut->volume
                    <= c.volume / tuning::negligible_share))
            return {level_set(m_engine, cut->level), proven};
        return {{}, c.splittability};
    }

    volume_type total_price()
    {
        m_engine.take_flow(
            [&](index_type edge, volume_type flow) { m_flow.add(edge, flow); });
        for (index_type edge : m_bundle_prices.used())
            m_flow.add(edge, 0);
        m_flow.for_each([&](index_type edge, volume_type flow)
            { note_price(edge, m_bundle_prices[edge], flow); });
        return highest_prices();
    }

    // Parallel edges share their flow evenly. Only the K dearest edges are
    // kept.
    void note_price(index_type edge, volume_type bundle_price, volume_type flow)
    {
        ++m_bookkeeping;
        const bool is_crowded = volume_type(m_dearest.size()) >= m_crossing;
        if (is_crowded
            && bundle_price + std::abs(flow) <= m_dearest.front().first)
            return;
        const volume_type copies = m_network.weight(edge);
        m_dearest.emplace_back(
            bundle_price + divide_up(std::abs(flow), copies), copies);
        std::push_heap(m_dearest.begin(), m_dearest.end(), std::greater<>());
        if (is_crowded)
        {
            std::pop_heap(m_dearest.begin(), m_dearest.end(), std::greater<>());
            m_dearest.pop_back();
        }
    }

    // The most that K edges can cost, of those noted since the last call.
    volume_type highest_prices()
    {
        std::sort_heap(m_dearest.begin(), m_dearest.end(), std::greater<>());
        volume_type sum = 0;
        volume_type left = m_crossing;
        for (const auto& entry : m_dearest)
        {
            const volume_type copies = (std::min)(left, entry.second);
            sum += copies * entry.first;
            left -= copies;
        }
        m_dearest.clear();
        return sum;
    }

    const piece_network& m_network;
    const henzinger_rao_wang_options& m_options;
    decomposition_monitor& m_watch;
    volume_type m_crossing = 1;

    edge_bundles m_bundles;
    std::vector<spread_bundle> m_group;
    unit_flow_engine<const piece_network> m_engine;
    excess_scaling<const piece_network> m_scaling;

    // Over the groups that were kept.
    sparse_amounts<volume_type> m_kept;
    sparse_amounts<volume_type> m_flow;
    sparse_amounts<volume_type> m_bundle_prices;

    std::vector<std::pair<volume_type, volume_type>> m_dearest; // price, copies
    work_type m_bookkeeping = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
