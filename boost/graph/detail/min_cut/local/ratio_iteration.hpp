// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The set of least ratio, by Dinkelbach's iteration on one preflow: whenever a
// better set appears, the edges are widened to its ratio and the flow carries
// on. A full flow proves the last set optimal (Orecchia and Zhu, Lemma 3.2).

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_RATIO_ITERATION_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_RATIO_ITERATION_HPP

#include <boost/graph/detail/min_cut/local/local_preflow.hpp>

#include <algorithm>
#include <limits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Terminal arcs keep this scale while edge capacities are rounded up to
// integers. Two ratios whose cuts are at most c differ by 1 / c^2 or more in
// their inverses, so that rounding skips none. Floating weights are not worth
// more digits than their grid has.
template <class Weight>
exact_integer iteration_scale(const ratio_objective<Weight>& objective)
{
    const exact_integer cut = objective.seed_ratio().numerator;
    const exact_integer scale = cut * cut + 1;
    return std::numeric_limits<Weight>::is_exact
        ? scale
        : (std::min)(
            scale, exact_integer(1) << int(weight_grid<double>::digits));
}

template <class Weight, class Amount>
class ratio_iteration
{
public:
    ratio_iteration(augmented_network<Weight, Amount>& network,
        const ratio_objective<Weight>& objective,
        const local_context<Weight>& context, exact_integer scale)
    : m_net(network), m_objective(objective), m_watch(context.watch),
      m_flow(network, context), m_best(objective.seeds().members),
      m_ratio(objective.seed_ratio()), m_scale(std::move(scale))
    {
    }

    void run()
    {
        if (m_ratio.numerator == 0)
            return;
        m_net.reset(m_scale, edge_scale());
        while (finds_better_set() && m_ratio.numerator != 0)
            m_net.widen(edge_scale());
    }

    const vertex_ids& best() const { return m_best; }

    // No cut over scaled gain is below this. It is that of best(), unless the
    // scale was too coarse to tell it from the next.
    exact_fraction proved() const
    {
        return m_ratio.numerator == 0
                || m_scale
                    > m_objective.seed_ratio().numerator * m_ratio.numerator
            ? m_ratio
            : exact_fraction{m_scale, edge_scale()};
    }

private:
    exact_integer edge_scale() const
    {
        return (m_scale * m_ratio.denominator + m_ratio.numerator - 1)
            / m_ratio.numerator;
    }

    // Vertices that are cut off with excess among them are a better set, even
    // before the flow is maximum.
    bool finds_better_set()
    {
        const bool is_hasty
            = ++m_watch.statistics.rounds <= tuning::hasty_rounds;
        m_flow.start();
        while (m_flow.can_push() && !(is_hasty && m_flow.is_stuck()))
            m_flow.advance();
        if (!m_flow.is_stuck())
            return false;
        m_best = m_flow.cut_off();
        m_ratio = m_objective.ratio(m_best);
        return true;
    }

    augmented_network<Weight, Amount>& m_net;
    const ratio_objective<Weight>& m_objective;
    local_monitor& m_watch;
    local_preflow<Weight, Amount> m_flow;
    vertex_ids m_best;
    exact_fraction m_ratio;
    exact_integer m_scale;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
