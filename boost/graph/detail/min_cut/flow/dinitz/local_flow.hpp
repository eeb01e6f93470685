// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Routes a capped flow from one vertex to a growing set of sinks, and looks no
// further than it must. route() undoes its flow before it returns.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_LOCAL_FLOW_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_LOCAL_FLOW_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/level_graph.hpp>
#include <boost/graph/detail/min_cut/flow/dinitz/phases.hpp>
#include <boost/graph/detail/min_cut/flow/dinitz/sink_halo.hpp>

#include <algorithm>
#include <cstddef>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class local_flow
{
public:
    // The graph's weights are residual capacities while route() runs.
    explicit local_flow(compact_graph<Weight>& g)
    : m_graph(g), m_flow(g), m_ahead(g, m_flow),
      m_levels(std::size_t(g.arc_count() / 2) + g.vertex_count() / 8,
          g.vertex_count())
    {
    }

    bool is_sink(index_type v) const { return m_flow.is_sink(v); }

    // Before the next route(), attach() must be told of each arc into v.
    void make_sink(index_type v) { m_flow.make_sink(v); }

    // Notes an arc from v to a sink; returns the weight of all of them.
    const Weight& attach(index_type v, const Weight& weight)
    {
        Weight& room = m_flow.states()[v].room;
        room = saturating_add(room, weight);
        return room;
    }

    // To start again without sinks, call these for every sink and for every
    // vertex that was attached.
    void unmake_sink(index_type v) { m_flow.unmake_sink(v); }
    void detach(index_type v) { m_flow.states()[v].room = Weight(); }

    const Weight& weight_to_sinks(index_type v) const
    {
        return m_flow.state(v).room;
    }

    // Flows try paths through the halo first. It must outlive them.
    void guide_by(const sink_halo& halo) { m_halo = &halo; }

    // Fetches what flows from the sources after the first will read first.
    void expect(slice<const index_type> sources) const
    {
        m_ahead.for_sources(sources);
    }

    flow_outcome route(
        index_type source, const Weight& demand, work_type budget)
    {
        return route(source, demand, budget, [] {});
    }

    // If the flow is blocked, calls inspect() before undoing it. The graph's
    // weights and weight_to_sinks() are then what a maximum flow leaves over.
    // Searches do not widen for the `doubtful` last part of the demand.
    template <class Inspect>
    flow_outcome route(index_type source, const Weight& demand,
        work_type budget, Inspect inspect, const Weight& doubtful = Weight())
    {
        m_doubtful = doubtful;
        m_missing = demand;
        m_work = 0;
        ++m_attempt;
        if (neighbours_suffice(source))
            return flow_outcome::routed;
        route_nearby(source, budget);
        if (m_halo && m_halo->is_active())
            m_missing = m_halo_search.route(
                {m_graph, m_flow, *m_halo, ++m_attempt, m_work}, source,
                m_missing, budget);
        const flow_outcome outcome = route_far(source, budget);
        if (outcome == flow_outcome::blocked)
            inspect();
        m_flow.undo();
        return outcome;
    }

    // As route(), but the flow stays in place until undo().
    flow_outcome hold(index_type source, const Weight& demand, work_type budget)
    {
        m_doubtful = Weight();
        m_missing = demand;
        m_work = 0;
        m_holds = true;
        route_nearby(source, budget);
        const flow_outcome outcome = route_far(source, budget);
        m_holds = false;
        m_flow.link_pushes();
        return m_work > budget ? flow_outcome::out_of_budget : outcome;
    }

    void undo() { m_flow.undo(); }

    // Inside inspect() or after hold(), these show the residual network.
    bool has_room(index_type v) const { return Weight() < weight_to_sinks(v); }
    auto arcs(index_type v) const { return m_graph.arcs(v); }
    const Weight& residual(const arc<Weight>& a) const { return a.weight; }

    // Visits each vertex that sends flow into v.
    template <class Visit>
    void for_each_sender(index_type v, Visit visit) const
    {
        m_flow.for_each_return(v,
            [&](index_type tail, index_type, const Weight& amount)
            {
                if (Weight() < amount)
                    visit(tail);
            });
    }

    // Arcs scanned by the last route().
    work_type work() const { return m_work; }

    // After `blocked`: the demand left over, and the smallest source side of a
    // minimum cut between the source and the sinks.
    const Weight& shortfall() const { return m_missing; }
    slice<const index_type> source_side() const
    {
        return {m_reached.data(), m_reached.data() + m_reached_count};
    }

    // For assertions: the graph's arcs that leave that side.
    sum_type<Weight> weigh_source_side()
    {
        auto total = sum_type<Weight>();
        ++m_attempt;
        for (index_type v : source_side())
            m_flow.states()[v].stamp = m_attempt;
        for (index_type v : source_side())
            for (const auto& a : m_graph.arcs(v))
                total += only_if(
                    m_flow.state(a.head).stamp != m_attempt, a.weight);
        return total;
    }

private:
    using level_arc = typename level_graph<Weight>::level_arc;
    using vertex_state = typename undoable_flow<Weight>::vertex_state;

    bool satisfied() const { return !(Weight() < m_missing); }

    // Whether paths of up to two arcs meet the demand. They are disjoint, so
    // there is nothing to push or to undo. Of parallel arcs one is counted.
    bool neighbours_suffice(index_type source)
    {
        const sum_type<Weight> demand(m_missing);
        sum_type<Weight> total(weight_to_sinks(source));
        const auto row = m_graph.arcs(source);
        auto a = row.begin();
        for (; a != row.end() && total < demand; ++a)
        {
            vertex_state& head = m_flow.states()[a->head];
            total += only_if(
                (head.place != m_flow.closed) & (head.stamp != m_attempt),
                (std::min)(a->weight, head.room));
            head.stamp = m_attempt;
        }
        m_work += static_cast<work_type>(a - row.begin()) + 1;
        return total >= demand;
    }

    Weight drain(index_type v, const Weight& offered)
    {
        Weight amount = m_flow.drain(v, offered);
        m_missing -= amount;
        return amount;
    }

    void push(index_type tail, index_type a, const Weight& amount)
    {
        m_flow.push(tail, a, amount);
        if (m_flow.log_is_overlong())
            m_work += tuning::work_per_excess_push;
    }

    // Sends up to `offered` from v to the sinks through its neighbours.
    Weight drain_neighbours(index_type v, const Weight& offered)
    {
        Weight left = offered;
        const index_type first = m_graph.first_arc(v);
        const index_type last = m_graph.first_arc(v + 1);
        index_type a = first;
        for (; a < last && Weight() < left; ++a)
        {
            const arc<Weight>& out = m_graph.arc_at(a);
            const vertex_state& head = m_flow.state(out.head);
            if (Weight() < head.room && head.place != m_flow.closed
                && Weight() < out.weight)
            {
                const Weight amount
                    = drain(out.head, (std::min)(left, out.weight));
                push(v, a, amount);
                left -= amount;
            }
        }
        m_work += a - first + 1;
        return offered - left;
    }

    // Paths of up to three arcs, greedily. With only the halo and the phases,
    // dense expanders take 1.7 times as long.
    void route_nearby(index_type source, work_type budget)
    {
        m_ahead.for_neighbours(source);
        drain(source, m_missing);
        drain_neighbours(source, Weight(m_missing));
        const index_type last = m_graph.first_arc(source + 1);
        const work_type limit
            = m_work + (std::min)(budget, work_type(m_graph.arc_count()));
        for (index_type a = m_graph.first_arc(source);
             a < last && !satisfied() && m_work < limit; ++a)
        {
            const arc<Weight>& out = m_graph.arc_at(a);
            if (is_sink(out.head) || !(Weight() < out.weight)
                || m_graph.arcs(out.head).size() > budget)
                continue;
            const Weight amount = drain_neighbours(
                out.head, Weight((std::min)(m_missing, out.weight)));
            if (Weight() < amount)
                push(source, a, amount);
        }
    }

    // Sinks are drained on every level. Searches first pass over arcs lighter
    // than the mean share of the demand for an arc of the source: most of what
    // lies behind them cannot be fed.
    flow_outcome route_far(index_type source, work_type budget)
    {
        const std::uint64_t parts = m_graph.arcs(source).size() + 1;
        bool take_all_arcs = false;
        bool has_room = false;
        return route_in_phases(
            m_missing, m_work,
            [&](work_type least)
            {
                const Weight negligible
                    = take_all_arcs ? Weight() : fraction_of(m_missing, parts);
                has_room = search(source, negligible, m_work + least, budget);
                take_all_arcs |= !has_room;
                return m_work > budget
                    ? search_outcome::out_of_budget
                    : open_if(has_room || Weight() < negligible);
            },
            [&] { return has_room ? send_through_levels(budget) : Weight(); });
    }

    // Builds levels breadth first until the room in reach covers the demand.
    // Returns whether there is any.
    bool search(index_type source, const Weight& negligible,
        work_type least_work, work_type most_work)
    {
        m_flow.link_pushes();
        m_reached.resize(std::size_t(m_graph.vertex_count()) + 1);
        m_levels.clear();
        index_type* const reached = m_reached.data();
        vertex_state* const states = m_flow.states();
        reached[0] = source;
        states[source].place = 0;
        index_type count = 1;
        index_type next_level = 1;

        auto room = sum_type<Weight>();
        const Weight sought
            = m_doubtful < m_missing ? m_missing - m_doubtful : m_missing;
        for (index_type i = 0; i < count && m_work <= most_work
             && (room < sought || m_work < least_work);
             ++i)
        {
            if (m_graph.arcs(reached[i]).size() > most_work)
            {
                // A hub would overrun the budget many times over.
                m_work = most_work + 1;
                break;
            }
            if (i == next_level)
                next_level = count;
            m_ahead.for_queue(reached, i, count);
            for (level_arc& out : add_row(reached[i], next_level, negligible))
            {
                // Branches here would be mispredicted every other time.
                vertex_state& head = states[out.head];
                const bool fresh = head.place == no_index;
                reached[count] = out.head;
                room += only_if(fresh, head.room);
                out.head = head.place = (std::min)(head.place, count);
                count += fresh;
            }
        }
        for (index_type i = 0; i < count; ++i)
            states[reached[i]].place = no_index;
        m_reached_count = count;
        return sum_type<Weight>() < room;
    }

    // Lists the residual arcs from v to the next level.
    // Their heads are still vertices, not places.
    slice<level_arc> add_row(
        index_type v, index_type next_level, Weight negligible)
    {
        const vertex_state* const states = m_flow.states();
        const auto row = m_graph.arcs(v);
        std::size_t most_arcs = row.size();
        m_flow.for_each_return(
            v, [&](index_type, index_type, const Weight&) { ++most_arcs; });
        level_arc* const first = m_levels.begin_row(most_arcs);
        level_arc* end = first;
        const auto consider
            = [&](index_type head, index_type origin, const Weight& residual)
        {
            *end = {head, origin, residual};
            end += (states[head].place >= next_level) & (negligible < residual);
        };
        index_type a = m_graph.first_arc(v);
        for (const auto& forward : row)
            consider(forward.head, a++, forward.weight);
        const level_arc* const first_return = end;
        m_flow.for_each_return(v, consider);
        m_levels.end_row(first_return, end);
        m_work += most_arcs + 1;
        return {first, end};
    }

    // The graph and the log learn of the flow only if another phase needs them
    // to.
    Weight send_through_levels(work_type budget)
    {
        Weight sent = m_levels.send_blocking_flow(m_missing,
            [&](index_type place, const Weight& offered)
            { return m_flow.drain(m_reached[place], offered); });
        m_work += m_levels.uses();
        if (sent < m_missing || m_holds)
            m_levels.for_each_use(
                [&](index_type place, const level_arc& used, bool is_return)
                {
                    if (m_work > budget)
                        return;
                    if (is_return)
                        m_flow.reduce_push(used.origin, used.residual);
                    else if (used.residual < m_graph.arc_at(used.origin).weight)
                        push(m_reached[place], used.origin,
                            m_graph.arc_at(used.origin).weight - used.residual);
                });
        return sent;
    }

    compact_graph<Weight>& m_graph;
    undoable_flow<Weight> m_flow;
    lookahead<Weight> m_ahead;
    Weight m_missing = Weight();
    Weight m_doubtful = Weight();
    work_type m_work = 0;
    bool m_holds = false;
    index_type m_attempt = 0;

    buffer<index_type> m_reached;
    index_type m_reached_count = 0;
    level_graph<Weight> m_levels;
    const sink_halo* m_halo = nullptr;
    halo_search<Weight> m_halo_search;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
