// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Finds all minimum cuts of an undirected graph. The cactus sweep does the
// work, and where it is slow, the graph is shrunk.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_ALL_CUTS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_ALL_CUTS_HPP

#include <boost/graph/detail/min_cut/cactus/tie_free_merges.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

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
    index_type depth = 0; // within clusters

    // Requires the exact connectivity of g, below the cap of Weight. If g has
    // been renumbered, `number` leads to it from the vertices of the result.
    template <class Weight>
    cut_tree all_cuts(compact_graph<Weight> g, const Weight& connectivity,
        buffer<index_type> number = {}) const
    {
        if (!(Weight() < connectivity))
            return component_tree(g, std::move(number));
        watch.report("cactus", 0, g.vertex_count());

        cut_forest forest;
        const index_type root = choose_cactus_root(g, connectivity);
        buffer<index_type> node_of
            = add_cuts(std::move(g), connectivity, root, forest);
        return forest.finish(compose(std::move(number), std::move(node_of)));
    }

    // Adds the sides without the root, and returns each vertex's lowest node.
    template <class Weight>
    buffer<index_type> add_cuts(compact_graph<Weight> g,
        const Weight& connectivity, index_type root, cut_forest& forest) const
    {
        std::vector<round> rounds;
        for (; rounds.empty() || !rounds.back().left.empty(); root = 0)
            rounds.push_back(sweep_or_shrink(g, connectivity, root, forest));
        buffer<index_type> node_of(g.vertex_count(), no_index);
        for (; !rounds.empty(); rounds.pop_back())
        {
            round& last = rounds.back();
            node_of = compose(std::move(last.merged), std::move(node_of));
            forest.graft(last.inner_node, node_of);
            node_of = compose(std::move(last.left), std::move(node_of));
            last.log.replay(forest, node_of);
        }
        return node_of;
    }

private:
    struct round
    {
        sweep_log log;
        // From the swept graph to what is left of it, and from there to the
        // next. Both are empty in the last round.
        buffer<index_type> left;
        buffer<index_type> merged;
        // By vertex that is left, its lowest node among the cuts within
        // clusters.
        buffer<index_type> inner_node;
    };

    // Unless the sweep finishes, shrinks g and makes the set its vertex 0.
    template <class Weight>
    round sweep_or_shrink(compact_graph<Weight>& g, const Weight& connectivity,
        index_type root, cut_forest& forest) const
    {
        const index_type most_left
            = g.vertex_count() - 1 - g.vertex_count() / tuning::paying_share;
        cactus_sweep<Weight> sweep(g, connectivity, root, watch);
        bool is_first = true;
        for (work_type budget = scans.opening * g.arc_count() + 1;
             !sweep.run(budget); budget
             = (std::min)(budget, unlimited_work / tuning::cactus_budget_growth)
                 * tuning::cactus_budget_growth)
        {
            const bool was_first = std::exchange(is_first, false);
            round next{sweep_log(0), {}, {}, {}};
            const auto rest = sweep.set().remainder(next.left);
            const auto order = maximum_adjacency_order(
                rest, just_above(connectivity), watch);
            vertex_merges merges = tie_free_merges(rest, connectivity, order);
            if (merges.class_count() > most_left && was_first && is_deep(g)
                && sweep.run_with_preflow(scans.preflow))
                break;
            // The preflow may have made `rest` out of date.
            if (sweep.set().size() + rest.vertex_count()
                != g.vertex_count() + 1)
                continue;
            if (merges.class_count() > most_left)
                try_clusters(
                    rest, connectivity, order, most_left, merges, next, forest);
            const index_type contracted_to = merges.class_count();
            if (contracted_to > most_left
                && budget / g.arc_count() >= scans.before_decomposition)
                merge_by_decomposition(rest, connectivity, merges, watch);
            if (merges.class_count() > most_left)
                continue;
            ++watch.statistics.contraction_rounds;
            watch.statistics.merged_by_contraction
                += rest.vertex_count() - contracted_to;
            watch.statistics.merged_by_decomposition
                += contracted_to - merges.class_count();
            next.merged = merges.number_classes();
            next.log = sweep.finish();
            g = contracted(rest, next.merged, merges.class_count());
            return next;
        }
        return {sweep.finish(), {}, {}, {}};
    }

    // If clusters leave few enough vertices, they replace the merges, and the
    // cuts within them go into the forest.
    template <class Weight>
    void try_clusters(const compact_graph<Weight>& g,
        const Weight& connectivity, const adjacency_order<Weight>& order,
        index_type most_left, vertex_merges& merges, round& next,
        cut_forest& forest) const
    {
        auto proposed = depth < tuning::most_nesting
            ? find_clusters(g, order, sum_type<Weight>(connectivity))
            : none;
        if (!proposed)
            return;
        auto split
            = split_by_clusters(g, connectivity, std::move(*proposed), watch);
        if (split.merges.class_count() > most_left)
            return;
        merges = std::move(split.merges);
        watch.statistics.merged_by_clusters
            += g.vertex_count() - merges.class_count();
        auto inner = relayed<min_cut_cactus_statistics>(watch);
        next.inner_node = compose(std::move(split.number),
            cactus_engine{inner, scans, depth + 1}.add_cuts(
                std::move(split.inner), connectivity, 0, forest));
        watch.statistics.chains += inner.statistics.chains;
        watch.statistics.flow_arcs_scanned
            += inner.statistics.flow_arcs_scanned;
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
