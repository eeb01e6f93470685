// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Clusters so small that a test can weigh all their subsets.

#ifndef MINCUT_TEST_PAPERS_SMALL_CLUSTER_HPP
#define MINCUT_TEST_PAPERS_SMALL_CLUSTER_HPP

#include "scaled.hpp"

#include <support/samples.hpp>

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/small_clusters.hpp>

namespace mincut::test::subsets {

using namespace engines;
using namespace engines::hlrw;

// Up to ten vertices, many with edges that leave, and cuts near the guess.
inline cluster small_cluster(std::uint64_t seed)
{
    const edge_list g = small_graph(seed, false);
    random_source random(seed);
    const long long degree = std::max(1LL, min_degree(g));
    cluster c = whole_level(scaled(g, random.between(degree, 3 * degree)));
    const long long most_outside = guess >> random.below(3);
    for (index_type v = 0; v < c.size(); ++v)
    {
        const amount extra
            = 1 + random.between(0, 1) * random.between(0, most_outside);
        c.graph.set_degree(v, c.graph.degree(v) + extra);
        c.volume += extra;
    }
    return c;
}

inline amount between(const cluster& c, vertex_mask a, vertex_mask b)
{
    return weight_where(c,
        [&](index_type u, index_type v)
        { return (a & only(u)) && (b & only(v)); });
}

template <class Value>
amount total(const cluster& c, vertex_mask set, Value value)
{
    amount sum = 0;
    for (index_type v = 0; v < c.size(); ++v)
        sum += set & only(v) ? value(v) : 0;
    return sum;
}

// The weight from a subset of a part to outside the part.
inline amount outer(const cluster& c, vertex_mask part, vertex_mask set)
{
    return total(c, set, [&](index_type v) { return c.outside(v); })
        + between(c, set, ~part);
}

inline bool is_sparse(const cluster& c, vertex_mask part, vertex_mask set)
{
    return 100 * between(c, set, part ^ set)
        < 95 * std::min(outer(c, part, set), outer(c, part, part ^ set));
}

// Neither the empty set nor the whole.
template <class Visit>
void for_each_subset(vertex_mask whole, Visit visit)
{
    for (vertex_mask s = (whole - 1) & whole; s != 0; s = (s - 1) & whole)
        visit(s);
}

} // namespace mincut::test::subsets

#endif
