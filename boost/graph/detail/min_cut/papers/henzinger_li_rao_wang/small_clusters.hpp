// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Splits a small cluster until a near-minimum cut can be moved off each part at
// little cost. A set stands in the way if it is sparse: cheaper to cut from its
// part, by epsilon, than it and the rest are to cut from the outside.
// Henzinger, Li, Rao and Wang, Lemmas 6.1 to 6.3.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_SMALL_CLUSTERS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_SMALL_CLUSTERS_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/cluster.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace hlrw {

// Lists the light cuts inside part of a cluster of at most 64 vertices, by
// branch and bound. It stands in for the listing of near-minimum cuts that
// Henzinger, Li, Rao and Wang cite as their Theorem 6.1.

// A set of a small cluster's vertices, one bit for each.
using vertex_mask = std::uint64_t;
constexpr index_type most_mask_vertices = 64;

inline vertex_mask only(index_type v)
{
    return vertex_mask(1) << v;
}

inline vertex_mask all_of(const cluster& c)
{
    return ~vertex_mask(0) >> (most_mask_vertices - c.size());
}

class cut_listing
{
public:
    cut_listing(const cluster& c, vertex_mask part) : m_cluster(c)
    {
        // In order of maximum adjacency, a branch pays for its cut early.
        std::array<amount, most_mask_vertices> attached{};
        for (vertex_mask left = part; left != 0;)
        {
            index_type next = no_index;
            for (index_type v = 0; v < c.size(); ++v)
                if ((left & only(v))
                    && (next == no_index || attached[next] < attached[v]))
                    next = v;
            BOOST_ASSERT(next != no_index);
            left ^= only(next);
            m_order.push_back(next);
            m_first.push_back(static_cast<index_type>(m_later.size()));
            for (const auto& a : c.graph.arcs(next))
                if (left & only(a.head))
                {
                    attached[a.head] += a.weight;
                    m_later.push_back({a.head, a.weight});
                }
        }
        m_first.push_back(static_cast<index_type>(m_later.size()));
    }

    // Calls visit(side) for one side of each cut up to the limit, until that
    // returns false. Returns false if it gave up for lack of budget.
    template <class Visit>
    bool run(amount limit, Visit visit)
    {
        m_limit = limit;
        m_budget = tuning::branches_per_vertex * m_cluster.size();
        assign(0, false, 0, 0, visit);
        return m_budget != 0;
    }

private:
    // `cost` counts the cut so far, and the lighter side of each open vertex.
    // The recursion is at most 64 deep. Returns whether to go on.
    template <class Visit>
    bool assign(
        index_type i, bool flagged, vertex_mask side, amount cost, Visit& visit)
    {
        const index_type v = m_order[i];
        cost += m_weight_to[v][!flagged] - lighter_side(v);
        if (cost > m_limit)
            return true;
        if (--m_budget == 0)
            return false;
        side |= flagged ? only(v) : 0;
        if (i + 1 == m_order.size())
            return side == 0 || visit(side);

        for (index_type a = m_first[i]; a < m_first[i + 1]; ++a)
        {
            cost -= lighter_side(m_later[a].head);
            m_weight_to[m_later[a].head][flagged] += m_later[a].weight;
            cost += lighter_side(m_later[a].head);
        }
        const bool go_on = assign(i + 1, false, side, cost, visit)
            && assign(i + 1, true, side, cost, visit);
        for (index_type a = m_first[i]; a < m_first[i + 1]; ++a)
            m_weight_to[m_later[a].head][flagged] -= m_later[a].weight;
        return go_on;
    }

    amount lighter_side(index_type v) const
    {
        return (std::min)(m_weight_to[v][0], m_weight_to[v][1]);
    }

    const cluster& m_cluster;
    std::vector<index_type> m_order;
    std::vector<index_type> m_first;
    std::vector<arc<amount>> m_later; // the arcs to later vertices
    std::array<std::array<amount, 2>, most_mask_vertices> m_weight_to{};
    amount m_limit = 0;
    work_type m_budget = 0;
};

class small_cluster_splitter
{
public:
    // The paper's thresholds. Its lemmas list cuts up to 1.01 guesses, but are
    // then applied to cuts that have grown by epsilon.
    static constexpr amount light_cut = guess * 49 / 100;
    static constexpr amount preferred_cut = guess * 40 / 100;
    static constexpr amount listed_cut = guess * 1025 / 1000;
    static constexpr amount low_boundary = guess * 3;

    // A part, and the side that it was split into with the rest.
    using split = std::pair<vertex_mask, vertex_mask>;

    small_cluster_splitter(
        const cluster& c, henzinger_li_rao_wang_statistics& counters)
    : m_cluster(c), m_counters(counters)
    {
    }

    std::vector<vertex_mask> decompose()
    {
        std::vector<vertex_mask> parts;
        for (vertex_mask part : well_connected_parts())
        {
            if (boundary(part) > low_boundary)
                parts.push_back(part);
            else
                uncross(part, parts);
        }
        return parts;
    }

    // Lemma 6.2: no part has a light cut, nor both a high boundary and a sparse
    // set that is a listed cut.
    std::vector<vertex_mask> well_connected_parts()
    {
        std::vector<vertex_mask> parts;
        for (std::vector<vertex_mask> open{all_of(m_cluster)}; !open.empty();)
        {
            const vertex_mask part = open.back();
            open.pop_back();
            const vertex_mask side = count(part) == 1 ? 0 : weak_side(part);
            if (side == 0)
                parts.push_back(part);
            else
                open.insert(open.end(), {side, part ^ side});
        }
        return parts;
    }

    // Lemma 6.3: adds the leaves to `parts`, and returns the splits above them.
    std::vector<split> uncross(
        vertex_mask root, std::vector<vertex_mask>& parts)
    {
        std::vector<std::pair<vertex_mask, std::vector<vertex_mask>>> open{
            {root, {}}};
        list_cuts(root, listed_cut,
            [&](vertex_mask side)
            {
                open[0].second.push_back(side);
                return true;
            });
        std::vector<split> splits;
        while (!open.empty())
        {
            const vertex_mask part = open.back().first;
            const auto sides = still_sparse(part, open.back().second);
            open.pop_back();
            if (sides.empty())
            {
                parts.push_back(part);
                continue;
            }
            const auto rank = [&](vertex_mask side) {
                return std::make_pair(
                    inner_cut(part, side) > preferred_cut, count(side));
            };
            const vertex_mask side
                = *std::min_element(sides.begin(), sides.end(),
                    [&](vertex_mask a, vertex_mask b)
                    { return rank(a) < rank(b); });
            ++m_counters.uncrossing_splits;
            splits.emplace_back(part, side);
            open.emplace_back(side, sides);
            open.emplace_back(part ^ side, sides);
        }
        return splits;
    }

private:
    static std::size_t count(vertex_mask set)
    {
        return std::bitset<most_mask_vertices>(set).count();
    }

    // Calls visit(v) for each member.
    template <class Visit>
    static void for_each_in(vertex_mask set, Visit visit)
    {
        for (index_type v = 0; set != 0; set >>= 1, ++v)
            if (set & 1)
                visit(v);
    }

    amount weight_between(vertex_mask from, vertex_mask to) const
    {
        amount total = 0;
        for_each_in(from,
            [&](index_type v)
            {
                for (const auto& a : m_cluster.graph.arcs(v))
                    total += to & only(a.head) ? a.weight : 0;
            });
        return total;
    }

    amount inner_cut(vertex_mask part, vertex_mask side) const
    {
        return weight_between(side, part ^ side);
    }

    amount outer_cut(vertex_mask part, vertex_mask side) const
    {
        amount volume = 0;
        for_each_in(
            side, [&](index_type v) { volume += m_cluster.graph.degree(v); });
        return volume - weight_between(side, part);
    }

    amount boundary(vertex_mask part) const { return outer_cut(part, part); }

    bool is_sparse(vertex_mask part, amount boundary, vertex_mask side) const
    {
        const amount outer = outer_cut(part, side);
        return inverse_epsilon * inner_cut(part, side)
            < (inverse_epsilon - 1) * (std::min)(outer, boundary - outer);
    }

    template <class Visit>
    void list_cuts(vertex_mask part, amount limit, Visit visit)
    {
        if (!cut_listing(m_cluster, part).run(limit, visit))
            ++m_counters.listings_cut_short;
    }

    // The first cut up to the limit that is wanted, or 0. Single vertices come
    // first, as they are the usual answer and need no listing.
    template <class Wanted>
    vertex_mask find_cut(vertex_mask part, amount limit, Wanted wanted)
    {
        vertex_mask found = 0;
        for_each_in(part,
            [&](index_type v)
            {
                if (found == 0 && inner_cut(part, only(v)) <= limit
                    && wanted(only(v)))
                    found = only(v);
            });
        if (found == 0)
            list_cuts(part, limit,
                [&](vertex_mask side)
                {
                    found = wanted(side) ? side : 0;
                    return found == 0;
                });
        return found;
    }

    vertex_mask weak_side(vertex_mask part)
    {
        vertex_mask side
            = find_cut(part, light_cut, [](vertex_mask) { return true; });
        m_counters.light_splits += side != 0;
        const amount outer = boundary(part);
        if (side != 0 || outer <= low_boundary)
            return side;
        side = find_cut(part, listed_cut,
            [&](vertex_mask s) { return is_sparse(part, outer, s); });
        m_counters.sparse_splits += side != 0;
        return side;
    }

    // The smaller sides of those cuts that are sparse within the part.
    std::vector<vertex_mask> still_sparse(
        vertex_mask part, const std::vector<vertex_mask>& cuts) const
    {
        const amount outer = boundary(part);
        std::vector<vertex_mask> sides;
        for (vertex_mask cut : cuts)
        {
            const vertex_mask side = 2 * count(cut & part) <= count(part)
                ? cut & part
                : ~cut & part;
            if (is_sparse(part, outer, side))
                sides.push_back(side);
        }
        return sides;
    }

    const cluster& m_cluster;
    henzinger_li_rao_wang_statistics& m_counters;
};

}}}}} // namespace boost::graph::detail::min_cut::hlrw

#endif
