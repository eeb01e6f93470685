// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Turns a threshold into the least connectivity, in an engine's integers, that
// a cluster of each size must have. The caller's function is read once for each
// size, before any thread starts.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_REQUIREMENTS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_REQUIREMENTS_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>
#include <boost/graph/detail/min_cut/weight/fixed_point.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Whether a connectivity equal to the threshold is enough.
enum class comparison
{
    above,
    at_least
};

class requirements
{
public:
    // `sizes` are those of the starting clusters.
    template <class Threshold>
    requirements(const std::vector<index_type>& sizes, Threshold& threshold,
        comparison wanted, bool floating_weights)
    : m_wanted(wanted), m_thresholds(2), m_floating(floating_weights)
    {
        const index_type largest
            = sizes.empty() ? 0 : *std::max_element(sizes.begin(), sizes.end());
        std::vector<long double> highest(2);
        for (std::size_t size = 2; size <= largest; ++size)
        {
            m_thresholds.push_back(
                checked(static_cast<long double>(threshold(size))));
            highest.push_back((std::max)(highest.back(), m_thresholds.back()));
            if (m_steady_up_to + std::size_t(1) == size
                && effective(m_thresholds[size]) == effective(m_thresholds[2]))
                ++m_steady_up_to;
        }
        m_fits_narrow
            = highest.back() < weight_traits<narrow_weight>::cap() - 1;

        // A unit for each cluster keeps its result independent of the others.
        if (m_floating)
            for (index_type size : sizes)
                m_scales.emplace_back(
                    exponent_above(highest[size]) - fixed_point_bits);
    }

    bool fit_narrow_weights() const { return m_fits_narrow; }

    // Whether all smaller clusters must meet the same requirement as this size.
    bool are_steady_up_to(index_type size) const
    {
        return size <= m_steady_up_to;
    }

    wide_weight least_connectivity(index_type origin, index_type size) const
    {
        const long double threshold = m_thresholds[size];
        if (size < 2 || threshold < 0)
            return 0;
        if (!m_floating)
            return static_cast<wide_weight>(effective(threshold));
        const auto units = m_scales[origin].units<wide_weight>(threshold);
        return units
            + (m_wanted == comparison::above || (units == 0 && threshold > 0));
    }

    // An edge in the units of its cluster. A positive weight stays positive.
    template <class Weight, class W>
    Weight convert(index_type origin, W w, std::true_type /*floating*/) const
    {
        return (std::max)(m_scales[origin].units<Weight>(w), Weight(w > 0));
    }

    template <class Weight, class W>
    Weight convert(index_type, W w, std::false_type /*floating*/) const
    {
        return to_weight<Weight>(w);
    }

private:
    long double checked(long double threshold) const
    {
        if (!(threshold < std::numeric_limits<long double>::infinity()))
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("the threshold is infinite or NaN"));
        if (!m_floating
            && !(threshold
                < static_cast<long double>(weight_traits<wide_weight>::cap())))
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "with integer weights the threshold must be below 2^63"));
        return threshold;
    }

    // With integer weights, the least whole connectivity that passes.
    long double effective(long double threshold) const
    {
        if (m_floating)
            return threshold;
        return m_wanted == comparison::above ? std::floor(threshold) + 1
                                             : std::ceil(threshold);
    }

    comparison m_wanted;
    std::vector<long double> m_thresholds;                // by size
    std::vector<fixed_point_scale<long double>> m_scales; // by starting cluster
    index_type m_steady_up_to = 1;
    bool m_floating;
    bool m_fits_narrow;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
