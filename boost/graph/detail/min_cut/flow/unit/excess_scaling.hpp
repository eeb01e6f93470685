// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Spreads supply that is far above the degrees by unit flows whose unit halves,
// discarding what each leaves stuck. Henzinger, Rao and Wang, "Local Flow
// Partitioning for Faster Edge Connectivity", Algorithm 3.2.
//
// Units are powers of two, and what is less than a unit waits where it is.
// Always, supply + inflow - outflow = kept + discarded at every vertex.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_UNIT_EXCESS_SCALING_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_UNIT_EXCESS_SCALING_HPP

#include <boost/graph/detail/min_cut/flow/unit/level_cut.hpp>
#include <boost/graph/detail/min_cut/runtime/sparse_amounts.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Amount>
struct scaled_preflow
{
    sparse_amounts<Amount> kept;      // by vertex
    sparse_amounts<Amount> discarded; // by vertex
    sparse_amounts<Amount> flow;      // by edge, towards its higher end
    Amount total_discarded = Amount();

    // Without a least capacity, no edge carries twice this times the congestion
    // times its weight.
    Amount first_unit = Amount(1);

    void discard(index_type v, const Amount& amount)
    {
        kept.add(v, -amount);
        discarded.add(v, amount);
        total_discarded += amount;
    }

    void clear()
    {
        kept.clear();
        discarded.clear();
        flow.clear();
        total_discarded = Amount();
    }
};

template <class Network>
class excess_scaling
{
public:
    using amount = typename Network::amount_type;

    // Borrows the engine, which holds the last phase's labels after run().
    explicit excess_scaling(unit_flow_engine<Network>& engine)
    : m_engine(engine)
    {
    }

    void reset() { m_state.clear(); }

    void add_supply(index_type v, const amount& supply)
    {
        m_state.kept.add(v, supply);
    }

    // Once more than `discard_budget` is lost, returns the first level cut
    // that find_cut() finds in the engine after a phase. Otherwise no vertex
    // keeps more than its degree.
    //
    // A phase raises the congestion as far as it takes for an edge of weight 1
    // to carry `least_capacity`.
    template <class FindCut>
    optional<level_cut<amount>> run(unit_flow_limits<amount> limits,
        const amount& least_capacity, const amount& discard_budget,
        FindCut find_cut, progress_reporter& progress)
    {
        m_state.first_unit = first_unit();
        for (amount unit = m_state.first_unit; is_overfull(); unit /= 2)
        {
            limits.congestion
                = (std::max)(limits.congestion, amount(least_capacity / unit));
            m_engine.reset(limits);
            route(unit, progress);
            if (discard_budget < m_state.total_discarded
                && amount() < m_engine.total_excess())
                if (auto cut = find_cut())
                    return cut;
        }
        return none;
    }

    // Discards all that is above a degree.
    void drop_overflow()
    {
        for (index_type v : m_state.kept.used())
            if (degree(v) < m_state.kept[v])
                m_state.discard(v, m_state.kept[v] - degree(v));
    }

    scaled_preflow<amount>& preflow() { return m_state; }

    // Since construction.
    work_type phases() const { return m_phases; }

private:
    // Exact unless it is above what v keeps.
    amount degree(index_type v) const
    {
        return m_engine.network().degree(v, m_state.kept[v]);
    }

    // The least in which no vertex with an edge has over twice its degree.
    amount first_unit() const
    {
        amount unit(1);
        for (index_type v : m_state.kept.used())
        {
            const amount most = 2 * degree(v);
            while (amount() < most && most < m_state.kept[v] / unit)
                unit *= 2;
        }
        return unit;
    }

    // False after a phase in units of 1.
    bool is_overfull() const
    {
        const auto& holders = m_state.kept.used();
        return std::any_of(holders.begin(), holders.end(),
            [&](index_type v) { return degree(v) < m_state.kept[v]; });
    }

    void route(const amount& unit, progress_reporter& progress)
    {
        ++m_phases;
        for (index_type v : m_state.kept.used())
        {
            const amount units = m_state.kept[v] / unit;
            m_engine.add_supply(v, units);
            m_state.kept.add(v, -units * unit);
        }
        m_engine.run(progress);
        for (index_type v : m_engine.touched())
        {
            m_state.kept.add(v, m_engine.mass(v) * unit);
            if (amount() < m_engine.excess(v))
                m_state.discard(v, m_engine.excess(v) * unit);
        }
        m_engine.take_flow([&](index_type edge, const amount& flow)
            { m_state.flow.add(edge, flow * unit); },
            [&](index_type edge) { m_state.flow.expect(edge); });
    }

    unit_flow_engine<Network>& m_engine;
    scaled_preflow<amount> m_state;
    work_type m_phases = 0;
};

// Takes discarded supply back to its sources along the arcs that brought it,
// which turns a preflow into a flow. It stands in for the marks that Henzinger,
// Rao and Wang put on each unit of supply.
template <class Network>
class discard_return
{
public:
    using amount = typename Network::amount_type;

    // `supply` is by vertex, and ends as the part of it that is kept somewhere.
    discard_return(Network& network, scaled_preflow<amount>& preflow,
        sparse_amounts<amount>& supply)
    : m_network(network), m_preflow(preflow), m_supply(supply)
    {
    }

    void run()
    {
        for (index_type v : m_preflow.discarded.used())
        {
            for (amount left = m_preflow.discarded[v]; amount() < left;)
            {
                walk_back_from(v);
                const index_type source = m_path.back().vertex;
                const amount sent
                    = cancel(0, (std::min)(left, m_supply[source]));
                m_supply.add(source, -sent);
                left -= sent;
                shorten_to(0);
            }
        }
        m_preflow.discarded.clear();
    }

private:
    // A vertex of the walk, and the edge by which the next one sends it flow.
    struct step
    {
        index_type vertex;
        index_type edge;
    };

    struct vertex_state
    {
        index_type place = no_index; // on the path
        index_type current = 0;      // earlier arcs bring no flow
    };

    // Ends at a vertex with supply. Any other that sends flow also receives it.
    void walk_back_from(index_type start)
    {
        extend(start);
        while (m_supply[m_path.back().vertex] == amount())
        {
            const index_type v = m_path.back().vertex;
            const auto row = m_network.arcs(v);
            index_type& i = m_vertices[v].current;
            while (
                !(amount() < inflow(v, row.first[i].head, row.first[i].edge)))
                ++i;
            m_path.back().edge = row.first[i].edge;
            const index_type sender = row.first[i].head;
            if (sender < m_vertices.size()
                && m_vertices[sender].place != no_index)
                cancel_cycle(sender);
            else
                extend(sender);
        }
    }

    void cancel_cycle(index_type sender)
    {
        const index_type first = m_vertices[sender].place;
        const step last = m_path.back();
        m_path.push_back({sender, no_index});
        cancel(first, inflow(last.vertex, sender, last.edge));
        m_path.pop_back();
        shorten_to(std::size_t(first) + 1);
    }

    // Removes up to `most` from each edge of the path after place `first`.
    amount cancel(std::size_t first, amount most)
    {
        for (std::size_t i = first; i + 1 < m_path.size(); ++i)
            most = (std::min)(most,
                inflow(m_path[i].vertex, m_path[i + 1].vertex, m_path[i].edge));
        for (std::size_t i = first; i + 1 < m_path.size(); ++i)
            m_preflow.flow.add(m_path[i].edge,
                m_path[i + 1].vertex < m_path[i].vertex ? amount(-most) : most);
        return most;
    }

    amount inflow(index_type v, index_type sender, index_type edge) const
    {
        return sender < v ? m_preflow.flow[edge]
                          : amount(-m_preflow.flow[edge]);
    }

    void extend(index_type v)
    {
        m_vertices.resize(m_network.vertex_count());
        m_vertices[v].place = static_cast<index_type>(m_path.size());
        m_path.push_back({v, no_index});
    }

    void shorten_to(std::size_t length)
    {
        for (; m_path.size() > length; m_path.pop_back())
            m_vertices[m_path.back().vertex].place = no_index;
    }

    Network& m_network;
    scaled_preflow<amount>& m_preflow;
    sparse_amounts<amount>& m_supply;
    std::vector<vertex_state> m_vertices;
    std::vector<step> m_path;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
