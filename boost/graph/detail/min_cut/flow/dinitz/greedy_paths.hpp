// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Routes flow from one vertex along short paths, never taking any back. Each
// neighbour of the source searches on its own until it is full, so that none
// finds more sinks than it can feed. Most flows end here: with only
// the phases, a dense graph takes up to nine times as long. Capacities are on
// vertices, so the routers of local_flow cannot serve.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_GREEDY_PATHS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_GREEDY_PATHS_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/split_flow.hpp>
#include <boost/graph/detail/min_cut/runtime/scattered_order.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class greedy_paths
{
public:
    explicit greedy_paths(split_flow<Weight>& flow)
    : m_flow(flow), m_in_tree(flow.weight.size())
    {
    }

    // Returns the demand left over. If there is none the flow is undone, as it
    // has no long paths for the next source to take over.
    Weight route(index_type source, const Weight& demand)
    {
        m_missing = demand;
        m_hops.clear();
        m_rotation = static_cast<std::uint32_t>(scramble(source));
        m_tree.assign(1, branch{source, no_index});
        m_in_tree[source] = 1;
        fill_neighbours(0);

        // Through each neighbour, and then through those that need a search.
        const auto row = m_flow.graph.neighbours(source);
        for (index_type i = 0; i < row.size() && !satisfied(); ++i)
        {
            look_ahead(row, i);
            if (is_open(row[i]))
                fill_neighbours(grow(row[i], 0));
        }
        const index_type vias = tree_size();
        index_type failures = 0;
        for (index_type via = 1; via < vias && !satisfied()
             && failures < tuning::most_greedy_failures;
             ++via)
            failures += !search_from(via);

        for (const branch& b : m_tree)
            m_in_tree[b.vertex] = 0;
        for (const hop& h : m_hops)
            if (satisfied())
                (h.is_last ? m_flow.room : m_flow.spare)[h.head] += h.amount;
            else
                m_flow.add_arc_flow(h.tail, h.head, h.amount);
        return m_missing;
    }

    // A long search shows that the sinks so far are out of reach from here.
    void discount_sinks() { m_distant_sinks = m_flow.sink_count(); }

private:
    struct branch
    {
        index_type vertex;
        index_type parent;
    };

    struct hop
    {
        index_type tail;
        index_type head;
        bool is_last;
        Weight amount;
    };

    bool satisfied() const { return !(Weight() < m_missing); }
    index_type tree_size() const
    {
        return static_cast<index_type>(m_tree.size());
    }
    bool is_open(index_type v) const
    {
        return Weight() < m_flow.spare[v] && !m_in_tree[v];
    }

    index_type grow(index_type v, index_type parent)
    {
        m_in_tree[v] = 1;
        append_record(m_tree, v, parent);
        return tree_size() - 1;
    }

    // Rows are entered at varying places, or all would contend for their first
    // vertices.
    const index_type* entry_to_row(index_type v) const
    {
        const auto row = m_flow.graph.neighbours(v);
        const std::uint32_t fraction = v * 0x9e3779b9 + m_rotation;
        return row.begin() + (std::uint64_t(fraction) * row.size() >> 32);
    }

    // To be called before each of row[0], row[1], ... may be grown.
    void look_ahead(slice<const index_type> row, index_type i) const
    {
        if (i % tuning::search_ahead != 0)
            return;
        const auto from = [&](index_type batches)
        { return (std::min)(row.size(), i + batches * tuning::search_ahead); };
        for (index_type j = i == 0 ? 0 : from(2); j < from(3); ++j)
        {
            m_flow.graph.prefetch_bounds(row[j]);
            prefetch(&m_flow.spare[row[j]]);
        }
        for (index_type j = i == 0 ? 0 : from(1); j < from(2); ++j)
            prefetch(entry_to_row(row[j]));
    }

    // What the path from the source through a branch can still carry.
    Weight bottleneck(index_type b)
    {
        Weight amount = m_missing;
        for (; b != 0; b = m_tree[b].parent, ++m_flow.work)
            amount = (std::min)(amount, m_flow.spare[m_tree[b].vertex]);
        return amount;
    }

    // Sends what it can through a branch into the room of its neighbours, and
    // returns whether there was any.
    bool fill_neighbours(index_type b)
    {
        const index_type v = m_tree[b].vertex;
        const auto row = m_flow.graph.neighbours(v);
        Weight* const room = m_flow.room.data();
        const index_type* next = entry_to_row(v);
        auto offered = Weight();
        auto sent = Weight();
        index_type scanned = 0;
        for (; scanned < row.size();
             ++scanned, next = next + 1 == row.end() ? row.begin() : next + 1)
        {
            if (!m_flow.has_room(*next))
                continue;
            if (!(Weight() < offered)
                && !(Weight() < (offered = bottleneck(b))))
                break;
            const Weight amount
                = (std::min)(room[*next], Weight(offered - sent));
            room[*next] -= amount;
            sent += amount;
            append_record(m_hops, v, *next, true, amount);
            if (!(sent < offered))
                break;
        }
        m_flow.work += scanned + 1;
        if (!(Weight() < sent))
            return false;
        m_missing -= sent;
        for (; b != 0; b = m_tree[b].parent)
        {
            m_flow.spare[m_tree[b].vertex] -= sent;
            append_record(m_hops, m_tree[m_tree[b].parent].vertex,
                m_tree[b].vertex, false, sent);
        }
        return true;
    }

    // Breadth first; returns whether it filled the neighbour or the demand.
    bool search_from(index_type via)
    {
        const Weight& spare = m_flow.spare[m_tree[via].vertex];
        if (!(Weight() < spare))
            return true;
        const work_type reach = tuning::greedy_reach * m_flow.weight.size()
            / (m_flow.sink_count() - m_distant_sinks + 1);
        work_type limit = m_flow.work + reach;
        index_type next = tree_size();
        for (index_type b = via; b < tree_size(); b = next++)
        {
            if (!(Weight() < bottleneck(b)))
                continue;
            const auto row = m_flow.graph.neighbours(m_tree[b].vertex);
            for (index_type i = 0; i < row.size(); ++i)
            {
                if (++m_flow.work > limit)
                    return false;
                look_ahead(row, i);
                if (!is_open(row[i]) || !fill_neighbours(grow(row[i], b)))
                    continue;
                if (satisfied() || !(Weight() < spare))
                    return true;
                limit = m_flow.work + reach;
                if (!(Weight() < bottleneck(b)))
                    break;
            }
        }
        return false;
    }

    split_flow<Weight>& m_flow;
    Weight m_missing = Weight();
    std::vector<branch> m_tree;
    std::vector<unsigned char> m_in_tree;
    std::vector<hop> m_hops;
    std::size_t m_distant_sinks = 0;
    std::uint32_t m_rotation = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
