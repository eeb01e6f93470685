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
#include <boost/graph/detail/min_cut/graph/symmetry.hpp>
#include <boost/graph/detail/min_cut/weight/working_weight.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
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

// The same for floating weights, in fixed point.
template <class Real, class Engine, class IsDirected>
class floating_cut_solver
{
public:
    using result = optional<weighed_cut<Real>>;

    floating_cut_solver(compact_graph<Real> g, Engine& engine)
    : m_graph(std::move(g)), m_engine(engine)
    {
    }

    // The weight is infinite if every cut is; a finite cut beyond Real is an
    // overflow.
    weighed_cut<Real> minimum()
    {
        cut_side side = lightest();
        return {sum_of(side).checked(), std::move(side)};
    }

    result below(Real bound)
    {
        if (!(bound > 0))
            return none;
        optional<cut_side> side;
        if (std::isfinite(bound)
            && !(side = solve(exponent_above(bound) - fixed_point_bits, bound)))
            return none;
        // Rounding may have put that cut on the wrong side of the bound.
        if (!side || !(sum_of(*side).value() < bound))
            side = lightest();
        const Real weight = sum_of(*side).value();
        return make_optional(weight < bound, weighed_cut<Real>{weight, *side});
    }

private:
    template <class Total = cut_sum<Real>>
    Total sum_of(const cut_side& side, Total total = {}) const
    {
        for_each_cut_weight(m_graph, side, [&](Real w) { total.add(w); });
        return total;
    }

    cut_side lightest()
    {
        optional<cut_side> side;
        refine_unit(first_exponent(),
            [&](int unit)
            {
                side = solve(unit, none);
                return side ? sum_of(*side, rounded_cut<Real>(unit)).doubt()
                            : wide_sum(0);
            });
        if (!side)
        {
            // Every cut is infinite.
            side.emplace(m_graph.vertex_count());
            side->back() = 1;
        }
        return std::move(*side);
    }

    // An exponent above some finite cut, if there is one.
    int first_exponent() const
    {
        auto degree = m_graph.degree(0);
        for (index_type v = 1; v < m_graph.vertex_count(); ++v)
            degree = (std::min)(degree, m_graph.degree(v));
        if (std::isfinite(degree))
            return exponent_above(degree);

        Real heaviest = 0;
        for (index_type a = 0; a < m_graph.arc_count(); ++a)
            if (std::isfinite(m_graph.arc_at(a).weight))
                heaviest = (std::max)(heaviest, m_graph.arc_at(a).weight);
        return exponent_above(heaviest)
            + std::numeric_limits<index_type>::digits;
    }

    // Whole numbers and the like lose nothing in narrow weights, which take
    // half
    // the memory.
    optional<cut_side> solve(int unit, const optional<Real>& bound)
    {
        optional<cut_side> side;
        in_first_that_fits(weight_types<narrow_weight, wide_weight>(),
            [&](auto zero, bool is_last)
            {
                using Weight = decltype(zero);
                const fixed_point_scale<Real> scale(
                    unit + 64 - std::numeric_limits<Weight>::digits);
                if (!is_last && rounds_any(scale, bound))
                    return false;
                const auto units
                    = [&](Real w) { return scale.template units<Weight>(w); };
                const auto below = make_optional(
                    bound.has_value(), units(bound.value_or(Real(0))));
                if (auto cut
                    = run_engine(convert_weights<Weight>(m_graph, units), below,
                        m_engine, IsDirected()))
                    side = std::move(cut->side);
                return true;
            });
        return side;
    }

    bool rounds_any(
        const fixed_point_scale<Real>& scale, const optional<Real>& bound) const
    {
        const auto all = m_graph.span(0, m_graph.vertex_count());
        return (bound && scale.rounds(*bound))
            || std::any_of(all.begin(), all.end(),
                [&](const arc<Real>& a) { return scale.rounds(a.weight); });
    }

    compact_graph<Real> m_graph;
    Engine& m_engine;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
