// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A minimum cut is a single vertex or survives the decomposition. Henzinger,
// Rao and Wang, "Local Flow Partitioning for Faster Edge Connectivity",
// Theorem 6.1.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_ENGINE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_ENGINE_HPP

#include <boost/graph/detail/min_cut/adapt/run_engine.hpp>
#include <boost/graph/detail/min_cut/edge_cut/schedule.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/decompose.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Gabow's method on a contracted graph. Its weights count edges of the input,
// so it takes O(lambda m log n) time however they compare with its own arcs.
struct gabow_ending
{
    progress_reporter& progress;
    std::uint64_t& trees;

    bool operator()(const multigraph& g, const multigraph& reverse,
        best_cut<narrow_weight>& best) const
    {
        auto inner = relayed<gabow_statistics>(progress);
        &g == &reverse ? gabow_engine{inner}.undirected(g, best)
                       : gabow_engine{inner}.directed(g, reverse, best);
        trees = inner.statistics.trees;
        return true;
    }
};

// An engine for run_engine.
struct henzinger_rao_wang_engine
{
    using best_type = best_cut<narrow_weight>;

    decomposition_monitor& watch;
    const henzinger_rao_wang_options& options;
    tuning::schedule_budgets budgets{};

    void undirected(multigraph& g, best_type& best) const
    {
        directed(g, g, best);
    }

    // The default solver's stages get a constant number of scans.
    void directed(multigraph& g, multigraph& reverse, best_type& best) const
    {
        decompose(g, reverse, best, options, watch);
        if (g.vertex_count() < 2 || best.is_final())
            return;
        auto inner = relayed<min_cut_statistics>(watch);
        const gabow_ending gabow{inner, watch.statistics.final_trees};
        const basic_schedule_engine<one_thread, gabow_ending> stages{
            inner, budgets, {}, gabow};
        if (options.finish_with_gabow)
            gabow(g, reverse, best);
        else if (&g == &reverse)
            stages.undirected(g, best);
        else
            stages.directed(g, reverse, best);
    }
};

// Contracts g, whose arcs may or may not be symmetric, and returns the node of
// each vertex.
inline buffer<index_type> decompose_copy(multigraph& g, bool may_be_directed,
    const henzinger_rao_wang_options& options, decomposition_monitor& watch)
{
    auto reverse = may_be_directed ? reverse_unless_symmetric(g) : none;
    auto best = first_bound(g, std::true_type());
    return decompose(g, reverse ? *reverse : g, best, options, watch);
}

template <class Result>
void add_contracted_edges(const multigraph& g, Result& result)
{
    for (index_type v = 0; v < g.vertex_count(); ++v)
        for (const auto& a : g.arcs(v))
            if (is_directed_graph<Result>::value || v < a.head)
                add_edge(v, a.head, std::size_t(a.weight), result);
}

}}}} // namespace boost::graph::detail::min_cut

#endif
