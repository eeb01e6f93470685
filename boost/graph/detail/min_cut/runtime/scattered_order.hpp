// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A fixed order of the vertices that owes nothing to their numbering, so that
// each prefix is spread over the whole graph.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_SCATTERED_ORDER_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_SCATTERED_ORDER_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>

#include <array>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The finaliser of Steele, Lea and Flood's SplitMix generator: the same well
// mixed bits on every platform.
inline std::uint64_t scramble(std::uint64_t x)
{
    x = (x + 1) * 0x9e3779b97f4a7c15;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

template <class T>
void scatter(T* first, index_type count)
{
    for (index_type i = 1; i < count; ++i)
        std::swap(first[i], first[(scramble(i) >> 32) * (i + 1) >> 32]);
}

// The vertices v < n with a positive size(v). Those whose size has more binary
// digits come first, and those with equally many are scattered.
template <class Size>
buffer<index_type> scattered_order(index_type n, Size size)
{
    constexpr index_type most_digits = 32;
    const auto rank = [](index_type x) { return most_digits - bit_length(x); };
    std::array<index_type, most_digits + 2> next{};
    for (index_type v = 0; v < n; ++v)
        ++next[rank(size(v)) + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());

    const auto first = next;
    buffer<index_type> order(first[most_digits]);
    for (index_type v = 0; v < n; ++v)
        if (size(v) != 0)
            order[next[rank(size(v))]++] = v;
    for (index_type r = 0; r < most_digits; ++r)
        scatter(order.data() + first[r], first[r + 1] - first[r]);
    return order;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
