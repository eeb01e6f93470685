// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Personalised PageRank of the lazy walk by pushes (Andersen, Chung and Lang).
// The ranks plus the PageRank of the residuals always equal the true PageRank.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_PAGERANK_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_PAGERANK_HPP

#include <boost/graph/detail/min_cut/local/measured_set.hpp>

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class pagerank_push
{
public:
    explicit pagerank_push(const local_context<Weight>& context)
    : m_graph(context.graph), m_watch(context.watch),
      m_store(context.template scratch<storage>())
    {
    }

    // Starts afresh from the seeds, in proportion to their degrees, and ends
    // when every residual is at most degree / reach. The degrees pushed sum to
    // at most reach / teleport.
    void run(const measured_set<Weight>& seeds, double teleport, double reach)
    {
        m_store.nodes.assign(m_graph.vertex_count(), node());
        m_store.waiting.clear();
        for (index_type v : seeds.members)
            receive(v,
                static_cast<double>(m_graph.degree(v))
                    / static_cast<double>(seeds.volume));

        // A lazy push leaves half of the remainder in place; this is the limit
        // of repeating it.
        const double kept = 2 * teleport / (1 + teleport);
        while (!m_store.waiting.empty())
        {
            m_store.turn.swap(m_store.waiting);
            m_store.waiting.clear();
            for (index_type v : m_store.turn)
                if (is_due(v, reach))
                    push(v, kept);
        }
    }

    double rank(index_type v) const { return m_store.nodes[v].rank; }
    double residual(index_type v) const { return m_store.nodes[v].residual; }

    // Arcs scanned since construction.
    work_type work() const { return m_work; }

    // The seeds, then the other ranked vertices by falling rank over degree.
    vertex_ids sweep_order(const measured_set<Weight>& seeds) const
    {
        const auto is_seed = membership(seeds.members, m_graph.vertex_count());
        std::vector<std::pair<double, index_type>> keyed;
        for (index_type v = 0; v < m_store.nodes.size(); ++v)
            if (rank(v) > 0 && !is_seed[v])
                keyed.emplace_back(static_cast<double>(m_graph.degree(v))
                        / static_cast<double>(seeds.volume) / rank(v),
                    v);
        std::sort(keyed.begin(), keyed.end());
        vertex_ids order = seeds.members;
        for (const auto& entry : keyed)
            order.push_back(entry.second);
        return order;
    }

private:
    struct node
    {
        double rank = 0;
        double residual = 0;

        // The vertex is waiting exactly while its residual is above this. It
        // rises as more of the degree is read.
        double threshold = (std::numeric_limits<double>::min)();
    };

    struct storage
    {
        std::vector<node> nodes;
        vertex_ids waiting;
        vertex_ids turn;
    };

    void receive(index_type v, double amount)
    {
        node& x = m_store.nodes[v];
        const bool was_waiting = x.residual > x.threshold;
        x.residual += amount;
        if (!was_waiting && x.residual > x.threshold)
            m_store.waiting.push_back(v);
    }

    bool is_due(index_type v, double reach)
    {
        node& x = m_store.nodes[v];
        const auto degree = m_graph.degree_up_to(v, x.residual * reach);
        x.threshold = (std::max)(
            x.threshold, static_cast<double>(degree.value) / reach);
        return x.residual > x.threshold;
    }

    void push(index_type v, double kept)
    {
        m_graph.expand(v);
        m_store.nodes.resize(m_graph.vertex_count());
        const double amount = std::exchange(m_store.nodes[v].residual, 0.0);
        m_store.nodes[v].rank += kept * amount;
        const double spread = (1 - kept) * amount;
        const auto degree = static_cast<double>(m_graph.degree(v));
        for (const auto& a : m_graph.arcs(v))
            receive(a.head, spread * (static_cast<double>(a.weight) / degree));
        m_work += m_graph.arcs(v).size();
        ++m_watch.statistics.pagerank_pushes;
        m_watch.advance(m_graph.arcs(v).size(), "PageRank",
            m_graph.vertex_count() - m_store.waiting.size(),
            m_graph.vertex_count());
    }

    explored_graph<Weight>& m_graph;
    local_monitor& m_watch;
    storage& m_store;
    work_type m_work = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
