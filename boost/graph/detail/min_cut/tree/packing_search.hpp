// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Packs trees and scans them until no lighter cut can have escaped. A cut that
// the scans missed crosses each tree at least twice, and at least three times
// if the tree had a pair scan. Once that adds up to more crossings than the
// packing allows a light cut, the best cut is a minimum.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_PACKING_SEARCH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_PACKING_SEARCH_HPP

#include <boost/graph/detail/min_cut/tree/pair_scan.hpp>
#include <boost/graph/detail/min_cut/tree/tree_packing.hpp>
#include <boost/graph/tree_packing_options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

struct packing_budget
{
    // Checked between steps, so one tree or one pair scan may overrun it.
    work_type work = unlimited_work;
    std::uint64_t trees = unlimited_work;
};

// Weighs cuts in g, whatever graph on the same vertices the packing is of.
// Requires exact weights and two vertices.
template <class Weight, class Capacity>
class packing_search
{
public:
    packing_search(const compact_graph<Weight>& g,
        tree_packing<Capacity>& packing, best_cut<Weight>& best,
        progress_reporter& progress, tree_packing_statistics& counters)
    : m_graph(g), m_packing(packing), m_best(best), m_progress(progress),
      m_counters(counters)
    {
    }

    // limit_below(bound) is the most capacity, in the packing, of a cut that is
    // lighter than the bound in g. Returns false if the budget ran out.
    template <class Limit>
    bool run(Limit limit_below, const packing_budget& budget)
    {
        const work_type start = m_counters.work;
        while (!m_best.is_final())
        {
            const std::uint64_t limit = limit_below(m_best.bound());
            const std::uint64_t allowed = m_packing.most_crossings(limit);
            if (m_crossings > allowed)
                break;
            const std::uint64_t missing = allowed + 1 - m_crossings;
            const bool may_pack
                = m_trees < budget.trees && m_trees < no_index - 1;
            if (!can_afford(missing, m_counters.work - start, budget.work)
                || (!may_pack && m_waiting.empty()))
                return false;
            if (may_pack && !wants_pair_scan(missing))
                pack(limit);
            else
                scan_pairs();
            m_progress.report("pack trees",
                static_cast<std::size_t>((std::min)(m_crossings, allowed)),
                static_cast<std::size_t>(allowed + 1));
        }
        return true;
    }

private:
    // A tree, which adds two crossings, is about the cheapest way to get them.
    bool can_afford(
        std::uint64_t missing, work_type spent, work_type budget) const
    {
        const work_type each
            = tuning::passes_per_tree / 2 * m_graph.arc_count() + 1;
        return spent < budget
            && (budget == unlimited_work
                || missing - 1 <= (budget - spent) / each);
    }

    // Finishes by pair scans once they cost no more than the trees have.
    bool wants_pair_scan(std::uint64_t missing) const
    {
        if (m_waiting.empty())
            return false;
        return missing - 1 <= m_trees / tuning::trees_per_scan_cost
            || m_crossings
            < 2 * m_trees + m_trees / tuning::trees_per_routine_scan;
    }

    void pack(std::uint64_t limit)
    {
        if (m_waiting.size() == tuning::most_waiting_trees)
            m_waiting.erase(m_waiting.begin());
        const heavy_path_tree tree(m_packing.add_tree(limit));
        m_waiting.emplace_back(tree.size(), no_index);
        for (index_type p = 1; p < tree.size(); ++p)
            m_waiting.back()[tree.vertex_at(p)]
                = tree.vertex_at(tree.parent(p));
        const Weight before = m_best.bound();
        offer_subtrees(tree, subtree_cuts(m_graph, tree), m_best);
        ++m_trees;
        m_crossings += 2;
        ++m_counters.trees;
        m_counters.improvements += m_best.bound() < before;
        m_counters.work += tuning::passes_per_tree * m_graph.arc_count();
        m_progress.advance(
            tuning::passes_per_tree * m_graph.arc_count(), "pack trees", 0, 1);
    }

    tree_edges take_waiting_tree()
    {
        tree_edges edges;
        edges.reserve(m_graph.vertex_count());
        for (index_type v = 0; v < m_graph.vertex_count(); ++v)
            if (m_waiting.back()[v] != no_index)
                edges.push_back({v, m_waiting.back()[v]});
        m_waiting.pop_back();
        return edges;
    }

    void scan_pairs()
    {
        const heavy_path_tree tree(take_waiting_tree());
        const Weight before = m_best.bound();
        m_counters.work += m_graph.arc_count()
            + pair_scan<Weight>(m_graph, tree, m_best).run(m_progress);
        ++m_crossings;
        ++m_counters.pair_scans;
        m_counters.improvements += m_best.bound() < before;
    }

    const compact_graph<Weight>& m_graph;
    tree_packing<Capacity>& m_packing;
    best_cut<Weight>& m_best;
    progress_reporter& m_progress;
    tree_packing_statistics& m_counters;
    std::vector<buffer<index_type>> m_waiting; // parents, by vertex
    std::uint64_t m_trees = 0;
    std::uint64_t m_crossings = 0; // of any cut that has escaped
};

// Integer weights are their own capacities.
template <class Weight>
struct capacity_scale
{
    using type = Weight;

    explicit capacity_scale(const Weight& /*first bound*/) {}

    type capacity(const Weight& weight) const { return weight; }
    std::uint64_t limit_below(const Weight& bound) const { return bound - 1; }
};

// Others are rounded down to shares of the first bound, so that the capacities
// in a lighter cut add up to no more than the share of the current one.
template <class W>
struct capacity_scale<general_weight<W>>
{
    using type = wide_weight;

    explicit capacity_scale(const general_weight<W>& first) : whole(first) {}

    type capacity(const general_weight<W>& weight) const
    {
        return share_of(weight, whole, 56);
    }

    std::uint64_t limit_below(const general_weight<W>& bound) const
    {
        return capacity(bound);
    }

    general_weight<W> whole;
};

template <class Weight>
auto edges_to_pack(
    const compact_graph<Weight>& g, const capacity_scale<Weight>& scale)
{
    buffer<packed_edge<typename capacity_scale<Weight>::type>> edges;
    edges.reserve(g.arc_count() / 2);
    g.for_each_edge(
        [&](index_type v, const arc<Weight>& a) {
            edges.push_back({v, a.head, scale.capacity(a.weight), 0});
        });
    return edges;
}

// Tree packing as a stage, for an undirected working graph with exact weights.
// Returns true if `best` now holds a minimum cut or there is none below its
// bound, and false if the budget ran out. `best` may have improved either way.
template <class Weight>
bool solve_by_tree_packing(const compact_graph<Weight>& g,
    best_cut<Weight>& best, const packing_budget& budget,
    progress_reporter& progress, tree_packing_statistics& counters)
{
    if (g.vertex_count() < 2 || best.is_final())
        return true;
    const capacity_scale<Weight> scale(best.bound());
    using capacity = typename capacity_scale<Weight>::type;
    tree_packing<capacity> packing(g.vertex_count(), edges_to_pack(g, scale));
    return packing_search<Weight, capacity>(
        g, packing, best, progress, counters)
        .run([&](const Weight& bound) { return scale.limit_below(bound); },
            budget);
}

}}}} // namespace boost::graph::detail::min_cut

#endif
