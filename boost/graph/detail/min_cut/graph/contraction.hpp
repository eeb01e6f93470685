// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Collects merges of vertices, and builds the graph in which each class is one
// vertex. Parallel arcs add up and loops vanish.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_CONTRACTION_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_GRAPH_CONTRACTION_HPP

#include <boost/graph/detail/min_cut/graph/best_cut.hpp>

#include <boost/pending/disjoint_sets.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class vertex_merges
{
public:
    BOOST_NOINLINE explicit vertex_merges(index_type vertices)
    : m_parent(first_indices(vertices)), m_rank(vertices, 0),
      m_classes(vertices)
    {
    }

    index_type class_count() const { return m_classes; }

    index_type find(index_type v) { return sets().find_set(v); }

    // Returns whether u and v were in different classes.
    bool merge(index_type u, index_type v)
    {
        u = find(u);
        v = find(v);
        if (u == v)
            return false;
        sets().link(u, v);
        --m_classes;
        return true;
    }

    // Numbers the classes as they first appear in `order`, a permutation of the
    // vertices that is the identity if left empty.
    BOOST_NOINLINE buffer<index_type> number_classes(
        const buffer<index_type>& order = {})
    {
        buffer<index_type> class_of(m_parent.size(), no_index);
        index_type count = 0;
        for (index_type i = 0; i < class_of.size(); ++i)
        {
            const index_type v = order.empty() ? i : order[i];
            index_type& number = class_of[find(v)];
            if (number == no_index)
                number = count++;
            class_of[v] = number;
        }
        return class_of;
    }

private:
    // Whether disjoint_sets accepts bare pointers depends on include order.
    template <class T>
    using array_map
        = iterator_property_map<T*, typed_identity_property_map<index_type>>;
    using sets_type = disjoint_sets<array_map<unsigned char>,
        array_map<index_type>, find_with_path_halving>;

    sets_type sets()
    {
        return {array_map<unsigned char>(m_rank.data()),
            array_map<index_type>(m_parent.data())};
    }

    buffer<index_type> m_parent;
    buffer<unsigned char> m_rank;
    index_type m_classes;
};

template <class Weight>
compact_graph<Weight> contracted(const compact_graph<Weight>& g,
    const buffer<index_type>& class_of, index_type classes)
{
    const auto members = class_members(class_of, classes);
    const std::uint64_t pairs = std::uint64_t(classes) * classes;
    row_builder<Weight> builder(
        classes, pairs < g.arc_count() ? pairs : g.arc_count());

    // One past the latest arc into each class: above row_start if it is in the
    // open row.
    buffer<index_type> latest(classes, 0);
    for (index_type c = 0; c < classes; ++c)
    {
        const index_type row_start = builder.arc_count();
        for (const index_type& v : members[c])
        {
            g.prefetch_rows(&v, members[classes - 1].end());
            for (const auto& a : g.arcs(v))
            {
                const index_type head = class_of[a.head];
                if (head == c)
                    continue;
                if (latest[head] > row_start)
                    builder.reinforce(latest[head] - 1, a.weight);
                else
                {
                    builder.add(head, a.weight);
                    latest[head] = builder.arc_count();
                }
            }
        }
        builder.end_row();
    }
    return builder.finish();
}

// Contracts an undirected working graph, and offers its new degrees as cuts.
template <class Weight>
void contract(compact_graph<Weight>& g, vertex_merges& merges,
    best_cut<Weight>& best, const buffer<index_type>& order = {})
{
    const buffer<index_type> class_of = merges.number_classes(order);
    g = contracted(g, class_of, merges.class_count());
    best.follow(class_of, merges.class_count());
    best.offer_degrees(g);
}

}}}} // namespace boost::graph::detail::min_cut

#endif
