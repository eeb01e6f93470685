// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The path that every edge-cut function takes: check the caller's types, copy
// the graph in the cheapest weight type that keeps the answer, run an engine
// (see run_engine.hpp), and only then write the parity map.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_SOLVE_CUT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_SOLVE_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/concepts.hpp>
#include <boost/graph/detail/min_cut/adapt/floating_cut.hpp>
#include <boost/graph/detail/min_cut/adapt/run_engine.hpp>
#include <boost/graph/detail/min_cut/adapt/vertex_numbering.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>

#include <boost/graph/exception.hpp>
#include <boost/optional/optional.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <limits>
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

template <class Graph, class WeightMap, class Numbering, class Engine,
    class Copier>
class cut_solver
{
public:
    using W = weight_of<WeightMap>;
    using result = optional<weighed_cut<W>>;

    cut_solver(const Graph& g, const WeightMap& weight, const Numbering& number,
        Engine& engine, const optional<W>& below, Copier copier)
    : m_graph(g), m_weight(weight), m_number(number), m_engine(engine),
      m_below(below), m_copier(copier)
    {
    }

    result solve() const
    {
        return solve(
            std::conditional_t<std::is_floating_point<W>::value, floating,
                std::conditional_t<std::numeric_limits<W>::is_integer, integer,
                    general>>());
    }

private:
    enum class kind
    {
        floating,
        integer,
        general
    };
    using floating = std::integral_constant<kind, kind::floating>;
    using integer = std::integral_constant<kind, kind::integer>;
    using general = std::integral_constant<kind, kind::general>;
    using is_directed = is_directed_type<Graph>;

    result solve(floating) const
    {
        floating_cut_solver<W, Engine, is_directed> solver(copy<W>(), m_engine);
        return m_below ? solver.below(*m_below) : result(solver.minimum());
    }

    result solve(integer) const
    {
        return solve_integer(fits_below_cap<narrow_weight, W>());
    }

    result solve(general) const
    {
        using weight = general_weight<W>;
        result cut = run(copy<weight>());
        if (cut && !is_exact_weight<weight>::value && is_directed::value)
        {
            // The engine's value came from flows, which round.
            weight total;
            for_each_cut_weight(copy<weight>(), cut->side,
                [&](const weight& w) { total += w; });
            cut->weight = from_weight<W>(total);
        }
        return cut;
    }

    result solve_integer(std::true_type /*always narrow*/) const
    {
        return run(copy<narrow_weight>());
    }

    // Narrow weights do whenever some vertex is lighter than their cap.
    result solve_integer(std::false_type /*always narrow*/) const
    {
        {
            auto g = copy<narrow_weight>();
            for (index_type v = 0; v < g.vertex_count(); ++v)
                if (g.degree(v) < weight_traits<narrow_weight>::cap())
                    return run(std::move(g));
        }
        return run(
            copy<std::conditional_t<fits_below_cap<wide_weight, W>::value,
                wide_weight, general_weight<W>>>());
    }

    template <class Weight>
    compact_graph<Weight> copy() const
    {
        return m_copier.template copy<Weight>(m_graph, m_weight, m_number);
    }

    template <class Weight>
    result run(compact_graph<Weight> g) const
    {
        const bool positive = m_below && W(0) < *m_below;
        const auto below = make_optional(m_below.has_value(),
            positive ? to_weight<Weight>(*m_below) : Weight());
        auto cut = run_engine(std::move(g), below, m_engine, is_directed());
        if (cut)
            return weighed_cut<W>{
                from_weight<W>(cut->weight), std::move(cut->side)};
        if (!m_below)
            reject_overflow();
        return none;
    }

    const Graph& m_graph;
    const WeightMap& m_weight;
    const Numbering& m_number;
    Engine& m_engine;
    const optional<W>& m_below;
    Copier m_copier;
};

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
    auto cut
        = cut_solver<Graph, WeightMap, std::remove_const_t<decltype(number)>,
            Engine, Copier>(g, weight, number, engine, below, copier)
              .solve();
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
