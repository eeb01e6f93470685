// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Chooses the type that an engine works in: the cheapest that keeps the answer.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_WORKING_WEIGHT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_WORKING_WEIGHT_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>
#include <boost/graph/detail/min_cut/weight/fixed_point.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class... Weights>
struct weight_types
{
};

// Calls attempt(Weight(), is the last) with each type until it returns true.
template <class... Weights, class Attempt>
bool in_first_that_fits(weight_types<Weights...>, Attempt attempt)
{
    bool fits = false;
    std::size_t left = sizeof...(Weights);
    const bool in_turn[]
        = {(fits = fits || attempt(Weights(), --left == 0))...};
    return in_turn[sizeof...(Weights) - 1];
}

// For the edge weights of a caller's type W, unless that is floating.
template <class W>
using edge_weight_types
    = std::conditional_t<!std::numeric_limits<W>::is_integer,
        weight_types<general_weight<W>>,
        std::conditional_t<fits_below_cap<narrow_weight, W>::value,
            weight_types<narrow_weight>,
            weight_types<narrow_weight,
                std::conditional_t<fits_below_cap<wide_weight, W>::value,
                    wide_weight, general_weight<W>>>>>;

// The rest runs a problem on a list of weights that do not saturate, in a type
// that holds four times their total. A problem seeks one or more cuts:
//     solve(weights, open)  finds those flagged in `open`, for any weight type
//     members()             lists, for each cut, the numbers of its weights
using open_cuts = std::vector<unsigned char>;
using cut_members = std::vector<std::vector<index_type>>;

// Engines need a positive total. If every weight is zero, any cut is a minimum,
// so ones serve as well.
template <class Weight, class W, class Problem>
void solve_as(
    const std::vector<W>& given, Problem& problem, const open_cuts& open)
{
    const bool has_total = std::any_of(
        given.begin(), given.end(), [](const W& w) { return W(0) < w; });
    std::vector<Weight> weights;
    weights.reserve(given.size());
    for (const W& w : given)
        weights.push_back(static_cast<Weight>(has_total ? w : W(1)));
    problem.solve(weights, open);
}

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
    in_first_that_fits(weight_types<wide_weight, wide_sum>(),
        [&](auto zero, bool is_last)
        {
            const bool fits = is_last || total >> unused >> 61 == 0;
            if (fits)
                solve_as<decltype(zero)>(weights, problem, open);
            return fits;
        });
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

template <class W, class Problem>
std::enable_if_t<std::is_floating_point<W>::value> solve_exactly(
    const std::vector<W>& weights, Problem& problem, open_cuts open)
{
    W heaviest = 0;
    for (W w : weights)
        if (std::isfinite(w))
            heaviest = (std::max)(heaviest, w);
    refine_unit(exponent_above(heaviest),
        [&](int unit)
        {
            solve_in_integers(
                to_fixed_point(weights, fixed_point_scale<W>(unit)), problem,
                open);
            wide_sum doubt = 0;
            const cut_members cuts = problem.members();
            for (std::size_t i = 0; i < cuts.size(); ++i)
            {
                rounded_cut<W> cut(unit);
                for (index_type member : cuts[i])
                    cut.add(weights[member]);
                open[i] = open[i] && cut.doubt() != 0;
                doubt = open[i] ? (std::max)(doubt, cut.doubt()) : doubt;
            }
            return doubt;
        });
}

template <class W>
using is_machine_integer = std::integral_constant<bool,
    std::is_integral<W>::value && std::numeric_limits<W>::digits <= 64>;

template <class W, class Problem>
std::enable_if_t<is_machine_integer<W>::value> solve_exactly(
    const std::vector<W>& weights, Problem& problem, const open_cuts& open)
{
    solve_in_integers({weights.begin(), weights.end()}, problem, open);
}

template <class W, class Problem>
std::enable_if_t<!std::is_floating_point<W>::value
    && !is_machine_integer<W>::value>
solve_exactly(
    const std::vector<W>& weights, Problem& problem, const open_cuts& open)
{
    static_assert(!std::numeric_limits<W>::is_specialized
            || std::numeric_limits<W>::is_exact,
        "a weight type that is not built in must add and subtract exactly");
    solve_as<general_weight<W>>(weights, problem, open);
}

// The weight of a cut in the caller's type, or std::overflow_error.
template <class W>
W sum_of_members(
    const std::vector<W>& weights, const std::vector<index_type>& members)
{
    cut_sum<W> total;
    for (index_type member : members)
        total.add(weights[member]);
    return total.checked();
}

}}}} // namespace boost::graph::detail::min_cut

#endif
