// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Karger's method as a whole, and as the default solver's last resort: Matula's
// cut for a first bound, a sparse certificate, and then trees in skeletons.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_KARGER_ENGINE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_KARGER_ENGINE_HPP

#include <boost/graph/detail/min_cut/edge_cut/tree_packing_engine.hpp>
#include <boost/graph/detail/min_cut/tree/skeleton_search.hpp>

#include <boost/throw_exception.hpp>

#include <cstdint>
#include <stdexcept>
#include <type_traits>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// An engine for run_engine.
class karger_engine
{
public:
    karger_engine(progress_reporter& progress, karger_statistics& counters,
        std::uint64_t seed, double failure_probability)
    : m_progress(progress), m_counters(counters),
      m_odds(seed, checked(failure_probability))
    {
        m_counters.proved = true;
    }

    template <class Weight>
    void undirected(compact_graph<Weight>& g, best_cut<Weight>& best)
    {
        solve(g, best, is_exact_weight<Weight>());
    }

    template <class Graph, class Best>
    void directed(const Graph&, const Graph&, Best&) const
    {
        reject_asymmetric_graph("Karger's method");
    }

private:
    static double checked(double probability)
    {
        if (!(probability > 0 && probability < 1))
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "failure_probability must be above 0 and below 1"));
        return probability;
    }

    template <class Weight>
    void solve(compact_graph<Weight>& g, best_cut<Weight>& best,
        std::true_type /*exact*/)
    {
        // Trees follow heavy edges, whose ends this order puts close in memory.
        vertex_merges apart(g.vertex_count());
        contract(g, apart, best,
            maximum_adjacency_order(g, best.bound(), m_progress).vertices);
        estimate_and_sparsify(g, best, m_progress);
        if (g.vertex_count() > 2)
            skeleton_search<Weight>(g, best, m_odds, m_progress, m_counters)
                .run();
    }

    // The scans subtract, which weights that round would not survive.
    template <class Weight>
    void solve(compact_graph<Weight>& g, best_cut<Weight>& best,
        std::false_type /*exact*/)
    {
        auto watch = relayed<min_cut_statistics>(m_progress);
        nagamochi_ibaraki_engine{watch}.undirected(g, best);
    }

    progress_reporter& m_progress;
    karger_statistics& m_counters;
    gamble m_odds;
};

// An engine for run_engine: the default solver, which ends in Karger's method
// unless directions matter.
struct seeded_schedule_engine
{
    edge_cut_monitor& watch;
    karger_engine& karger;
    tuning::schedule_budgets budgets{};

    template <class Weight>
    void undirected(compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        const auto ending = [&](auto& rest, auto& /*reverse*/, auto& cut)
        {
            karger.undirected(rest, cut);
            return true;
        };
        basic_schedule_engine<one_thread, decltype(ending)> engine{
            watch, budgets, {}, ending};
        if (budgets.shared_scans > tuning::scans_before_karger)
            engine.budgets.shared_scans = tuning::scans_before_karger;
        engine.undirected(g, best);
    }

    template <class Weight>
    void directed(compact_graph<Weight>& g, compact_graph<Weight>& reverse,
        best_cut<Weight>& best) const
    {
        schedule_engine{watch, budgets}.directed(g, reverse, best);
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
