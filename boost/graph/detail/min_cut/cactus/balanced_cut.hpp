// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Chooses the minimum cut whose lighter side is heaviest, in one pass over a
// cut tree. Ties go by a hash of the sides, so the choice depends on the cuts
// and not on the way they were found.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_BALANCED_CUT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_BALANCED_CUT_HPP

#include <boost/graph/detail/min_cut/cactus/cut_tree.hpp>
#include <boost/graph/detail/min_cut/runtime/scattered_order.hpp>

#include <boost/dynamic_bitset.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// `order` lists the components from the largest down.
template <class Size>
cut_side deal_greedily(
    const std::vector<Size>& sizes, const std::vector<index_type>& order)
{
    cut_side chosen(sizes.size());
    Size totals[2] = {Size(0), Size(0)};
    for (index_type c : order)
    {
        chosen[c] = totals[1] < totals[0];
        totals[chosen[c]] += sizes[c];
    }
    return chosen;
}

// Subset sums up to `half`. Equal sizes go in bundles of 1, 2, 4, ..., which
// leaves about the square root of the total to try.
template <class Size>
cut_side deal_exactly(const std::vector<Size>& sizes,
    const std::vector<index_type>& order, std::size_t half)
{
    struct bundle
    {
        std::size_t first;
        std::size_t count;
        std::size_t size;
    };
    std::vector<bundle> bundles;
    for (std::size_t i = 0, most = 1; i < order.size();)
    {
        const Size& size = sizes[order[i]];
        most = i != 0 && sizes[order[i - 1]] == size ? 2 * most : 1;
        std::size_t count = 1;
        while (count < most && i + count < order.size()
            && sizes[order[i + count]] == size)
            ++count;
        bundles.push_back({i, count, count * static_cast<std::size_t>(size)});
        i += count;
    }

    dynamic_bitset<> reached(half + 1, 1);
    std::vector<index_type> reached_by(half + 1);
    for (index_type b = 0; b < bundles.size() && !reached[half]; ++b)
    {
        const dynamic_bitset<> fresh = (reached << bundles[b].size) - reached;
        for (auto s = fresh.find_first(); s != fresh.npos;
             s = fresh.find_next(s))
            reached_by[s] = b;
        reached |= fresh;
    }

    cut_side chosen(sizes.size());
    std::size_t sum = half;
    while (!reached[sum])
        --sum;
    while (sum != 0)
    {
        const bundle& used = bundles[reached_by[sum]];
        for (std::size_t i = 0; i < used.count; ++i)
            chosen[order[used.first + i]] = 1;
        sum -= used.size;
    }
    return chosen;
}

// Flags some but not all of two components or more.
template <class Size>
cut_side balance_components(const std::vector<Size>& sizes, index_type vertices)
{
    // Trades exact answers for heavy vertices against time and memory.
    constexpr index_type largest_exact_total = index_type(1) << 22;

    std::vector<index_type> order(sizes.size());
    std::iota(order.begin(), order.end(), index_type(0));
    std::stable_sort(order.begin(), order.end(),
        [&](index_type a, index_type b) { return sizes[a] > sizes[b]; });
    const Size total = std::accumulate(sizes.begin(), sizes.end(), Size(0));
    const bool exact = !std::is_floating_point<Size>::value
        && total <= Size((std::max)(vertices, index_type(largest_exact_total)));
    cut_side chosen = exact
        ? deal_exactly(sizes, order, static_cast<std::size_t>(total / 2))
        : deal_greedily(sizes, order);

    // All the size is in one component, or there is none.
    if (std::count(chosen.begin(), chosen.end(), 1) == 0)
        chosen[order.back()] = 1;
    return chosen;
}

// Size is a type that holds the total size of the vertices.
template <class Size>
class balance_search
{
public:
    template <class SizeOf>
    balance_search(const cut_tree& tree, SizeOf size_of) : m_tree(tree)
    {
        m_before.reserve(std::size_t(tree.node_count()) + 1);
        totals running{Size(0), 0};
        for (index_type i = 0; i < tree.node_count(); ++i)
        {
            m_before.push_back(running);
            for (index_type v : tree.vertices({i, i + 1}))
            {
                running.size += size_of(v);
                running.hash += scramble(v);
            }
        }
        m_before.push_back(running);
    }

    // Requires a connected graph.
    node_run best_run()
    {
        m_best = m_tree.first_cut();
        for (index_type i = 1; i < m_tree.node_count(); ++i)
        {
            consider(m_tree.subtree(i));
            if (m_tree[i].is_cycle)
                walk_round(i);
        }
        return m_best;
    }

    Size size(node_run run) const
    {
        return m_before[run.last].size - m_before[run.first].size;
    }

private:
    struct totals
    {
        Size size;
        std::uint64_t hash;
    };

    Size balance(node_run run) const
    {
        return (std::min)(size(run), Size(m_before.back().size - size(run)));
    }

    std::uint64_t hash(node_run run) const
    {
        const std::uint64_t inside
            = m_before[run.last].hash - m_before[run.first].hash;
        return (std::min)(inside, m_before.back().hash - inside);
    }

    void consider(node_run run)
    {
        const Size offered = balance(run);
        const Size held = balance(m_best);
        if (offered > held || (!(offered < held) && hash(run) < hash(m_best)))
            m_best = run;
    }

    // From each child, the runs that end just short of half and just beyond.
    void walk_round(index_type cycle)
    {
        const index_type end = m_tree[cycle].end;
        index_type last = cycle + 1;
        m_tree.for_each_child(cycle,
            [&](index_type first)
            {
                last = (std::max)(last, m_tree[first].end);
                for (; last != end; last = m_tree[last].end)
                {
                    const node_run longer{first, m_tree[last].end};
                    if (size(longer) > balance(longer))
                    {
                        consider(longer);
                        break;
                    }
                }
                consider({first, last});
            });
    }

    const cut_tree& m_tree;
    std::vector<totals> m_before; // by node
    node_run m_best{0, 0};
};

// Flags the lighter side or, in a tie, the side that flag_smaller_side would.
template <class Size>
cut_side most_balanced_side(
    const cut_tree& tree, const std::vector<Size>& size_of)
{
    balance_search<Size> search(tree, [&](index_type v) { return size_of[v]; });
    cut_side side;
    if (tree.is_connected())
        side = tree.side(search.best_run());
    else
    {
        std::vector<Size> sizes;
        tree.for_each_child(0,
            [&](index_type c) {
                sizes.push_back(search.size({c, c + 1}));
            });
        const cut_side chosen = balance_components(sizes, tree.vertex_count());
        side.resize(tree.vertex_count());
        for (index_type v = 0; v < tree.vertex_count(); ++v)
            side[v] = chosen[tree.node_of(v) - 1];
    }

    flag_smaller_side(side);
    Size totals[2] = {Size(0), Size(0)};
    for (index_type v = 0; v < tree.vertex_count(); ++v)
        totals[side[v]] += size_of[v];
    if (totals[1] > totals[0])
        for (unsigned char& flag : side)
            flag ^= 1;
    return side;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
