// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The cuts between the labels of a unit flow. If supply is stuck at the height
// limit h and some label is 0, one has conductance at most 20 ln(volume) / h +
// w / U. Henzinger, Rao and Wang, "Local Flow Partitioning for Faster Edge
// Connectivity", Theorem 3.1.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_UNIT_LEVEL_CUT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_UNIT_LEVEL_CUT_HPP

#include <boost/graph/detail/min_cut/flow/unit/unit_flow.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The cut around the vertices whose label is `level` or more.
template <class Amount>
struct level_cut
{
    index_type level;
    Amount boundary;
    Amount volume;

    // Without a total volume, this side is taken to be the smaller one.
    double conductance(const optional<Amount>& total_volume) const
    {
        const Amount smaller = total_volume
            ? (std::min)(volume, Amount(*total_volume - volume))
            : volume;
        return static_cast<double>(boundary) / static_cast<double>(smaller);
    }
};

// One cut for each level from 1 to the highest label, in time of the volume of
// the first.
template <class Flow>
std::vector<level_cut<typename Flow::amount>> level_cuts(const Flow& flow)
{
    using amount = typename Flow::amount;
    index_type highest = 0;
    for (index_type v : flow.raised())
        highest = (std::max)(highest, flow.label(v));

    // Each entry starts as its difference from the one above.
    std::vector<level_cut<amount>> cuts(highest);
    for (index_type v : flow.raised())
    {
        const index_type label = flow.label(v);
        cuts[label - 1].volume += flow.network().degree(v, flow.mass(v));
        for (const auto& a : flow.network().arcs(v))
        {
            const index_type below = flow.label(a.head);
            if (below >= label)
                continue;
            cuts[label - 1].boundary += a.weight;
            if (below != 0)
                cuts[below - 1].boundary -= a.weight;
        }
    }
    for (index_type level = highest; level != 0; --level)
    {
        cuts[level - 1].level = level;
        if (level == highest)
            continue;
        cuts[level - 1].boundary += cuts[level].boundary;
        cuts[level - 1].volume += cuts[level].volume;
    }
    return cuts;
}

// The level cut of least conductance, the lowest in a tie. None if no level has
// volume on both sides.
template <class Flow>
optional<level_cut<typename Flow::amount>> best_level_cut(
    const Flow& flow, const optional<typename Flow::amount>& total_volume)
{
    using amount = typename Flow::amount;
    optional<level_cut<amount>> best;
    for (const auto& cut : level_cuts(flow))
        if (amount() < cut.volume
            && (!total_volume || cut.volume < *total_volume)
            && (!best
                || cut.conductance(total_volume)
                    < best->conductance(total_volume)))
            best = cut;
    return best;
}

// The vertices whose label is at least `level`, which is positive.
template <class Flow>
std::vector<index_type> level_set(const Flow& flow, index_type level)
{
    std::vector<index_type> members;
    for (index_type v : flow.raised())
        if (flow.label(v) >= level)
            members.push_back(v);
    return members;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
