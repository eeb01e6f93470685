// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Clusterings as lists of vertices, and the subgraphs that they induce.

#ifndef MINCUT_TEST_SPLITTING_GROUPS_HPP
#define MINCUT_TEST_SPLITTING_GROUPS_HPP

#include <graphs/edge_list.hpp>

#include <cstddef>
#include <map>
#include <vector>

namespace mincut::test {

using labels = std::vector<std::size_t>;

inline std::vector<labels> groups_of(const labels& cluster)
{
    std::map<std::size_t, std::size_t> number;
    std::vector<labels> groups;
    for (std::size_t v = 0; v < cluster.size(); ++v)
    {
        if (number.emplace(cluster[v], groups.size()).second)
            groups.emplace_back();
        groups[number[cluster[v]]].push_back(v);
    }
    return groups;
}

inline labels all_of(const edge_list& g)
{
    return groups_of(labels(g.vertices))[0];
}

inline edge_list induced(const edge_list& g, const labels& members)
{
    labels number(g.vertices, g.vertices);
    edge_list part;
    for (std::size_t v : members)
        number[v] = part.vertices++;
    for (const weighted_edge& e : g.edges)
        if (number[e.source] != g.vertices && number[e.target] != g.vertices)
            part.add(number[e.source], number[e.target], e.weight);
    return part;
}

} // namespace mincut::test

#endif
