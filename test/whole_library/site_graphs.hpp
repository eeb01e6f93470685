// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Graphs for the calls of every_algorithm.hpp.

#ifndef MINCUT_TEST_WHOLE_LIBRARY_SITE_GRAPHS_HPP
#define MINCUT_TEST_WHOLE_LIBRARY_SITE_GRAPHS_HPP

#include "every_algorithm.hpp"

#include <graphs/edge_list.hpp>

namespace mincut::test {

using site = call_site<int>;

inline site::graph to_site_graph(const edge_list& list)
{
    site::graph g(list.vertices);
    for (const weighted_edge& e : list.edges)
        add_edge(
            e.source, e.target, {static_cast<int>(e.weight), num_edges(g)}, g);
    return g;
}

// Two rings of ten vertices, each joined to its three successors, and three
// edges between the rings.
inline site::graph two_rings()
{
    edge_list list;
    list.vertices = 20;
    for (std::size_t v = 0; v < 20; ++v)
        for (std::size_t step = 1; step <= 3; ++step)
            list.add(v, v - v % 10 + (v + step) % 10);
    for (std::size_t v : {4u, 6u, 8u})
        list.add(v, v + 11);
    return to_site_graph(list);
}

} // namespace mincut::test

#endif
