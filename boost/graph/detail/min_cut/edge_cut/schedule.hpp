// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The default solver: exact stages that share one working graph and one best
// cut. Each runs while it pays, judged by counted work.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_SCHEDULE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_SCHEDULE_HPP

#include <boost/graph/detail/min_cut/edge_cut/nagamochi_ibaraki.hpp>
#include <boost/graph/detail/min_cut/flow/preflow/hao_orlin.hpp>
#include <boost/graph/detail/min_cut/graph/renumber.hpp>
#include <boost/graph/detail/min_cut/sweep/flow_sweep.hpp>
#include <boost/graph/detail/min_cut/sweep/preflow_sweep.hpp>
#include <boost/graph/detail/min_cut/tree/packing_search.hpp>

#include <algorithm>
#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// An engine for run_engine.
template <class Threads>
struct basic_schedule_engine
{
    edge_cut_monitor& watch;

    tuning::schedule_budgets budgets{};

    Threads threads{};

    template <class Weight>
    void undirected(compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        undirected(g, best, is_exact_weight<Weight>());
    }

    template <class Weight>
    void directed(compact_graph<Weight>& g, compact_graph<Weight>& reverse,
        best_cut<Weight>& best) const
    {
        directed(g, reverse, best, is_exact_weight<Weight>());
    }

private:
    // What a sweep has grown: some lightest cut keeps it whole. It is empty if
    // the sweep has finished the job.
    using vertex_set = buffer<index_type>;

    template <class Weight>
    void undirected(compact_graph<Weight>& g, best_cut<Weight>& best,
        std::true_type /*exact*/) const
    {
        unscramble(g, g, best);
        for (bool stalled = false; g.vertex_count() > 2 && !best.is_final();)
        {
            const vertex_set together
                = stalled ? sweep_after_stall(g, best) : sweep_briefly(g, best);
            const index_type n = g.vertex_count();
            if (together.empty() || best.is_final())
                return;
            if (stalled && together.size() <= n / tuning::paying_share)
                return finish(g, false, crossing::leaving, together, best);
            contraction_round(g, as_slice(together), best, watch);
            stalled = n - g.vertex_count() <= n / tuning::paying_share;
        }
    }

    // Leaves early if a sample of the scan promises a good round of
    // contraction.
    template <class Weight>
    vertex_set sweep_briefly(
        compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        vertex_set together;
        {
            flow_sweep<Weight> sweep(
                g, g, choose_root(g), crossing::leaving, best, watch);
            auto router = threads.router(g, g);
            if (run(sweep, budgets.opening, g, router))
                return {};
            const index_type sample = g.vertex_count() / tuning::sampled_share;
            if (sample_scan(g, sample, best, watch)
                >= sample / tuning::paying_share)
                return set_of(sweep);
            if (!is_deep(g))
                return run(sweep, budgets.patient, g, router) ? vertex_set()
                                                              : set_of(sweep);
            together = set_of(sweep);
        }
        return sweep_with_preflow(g, false, crossing::leaving,
            std::move(together), budgets.early_preflow_scans, best);
    }

    template <class Weight>
    vertex_set sweep_after_stall(
        compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        if (is_deep(g))
        {
            vertex_set together
                = sweep_with_preflow(g, false, crossing::leaving,
                    {choose_root(g)}, budgets.early_preflow_scans, best);
            if (together.empty()
                || together.size() > g.vertex_count() / tuning::paying_share)
                return together;
        }
        if (few_trees_may_do(g, best.bound()) && pack_trees(g, best))
            return {};
        flow_sweep<Weight> sweep(
            g, g, choose_root(g), crossing::leaving, best, watch);
        auto router = threads.router(g, g);
        return run(sweep, budgets.full, g, router) ? vertex_set()
                                                   : set_of(sweep);
    }

    template <class Weight>
    vertex_set sweep_with_preflow(const compact_graph<Weight>& g,
        bool is_directed, crossing arcs, vertex_set sources, work_type scans,
        best_cut<Weight>& best) const
    {
        const bool finished = !is_saturated(best.bound())
            && preflow_sweep<Weight>(g, is_directed, arcs, best, watch)
                   .run(sources, scans * g.arc_count(), scans);
        return finished ? vertex_set() : std::move(sources);
    }

    // A proof by packing needs about as many trees as the cut has edges, and is
    // then near-linear on just the uneven graphs that are hard for flows.
    // So it is tried if most vertices have an edge above a quarter of the
    // bound.
    template <class Weight>
    static bool few_trees_may_do(
        const compact_graph<Weight>& g, const Weight& bound)
    {
        index_type with_heavy_edge = 0;
        for (index_type v = 0; v < g.vertex_count(); ++v)
            with_heavy_edge += std::any_of(g.arcs(v).begin(), g.arcs(v).end(),
                [&](const arc<Weight>& a)
                {
                    const auto twice = sum_type<Weight>(a.weight) + a.weight;
                    return twice + twice > bound;
                });
        return with_heavy_edge > g.vertex_count() / 2;
    }

    template <class Weight>
    bool pack_trees(
        const compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        packing_budget budget;
        budget.work = budgets.packing_scans * g.arc_count();
        tree_packing_statistics counters;
        const bool proved
            = solve_by_tree_packing(g, best, budget, watch, counters);
        watch.statistics.packed_trees += counters.trees;
        return proved;
    }

    // The root is on the sink side of a minimum cut of g or of its reverse.
    template <class Weight>
    void directed(compact_graph<Weight>& g, compact_graph<Weight>& reverse,
        best_cut<Weight>& best, std::true_type /*exact*/) const
    {
        watch.statistics.directed = true;
        unscramble(g, reverse, best);
        const index_type root = choose_root(g);
        const tuning::allowance& allowed
            = is_deep(g) ? budgets.opening : budgets.full;
        sweep_towards(root, g, reverse, crossing::leaving, allowed, best);
        sweep_towards(root, reverse, g, crossing::entering, allowed, best);
    }

    template <class Weight>
    void sweep_towards(index_type root, compact_graph<Weight>& g,
        const compact_graph<Weight>& reverse, crossing arcs,
        const tuning::allowance& allowed, best_cut<Weight>& best) const
    {
        if (best.is_final())
            return;
        vertex_set together;
        {
            flow_sweep<Weight> sweep(g, reverse, root, arcs, best, watch);
            auto router = threads.router(g, reverse);
            if (run(sweep, allowed, g, router))
                return;
            together = set_of(sweep);
        }
        finish(reverse, true, opposite(arcs), std::move(together), best);
    }

    template <class Weight>
    static vertex_set set_of(const flow_sweep<Weight>& sweep)
    {
        return {sweep.members().begin(), sweep.members().end()};
    }

    template <class Weight, class Router>
    bool run(flow_sweep<Weight>& sweep, const tuning::allowance& quarters,
        const compact_graph<Weight>& g, Router& router) const
    {
        return sweep.run(
            (std::max)(budgets.least_work, quarters.start * g.arc_count() / 4),
            quarters.per_doubling * g.arc_count() / 4, router);
    }

    // Push-relabel is mostly the slower, but bounds the worst case.
    template <class Weight>
    void finish(const compact_graph<Weight>& g, bool is_directed, crossing arcs,
        vertex_set sources, best_cut<Weight>& best) const
    {
        sources = sweep_with_preflow(g, is_directed, arcs, std::move(sources),
            budgets.last_preflow_scans, best);
        if (!sources.empty())
            hao_orlin<Weight>(g, is_directed, arcs, best, watch)
                .run(as_slice(sources));
    }

    // Weights that round, or cannot subtract, would not survive undoing a flow.
    template <class Weight>
    void undirected(compact_graph<Weight>& g, best_cut<Weight>& best,
        std::false_type /*exact*/) const
    {
        nagamochi_ibaraki_engine{watch}.undirected(g, best);
    }

    template <class Weight>
    void directed(compact_graph<Weight>& g, compact_graph<Weight>& reverse,
        best_cut<Weight>& best, std::false_type /*exact*/) const
    {
        hao_orlin_engine{watch}.directed(g, reverse, best);
    }
};

using schedule_engine = basic_schedule_engine<one_thread>;

}}}} // namespace boost::graph::detail::min_cut

#endif
