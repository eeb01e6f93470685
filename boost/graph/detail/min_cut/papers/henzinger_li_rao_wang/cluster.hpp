// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What the stages of Henzinger, Li, Rao and Wang's decomposition work on. They
// only propose, so they see weights rounded to a fixed share of the guess, the
// paper's lambda-tilde, and are the same code for every weight type.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_CLUSTER_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_CLUSTER_HPP

#include <boost/graph/detail/min_cut/flow/unit/edge_network.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/tuning.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>
#include <boost/graph/detail/min_cut/tree/tree_packing.hpp>
#include <boost/graph/henzinger_li_rao_wang_options.hpp>

#include <cstdint>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace hlrw {

using amount = std::int64_t;
using network = edge_network<amount>;
using scaled_graph = compact_graph<wide_weight>;
using skeleton_edges = buffer<packed_edge<narrow_weight>>;
using pipeline_monitor = monitor<henzinger_li_rao_wang_statistics>;

// The guess in scaled units. Trades rounding against room for products of a
// volume and a congestion.
constexpr unsigned guess_bits = 20;
constexpr amount guess = amount(1) << guess_bits;

// The inverse of the paper's epsilon: what uncrossing may add to a cut.
constexpr amount inverse_epsilon = 20;

// Each edge is rounded at a scattered threshold, so that many edges lighter
// than a unit keep their total. None gets more than twice the guess.
template <class Weight>
scaled_graph scaled_to_guess(const compact_graph<Weight>& g, const Weight& cut)
{
    constexpr unsigned fraction_bits = 24;
    const sum_type<Weight> twice = sum_type<Weight>(cut) + cut;
    std::uint64_t edges = 0;
    const auto units = [&](const Weight& weight)
    {
        const std::uint64_t fine = share_of(
            sum_type<Weight>(weight), twice, guess_bits + 1 + fraction_bits);
        return (fine + (scramble(edges++) >> (64 - fraction_bits)))
            >> fraction_bits;
    };
    return subgraph_of<wide_weight>(g,
        [&](auto add)
        {
            g.for_each_edge([&](index_type v, const arc<Weight>& a)
                { add(v, a.head, units(a.weight)); });
        });
}

// An induced subgraph of one level's graph, in which degrees and so the volume
// remain those of the whole level.
struct cluster
{
    buffer<index_type> vertices; // their numbers in the level
    network graph;
    amount volume;

    index_type size() const { return graph.vertex_count(); }

    // The weight from v to the rest of the level.
    amount outside(index_type v) const
    {
        amount weight = graph.degree(v);
        for (const auto& a : graph.arcs(v))
            weight -= a.weight;
        return weight;
    }

    // Calls visit(u, v, weight) once for each inner edge.
    template <class Visit>
    void for_each_edge(Visit visit) const
    {
        for (index_type v = 0; v < size(); ++v)
            for (const auto& a : graph.arcs(v))
                if (v < a.head)
                    visit(v, a.head, a.weight);
    }
};

inline cluster whole_level(const scaled_graph& g)
{
    cluster all{first_indices(g.vertex_count()), network(g), 0};
    for (index_type v = 0; v < all.size(); ++v)
        all.volume += all.graph.degree(v);
    return all;
}

// Splits a cluster into the connected pieces of its colour classes, and calls
// visit(piece, colour) for each.
template <class Colours, class Visit>
void for_each_piece(const cluster& whole, const Colours& colour, Visit visit)
{
    vertex_merges merges(whole.size());
    whole.for_each_edge(
        [&](index_type u, index_type v, amount)
        {
            if (colour[u] == colour[v])
                merges.merge(u, v);
        });
    const auto members
        = class_members(merges.number_classes(), merges.class_count());
    buffer<index_type> inner(whole.size());
    for (index_type c = 0; c < merges.class_count(); ++c)
    {
        buffer<index_type> vertices;
        for (index_type v : members[c])
        {
            inner[v] = static_cast<index_type>(vertices.size());
            vertices.push_back(whole.vertices[v]);
        }
        const auto edges = [&](auto add)
        {
            for (index_type v : members[c])
                for (const auto& a : whole.graph.arcs(v))
                    if (v < a.head && colour[v] == colour[a.head])
                        add(inner[v], inner[a.head], a.weight);
        };
        cluster piece{
            std::move(vertices), network(members[c].size(), edges), 0};
        for (index_type v : members[c])
        {
            piece.graph.set_degree(inner[v], whole.graph.degree(v));
            piece.volume += whole.graph.degree(v);
        }
        visit(std::move(piece), colour[*members[c].begin()]);
    }
}

}}}}} // namespace boost::graph::detail::min_cut::hlrw

#endif
