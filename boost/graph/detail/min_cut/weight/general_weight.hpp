// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Gives any weight type with +, < and zero the operators that the engines use.
// Sums of a bounded integer type carry into a counter instead of overflowing.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_GENERAL_WEIGHT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_WEIGHT_GENERAL_WEIGHT_HPP

#include <boost/operators.hpp>

#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class W>
class general_weight
: totally_ordered<general_weight<W>,
      equivalent<general_weight<W>, additive<general_weight<W>>>>
{
public:
    general_weight() = default;
    explicit general_weight(const W& value) { add(value, carries()); }

    bool fits() const
    {
        return m_carries == 0 || (m_carries == 1 && !(W(0) < m_rest));
    }

    // Requires fits().
    W value() const { return m_carries == 0 ? m_rest : radix(carries()); }

    general_weight& operator+=(const general_weight& other)
    {
        m_carries += other.m_carries;
        add(other.m_rest, carries());
        return *this;
    }

    // Requires other <= *this. Only this operator needs W to subtract.
    general_weight& operator-=(const general_weight& other)
    {
        m_carries -= other.m_carries;
        if (carries::value && m_rest < other.m_rest)
        {
            --m_carries;
            m_rest = radix(carries()) - other.m_rest + m_rest;
        }
        else
            m_rest = m_rest - other.m_rest;
        return *this;
    }

    friend bool operator<(const general_weight& a, const general_weight& b)
    {
        return a.m_carries != b.m_carries ? a.m_carries < b.m_carries
                                          : a.m_rest < b.m_rest;
    }

private:
    using carries = std::integral_constant<bool,
        std::numeric_limits<W>::is_integer
            && std::numeric_limits<W>::is_bounded>;

    static W radix(std::true_type) { return (std::numeric_limits<W>::max)(); }
    static W radix(std::false_type) { return W(0); }

    void add(const W& w, std::false_type) { m_rest = m_rest + w; }

    void add(const W& w, std::true_type)
    {
        const W gap = radix(carries()) - m_rest;
        if (w < gap)
            m_rest = m_rest + w;
        else
        {
            m_rest = w - gap;
            ++m_carries;
        }
    }

    // The weight is m_carries * radix + m_rest, with m_rest below the radix.
    W m_rest = W(0);
    std::uint64_t m_carries = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
