// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The four local tests for contracting an edge, from Padberg and Rinaldi, "An
// Efficient Algorithm for the Minimum Capacity Cut Problem".
//
// Two of them hold for every cut lighter than the best. The other two argue
// that a vertex can change sides at no cost, which keeps only some minimum cut:
// a vertex is pinned once such an argument has relied on its side.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_PADBERG_RINALDI_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_EDGE_CUT_PADBERG_RINALDI_HPP

#include <boost/graph/detail/min_cut/graph/contraction.hpp>

#include <algorithm>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class padberg_rinaldi_tests
{
public:
    // The bound must be no higher than any degree.
    padberg_rinaldi_tests(const compact_graph<Weight>& g, vertex_merges& merges,
        const Weight& bound)
    : m_graph(g), m_merges(merges), m_bound(bound),
      m_pinned(g.vertex_count(), 0)
    {
    }

    // Merges a set that some lightest cut keeps whole, before any test is run.
    void keep_together(slice<const index_type> vertices)
    {
        for (index_type v : vertices)
            merge_and_pin(*vertices.begin(), v);
    }

    // An edge as heavy as the bound, or as half the degree of one end.
    void test_edges()
    {
        for (index_type v = 0; v < m_graph.vertex_count(); ++v)
            for (const auto& a : m_graph.arcs(v))
            {
                if (a.weight >= m_bound)
                    m_merges.merge(v, a.head);
                else if (is_half_of(v, a.weight) && !m_pinned[v])
                    merge_and_pin(v, a.head);
            }
    }

    // The triangles on one heavy edge of each vertex.
    void test_triangles()
    {
        m_weight_to.assign(m_graph.vertex_count(), Weight());
        for (index_type v = 0; v < m_graph.vertex_count(); ++v)
        {
            const index_type partner = choose_partner(v);
            if (partner == no_index)
                continue;
            for (const auto& a : m_graph.arcs(v))
                m_weight_to[a.head]
                    = saturating_add(m_weight_to[a.head], a.weight);
            test_triangles_on(v, partner);
            for (const auto& a : m_graph.arcs(v))
                m_weight_to[a.head] = Weight();
        }
    }

private:
    using sum = sum_type<Weight>;

    bool is_half_of(index_type v, const sum& weight) const
    {
        return weight + weight >= m_graph.degree(v);
    }

    void merge_and_pin(index_type u, index_type v)
    {
        m_merges.merge(u, v);
        m_pinned[u] = m_pinned[v] = true;
    }

    index_type choose_partner(index_type v)
    {
        const auto row = m_graph.arcs(v);
        const arc<Weight>* heaviest = row.begin();
        for (const auto& a : row)
            if (heaviest->weight < a.weight)
                heaviest = &a;
        if (row.size() == 0
            || m_graph.arcs(heaviest->head).size()
                > tuning::partner_size_ratio * row.size()
            || m_merges.find(v) == m_merges.find(heaviest->head))
            return no_index;
        return heaviest->head;
    }

    void test_triangles_on(index_type v, index_type u)
    {
        const sum direct(m_weight_to[u]);
        sum disjoint_paths = direct;
        bool one_can_move = false;
        for (const auto& a : m_graph.arcs(u))
        {
            // Cleared once used, since u may have parallel arcs.
            Weight& from_v = m_weight_to[a.head];
            if (!(Weight() < from_v))
                continue;
            one_can_move |= is_half_of(v, direct + from_v)
                && is_half_of(u, direct + a.weight);
            disjoint_paths += (std::min)(from_v, a.weight);
            from_v = Weight();
        }
        if (disjoint_paths >= m_bound)
            m_merges.merge(u, v);
        else if (one_can_move && !m_pinned[u] && !m_pinned[v])
            merge_and_pin(u, v);
    }

    const compact_graph<Weight>& m_graph;
    vertex_merges& m_merges;
    Weight m_bound;
    buffer<unsigned char> m_pinned;
    buffer<Weight> m_weight_to;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
