// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Bounds the edges across a minimum cut when directions are ignored: the K that
// the paper gets from a given balance. Here it is measured.
//
// The arcs that enter a set outnumber those that leave it by the set's surplus
// of in-degree. That is at most the whole graph's surplus, and at most t times
// the leaving arcs if all surplus can be routed away at t units an arc.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CROSSING_BOUND_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CROSSING_BOUND_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/local_flow.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/quotient_graph.hpp>

#include <algorithm>
#include <cstdint>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class crossing_bound
{
public:
    crossing_bound(const quotient_graph& g, progress_reporter& progress)
    : m_directed(g.is_directed())
    {
        for (index_type v = 0; m_directed && v < g.node_count(); ++v)
            m_surplus += surplus(g.forward(), g.reverse(), v);
        for (std::uint64_t load = 1;
             load <= tuning::most_load && load * g.best().bound() < m_surplus;
             load *= 2)
        {
            progress.report("balance", load, tuning::most_load);
            if (can_route_surplus(g, load))
            {
                m_load = load;
                break;
            }
        }
    }

    // For cuts of at most that many edges, or leaving arcs.
    std::uint64_t operator()(std::uint64_t cut) const
    {
        if (!m_directed)
            return cut;
        return 2 * cut
            + (m_load == 0 ? m_surplus : (std::min)(m_surplus, m_load * cut));
    }

private:
    static std::uint64_t surplus(
        const multigraph& out, const multigraph& in, index_type v)
    {
        return in.degree(v) - (std::min)(in.degree(v), out.degree(v));
    }

    bool can_route_surplus(const quotient_graph& g, std::uint64_t load) const
    {
        const index_type source = g.node_count();
        row_builder<wide_weight> builder(
            checked_index(std::uint64_t(source) + 1),
            std::uint64_t(g.forward().arc_count()) + source);
        for (index_type v = 0; v < source; ++v)
        {
            for (const auto& a : g.forward().arcs(v))
                builder.add(a.head, load * a.weight);
            builder.end_row();
        }
        for (index_type v = 0; v < source; ++v)
            builder.add(v, surplus(g.forward(), g.reverse(), v));
        builder.end_row();

        compact_graph<wide_weight> network = builder.finish();
        local_flow<wide_weight> flow(network);
        for (index_type v = 0; v < source; ++v)
            flow.attach(v, surplus(g.reverse(), g.forward(), v));
        return flow.route(source, m_surplus,
                   tuning::scans_per_trial * network.arc_count())
            == flow_outcome::routed;
    }

    bool m_directed;
    std::uint64_t m_surplus = 0;
    std::uint64_t m_load = 0; // 0 if none is known to do
};

}}}} // namespace boost::graph::detail::min_cut

#endif
