// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Greedy packing of spanning trees: each is a minimum spanning tree under the
// load that its edges would then carry. Thorup and Karger, "Dynamic Graph
// Algorithms with Applications". The packing is judged by what it has reached,
// not by a count of trees: see most_crossings.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_TREE_PACKING_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_TREE_PACKING_HPP

#include <boost/graph/detail/min_cut/graph/contraction.hpp>
#include <boost/graph/detail/min_cut/runtime/scattered_order.hpp>
#include <boost/graph/detail/min_cut/tree/heavy_path_tree.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Capacity is narrow_weight or wide_weight.
template <class Capacity>
struct packed_edge
{
    index_type first;
    index_type second;
    Capacity capacity;
    index_type uses;
};

// Only cuts whose capacity is at most a limit matter. The limit may fall from
// one call to the next, but not rise. There may be no_index - 1 trees.
template <class Capacity>
class tree_packing
{
public:
    using edge = packed_edge<Capacity>;

    // Ties are broken in a scattered order, since sorted ones give trees that
    // exhaust one vertex after another.
    tree_packing(index_type vertices, buffer<edge> edges)
    : m_vertices(vertices), m_edges(std::move(edges))
    {
        scatter(m_edges.data(), checked_index(m_edges.size()));
        for (index_type i = 0; i < m_edges.size(); ++i)
            m_edges[i].uses = i;
        sort(m_edges, false);
        for (edge& e : m_edges)
            e.uses = 0;
    }

    const buffer<edge>& edges() const { return m_edges; }

    // The components of a graph that has several are hung from vertex 0.
    tree_edges add_tree(std::uint64_t limit)
    {
        tree_edges tree;
        tree.reserve(m_vertices - 1);
        vertex_merges joined(m_vertices);
        buffer<edge> taken;
        taken.reserve(m_vertices - 1);
        auto passed_over = m_edges.begin();
        auto next = m_edges.begin();
        for (; next != m_edges.end() && joined.class_count() > 1; ++next)
        {
            if (joined.merge(next->first, next->second))
            {
                tree.push_back({next->first, next->second});
                taken.push_back(*next);
                taken.back().first = checked_index(tree.size() - 1);
                // An edge above the limit is in no cut that matters.
                taken.back().uses += next->capacity <= limit;
            }
            else
                *passed_over++ = *next;
        }
        sort(taken, true);
        for (edge& e : taken)
            e.first = tree[e.first].first;
        restore_order(taken, std::move(next, m_edges.end(), passed_over));
        for (index_type v = 1; joined.class_count() > 1; ++v)
            if (joined.merge(0, v))
                tree.push_back({0, v});
        return tree;
    }

    // No cut within the limit crosses the trees more often than this, in all.
    // It is a fractional knapsack: the most loaded edges, until they fill the
    // limit. That never exceeds the limit times the highest load, and is far
    // lower when only a few light edges are crowded.
    std::uint64_t most_crossings(std::uint64_t limit)
    {
        if (limit != m_last_limit)
            m_filler = {0, 0, 1, 0};
        m_last_limit = limit;

        // Loads only rise, so the edge that last filled the knapsack stands in
        // for all that are no more loaded than it was.
        const auto less_loaded = [](const edge& a, const edge& b)
        { return product(a.uses) * b.capacity < product(b.uses) * a.capacity; };
        const auto ranks_lower = [&](index_type a, index_type b)
        { return less_loaded(m_edges[a], m_edges[b]); };
        buffer<index_type> heap;
        heap.reserve(m_edges.size());
        for (index_type e = 0; e < m_edges.size(); ++e)
            if (m_edges[e].capacity <= limit
                && less_loaded(m_filler, m_edges[e]))
                heap.push_back(e);
        std::make_heap(heap.begin(), heap.end(), ranks_lower);

        std::uint64_t crossings = 0;
        std::uint64_t room = limit;
        for (; !heap.empty(); heap.pop_back())
        {
            const edge& most = m_edges[heap[0]];
            if (most.capacity > room)
            {
                m_filler = most;
                break;
            }
            room -= most.capacity;
            crossings += most.uses;
            std::pop_heap(heap.begin(), heap.end(), ranks_lower);
        }
        return crossings
            + static_cast<std::uint64_t>(
                wide_sum(m_filler.uses) * room / m_filler.capacity);
    }

private:
    using product = sum_type<Capacity>;

    static bool is_cheaper(const edge& a, const edge& b)
    {
        return product(a.uses + 1) * b.capacity
            < product(b.uses + 1) * a.capacity;
    }

    // Cheapest first. A stable sort would copy the edges, so their old order is
    // lent a member: `first` if they have been used, and otherwise `uses`.
    static void sort(buffer<edge>& edges, bool used)
    {
        const auto before = [used](const edge& a, const edge& b)
        {
            if (used)
                return is_cheaper(a, b)
                    || (!is_cheaper(b, a) && a.first < b.first);
            return a.capacity != b.capacity ? a.capacity > b.capacity
                                            : a.uses < b.uses;
        };
        if (!std::is_sorted(edges.begin(), edges.end(), before))
            std::sort(edges.begin(), edges.end(), before);
    }

    // Merges the edges just taken into the others, which end at `others`, from
    // the back and behind their equals.
    void restore_order(buffer<edge>& taken, edge* others)
    {
        for (auto out = m_edges.end(); !taken.empty(); taken.pop_back())
        {
            while (others != m_edges.begin()
                && is_cheaper(taken.back(), others[-1]))
                *--out = *--others;
            *--out = taken.back();
        }
    }

    index_type m_vertices;
    buffer<edge> m_edges; // cheapest first
    edge m_filler{0, 0, 1, 0};
    std::uint64_t m_last_limit = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
