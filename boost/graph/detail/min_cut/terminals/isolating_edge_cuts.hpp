// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// For each terminal of an undirected graph, a lightest edge cut between it and
// all the others, from one flow for each bit of a terminal's number and one
// more. Li and Panigrahi, "Deterministic Min-cut in Poly-logarithmic
// Max-flows".

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TERMINALS_ISOLATING_EDGE_CUTS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TERMINALS_ISOLATING_EDGE_CUTS_HPP

#include <boost/graph/detail/min_cut/flow/dinitz/arc_list_flow.hpp>
#include <boost/graph/detail/min_cut/graph/compact_graph.hpp>
#include <boost/graph/detail/min_cut/runtime/progress.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// The sides are the smallest possible, which makes them disjoint.
struct isolated_sides
{
    // By vertex: the position of the terminal whose side holds it, or no_index.
    std::vector<index_type> owner;

    // Arcs scanned.
    work_type work = 0;
};

// How many bits tell `count` terminals apart.
inline index_type terminal_bits(std::size_t count)
{
    index_type bits = 0;
    while ((std::uint64_t(1) << bits) < count)
        ++bits;
    return bits;
}

// Requires two or more distinct terminals. The capacities are by arc number,
// and Amount must hold twice their total.
template <class Amount, class Weight>
isolated_sides isolate_by_edges(const compact_graph<Weight>& g,
    const std::vector<Amount>& capacities,
    const std::vector<index_type>& terminals, progress_reporter& progress)
{
    const index_type n = g.vertex_count();
    const index_type count = checked_index(terminals.size());
    const index_type bits = terminal_bits(count);
    const auto for_each_edge = [&](auto visit)
    {
        for (index_type v = 0; v < n; ++v)
            for (index_type a = g.first_arc(v); a < g.first_arc(v + 1); ++a)
                if (v < g.arc_at(a).head)
                    visit(v, g.arc_at(a).head, capacities[a]);
    };
    auto total = Amount();
    for_each_edge([&](index_type, index_type, const Amount& w) { total += w; });
    arc_list_flow<Amount> network;
    const auto saturate_network = [&]
    {
        // Only a search that fails leaves the source side behind.
        if (Amount() < total && !(network.augment(total) < total))
            network.augment(total);
    };

    // A terminal's side lies among the vertices that went with it every time.
    std::vector<index_type> region(n, 0);
    for (index_type bit = 0; bit < bits; ++bit)
    {
        progress.report("isolate", bit, bits + 1);
        network.reset(n);
        for_each_edge([&](index_type u, index_type v, const Amount& w)
            { network.add_arc(u, v, w, w); });
        for (index_type i = 0; i < count; ++i)
            if (i >> bit & 1)
                network.add_source(terminals[i]);
            else
                network.add_sink(terminals[i]);
        saturate_network();
        for (index_type v = 0; v < n; ++v)
            region[v] |= index_type(network.on_source_side(v)) << bit;
    }

    // The regions are disjoint, so one flow serves them all.
    progress.report("isolate", bits, bits + 1);
    network.reset(checked_index(std::uint64_t(n) + 1));
    network.add_sink(n);
    for_each_edge(
        [&](index_type u, index_type v, const Amount& w)
        {
            if (region[u] == region[v])
                network.add_arc(u, v, w, w);
            else
                for (index_type end : {u, v})
                    network.add_arc(end, n, w);
        });
    for (index_type terminal : terminals)
        network.add_source(terminal);
    total += total;
    saturate_network();

    isolated_sides sides{std::vector<index_type>(n, no_index), network.work()};
    for (index_type v = 0; v < n; ++v)
        if (network.on_source_side(v))
            sides.owner[v] = region[v];
    for (index_type i = 0; i < count; ++i)
        sides.owner[terminals[i]] = i;
    return sides;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
