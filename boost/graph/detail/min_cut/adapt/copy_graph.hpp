// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Copies a caller's graph into a compact graph, reading each weight once and
// rejecting negative and NaN weights.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_COPY_GRAPH_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_COPY_GRAPH_HPP

#include <boost/graph/detail/min_cut/adapt/vertex_numbering.hpp>
#include <boost/graph/detail/min_cut/graph/link_graph.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/type_traits/make_void.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// For what is no property map it is int, which lets a call go on to the concept
// check.
template <class WeightMap, class = void>
struct map_value
{
    using type = int;
};

template <class WeightMap>
struct map_value<WeightMap,
    void_t<typename property_traits<WeightMap>::value_type>>
{
    using type
        = std::remove_cv_t<typename property_traits<WeightMap>::value_type>;
};

template <class WeightMap>
using weight_of = typename map_value<WeightMap>::type;

template <class Graph>
using edge_of = typename graph_traits<Graph>::edge_descriptor;

template <class Graph>
using is_directed_type
    = std::integral_constant<bool, is_directed_graph<Graph>::value>;

// An undirected adjacency_list keeps its weights in one list of edges. Walking
// that list reads them in storage order; out_edges chases a pointer for each.
template <class Graph, class = void>
struct prefers_edge_list : std::false_type
{
};

template <class Graph>
struct prefers_edge_list<Graph, void_t<typename Graph::edge_list_selector>>
: std::integral_constant<bool,
      !is_directed_type<Graph>::value && is_edge_list_graph<Graph>::value>
{
};

template <class Weight, class WeightMap, class Edge>
Weight read_weight(WeightMap& weight, const Edge& e)
{
    const weight_of<WeightMap>& w = get(weight, e);
    check_edge_weight(w);
    return to_weight<Weight>(w);
}

template <class Graph>
buffer<index_type> out_degrees(const Graph& g, index_type vertex_count)
{
    buffer<index_type> degrees(vertex_count);
    index_type row = 0;
    for (const vertex_of<Graph>& v : make_iterator_range(vertices(g)))
        degrees[row++] = checked_index(out_degree(v, g));
    return degrees;
}

template <class Graph>
std::uint64_t count_arcs(const Graph& g)
{
    std::uint64_t arcs = 0;
    for (const vertex_of<Graph>& v : make_iterator_range(vertices(g)))
        arcs += static_cast<std::uint64_t>(out_degree(v, g));
    return arcs;
}

// The nodes of a list tend to lie in the order in which they were made, so one
// that is `ahead` bytes on will be wanted soon. A wrong guess does no harm.
template <class Edge>
auto prefetch_later_edge(const Edge& e, std::ptrdiff_t ahead)
    -> std::enable_if_t<std::is_pointer<decltype(e.get_property())>::value>
{
    const auto address = reinterpret_cast<std::uintptr_t>(e.get_property());
    // NOLINTNEXTLINE(performance-no-int-to-ptr): it may lie outside any object.
    prefetch(reinterpret_cast<const void*>(
        address + static_cast<std::uintptr_t>(ahead)));
}

template <class Edge, class Distance>
void prefetch_later_edge(const Edge&, Distance)
{
}

// Calls add(tail, head, weight) for both arcs of an edge that counts.
template <class Weight, class Graph, class WeightMap, class Numbering,
    class Add>
void read_edge(const edge_of<Graph>& e, const Graph& g, WeightMap& weight,
    const Numbering& number, Add add)
{
    const auto w = read_weight<Weight>(weight, e);
    const index_type u = number(source(e, g));
    const index_type v = number(target(e, g));
    if (u != v && Weight() < w)
    {
        add(u, v, w);
        add(v, u, w);
    }
}

template <class Weight, class Graph, class WeightMap, class Numbering>
compact_graph<Weight> copy_graph(const Graph& g, WeightMap weight,
    const Numbering& number, std::true_type /*prefers edge list*/)
{
    scatter_builder<Weight> builder(out_degrees(g, number.size()), true);
    for (const edge_of<Graph>& e : make_iterator_range(edges(g)))
    {
        prefetch_later_edge(e, tuning::edge_bytes_ahead);
        read_edge<Weight>(e, g, weight, number,
            [&](index_type u, index_type v, const Weight& w)
            { builder.add(u, v, w); });
    }
    return builder.finish();
}

template <class Weight, class Graph, class WeightMap, class Numbering>
compact_graph<Weight> copy_graph(const Graph& g, WeightMap weight,
    const Numbering& number, std::false_type /*prefers edge list*/)
{
    row_builder<Weight> builder(number.size(), count_arcs(g), true);
    for (const vertex_of<Graph>& v : make_iterator_range(vertices(g)))
        builder.add_row(make_iterator_range(out_edges(v, g)),
            [&](const edge_of<Graph>& e) {
                return arc<Weight>{
                    number(target(e, g)), read_weight<Weight>(weight, e)};
            });
    return builder.finish();
}

template <class Weight, class Graph, class WeightMap, class Numbering>
compact_graph<Weight> copy_graph(
    const Graph& g, WeightMap weight, const Numbering& number)
{
    return copy_graph<Weight>(g, weight, number, prefers_edge_list<Graph>());
}

struct serial_copier
{
    template <class Weight, class Graph, class WeightMap, class Numbering>
    compact_graph<Weight> copy(
        const Graph& g, const WeightMap& weight, const Numbering& number) const
    {
        return copy_graph<Weight>(g, weight, number);
    }
};

// An adjacency_list keeps each vertex's edges in a heap block of their own.
// Fetches the block of one vertex, and the pointer to that of a later one.
template <class Graph>
auto prefetch_edges(const Graph& g, const vertex_of<Graph>& soon,
    const vertex_of<Graph>& later, int /*preferred*/)
    -> decltype(void(g.out_edge_list(soon).data()))
{
    prefetch(&g.out_edge_list(later));
    const auto& row = g.out_edge_list(soon);
    for (std::size_t quarter = 0; quarter <= 4; ++quarter)
        prefetch(row.data() + row.size() * quarter / 4);
}

template <class Graph>
void prefetch_edges(
    const Graph&, const vertex_of<Graph>&, const vertex_of<Graph>&, long)
{
}

// Drops weights, loops and repeated arcs.
template <class Graph, class Numbering>
link_graph copy_neighbours(const Graph& g, const Numbering& number)
{
    buffer<index_type> first(std::size_t(number.size()) + 1, 0);
    buffer<index_type> heads(checked_index(count_arcs(g)));
    std::vector<index_type> last_seen_in(number.size(), no_index);
    index_type row = 0;
    index_type end = 0;
    const auto all = vertices(g);
    auto soon = all.first;
    for (index_type i = 0; i < tuning::rows_ahead && soon != all.second; ++i)
        ++soon;
    for (auto v : make_iterator_range(all))
    {
        if (soon != all.second)
        {
            prefetch_edges(g, *soon, *soon, 0);
            ++soon;
        }
        last_seen_in[row] = row;
        for (const auto& e : make_iterator_range(out_edges(v, g)))
        {
            const index_type head = number(target(e, g));
            if (std::exchange(last_seen_in[head], row) != row)
                heads[end++] = head;
        }
        first[++row] = end;
    }
    heads.resize(end);
    return {std::move(first), std::move(heads)};
}

}}}} // namespace boost::graph::detail::min_cut

#endif
