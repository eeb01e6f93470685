// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Max-priority queues of vertices whose keys only rise, with one interface:
// raise(v, key) inserts or moves up, and pop() removes a vertex of largest key.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_QUEUES_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_QUEUES_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>

#include <algorithm>
#include <cstddef>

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

// For any ordered key: a heap with four children to a node. Boost.Heap's
// addressable queues allocate each entry, which makes a scan of a weighted
// graph take 1.2 to 1.7 times as long, and the preflow sweep a quarter more
// memory.
template <class Key>
class heap_queue
{
public:
    explicit heap_queue(index_type vertices)
    : m_keys(vertices), m_place(vertices, no_index)
    {
    }

    void raise(index_type v, const Key& key)
    {
        m_keys[v] = key;
        std::size_t place = m_place[v];
        if (!contains(v))
        {
            place = m_heap.size();
            m_heap.push_back(v);
        }
        for (; place != 0 && key_at((place - 1) / 4) < key;
             place = (place - 1) / 4)
            set(place, m_heap[(place - 1) / 4]);
        set(place, v);
    }

    bool contains(index_type v) const { return m_place[v] != no_index; }

    // A vertex keeps its key when it is popped.
    const Key& key(index_type v) const { return m_keys[v]; }

    // Returns no_index if the queue is empty.
    index_type pop()
    {
        if (m_heap.empty())
            return no_index;
        const index_type top = m_heap[0];
        const index_type v = m_heap.back();
        m_heap.pop_back();
        std::size_t place = 0;
        for (std::size_t first = 1; first < m_heap.size();
             first = 4 * place + 1)
        {
            std::size_t best = first;
            for (std::size_t i = first + 1;
                 i < (std::min)(first + 4, m_heap.size()); ++i)
                best = key_at(best) < key_at(i) ? i : best;
            if (!(m_keys[v] < key_at(best)))
                break;
            set(place, m_heap[best]);
            place = best;
        }
        if (v != top)
            set(place, v);
        m_place[top] = no_index;
        return top;
    }

private:
    const Key& key_at(std::size_t place) const { return m_keys[m_heap[place]]; }

    void set(std::size_t place, index_type v)
    {
        m_heap[place] = v;
        m_place[v] = static_cast<index_type>(place);
    }

    buffer<Key> m_keys;
    buffer<index_type> m_place;
    buffer<index_type> m_heap;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
