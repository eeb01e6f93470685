// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Finds many cuts below a bound at once, whatever their weights: merges
// vertices that no such cut separates, and sheds each class whose degree falls
// below the bound. After Chang, Yu, Qin, Lin, Liu and Liang, "Efficiently
// Computing k-Edge Connected Components via Graph Decomposition".

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_LIGHT_CLASSES_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_LIGHT_CLASSES_HPP

#include <boost/graph/detail/min_cut/graph/adjacency_order.hpp>

#include <algorithm>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class light_classes
{
public:
    light_classes(const compact_graph<Weight>& g, const Weight& bound,
        progress_reporter& progress)
    : m_bound(bound), m_label(g.vertex_count(), 0),
      m_class_of(first_indices(g.vertex_count()))
    {
        compact_graph<Weight> rest = merge_and_shed(g, progress);
        for (index_type before = g.vertex_count(), idle = 0;
             rest.vertex_count() > 1;)
        {
            idle
                += before - rest.vertex_count() < before / tuning::paying_share;
            if (idle > tuning::most_idle_rounds)
                break;
            before = rest.vertex_count();
            rest = merge_and_shed(rest, progress);
        }
    }

    // No subgraph of connectivity `bound` has vertices with different labels.
    index_type label(index_type v) const { return m_label[v]; }

    // Whether there are different labels.
    bool found() const { return m_found; }

private:
    compact_graph<Weight> merge_and_shed(
        const compact_graph<Weight>& g, progress_reporter& progress)
    {
        vertex_merges merges(g.vertex_count());
        maximum_adjacency_order(g, m_bound, progress)
            .merge(merges,
                [&](const sum_type<Weight>& attached)
                { return attached >= m_bound; });
        const buffer<index_type> class_of = merges.number_classes();
        const auto merged = contracted(g, class_of, merges.class_count());

        const buffer<index_type> number = number_heavy_classes(merged);
        buffer<index_type> first_member(number.size(), no_index);
        for (index_type v = 0; v < m_class_of.size(); ++v)
            if (m_class_of[v] != no_index)
            {
                const index_type c = class_of[m_class_of[v]];
                m_class_of[v] = number[c];
                first_member[c] = (std::min)(first_member[c], v);
                if (number[c] == no_index)
                    m_label[v] = first_member[c] + 1;
            }
        return induced(merged, as_slice(m_heavy), number);
    }

    // A light class gets no_index. One class always stays.
    buffer<index_type> number_heavy_classes(const compact_graph<Weight>& g)
    {
        std::vector<sum_type<Weight>> degree(g.vertex_count());
        std::vector<index_type> light;
        for (index_type v = 0; v < g.vertex_count(); ++v)
            if ((degree[v] = g.degree(v)) < m_bound)
                light.push_back(v);
        buffer<index_type> number(g.vertex_count(), 0);
        for (index_type i = 0; i < light.size() && i + 1 < number.size(); ++i)
        {
            m_found = true;
            number[light[i]] = no_index;
            for (const auto& a : g.arcs(light[i]))
                if (degree[a.head] >= m_bound
                    && (degree[a.head] -= a.weight) < m_bound)
                    light.push_back(a.head);
        }
        m_heavy.clear();
        for (index_type c = 0; c < number.size(); ++c)
            if (number[c] != no_index)
            {
                number[c] = checked_index(m_heavy.size());
                m_heavy.push_back(c);
            }
        return number;
    }

    Weight m_bound;
    buffer<index_type> m_label;    // 0 until the vertex is shed
    buffer<index_type> m_class_of; // no_index once it is
    std::vector<index_type> m_heavy;
    bool m_found = false;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
