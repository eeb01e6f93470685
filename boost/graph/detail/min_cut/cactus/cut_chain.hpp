// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Reads a longest chain of nested minimum cuts off a maximum flow: its parts
// are the strong components of the residual graph that cannot reach a sink.
// Picard and Queyranne, "On the Structure of All Minimum Cuts in a Network and
// Applications".
//
// A minimum cut of the whole graph has connected sides, so the search starts
// only at neighbours of the chain, and stops at the first way out.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CUT_CHAIN_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CUT_CHAIN_HPP

#include <boost/graph/detail/min_cut/graph/contraction.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Vertices in parts, of which every prefix is one side of a minimum cut.
class vertex_chain
{
public:
    index_type part_count() const
    {
        return static_cast<index_type>(m_first.size() - 1);
    }

    slice<const index_type> part(index_type i) const
    {
        return {
            m_vertices.data() + m_first[i], m_vertices.data() + m_first[i + 1]};
    }

    const std::vector<index_type>& vertices() const { return m_vertices; }

    void clear()
    {
        m_vertices.clear();
        m_first.resize(1);
    }

    void add(index_type v) { m_vertices.push_back(v); }

    void end_part()
    {
        m_first.push_back(static_cast<index_type>(m_vertices.size()));
    }

    // Adds the strong components of a graph on `vertices`, each after all that
    // it has arcs to. The arcs are pairs of positions, sorted by tail.
    void add_components(const std::vector<index_type>& vertices,
        const std::vector<std::pair<index_type, index_type>>& arcs)
    {
        const auto n = static_cast<index_type>(vertices.size());
        if (n == 1)
        {
            add(vertices[0]);
            return end_part();
        }
        const compressed_sparse_row_graph<directedS, no_property, no_property,
            no_property, index_type, std::size_t>
            g(edges_are_sorted, arcs.begin(), arcs.end(), n, arcs.size());
        buffer<index_type> component_of(n);
        const index_type count = strong_components(g,
            make_iterator_property_map(
                component_of.data(), get(vertex_index, g)));
        const auto components = class_members(component_of, count);
        for (index_type c = 0; c < count; ++c)
        {
            for (index_type position : components[c])
                add(vertices[position]);
            end_part();
        }
    }

private:
    std::vector<index_type> m_vertices;
    std::vector<index_type> m_first{0};
};

// Flow shows what a maximum flow between one vertex and the set leaves over:
//     is_sink(v), has_room(v)         in the set; with a residual arc into it
//     arcs(v), residual(arc)          the residual arcs out of v, but for
//     for_each_sender(v, visit)       those that only take flow back
template <class Weight, class Flow>
class chain_finder
{
public:
    struct escape
    {
        index_type start = no_index;
        work_type work = 0;
    };

    chain_finder(const compact_graph<Weight>& g, const Flow& flow)
    : m_graph(g), m_flow(flow)
    {
    }

    // Call before the flow from a vertex that is a minimum cut by itself, whose
    // weights the flow will use up.
    void note_single(index_type source)
    {
        m_source_arcs.clear();
        for (const auto& a : m_graph.arcs(source))
            if (!m_flow.is_sink(a.head))
                m_source_arcs.push_back(a);
    }

    // Call with the smallest source side of a blocked flow. Returns false if
    // over budget.
    bool trace(slice<const index_type> source_side, work_type budget)
    {
        begin(budget);
        for (index_type v : source_side)
        {
            m_mark[v] = chained;
            m_chain.add(v);
        }
        m_chain.end_part();
        return complete();
    }

    // The same for a flow that has reached the connectivity, and need not be
    // blocked. If it is not, the chain is empty.
    bool trace_from(index_type source, work_type budget)
    {
        begin(budget);
        search(source);
        return complete();
    }

    // As trace(), where the sink is one vertex and a minimum cut, which puts
    // every other vertex in the chain. Mostly they are the source and one large
    // part, and that can be proved nearby: a smaller side round the root would
    // hold at least half of its weight, so to reach more than half is as good
    // as a way out.
    void trace_to_lone_root(slice<const index_type> source_side)
    {
        m_root_is_lone = true;
        const bool proved = source_side.size() == 1
            && trace(source_side,
                m_graph.arc_count() / tuning::lone_root_share
                    + tuning::least_lone_root_budget)
            && m_chain.vertices().size() == 1;
        m_root_is_lone = false;
        if (!proved)
        {
            trace(source_side, unlimited_work);
            return;
        }
        for (index_type v = 0; v < m_graph.vertex_count(); ++v)
            if (v != m_chain.vertices()[0] && !m_flow.is_sink(v))
                m_chain.add(v);
        if (m_chain.vertices().size() > 1)
            m_chain.end_part();
    }

    const vertex_chain& chain() const { return m_chain; }

    // Arcs scanned by the last trace, and its longest search that got out.
    work_type work() const { return m_work; }
    const escape& longest_escape() const { return m_longest; }

private:
    // Any other mark is a position in the current search.
    static constexpr index_type unseen = no_index;
    static constexpr index_type escaping = no_index - 1;
    static constexpr index_type chained = no_index - 2;

    bool has_room(index_type v) const { return m_flow.has_room(v); }

    void begin(work_type budget)
    {
        if (m_mark.empty())
            m_mark.assign(m_graph.vertex_count(), index_type(unseen));
        m_work = 0;
        m_budget = budget;
        m_longest = escape();
        m_chain.clear();
    }

    // Adds the other parts to the innermost, if there is one.
    bool complete()
    {
        const std::vector<index_type>& found = m_chain.vertices();
        if (found.size() != 1 || !stands_alone(found[0]))
            for (std::size_t i = 0; i < found.size() && m_work <= m_budget; ++i)
            {
                const auto row = m_graph.arcs(found[i]);
                m_work += row.size();
                for (const auto& a : row)
                    if (m_mark[a.head] == unseen && !m_flow.is_sink(a.head))
                        search(a.head);
            }

        for (index_type v : found)
            m_mark[v] = unseen;
        for (index_type v : m_escaping)
            m_mark[v] = unseen;
        m_escaping.clear();
        return m_work <= m_budget;
    }

    // A larger minimum cut would hold at least half the weight of the source,
    // so the search ends once less than that is in doubt.
    bool stands_alone(index_type source)
    {
        auto doubtful = sum_type<Weight>();
        for (const auto& a : m_source_arcs)
            if (!has_room(a.head))
                doubtful += a.weight;
        const auto settled
            = [&] { return doubtful + doubtful < m_graph.degree(source); };
        for (auto a = m_source_arcs.rbegin(); !settled(); ++a)
            if (!has_room(a->head))
            {
                if (!search(a->head))
                    return false;
                doubtful -= a->weight;
            }
        return true;
    }

    // Returns whether a residual path leads from `start` to a sink. If none
    // does, all that it reaches joins the chain.
    bool search(index_type start)
    {
        if (m_mark[start] == escaping || has_room(start))
            return true;
        const work_type before = m_work;
        m_reached.assign(1, start);
        m_came_from.assign(1, no_index);
        m_arcs.clear();
        m_mark[start] = 0;
        m_root_weight = sum_type<Weight>();
        index_type exit = no_index;
        for (index_type i = 0;
             i < m_reached.size() && exit == no_index && m_work <= m_budget;
             ++i)
        {
            m_graph.prefetch_rows(
                m_reached.data() + i, m_reached.data() + m_reached.size());
            if (expand(i))
                exit = i;
        }

        if (exit != no_index && m_work - before > m_longest.work)
            m_longest = {start, m_work - before};
        const bool trapped = exit == no_index && m_work <= m_budget;
        for (index_type v : m_reached)
            m_mark[v] = trapped ? index_type(chained) : index_type(unseen);
        if (trapped)
            m_chain.add_components(m_reached, m_arcs);
        for (index_type i = exit != no_index && m_root_is_lone ? 0 : exit;
             i != no_index; i = m_came_from[i])
        {
            m_mark[m_reached[i]] = escaping;
            m_escaping.push_back(m_reached[i]);
        }
        return exit != no_index;
    }

    bool reaches_most_of_root(index_type root, const Weight& weight)
    {
        if (!m_root_is_lone)
            return false;
        m_root_weight += weight;
        return m_root_weight + m_root_weight > m_graph.degree(root);
    }

    // Returns whether the i-th vertex reached has an arc to a known way out.
    bool expand(index_type i)
    {
        const auto leads_out = [&](index_type head)
        {
            index_type& mark = m_mark[head];
            if (mark == escaping || (mark == unseen && has_room(head)))
                return true;
            if (mark == unseen)
            {
                mark = static_cast<index_type>(m_reached.size());
                m_reached.push_back(head);
                m_came_from.push_back(i);
            }
            if (mark != chained)
                m_arcs.emplace_back(i, mark);
            return false;
        };
        const index_type v = m_reached[i];
        for (const auto& a : m_flow.arcs(v))
        {
            ++m_work;
            if (m_flow.is_sink(a.head)
                    ? reaches_most_of_root(a.head, m_flow.residual(a))
                    : Weight() < m_flow.residual(a) && leads_out(a.head))
                return true;
        }
        bool found = false;
        m_flow.for_each_sender(
            v, [&](index_type tail) { found = found || leads_out(tail); });
        return found;
    }

    const compact_graph<Weight>& m_graph;
    const Flow& m_flow;
    vertex_chain m_chain;
    work_type m_work = 0;
    work_type m_budget = 0;
    escape m_longest;
    bool m_root_is_lone = false;
    sum_type<Weight> m_root_weight = sum_type<Weight>();

    std::vector<arc<Weight>> m_source_arcs;
    std::vector<index_type> m_mark;
    std::vector<index_type> m_escaping;
    std::vector<index_type> m_reached;
    std::vector<index_type> m_came_from;
    std::vector<std::pair<index_type, index_type>> m_arcs;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
