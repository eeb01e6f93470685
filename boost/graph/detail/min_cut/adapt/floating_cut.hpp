// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Solves a cut problem with floating weights in fixed point. The unit is fitted
// to the best cut known, and the problem is solved again at a finer unit when
// the answer turns out far lighter. Rounding down makes the integer optimum a
// lower bound, so a cut of k rounded arcs is within k units of the optimum.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_FLOATING_CUT_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_FLOATING_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/run_engine.hpp>
#include <boost/graph/detail/min_cut/weight/fixed_point.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The weight of a cut by compensated summation, so that its error does not grow
// with the number of arcs. It is infinite if an arc is, or if it overflows.
template <class Real>
Real floating_cut_weight(const compact_graph<Real>& g, const cut_side& side)
{
    using wider = sum_type<Real>;
    wider total = 0;
    wider lost = 0;
    for_each_cut_weight(g, side,
        [&](wider w)
        {
            const wider next = total + w;
            lost += total < w ? (w - next) + total : (total - next) + w;
            total = next;
        });
    total = std::isfinite(total) ? total + lost : total;
    return total > static_cast<wider>((std::numeric_limits<Real>::max)())
        ? std::numeric_limits<Real>::infinity()
        : static_cast<Real>(total);
}

template <class Real, class Engine, class IsDirected>
class floating_cut_solver
{
public:
    using result = optional<weighed_cut<Real>>;

    floating_cut_solver(compact_graph<Real> g, Engine& engine)
    : m_graph(std::move(g)), m_engine(engine)
    {
    }

    // Within max(2^-50, k * 2^-59) of the optimum, relatively. The weight is
    // infinite if every cut is; a finite cut beyond Real is an overflow.
    weighed_cut<Real> minimum()
    {
        weighed_cut<Real> cut = lightest();
        if (std::isinf(cut.weight) && !has_infinite_arc(cut.side))
            reject_overflow();
        return cut;
    }

    result below(Real bound)
    {
        if (bound > 0 && std::isfinite(bound))
        {
            const int unit = exponent_above(bound) - wide_bits;
            const auto cut = solve(unit, bound);
            if (!cut)
                return none;
            const Real weight = floating_cut_weight(m_graph, cut->side);
            if (weight < bound)
                return weighed_cut<Real>{weight, cut->side};
        }
        // Rounding put that cut on the wrong side of the bound.
        if (bound > 0)
        {
            weighed_cut<Real> cut = lightest();
            if (cut.weight < bound)
                return cut;
        }
        return none;
    }

private:
    // A bound takes this many bits, which leaves it at half the cap.
    static constexpr int wide_bits = 62;
    static constexpr int narrow_bits = 30;

    // Trades the relative error against the chance of a second run.
    static constexpr int accurate_bits = 50;

    // A second run has to gain more than this many bits to be worth its time.
    static constexpr int spare_bits = 2;

    weighed_cut<Real> lightest()
    {
        int unit = first_exponent() - wide_bits;
        for (;;)
        {
            auto cut = solve(unit, none);
            if (!cut)
            {
                cut_side side(m_graph.vertex_count());
                side.back() = 1;
                return {std::numeric_limits<Real>::infinity(), side};
            }
            const fixed_point_scale<Real> scale(unit);
            wide_weight rounded = 0;
            for_each_cut_weight(m_graph, cut->side,
                [&](Real w) { rounded += scale.rounds(w); });
            const int unused_bits = wide_bits
                - exponent_above(static_cast<double>(cut->weight + rounded));
            if (rounded <= cut->weight >> accurate_bits
                || unused_bits <= spare_bits)
                return {floating_cut_weight(m_graph, cut->side),
                    std::move(cut->side)};
            unit -= unused_bits;
        }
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

    bool has_infinite_arc(const cut_side& side) const
    {
        bool found = false;
        for_each_cut_weight(
            m_graph, side, [&](Real w) { found |= std::isinf(w); });
        return found;
    }

    // Whole numbers and the like lose nothing in narrow weights, which
    // take half the memory.
    optional<weighed_cut<wide_weight>> solve(
        int unit, const optional<Real>& bound)
    {
        constexpr int coarser = wide_bits - narrow_bits;
        const fixed_point_scale<Real> coarse(unit + coarser);
        bool exact = !bound || !coarse.rounds(*bound);
        for (index_type a = 0; exact && a < m_graph.arc_count(); ++a)
            exact = !coarse.rounds(m_graph.arc_at(a).weight);
        if (!exact)
            return solve_in<wide_weight>(fixed_point_scale<Real>(unit), bound);

        auto cut = solve_in<narrow_weight>(coarse, bound);
        if (!cut)
            return none;
        return weighed_cut<wide_weight>{
            wide_weight(cut->weight) << coarser, std::move(cut->side)};
    }

    template <class Weight>
    optional<weighed_cut<Weight>> solve_in(
        const fixed_point_scale<Real>& scale, const optional<Real>& bound)
    {
        const auto units
            = [&](Real w) { return scale.template units<Weight>(w); };
        const auto below
            = make_optional(bound.has_value(), units(bound.value_or(Real(0))));
        return run_engine(convert_weights<Weight>(m_graph, units), below,
            m_engine, IsDirected());
    }

    compact_graph<Real> m_graph;
    Engine& m_engine;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
