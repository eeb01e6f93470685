// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Maximum flows between sets of nodes in a network that is given arc by arc.
// Arcs and sinks may be added between flows, which then go on from where they
// were. Dinitz's algorithm, with every arc that leads on in the order of the
// search, not only those to the next level.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_FLOW_NETWORK_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_FLOW_NETWORK_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/acyclic_flow.hpp>
#include <boost/graph/detail/min_cut/runtime/index.hpp>

#include <cstddef>
#include <numeric>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Amount must be exact, and hold twice any capacity or demand.
template <class Amount>
class flow_network
{
public:
    // Starts again with no arcs, sources or sinks.
    void reset(index_type nodes)
    {
        m_arcs.clear();
        m_rows.clear();
        m_first.clear();
        m_sources.clear();
        m_reached.clear();
        m_is_sink.assign(nodes, 0);
        m_place.assign(nodes, no_index);
    }

    // Returns the arc's number. An undirected edge has both capacities.
    index_type add_arc(index_type tail, index_type head, const Amount& capacity,
        const Amount& capacity_back = Amount())
    {
        m_arcs.push_back({head, capacity});
        m_arcs.push_back({tail, capacity_back});
        return checked_index(m_arcs.size()) / 2 - 1;
    }

    // No node may be both.
    void add_source(index_type x) { m_sources.push_back(x); }
    void add_sink(index_type x) { m_is_sink[x] = 1; }

    // Adds up to `demand` to the flow, and returns how much.
    Amount augment(const Amount& demand)
    {
        if (m_first.empty() || m_rows.size() != m_arcs.size())
            index_rows();
        Amount missing = demand;
        while (Amount() < missing && search(missing))
        {
            missing -= m_wave.send(missing);
            m_wave.for_each_push(
                [&](index_type tail, index_type, index_type a,
                    const Amount& amount)
                {
                    if (tail == 0)
                        return;
                    m_arcs[a].residual -= amount;
                    m_arcs[a ^ 1].residual += amount;
                });
        }
        return demand - missing;
    }

    // For an arc with no capacity back.
    const Amount& flow(index_type a) const
    {
        return m_arcs[2 * a + 1].residual;
    }

    // After augment() fell short: whether x is on the smallest source side of a
    // minimum cut.
    bool on_source_side(index_type x) const { return m_place[x] != no_index; }

    // Arcs scanned since construction.
    work_type work() const { return m_work; }

private:
    // Arcs 2i and 2i + 1 are twins.
    struct half_arc
    {
        index_type head;
        Amount residual;
    };

    void index_rows()
    {
        m_first.assign(m_place.size() + 2, 0);
        for (const half_arc& a : m_arcs)
            ++m_first[std::size_t(a.head) + 2];
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        m_rows.resize(m_arcs.size());
        for (index_type a = 0; a < m_arcs.size(); ++a)
            m_rows[m_first[m_arcs[a ^ 1].head + 1]++] = a;
        m_work += m_arcs.size() + m_place.size();
    }

    // Lays out what the sources reach; returns whether that includes a sink.
    bool search(const Amount& missing)
    {
        for (index_type x : m_reached)
            m_place[x] = no_index;
        m_reached.clear();
        m_wave.clear();
        m_wave.add_node(Amount());
        bool found = false;
        const auto place_of = [&](index_type x)
        {
            if (m_place[x] == no_index)
            {
                m_place[x] = m_wave.add_node(m_is_sink[x] ? missing : Amount());
                m_reached.push_back(x);
                found |= m_is_sink[x] != 0;
            }
            return m_place[x];
        };
        for (index_type x : m_sources)
            m_wave.add_arc(place_of(x), missing, no_index);
        m_wave.end_row(0);

        for (index_type place = 1; place < m_wave.node_count(); ++place)
        {
            const index_type x = m_reached[place - 1];
            if (m_is_sink[x])
                continue;
            for (index_type i = m_first[x]; i < m_first[x + 1]; ++i)
            {
                const half_arc& a = m_arcs[m_rows[i]];
                if (!(Amount() < a.residual))
                    continue;
                // A sink gets a node for each arc into it, so that it comes
                // after all that lead there.
                if (m_is_sink[a.head])
                    m_place[a.head] = no_index;
                if (place_of(a.head) > place)
                    m_wave.add_arc(m_place[a.head], a.residual, m_rows[i]);
            }
            m_wave.end_row(place);
            m_work += m_first[x + 1] - m_first[x] + 1;
        }
        return found;
    }

    std::vector<half_arc> m_arcs;
    std::vector<index_type> m_first;
    buffer<index_type> m_rows;
    std::vector<index_type> m_sources;
    std::vector<unsigned char> m_is_sink;
    std::vector<index_type> m_place;
    std::vector<index_type> m_reached;
    acyclic_flow<Amount> m_wave;
    work_type m_work = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
