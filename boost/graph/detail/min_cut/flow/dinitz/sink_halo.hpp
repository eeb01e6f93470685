// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Lets a search and a small set of sinks meet half way. A halo is the first few
// breadth-first levels around the sinks. In an expander a search meets a halo
// of h vertices after about n / h arcs, and walks down its levels from there.
//
// It only proposes paths, so a halo that is stale or of no use costs time and
// nothing else. With only local_flow's short paths and phases, sparse expanders
// take three to four times as long.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_SINK_HALO_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_SINK_HALO_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/undoable_flow.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class sink_halo
{
public:
    // Keeps the halo in step with sinks whose rows hold `volume` arcs. It is
    // never larger than the work of the flows so far.
    template <class Weight>
    void renew(const compact_graph<Weight>& reverse,
        slice<const index_type> sinks, work_type volume, work_type flow_work)
    {
        const index_type n = reverse.vertex_count();
        if (volume > n / tuning::least_halo_distance)
            return m_level.clear();
        if (volume < m_next_volume)
            return;
        // Balances one halo against the searches until the next.
        const work_type size = (std::min)(work_type(n / 2),
            work_type(tuning::halo_growth)
                << (bit_length(n) + bit_length(volume)) / 2);
        if (flow_work < size)
            return;
        label(reverse, sinks, size);
        m_meeting_work = n / size + 1;
        m_next_volume = tuning::halo_growth * volume;
    }

    bool is_active() const { return !m_level.empty(); }
    bool contains(index_type v) const { return m_level[v] != outside; }

    bool is_nearer(index_type u, index_type v) const
    {
        return m_level[u] < m_level[v];
    }

    // What a path from a vertex with so many arcs may cost on average.
    work_type work_per_path(work_type arcs) const
    {
        return tuning::halo_patience * (m_meeting_work + arcs);
    }

private:
    static constexpr std::uint8_t outside = 255;

    template <class Weight>
    void label(const compact_graph<Weight>& reverse,
        slice<const index_type> sinks, work_type size)
    {
        m_level.assign(reverse.vertex_count(), +outside);
        buffer<index_type> queue(sinks.begin(), sinks.end());
        for (index_type v : sinks)
            m_level[v] = 0;
        work_type work = 0;
        for (std::size_t i = 0; i < queue.size() && work < size; ++i)
        {
            reverse.prefetch_rows(&queue[i], queue.data() + queue.size());
            const int next = m_level[queue[i]] + 1;
            for (const auto& a : reverse.arcs(queue[i]))
                if (m_level[a.head] == outside && next != outside)
                {
                    m_level[a.head] = static_cast<std::uint8_t>(next);
                    queue.push_back(a.head);
                }
            work += reverse.arcs(queue[i]).size();
        }
    }

    buffer<std::uint8_t> m_level;
    work_type m_meeting_work = 0;
    work_type m_next_volume = 0;
};

// Finds paths from one source through a halo. None takes flow back, so a vertex
// that has no way down never has one again.
template <class Weight>
class halo_search
{
public:
    struct walk
    {
        const compact_graph<Weight>& g;
        undoable_flow<Weight>& flow;
        const sink_halo& halo;
        index_type stamp; // for dead ends; no vertex has it yet
        work_type& work;

        auto& state(index_type v) const { return flow.states()[v]; }

        bool is_open(const arc<Weight>& a) const
        {
            return Weight() < a.weight && state(a.head).place == no_index;
        }
    };

    // Returns what is left of the demand.
    Weight route(
        const walk& w, index_type source, Weight demand, work_type budget)
    {
        const work_type arcs = w.g.arcs(source).size();
        const work_type per_path = w.halo.work_per_path(arcs);
        const work_type limit = (std::min)(budget, w.work + per_path * arcs);
        while (Weight() < demand && w.work < limit && !w.flow.log_is_overlong())
        {
            const index_type end = find_path(w, source, w.work + 2 * per_path);
            if (end == no_index)
                break;
            Weight amount = demand;
            for (const step& s : m_path)
                amount = (std::min)(amount, w.g.arc_at(s.arc).weight);
            amount = w.flow.drain(end, amount);
            for (const step& s : m_path)
                w.flow.push(s.tail, s.arc, amount);
            demand -= amount;
        }
        return demand;
    }

private:
    struct step
    {
        index_type tail;
        index_type arc;
    };

    struct visit
    {
        index_type vertex;
        index_type parent;
        index_type arc;
    };

    // Returns the vertex with room that m_path leads to, or no_index.
    index_type find_path(const walk& w, index_type source, work_type limit)
    {
        m_queue.assign(1, {source, 0, 0});
        w.state(source).place = 0;
        index_type end
            = w.halo.contains(source) ? descend(w, source) : no_index;
        for (index_type i = 0;
             end == no_index && i < m_queue.size() && w.work < limit; ++i)
            end = scan(w, i);
        for (const visit& v : m_queue)
            w.state(v.vertex).place = no_index;
        if (end != no_index)
            for (visit v = m_queue.back(); v.vertex != source;
                 v = m_queue[v.parent])
                m_path.push_back({m_queue[v.parent].vertex, v.arc});
        return end;
    }

    index_type scan(const walk& w, index_type place)
    {
        const index_type v = m_queue[place].vertex;
        for (const auto& a : w.g.arcs(v))
            prefetch(&w.state(a.head));
        for (index_type a = w.g.first_arc(v); a < w.g.first_arc(v + 1); ++a)
        {
            ++w.work;
            const arc<Weight>& out = w.g.arc_at(a);
            if (!w.is_open(out))
                continue;
            w.state(out.head).place = 1;
            m_queue.push_back({out.head, place, a});
            if (Weight() < w.state(out.head).room || w.halo.contains(out.head))
            {
                const index_type end = descend(w, out.head);
                if (end != no_index)
                    return end;
            }
        }
        if (place + 2 < m_queue.size())
            w.g.prefetch_row(m_queue[place + 2].vertex);
        return no_index;
    }

    index_type descend(const walk& w, index_type v)
    {
        m_path.clear();
        if (w.state(v).stamp == w.stamp)
            return no_index;
        for (index_type a = w.g.first_arc(v); !(Weight() < w.state(v).room);
             ++w.work)
            if (a == w.g.first_arc(v + 1))
            {
                w.state(v).stamp = w.stamp;
                if (m_path.empty())
                    return no_index;
                v = m_path.back().tail;
                a = m_path.back().arc + 1;
                m_path.pop_back();
            }
            else if (leads_down(w, v, w.g.arc_at(a)))
            {
                m_path.push_back({v, a});
                v = w.g.arc_at(a).head;
                a = w.g.first_arc(v);
            }
            else
                ++a;
        return v;
    }

    static bool leads_down(const walk& w, index_type v, const arc<Weight>& a)
    {
        return w.halo.is_nearer(a.head, v) && w.is_open(a)
            && w.state(a.head).stamp != w.stamp;
    }

    buffer<visit> m_queue;
    buffer<step> m_path;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
