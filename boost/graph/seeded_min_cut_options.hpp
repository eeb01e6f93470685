// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// global_min_cut with Karger's method for its last resort. It has a header of
// its own, so that other programs do not compile that method.

#ifndef BOOST_GRAPH_SEEDED_MIN_CUT_OPTIONS_HPP
#define BOOST_GRAPH_SEEDED_MIN_CUT_OPTIONS_HPP

#include <boost/graph/detail/min_cut/edge_cut/karger_engine.hpp>
#include <boost/graph/global_min_cut.hpp>
#include <boost/graph/karger_options.hpp>
#include <boost/graph/min_cut_value.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost {
namespace graph {

struct seeded_min_cut_options : min_cut_options
{
    // As in karger_options.
    std::uint64_t seed = 0;
    double failure_probability = 1e-6;

    // Overwritten when the call succeeds. If the exact stages finish the job,
    // it has `proved` set and counts nothing.
    karger_statistics* last_resort_statistics = nullptr;
};

// Returns, writes and throws as with the plain options, but the cut is above
// the minimum with at most options.failure_probability. Throws
// std::invalid_argument if that is not between 0 and 1. Options is a template
// parameter so that {} still means the plain options.
template <class Graph, class WeightMap, class ParityMap, class IndexMap,
    class Options,
    std::enable_if_t<std::is_same<Options, seeded_min_cut_options>::value,
        int> = 0>
min_cut_value_t<WeightMap> global_min_cut(const Graph& g, WeightMap weight,
    ParityMap parity, IndexMap index, const Options& options)
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    edge_cut_monitor watch(options);
    karger_statistics counted;
    karger_engine karger(
        watch, counted, options.seed, options.failure_probability);
    watch.report("copy", 0, 1);
    seeded_schedule_engine engine{watch, karger};
    auto cut = solve_cut(g, weight, parity, index, engine);
    watch.publish();
    if (options.last_resort_statistics)
        *options.last_resort_statistics = counted;
    return *std::move(cut);
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap, class Options,
    std::enable_if_t<std::is_same<Options, seeded_min_cut_options>::value,
        int> = 0>
min_cut_value_t<WeightMap> global_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity, const Options& options)
{
    return graph::global_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::global_min_cut;
using graph::seeded_min_cut_options;

} // namespace boost

#endif
