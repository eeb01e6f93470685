// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The random choices of the seeded methods, the same from one seed with every
// standard library.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_TRIAL_DICE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_TRIAL_DICE_HPP

#include <boost/graph/detail/min_cut/weight/weight.hpp>

#include <cmath>
#include <cstdint>
#include <random>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class trial_dice
{
public:
    explicit trial_dice(std::uint64_t seed) : m_engine(seed) {}

    bool chance(double probability)
    {
        return std::ldexp(static_cast<double>(m_engine() >> 11), -53)
            < probability;
    }

    // Requires a positive bound.
    wide_sum below(const wide_sum& bound)
    {
        for (;;)
        {
            wide_sum bits = m_engine();
            bits = bits << 64 | m_engine();
            const wide_sum rest = bits % bound;
            if (bits - rest <= ~wide_sum(0) - (bound - 1))
                return rest;
        }
    }

private:
    std::mt19937_64 m_engine;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
