// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Splits a piece once, unless it is connected well enough. Every vertex set
// that it cuts off hangs on less weight than the rest, at its size then,
// requires.
//
// The rule is the most balanced minimum cut. Where that would only pare the
// piece, one cut after another, all that paring is done at once.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_PIECE_SPLITTER_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_PIECE_SPLITTER_HPP

#include <boost/graph/detail/min_cut/cactus/all_cuts.hpp>
#include <boost/graph/detail/min_cut/cactus/balanced_cut.hpp>
#include <boost/graph/detail/min_cut/splitting/light_classes.hpp>
#include <boost/graph/detail/min_cut/splitting/piece_graph.hpp>
#include <boost/graph/detail/min_cut/splitting/requirements.hpp>
#include <boost/graph/splitting_options.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The largest small sides of a graph in which no minimum cut has a third of the
// vertices on each side. They are disjoint. The largest comes first.
inline std::vector<std::vector<index_type>> outer_sides(const cut_tree& tree)
{
    const auto size
        = [&](index_type i) { return tree.vertices(tree.subtree(i)).size(); };
    index_type centre = 0;
    for (index_type i = 1; i < tree.node_count(); ++i)
        if (size(i) > tree.vertex_count() / 2)
            centre = i;

    std::vector<std::vector<index_type>> sides;
    if (centre != 0)
    {
        const auto all = tree.vertices(tree.subtree(0));
        const auto inner = tree.vertices(tree.subtree(centre));
        sides.emplace_back(all.begin(), inner.begin());
        sides[0].insert(sides[0].end(), inner.end(), all.end());
    }
    tree.for_each_child(centre,
        [&](index_type c)
        {
            const auto side = tree.vertices(tree.subtree(c));
            sides.emplace_back(side.begin(), side.end());
        });
    for (auto& side : sides)
        std::iter_swap(
            side.begin(), std::min_element(side.begin(), side.end()));
    std::sort(sides.begin(), sides.end(),
        [](const auto& a, const auto& b)
        { return a.size() != b.size() ? a.size() > b.size() : a[0] < b[0]; });
    return sides;
}

template <class Weight>
class piece_splitter
{
public:
    piece_splitter(piece_graph<Weight>& g, const requirements& required,
        bool in_bulk, const progress_reporter& progress)
    : m_graph(g), m_required(required), m_in_bulk(in_bulk),
      m_watch(relayed<min_cut_cactus_statistics>(progress))
    {
    }

    Weight required(const piece_range& p, index_type size) const
    {
        return static_cast<Weight>(
            m_required.least_connectivity(p.origin, size));
    }

    // Labels the sides of a connected piece, or returns false if it is to stay.
    bool label_sides(const piece_range& p)
    {
        // Under one requirement for all sizes the result is unique, so any cuts
        // that are light enough will do, in any order.
        const Weight least = required(p, p.size());
        const bool steady = m_required.are_steady_up_to(p.size());
        if (steady && peel(p, p.size(), least, 1) != 0)
            return true;

        ++statistics.connectivity_tests;
        auto packed = m_graph.pack(p);
        const Weight connectivity = connectivity_up_to(
            packed, best_cut<Weight>(p.size(), least), m_watch);
        if (connectivity == least)
            return false;
        if (steady && take_light_classes(p, packed, least))
            return true;

        const cut_tree tree
            = cactus_engine{m_watch}.all_cuts(std::move(packed), connectivity);
        if (steady)
            take_every_cut(p, tree);
        else if (!take_balanced_cut(p, tree))
            take_outer_sides(p, tree, connectivity);
        return true;
    }

    splitting_statistics statistics;

private:
    // A side with less than one vertex in this many only pares a piece. Trades
    // time against following the most balanced cuts one by one.
    static constexpr index_type paring_share = 8;

    static bool only_pares(std::size_t side, index_type size)
    {
        return std::uint64_t(side) * paring_share < size;
    }

    bool take_light_classes(
        const piece_range& p, const compact_graph<Weight>& packed, Weight least)
    {
        const light_classes<Weight> classes(packed, least, m_watch);
        for (index_type i = 0; i < p.size(); ++i)
            m_graph.label(m_graph.vertices(p)[i]) = classes.label(i);
        statistics.bulk_splits += classes.found();
        return classes.found();
    }

    void take_every_cut(const piece_range& p, const cut_tree& tree)
    {
        ++statistics.bulk_splits;
        for (index_type i = 0; i < p.size(); ++i)
            m_graph.label(m_graph.vertices(p)[i]) = tree.node_of(i);
    }

    bool take_balanced_cut(const piece_range& p, const cut_tree& tree)
    {
        const auto side = tree.vertices(balance_search<std::uint64_t>(tree,
            [](index_type) { return 1u; }).best_run());
        if (m_in_bulk
            && only_pares(
                (std::min)(side.size(), p.size() - side.size()), p.size()))
            return false;
        ++statistics.balanced_splits;
        for (index_type i : side)
            m_graph.label(m_graph.vertices(p)[i]) = 1;
        return true;
    }

    void take_outer_sides(
        const piece_range& p, const cut_tree& tree, Weight connectivity)
    {
        ++statistics.bulk_splits;
        index_type size = p.size();
        index_type label = 0;
        for (const auto& side : outer_sides(tree))
        {
            if (!only_pares(side.size(), size)
                || required(p, size) <= connectivity)
                return;
            ++label;
            for (index_type i : side)
                take_off(m_graph.vertices(p)[i], label, Weight());
            size -= static_cast<index_type>(side.size());
        }
        peel(p, size, connectivity + 1, paring_share);
    }

    // Lists the neighbours whose degree this takes below `bound`.
    void take_off(index_type v, index_type label, Weight bound)
    {
        m_graph.label(v) = label;
        for (const auto& a : m_graph.arcs(v))
            if (m_graph.label(a.head) == 0)
            {
                sum_type<Weight>& degree = m_graph.degree(a.head);
                const bool was_enough = degree >= bound;
                degree -= a.weight;
                if (was_enough && degree < bound)
                    m_next_wave.push_back(a.head);
            }
    }

    // Of the `size` vertices without a label, takes off those of degree below
    // `bound`, while more than `least_size` are left and require that much. It
    // goes in sorted waves, so that the order of the arcs does not matter.
    index_type peel(const piece_range& p, index_type size, Weight bound,
        index_type least_size)
    {
        m_next_wave.clear();
        for (index_type v : m_graph.vertices(p))
            if (m_graph.label(v) == 0 && m_graph.degree(v) < bound)
                m_next_wave.push_back(v);
        index_type left = size;
        const auto may_go_on
            = [&] { return left > least_size && required(p, left) >= bound; };
        while (!m_next_wave.empty())
        {
            m_wave.swap(m_next_wave);
            m_next_wave.clear();
            std::sort(m_wave.begin(), m_wave.end());
            for (auto v = m_wave.begin(); v != m_wave.end() && may_go_on();
                 ++v, --left)
                take_off(*v, piece_graph<Weight>::alone, bound);
        }
        statistics.peeled_vertices += size - left;
        return size - left;
    }

    piece_graph<Weight>& m_graph;
    const requirements& m_required;
    bool m_in_bulk;
    cactus_monitor m_watch;
    std::vector<index_type> m_wave;
    std::vector<index_type> m_next_wave;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
