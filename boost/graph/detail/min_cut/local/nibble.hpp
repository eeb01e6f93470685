// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// PageRank-Nibble (Theorem 2 in Orecchia and Zhu) for a caller who knows
// neither the cluster's volume nor its mixing time. It doubles a guess at the
// volume until the sweep shows a valley: a prefix that later ones are clearly
// worse than. Least conductance alone would tend to half of the graph.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_NIBBLE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_NIBBLE_HPP

#include <boost/graph/detail/min_cut/local/pagerank.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

inline void check_nibble_options(const pagerank_nibble_options& options)
{
    if (options.teleport
        && !(*options.teleport >= 1e-9 && *options.teleport < 1))
        reject_local_argument("teleport must be at least 1e-9 and below 1");
    if (options.tolerance
        && !(*options.tolerance > 0 && std::isfinite(*options.tolerance)))
        reject_local_argument("tolerance must be positive and finite");
    if (!(options.min_volume >= 0 && std::isfinite(options.min_volume)))
        reject_local_argument("min_volume must be finite and not negative");
    if (options.max_volume && !(*options.max_volume >= options.min_volume))
        reject_local_argument("max_volume must be at least min_volume");
}

// Follows the heights of a sweep's prefixes to the end of the first valley.
class valley_watch
{
public:
    // For prefixes too small to be the answer. The slope out of their own
    // valley is not the bottom of another.
    void pass_over(double height)
    {
        m_ridge = height < m_passed ? height : (std::max)(m_ridge, height);
        m_passed = (std::min)(m_passed, height);
    }

    // Returns whether this is the bottom so far.
    bool descends_to(double height)
    {
        m_ridge = (std::max)(m_ridge, height);
        const bool is_bottom = height < m_lowest
            && (height < m_passed || is_clearly_above(m_ridge, height));
        if (is_bottom)
            m_lowest = height;
        m_is_closed = m_lowest == 0 || is_clearly_above(height, m_lowest);
        return is_bottom;
    }

    bool is_closed() const { return m_is_closed; }

private:
    static bool is_clearly_above(double high, double low)
    {
        return high > low
            + (std::min)(tuning::relative_rise * low, +tuning::absolute_rise);
    }

    // The least height passed over, and the greatest since.
    double m_passed = std::numeric_limits<double>::infinity();
    double m_ridge = 0;
    double m_lowest = std::numeric_limits<double>::infinity();
    bool m_is_closed = false;
};

template <class Weight>
class nibble_search
{
public:
    nibble_search(const local_context<Weight>& context,
        const measured_set<Weight>& seeds,
        const pagerank_nibble_options& options)
    : m_graph(context.graph), m_watch(context.watch), m_seeds(seeds),
      m_options(options), m_pagerank(context),
      m_most(
          options.max_volume.value_or(std::numeric_limits<double>::infinity()))
    {
        if (static_cast<double>(seeds.volume) > m_most)
            reject_local_argument(
                "the seeds alone have more volume than max_volume");
    }

    measured_set<Weight> run()
    {
        m_teleport = m_options.teleport.value_or(double(tuning::most_teleport));
        if (m_options.tolerance)
            keep_best_prefix(diffuse(1 / *m_options.tolerance));
        else
            search();
        if (m_best.members.empty())
            reject_local_argument("no cluster was found with a volume between "
                                  "min_volume and max_volume");
        return std::move(m_best);
    }

    bool allows(Weight volume) const
    {
        return static_cast<double>(volume) >= m_options.min_volume
            && static_cast<double>(volume) <= m_most;
    }

private:
    void search()
    {
        double guess = (std::max)(
            4 * static_cast<double>(m_seeds.volume), m_options.min_volume);
        for (;; guess *= 2)
        {
            const vertex_ids order = diffuse(tuning::pagerank_reach * guess);
            if (const std::size_t size = first_valley(order, guess))
            {
                m_best = measure_prefix(m_graph, order, size);
                return;
            }
            keep_best_prefix(order);
            if (is_last(order, guess))
                return;
            slow_down();
        }
    }

    vertex_ids diffuse(double reach)
    {
        ++m_watch.statistics.scales;
        m_watch.report("PageRank", 0, m_graph.vertex_count());
        m_pagerank.run(m_seeds, m_teleport,
            (std::min)(reach, (std::numeric_limits<double>::max)()));
        return m_pagerank.sweep_order(m_seeds);
    }

    void keep_best_prefix(const vertex_ids& order)
    {
        auto set = best_prefix(m_graph, order,
            [&](std::size_t size, Weight volume)
            { return size >= m_seeds.members.size() && allows(volume); });
        if (conductance_of(m_graph, set) < conductance_of(m_graph, m_best))
            m_best = std::move(set);
    }

    // Its size, or 0 if there is none within the guessed volume. Heights are
    // normalised cuts, which unlike conductance do not fall merely because a
    // prefix takes up more of the graph.
    std::size_t first_valley(const vertex_ids& order, double guess)
    {
        const long double total = total_for_subsets(m_graph, order);
        valley_watch valley;
        std::size_t bottom = 0;
        for_each_prefix(m_graph, order,
            [&](std::size_t size, Weight cut, Weight volume)
            {
                const auto quotient = quotient_in(total, cut, volume);
                if (valley.is_closed() || size < m_seeds.members.size()
                    || !quotient.exists())
                    return;
                const auto inside = static_cast<long double>(volume);
                const auto height
                    = static_cast<double>(static_cast<long double>(cut)
                        / (inside * (1 - inside / total)));

                if (static_cast<double>(volume) < m_options.min_volume)
                    valley.pass_over(height);
                else if (valley.descends_to(height))
                    bottom
                        = allows(volume) && static_cast<double>(volume) <= guess
                        ? size
                        : 0;
            });
        return valley.is_closed() ? bottom : 0;
    }

    bool is_last(const vertex_ids& order, double guess)
    {
        const auto ranked = static_cast<double>(m_graph.expanded_volume());
        if (order.size() == m_graph.vertex_count() && guess >= ranked)
            return true; // the seeds' component has been seen whole
        if (m_best.members.empty())
            return guess >= tuning::most_overshoot * m_options.min_volume;
        if (guess >= m_graph.total_up_to(guess))
            return true;
        if (!m_options.max_volume)
            return m_pagerank.work() > tuning::pagerank_patience;
        return guess >= m_most
            && (ranked > m_most || guess >= tuning::most_overshoot * m_most);
    }

    // By Cheeger's inequality, a cluster with no inner cut better than the best
    // so far mixes in about the inverse square of that conductance.
    void slow_down()
    {
        const auto best = conductance_of(m_graph, m_best);
        const double wanted
            = best.exists() ? best.value() * best.value() : m_teleport / 2;
        if (!m_options.teleport)
            m_teleport = (std::max)(
                double(tuning::least_teleport), (std::min)(m_teleport, wanted));
    }

    explored_graph<Weight>& m_graph;
    local_monitor& m_watch;
    const measured_set<Weight>& m_seeds;
    const pagerank_nibble_options& m_options;
    pagerank_push<Weight> m_pagerank;
    double m_most;
    double m_teleport = 0;
    measured_set<Weight> m_best;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
