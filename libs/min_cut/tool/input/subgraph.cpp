// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The parts of a graph that have a cut worth finding.

#include "graph_builder.hpp"
#include "graph_view.hpp"

#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <numeric>

namespace mincut::tool {

namespace {

// The distinct neighbours of each vertex, in one direction.
struct neighbour_lists
{
    neighbour_lists(const graph& g, bool reversed)
    : first(std::size_t(g.vertex_count()) + 1)
    {
        const auto for_each_pair = [&](auto visit)
        {
            for (vertex v = 0; v < g.vertex_count(); ++v)
                for (auto a = g.first[v]; a < g.first[v + 1]; ++a)
                    if (a == g.first[v] || g.heads[a] != g.heads[a - 1])
                        reversed ? visit(g.heads[a], v) : visit(v, g.heads[a]);
        };
        for_each_pair([&](vertex u, vertex) { ++first[u]; });
        std::partial_sum(first.begin(), first.end(), first.begin());
        heads.resize(first.back());
        for_each_pair([&](vertex u, vertex v) { heads[--first[u]] = v; });
        for (vertex v = 0; v < g.vertex_count(); ++v)
            left.push_back(first[v + 1] - first[v]);
    }

    std::vector<std::uint32_t> first;
    std::vector<vertex> heads;
    std::vector<std::uint32_t> left; // neighbours that are still in the core
};

struct carries_weight
{
    bool operator()(arc a) const { return 0 < (*weights)[a.index]; }

    const weight_array* weights = nullptr;
};

} // namespace

std::vector<vertex> core_vertices(const graph& g, std::uint64_t k)
{
    std::vector<neighbour_lists> ways;
    ways.emplace_back(g, false);
    if (g.is_directed)
        ways.emplace_back(g, true);

    std::vector<bool> is_out(g.vertex_count());
    std::vector<vertex> leaving;
    const auto examine = [&](vertex v)
    {
        if (!is_out[v]
            && std::min(ways.front().left[v], ways.back().left[v]) < k)
        {
            is_out[v] = true;
            leaving.push_back(v);
        }
    };
    for (vertex v = 0; v < g.vertex_count(); ++v)
        examine(v);
    while (!leaving.empty())
    {
        const vertex v = leaving.back();
        leaving.pop_back();
        for (std::size_t i = 0; i < ways.size(); ++i)
            for (auto a = ways[i].first[v]; a < ways[i].first[v + 1]; ++a)
            {
                --ways[ways.size() - 1 - i].left[ways[i].heads[a]];
                examine(ways[i].heads[a]);
            }
    }

    std::vector<vertex> kept;
    for (vertex v = 0; v < g.vertex_count(); ++v)
        if (!is_out[v])
            kept.push_back(v);
    return kept;
}

std::vector<vertex> largest_component(const graph& g)
{
    const directed_view all(g);
    const boost::filtered_graph<directed_view, carries_weight> positive(
        all, carries_weight{&g.weights});
    std::vector<vertex> component(g.vertex_count());
    std::vector<vertex> sizes(boost::strong_components(positive,
        boost::make_iterator_property_map(
            component.begin(), boost::typed_identity_property_map<vertex>())));
    for (const vertex c : component)
        ++sizes[c];
    const auto best = std::max_element(component.begin(), component.end(),
        [&](vertex a, vertex b) { return sizes[a] < sizes[b]; });

    std::vector<vertex> kept;
    for (vertex v = 0; v < g.vertex_count(); ++v)
        if (component[v] == *best)
            kept.push_back(v);
    return kept;
}

graph induced_subgraph(const graph& g, const std::vector<vertex>& kept)
{
    constexpr vertex gone = ~vertex(0);
    std::vector<vertex> renamed(g.vertex_count(), gone);
    for (vertex i = 0; i < kept.size(); ++i)
        renamed[kept[i]] = i;

    graph part;
    part.names = g.names.subset(kept);
    part.is_directed = g.is_directed;
    part.loops = g.loops;
    bool all_one = true;
    for (const vertex v : kept)
    {
        for (auto a = g.first[v]; a < g.first[v + 1]; ++a)
            if (renamed[g.heads[a]] != gone)
            {
                part.heads.push_back(renamed[g.heads[a]]);
                if (!g.weights.all_one())
                    part.weights.push_back(g.weights[a]);
                all_one = all_one && g.weights[a] == 1;
            }
        part.first.push_back(static_cast<std::uint32_t>(part.heads.size()));
        if (!g.vertex_weights.all_one())
            part.vertex_weights.push_back(g.vertex_weights[v]);
    }
    if (all_one)
        part.weights = {};
    return part;
}

} // namespace mincut::tool
