// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Hands an edge list to an engine directly, without a Boost.Graph type.

#ifndef MINCUT_TEST_COMPACT_HPP
#define MINCUT_TEST_COMPACT_HPP

#include "checks.hpp"

#include <boost/graph/detail/min_cut/adapt/run_engine.hpp>
#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>

namespace mincut::test {

namespace engines = boost::graph::detail::min_cut;

template <class Weight = engines::narrow_weight>
engines::compact_graph<Weight> to_compact(const edge_list& g)
{
    using engines::index_type;
    const auto for_each_arc = [&](auto visit)
    {
        for (const weighted_edge& e : g.edges)
            if (e.source != e.target && e.weight != 0)
            {
                visit(index_type(e.source), index_type(e.target), e.weight);
                if (!g.directed)
                    visit(index_type(e.target), index_type(e.source), e.weight);
            }
    };
    engines::buffer<index_type> sizes(g.vertices, 0);
    for_each_arc([&](index_type u, index_type, long long) { ++sizes[u]; });
    engines::scatter_builder<Weight> builder(sizes);
    for_each_arc([&](index_type u, index_type v, long long w)
        { builder.add(u, v, engines::to_weight<Weight>(w)); });
    return builder.finish();
}

template <class Weight = engines::narrow_weight, class Engine>
cut_function engine_function(Engine engine)
{
    return [engine](const edge_list& g, side_flags& side) mutable
    {
        const auto cut = engines::run_engine<Weight>(
            to_compact<Weight>(g), boost::none, engine, std::true_type());
        side = cut->side;
        return engines::from_weight<long long>(cut->weight);
    };
}

} // namespace mincut::test

#endif
