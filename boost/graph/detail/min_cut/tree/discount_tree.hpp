// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A row of prices, in which a discount given at one place also holds at all
// later places of a range. Finds the lowest net price in a range. Changes are
// passed up the segment tree only when a query needs them, and all at once.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_DISCOUNT_TREE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_DISCOUNT_TREE_HPP

#include <boost/graph/detail/min_cut/runtime/tuning.hpp>

#include <algorithm>
#include <cstddef>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The net price is gross - discount. The two stay apart as Sum has no sign.
template <class Sum>
struct net_price
{
    Sum gross = Sum();
    Sum discount = Sum();
    index_type place = no_index;

    bool operator<(const net_price& other) const
    {
        return gross + other.discount < other.gross + discount;
    }
};

// The prices stay with the caller, who reports each change.
template <class Sum>
class discount_tree
{
public:
    using sum = Sum;

    // The price at place i is prices[i * step].
    discount_tree(const sum* prices, std::ptrdiff_t step, index_type places)
    : m_prices(prices), m_step(step), m_discounts(places, sum())
    {
        const std::size_t blocks = (places - 1) / tuning::prices_per_leaf + 1;
        while (m_leaves < blocks)
            m_leaves *= 2;
        m_nodes.resize(m_leaves + blocks + 1);
        m_is_stale.resize(m_nodes.size(), 0);
        for (std::size_t b = 0; b < blocks; ++b)
            mark_stale(m_leaves + b);
    }

    void note_change(index_type place)
    {
        mark_stale(m_leaves + place / tuning::prices_per_leaf);
    }

    // Requires a positive amount.
    void add_discount(index_type place, const sum& amount)
    {
        sum& discount = m_discounts[place];
        if (!(sum() < discount))
            m_discounted.push_back(place);
        discount += amount;
        note_change(place);
    }

    void clear_discounts()
    {
        for (index_type place : m_discounted)
        {
            m_discounts[place] = sum();
            note_change(place);
        }
        m_discounted.clear();
    }

    // Among first to last, both included, with the discounts given there.
    net_price<sum> lowest(index_type first, index_type last)
    {
        std::size_t left = m_leaves + first / tuning::prices_per_leaf;
        std::size_t right = m_leaves + last / tuning::prices_per_leaf;
        if (right - left <= 1)
            return read(first, last);
        refresh();
        net_price<sum> front
            = read(first, first | (tuning::prices_per_leaf - 1));
        net_price<sum> back = read(last - last % tuning::prices_per_leaf, last);
        for (; left / 2 != right / 2; left /= 2, right /= 2, ++m_work)
        {
            if (left % 2 == 0)
                front = joined(front, m_nodes[left + 1]);
            if (right % 2 == 1)
                back = joined(m_nodes[right - 1], back);
        }
        return joined(front, back);
    }

    work_type work() const { return m_work; }

private:
    // A node has all the discounts of its range. Those that come too late for
    // its cheapest place are added to the gross price, and so cancel.
    static net_price<sum> joined(
        const net_price<sum>& front, const net_price<sum>& back)
    {
        const sum gross = front.gross + back.discount;
        const bool later = back.gross < gross;
        return {later ? back.gross : gross, front.discount + back.discount,
            later ? back.place : front.place};
    }

    net_price<sum> read(index_type first, index_type last)
    {
        const auto at = [&](index_type i) {
            return net_price<sum>{m_prices[m_step * i], m_discounts[i], i};
        };
        net_price<sum> price = at(first);
        for (index_type i = first; i != last;)
            price = joined(price, at(++i));
        m_work += (last - first) / 4;
        return price;
    }

    net_price<sum> read_block(index_type block)
    {
        const index_type first = block * tuning::prices_per_leaf;
        return read(first,
            (std::min)(first | (tuning::prices_per_leaf - 1),
                static_cast<index_type>(m_discounts.size() - 1)));
    }

    void mark_stale(std::size_t node)
    {
        if (node != 0 && !m_is_stale[node])
        {
            m_is_stale[node] = true;
            m_stale.push_back(static_cast<index_type>(node));
        }
    }

    // The queue starts on one level, so it finishes each before the next.
    void refresh()
    {
        for (std::size_t next = 0; next != m_stale.size();)
        {
            const std::size_t node = m_stale[next++];
            m_nodes[node] = node < m_leaves
                ? joined(m_nodes[2 * node], m_nodes[2 * node + 1])
                : read_block(static_cast<index_type>(node - m_leaves));
            m_is_stale[node] = false;
            mark_stale(node / 2);
        }
        m_work += m_stale.size();
        m_stale.clear();
    }

    const sum* m_prices;
    std::ptrdiff_t m_step;
    buffer<sum> m_discounts;
    std::size_t m_leaves = 1;
    buffer<net_price<sum>> m_nodes;
    buffer<unsigned char> m_is_stale;
    buffer<index_type> m_stale;
    buffer<index_type> m_discounted;
    work_type m_work = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
