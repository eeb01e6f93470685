// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Graphs as the stages of the pipeline see them.

#ifndef MINCUT_TEST_PAPERS_SCALED_HPP
#define MINCUT_TEST_PAPERS_SCALED_HPP

#include <support/compact.hpp>

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/cluster.hpp>

#include <algorithm>
#include <vector>

namespace mincut::test {

namespace hlrw = engines::hlrw;

inline hlrw::scaled_graph scaled(const edge_list& g, long long cut)
{
    return hlrw::scaled_to_guess(to_compact(g), engines::narrow_weight(cut));
}

// A ring of cliques in order, so that vertex v is in clique v / size. Each two
// joints are a minimum cut of weight 2 * joint.
inline edge_list ordered_clique_ring(
    std::size_t cliques, std::size_t size, std::size_t joint)
{
    edge_list g;
    g.vertices = cliques * size;
    for (std::size_t v = 0; v < g.vertices; ++v)
    {
        for (std::size_t u = v - v % size; u < v; ++u)
            g.add(u, v);
        if (v % size < joint)
            g.add(v, (v + size + joint) % g.vertices);
    }
    return g;
}

// The weight of the edges whose ends satisfy crosses(u, v), in either order.
template <class Crosses>
hlrw::amount weight_where(const hlrw::cluster& c, Crosses crosses)
{
    hlrw::amount total = 0;
    c.for_each_edge(
        [&](engines::index_type u, engines::index_type v, hlrw::amount weight)
        { total += crosses(u, v) || crosses(v, u) ? weight : 0; });
    return total;
}

} // namespace mincut::test

#endif
