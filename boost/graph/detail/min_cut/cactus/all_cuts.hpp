// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Finds all minimum cuts of an undirected graph. The cactus sweep does the
// work. Where it is slow, vertices that no minimum cut separates are merged, as
// in Henzinger, Noe, Schulz and Strash, "Finding All Global Minimum Cuts in
// Practice".

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_ALL_CUTS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_ALL_CUTS_HPP

#include <boost/graph/detail/min_cut/cactus/cactus_sweep.hpp>
#include <boost/graph/detail/min_cut/edge_cut/schedule.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/decompose.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
vertex_merges tie_free_merges(const compact_graph<Weight>& g,
    const Weight& connectivity, progress_reporter& progress)
{
    using sum = sum_type<Weight>;
    const sum least(connectivity);
    vertex_merges merges(g.vertex_count());

    // A vertex gains by following an edge of more than half its weight, unless
    // it is a whole side.
    for (index_type v = 0; v < g.vertex_count(); ++v)
        for (const auto& a : g.arcs(v))
            if (a.weight > connectivity
                || (sum(a.weight) + a.weight > g.degree(v)
                    && g.degree(v) > least))
                merges.merge(v, a.head);

    maximum_adjacency_order(g, just_above(connectivity), progress)
        .merge(merges, [&](const sum& attached) { return attached > least; });
    return merges;
}

// The classes of the decomposition keep every minimum cut but those around one
// vertex, so such vertices stay apart.
inline void merge_by_decomposition(const compact_graph<narrow_weight>& g,
    narrow_weight connectivity, vertex_merges& merges,
    const progress_reporter& progress)
{
    std::uint64_t total = 0;
    index_type mergeable = 0;
    for (index_type v = 0; v < g.vertex_count(); ++v)
    {
        total += g.degree(v);
        mergeable += g.degree(v) > connectivity;
    }
    if (total >= (std::numeric_limits<std::uint32_t>::max)()
        || mergeable <= g.vertex_count() / 2)
        return;

    auto watch = relayed<henzinger_rao_wang_statistics>(progress);
    multigraph rest = g;
    best_cut<narrow_weight> best(g.vertex_count(), just_above(connectivity));
    const buffer<index_type> class_of = decompose(rest, rest, best, {}, watch);
    buffer<index_type> first_member(rest.vertex_count(), no_index);
    for (index_type v = 0; v < g.vertex_count(); ++v)
        if (g.degree(v) > connectivity)
        {
            index_type& first = first_member[class_of[v]];
            first = first == no_index ? v : first;
            merges.merge(first, v);
        }
}

// The decomposition reads weights as counts of parallel edges.
template <class Weight>
void merge_by_decomposition(const compact_graph<Weight>&, const Weight&,
    vertex_merges&, const progress_reporter&)
{
}

// The weight of a minimum cut, or the bound of `best` if that is lower.
template <class Weight>
Weight connectivity_up_to(compact_graph<Weight> g, best_cut<Weight> best,
    const progress_reporter& progress)
{
    auto watch = relayed<min_cut_statistics>(progress);
    best.offer_degrees(g);
    if (!best.is_final())
        schedule_engine{watch}.undirected(g, best);
    return best.bound();
}

// One map of vertices after another. An empty first one changes nothing.
inline buffer<index_type> compose(
    buffer<index_type> first, buffer<index_type> second)
{
    if (first.empty())
        return second;
    for (index_type& v : first)
        v = second[v];
    return first;
}

template <class Weight>
cut_tree component_tree(
    const compact_graph<Weight>& g, buffer<index_type> number = {})
{
    vertex_merges merges(g.vertex_count());
    g.for_each_edge(
        [&](index_type v, const arc<Weight>& a) { merges.merge(v, a.head); });
    return cut_tree::of_components(
        compose(std::move(number), merges.number_classes()),
        merges.class_count());
}

// As choose_root, but if possible not a minimum cut, whose chain is the whole
// graph.
template <class Weight>
index_type choose_cactus_root(
    const compact_graph<Weight>& g, const Weight& connectivity)
{
    const auto merit = [&](index_type v)
    { return std::make_pair(g.degree(v) > connectivity, g.arcs(v).size()); };
    index_type root = 0;
    for (index_type v = 1; v < g.vertex_count(); ++v)
        if (merit(v) > merit(root))
            root = v;
    return root;
}

struct cactus_engine
{
    cactus_monitor& watch;

    tuning::cactus_scans scans{};

    // Requires the exact connectivity of g, below the cap of Weight. If g has
    // been renumbered, `number` leads to it from the vertices of the result.
    template <class Weight>
    cut_tree all_cuts(compact_graph<Weight> g, const Weight& connectivity,
        buffer<index_type> number = {}) const
    {
        if (!(Weight() < connectivity))
            return component_tree(g, std::move(number));
        watch.report("cactus", 0, g.vertex_count());

        std::vector<round> rounds;
        if (!number.empty())
            rounds.push_back({sweep_log(g.vertex_count()), std::move(number)});
        for (index_type root = choose_cactus_root(g, connectivity);; root = 0)
        {
            rounds.push_back(sweep_or_shrink(g, connectivity, root));
            if (rounds.back().class_of.empty())
                break;
        }

        cut_forest forest;
        buffer<index_type> node_of(g.vertex_count(), no_index);
        for (; !rounds.empty(); rounds.pop_back())
        {
            round& last = rounds.back();
            node_of = compose(std::move(last.class_of), std::move(node_of));
            last.log.replay(forest, node_of);
        }
        return forest.finish(std::move(node_of));
    }

private:
    struct round
    {
        sweep_log log;
        buffer<index_type>
            class_of; // in the next graph; empty if there is none
    };

    // Unless the sweep finishes, shrinks g and makes the set its vertex 0.
    template <class Weight>
    round sweep_or_shrink(compact_graph<Weight>& g, const Weight& connectivity,
        index_type root) const
    {
        const index_type most_left
            = g.vertex_count() - 1 - g.vertex_count() / tuning::paying_share;
        cactus_sweep<Weight> sweep(g, connectivity, root, watch);
        bool may_use_preflow = true;
        for (work_type budget = scans.opening * g.arc_count() + 1;
             !sweep.run(budget); budget
             = (std::min)(budget, unlimited_work / tuning::cactus_budget_growth)
                 * tuning::cactus_budget_growth)
        {
            buffer<index_type> class_of;
            const auto rest = sweep.set().remainder(class_of);
            vertex_merges merges = tie_free_merges(rest, connectivity, watch);
            const index_type contracted_to = merges.class_count();
            if (contracted_to > most_left
                && budget / g.arc_count() >= scans.before_decomposition)
                merge_by_decomposition(rest, connectivity, merges, watch);
            if (merges.class_count() > most_left)
            {
                if (std::exchange(may_use_preflow, false) && is_deep(g))
                    sweep.run_with_preflow(scans.preflow);
                continue;
            }

            ++watch.statistics.contraction_rounds;
            watch.statistics.merged_by_contraction
                += rest.vertex_count() - contracted_to;
            watch.statistics.merged_by_decomposition
                += contracted_to - merges.class_count();
            buffer<index_type> merged = merges.number_classes();
            sweep_log log = sweep.finish();
            g = contracted(rest, merged, merges.class_count());
            return {std::move(log),
                compose(std::move(class_of), std::move(merged))};
        }
        return {sweep.finish(), {}};
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
