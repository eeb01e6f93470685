// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A graph of each named family, at about a given size.

#ifndef MINCUT_GRAPHS_SIZED_FAMILIES_HPP
#define MINCUT_GRAPHS_SIZED_FAMILIES_HPP

#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

namespace mincut {

// Descriptions for generate(). Requires some thousands of edges.
inline std::vector<std::string> sized_families(std::size_t edges)
{
    const auto m = static_cast<double>(edges);
    const auto family = [](const std::string& name, double first, int second)
    {
        return name + " " + std::to_string(std::lround(first)) + " "
            + std::to_string(second);
    };
    return {family("circulant", m / 24, 48), family("clique_ring", m / 790, 40),
        family("clustered", std::sqrt(4 * m), 50),
        family("communities", m / 500, 100),
        family("dense_clusters", m / 2100, 100),
        family("heavy_cycles", m / 200, 100), family("hubs", m / 4, 50),
        family("hypercube", std::log2(2 * m / std::log2(m)), 0),
        family("nested_cycles", m / 1200, 20), family("planted", m / 20, 40),
        family("power_law", m / 20, 20), family("regular", m / 20, 40),
        family("tight_cycles", m / 200, 100),
        family("torus", std::sqrt(m / 2), 2), family("tours", m / 4, 8),
        family("tube", m / 3, 2), family("uneven_cycles", m / 250, 50),
        family("uneven_regular", m / 6, 12),
        family("uneven_torus", std::sqrt(m / 2), 100),
        family("weighted_regular", m / 8, 16), family("wheel", m / 2, 0),
        family("directed_communities", m / 500, 100),
        family("directed_cycles", m / 200, 100),
        family("directed_planted", m / 40, 40),
        family("directed_regular", m / 40, 40),
        family("directed_torus", std::sqrt(m / 2), 2),
        family("directed_tours", m / 4, 8),
        family("directed_weighted", m / 8, 8),
        family("unbalanced_communities", m / 500, 100),
        family("unbalanced_cycles", m / 200, 100)};
}

} // namespace mincut

#endif
