// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// How many trees of a skeleton's packing, drawn at random, need a pair scan for
// a minimum cut to be missed with probability at most delta.
//
// Fix one minimum cut before sampling. Let it weigh L units in the graph and X
// in the skeleton. An edge of w units multiplies the mean of 2^(X / 2) by
// 1 + w (sqrt(2) - 1) if it is sampled and by 2^(w / 2) if it is kept, and both
// are at most 2^(0.6 w). So Z = 2^(X / 2 - 0.6 L) has a mean of at most 1.
//
// If the cut has escaped so far, it crosses each of the k trees at least twice,
// and the t that had a pair scan at least three times. In all it has no more
// crossings than the knapsack K(X) of tree_packing::most_crossings. So at most
// b(X) = K(X) - 2 k - t of the other trees hide it from a pair scan, and s of
// those, drawn afresh, all do with probability C(b(X), s) / C(k - t, s) or
// less.
//
// The rule makes that at most delta 2^(x / 2 - 0.6 U) for every x, where U is
// the best cut in units. The answer is wrong only if L < U, and the bound is
// then at most delta Z, whatever skeleton, k and U have come about. Its mean is
// at most delta. No other cut need survive the sampling, so a poor skeleton
// costs only time.
//
// All is in integers, rounded to the safe side, so that every platform stops at
// the same tree.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_STOPPING_RULE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_STOPPING_RULE_HPP

#include <boost/graph/detail/min_cut/tree/tree_packing.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// A binary logarithm in fixed point.
using log_type = std::int64_t;
constexpr log_type one_bit = 1 << 16;

// At most the logarithm of a positive x, and within 2 / one_bit of it.
inline log_type log_below(std::uint64_t x)
{
    const index_type digits = bit_length(x / 2) + 1;
    log_type result = (digits - 1) * one_bit;
    std::uint64_t mantissa = x << (64 - digits) >> 32; // one is 2^31
    for (log_type bit = one_bit / 2; bit != 0; bit /= 2)
    {
        mantissa = mantissa * mantissa >> 31;
        if (mantissa >> 32 != 0)
        {
            mantissa /= 2;
            result += bit;
        }
    }
    return result;
}

// At least the logarithm of one over a positive probability.
inline log_type confidence_for(double probability)
{
    int exponent = 0;
    const double mantissa = std::ldexp(std::frexp(probability, &exponent), 53);
    return (53 - exponent) * one_bit
        - log_below(static_cast<std::uint64_t>(mantissa));
}

struct packed_trees
{
    std::uint64_t all = 0;
    std::uint64_t scanned = 0; // for pairs

    std::uint64_t unscanned() const { return all - scanned; }
    // Of a cut that has escaped.
    std::uint64_t least_crossings() const { return 2 * all + scanned; }
};

// The draws after which a cut of so many crossings has escaped with probability
// at most 2^-confidence. Stops counting at most + 1.
inline std::uint64_t draws_to_catch(std::uint64_t crossings,
    const packed_trees& trees, log_type confidence, std::uint64_t most)
{
    if (crossings < trees.least_crossings())
        return 0;
    const std::uint64_t hiding = crossings - trees.least_crossings();
    if (hiding >= trees.unscanned())
        return most + 1;
    std::uint64_t draws = 0;
    for (; confidence > 0 && draws <= most; ++draws)
    {
        if (draws == hiding)
            return draws + 1;
        confidence -= log_below(
            ((trees.unscanned() - draws) << 31) / (hiding - draws));
        confidence += 31 * one_bit;
    }
    return draws;
}

// The knapsack for 1, 2, ... `count` units, over the edges within the limit.
// Requires that none has less than a unit.
template <class Capacity>
buffer<std::uint64_t> crossings_by_units(
    const buffer<packed_edge<Capacity>>& edges, Capacity unit,
    std::uint64_t limit, std::size_t count)
{
    using edge = packed_edge<Capacity>;
    using product = sum_type<Capacity>;
    const auto more_loaded = [](const edge& a, const edge& b)
    { return product(a.uses) * b.capacity > product(b.uses) * a.capacity; };

    // The packing keeps its edges roughly by rising load, so few enter the
    // heap.
    buffer<edge> top;
    for (std::size_t i = edges.size(); i-- != 0;)
    {
        if (edges[i].capacity > limit)
            continue;
        if (top.size() == count)
        {
            if (!more_loaded(edges[i], top[0]))
                continue;
            std::pop_heap(top.begin(), top.end(), more_loaded);
            top.pop_back();
        }
        top.push_back(edges[i]);
        std::push_heap(top.begin(), top.end(), more_loaded);
    }
    std::sort_heap(top.begin(), top.end(), more_loaded);

    buffer<std::uint64_t> crossings(count);
    std::uint64_t whole = 0;
    wide_sum room = 0;
    const edge* next = top.begin();
    for (std::uint64_t& most : crossings)
    {
        for (room += unit; next != top.end() && next->capacity <= room; ++next)
        {
            room -= next->capacity;
            whole += next->uses;
        }
        most = whole;
        if (next != top.end())
            most += static_cast<std::uint64_t>(
                room * next->uses / next->capacity);
    }
    return crossings;
}

// The rule for a random skeleton, and cuts that the graph keeps within the
// limit, which is at least a unit. Stops counting at most + 1.
template <class Capacity>
std::uint64_t draws_for_sample(const buffer<packed_edge<Capacity>>& edges,
    Capacity unit, std::uint64_t limit, const packed_trees& trees,
    log_type confidence, std::uint64_t most)
{
    confidence += static_cast<log_type>(
        wide_sum(limit) * (3 * one_bit) / (wide_sum(unit) * 5) + 1);
    // Entry x covers cuts of x to x + 1 units. Of heavier ones nothing is
    // asked.
    const auto crossings = crossings_by_units(edges, unit, limit,
        static_cast<std::size_t>((2 * confidence + one_bit - 1) / one_bit));
    std::uint64_t draws = 0;
    for (std::size_t x = crossings.size(); x-- != 0 && draws <= most;)
        draws = (std::max)(draws,
            draws_to_catch(crossings[x], trees,
                confidence - static_cast<log_type>(x) * (one_bit / 2), most));
    return draws;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
