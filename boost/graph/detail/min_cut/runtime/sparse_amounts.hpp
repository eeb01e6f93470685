// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Amounts by number that can be listed and cleared in time of those used.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_SPARSE_AMOUNTS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_SPARSE_AMOUNTS_HPP

#include <boost/graph/detail/min_cut/runtime/tuning.hpp>

#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Amount>
class sparse_amounts
{
public:
    Amount operator[](index_type i) const
    {
        return i < m_values.size() && m_is_used[i] ? m_values[i] : Amount();
    }

    void add(index_type i, const Amount& amount)
    {
        if (i >= m_values.size())
        {
            m_values.resize(std::size_t(i) + 1);
            m_is_used.resize(m_values.size());
        }
        if (m_is_used[i])
            m_values[i] += amount;
        else
        {
            m_used.push_back(i);
            m_is_used[i] = true;
            m_values[i] = amount;
        }
    }

    // In the order of their first use. Some may be zero again.
    const std::vector<index_type>& used() const { return m_used; }

    // Calls visit(i, amount) in that order.
    template <class Visit>
    void for_each(Visit visit) const
    {
        for (std::size_t k = 0; k < m_used.size(); ++k)
        {
            if (k + tuning::items_ahead < m_used.size())
                prefetch(&m_values[m_used[k + tuning::items_ahead]]);
            visit(m_used[k], m_values[m_used[k]]);
        }
    }

    void add_all(const sparse_amounts& other)
    {
        const std::vector<index_type>& list = other.m_used;
        for (std::size_t k = 0; k < list.size(); ++k)
        {
            if (k + tuning::items_ahead < list.size())
            {
                prefetch(&other.m_values[list[k + tuning::items_ahead]]);
                expect(list[k + tuning::items_ahead]);
            }
            add(list[k], other.m_values[list[k]]);
        }
    }

    void expect(index_type i) const
    {
        if (i < m_values.size())
            prefetch(&m_values[i]);
    }

    void clear()
    {
        for (index_type i : m_used)
            m_is_used[i] = false;
        m_used.clear();
    }

private:
    buffer<Amount> m_values; // only those used are set
    std::vector<bool> m_is_used;
    std::vector<index_type> m_used;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
