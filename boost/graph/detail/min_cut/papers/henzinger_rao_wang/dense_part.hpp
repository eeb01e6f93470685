// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Where clusters are looked for: the supervertices and the vertices of high
// degree, trimmed. No proof minds which nodes a piece has, since shaving goes
// by the degrees in the whole graph.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_DENSE_PART_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_DENSE_PART_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/quotient_graph.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The paper's rule: a node stays while it keeps two fifths of its edges.
inline bool needs_trimming(
    const quotient_graph& g, index_type v, std::uint64_t kept)
{
    return 5 * kept < 2 * g.degree(v);
}

// A flag for each node. In a directed graph a vertex needs the degree each way.
// Reads no row of a vertex below it.
inline std::vector<bool> dense_part(
    const quotient_graph& g, std::uint64_t least_degree)
{
    std::vector<bool> dense(g.node_count());
    for (index_type v = 0; v < g.node_count(); ++v)
        dense[v] = !g.is_regular(v)
            || (std::min)(g.forward().degree(v), g.reverse().degree(v))
                >= least_degree;
    std::vector<std::uint64_t> kept(g.node_count());
    for (index_type v = 0; v < g.node_count(); ++v)
        if (dense[v])
            g.for_each_arc(v,
                [&](const auto& a)
                { kept[v] += dense[a.head] ? a.weight : 0; });

    std::vector<index_type> trimmed;
    const auto check = [&](index_type v)
    {
        if (dense[v] && needs_trimming(g, v, kept[v]))
        {
            dense[v] = false;
            trimmed.push_back(v);
        }
    };
    for (index_type v = 0; v < g.node_count(); ++v)
        check(v);
    while (!trimmed.empty())
    {
        const index_type v = trimmed.back();
        trimmed.pop_back();
        g.for_each_arc(v,
            [&](const auto& a)
            {
                kept[a.head] -= dense[a.head] ? a.weight : 0;
                check(a.head);
            });
    }
    return dense;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
