// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Flow from one node to a class of nodes, and searches of the residual graph
// that it leaves.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CLASS_FLOW_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_CLASS_FLOW_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/local_flow.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/quotient_graph.hpp>

#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class class_flow
{
public:
    // The weights of g are residual capacities from hold() until undo().
    class_flow(multigraph& g, const multigraph& reverse)
    : m_graph(g), m_reverse(reverse), m_flow(g), m_marks(g.vertex_count())
    {
    }

    void add_to_class(index_type v)
    {
        m_class.push_back(v);
        m_flow.make_sink(v);
        for (const auto& a : m_reverse.arcs(v))
            m_flow.attach(a.head, a.weight);
    }

    void clear_class()
    {
        for (index_type v : m_class)
        {
            m_flow.unmake_sink(v);
            for (const auto& a : m_reverse.arcs(v))
                m_flow.detach(a.head);
        }
        m_class.clear();
    }

    const std::vector<index_type>& members() const { return m_class; }

    // What the arcs from v into the class can still carry.
    index_type room(index_type v) const { return m_flow.weight_to_sinks(v); }

    void expect(slice<const index_type> sources) const
    {
        m_flow.expect(sources);
    }

    // The flow and the searches after it give up once they have spent `budget`.
    flow_outcome route(index_type source, index_type demand, work_type budget)
    {
        return note(m_flow.route(source, demand, budget), budget);
    }

    flow_outcome hold(index_type source, index_type demand, work_type budget)
    {
        return note(m_flow.hold(source, demand, budget), budget);
    }

    void undo()
    {
        m_flow.undo();
        for (index_type v : m_opened)
            m_marks[v].is_open = false;
        m_opened.clear();
    }

    index_type shortfall() const { return m_flow.shortfall(); }

    // Whether v is known to reach the class in the residual graph.
    bool is_open(index_type v) const
    {
        return m_flow.is_sink(v) || room(v) != 0
            || (!m_opened.empty() && m_marks[v].is_open);
    }

    void open(index_type v)
    {
        m_opened.push_back(v);
        m_marks[v].is_open = true;
    }

    // Opens v, and the nodes by which the last search came to it.
    void open_path(index_type v)
    {
        for (; v != no_index; v = m_marks[v].from)
            open(v);
    }

    // Searches the residual graph outside the class, from `first` and `second`,
    // until is_goal(v) holds. Returns that node or no_index.
    template <class IsGoal>
    index_type search(index_type first, index_type second, IsGoal is_goal)
    {
        forget_search();
        index_type goal = no_index;
        const auto reach = [&](index_type v, index_type from)
        {
            if (goal != no_index || m_flow.is_sink(v) || m_marks[v].is_reached)
                return;
            m_reached.push_back(v);
            m_marks[v].is_reached = true;
            m_marks[v].from = from;
            goal = is_goal(v) ? v : no_index;
        };
        reach(first, no_index);
        reach(second, no_index);
        for (std::size_t i = 0; i != m_reached.size() && goal == no_index; ++i)
        {
            const index_type v = m_reached[i];
            expect_row(i);
            for (const auto& a : m_graph.arcs(v))
            {
                if (goal != no_index || ++m_work > m_limit)
                    return goal;
                if (a.weight != 0)
                    reach(a.head, v);
            }
            m_flow.for_each_sender(v,
                [&](index_type sender)
                {
                    ++m_work;
                    reach(sender, v);
                });
        }
        return goal;
    }

    // After a blocked flow or a search that ran dry, no residual arc leaves it.
    const std::vector<index_type>& reached() const { return m_reached; }

    // Since construction.
    work_type work() const { return m_work; }
    bool is_exhausted() const { return m_work > m_limit; }

private:
    struct node_marks
    {
        index_type from = no_index;
        bool is_reached = false;
        bool is_open = false;
    };

    flow_outcome note(flow_outcome outcome, work_type budget)
    {
        m_limit = m_work + budget;
        m_work += m_flow.work();
        if (outcome == flow_outcome::blocked)
        {
            forget_search();
            const auto side = m_flow.source_side();
            m_reached.assign(side.begin(), side.end());
        }
        return outcome;
    }

    // Most searches are short, so they look only a little way ahead.
    void expect_row(std::size_t i) const
    {
        if (i + 2 < m_reached.size())
            m_graph.prefetch_bounds(m_reached[i + 2]);
        if (i + 1 < m_reached.size())
            m_graph.prefetch_row(m_reached[i + 1]);
        const auto row = m_graph.arcs(m_reached[i]);
        for (index_type a = 0; a < row.size() && a < tuning::fetched_heads; ++a)
        {
            prefetch(&m_marks[row[a].head]);
            prefetch(&m_flow.weight_to_sinks(row[a].head));
        }
    }

    void forget_search()
    {
        for (index_type v : m_reached)
            m_marks[v].is_reached = false;
        m_reached.clear();
    }

    const multigraph& m_graph;
    const multigraph& m_reverse;
    local_flow<narrow_weight> m_flow;
    std::vector<index_type> m_class;

    std::vector<node_marks> m_marks;
    std::vector<index_type> m_reached;
    std::vector<index_type> m_opened;
    work_type m_work = 0;
    work_type m_limit = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
