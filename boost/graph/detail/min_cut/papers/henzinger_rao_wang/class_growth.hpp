// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Grows one class after another from seeds. A node joins if it has more edges
// to the class than the best cut, if it is regular and most of its edges go
// there, or if it passes the pair test in each direction.
//
// Tests are paid for from an account that fills as nodes join, so a pass takes
// O(m log n) steps. One that is given up only forgoes a merge.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CLASS_GROWTH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CLASS_GROWTH_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/pair_test.hpp>
#include <boost/graph/detail/min_cut/runtime/scattered_order.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class class_growth
{
public:
    // g is strongly connected.
    class_growth(quotient_graph& g, const henzinger_rao_wang_options& options,
        decomposition_monitor& watch)
    : m_graph(g), m_uses_flows(options.pair_test), m_watch(watch),
      m_nodes(g.node_count()), m_order(scattered_order(g.node_count(),
                                   [&](index_type v) { return row_size(v); }))
    {
        for (index_type v = 0; m_uses_flows && v < g.node_count(); ++v)
            if (g.is_regular(v))
                m_nodes[v].minority = g.largest_minority(v);
        m_tests.reserve(2);
        m_tests.emplace_back(g, crossing::leaving);
        if (g.is_directed())
            m_tests.emplace_back(g, crossing::entering);
        const work_type scan
            = m_tests.size() * m_tests.size() * g.forward().arc_count()
            + tuning::least_pair_test_scan;
        const work_type scans
            = work_type(options.pair_test_effort) * bit_length(g.node_count());
        m_pool = scan * (std::min)(scans, unlimited_work / 2 / scan);
    }

    void run(vertex_merges& merges)
    {
        for (index_type seed : m_order)
        {
            if (m_nodes[seed].is_placed)
                continue;
            grow_from(seed);
            for (index_type v : members())
                merges.merge(seed, v);
            if (m_placed == m_graph.node_count())
                break;
            for (pair_test& test : m_tests)
                test.flow().clear_class();
        }
        m_watch.statistics.pair_test_arcs_scanned += work();
    }

private:
    struct node_state
    {
        index_type listed_for = no_index; // the seed that has it as a candidate
        index_type rejected_for = no_index; // the seed that it is cut off from
        index_type minority = no_index; // with more edges to a class it joins
        bool is_placed = false;
    };

    const std::vector<index_type>& members() const
    {
        return m_tests.front().flow().members();
    }

    index_type row_size(index_type v) const
    {
        return m_graph.forward().arcs(v).size()
            + (m_graph.is_directed() ? m_graph.reverse().arcs(v).size() : 0);
    }

    work_type work() const
    {
        work_type total = 0;
        for (const pair_test& test : m_tests)
            total += test.work();
        return total;
    }

    void grow_from(index_type seed)
    {
        m_seed = seed;
        m_account = m_pool / 2;
        m_pool -= m_account;
        m_reserve = 0;
        m_dearest = 0;
        m_candidates.clear();
        join(seed);

        bool far_nodes_join = true;
        for (std::size_t next = 0; m_uses_flows && next != m_candidates.size()
             && m_account + m_reserve != 0;)
        {
            expect_candidates(next);
            index_type v = m_candidates[next++];
            if (!is_open(v) || !try_to_join(v))
                continue;
            while (
                far_nodes_join && m_last_cost > tuning::dear_test * row_size(v))
            {
                v = next_far_node();
                far_nodes_join = v != no_index && try_to_join(v);
            }
        }
        m_pool += m_account + m_reserve;
    }

    // Fetches what the tests after the next will read first.
    void expect_candidates(std::size_t next) const
    {
        const index_type* const list = m_candidates.data();
        const slice<const index_type> rest{
            list + next, list + m_candidates.size()};
        m_tests.front().flow().expect(rest);
        if (rest.size() > 3 && is_open(rest[1]))
            for (const auto& a : m_graph.forward().arcs(rest[1]))
                prefetch(&m_nodes[a.head]);
    }

    bool is_open(index_type v) const
    {
        return !m_nodes[v].is_placed && m_nodes[v].rejected_for != m_seed;
    }

    index_type next_far_node()
    {
        while (m_next_far < m_order.size() && !is_open(m_order[m_next_far]))
            ++m_next_far;
        return m_next_far < m_order.size() ? m_order[m_next_far++] : no_index;
    }

    bool try_to_join(index_type v)
    {
        const work_type budget = tuning::least_test_budget * row_size(v)
            + (m_dearest == 0 ? m_account / 2
                              : (std::min)(m_account / 4,
                                  tuning::test_patience * m_dearest));
        const work_type before = work();
        const bool passed = passes_tests(v, budget / m_tests.size());
        m_last_cost = work() - before;

        const work_type from_account = (std::min)(m_account, m_last_cost);
        m_account -= from_account;
        m_reserve -= (std::min)(m_reserve, m_last_cost - from_account);
        m_watch.advance(
            m_last_cost, "pair test", m_placed, m_graph.node_count());
        if (passed)
        {
            m_dearest = (std::max)(m_dearest, m_last_cost);
            ++m_watch.statistics.merged_by_pair_test;
            join(v);
        }
        return passed;
    }

    bool passes_tests(index_type v, work_type budget)
    {
        ++m_watch.statistics.pair_tests;
        for (pair_test& test : m_tests)
        {
            const pair_verdict verdict = test.run(v, budget);
            if (verdict == pair_verdict::inseparable)
                continue;
            if (verdict == pair_verdict::undecided)
                ++m_watch.statistics.abandoned_pair_tests;
            else
                for (index_type u : test.flow().reached())
                    m_nodes[u].rejected_for = m_seed;
            return false;
        }
        return true;
    }

    // Adds v, and then every node that needs no flow.
    void join(index_type first)
    {
        m_nodes[first].is_placed = true;
        m_joining.assign(1, first);
        for (std::size_t next = 0; next < m_joining.size(); ++next)
        {
            const index_type v = m_joining[next];
            m_graph.forward().prefetch_rows(
                &m_joining[next], m_joining.data() + m_joining.size());
            m_graph.for_each_arc(
                v, [&](const auto& a) { prefetch(&m_nodes[a.head]); });
            for (pair_test& test : m_tests)
                test.flow().add_to_class(v);
            m_graph.for_each_arc(
                v, [&](const auto& a) { this->consider(a.head); });

            const work_type earned
                = tuning::class_income * m_tests.size() * row_size(v);
            m_account += earned / 2;
            m_reserve += earned / 2;
            m_pool += earned;
            m_watch.advance(
                row_size(v), "pair test", ++m_placed, m_graph.node_count());
        }
    }

    void consider(index_type v)
    {
        node_state& node = m_nodes[v];
        if (node.is_placed)
            return;
        const std::uint64_t out = m_tests.front().flow().room(v);
        const std::uint64_t in = m_tests.back().flow().room(v);
        const bool is_heavy = (std::min)(out, in) > m_graph.best().bound();
        if (is_heavy
            || (m_graph.is_directed() ? out + in : out) > node.minority)
        {
            ++(is_heavy ? m_watch.statistics.merged_by_parallel_edges
                        : m_watch.statistics.merged_by_majority);
            node.is_placed = true;
            m_joining.push_back(v);
        }
        else if (node.listed_for != m_seed)
        {
            node.listed_for = m_seed;
            m_candidates.push_back(v);
        }
    }

    const quotient_graph& m_graph;
    bool m_uses_flows;
    decomposition_monitor& m_watch;
    std::vector<node_state> m_nodes;
    buffer<index_type> m_order;
    std::vector<pair_test> m_tests; // one for each direction
    std::size_t m_next_far = 0;
    index_type m_placed = 0;
    work_type m_pool = 0;

    // Of the class being grown.
    index_type m_seed = no_index;
    std::vector<index_type> m_candidates;
    std::vector<index_type> m_joining;
    work_type m_account = 0;
    work_type m_reserve = 0; // pays for least budgets once the account is empty
    work_type m_dearest = 0;
    work_type m_last_cost = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
