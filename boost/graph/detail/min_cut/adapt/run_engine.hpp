// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Runs an edge-cut engine on a compact graph, starting from its lightest
// single vertex.
//
// An engine is an object with two members, templates over the weight type:
//     undirected(graph, best)
//     directed(graph, reverse, best)
// Each may consume its graphs, and leaves in `best` a minimum cut, if there is
// one below best.bound().

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_RUN_ENGINE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_RUN_ENGINE_HPP

#include <boost/graph/detail/min_cut/graph/best_cut.hpp>
#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>
#include <boost/graph/detail/min_cut/graph/symmetry.hpp>

#include <boost/optional/optional.hpp>

#include <array>
#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class W>
struct weighed_cut
{
    W weight;
    cut_side side;
};

template <class Weight>
best_cut<Weight> first_bound(
    const compact_graph<Weight>& g, std::true_type /*capped*/)
{
    return {g.vertex_count(), weight_traits<Weight>::cap()};
}

template <class Weight>
best_cut<Weight> first_bound(
    const compact_graph<Weight>& g, std::false_type /*capped*/)
{
    best_cut<Weight> best(g.vertex_count(), Weight());
    best.record(g.degree(0), std::array<index_type, 1>{{0}});
    return best;
}

// Returns whether the directions of arcs mattered.
template <class Weight, class Engine>
bool dispatch(compact_graph<Weight>& g, best_cut<Weight>& best, Engine& engine,
    std::false_type /*directed*/)
{
    if (!best.is_final())
        engine.undirected(g, best);
    return false;
}

template <class Weight, class Engine>
bool dispatch(compact_graph<Weight>& g, best_cut<Weight>& best, Engine& engine,
    std::true_type /*directed*/)
{
    auto reverse = reverse_unless_symmetric(g);
    if (!reverse)
        return dispatch(g, best, engine, std::false_type());
    best.offer_degrees(*reverse, crossing::entering);
    engine.directed(g, *reverse, best);
    return true;
}

// A minimum cut, or with `below` the first cut found that is lighter than it.
// None if there is no such cut under the cap of Weight.
template <class Weight, class Engine, class IsDirected>
optional<weighed_cut<Weight>> run_engine(compact_graph<Weight> g,
    const optional<Weight>& below, Engine& engine, IsDirected is_directed)
{
    best_cut<Weight> best = below
        ? best_cut<Weight>(g.vertex_count(), *below, true)
        : first_bound(g, typename weight_traits<Weight>::is_capped());
    best.offer_degrees(g);
    const bool oriented = dispatch(g, best, engine, is_directed);
    if (!best.found())
        return none;
    weighed_cut<Weight> cut{best.bound(), best.side()};
    if (!oriented)
        flag_smaller_side(cut.side);
    return optional<weighed_cut<Weight>>(std::move(cut));
}

}}}} // namespace boost::graph::detail::min_cut

#endif
