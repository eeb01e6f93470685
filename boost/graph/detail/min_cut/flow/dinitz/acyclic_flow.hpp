// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A blocking flow from node 0 of an acyclic network, whose arcs all lead to
// higher nodes. It moves as a wave, so that the many small pieces of a weighted
// flow share one walk down a long network. After Karzanov, "Determining the
// Maximal Flow in a Network by the Method of Preflows".
//
// With level_graph's walk in its place, weighted vertex cuts of rings take two
// to three times as long.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_ACYCLIC_FLOW_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_ACYCLIC_FLOW_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Amount must be exact, and hold twice the demand.
template <class Amount>
class acyclic_flow
{
public:
    // The label of every arc without a limit.
    static constexpr index_type open_arc = no_index - 1;

    void clear()
    {
        m_nodes.clear();
        m_limited.clear();
        m_row_start = m_arc_count = 0;
    }

    index_type node_count() const
    {
        return static_cast<index_type>(m_nodes.size());
    }

    // Adds a node that can absorb `room`, and returns its number.
    index_type add_node(const Amount& room)
    {
        append_record(
            m_nodes, room, Amount(), Amount(), 0U, 0U, no_index, false);
        return checked_size(m_nodes.size() - 1);
    }

    // The label is the caller's name for the arc.
    void add_arc(index_type head, const Amount& capacity, index_type label)
    {
        *reserve(1) = limited_flag | checked_size(m_limited.size());
        ++m_arc_count;
        append_record(m_limited, head, label, capacity);
    }

    // Adds an arc without a limit to each node_of(item) that lies above `tail`.
    // These are most arcs of a split graph, so they take one word and no
    // branch.
    template <class Items, class NodeOf>
    void add_open_arcs(index_type tail, const Items& items, NodeOf node_of)
    {
        index_type* const first = reserve(items.size());
        index_type count = 0;
        for (index_type item : items)
        {
            const index_type head = node_of(item);
            first[count] = head;
            count += head > tail;
        }
        m_arc_count += count;
    }

    // The arcs added since the last call are those that leave `tail`.
    void end_row(index_type tail)
    {
        m_nodes[tail].next = m_row_start;
        m_nodes[tail].end = m_row_start = m_arc_count;
    }

    // Sends up to `demand`, until every path to spare room has a full arc.
    // Returns the amount absorbed.
    Amount send(const Amount& demand)
    {
        m_pushes.clear();
        m_drains.clear();
        m_absorbed = Amount();
        estimate_intakes(demand);
        m_nodes[0].excess = m_nodes[0].intake;
        discharge(0);
        while (!m_retreating.empty() || !m_advancing.empty())
            discharge(
                m_retreating.empty() ? take(m_advancing) : take(m_retreating));
        return m_absorbed;
    }

    // Calls visit(tail, head, label, amount), perhaps several times for an arc.
    template <class Visit>
    void for_each_push(Visit visit) const
    {
        for (const push& p : m_pushes)
            if (Amount() < p.amount)
                visit(p.tail, head_of(p.arc),
                    is_limited(p.arc) ? m_limited[p.arc ^ limited_flag].label
                                      : index_type(open_arc),
                    p.amount);
    }

    // Calls visit(node, amount), perhaps several times for a node.
    template <class Visit>
    void for_each_drain(Visit visit) const
    {
        for (const drain& d : m_drains)
            visit(d.node, d.amount);
    }

private:
    struct node_state
    {
        Amount room;
        Amount intake; // no more than this can still pass through
        Amount excess;
        index_type next;
        index_type end;
        index_type latest_push;
        bool is_sorted;
    };

    // An arc is its head if it has no limit, and else this flag and its place
    // among those that have.
    static constexpr index_type limited_flag = index_type(1) << 31;

    struct limited_arc
    {
        index_type head;
        index_type label;
        Amount residual;
    };

    struct push
    {
        index_type tail;
        index_type arc;
        index_type earlier; // the previous push into the same node
        Amount amount;
    };

    struct drain
    {
        index_type node;
        Amount amount;
    };

    static index_type checked_size(std::size_t size)
    {
        return checked_index(2 * std::uint64_t(size)) / 2;
    }

    static bool is_limited(index_type a) { return a >= limited_flag; }

    index_type head_of(index_type a) const
    {
        return is_limited(a) ? m_limited[a ^ limited_flag].head : a;
    }

    // The most that the arc and its head can still take.
    const Amount& opening(index_type a) const
    {
        if (!is_limited(a))
            return m_nodes[a].intake;
        const limited_arc& out = m_limited[a ^ limited_flag];
        return (std::min)(out.residual, m_nodes[out.head].intake);
    }

    index_type* reserve(index_type arcs)
    {
        const std::uint64_t needed = std::uint64_t(m_arc_count) + arcs;
        if (needed > m_arcs.size())
            m_arcs.resize(checked_index(needed) + m_arcs.size());
        return m_arcs.data() + m_arc_count;
    }

    template <class Queue>
    static index_type take(Queue& queue)
    {
        const index_type x = queue.top();
        queue.pop();
        return x;
    }

    // Keeps flow out of dead ends, which are most of a search.
    void estimate_intakes(const Amount& demand)
    {
        for (index_type x = node_count(); x-- != 0;)
        {
            node_state& node = m_nodes[x];
            Amount total = node.room;
            for (index_type a = node.next; a < node.end && total < demand; ++a)
                total += opening(m_arcs[a]);
            node.intake = (std::min)(total, demand);
        }
    }

    // The highest head comes first, since a path that dawdles uses up nodes
    // that others need. Dead ends are dropped.
    void sort_row(node_state& node)
    {
        index_type* const first = m_arcs.data() + node.next;
        index_type* const last = std::remove_if(first, m_arcs.data() + node.end,
            [&](index_type a) { return !(Amount() < opening(a)); });
        std::sort(first, last,
            [&](index_type a, index_type b) {
                return std::make_pair(head_of(b), b)
                    < std::make_pair(head_of(a), a);
            });
        node.end = node.next + static_cast<index_type>(last - first);
        node.is_sorted = true;
    }

    void discharge(index_type x)
    {
        node_state& node = m_nodes[x];
        if (Amount() < node.room)
        {
            const Amount amount = (std::min)(node.room, node.excess);
            node.room -= amount;
            node.excess -= amount;
            m_absorbed += amount;
            append_record(m_drains, x, amount);
        }
        if (Amount() < node.excess && !node.is_sorted)
            sort_row(node);
        while (Amount() < node.excess && node.next != node.end)
        {
            const Amount open = opening(m_arcs[node.next]);
            const bool fills = !(node.excess < open);
            if (Amount() < open)
                advance(x, fills ? open : node.excess);
            if (fills)
                ++node.next;
        }
        if (Amount() < node.excess)
            retreat(x);
    }

    void advance(index_type x, Amount amount)
    {
        const index_type a = m_arcs[m_nodes[x].next];
        node_state& head = m_nodes[head_of(a)];
        if (!(Amount() < head.excess))
            m_advancing.push(head_of(a));
        m_nodes[x].excess -= amount;
        if (is_limited(a))
            m_limited[a ^ limited_flag].residual -= amount;
        head.intake -= amount;
        head.excess += amount;
        if (head.latest_push != no_index && m_pushes[head.latest_push].arc == a
            && m_pushes[head.latest_push].tail == x)
            m_pushes[head.latest_push].amount += amount;
        else
        {
            append_record(m_pushes, x, a, head.latest_push, amount);
            head.latest_push = checked_index(m_pushes.size() - 1);
        }
    }

    // Closes a node, and hands its excess back, the latest arrivals first.
    void retreat(index_type x)
    {
        node_state& node = m_nodes[x];
        node.intake = Amount();
        while (Amount() < node.excess && node.latest_push != no_index)
        {
            push& p = m_pushes[node.latest_push];
            node_state& tail = m_nodes[p.tail];
            if (!(Amount() < tail.excess))
            {
                if (tail.next == tail.end)
                    m_retreating.push(p.tail);
                else
                    m_advancing.push(p.tail);
            }
            const Amount amount = (std::min)(node.excess, p.amount);
            node.excess -= amount;
            p.amount -= amount;
            tail.excess += amount;
            if (!(Amount() < p.amount))
                node.latest_push = p.earlier;
        }
        node.excess = Amount();
    }

    std::vector<node_state> m_nodes;
    buffer<index_type> m_arcs;
    std::vector<limited_arc> m_limited;
    index_type m_arc_count = 0;
    index_type m_row_start = 0;
    std::vector<push> m_pushes;
    std::vector<drain> m_drains;
    Amount m_absorbed = Amount();

    // Excess advances lowest node first and retreats highest node first, so
    // that pieces merge before they move on.
    std::priority_queue<index_type, std::vector<index_type>, std::greater<>>
        m_advancing;
    std::priority_queue<index_type> m_retreating;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
