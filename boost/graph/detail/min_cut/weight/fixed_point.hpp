// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Rounds floating weights down to integer multiples of a power of two. The
// engines then compute exactly, and the only error is this one rounding.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_FIXED_POINT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_FIXED_POINT_HPP

#include <boost/graph/detail/min_cut/weight/weight.hpp>

#include <cmath>
#include <cstdint>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The least e with x < 2^e, for finite positive x.
template <class Real>
int exponent_above(Real x)
{
    int exponent = 0;
    std::frexp(x, &exponent);
    return exponent;
}

// Measures weights in units of 2^exponent.
template <class Real>
class fixed_point_scale
{
public:
    // The inverse of the unit may exceed the range of Real; its halves do not.
    explicit fixed_point_scale(int exponent)
    : m_first(std::ldexp(wider(1), -exponent / 2)),
      m_second(std::ldexp(wider(1), -exponent + exponent / 2))
    {
    }

    // Rounds down, and saturates at the cap.
    template <class Weight>
    Weight units(Real w) const
    {
        const Weight cap = weight_traits<Weight>::cap();
        const wider scaled = scale(w);
        return scaled < static_cast<wider>(cap)
            ? static_cast<Weight>(static_cast<std::int64_t>(scaled))
            : cap;
    }

    // Whether units() loses something of a positive w other than by saturating.
    bool rounds(Real w) const
    {
        const auto whole = units<wide_weight>(w);
        return whole == 0
            || (whole != weight_traits<wide_weight>::cap()
                && static_cast<wider>(static_cast<std::int64_t>(whole))
                    < scale(w));
    }

private:
    using wider = sum_type<Real>;

    wider scale(Real w) const
    {
        return static_cast<wider>(w) * m_first * m_second;
    }

    wider m_first;
    wider m_second;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
