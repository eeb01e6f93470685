// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The path that every edge-cut function takes: check the caller's types, copy
// the graph in the cheapest weight type that keeps the answer, run an engine
// (see run_engine.hpp), and only then write the parity map.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_SOLVE_CUT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_SOLVE_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/concepts.hpp>
#include <boost/graph/detail/min_cut/adapt/run_engine.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>

#include <boost/graph/exception.hpp>
#include <boost/optional/optional.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Graph, class ParityMap>
void write_parity(const Graph& g, const cut_side& side, ParityMap parity)
{
    using value = typename property_traits<ParityMap>::value_type;
    std::size_t i = 0;
    for (const vertex_of<Graph>& v : make_iterator_range(vertices(g)))
        put(parity, v, static_cast<value>(side[i++] != 0));
}

// copy(Weight()) returns the graph in that type.
template <class W, class Copy, class Engine, class IsDirected>
optional<weighed_cut<W>> cut_in_working_weight(Copy copy,
    const optional<W>& below, Engine& engine, IsDirected,
    std::true_type /*floating*/)
{
    floating_cut_solver<W, Engine, IsDirected> solver(copy(W()), engine);
    return below ? solver.below(*below) : make_optional(solver.minimum());
}

// A directed engine's value comes from flows, so weights that round are added
// up again.
template <class Weight, class Copy>
void reweigh(weighed_cut<Weight>& cut, Copy copy, std::true_type /*needed*/)
{
    cut.weight = Weight();
    for_each_cut_weight(
        copy(Weight()), cut.side, [&](const Weight& w) { cut.weight += w; });
}

template <class Cut, class Copy>
void reweigh(Cut&, Copy, std::false_type /*needed*/)
{
}

// A weight type will do whenever some vertex is lighter than its cap.
template <class Weight>
bool has_light_vertex(const compact_graph<Weight>& g)
{
    for (index_type v = 0; v < g.vertex_count(); ++v)
        if (g.arcs(v).size() == 0
            || !is_saturated(saturate<Weight>(g.degree(v))))
            return true;
    return false;
}

template <class W, class Copy, class Engine, class IsDirected>
optional<weighed_cut<W>> cut_in_working_weight(Copy copy,
    const optional<W>& below, Engine& engine, IsDirected is_directed,
    std::false_type /*floating*/)
{
    optional<weighed_cut<W>> found;
    in_first_that_fits(edge_weight_types<W>(),
        [&](auto zero, bool is_last)
        {
            using Weight = decltype(zero);
            compact_graph<Weight> g = copy(zero);
            if (!is_last && !has_light_vertex(g))
                return false;
            const auto bound = make_optional(below.has_value(),
                below && W(0) < *below ? to_weight<Weight>(*below) : zero);
            auto cut = run_engine(std::move(g), bound, engine, is_directed);
            if (!cut)
                return true;
            reweigh(*cut, copy, std::integral_constant < bool,
                IsDirected::value && !is_exact_weight<Weight>::value > ());
            found = weighed_cut<W>{
                from_weight<W>(cut->weight), std::move(cut->side)};
            return true;
        });
    if (!found && !below)
        reject_overflow();
    return found;
}

// With `below`, any cut lighter than it or none; without, a minimum cut.
template <class Graph, class WeightMap, class ParityMap, class IndexMap,
    class Engine, class Copier = serial_copier,
    std::enable_if_t<arguments_fit<Graph, WeightMap, ParityMap>::value,
        int> = 0>
optional<weight_of<WeightMap>> solve_cut(const Graph& g,
    const WeightMap& weight, ParityMap parity, IndexMap index, Engine& engine,
    const optional<weight_of<WeightMap>>& below = none, Copier copier = {})
{
    const auto number = number_vertices(g, index);
    require_two_vertices(number.size());
    auto cut = cut_in_working_weight([&](auto zero)
        { return copier.template copy<decltype(zero)>(g, weight, number); },
        below, engine, is_directed_type<Graph>(),
        std::is_floating_point<weight_of<WeightMap>>());
    if (!cut)
        return none;
    write_parity(g, cut->side, parity);
    return optional<weight_of<WeightMap>>(std::move(cut->weight));
}

// Only declared, so that a wrong argument gets no second error.
template <class Graph, class WeightMap, class ParityMap, class... Others>
std::enable_if_t<!arguments_fit<Graph, WeightMap, ParityMap>::value,
    optional<weight_of<WeightMap>>>
solve_cut(const Graph&, const WeightMap&, ParityMap, const Others&...);

// The same for an engine that is constructed from its monitor alone.
template <class Engine, class Graph, class WeightMap, class ParityMap,
    class IndexMap, class Statistics>
optional<weight_of<WeightMap>> solve_cut_with(const Graph& g,
    const WeightMap& weight, ParityMap parity, IndexMap index,
    const basic_min_cut_options<Statistics>& options,
    const optional<weight_of<WeightMap>>& below = none)
{
    monitor<Statistics> watch(options);
    watch.report("copy", 0, 1);
    Engine engine{watch};
    auto weight_found = solve_cut(g, weight, parity, index, engine, below);
    watch.publish();
    return weight_found;
}

// A weight map for any kind of edge.
struct unit_weights
{
    using key_type = void;
    using value_type = int;
    using reference = int;
    using category = readable_property_map_tag;

    template <class Edge>
    friend int get(unit_weights, const Edge&)
    {
        return 1;
    }
};

template <class Graph, class ParityMap, class IndexMap, class Engine>
std::size_t solve_unweighted_cut(
    const Graph& g, ParityMap parity, IndexMap index, Engine engine)
{
    engine.watch.report("copy", 0, 1);
    const int edges = *solve_cut(g, unit_weights(), parity, index, engine);
    engine.watch.publish();
    return static_cast<std::size_t>(edges);
}

}}}} // namespace boost::graph::detail::min_cut

#endif
