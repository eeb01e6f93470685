// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Push-relabel in which every vertex is a sink the size of its degree, and
// gives up at a height limit. Only a vertex whose sink is full has its arcs
// read, so the work follows the supply and not the graph. Henzinger, Rao and
// Wang, "Local Flow Partitioning for Faster Edge Connectivity", Algorithm 3.1.
//
// After run(), a vertex with a positive label has a full sink, and only one at
// the height limit holds more. edge_network.hpp says what a network is.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_UNIT_UNIT_FLOW_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_UNIT_UNIT_FLOW_HPP

#include <boost/graph/detail/min_cut/flow/unit/edge_network.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Network, class CapacityRule = fixed_capacity>
class unit_flow_engine
{
public:
    using amount = typename Network::amount_type;
    using limits_type = unit_flow_limits<amount>;

    unit_flow_engine(
        Network& network, limits_type limits, CapacityRule capacity = {})
    : m_network(network), m_limits(std::move(limits)),
      m_capacity(std::move(capacity))
    {
    }

    // May be called again after run(): flow and labels stay as they are.
    void add_supply(index_type v, const amount& supply)
    {
        follow_network();
        if (amount() < supply)
        {
            m_excess += supply;
            measure_sink(v, m_vertices[v].mass + supply);
            receive(v, supply);
        }
    }

    // Returns false if it stopped early, having scanned `budget` arcs. Another
    // call carries on.
    bool run(work_type budget = unlimited_work)
    {
        BOOST_ASSERT(m_limits.height >= 1 && amount(1) < m_limits.overfill);
        const work_type limit = m_work + budget;
        while (m_lowest < m_active.size())
        {
            const index_type v = m_active[m_lowest];
            if (v == no_index)
                ++m_lowest;
            else if (m_work >= limit)
                return false;
            else
            {
                m_active[m_lowest] = m_vertices[v].next_active;
                if (m_limits.fills_sinks_first && m_lowest == 0
                    && m_active[0] != no_index)
                    fetch_scattered_place(m_active[0]);
                discharge(v);
            }
        }
        return true;
    }

    // Runs to the end, and reports how many vertices have been reached.
    void run(progress_reporter& progress)
    {
        while (!run(tuning::report_interval))
            progress.report("unit flow", m_raised.size(), m_touched.size());
    }

    // Forgets supply, flow and labels, in time of what they touched.
    void reset()
    {
        take_flow([](index_type, const amount&) {});
        for (index_type v : m_touched)
            m_vertices[v] = vertex_state();
        m_touched.clear();
        m_raised.clear();
        m_changes.clear();
        m_active.clear();
        ++m_resets;
        m_excess = amount();
    }

    void reset(limits_type limits)
    {
        reset();
        m_limits = std::move(limits);
    }

    // As edge_flows::take. Only reset() may follow.
    template <class Visit, class Expect>
    void take_flow(Visit visit, Expect expect)
    {
        m_flows.take(visit, expect);
    }

    template <class Visit>
    void take_flow(Visit visit)
    {
        take_flow(visit, [](index_type) {});
    }

    Network& network() const { return m_network; }
    const limits_type& limits() const { return m_limits; }

    // The vertices that have held supply, and those with a positive label.
    const std::vector<index_type>& touched() const { return m_touched; }
    const std::vector<index_type>& raised() const { return m_raised; }

    index_type label(index_type v) const
    {
        return v < m_vertices.size() ? m_vertices[v].label : 0;
    }

    // The paper's f(v): the supply now at v, absorbed or not.
    amount mass(index_type v) const
    {
        return v < m_vertices.size() ? m_vertices[v].mass : amount();
    }

    amount absorbed(index_type v) const
    {
        return v < m_vertices.size() ? m_vertices[v].absorbed() : amount();
    }

    amount excess(index_type v) const { return mass(v) - absorbed(v); }
    const amount& total_excess() const { return m_excess; }

    // The net flow along an arc of `tail`.
    amount flow(index_type tail, const network_arc<amount>& a) const
    {
        return m_flows.covers(a.edge) ? m_flows.along(tail, a) : amount();
    }

    // Calls visit(v, gain) for each vertex that has absorbed more since the
    // last call. The visitor must not add supply.
    template <class Visit>
    void take_changes(Visit visit)
    {
        for (const auto& change : m_changes)
        {
            vertex_state& state = m_vertices[change.first];
            state.changed = false;
            visit(change.first, amount(state.absorbed() - change.second));
        }
        m_changes.clear();
    }

    // Totals since construction.
    work_type work() const { return m_work; }
    work_type pushes() const { return m_pushes; }
    work_type relabels() const { return m_relabels; }

private:
    struct vertex_state
    {
        amount mass = amount();
        amount sink = amount(); // exact whenever mass has reached it
        index_type label = 0;
        index_type current = 0; // earlier arcs of the row are not eligible
        index_type next_active = no_index;
        bool touched = false;
        bool changed = false;

        const amount& absorbed() const { return (std::min)(mass, sink); }
    };

    void follow_network()
    {
        if (m_vertices.size() < m_network.vertex_count())
            m_vertices.resize(m_network.vertex_count());
        m_flows.cover(m_network.edge_count());
    }

    // Learns enough of v's sink to tell whether it takes `mass`.
    void measure_sink(index_type v, const amount& mass)
    {
        vertex_state& state = m_vertices[v];
        if (state.label != 0 || mass < state.sink)
            return;
        state.sink = m_network.degree(v, mass) * m_limits.sink_factor;
        if (!state.touched)
        {
            state.touched = true;
            m_touched.push_back(v);
        }
    }

    void receive(index_type v, const amount& supply)
    {
        vertex_state& state = m_vertices[v];
        const bool had_excess = state.sink < state.mass;
        if (state.mass < state.sink)
        {
            m_excess -= (std::min)(supply, amount(state.sink - state.mass));
            if (!state.changed)
                m_changes.emplace_back(v, state.mass);
            state.changed = true;
        }
        state.mass += supply;
        if (!had_excess && state.sink < state.mass)
            activate(v);
    }

    void activate(index_type v)
    {
        vertex_state& state = m_vertices[v];
        if (state.label >= m_limits.height)
            return;
        if (m_active.size() <= state.label)
            m_active.resize(std::size_t(state.label) + 1, no_index);
        state.next_active = m_active[state.label];
        m_active[state.label] = v;
        m_lowest = (std::min)(m_lowest, state.label);
    }

    // Pushes until v has no excess, must rise, or meets a vertex that is full.
    // That one is active and lower, so it makes room before v's next turn.
    void discharge(index_type v)
    {
        const auto row = m_network.arcs(v);
        follow_network();
        vertex_state& state = m_vertices[v];
        if (state.label == 0)
        {
            ++m_work;
            relabel(v);
            if (m_limits.fills_sinks_first)
                fill_free_sinks(v, row);
            if (state.sink < state.mass)
                activate(v);
            return;
        }
        const index_type first = state.current;
        const index_type height = state.label;
        index_type i = first;
        for (; i < row.size(); ++i)
            if (m_vertices[row.first[i].head].label < height
                && !saturate(v, row.first[i]))
                break;
        m_work += i - first + 1;
        state.current = i;
        if (!(state.sink < state.mass))
            return;
        if (i == row.size())
            relabel(v);
        activate(v);
    }

    // Differs from one flow to the next.
    index_type scattered_place(index_type v, index_type row_size) const
    {
        const std::uint32_t fraction
            = (v + m_resets * 0x85ebca6bu) * 0x9e3779b9u;
        return static_cast<index_type>(
            std::uint64_t(fraction) * row_size >> 32);
    }

    void fetch_scattered_place(index_type v)
    {
        prefetch(&m_vertices[v]);
        const auto row = m_network.arcs(v);
        const index_type i = scattered_place(v, row.size());
        prefetch(row.first + i);
        prefetch(row.first + (std::min)(i + 4, row.size()));
    }

    // Neither end of an edge to a free sink has pushed yet, so its flow is zero
    // and need not be fetched.
    void fill_free_sinks(index_type v, slice<const network_arc<amount>> row)
    {
        const vertex_state& tail = m_vertices[v];
        index_type i = scattered_place(v, row.size());
        for (index_type left = row.size(); left != 0 && tail.sink < tail.mass;
             --left, ++m_work)
        {
            const network_arc<amount>& a = row[i];
            if (i + 3 < row.size())
                prefetch(&m_vertices[row[i + 3].head]);
            i = i + 1 == row.size() ? 0 : i + 1;
            const vertex_state& head = m_vertices[a.head];
            if (head.touched && !(head.mass < head.sink))
                continue;
            amount sent = (std::min)(amount(tail.mass - tail.sink),
                amount(m_capacity(a.weight, m_limits.congestion, tail.label)));
            measure_sink(a.head, head.mass + sent);
            sent = (std::min)(sent, amount(head.sink - head.mass));
            if (amount() < sent)
                push(v, a, amount(), sent);
        }
    }

    // `flow` is what the arc carries so far.
    void push(index_type v, const network_arc<amount>& a, const amount& flow,
        const amount& sent)
    {
        m_flows.add(v, a, flow, sent);
        m_vertices[v].mass -= sent;
        receive(a.head, sent);
        ++m_pushes;
    }

    // Pushes what it can. Returns whether the arc is full and v has excess
    // left.
    bool saturate(index_type v, const network_arc<amount>& a)
    {
        const vertex_state& tail = m_vertices[v];
        const amount flow = m_flows.along(v, a);
        const amount residual
            = m_capacity(a.weight, m_limits.congestion, tail.label) - flow;
        if (!(amount() < residual))
            return true;
        const vertex_state& head = m_vertices[a.head];
        amount sent = (std::min)(residual, amount(tail.mass - tail.sink));
        measure_sink(a.head, head.mass + sent);
        if (head.sink < head.mass + sent)
            sent = (std::min)(
                sent, amount(head.sink * m_limits.overfill - head.mass));
        if (!(amount() < sent))
            return false;
        push(v, a, flow, sent);
        return sent == residual && tail.sink < tail.mass;
    }

    void relabel(index_type v)
    {
        vertex_state& state = m_vertices[v];
        if (state.label++ == 0)
            m_raised.push_back(v);
        state.current = 0;
        ++m_relabels;
    }

    Network& m_network;
    limits_type m_limits;
    CapacityRule m_capacity;

    std::vector<vertex_state> m_vertices;
    edge_flows<amount> m_flows;
    amount m_excess = amount();

    std::vector<index_type> m_active; // by label, the first of a list
    index_type m_lowest = 0;
    std::uint32_t m_resets = 0;

    std::vector<index_type> m_touched;
    std::vector<index_type> m_raised;
    std::vector<std::pair<index_type, amount>> m_changes; // absorbed before

    work_type m_work = 0;
    work_type m_pushes = 0;
    work_type m_relabels = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
