// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Max-priority queues of vertices whose keys only rise, with one interface:
// raise(v, key) inserts or moves up, and pop() removes a vertex of largest key.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_QUEUES_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_QUEUES_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>

#include <boost/graph/detail/d_ary_heap.hpp>

#include <cstddef>
#include <functional>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// For keys from 1 to a small limit. The latest arrival at a key leaves first.
class bucket_queue
{
public:
    bucket_queue(index_type vertices, index_type largest_key)
    : m_links(checked_index(std::uint64_t(vertices) + largest_key + 1)),
      m_bottom(vertices), m_top(vertices)
    {
        for (index_type i = 0; i < m_links.size(); ++i)
            m_links[i] = {i, i};
    }

    template <class Key>
    void raise(index_type v, Key key)
    {
        const index_type bucket = m_bottom + static_cast<index_type>(key);
        unlink(v);
        const index_type next = m_links[bucket].next;
        m_links[v] = {bucket, next};
        m_links[next].previous = v;
        m_links[bucket].next = v;
        m_top = bucket > m_top ? bucket : m_top;
    }

    // Returns no_index if the queue is empty.
    index_type pop()
    {
        for (; m_top != m_bottom; --m_top)
        {
            const index_type v = m_links[m_top].next;
            if (v != m_top)
            {
                unlink(v);
                m_links[v] = {v, v};
                return v;
            }
        }
        return no_index;
    }

private:
    struct link
    {
        index_type previous;
        index_type next;
    };

    void unlink(index_type v)
    {
        const link around = m_links[v];
        m_links[around.previous].next = around.next;
        m_links[around.next].previous = around.previous;
    }

    // Circular lists: first the vertices, then one head for each key.
    buffer<link> m_links;
    index_type m_bottom;
    index_type m_top;
};

// Where each vertex stands in Boost's heap, in 32 bits. The heap marks an
// absent vertex with size_t(-1), which is stored as 0.
struct heap_place_map
{
    index_type* places_from_one;

    friend std::size_t get(const heap_place_map& map, index_type v)
    {
        return std::size_t(map.places_from_one[v]) - 1;
    }

    friend void put(const heap_place_map& map, index_type v, std::size_t place)
    {
        map.places_from_one[v] = static_cast<index_type>(place + 1);
    }
};

// For any ordered key.
template <class Key>
class heap_queue
{
public:
    explicit heap_queue(index_type vertices)
    : m_keys(vertices), m_places(vertices),
      m_heap(m_keys.data(), heap_place_map{m_places.data()})
    {
    }

    heap_queue(const heap_queue&) = delete;
    heap_queue& operator=(const heap_queue&) = delete;

    void raise(index_type v, const Key& key)
    {
        m_keys[v] = key;
        m_heap.push_or_update(v);
    }

    bool contains(index_type v) const { return m_heap.contains(v); }

    // A vertex keeps its key when it is popped.
    const Key& key(index_type v) const { return m_keys[v]; }

    // Returns no_index if the queue is empty.
    index_type pop()
    {
        if (m_heap.empty())
            return no_index;
        const index_type v = m_heap.top();
        m_heap.pop();
        return v;
    }

private:
    std::vector<Key> m_keys;
    std::vector<index_type> m_places;
    d_ary_heap_indirect<index_type, 4, heap_place_map, Key*, std::greater<Key>>
        m_heap;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
