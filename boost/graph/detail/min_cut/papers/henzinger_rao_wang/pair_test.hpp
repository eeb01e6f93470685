// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Proves that no non-trivial minimum cut has a node on its source side and a
// class on the other. It is not from the paper.
//
// With k the best cut known, a flow above k proves it. A regular vertex of
// degree k allows no such flow. But a minimum cut is saturated by a flow of k,
// so no residual arc leaves its source side; and unless the vertex is alone on
// its side, at least half of its edges stay there. So it is enough that
// neighbours with most of its edges reach the class in the residual graph, or
// in the mirror case are reached from the node.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_PAIR_TEST_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_PAIR_TEST_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/class_flow.hpp>

#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

enum class pair_verdict
{
    inseparable,

    // flow().reached() is on the node's side of a cut no heavier than the best.
    separated,
    undecided
};

class pair_test
{
public:
    // With crossing::entering, the node is on the sink side instead.
    pair_test(quotient_graph& g, crossing arcs)
    : m_graph(g), m_crossing(arcs),
      m_out(arcs == crossing::leaving ? g.forward() : g.reverse()),
      m_in(arcs == crossing::leaving ? g.reverse() : g.forward()),
      m_flow(g.for_flow(arcs), m_in)
    {
    }

    class_flow& flow() { return m_flow; }
    const class_flow& flow() const { return m_flow; }

    // Since construction.
    work_type work() const { return m_flow.work() + m_listed; }

    // Records any lighter cut that it meets.
    pair_verdict run(index_type node, work_type budget)
    {
        const pair_verdict verdict = decide(node, budget);
        m_flow.undo();
        return verdict;
    }

private:
    pair_verdict decide(index_type node, work_type budget)
    {
        const index_type k = m_graph.best().bound();
        const index_type seed = m_flow.members().front();
        const bool node_is_tight
            = m_graph.is_regular(node) && m_out.degree(node) == k;
        const bool class_is_tight = m_flow.members().size() == 1
            && m_graph.is_regular(seed) && m_in.degree(seed) == k;
        const index_type demand = node_is_tight || class_is_tight ? k : k + 1;

        if (node_is_tight)
            list_neighbours(node);
        const flow_outcome outcome = demand == k
            ? m_flow.hold(node, demand, budget)
            : m_flow.route(node, demand, budget);
        if (outcome == flow_outcome::out_of_budget)
            return pair_verdict::undecided;
        if (outcome == flow_outcome::blocked)
        {
            m_graph.best().offer(
                demand - m_flow.shortfall(), m_flow.reached(), m_crossing);
            return pair_verdict::separated;
        }
        const index_type pivot
            = node_is_tight && class_is_tight ? other_sender(seed, node) : node;
        if (class_is_tight && !surround(seed, node, pivot))
            return failure();
        if (!node_is_tight || (class_is_tight && pivot == node))
            return pair_verdict::inseparable;

        // A pivot that surrounds the seed is on its side of any such cut.
        if (pivot != node)
            m_flow.open(pivot);
        return neighbours_escape(node) ? pair_verdict::inseparable : failure();
    }

    pair_verdict failure() const
    {
        return m_flow.is_exhausted() ? pair_verdict::undecided
                                     : pair_verdict::separated;
    }

    // An undirected edge counts twice, as two arcs would.
    std::uint64_t both_ways(index_type weight) const
    {
        return std::uint64_t(weight) * (m_graph.is_directed() ? 1 : 2);
    }

    // Comes before the flow, which uses up the weights.
    void list_neighbours(index_type node)
    {
        m_neighbours.clear();
        m_graph.for_each_arc(
            node, [&](const auto& a) { m_neighbours.push_back(a); });
        m_listed += m_neighbours.size();
    }

    // A tight node reaches nothing, so another searches with it.
    index_type other_sender(index_type seed, index_type node) const
    {
        for (const auto& a : m_in.arcs(seed))
            if (a.head != node)
                return a.head;
        return node;
    }

    // Whether the two reach neighbours with most of the seed's edges.
    bool surround(index_type seed, index_type node, index_type pivot)
    {
        m_to_seed.resize(m_graph.node_count());
        m_graph.for_each_arc(seed,
            [&](const auto& a)
            {
                m_to_seed[a.head] += this->both_ways(a.weight);
                ++m_listed;
            });
        std::uint64_t reached = 0;
        const index_type last = m_flow.search(node, pivot,
            [&](index_type v)
            { return (reached += m_to_seed[v]) > m_out.degree(seed); });
        m_graph.for_each_arc(
            seed, [&](const auto& a) { m_to_seed[a.head] = 0; });
        return last != no_index;
    }

    // Whether neighbours with most of the node's edges reach the class.
    bool neighbours_escape(index_type node)
    {
        std::uint64_t escaping = 0;
        const auto is_proven = [&] { return escaping > m_in.degree(node); };
        const auto is_open = [&](index_type v) { return m_flow.is_open(v); };
        std::size_t doubtful = 0;
        for (std::size_t i = 0; i < m_neighbours.size() && !is_proven(); ++i)
            if (is_open(m_neighbours[i].head))
                escaping += both_ways(m_neighbours[i].weight);
            else
                m_neighbours[doubtful++] = m_neighbours[i];
        for (std::size_t i = 0; i < doubtful && !is_proven(); ++i)
        {
            const index_type v = m_neighbours[i].head;
            const index_type exit = m_flow.search(v, v, is_open);
            if (exit == no_index)
                return false;
            m_flow.open_path(exit);
            escaping += both_ways(m_neighbours[i].weight);
        }
        return is_proven();
    }

    const quotient_graph& m_graph;
    crossing m_crossing;
    const multigraph& m_out;
    const multigraph& m_in;
    class_flow m_flow;
    std::vector<std::uint64_t> m_to_seed;
    std::vector<arc<narrow_weight>> m_neighbours;
    work_type m_listed = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
