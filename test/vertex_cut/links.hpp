// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Hands a test graph to the vertex-cut engines directly.

#ifndef MINCUT_TEST_LINKS_HPP
#define MINCUT_TEST_LINKS_HPP

#include <support/vertex_cuts.hpp>

#include <boost/graph/detail/min_cut/graph/link_graph.hpp>

#include <cstdint>
#include <vector>

namespace mincut::test {

namespace engines = boost::graph::detail::min_cut;

inline engines::two_way_graph to_links(const edge_list& list)
{
    using engines::index_type;
    const edge_list arcs
        = list.directed ? simplified(list) : both_ways(simplified(list));
    return {engines::link_graph(index_type(list.vertices),
                [&](auto visit)
                {
                    for (const weighted_edge& e : arcs.edges)
                        visit(index_type(e.source), index_type(e.target));
                }),
        list.directed};
}

inline std::vector<std::uint64_t> engine_weights(const vertex_weighted& g)
{
    return {g.weights.begin(), g.weights.end()};
}

} // namespace mincut::test

#endif
