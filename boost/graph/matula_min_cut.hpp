// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// matula_min_cut: a cut of an undirected graph that weighs at most 2 + epsilon
// times the minimum, in a few passes.

#ifndef BOOST_GRAPH_MATULA_MIN_CUT_HPP
#define BOOST_GRAPH_MATULA_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/edge_cut/matula.hpp>
#include <boost/graph/detail/min_cut/edge_cut/nagamochi_ibaraki.hpp>
#include <boost/graph/detail/min_cut/graph/symmetry.hpp>
#include <boost/graph/min_cut_options.hpp>

#include <boost/throw_exception.hpp>

#include <cstdint>
#include <stdexcept>
#include <type_traits>

namespace boost {
namespace graph {

struct matula_statistics
{
    std::uint64_t contraction_rounds = 0;
};

struct matula_options : basic_min_cut_options<matula_statistics>
{
    // Positive. Trades the guarantee against the number of rounds.
    double epsilon = 0.1;
};

namespace detail { namespace min_cut {

struct matula_engine
{
    monitor<matula_statistics>& watch;
    double epsilon;

    template <class Weight>
    void undirected(compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        watch.statistics.contraction_rounds
            += solve(g, best, is_exact_weight<Weight>());
    }

    template <class Graph, class Best>
    void directed(const Graph&, const Graph&, Best&) const
    {
        reject_asymmetric_graph("Matula's method");
    }

private:
    template <class Graph, class Best>
    std::uint64_t solve(Graph& g, Best& best, std::true_type /*exact*/) const
    {
        return offer_matula_cut(g, epsilon, best, watch);
    }

    // No fraction can be taken of such weights, so they get a minimum cut.
    template <class Graph, class Best>
    std::uint64_t solve(Graph& g, Best& best, std::false_type /*exact*/) const
    {
        edge_cut_monitor exact;
        static_cast<progress_reporter&>(exact) = watch;
        nagamochi_ibaraki_engine{exact}.undirected(g, best);
        return exact.statistics.contraction_rounds;
    }
};

}} // namespace detail::min_cut

// Returns the weight of the cut that it found, and writes its side. Needs and
// throws as global_min_cut does, and throws bad_graph for a directed graph that
// is not symmetric and std::invalid_argument unless epsilon is positive.
template <class Graph, class WeightMap, class ParityMap, class IndexMap>
typename property_traits<WeightMap>::value_type matula_min_cut(const Graph& g,
    WeightMap weight, ParityMap parity, IndexMap index,
    const matula_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    if (!(options.epsilon > 0))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("epsilon must be positive"));
    monitor<matula_statistics> watch(options);
    watch.report("copy", 0, 1);
    matula_engine engine{watch, options.epsilon};
    auto found = solve_cut(g, weight, parity, index, engine);
    watch.publish();
    return *found;
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap = dummy_property_map>
typename property_traits<WeightMap>::value_type matula_min_cut(const Graph& g,
    WeightMap weight, ParityMap parity = {}, const matula_options& options = {})
{
    return graph::matula_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::matula_min_cut;
using graph::matula_options;
using graph::matula_statistics;

} // namespace boost

#endif
