// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The lightest cut that crosses a tree twice, in O(m log^3 n) time and linear
// memory. Cutting the tree edges p and q costs cut(p) + cut(q) less twice the
// weight of the edges whose tree paths cover both. So p climbs each heavy path,
// and the edges that its subtree gains become discounts on the q they cover.
// After Karger, "Minimum Cuts in Near-Linear Time", and Bhardwaj, Lovett and
// Sandlund, "A Simple Algorithm for Minimum Cuts in Near-Linear Time".

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_PAIR_SCAN_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_PAIR_SCAN_HPP

#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/tree/discount_tree.hpp>
#include <boost/graph/detail/min_cut/tree/tree_cuts.hpp>

#include <algorithm>
#include <cstddef>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class pair_scan
{
public:
    using sum = sum_type<Weight>;

    // Requires that no subtree has a cut below the bound of `best`.
    pair_scan(const compact_graph<Weight>& g, const heavy_path_tree& tree,
        best_cut<Weight>& best)
    : m_tree(tree), m_best(best), m_lightest(best.bound()),
      m_edges(g, tree, best.bound()), m_cut(m_edges.cuts()),
      m_work(g.arc_count())
    {
    }

    // Offers the cut, and returns the work done.
    work_type run(progress_reporter& progress)
    {
        scan_nested(progress);
        scan_disjoint(progress);
        if (m_lower != no_index)
            m_best.offer(m_lightest, side_between(m_tree, m_lower, m_other));
        return m_work;
    }

private:
    using edge = covering_edge<Weight>;

    // The part of a heavy path that is off the way from p to the root, known by
    // its first position.
    struct stretch
    {
        sum discount = sum();
        index_type last = 0; // the deepest position with a discount, if any
        bool promising = false;
        bool changed = false;
    };

    // The upper edge q is an ancestor of p. Prices are kept by depth, and an
    // edge covers every q below its turn.
    void scan_nested(progress_reporter& progress)
    {
        const index_type n = m_tree.size();
        buffer<index_type> depth(n, 0);
        for (index_type p = 1; p < n; ++p)
            depth[p] = depth[m_tree.parent(p)] + 1;
        const index_type height = *std::max_element(depth.begin(), depth.end());
        buffer<index_type> ancestor(std::size_t(height) + 1);
        buffer<sum> cut_at(ancestor.size(), sum());
        buffer<sum> least_cut(ancestor.size());
        discount_tree<sum> prices(cut_at.data(), 1, height + 1);
        const auto by_earlier_end = m_edges.by_earlier_end();

        for (index_type leaf = 1; leaf < n; ++leaf)
        {
            const index_type d = depth[leaf];
            ancestor[d] = leaf;
            least_cut[d] = d == 1 ? m_cut[leaf]
                                  : (std::min)(m_cut[leaf], least_cut[d - 1]);
            if (!m_tree.is_leaf(leaf))
            {
                cut_at[d] = m_cut[leaf];
                prices.note_change(d);
                continue;
            }
            // A pair costs at least the difference of its two cuts.
            const auto may_improve = [&](index_type p) {
                return depth[p] > 1
                    && least_cut[depth[p] - 1] < m_cut[p] + m_lightest;
            };
            index_type highest = m_tree.top(leaf);
            while (highest <= leaf && !may_improve(highest))
                ++highest;
            for (index_type p = leaf; p >= highest; --p)
            {
                const auto gain = [&](const edge& e)
                {
                    if (e.turn < p)
                        prices.add_discount(depth[e.turn] + 1, twice(e));
                };
                m_work
                    += for_each_gained(m_edges.by_later_end(), m_tree, p, gain);
                m_work += for_each_gained(by_earlier_end, m_tree, p,
                    [&](const index_type& i)
                    { gain(m_edges.read_ahead(i, by_earlier_end)); });
                if (may_improve(p))
                {
                    const auto price = prices.lowest(1, depth[p] - 1);
                    consider(p, ancestor[price.place], price);
                }
            }
            prices.clear_discounts();
            report(progress, leaf);
        }
        m_work += prices.work();
    }

    // The subtree of q comes wholly before that of p. Prices are kept from the
    // last position to the first, as an edge covers the q above its far end.
    void scan_disjoint(progress_reporter& progress)
    {
        const index_type n = m_tree.size();
        discount_tree<sum> prices(&m_cut.back(), -1, n);
        m_stretches.resize(n);
        m_least_on_path.resize(n, sum());
        for (index_type p = 1; p < n; ++p)
            m_least_on_path[p] = p == 1 || m_tree.top(p) == p
                ? m_cut[p]
                : (std::min)(m_cut[p], m_least_on_path[p - 1]);
        for (index_type leaf = 1; leaf < n; ++leaf)
        {
            if (!m_tree.is_leaf(leaf) || m_tree.top(leaf) == 0)
                continue;
            const index_type candidate = highest_candidate(leaf);
            clear_stretches();
            climb(leaf, survey(leaf, candidate), prices);
            clear_stretches();
            prices.clear_discounts();
            report(progress, leaf);
        }
        m_work += prices.work();
    }

    // No cut(q) is below m_lightest, so p must send over half of its cut to q,
    // along edges that all have the same turn. Returns the highest such p, and
    // reads nothing at the far ends.
    index_type highest_candidate(index_type leaf)
    {
        // Edges to later positions cover no q, and so stay in the cut.
        const index_type path = m_tree.top(leaf);
        index_type top = path;
        while (top <= leaf && m_edges.leaks(top))
            ++top;
        index_type highest = no_index;
        sum all = sum();
        sum most = sum();
        m_too_heavy = sum();
        for (index_type p = leaf; p >= top; --p)
        {
            m_work += for_each_gained(m_edges.by_later_end(), m_tree, p,
                [&](const edge& e)
                {
                    if (e.earlier >= path)
                        return;
                    all += twice(e);
                    if (e.earlier != e.turn)
                        most = (std::max)(most,
                            add_to_stretch(e.turn + 1, e.earlier, twice(e))
                                .discount);
                });
            // Edges with any other turn stay in the cut too, from here up.
            if (all >= most + m_lightest + m_lightest)
                break;
            if (m_cut[p] < most)
            {
                highest = p;
                m_too_heavy = (std::max)(m_too_heavy, m_cut[p] + m_lightest);
            }
        }
        return highest;
    }

    // A climb that only bounds prices, as if each discount held on its whole
    // stretch. Marks the stretches that may hold an improvement, and returns
    // the highest p that may be part of one; most often there is none.
    index_type survey(index_type leaf, index_type top)
    {
        index_type highest = no_index;
        net_price<sum> lowest{m_lightest, sum(), no_index};
        for (index_type p = leaf; p >= top; --p)
        {
            for_each_covered_stretch(p,
                [&](index_type first, index_type last, const sum& discount)
                {
                    stretch& s = add_to_stretch(first, last, discount);

                    // No cut(p) is below m_lightest, so q must be a net gain.
                    if (m_least_on_path[last] < s.discount)
                    {
                        s.promising = true;
                        lowest = (std::min)(lowest,
                            net_price<sum>{
                                m_least_on_path[last], s.discount, last});
                    }
                });
            if (improves(p, lowest))
                highest = p;
        }
        return highest;
    }

    // Prices only fall on the way up, so the lowest so far is always on offer.
    void climb(index_type leaf, index_type highest, discount_tree<sum>& prices)
    {
        net_price<sum> lowest{m_lightest, sum(), no_index};
        for (index_type p = leaf; p >= highest; --p)
        {
            for_each_covered_stretch(p,
                [&](index_type first, index_type last, const sum& discount)
                {
                    stretch& s = m_stretches[first];
                    if (!s.promising)
                        return;
                    prices.add_discount(mirror(last), discount);
                    if (!s.changed)
                        m_changed.push_back(first);
                    s.changed = true;
                });
            for (index_type first : m_changed)
            {
                stretch& s = m_stretches[first];
                lowest = (std::min)(
                    lowest, prices.lowest(mirror(s.last), mirror(first)));
                s.changed = false;
            }
            m_changed.clear();
            consider(p, mirror(lowest.place), lowest);
        }
    }

    // For the edges that p gains and that end before its heavy path, the runs
    // of positions from the far end up to the turn.
    template <class Visit>
    void for_each_covered_stretch(index_type p, Visit visit)
    {
        const index_type top = m_tree.top(p);
        const work_type gained
            = for_each_gained(m_edges.by_later_end(), m_tree, p,
                [&](const edge& e)
                {
                    if (e.earlier >= top)
                        return;
                    const sum discount = twice(e);
                    index_type q = e.earlier;
                    for (; m_tree.top(q) > e.turn; q = m_tree.above_path(q))
                    {
                        if (m_least_on_path[q] < m_too_heavy)
                            visit(m_tree.top(q), q, discount);
                        ++m_work;
                    }
                    if (q != e.turn && m_least_on_path[q] < m_too_heavy)
                        visit(e.turn + 1, q, discount);
                });
        m_work += gained;
    }

    stretch& add_to_stretch(
        index_type first, index_type last, const sum& discount)
    {
        stretch& s = m_stretches[first];
        if (s.last == 0)
            m_touched.push_back(first);
        s.last = (std::max)(s.last, last);
        s.discount += discount;
        return s;
    }

    void clear_stretches()
    {
        for (index_type first : m_touched)
            m_stretches[first] = stretch();
        m_touched.clear();
    }

    static sum twice(const edge& e) { return sum(e.weight) + e.weight; }

    index_type mirror(index_type p) const { return m_tree.size() - 1 - p; }

    bool improves(index_type p, const net_price<sum>& price) const
    {
        return m_cut[p] + price.gross < m_lightest + price.discount;
    }

    void consider(index_type p, index_type q, const net_price<sum>& price)
    {
        if (improves(p, price))
        {
            m_lightest = m_cut[p] + price.gross - price.discount;
            m_lower = p;
            m_other = q;
        }
    }

    void report(progress_reporter& progress, index_type done)
    {
        progress.advance(m_work - m_reported, "scan tree", done, m_tree.size());
        m_reported = m_work;
    }

    const heavy_path_tree& m_tree;
    best_cut<Weight>& m_best;
    sum m_lightest;
    index_type m_lower = no_index;
    index_type m_other = no_index;
    covering_edges<Weight> m_edges;
    const buffer<sum>& m_cut; // around each subtree
    work_type m_work;
    work_type m_reported = 0;

    // A pair costs at least the difference of its cuts, so no q with this cut
    // suits a candidate on the current path.
    sum m_too_heavy = sum();

    buffer<sum> m_least_on_path; // from the top of the heavy path down
    buffer<stretch> m_stretches;
    buffer<index_type> m_touched;
    buffer<index_type> m_changed;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
