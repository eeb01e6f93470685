// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Walks through the cuts of a cut tree, and shows each as a range of the
// caller's vertices without copying any.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CUT_ITERATOR_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_CUT_ITERATOR_HPP

#include <boost/graph/detail/min_cut/cactus/cut_tree.hpp>

#include <boost/iterator/iterator_facade.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The vertices are listed by node twice over, which makes the other side of a
// run a run as well.
template <class Vertex>
class cut_layout
{
public:
    using vertex_range = iterator_range<const Vertex*>;

    cut_layout(cut_tree tree, const std::vector<Vertex>& vertices)
    : m_tree(std::move(tree))
    {
        m_twice.reserve(2 * vertices.size());
        for (int lap = 0; lap < 2; ++lap)
            for (index_type v : m_tree.vertices(m_tree.subtree(0)))
                m_twice.push_back(vertices[v]);
    }

    const cut_tree& tree() const { return m_tree; }

    vertex_range vertices(node_run run) const
    {
        const auto inside = m_tree.vertices(run);
        const Vertex* const first = m_twice.data()
            + (inside.begin() - m_tree.vertices({0, 1}).begin());
        return {first, first + inside.size()};
    }

    // The vertices as they were given.
    std::vector<Vertex> in_first_order() const
    {
        std::vector<Vertex> all(m_tree.vertex_count());
        auto next = m_twice.begin();
        for (index_type v : m_tree.vertices(m_tree.subtree(0)))
            all[v] = *next++;
        return all;
    }

    // In a tie, the side without the first vertex.
    vertex_range smaller_side(node_run cut) const
    {
        const vertex_range inside = vertices(cut);
        const std::size_t size = m_tree.vertices(cut).size();
        const std::size_t others = m_tree.vertex_count() - size;
        const index_type first = m_tree.node_of(0);
        if (size < others
            || (size == others && (first < cut.first || first >= cut.last)))
            return inside;
        return {inside.end(), inside.end() + others};
    }

private:
    cut_tree m_tree;
    std::vector<Vertex> m_twice;
};

template <class Vertex>
class cut_iterator
: public iterator_facade<cut_iterator<Vertex>, iterator_range<const Vertex*>,
      forward_traversal_tag, iterator_range<const Vertex*>>
{
public:
    cut_iterator() = default;

    cut_iterator(const cut_layout<Vertex>& layout, node_run cut)
    : m_layout(&layout), m_cut(cut)
    {
    }

private:
    friend class boost::iterators::iterator_core_access;

    iterator_range<const Vertex*> dereference() const
    {
        return m_layout->smaller_side(m_cut);
    }

    void increment() { m_cut = m_layout->tree().next_cut(m_cut); }

    bool equal(const cut_iterator& other) const
    {
        return m_cut.first == other.m_cut.first
            && m_cut.last == other.m_cut.last;
    }

    const cut_layout<Vertex>* m_layout = nullptr;
    node_run m_cut{0, 0};
};

}}}} // namespace boost::graph::detail::min_cut

#endif
