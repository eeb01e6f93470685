// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Chuzhoy and Trabelsi's main subroutine (Theorem 3.16): an upper bound on the
// lightest separator between a source and some terminals, by capacity scaling
// on sparse parts of the graph. It is exact with probability 3/4 if the source
// is on the small side of a minimum cut and the terminals are on the other.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_TERMINAL_SCALING_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_CHUZHOY_TRABELSI_TERMINAL_SCALING_HPP

#include <boost/graph/detail/min_cut/papers/chuzhoy_trabelsi/local_augmentation.hpp>
#include <boost/graph/detail/min_cut/papers/chuzhoy_trabelsi/sparsified_flow.hpp>

#include <boost/optional/optional.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <stdexcept>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Weight is an unsigned integer, and the weights are positive.
template <class Weight>
class terminal_scaling
{
public:
    terminal_scaling(const link_graph& g, const std::vector<Weight>& weights,
        const scaling_parameters& parameters, trial_dice& dice,
        chuzhoy_trabelsi_branches& counted)
    : m_sorted(g.reversed()), m_parameters(parameters), m_counted(counted),
      m_scale(scale_for(g.vertex_count())),
      m_residual(m_sorted, scaled(weights)),
      m_augmentation(m_residual, m_parameters, dice, counted),
      m_sparsified(m_residual, m_parameters, counted)
    {
        const Weight heaviest = *std::max_element(
            m_residual.capacity.begin(), m_residual.capacity.end());
        while (m_first_unit * parameters.wide_units <= heaviest)
            m_first_unit *= 2;
    }

    terminal_scaling(const terminal_scaling&) = delete;
    terminal_scaling& operator=(const terminal_scaling&) = delete;

    // None stands for any value from `limit` up. No terminal may be the source
    // or next to it. after_phase() is called after each maximum flow.
    template <class AfterPhase>
    optional<Weight> estimate(index_type source,
        const std::vector<index_type>& terminals, const Weight& limit,
        AfterPhase after_phase)
    {
        const auto give_up = [](std::uint64_t& counter)
        {
            ++counter;
            return none;
        };
        ++m_counted.calls;
        m_residual.start(source, terminals, m_first_unit);
        m_augmentation.start_call();
        m_parts = {};
        m_sparsified.first();
        for (after_phase(); m_residual.unit > 1; after_phase())
        {
            if (m_residual.value / m_scale >= limit)
                return give_up(m_counted.stopped_at_best);
            ++m_counted.phases;
            m_residual.unit /= 2;
            if (!m_augmentation.run())
                return give_up(m_counted.stopped_at_push_limit);
            m_parts = deficit_partition<Weight>(
                m_residual, m_augmentation.region(), m_parameters, m_counted)
                          .run();
            m_sparsified.next(m_augmentation.region(), m_parts);
        }
        ++m_counted.finished;
        const Weight value = flow_on_used_arcs() / m_scale;
        return make_optional(value < limit, value);
    }

    const scaled_residual<Weight>& residual() const { return m_residual; }
    const near_far_partition<Weight>& last_partition() const { return m_parts; }

    // The capacity of a weight of one.
    const Weight& scale() const { return m_scale; }

    work_type work() const
    {
        return m_residual.work + m_residual.network.work();
    }

private:
    // The last phase, with a unit of 1, leaves less than a weight of one.
    static Weight scale_for(index_type n)
    {
        Weight scale = 8;
        while (scale / 4 <= n)
            scale *= 2;
        return scale;
    }

    std::vector<Weight> scaled(std::vector<Weight> weights) const
    {
        // Sums of up to 8n units, each no more than a capacity, must fit too.
        const Weight room = ~Weight(0) / 16 / m_scale / weights.size();
        for (Weight& w : weights)
        {
            if (w > room)
                BOOST_THROW_EXCEPTION(std::overflow_error(
                    "the weights have too many digits for capacity scaling on "
                    "so many vertices"));
            w *= m_scale;
        }
        return weights;
    }

    // Section 4.2: at their true capacities, the arcs in use round the flow up.
    Weight flow_on_used_arcs()
    {
        m_residual.open_network();
        arc_list_flow<Weight>& network = m_residual.network;
        for (index_type v = 0; v < m_sorted.vertex_count(); ++v)
        {
            if (m_residual.through[v] != 0)
                network.add_arc(
                    entrance_of(v), exit_of(v), m_residual.capacity[v]);
            for (index_type a = m_sorted.first_arc(v);
                 a < m_sorted.first_arc(v + 1); ++a)
                if (m_residual.along[a] != 0)
                    network.add_arc(exit_of(v), entrance_of(m_sorted.head(a)),
                        m_residual.unbounded);
        }
        return network.augment(m_residual.unbounded);
    }

    const link_graph m_sorted;
    const scaling_parameters m_parameters;
    chuzhoy_trabelsi_branches& m_counted;
    const Weight m_scale;
    Weight m_first_unit = 1;
    scaled_residual<Weight> m_residual;
    local_augmentation<Weight> m_augmentation;
    sparsified_flow<Weight> m_sparsified;
    near_far_partition<Weight> m_parts;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
