// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Rows of items in one array, and the counting sort that builds them. Most are
// graphs, with a row of arcs for each vertex, which gives the names.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_ROWS_HPP

#include <boost/graph/detail/min_cut/runtime/tuning.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Count each item's key, start(), and then place the items in the same order.
class counting_sort
{
public:
    explicit counting_sort(index_type keys) : m_first(std::size_t(keys) + 2, 0)
    {
    }

    void count(index_type key)
    {
        ++m_first[std::size_t(key) + 2];
        ++m_items;
    }

    // Returns the number of items.
    index_type start()
    {
        const index_type items = checked_index(m_items);
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        return items;
    }

    index_type place(index_type key) { return m_first[key + 1]++; }

    // Where the items of each key begin, and then where the last end.
    buffer<index_type> finish()
    {
        m_first.pop_back();
        return std::move(m_first);
    }

private:
    buffer<index_type> m_first;
    std::uint64_t m_items = 0;
};

template <class Arc>
class rows
{
public:
    rows() = default;

    rows(buffer<index_type> first, buffer<Arc> all)
    : m_first(std::move(first)), m_arcs(std::move(all))
    {
    }

    // list(add) is called twice, and calls add(row, arc) for each arc. A row
    // keeps the order of these calls.
    template <class List>
    rows(index_type count, List list)
    {
        counting_sort sort(count);
        list([&](index_type v, const Arc&) { sort.count(v); });
        m_arcs.resize(sort.start());
        list([&](index_type v, const Arc& a) { m_arcs[sort.place(v)] = a; });
        m_first = sort.finish();
    }

    index_type vertex_count() const
    {
        return static_cast<index_type>(m_first.size() - 1);
    }

    index_type arc_count() const
    {
        return static_cast<index_type>(m_arcs.size());
    }

    // The arcs of v have the numbers [first_arc(v), first_arc(v + 1)).
    index_type first_arc(index_type v) const { return m_first[v]; }
    Arc& arc_at(index_type a) { return m_arcs[a]; }
    const Arc& arc_at(index_type a) const { return m_arcs[a]; }

    slice<const Arc> arcs(index_type v) const { return span(v, v + 1); }
    slice<const Arc> operator[](index_type v) const { return arcs(v); }

    // The rows [first, last), as one.
    slice<const Arc> span(index_type first, index_type last) const
    {
        return {m_arcs.data() + m_first[first], m_arcs.data() + m_first[last]};
    }

    slice<Arc> writable(index_type v)
    {
        return {m_arcs.data() + m_first[v], m_arcs.data() + m_first[v + 1]};
    }

    // For a queue of vertices whose rows are about to be read in turn: fetches
    // the bounds of a later row, and the arcs of a nearer one.
    void prefetch_rows(const index_type* next, const index_type* end) const
    {
        if (end - next <= 2 * tuning::rows_ahead)
            return;
        prefetch_bounds(next[2 * tuning::rows_ahead]);
        prefetch_row(next[tuning::rows_ahead]);
    }

    void prefetch_bounds(index_type v) const { prefetch(&m_first[v]); }
    void prefetch_row(index_type v) const { prefetch_start(arcs(v)); }

protected:
    buffer<index_type> m_first;
    buffer<Arc> m_arcs;
};

// The vertices of each class, in increasing order.
BOOST_NOINLINE inline rows<index_type> class_members(
    const buffer<index_type>& class_of, index_type classes)
{
    return {classes,
        [&](auto add)
        {
            for (index_type v = 0; v < class_of.size(); ++v)
                add(class_of[v], v);
        }};
}

}}}} // namespace boost::graph::detail::min_cut

#endif
