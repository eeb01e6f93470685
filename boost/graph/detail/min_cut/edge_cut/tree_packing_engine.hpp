// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Tree packing as a whole method: Matula's cut for a first bound, a sparse
// certificate, and then trees until they prove the best cut or pass a limit.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_TREE_PACKING_ENGINE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_TREE_PACKING_ENGINE_HPP

#include <boost/graph/detail/min_cut/edge_cut/matula.hpp>
#include <boost/graph/detail/min_cut/edge_cut/schedule.hpp>
#include <boost/graph/detail/min_cut/graph/sparse_certificate.hpp>
#include <boost/graph/tree_packing_options.hpp>

#include <cstdint>
#include <type_traits>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Brings the bound within three times the minimum, and the total weight within
// 2n times the bound. A certificate for the bound itself would be sparser, but
// would make every cut tight and the packing slow to prove anything.
template <class Weight>
void estimate_and_sparsify(compact_graph<Weight>& g, best_cut<Weight>& best,
    progress_reporter& progress)
{
    offer_matula_cut(g, 1, best, progress);
    if (best.is_final())
        return;
    const Weight kept = saturating_add(best.bound(), best.bound());
    for (index_type v = 0; v < g.vertex_count(); ++v)
        if (kept < g.degree(v))
        {
            g = sparse_certificate_of(g, kept, progress);
            return;
        }
}

// Finishes with the default solver, which reports to the same callback.
template <class Weight>
void fall_back_on_schedule(compact_graph<Weight>& g, best_cut<Weight>& best,
    const progress_reporter& progress, tree_packing_statistics& counters)
{
    auto watch = relayed<min_cut_statistics>(progress);
    counters.fell_back = true;
    schedule_engine{watch}.undirected(g, best);
}

// An engine for run_engine.
struct tree_packing_engine
{
    monitor<tree_packing_statistics>& watch;
    std::uint64_t tree_limit;

    template <class Weight>
    void undirected(compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        if (!solve(g, best, is_exact_weight<Weight>()))
            fall_back_on_schedule(g, best, watch, watch.statistics);
    }

    template <class Graph, class Best>
    void directed(const Graph&, const Graph&, Best&) const
    {
        reject_asymmetric_graph("tree packing");
    }

private:
    template <class Weight>
    bool solve(compact_graph<Weight>& g, best_cut<Weight>& best,
        std::true_type /*exact*/) const
    {
        renumber_breadth_first(g, best);
        estimate_and_sparsify(g, best, watch);
        return solve_by_tree_packing(
            g, best, {unlimited_work, tree_limit}, watch, watch.statistics);
    }

    // The scans subtract, which weights that round would not survive.
    template <class Graph, class Best>
    bool solve(const Graph&, const Best&, std::false_type /*exact*/) const
    {
        return false;
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
