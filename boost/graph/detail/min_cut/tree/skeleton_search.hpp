// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Packs trees in random skeletons and weighs their cuts in the graph itself,
// until stopping_rule.hpp allows a few random pair scans to end the search.
// Karger, "Minimum Cuts in Near-Linear Time".
//
// The i-th skeleton may err with probability delta / 2^i, so all together err
// with less than delta. One that does not settle the matter is followed by one
// with twice the units and four times the trees. With some log n units, every
// cut of a skeleton is near its mean, and some log^2 n trees pack it so well
// that most cross a minimum cut at most twice. A routine scan then finds that
// cut, after which the rule holds.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_SKELETON_SEARCH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_SKELETON_SEARCH_HPP

#include <boost/graph/detail/min_cut/tree/skeleton.hpp>
#include <boost/graph/detail/min_cut/tree/stopping_rule.hpp>
#include <boost/graph/karger_options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Keeps a uniform sample of the trees that it is offered. Vitter, "Random
// Sampling with a Reservoir", Algorithm R.
class tree_reservoir
{
public:
    tree_reservoir(std::uint64_t room, trial_dice& dice)
    : m_room(room), m_dice(dice)
    {
    }

    std::uint64_t size() const { return m_parents.size(); }

    void offer(const heavy_path_tree& tree)
    {
        const std::size_t place
            = ++m_offered <= m_room ? m_parents.size() : below(m_offered);
        if (place >= m_room)
            return;
        if (place == m_parents.size())
            m_parents.emplace_back(tree.size());
        m_parents[place][tree.vertex_at(0)] = no_index;
        for (index_type p = 1; p < tree.size(); ++p)
            m_parents[place][tree.vertex_at(p)]
                = tree.vertex_at(tree.parent(p));
    }

    // Takes one out at random. Nothing may be offered afterwards.
    tree_edges draw()
    {
        std::swap(m_parents[below(size())], m_parents.back());
        const buffer<index_type>& parent = m_parents.back();
        tree_edges edges;
        edges.reserve(parent.size());
        for (index_type v = 0; v < parent.size(); ++v)
            if (parent[v] != no_index)
                edges.push_back({v, parent[v]});
        m_parents.pop_back();
        return edges;
    }

private:
    std::size_t below(std::uint64_t bound)
    {
        return static_cast<std::size_t>(m_dice.below(bound));
    }

    std::uint64_t m_room;
    trial_dice& m_dice;
    std::vector<buffer<index_type>> m_parents;
    std::uint64_t m_offered = 0;
};

// What all searches of one call share: floating weights may need several.
struct gamble
{
    gamble(std::uint64_t seed, double failure_probability)
    : dice(seed), confidence(confidence_for(failure_probability))
    {
    }

    trial_dice dice;
    log_type confidence; // asked of the latest skeleton
};

// Requires exact weights and two vertices, and for its running time that no cut
// is far below the bound of `best`.
template <class Weight>
class skeleton_search
{
public:
    skeleton_search(const compact_graph<Weight>& g, best_cut<Weight>& best,
        gamble& odds, progress_reporter& progress, karger_statistics& counters)
    : m_graph(g), m_best(best), m_odds(odds), m_progress(progress),
      m_counters(counters)
    {
    }

    void run()
    {
        m_units = tuning::least_units
            + tuning::units_per_bit * (confidence_bits() + 1);
        m_most_trees = tuning::first_trees_per_unit * m_units;
        while (!m_best.is_final())
        {
            m_odds.confidence += one_bit;
            const outcome result = search_skeleton();
            if (result == outcome::settled)
                return;
            if (result == outcome::too_coarse)
            {
                m_units *= 2;
                m_most_trees
                    = (std::min)(4 * m_most_trees, std::uint64_t(no_index - 1));
            }
        }
    }

private:
    using capacity = typename capacity_scale<Weight>::type;

    enum class outcome
    {
        settled,
        too_coarse,
        outdated // by a much lighter cut
    };

    std::uint64_t confidence_bits() const
    {
        return static_cast<std::uint64_t>(m_odds.confidence / one_bit);
    }

    outcome search_skeleton()
    {
        m_progress.report("sample", 0, 1);
        const capacity_scale<Weight> scale(m_best.bound());
        const auto limit = [&] { return scale.limit_below(m_best.bound()); };
        const std::uint64_t first_limit = limit();
        auto sample
            = sample_skeleton(m_graph, scale, limit(), m_units, m_odds.dice);
        ++m_counters.skeletons;
        m_counters.skeleton_edges = sample.edges.size();
        m_counters.work += m_graph.arc_count();
        // Its trees would have edges that the knapsack does not count.
        if (!sample.is_connected)
            return outcome::too_coarse;

        tree_packing<capacity> packing(
            m_graph.vertex_count(), std::move(sample.edges));
        tree_reservoir kept(
            tuning::kept_trees_per_bit * confidence_bits(), m_odds.dice);
        m_trees = {};
        m_routine_span = tuning::first_routine_span;
        plan_routine_scan();
        while (m_trees.all < m_most_trees || !sample.is_random)
        {
            pack_more(packing, limit(), kept);
            if (m_best.is_final())
                return outcome::settled;
            if (sample.is_random
                && limit() < first_limit - first_limit / tuning::outdated_share)
                return outcome::outdated;
            if (finishes(sample, packing, limit(), kept))
                return outcome::settled;
        }
        return outcome::too_coarse;
    }

    void pack_more(tree_packing<capacity>& packing, std::uint64_t limit,
        tree_reservoir& kept)
    {
        const std::uint64_t goal = checked_index(
            m_trees.all + 1 + m_trees.all / tuning::trees_per_check);
        while (m_trees.all < goal && !m_best.is_final())
        {
            const heavy_path_tree tree(packing.add_tree(limit));
            const Weight before = m_best.bound();
            offer_subtrees(tree, subtree_cuts(m_graph, tree), m_best);
            m_counters.improvements += m_best.bound() < before;
            ++m_counters.trees;
            const work_type work
                = tuning::passes_per_tree * m_graph.arc_count();
            m_counters.work += work;
            m_progress.advance(work, "pack trees",
                static_cast<std::size_t>(m_trees.all),
                static_cast<std::size_t>((std::max)(m_most_trees, goal)));
            if (++m_trees.all != m_routine_tree)
                kept.offer(tree);
            else
            {
                scan_pairs(tree);
                ++m_trees.scanned;
                m_routine_span *= 2;
                plan_routine_scan();
            }
        }
    }

    // The rule may never hold while the best cut is well above the minimum. So
    // as the trees double, a random one of the new has its pair scan at once.
    void plan_routine_scan()
    {
        m_routine_tree = m_routine_span
            + static_cast<std::uint64_t>(m_odds.dice.below(m_routine_span));
    }

    // Ends the search by pair scans if they cost no more than the trees have.
    // Which trees are kept has had no say in anything so far, so the draws are
    // as fresh as the rule needs.
    bool finishes(const skeleton<capacity>& sample,
        tree_packing<capacity>& packing, std::uint64_t limit,
        tree_reservoir& kept)
    {
        const std::uint64_t most = (std::min)(
            kept.size(), 1 + m_trees.all / tuning::trees_per_drawn_scan);
        std::uint64_t draws = 0;
        bool proves = false;
        if (sample.is_random)
            draws = draws_for_sample(packing.edges(), sample.unit, limit,
                m_trees, m_odds.confidence, most);
        else
        {
            // The skeleton is the graph, so no lighter cut is over the limit.
            const std::uint64_t crossings = packing.most_crossings(limit);
            draws = draws_to_catch(crossings, m_trees, m_odds.confidence, most);
            proves = crossings < m_trees.least_crossings() + draws;
        }
        m_counters.work += packing.edges().size();
        if (draws > most)
            return false;
        for (; draws != 0 && !m_best.is_final(); --draws)
            scan_pairs(heavy_path_tree(kept.draw()));
        m_counters.proved &= proves;
        return true;
    }

    void scan_pairs(const heavy_path_tree& tree)
    {
        const Weight before = m_best.bound();
        m_counters.work += m_graph.arc_count()
            + pair_scan<Weight>(m_graph, tree, m_best).run(m_progress);
        ++m_counters.pair_scans;
        m_counters.improvements += m_best.bound() < before;
    }

    const compact_graph<Weight>& m_graph;
    best_cut<Weight>& m_best;
    gamble& m_odds;
    progress_reporter& m_progress;
    karger_statistics& m_counters;

    // Of the present skeleton.
    std::uint64_t m_units = 0; // in the best cut
    std::uint64_t m_most_trees = 0;
    packed_trees m_trees;
    std::uint64_t m_routine_span = 0;
    std::uint64_t m_routine_tree = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
