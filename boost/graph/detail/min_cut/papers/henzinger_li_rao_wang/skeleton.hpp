// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The two kinds of edge in the skeleton: the graph's own, rounded, and those
// that stand for the hierarchy. Henzinger, Li, Rao and Wang, section 7.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_SKELETON_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_SKELETON_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/hierarchy.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace hlrw {

// Rounds every edge to a whole number of units, such that the weight between
// any two clusters, and from a cluster to outside any that holds it, stays
// close. Each edge goes up or down, whichever gives the lower sum of
// cosh(error) over those weights. Henzinger, Li, Rao and Wang, section 7.1,
// after Raghavan's pessimistic estimators.

class edge_rounding
{
public:
    edge_rounding(const hierarchy& levels, amount unit)
    : m_levels(levels), m_unit(unit), m_first_node(1), m_near(levels.size()),
      m_far(levels.size())
    {
        for (const hierarchy_level& level : levels)
            m_first_node.push_back(m_first_node.back() + level.size());
        m_between.resize(m_first_node.back() * levels.size());
        m_leaving.resize(m_between.size());
    }

    // The edges that keep a unit, with their units for capacity.
    skeleton_edges run(const scaled_graph& g, pipeline_monitor& watch)
    {
        skeleton_edges kept;
        std::vector<bool> done(g.vertex_count());
        std::size_t count = 0;
        for (index_type v : nested_order(m_levels))
        {
            for (const auto& a : g.arcs(v))
            {
                if (done[a.head])
                    continue;
                const auto weight = static_cast<amount>(a.weight);
                amount units = weight / m_unit;
                if (weight % m_unit != 0)
                {
                    gather_errors(v, a.head);
                    units += round_up(weight % m_unit);
                    ++watch.statistics.edges_rounded;
                }
                if (units != 0)
                    kept.push_back(
                        {v, a.head, static_cast<narrow_weight>(units), 0});
            }
            done[v] = true;
            watch.advance(g.arcs(v).size(), "round", ++count, g.vertex_count());
        }
        return kept;
    }

    // The most that any of those weights has been off by.
    amount largest_error() const { return m_largest_error; }

private
: // The error between a cluster and the latest earlier one of some level.
    // Edges come in nested order, so no older one is needed again.
    struct pair_error
    {
        index_type earlier = no_index;
        amount error = 0;
    };

    // Finds the errors that the edge from u to the later v is part of.
    void gather_errors(index_type u, index_type v)
    {
        std::size_t apart = 0;
        for (; u != v; ++apart)
        {
            m_near[apart] = u;
            m_far[apart] = v;
            u = m_levels[apart].parent[u];
            v = m_levels[apart].parent[v];
        }
        const auto cell = [&](std::size_t j, index_type c, std::size_t k)
        { return (m_first_node[j] + c) * m_levels.size() + k; };
        m_errors.clear();
        for (std::size_t j = 0; j < apart; ++j)
            for (std::size_t k = 0; k < apart; ++k)
            {
                pair_error& pair = m_between[cell(j, m_far[j], k)];
                if (pair.earlier != m_near[k])
                    pair = {m_near[k], 0};
                m_errors.push_back(&pair.error);
                if (j > k)
                    continue;
                m_errors.push_back(&m_leaving[cell(j, m_near[j], k)]);
                m_errors.push_back(&m_leaving[cell(j, m_far[j], k)]);
            }
    }

    bool round_up(amount remainder)
    {
        amount gain = 0;
        for (const amount* error : m_errors)
            gain += potential(*error - remainder)
                - potential(*error - remainder + m_unit);
        const bool up = gain > 0;
        for (amount* error : m_errors)
        {
            *error += (up ? m_unit : 0) - remainder;
            m_largest_error = (std::max)({m_largest_error, *error, -*error});
        }
        return up;
    }

    // Grows as cosh(error / unit), in integers so that every platform agrees:
    // the series up to the fourth power, in 256ths of a unit.
    amount potential(amount error) const
    {
        constexpr amount steps = 256;
        constexpr amount most = 32 * steps;
        const amount x = (std::min)(
            (error < 0 ? -error : error) * steps / m_unit, amount(most));
        return x * x + x * x * x * x / (12 * steps * steps);
    }

    const hierarchy& m_levels;
    amount m_unit;
    amount m_largest_error = 0;
    std::vector<std::size_t> m_first_node; // by level

    // By cluster and level: of the weight to an earlier cluster of that level,
    // and of the weight that leaves its own ancestor there.
    std::vector<pair_error> m_between;
    std::vector<amount> m_leaving;

    // For one edge.
    std::vector<index_type> m_near;
    std::vector<index_type> m_far;
    std::vector<amount*> m_errors;
};

// The hierarchy as a tree, in which the edge above a cluster weighs a share of
// its cut, makes every cut heavy that only many clusters can express. Here its
// inner nodes are split off: paths through them become edges between vertices.
// No cut grows. Henzinger, Li, Rao and Wang, section 7.2.

// The tree has one edge above a cluster for each `unit` of its cut, to the
// nearest, and at least two. A tour of the vertices in nested order takes two
// edges above each cluster, and is gone as often as the thinnest allows. So the
// tree's connectivity is kept, down to an even number. The other loose ends
// that meet in a node are scattered; its own edges take some further up, and
// the rest are paired, which tends to give an expander.
inline skeleton_edges split_off_tree(const hierarchy& levels, amount unit)
{
    const auto thickness = [&](amount degree)
    { return (std::max)((degree + unit / 2) / unit, amount(2)); };
    amount tours = thickness(levels[0].degree[0]) / 2;
    for (const hierarchy_level& level : levels)
        for (amount degree : level.degree)
            tours = (std::min)(tours, thickness(degree) / 2);
    const auto edges_above = [&](std::size_t j, index_type c)
    {
        return j == levels.size()
            ? 0
            : static_cast<std::size_t>(
                thickness(levels[j].degree[c]) - 2 * tours);
    };
    skeleton_edges edges;
    const std::vector<index_type> order = nested_order(levels);
    for (std::size_t i = 0; i < order.size(); ++i)
        edges.push_back({order[i], order[(i + 1) % order.size()],
            static_cast<narrow_weight>(tours), 0});
    std::vector<std::vector<index_type>> ends(
        levels.size() > 1 ? levels[1].size() : 1);
    for (index_type v = 0; v < levels[0].size(); ++v)
    {
        auto& gathered = ends[levels[0].parent[v]];
        gathered.insert(gathered.end(), edges_above(0, v), v);
    }
    for (std::size_t j = 1; j <= levels.size(); ++j)
    {
        std::vector<std::vector<index_type>> above(
            j + 1 < levels.size() ? levels[j + 1].size() : 1);
        for (index_type c = 0; c < ends.size(); ++c)
        {
            std::vector<index_type>& loose = ends[c];
            scatter(loose.data(), checked_index(loose.size()));
            const std::size_t rising
                = (std::min)(edges_above(j, c), loose.size());
            for (std::size_t i = 0; i < rising; ++i)
                above[levels[j].parent[c]].push_back(loose[i]);
            for (std::size_t i = rising; i + 1 < loose.size(); i += 2)
                if (loose[i] != loose[i + 1])
                    edges.push_back({loose[i], loose[i + 1], 1, 0});
        }
        ends = std::move(above);
    }
    return edges;
}

}}}}} // namespace boost::graph::detail::min_cut::hlrw

#endif
