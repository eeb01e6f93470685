// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Weight arithmetic inside the engines. An arc of a built-in type saturates at
// a cap that is no lower than the best cut known, which changes no lighter cut.
// Degrees, excesses and other totals are kept in a type that cannot overflow.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_WEIGHT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_WEIGHT_HPP

#include <boost/graph/detail/min_cut/weight/general_weight.hpp>

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>

#ifndef BOOST_HAS_INT128
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace boost { namespace graph { namespace detail { namespace min_cut {

using narrow_weight = std::uint32_t;
using wide_weight = std::uint64_t;

#ifdef BOOST_HAS_INT128
using wide_sum = uint128_type;
#else
using wide_sum = multiprecision::uint128_t;
#endif

template <class Weight>
struct weight_traits
{
    using sum = std::conditional_t<std::is_same<Weight, float>::value, double,
        Weight>;
    using is_capped = std::false_type;

    static const Weight& saturate(const Weight& total) { return total; }
};

template <class Weight, class Sum>
struct capped_weight_traits
{
    using sum = Sum;
    using is_capped = std::true_type;

    // Just above every value of the signed type of the same width.
    static constexpr Weight cap()
    {
        return Weight(1) << (std::numeric_limits<Weight>::digits - 1);
    }

    static Weight saturate(const Sum& total)
    {
        return total < cap() ? static_cast<Weight>(total) : cap();
    }
};

template <>
struct weight_traits<narrow_weight>
: capped_weight_traits<narrow_weight, std::uint64_t>
{
};

template <>
struct weight_traits<wide_weight> : capped_weight_traits<wide_weight, wide_sum>
{
};

template <class Weight>
using sum_type = typename weight_traits<Weight>::sum;

template <class Weight>
Weight saturate(const sum_type<Weight>& total)
{
    return weight_traits<Weight>::saturate(total);
}

template <class Weight>
Weight saturating_add(const Weight& a, const Weight& b)
{
    return saturate<Weight>(sum_type<Weight>(a) + b);
}

// Whether a positive w is at the cap, where it may stand for more.
template <class Weight>
bool is_saturated(const Weight& w)
{
    return !(w < saturating_add(w, w));
}

// w or zero; for built-in types without a branch.
template <class Weight>
std::enable_if_t<std::is_integral<Weight>::value, Weight> only_if(
    bool condition, Weight w)
{
    return w & (Weight(0) - Weight(condition));
}

template <class W>
general_weight<W> only_if(bool condition, const general_weight<W>& w)
{
    return condition ? w : general_weight<W>();
}

// A small part of w, for heuristics: zero if the type cannot divide.
template <class Weight>
Weight fraction_of(const Weight& w, std::uint64_t parts)
{
    return w < parts ? 0 : w / static_cast<Weight>(parts);
}

template <class W>
general_weight<W> fraction_of(const general_weight<W>&, std::uint64_t)
{
    return {};
}

// Whether sums and differences are free of rounding, as flows and running cut
// weights need. Other weights are only added and compared.
template <class Weight>
struct is_exact_weight : std::true_type
{
};

template <class W>
struct is_exact_weight<general_weight<W>>
: std::integral_constant<bool, std::numeric_limits<W>::is_exact>
{
};

template <class W>
bool is_nan(const W& w, std::true_type /*has NaN*/)
{
    return !(w <= W(0)) && !(W(0) <= w);
}

template <class W>
bool is_nan(const W&, std::false_type /*has NaN*/)
{
    return false;
}

template <class W>
bool is_nan(const W& w)
{
    return is_nan(w,
        std::integral_constant<bool, std::numeric_limits<W>::has_quiet_NaN>());
}

[[noreturn]] BOOST_NOINLINE inline void reject_edge_weight(bool is_negative)
{
    if (is_negative)
        BOOST_THROW_EXCEPTION(negative_edge());
    BOOST_THROW_EXCEPTION(std::invalid_argument("an edge weight is NaN"));
}

template <class W>
void check_edge_weight(const W& w)
{
    const W zero(0);
    if (w < zero || is_nan(w))
        reject_edge_weight(w < zero);
}

[[noreturn]] BOOST_NOINLINE inline void reject_overflow()
{
    BOOST_THROW_EXCEPTION(std::overflow_error(
        "the weight of the cut does not fit in the weight type"));
}

// Whether every value of the integer type W is below the cap of Weight.
template <class Weight, class W>
using fits_below_cap = std::integral_constant<bool,
    (std::numeric_limits<W>::digits < std::numeric_limits<Weight>::digits)>;

// Converts a caller's non-negative weight to an engine's.
template <class Weight, class W>
std::enable_if_t<!std::is_integral<Weight>::value
        || fits_below_cap<Weight, W>::value,
    Weight>
to_weight(const W& w)
{
    return static_cast<Weight>(w);
}

template <class Weight, class W>
std::enable_if_t<std::is_integral<Weight>::value
        && !fits_below_cap<Weight, W>::value,
    Weight>
to_weight(const W& w)
{
    const Weight cap = weight_traits<Weight>::cap();
    return w < W(cap) ? static_cast<Weight>(w) : cap;
}

// Converts an engine's weight, below its cap, back to the caller's.
template <class W, class Weight,
    class = std::enable_if_t<std::is_integral<Weight>::value>>
W from_weight(Weight w)
{
    if (fits_below_cap<Weight, W>::value
        && w > to_weight<Weight>((std::numeric_limits<W>::max)()))
        reject_overflow();
    return static_cast<W>(w);
}

template <class W>
W from_weight(const general_weight<W>& w)
{
    if (!w.fits())
        reject_overflow();
    return w.value();
}

// One weight as a binary fraction of another, for weights that cannot divide:
// floor(2^bits * min(1, part / whole)), for bits <= 62 and a positive whole
// that, if it is an integer, is at most 2^64.
inline std::uint64_t share_of(
    const wide_sum& part, const wide_sum& whole, unsigned bits)
{
    return part < whole ? static_cast<std::uint64_t>((part << bits) / whole)
                        : std::uint64_t(1) << bits;
}

template <class W>
std::uint64_t share_of(
    general_weight<W> part, const general_weight<W>& whole, unsigned bits)
{
    if (part >= whole)
        return std::uint64_t(1) << bits;
    std::uint64_t share = 0;
    for (; bits != 0; --bits)
    {
        part = part + part;
        share *= 2;
        if (part >= whole)
        {
            part -= whole;
            ++share;
        }
    }
    return share;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
