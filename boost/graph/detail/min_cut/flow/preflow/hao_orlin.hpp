// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Finds the lightest cut with given vertices on its source side, by one
// push-relabel computation in which every vertex in turn is the sink and then
// becomes a source. Hao and Orlin, "A Faster Algorithm for Finding the Minimum
// Cut in a Directed Graph".
//
// Vertices cut off from the sink sleep on a stack of sets. No residual arc
// leads from a source or a sleeping set to a later set or an awake vertex, and
// the awake labels have no gap.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_PREFLOW_HAO_ORLIN_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_PREFLOW_HAO_ORLIN_HPP

#include <boost/graph/detail/min_cut/flow/preflow/label_buckets.hpp>
#include <boost/graph/detail/min_cut/flow/residual_network.hpp>
#include <boost/graph/detail/min_cut/graph/best_cut.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>

#include <algorithm>
#include <cstddef>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class hao_orlin
{
public:
    // `arcs` says which arcs of a source side those leaving it in g stand for:
    // `entering` if g is the reverse of the graph being cut.
    hao_orlin(const compact_graph<Weight>& g, bool directed, crossing arcs,
        best_cut<Weight>& best, edge_cut_monitor& watch)
    : m_network(g, directed), m_awake(g.vertex_count()),
      m_excess(g.vertex_count(), sum()), m_current(g.vertex_count()),
      m_crossing(arcs), m_best(best), m_watch(watch)
    {
    }

    void run(slice<const index_type> sources)
    {
        start(sources);
        while (m_sources < m_network.vertex_count() && !m_best.is_final())
        {
            choose_sink();
            push_to_sink();
            if (m_excess[m_sink] < m_best.bound())
                record_cut();
            make_source(m_sink);
        }
    }

private:
    using sum = sum_type<Weight>;

    void start(slice<const index_type> sources)
    {
        const index_type n = m_network.vertex_count();
        m_watch.report("push-relabel", sources.size(), n);
        m_watch.statistics.push_relabel_vertices += n - sources.size();
        for (index_type v = 0; v < n; ++v)
            awaken(v, 0);
        for (index_type v : sources)
            m_awake.erase(v);
        for (index_type v : sources)
            saturate_arcs_of(v);
        m_sources = sources.size();
        m_relabel_work = unlimited_work;
    }

    bool has_excess(index_type v) const { return sum() < m_excess[v]; }

    // An estimate, from the mean degree.
    work_type awake_arcs() const
    {
        return (m_network.vertex_count() - m_sources - m_asleep.size())
            * m_mean_arcs;
    }

    void awaken(index_type v, index_type label)
    {
        m_awake.insert(v, label);
        m_current[v] = m_network.first_arc(v);
        if (has_excess(v))
            m_awake.activate(v);
    }

    // A vertex of least label. It may still be listed as active, even after it
    // has become a source, and is then passed over.
    void choose_sink()
    {
        if (m_awake.any_with(m_lowest) == no_index
            && m_awake.any_with(++m_lowest) == no_index)
            wake_latest_set();
        m_sink = m_awake.any_with(m_lowest);
    }

    // Sets sleep in order of label, and wake only up to their first gap.
    void wake_latest_set()
    {
        const std::size_t first = m_set_starts.back();
        m_lowest = m_awake.label(m_asleep.back());
        for (index_type highest = m_lowest; m_asleep.size() > first
             && m_awake.label(m_asleep.back()) <= highest + 1;
             m_asleep.pop_back())
        {
            highest = m_awake.label(m_asleep.back());
            awaken(m_asleep.back(), highest);
        }
        if (m_asleep.size() == first)
            m_set_starts.pop_back();
    }

    // Closes the set of the vertices appended to m_asleep since `first`.
    void close_sleeping_set(std::size_t first)
    {
        if (m_asleep.size() == first)
            return;
        std::reverse(m_asleep.begin() + static_cast<std::ptrdiff_t>(first),
            m_asleep.end());
        m_set_starts.push_back(static_cast<index_type>(first));
    }

    void put_to_sleep_from(index_type label)
    {
        const std::size_t first = m_asleep.size();
        m_awake.erase_from(label, m_asleep);
        close_sleeping_set(first);
    }

    // A vertex that holds as much as the best cut is on the source side of
    // every lighter one, so it becomes a source at once, the sink included.
    void push_to_sink()
    {
        for (work_type taken = 0; m_excess[m_sink] < m_best.bound(); ++taken)
        {
            if (m_relabel_work > awake_arcs() / tuning::arcs_per_relabelling)
                relabel_by_search();
            const index_type v = taken < tuning::nearest_first
                ? m_awake.take_lowest()
                : m_awake.take_highest();
            if (v == no_index)
                return;
            if (v == m_sink || !m_awake.contains(v))
                continue;
            if (m_excess[v] < m_best.bound())
                discharge(v);
            else
                make_source(v);
        }
    }

    void make_source(index_type v)
    {
        const index_type label = m_awake.label(v);
        m_awake.erase(v);
        if (label != m_lowest && m_awake.any_with(label) == no_index)
            put_to_sleep_from(label + 1);
        saturate_arcs_of(v);
        ++m_sources;
        m_watch.advance(m_network.arcs(v).size(), "push-relabel", m_sources,
            m_network.vertex_count());
    }

    // Flow into an earlier source or a sleeping vertex does no harm.
    void saturate_arcs_of(index_type v)
    {
        for (auto& a : m_network.writable(v))
            if (sum() < a.residual)
                send(a, a.residual);
    }

    void send(residual_arc<sum>& a, sum amount)
    {
        if (!has_excess(a.head) && m_awake.contains(a.head))
            m_awake.activate(a.head);
        m_excess[a.head] += amount;
        m_network.push(a, amount);
        ++m_watch.statistics.pushes;
    }

    void discharge(index_type v)
    {
        const index_type label = m_awake.label(v);
        const index_type last = m_network.first_arc(v + 1);
        for (index_type& a = m_current[v]; a < last; ++a)
        {
            residual_arc<sum>& out = m_network.arc_at(a);
            if (sum() < out.residual && m_awake.label(out.head) + 1 == label
                && m_awake.contains(out.head))
            {
                const sum amount = (std::min)(m_excess[v], out.residual);
                send(out, amount);
                m_excess[v] -= amount;
                if (!has_excess(v))
                    return;
            }
        }
        relabel(v);
    }

    void relabel(index_type v)
    {
        const index_type label = m_awake.label(v);
        index_type lowest = no_index;
        for (const auto& a : m_network.arcs(v))
            if (sum() < a.residual && m_awake.contains(a.head))
                lowest = (std::min)(lowest, m_awake.label(a.head));

        m_awake.erase(v);
        const bool leaves_gap = m_awake.any_with(label) == no_index;
        if (leaves_gap || lowest == no_index)
        {
            const std::size_t first = m_asleep.size();
            m_asleep.push_back(v);
            if (leaves_gap)
                m_awake.erase_from(label + 1, m_asleep);
            close_sleeping_set(first);
        }
        else
            awaken(v, lowest + 1);

        const work_type work = m_network.arcs(v).size() + 1;
        m_relabel_work += work;
        ++m_watch.statistics.relabels;
        m_watch.advance(
            work, "push-relabel", m_sources, m_network.vertex_count());
    }

    // Gives each awake vertex its residual distance from the sink; those with
    // none go to sleep.
    void relabel_by_search()
    {
        m_relabel_work = 0;
        const std::size_t first = m_asleep.size();
        m_awake.erase_from(m_lowest, m_asleep);
        const auto were_awake
            = m_asleep.begin() + static_cast<std::ptrdiff_t>(first);

        // A vertex still to be reached has no current arc.
        std::for_each(were_awake, m_asleep.end(),
            [&](index_type v) { m_current[v] = no_index; });
        awaken(m_sink, m_lowest);
        m_scratch.assign(1, m_sink);
        for (std::size_t i = 0; i < m_scratch.size(); ++i)
            for (const auto& a : m_network.arcs(m_scratch[i]))
                if (m_current[a.head] == no_index
                    && sum() < m_network.backward(a))
                {
                    awaken(a.head, m_awake.label(m_scratch[i]) + 1);
                    m_scratch.push_back(a.head);
                }
        const auto is_awake = [&](index_type v) { return m_awake.contains(v); };
        m_asleep.resize(first
            + static_cast<std::size_t>(
                std::remove_if(were_awake, m_asleep.end(), is_awake)
                - were_awake));
        for (std::size_t i = first; i < m_asleep.size(); ++i)
            m_current[m_asleep[i]] = 0;
        close_sleeping_set(first);
    }

    // Only the sink holds excess, and every arc into the awake set is full.
    void record_cut()
    {
        m_scratch.clear();
        for (index_type label = m_lowest; m_awake.any_with(label) != no_index;
             ++label)
            m_awake.for_each_with(
                label, [&](index_type v) { m_scratch.push_back(v); });
        m_best.offer(m_excess[m_sink], m_scratch, opposite(m_crossing));
    }

    residual_network<sum> m_network;
    label_buckets m_awake;
    buffer<sum> m_excess;
    buffer<index_type> m_current;
    buffer<index_type> m_asleep;
    buffer<index_type> m_set_starts;
    buffer<index_type> m_scratch;
    index_type m_sources = 0;
    index_type m_sink = no_index;
    index_type m_lowest = 0;
    work_type m_relabel_work = 0;
    work_type m_mean_arcs
        = m_network.arc_count() / m_network.vertex_count() + 1;
    crossing m_crossing;
    best_cut<Weight>& m_best;
    edge_cut_monitor& m_watch;
};

// Hao and Orlin's method on its own, as an engine for run_engine.
struct hao_orlin_engine
{
    edge_cut_monitor& watch;

    template <class Weight>
    void undirected(
        const compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        from_first_vertex(g, false, crossing::leaving, best);
    }

    template <class Weight>
    void directed(const compact_graph<Weight>& g,
        const compact_graph<Weight>& reverse, best_cut<Weight>& best) const
    {
        watch.statistics.directed = true;
        from_first_vertex(g, true, crossing::leaving, best);
        from_first_vertex(reverse, true, crossing::entering, best);
    }

private:
    template <class Weight>
    void from_first_vertex(const compact_graph<Weight>& g, bool is_directed,
        crossing arcs, best_cut<Weight>& best) const
    {
        const index_type first = 0;
        if (!best.is_final())
            hao_orlin<Weight>(g, is_directed, arcs, best, watch)
                .run({&first, &first + 1});
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
