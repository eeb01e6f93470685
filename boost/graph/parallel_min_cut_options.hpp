// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// global_min_cut on several threads. It has a header of its own, so that other
// programs neither compile nor link the thread library.

#ifndef BOOST_GRAPH_PARALLEL_MIN_CUT_OPTIONS_HPP
#define BOOST_GRAPH_PARALLEL_MIN_CUT_OPTIONS_HPP

#include <boost/graph/detail/min_cut/adapt/parallel_copy.hpp>
#include <boost/graph/detail/min_cut/sweep/parallel_router.hpp>
#include <boost/graph/global_min_cut.hpp>
#include <boost/graph/min_cut_value.hpp>

#include <type_traits>
#include <utility>

namespace boost {
namespace graph {

struct parallel_min_cut_options : min_cut_options
{
    // The caller's thread is one of them. Zero means one for each processor.
    unsigned threads = 0;
};

// Returns, writes and throws what it would on one thread, and throws
// std::system_error if a thread cannot start. The graph and its maps must bear
// being read from several at once. Options is a template parameter so that {}
// still means the plain options.
template <class Graph, class WeightMap, class ParityMap, class IndexMap,
    class Options,
    std::enable_if_t<
        std::is_same<Options, parallel_min_cut_options>::value>* = nullptr>
min_cut_value_t<WeightMap> global_min_cut(const Graph& g, WeightMap weight,
    ParityMap parity, IndexMap index, const Options& options)
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    edge_cut_monitor watch(options);
    watch.report("copy", 0, 1);
    basic_schedule_engine<several_threads> engine{watch};
    engine.threads = {options.threads};
    auto cut = solve_cut(g, weight, parity, index, engine, none,
        parallel_copier(options.threads));
    watch.publish();
    return *std::move(cut);
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap, class Options,
    std::enable_if_t<
        std::is_same<Options, parallel_min_cut_options>::value>* = nullptr>
min_cut_value_t<WeightMap> global_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity, const Options& options)
{
    return graph::global_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::global_min_cut;
using graph::parallel_min_cut_options;

} // namespace boost

#endif
