// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A random graph on the same vertices, in which no edge is much lighter than
// the best cut and no cut is expected to be heavier than it was. Karger,
// "Random Sampling in Cut, Flow, and Network Design Problems".

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_SKELETON_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_SKELETON_HPP

#include <boost/graph/detail/min_cut/tree/packing_search.hpp>
#include <boost/graph/detail/min_cut/weight/trial_dice.hpp>

#include <algorithm>
#include <cstdint>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Capacity>
struct skeleton
{
    buffer<packed_edge<Capacity>> edges;
    Capacity unit; // no edge has less
    bool is_random;
    bool is_connected;
};

// The unit is one in `units` of the limit. An edge of at least a unit is kept
// as it is, and a lighter one becomes a whole unit or nothing, independently of
// the others and with its capacity for the mean.
template <class Weight>
auto sample_skeleton(const compact_graph<Weight>& g,
    const capacity_scale<Weight>& scale, std::uint64_t limit,
    std::uint64_t units, trial_dice& dice)
{
    using capacity = typename capacity_scale<Weight>::type;
    const auto unit
        = static_cast<capacity>((std::max)(limit / units, std::uint64_t(1)));
    skeleton<capacity> sample{{}, unit, false, false};
    sample.edges.reserve(g.arc_count() / 2);
    vertex_merges joined(g.vertex_count());
    g.for_each_edge(
        [&](index_type v, const arc<Weight>& a)
        {
            const capacity own = scale.capacity(a.weight);
            sample.is_random |= own < unit;
            if (own < unit && dice.below(unit) >= own)
                return;
            sample.edges.push_back({v, a.head, (std::max)(own, unit), 0});
            joined.merge(v, a.head);
        });
    sample.is_connected = joined.class_count() == 1;
    return sample;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
