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

// An engine for run_engine.
struct henzinger_rao_wang_engine
{
    using best_type = best_cut<narrow_weight>;

    decomposition_monitor& watch;
    const henzinger_rao_wang_options& options;

    void undirected(multigraph& g, best_type& best) const
    {
        solve(g, g, best, [&](auto engine) { engine.undirected(g, best); });
    }

    void directed(multigraph& g, multigraph& reverse, best_type& best) const
    {
        solve(g, reverse, best,
            [&](auto engine) { engine.directed(g, reverse, best); });
    }

private:
    template <class Finish>
    void solve(multigraph& g, multigraph& reverse, best_type& best,
        Finish finish) const
    {
        decompose(g, reverse, best, options, watch);
        if (g.vertex_count() < 2 || best.is_final())
            return;
        if (options.finish_with_gabow)
        {
            auto inner = relayed<gabow_statistics>(watch);
            finish(gabow_engine{inner});
            watch.statistics.final_trees = inner.statistics.trees;
        }
        else
        {
            auto inner = relayed<min_cut_statistics>(watch);
            finish(schedule_engine{inner});
        }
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
