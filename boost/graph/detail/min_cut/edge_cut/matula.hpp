// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A cut within a factor 2 + epsilon of the minimum: contraction as in Nagamochi
// and Ibaraki's method, but of all pairs whose connectivity is at least that
// fraction of the best cut. Matula, "A Linear Time 2 + epsilon Approximation
// Algorithm for Edge Connectivity".

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_MATULA_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_MATULA_HPP

#include <boost/graph/detail/min_cut/edge_cut/nagamochi_ibaraki.hpp>

#include <cstdint>
#include <type_traits>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Offers `best` such a cut of g, whose weights are exact and whose degrees it
// has been offered. Returns the number of rounds.
template <class Weight>
std::uint64_t offer_matula_cut(const compact_graph<Weight>& g, double epsilon,
    best_cut<Weight>& best, progress_reporter& progress)
{
    constexpr unsigned bits = 40;
    constexpr std::uint64_t whole = std::uint64_t(1) << bits;
    const std::uint64_t fraction
        = static_cast<std::uint64_t>(static_cast<double>(whole) / (2 + epsilon))
        + 1;

    best_cut<Weight> own(g.vertex_count(), best.bound());
    compact_graph<Weight> shrunk;
    std::uint64_t rounds = 0;
    for (const compact_graph<Weight>* current = &g;
         current->vertex_count() > 2 && !own.is_final(); current = &shrunk)
    {
        ++rounds;
        const auto order
            = maximum_adjacency_order(*current, own.bound(), progress);
        offer_prefixes(*current, order, own, std::true_type());
        if (own.is_final())
            break;

        // Until the bound is a cut's weight, no lighter cut may be lost.
        const std::uint64_t enough
            = best.found() || own.found() ? fraction : whole;
        const sum_type<Weight> bound(own.bound());
        vertex_merges merges(current->vertex_count());
        order.merge(merges,
            [&](const sum_type<Weight>& attached)
            { return share_of(attached, bound, bits) >= enough; });

        const buffer<index_type> class_of = merges.number_classes();
        shrunk = contracted(*current, class_of, merges.class_count());
        own.follow(class_of, merges.class_count());
        own.offer_degrees(shrunk);
    }
    if (own.found())
        best.record(own.bound(), flagged_vertices(own.side()));
    return rounds;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
