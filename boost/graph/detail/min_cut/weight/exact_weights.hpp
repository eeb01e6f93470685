// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Turns a caller's weights into exact ones, of a type that holds four times
// their total, and runs a problem on them. Floating weights are rounded down to
// fixed point, and cuts that come out too light for the unit are found again at
// a finer one.
//
// A problem seeks one or more cuts, and has two members:
// - solve(weights, open) finds the cuts flagged in `open`, for any weight type;
// - members() lists, for each cut, the numbers of its weights.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_EXACT_WEIGHTS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_EXACT_WEIGHTS_HPP

#include <boost/graph/detail/min_cut/weight/fixed_point.hpp>
#include <boost/graph/detail/min_cut/weight/weight.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

using open_cuts = std::vector<unsigned char>;
using cut_members = std::vector<std::vector<index_type>>;

// Engines need a positive total. If every weight is zero, any cut is a minimum,
// so ones serve as well.
template <class Weight, class Problem>
void solve_with_positive_total(std::vector<Weight> weights, const Weight& one,
    Problem& problem, const open_cuts& open)
{
    if (std::none_of(weights.begin(), weights.end(),
            [](const Weight& w) { return Weight() < w; }))
        std::fill(weights.begin(), weights.end(), one);
    problem.solve(weights, open);
}

template <class Weight, class W>
std::vector<Weight> cast_weights(const std::vector<W>& weights)
{
    std::vector<Weight> result;
    result.reserve(weights.size());
    for (const W& w : weights)
        result.push_back(static_cast<Weight>(w));
    return result;
}

// Uses 64 bits if they will do.
template <class Problem>
void solve_in_integers(
    std::vector<wide_sum> weights, Problem& problem, const open_cuts& open)
{
    wide_sum total = 0;
    wide_sum used_bits = 0;
    for (const wide_sum& w : weights)
    {
        total += w;
        used_bits |= w;
    }
    unsigned unused = 0;
    while (used_bits != 0 && (used_bits >> unused & 1) == 0)
        ++unused;
    for (wide_sum& w : weights)
        w >>= unused;
    if (total >> unused >> 61 == 0)
        solve_with_positive_total(
            cast_weights<wide_weight>(weights), wide_weight(1), problem, open);
    else
        solve_with_positive_total(
            std::move(weights), wide_sum(1), problem, open);
}

// An infinite weight becomes more than all the others together.
template <class Real>
std::vector<wide_sum> to_fixed_point(
    const std::vector<Real>& weights, const fixed_point_scale<Real>& scale)
{
    std::vector<wide_sum> units(weights.size());
    wide_sum total = weight_traits<wide_weight>::cap();
    for (std::size_t i = 0; i < weights.size(); ++i)
        if (std::isfinite(weights[i]))
            total += units[i] = scale.template units<wide_weight>(weights[i]);
    for (std::size_t i = 0; i < weights.size(); ++i)
        if (!std::isfinite(weights[i]))
            units[i] = total;
    return units;
}

// A cut of k members ends within max(2^-50, k * 2^-59) of its optimum,
// relatively.
template <class Real, class Problem>
void solve_in_fixed_point(
    const std::vector<Real>& weights, Problem& problem, open_cuts open)
{
    constexpr int bits = 62;
    constexpr int accurate_bits = 50;
    constexpr int spare_bits = 2;

    Real heaviest = 0;
    for (Real w : weights)
        if (std::isfinite(w))
            heaviest = (std::max)(heaviest, w);
    for (int unit = exponent_above(heaviest) - bits;;)
    {
        const fixed_point_scale<Real> scale(unit);
        const auto units = to_fixed_point(weights, scale);
        solve_in_integers(units, problem, open);

        wide_sum heaviest_open = 0;
        const cut_members cuts = problem.members();
        for (std::size_t i = 0; i < cuts.size(); ++i)
        {
            wide_sum weight = 0;
            wide_sum rounded = 0;
            for (index_type member : cuts[i])
            {
                weight += units[member];
                if (weights[member] > 0 && scale.rounds(weights[member]))
                    ++rounded;
            }
            open[i] = open[i] && rounded > weight >> accurate_bits
                && (weight + rounded) >> (bits - spare_bits - 1) == 0;
            if (open[i])
                heaviest_open
                    = (std::max)(heaviest_open, wide_sum(weight + rounded));
        }
        if (heaviest_open == 0)
            return;
        unit -= bits - exponent_above(static_cast<double>(heaviest_open));
    }
}

template <class W>
using is_machine_integer = std::integral_constant<bool,
    std::is_integral<W>::value && std::numeric_limits<W>::digits <= 64>;

template <class W, class Problem>
std::enable_if_t<std::is_floating_point<W>::value> solve_exactly(
    const std::vector<W>& weights, Problem& problem, std::size_t cuts)
{
    solve_in_fixed_point(weights, problem, open_cuts(cuts, 1));
}

template <class W, class Problem>
std::enable_if_t<is_machine_integer<W>::value> solve_exactly(
    const std::vector<W>& weights, Problem& problem, std::size_t cuts)
{
    solve_in_integers(
        cast_weights<wide_sum>(weights), problem, open_cuts(cuts, 1));
}

template <class W, class Problem>
std::enable_if_t<!std::is_floating_point<W>::value
    && !is_machine_integer<W>::value>
solve_exactly(const std::vector<W>& weights, Problem& problem, std::size_t cuts)
{
    static_assert(!std::numeric_limits<W>::is_specialized
            || std::numeric_limits<W>::is_exact,
        "a weight type that is not built in must add and subtract exactly");
    solve_with_positive_total(cast_weights<general_weight<W>>(weights),
        general_weight<W>(W(1)), problem, open_cuts(cuts, 1));
}

template <class W>
W sum_of_members(const std::vector<W>& weights,
    const std::vector<index_type>& members, std::false_type /*floating*/)
{
    general_weight<W> total;
    for (index_type member : members)
        total += general_weight<W>(weights[member]);
    return from_weight<W>(total);
}

template <class W>
W sum_of_members(const std::vector<W>& weights,
    const std::vector<index_type>& members, std::true_type /*floating*/)
{
    long double total = 0;
    for (index_type member : members)
    {
        if (std::isinf(weights[member]))
            return weights[member];
        total += weights[member];
    }
    if (total > (std::numeric_limits<W>::max)())
        reject_overflow();
    return static_cast<W>(total);
}

// The weight of a cut in the caller's type, or std::overflow_error.
template <class W>
W sum_of_members(
    const std::vector<W>& weights, const std::vector<index_type>& members)
{
    return sum_of_members(weights, members, std::is_floating_point<W>());
}

}}}} // namespace boost::graph::detail::min_cut

#endif
