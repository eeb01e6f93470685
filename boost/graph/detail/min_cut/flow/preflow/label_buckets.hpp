// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The vertices that take part in a push-relabel computation, by distance label,
// with those that hold excess ready to be taken from either end.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_PREFLOW_LABEL_BUCKETS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_PREFLOW_LABEL_BUCKETS_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class label_buckets
{
public:
    // Labels run from 0 to the number of vertices.
    explicit label_buckets(index_type vertices)
    : m_vertices(vertices), m_buckets(std::size_t(vertices) + 2)
    {
    }

    bool contains(index_type v) const
    {
        return m_vertices[v].previous != absent;
    }

    // A vertex keeps its label when it is erased.
    index_type label(index_type v) const { return m_vertices[v].label; }

    // Some vertex with that label, or no_index.
    index_type any_with(index_type label) const
    {
        return m_buckets[label].first;
    }

    // Calls visit(v) for each vertex with that label.
    template <class Visit>
    void for_each_with(index_type label, Visit visit) const
    {
        for (index_type v = any_with(label); v != no_index;
             v = m_vertices[v].next)
            visit(v);
    }

    void insert(index_type v, index_type label)
    {
        index_type& first = m_buckets[label].first;
        m_vertices[v] = {label, no_index, first, no_index};
        if (first != no_index)
            m_vertices[first].previous = v;
        first = v;
    }

    // An active vertex stays listed until it is taken, and must not be inserted
    // again before that.
    void erase(index_type v)
    {
        entry& e = m_vertices[v];
        (e.previous == no_index ? m_buckets[e.label].first
                                : m_vertices[e.previous].next)
            = e.next;
        if (e.next != no_index)
            m_vertices[e.next].previous = e.previous;
        e.previous = absent;
    }

    // Erases the vertices from that label up to the first empty one, and
    // appends them to `erased`, lowest first.
    void erase_from(index_type label, buffer<index_type>& erased)
    {
        for (; any_with(label) != no_index; ++label)
        {
            for_each_with(label,
                [&](index_type v)
                {
                    m_vertices[v].previous = absent;
                    erased.push_back(v);
                });
            m_buckets[label] = bucket();
        }
    }

    void activate(index_type v)
    {
        entry& e = m_vertices[v];
        e.next_active = m_buckets[e.label].first_active;
        m_buckets[e.label].first_active = v;
        m_lowest_active = (std::min)(m_lowest_active, e.label);
        m_above_active = (std::max)(m_above_active, e.label + 1);
    }

    // These take an active vertex, or return no_index.

    index_type take_highest()
    {
        for (; m_lowest_active < m_above_active; --m_above_active)
            if (m_buckets[m_above_active - 1].first_active != no_index)
                return take(m_above_active - 1);
        return none_active();
    }

    index_type take_lowest()
    {
        for (; m_lowest_active < m_above_active; ++m_lowest_active)
            if (m_buckets[m_lowest_active].first_active != no_index)
                return take(m_lowest_active);
        return none_active();
    }

private:
    // No vertex has this number.
    static constexpr index_type absent = no_index - 1;

    struct entry
    {
        index_type label = 0;
        index_type previous = absent;
        index_type next = no_index;
        index_type next_active = no_index;
    };

    struct bucket
    {
        index_type first = no_index;
        index_type first_active = no_index;
    };

    index_type take(index_type label)
    {
        index_type& first = m_buckets[label].first_active;
        return std::exchange(first, m_vertices[first].next_active);
    }

    index_type none_active()
    {
        m_lowest_active = no_index;
        m_above_active = 0;
        return no_index;
    }

    buffer<entry> m_vertices;
    buffer<bucket> m_buckets;
    index_type m_lowest_active = no_index;
    index_type m_above_active = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
