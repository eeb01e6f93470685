// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The set of the cactus sweep. It grows over an undirected graph of known
// connectivity without losing a minimum cut. Invariant: every minimum cut has a
// side outside the set and within one part, or follows from such cuts and the
// log.
//
// A vertex with more than the connectivity, or more than half its weight, in
// the set is in no such side but its own, since the side would be too heavy or
// could be made lighter. One with exactly half is tied, and is logged as it
// joins.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CACTUS_SET_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CACTUS_SET_HPP

#include <boost/graph/detail/min_cut/cactus/cut_chain.hpp>
#include <boost/graph/detail/min_cut/cactus/sweep_log.hpp>
#include <boost/graph/detail/min_cut/flow/dinitz/local_flow.hpp>
#include <boost/graph/detail/min_cut/sweep/swept_set.hpp>
#include <boost/graph/min_cut_cactus_options.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

using cactus_monitor = monitor<min_cut_cactus_statistics>;

template <class Weight>
class cactus_set : public swept_set<compact_graph<Weight>, local_flow<Weight>>
{
public:
    // Edges between parts get weight zero in g.
    cactus_set(compact_graph<Weight>& g, local_flow<Weight>& flow,
        const Weight& connectivity, index_type root, cactus_monitor& watch)
    : cactus_set::swept_set(g, flow, tuning::edge_sweep, watch, "cactus"),
      m_graph(g), m_flow(flow), m_connectivity(connectivity),
      m_log(g.vertex_count()), m_watch(watch)
    {
        this->add(root);
        admit_free_vertices();
    }

    // The weight between a vertex outside and the set.
    const Weight& weight_from(index_type v) const
    {
        return m_flow.weight_to_sinks(v);
    }

    // Requires that a chain has been absorbed.
    bool share_part(index_type u, index_type v) const
    {
        return m_log.part_of(u) == m_log.part_of(v);
    }

    bool is_single_cut(index_type v) const
    {
        return m_graph.degree(v) == m_connectivity;
    }

    // Takes a vertex that no side holds but its own, and all that follow
    // freely.
    void absorb(index_type v)
    {
        ++m_watch.statistics.swept_with_flow;
        enlist(v);
        admit_free_vertices();
    }

    // Takes the source of a chain. Any minimum cut that is not a union of parts
    // lies within one, so each part, and the rest, sees the others as sinks.
    // Nagamochi, Nakao and Ibaraki, "A Fast Algorithm for Cactus
    // Representations of Minimum Cuts". Returns the arcs scanned outside the
    // chain.
    work_type absorb(index_type source, const vertex_chain& chain)
    {
        ++m_watch.statistics.swept_with_flow;
        ++m_watch.statistics.chains;
        m_log.open_chain(source);
        const index_type innermost = m_log.add_part(chain.part(0));
        for (index_type i = 1; i < chain.part_count(); ++i)
            m_log.add_part(chain.part(i));

        const std::size_t first_exposed = m_exposed.size();
        for (index_type i = chain.part_count(); i-- != 0;)
            sever_part(chain.part(i), innermost + i, innermost);
        const work_type work = sever_outside(innermost);

        enlist(source);
        for (std::size_t i = first_exposed; i < m_exposed.size(); ++i)
            if (!m_flow.is_sink(m_exposed[i]))
                review(m_exposed[i], m_flow.weight_to_sinks(m_exposed[i]));
        admit_free_vertices();
        return work;
    }

    // A vertex outside with weight into the set, or no_index.
    index_type exposed_vertex()
    {
        for (; !m_exposed.empty(); m_exposed.pop_back())
            if (!m_flow.is_sink(m_exposed.back()))
                return m_exposed.back();
        return this->neighbour();
    }

    // The graph of what is still outside, with the set as vertex 0.
    compact_graph<Weight> remainder(buffer<index_type>& number) const
    {
        const index_type n = m_graph.vertex_count();
        number.resize(n);
        index_type count = 1;
        std::uint64_t arcs = 0;
        for (index_type v = 0; v < n; ++v)
        {
            number[v] = m_flow.is_sink(v) ? 0 : count++;
            arcs += m_flow.is_sink(v) ? 0 : m_graph.arcs(v).size() + 1;
        }
        row_builder<Weight> builder(count, arcs);
        for (index_type v = 0; v < n; ++v)
            builder.add(number[v], m_flow.weight_to_sinks(v));
        builder.end_row();
        for (index_type v = 0; v < n; ++v)
            if (number[v] != 0)
            {
                builder.add(0, m_flow.weight_to_sinks(v));
                for (const auto& a : m_graph.arcs(v))
                    if (number[a.head] != 0)
                        builder.add(number[a.head], a.weight);
                builder.end_row();
            }
        return builder.finish();
    }

    sweep_log release_log() { return std::move(m_log); }

private:
    using sum = sum_type<Weight>;

    bool is_live(const arc<Weight>& a) const
    {
        return !m_flow.is_sink(a.head) && Weight() < a.weight;
    }

    void enlist(index_type v)
    {
        this->add(v);
        if (is_single_cut(v))
            m_log.add_single(v);
    }

    void review(index_type v, const sum& attached)
    {
        if (joins_freely<std::greater<>>(
                attached, m_connectivity, m_graph.degree(v)))
        {
            ++m_watch.statistics.swept_without_flow;
            enlist(v);
        }
        else if (attached + attached == m_graph.degree(v))
            m_tied.push_back(v);
    }

    // A tied vertex waits until every member's arcs are counted, since one more
    // of them would spare it a step in the log.
    void admit_free_vertices()
    {
        for (std::size_t next = 0;; ++next)
        {
            this->cascade(
                [&](index_type member)
                {
                    for (const auto& a : m_graph.arcs(member))
                        if (is_live(a))
                            review(a.head, m_flow.attach(a.head, a.weight));
                });
            if (next == m_tied.size() || this->is_complete())
                return m_tied.clear();
            m_graph.prefetch_rows(&m_tied[next], as_slice(m_tied).end());
            enlist_tied(m_tied[next]);
        }
    }

    void enlist_tied(index_type v)
    {
        if (m_flow.is_sink(v))
            return;
        for (const auto& a : m_graph.arcs(v))
            if (is_live(a))
                m_log.add_neighbour(a.head);
        m_log.close_vertex(v, is_single_cut(v));
        ++m_watch.statistics.swept_as_tied;
        enlist(v);
    }

    // Turns each arc of v whose head is chosen into weight to the set.
    template <class Chosen>
    work_type sever(index_type v, Chosen chosen)
    {
        bool exposed = false;
        for (index_type i = m_graph.first_arc(v); i < m_graph.first_arc(v + 1);
             ++i)
        {
            arc<Weight>& a = m_graph.arc_at(i);
            if (is_live(a) && chosen(a.head))
            {
                m_flow.attach(v, a.weight);
                a.weight = Weight();
                exposed = true;
            }
        }
        if (exposed)
            m_exposed.push_back(v);
        return m_graph.arcs(v).size();
    }

    void sever_part(
        slice<const index_type> vertices, index_type part, index_type innermost)
    {
        const auto leaves_part = [&](index_type head)
        {
            const index_type other = m_log.part_of(head);
            if (other < innermost)
                m_outside.push_back(head);
            else if (other < part)
                m_log.add_neighbour(head);
            return other != part;
        };
        auto boundary = sum();
        for (index_type v : vertices)
        {
            sever(v, leaves_part);
            boundary += m_flow.weight_to_sinks(v);
        }
        BOOST_ASSERT(boundary >= m_connectivity);
        // An innermost part of one vertex is logged as a single.
        if (part != innermost || vertices.size() > 1)
            m_log.close_part(part, boundary == m_connectivity);
    }

    work_type sever_outside(index_type innermost)
    {
        std::sort(m_outside.begin(), m_outside.end());
        m_outside.erase(
            std::unique(m_outside.begin(), m_outside.end()), m_outside.end());
        work_type work = 0;
        for (index_type v : m_outside)
            work += sever(v,
                [&](index_type head)
                { return m_log.part_of(head) >= innermost; });
        m_outside.clear();
        return work;
    }

    compact_graph<Weight>& m_graph;
    local_flow<Weight>& m_flow;
    sum m_connectivity;
    sweep_log m_log;

    std::vector<index_type> m_tied;

    std::vector<index_type> m_exposed;
    std::vector<index_type> m_outside;
    cactus_monitor& m_watch;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
