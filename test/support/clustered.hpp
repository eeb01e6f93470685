// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Small graphs of heavy clusters that light edges tie together, with weights so
// close that a minimum cut may be a vertex, a cluster, or a part of either
// kind.

#ifndef MINCUT_TEST_CLUSTERED_HPP
#define MINCUT_TEST_CLUSTERED_HPP

#include <graphs/edge_list.hpp>

namespace mincut::test {

// Cluster c is the `size` vertices from c * size on.
inline edge_list heavy_clusters(
    std::uint64_t seed, bool directed, std::size_t count, std::size_t size)
{
    random_source random(seed);
    edge_list g{count * size, {}, directed};
    const long long heavy = random.between(2, 3 * static_cast<long long>(size));
    const long long spread = random.between(0, 1) * random.between(0, heavy);
    const auto add_cycle = [&](std::size_t first, std::size_t length,
                               long long least, long long most)
    {
        const auto order = random.permutation(length);
        for (std::size_t i = 0; i < length; ++i)
            g.add(first + order[i], first + order[(i + 1) % length],
                random.between(least, most));
    };
    for (std::size_t c = 0; c < count; ++c)
        add_cycle(c * size, size, heavy, heavy + spread);
    if (random.below(2) == 0)
        add_cycle(0, g.vertices, 1, 1 + random.between(0, 2));
    else
    {
        // Each cluster hangs on those next to it, at few of its vertices.
        const std::size_t links = 2 + random.below(2 * size);
        for (std::size_t c = random.below(2); c < count; ++c)
            for (std::size_t i = 0; i < links; ++i)
            {
                const std::size_t u = c * size + random.below((size + 1) / 2);
                const std::size_t v = (c + 1) % count * size + size - 1
                    - random.below((size + 1) / 2);
                g.add(u, v, random.between(1, heavy));
                if (directed)
                    g.add(v, u, random.between(1, heavy));
            }
    }
    return g;
}

} // namespace mincut::test

#endif
