// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The integers in which local flows measure weights and degrees. Flows are
// never floating, since the test for a full arc decides what is read and when
// to stop.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_WEIGHT_GRID_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_WEIGHT_GRID_HPP

#include <boost/graph/detail/min_cut/weight/weight.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Integer weights are their own units.
template <class Weight>
struct weight_grid
{
    using units = std::uint64_t;

    explicit weight_grid(Weight /*seed volume*/) {}

    units up(Weight w) const { return w; }
    units down(Weight w) const { return w; }
    long double unit() const { return 1; }
};

// Floating weights are rounded against every set: seeds' degrees down, and
// edges and other degrees up. So a cut of zero units is truly empty.
template <>
struct weight_grid<double>
{
    using units = wide_sum;

    // Binary digits of the seeds' volume. With more, flows outgrow 128 bits.
    static constexpr int digits = 40;

    explicit weight_grid(double seed_volume)
    : m_exponent(std::ilogb(seed_volume) - digits)
    {
    }

    units up(double w) const
    {
        return static_cast<units>(
            (std::max)(std::ceil(scaled(w)), w > 0 ? 1.0 : 0.0));
    }

    units down(double w) const { return static_cast<units>(scaled(w)); }
    long double unit() const { return std::ldexp(1.0L, m_exponent); }

private:
    // The ceiling leaves room to add up 2^32 values.
    double scaled(double w) const
    {
        return (std::min)(std::ldexp(w, -m_exponent), 3.9e28);
    }

    int m_exponent;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
