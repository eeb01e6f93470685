// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Trims from a large cluster the sets that hang more on the outside than on the
// cluster, so that near-minimum cuts can be moved off the core that is left.
// Henzinger, Li, Rao and Wang, section 6.2.1 and Lemmas 6.4 and 6.12. In place
// of their approximate isolating cuts, one shared flow clears the source sets
// that it can, and each of the others gets an exact local flow.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_LARGE_CLUSTERS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_LARGE_CLUSTERS_HPP

#include <boost/graph/detail/min_cut/flow/unit/unit_flow.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/cluster.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace hlrw {
using source_set = std::vector<index_type>;

// Chops a tree, less its vertices of degree above s0, into subtrees of volume
// at most 2 s0 that share no edge. Only the last one in each component may have
// a volume of s0 or less. Lemma 6.8.
inline std::vector<source_set> chop_tree(
    const cluster& c, const tree_edges& edges, amount s0)
{
    const heavy_path_tree tree(edges);
    const auto degree
        = [&](index_type p) { return c.graph.degree(tree.vertex_at(p)); };
    std::vector<source_set> pieces;
    std::vector<source_set> below(c.size()); // the open piece, less its top
    std::vector<amount> volume_below(c.size());
    std::vector<unsigned char> in_a_piece(c.size());
    const auto close = [&](index_type p)
    {
        below[p].push_back(tree.vertex_at(p));
        pieces.push_back(std::exchange(below[p], {}));
        std::sort(pieces.back().begin(), pieces.back().end());
        volume_below[p] = 0;
        in_a_piece[p] = true;
    };
    for (index_type p = c.size(); p-- != 0;)
    {
        if (degree(p) > s0)
            continue;
        const index_type up = tree.parent(p);
        if (p == 0 || degree(up) > s0)
        {
            if (!below[p].empty() || !in_a_piece[p])
                close(p);
            continue;
        }
        if (below[up].size() < below[p].size())
            below[up].swap(below[p]);
        below[up].insert(below[up].end(), below[p].begin(), below[p].end());
        below[up].push_back(tree.vertex_at(p));
        below[p] = {};
        volume_below[up] += volume_below[p] + degree(p);
        if (volume_below[up] + degree(up) > s0)
            close(up);
    }
    return pieces;
}

// Replaces pieces by unions of two that overlap, such that each piece is in
// one. Lemma 6.11 takes every union of up to 25250.
inline std::vector<source_set> unite_pieces(
    const std::vector<source_set>& pieces, index_type vertices)
{
    std::vector<source_set> unions;
    std::vector<index_type> latest(vertices, no_index);
    std::vector<unsigned char> united(pieces.size());
    for (index_type i = 0; i < pieces.size(); ++i)
        for (index_type v : pieces[i])
        {
            const index_type j = std::exchange(latest[v], i);
            if (j == no_index)
                continue;
            unions.emplace_back();
            std::set_union(pieces[i].begin(), pieces[i].end(),
                pieces[j].begin(), pieces[j].end(),
                std::back_inserter(unions.back()));
            united[i] = united[j] = true;
        }
    for (index_type i = 0; i < pieces.size(); ++i)
        if (!united[i])
            unions.push_back(pieces[i]);
    return unions;
}

// Sorted sets of volume at most 4 s0.
inline std::vector<source_set> source_sets(
    const cluster& c, amount s0, int trees)
{
    buffer<packed_edge<narrow_weight>> edges;
    edges.reserve(c.graph.edge_count());
    c.for_each_edge(
        [&](index_type u, index_type v, amount weight)
        {
            edges.push_back({u, v,
                saturate<narrow_weight>(static_cast<std::uint64_t>(weight)),
                0});
        });
    tree_packing<narrow_weight> packing(c.size(), std::move(edges));
    std::vector<source_set> sets;
    for (; trees != 0; --trees)
        for (source_set& set : unite_pieces(
                 chop_tree(c, packing.add_tree(unlimited_work), s0), c.size()))
            sets.push_back(std::move(set));
    std::sort(sets.begin(), sets.end());
    sets.erase(std::unique(sets.begin(), sets.end()), sets.end());
    return sets;
}

class cluster_trimmer
{
public:
    // A vertex drains its degree divided by `drain_divisor`, the inverse of the
    // paper's rho. That keeps the pieces' volume in proportion to their supply.
    cluster_trimmer(const cluster& c, amount drain_divisor)
    : m_cluster(c), m_core(c.graph),
      m_flow(m_core, {1, tuning::first_trimming_height}), m_piece(c.size()),
      m_outside(c.size()), m_places(c.graph.edge_count()), m_reached(c.size())
    {
        for (index_type v = 0; v < c.size(); ++v)
        {
            m_outside[v] = c.outside(v);
            m_core.set_degree(v, c.graph.degree(v) / drain_divisor + 1);
            for (index_type i = 0; i < m_core.arcs(v).size(); ++i)
                m_places[m_core.arcs(v)[i].edge] ^= i;
        }
    }

    cluster_trimmer(const cluster_trimmer&) = delete;
    cluster_trimmer& operator=(const cluster_trimmer&) = delete;

    // By vertex: 0 in the core, and otherwise the number of its piece.
    const std::vector<index_type>& pieces() const { return m_piece; }

    // All but twice epsilon of the weight from v to outside the core.
    amount supply(index_type v) const
    {
        return m_piece[v] != 0
            ? 0
            : m_outside[v] * (inverse_epsilon - 2) / inverse_epsilon;
    }

    amount drain(index_type v) const { return m_core.degree(v); }

    // One flow for all source sets, with a fixed height. Flags the vertices
    // whose
    // supply is not all drained: a set without any has nothing to trim.
    std::vector<bool> find_stuck_supply(pipeline_monitor& watch)
    {
        const work_type before = m_flow.work();
        m_flow.reset({1, tuning::first_trimming_height});
        for (index_type v = 0; v < m_cluster.size(); ++v)
            m_flow.add_supply(v, supply(v));
        m_flow.run(watch);
        watch.statistics.flow_arcs_scanned += m_flow.work() - before;

        std::vector<bool> is_stuck(m_cluster.size());
        m_side.clear();
        for (index_type v : m_flow.raised())
            if ((is_stuck[v] = m_flow.excess(v) != 0))
                m_side.push_back(v);
        for (std::size_t next = 0; next != m_side.size(); ++next)
            for (const auto& a : m_core.arcs(m_side[next]))
                if (!is_stuck[a.head] && m_flow.flow(m_side[next], a) < 0)
                {
                    is_stuck[a.head] = true;
                    m_side.push_back(a.head);
                }
        return is_stuck;
    }

    // Feeds the set, and removes the smallest source side of a minimum cut
    // between its supply and the drains. Returns false if that is empty.
    bool trim(const source_set& set, pipeline_monitor& watch)
    {
        if (std::all_of(set.begin(), set.end(),
                [&](index_type v) { return supply(v) == 0; }))
            return false;
        ++watch.statistics.trimming_flows;
        const work_type before = m_flow.work();
        for (index_type height = tuning::first_trimming_height;
             !flow_is_maximal(set, height);)
            height *= 2;
        watch.statistics.flow_arcs_scanned += m_flow.work() - before;
        watch.advance(m_flow.work() - before, "trim", 0, m_cluster.size());
        if (m_side.empty())
            return false;
        remove_side();
        ++watch.statistics.pieces_trimmed;
        return true;
    }

private:
    // Leaves in m_side what the excess can reach, unless that includes a drain
    // with room, in which case the height was too low.
    bool flow_is_maximal(const source_set& set, index_type height)
    {
        m_flow.reset({1, height});
        for (index_type v : set)
            m_flow.add_supply(v, supply(v));
        m_flow.run();

        m_side.clear();
        bool closed = true;
        const auto reach = [&](index_type v)
        {
            if (m_reached[v])
                return;
            m_reached[v] = true;
            m_side.push_back(v);
            closed &= m_flow.mass(v) >= drain(v);
        };
        for (index_type v : m_flow.raised())
            if (m_flow.excess(v) != 0)
                reach(v);
        for (std::size_t next = 0; closed && next != m_side.size();)
        {
            const index_type v = m_side[next++];
            for (const auto& a : m_core.arcs(v))
                if (m_flow.flow(v, a) < a.weight)
                    reach(a.head);
        }
        for (index_type v : m_side)
            m_reached[v] = false;
        return closed;
    }

    // The arcs into a piece lose their capacity, so no flow enters it again.
    void remove_side()
    {
        ++m_pieces;
        for (index_type v : m_side)
        {
            m_piece[v] = m_pieces;
            for (index_type i = 0; i < m_core.arcs(v).size(); ++i)
            {
                const auto& a = m_cluster.graph.arcs(v)[i];
                m_outside[a.head] += a.weight;
                m_core.writable(a.head)[m_places[a.edge] ^ i].weight = 0;
            }
        }
    }

    const cluster& m_cluster;
    network m_core; // with drains for sinks
    unit_flow_engine<const network> m_flow;
    std::vector<index_type> m_piece;
    std::vector<amount> m_outside;
    index_type m_pieces = 0;

    // By edge: the exclusive or of its places in the rows of its two ends.
    std::vector<index_type> m_places;

    std::vector<index_type> m_side;
    std::vector<bool> m_reached;
};

// By vertex: 0 in the core, and otherwise the number of its piece.
inline std::vector<index_type> trim_large_cluster(
    const cluster& c, amount s0, pipeline_monitor& watch)
{
    const std::vector<source_set> sets
        = source_sets(c, s0, tuning::trimming_trees);
    watch.statistics.source_sets += sets.size();
    cluster_trimmer trimmer(c, s0 / guess);
    bool trimmed = true;
    for (int cycle = 0; trimmed && cycle < tuning::trimming_cycles; ++cycle)
    {
        trimmed = false;
        const std::vector<bool> is_stuck = trimmer.find_stuck_supply(watch);
        for (const source_set& set : sets)
            if (std::any_of(set.begin(), set.end(),
                    [&](index_type v) { return is_stuck[v]; }))
                trimmed |= trimmer.trim(set, watch);
            else
                ++watch.statistics.sets_cleared_together;
    }
    return trimmer.pieces();
}

}}}}} // namespace boost::graph::detail::min_cut::hlrw

#endif
