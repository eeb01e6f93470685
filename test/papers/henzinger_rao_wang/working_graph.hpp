// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A graph as the stages of the decomposition take it, and what they should find
// in it by enumeration.

#ifndef MINCUT_TEST_PAPERS_WORKING_GRAPH_HPP
#define MINCUT_TEST_PAPERS_WORKING_GRAPH_HPP

#include <support/compact.hpp>
#include <support/multigraphs.hpp>

#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/pieces.hpp>

#include <boost/test/unit_test.hpp>

namespace mincut::test::stages {

using namespace engines;

struct working_graph
{
    explicit working_graph(const edge_list& list)
    : forward(to_compact(list)), reverse(transpose(forward)),
      best(first_bound(forward, std::true_type())),
      quotient(forward, list.directed ? reverse : forward, best)
    {
    }

    multigraph forward;
    multigraph reverse;
    best_cut<narrow_weight> best;
    quotient_graph quotient;
};

// Calls check(graph, its non-trivial minimum cuts, random) on connected graphs.
template <class Check>
void for_each_small_graph(std::uint64_t count, Check check)
{
    for (std::uint64_t seed = 0; seed < count; ++seed)
    {
        const edge_list g = small_multigraph(seed / 2, seed % 2 == 1, 10);
        random_source random(seed);
        if (min_cut_by_enumeration(g) != 0)
            BOOST_TEST_CONTEXT(g)
            {
                check(g, non_trivial_minimum_cuts(g), random);
            }
    }
}

inline std::vector<long long> undirected_cut_weights(edge_list g)
{
    g.directed = false;
    return all_cut_weights(g);
}

// Of the piece's nodes on that side of a cut of the graph's nodes.
inline volume_type volume_on(
    vertex_mask side, const piece& c, const piece_network& network)
{
    volume_type volume = 0;
    for (index_type v : c.nodes)
        volume += holds(side, v) ? network.degree(v) : 0;
    return volume;
}

inline volume_type true_splittability(const std::vector<long long>& weights,
    volume_type crossing, const piece& c, const piece_network& network)
{
    volume_type most = 0;
    for (vertex_mask side = 0; side < weights.size(); ++side)
        if (weights[side] <= crossing)
            most = std::max(most,
                std::min(
                    volume_on(side, c, network), volume_on(~side, c, network)));
    return most;
}

// Merges one pair that none of the cuts separates, if it hits on one, and
// returns the graph of the nodes with the cuts in their terms.
inline edge_list merge_a_pair(working_graph& w, edge_list g,
    std::vector<vertex_mask>& cuts, random_source& random)
{
    const auto u = index_type(random.below(g.vertices));
    const auto v = index_type(random.below(g.vertices));
    vertex_merges merges(index_type(g.vertices));
    if (g.vertices > 2
        && std::all_of(cuts.begin(), cuts.end(),
            [&](vertex_mask side) { return holds(side, u) == holds(side, v); }))
        merges.merge(u, v);
    w.quotient.contract(merges);
    const auto& node = w.quotient.node_of();
    for (vertex_mask& side : cuts)
    {
        vertex_mask nodes = 0;
        for (std::size_t i = 0; i < g.vertices; ++i)
            nodes |= vertex_mask(holds(side, i)) << node[i];
        side = nodes;
    }
    for (weighted_edge& e : g.edges)
        e = {node[e.source], node[e.target], e.weight};
    g.vertices = w.quotient.node_count();
    return g;
}

} // namespace mincut::test::stages

#endif
