// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The middle loop: cuts the graph into pieces until each is a cluster or
// stalls, and merges their cores. Henzinger, Rao and Wang, "Local Flow
// Partitioning for Faster Edge Connectivity", Algorithm 4.1.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CLUSTER_SEARCH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CLUSTER_SEARCH_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/cluster_core.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/inner_procedure.hpp>

#include <algorithm>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class cluster_search
{
public:
    // g is strongly connected. `least_degree` is that of the input's dense
    // part, with directions ignored.
    cluster_search(quotient_graph& g, const std::vector<bool>& dense,
        volume_type least_degree, const henzinger_rao_wang_options& options,
        decomposition_monitor& watch)
    : m_graph(g), m_least_degree(least_degree), m_watch(watch),
      m_crossing(g, watch), m_pieces(g, dense),
      m_inner(m_pieces.network(), options, watch), m_in_core(g.node_count()),
      m_budget(budget(options))
    {
    }

    void run(vertex_merges& merges)
    {
        remove_passive_supervertices();
        cut(0, std::vector<index_type>(m_pieces[0].nodes),
            m_pieces[0].splittability);
        for (index_type p = 1; p < m_pieces.size(); ++p)
        {
            m_watch.advance(
                work_type(m_pieces[p].volume), "cluster", p, m_pieces.size());
            while (refine(p))
                continue;
            if (m_pieces[p].nodes.size() > 1)
                merge_core(p, merges);
        }
        m_watch.statistics.trimmed_vertices += m_pieces.trimmed();
        m_watch.statistics.unit_flow_arcs_scanned += m_inner.work();
    }

private:
    work_type budget(const henzinger_rao_wang_options& options) const
    {
        const work_type scan
            = tuning::least_cluster_scan + m_pieces.network().edge_count();
        return scan * tuning::scans_per_digit_and_group * options.flow_groups
            * bit_length(m_graph.node_count())
            / (options.pair_test ? tuning::pair_test_share : 1);
    }

    volume_type crossing() const
    {
        return volume_type(m_crossing(m_graph.best().bound()));
    }

    static volume_type mean_degree(const piece& c)
    {
        return c.volume / volume_type(c.nodes.size());
    }

    static bool is_cluster(const piece& c, const cluster_core& core)
    {
        return core.strays() <= 2 + mean_degree(c) / tuning::degree_per_stray;
    }

    // A cluster's splittability is about the square of the least degree, and a
    // lighter supervertex could be all of a light side.
    void remove_passive_supervertices()
    {
        for (index_type v = 0; v < m_graph.node_count(); ++v)
            if (!m_graph.is_regular(v)
                && volume_type(m_graph.degree(v)) / m_least_degree
                    < m_least_degree)
            {
                m_pieces.remove(v);
                ++m_watch.statistics.passive_supervertices;
            }
    }

    // Returns whether the piece has changed enough to be tried again.
    bool refine(index_type p)
    {
        piece& c = m_pieces[p];
        c.splittability = (std::min)(c.splittability, c.volume / 2);
        if (c.splittability == 0 || m_inner.work() + m_read > m_budget
            || is_finished(c))
            return false;

        const volume_type before = c.splittability;
        inner_outcome outcome = run_inner(c, 1);
        if (has_stalled(outcome, before) && outcome.splittability != 0
            && is_within(c, tuning::near_goal))
        {
            c.splittability = outcome.splittability;
            outcome = run_inner(c, tuning::second_scale);
        }
        if (outcome.splittability < before)
            ++m_watch.statistics.splittability_reductions;
        if (outcome.side.empty())
        {
            c.splittability = outcome.splittability;
            return !has_stalled(outcome, before);
        }
        ++m_watch.statistics.sparse_cuts;
        cut(p, outcome.side, outcome.splittability);
        return true;
    }

    inner_outcome run_inner(const piece& c, std::uint32_t scale)
    {
        ++m_watch.statistics.inner_procedures;
        const volume_type least_bundle
            = 3 * (std::min)(mean_degree(c), m_least_degree) / 4;
        return m_inner.run(
            c, crossing(), (std::max)(least_bundle, volume_type(1)), scale);
    }

    static bool has_stalled(const inner_outcome& outcome, volume_type before)
    {
        return outcome.side.empty()
            && outcome.splittability >= before - before / tuning::least_gain;
    }

    // Compares the splittability with a multiple of what a cluster can have.
    static bool is_within(const piece& c, volume_type factor)
    {
        const volume_type degree = mean_degree(c) + 1;
        return c.splittability / degree <= factor * degree;
    }

    // The first test spares a large piece from being read after each cut.
    bool is_finished(const piece& c)
    {
        if (!is_within(c, 1))
            return false;
        m_read += work_type(c.volume);
        return is_cluster(
            c, cluster_core(m_graph, m_pieces.network(), c, crossing()));
    }

    void cut(index_type p, const std::vector<index_type>& side,
        volume_type splittability)
    {
        const index_type first_new = m_pieces.size();
        m_pieces.cut_off(p, side, splittability);
        for (index_type q = first_new; q < m_pieces.size(); ++q)
            m_graph.offer_boundary(m_pieces[q].nodes,
                [&](index_type v) { return m_pieces.owner(v) == q; });
    }

    // Shaving is sound for any number of strays, so a stalled piece has a try.
    void merge_core(index_type p, vertex_merges& merges)
    {
        const piece& c = m_pieces[p];
        auto& statistics = m_watch.statistics;
        const cluster_core cluster(m_graph, m_pieces.network(), c, crossing());
        const std::vector<index_type> core = cluster.shave();
        if (is_cluster(c, cluster))
        {
            ++statistics.clusters;
            statistics.shaved_vertices += c.nodes.size() - core.size();
        }
        else
            ++statistics.stalled_pieces;

        if (is_substantial(core, c))
            for (index_type v : core)
                statistics.merged_by_cores += merges.merge(core.front(), v);
        else if (!core.empty())
            ++statistics.scraped_cores;
    }

    bool is_substantial(const std::vector<index_type>& core, const piece& c)
    {
        volume_type edges_at_piece = -c.volume / 2;
        for (index_type v : c.nodes)
            edges_at_piece += volume_type(m_graph.degree(v));

        // No edge leaves a piece, so the marks of other cores do no harm.
        volume_type inside = 0;
        for (index_type v : core)
        {
            for (const auto& a : m_pieces.network().arcs(v))
                inside += m_in_core[a.head] ? a.weight : 0;
            m_in_core[v] = true;
        }
        return tuning::scraping_share * inside >= edges_at_piece;
    }

    quotient_graph& m_graph;
    volume_type m_least_degree;
    decomposition_monitor& m_watch;
    crossing_bound m_crossing;
    piece_set m_pieces;
    inner_procedure m_inner;
    std::vector<bool> m_in_core;
    work_type m_budget;
    work_type m_read = 0; // by is_finished
};

}}}} // namespace boost::graph::detail::min_cut

#endif
