// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// sparse_certificate: new edge weights, none higher than before and at most
// bound * (n - 1) in all, that keep every cut up to the bound.

#ifndef BOOST_GRAPH_SPARSE_CERTIFICATE_HPP
#define BOOST_GRAPH_SPARSE_CERTIFICATE_HPP

#include <boost/graph/detail/min_cut/adapt/copy_graph.hpp>
#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/graph/sparse_certificate.hpp>
#include <boost/graph/min_cut_options.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost {
namespace graph {

// Edges that keep some, but not all, of their weight are `lightened`.
struct sparse_certificate_statistics
{
    std::uint64_t edges_whole = 0;
    std::uint64_t edges_lightened = 0;
};

using sparse_certificate_options
    = basic_min_cut_options<sparse_certificate_statistics>;

namespace detail { namespace min_cut {

// The cheapest type whose cap is above every bound of type W.
template <class W>
using ordering_weight = std::conditional_t<std::is_integral<W>::value
        && fits_below_cap<wide_weight, W>::value,
    std::conditional_t<fits_below_cap<narrow_weight, W>::value, narrow_weight,
        wide_weight>,
    general_weight<W>>;

template <class Graph, class WeightMap, class Numbering>
buffer<index_type> certificate_order(const Graph& g, const WeightMap& weight,
    const Numbering& number, const weight_of<WeightMap>& bound,
    progress_reporter& progress)
{
    using Weight = ordering_weight<weight_of<WeightMap>>;
    const auto copy = copy_graph<Weight>(g, weight, number);
    const Weight cap = to_weight<Weight>(bound);
    if (Weight() < cap)
        return maximum_adjacency_order(copy, cap, progress).vertices;
    buffer<index_type> any_order(number.size());
    std::iota(any_order.begin(), any_order.end(), index_type(0));
    return any_order;
}

}} // namespace detail::min_cut

// Writes every edge's new weight to `kept`, which may be `weight` itself, and
// returns how many are positive. Needs an undirected Vertex List and Incidence
// Graph, and weights that also subtract. Throws negative_edge;
// std::invalid_argument for a negative bound, a NaN or a bad index map; and
// std::length_error for more than 2^32 - 2 vertices or arcs.
template <class Graph, class WeightMap, class KeptMap, class IndexMap>
std::size_t sparse_certificate(const Graph& g, WeightMap weight,
    const typename property_traits<WeightMap>::value_type& bound, KeptMap kept,
    IndexMap index, const sparse_certificate_options& options = {})
{
    using namespace detail::min_cut;
    using edge = typename graph_traits<Graph>::edge_descriptor;
    using W = weight_of<WeightMap>;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, dummy_property_map, IndexMap>));
    BOOST_CONCEPT_ASSERT((writable_map_concept<KeptMap, edge>));
    static_assert(!is_directed_type<Graph>::value,
        "sparse_certificate needs an undirected graph");
    if (bound < W(0) || is_nan(bound))
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            "the bound of a sparse certificate is negative or NaN"));

    monitor<sparse_certificate_statistics> watch(options);
    watch.report("copy", 0, 1);
    const auto number = number_vertices(g, index);
    const auto order = certificate_order(g, weight, number, bound, watch);
    const std::vector<vertex_of<Graph>> vertex(
        vertices(g).first, vertices(g).second);

    certificate_filter<W> filter(order, bound);
    sparse_certificate_statistics& count = watch.statistics;
    for (index_type v : order)
        for (const auto& e : make_iterator_range(out_edges(vertex[v], g)))
        {
            const index_type head = number(target(e, g));
            if (head == v)
                put(kept, e, W(0));
            if (!filter.decides(v, head))
                continue;
            const W whole = get(weight, e);
            const W part = filter.keep(head, whole);
            put(kept, e, part);
            if (W(0) < part)
                ++(part < whole ? count.edges_lightened : count.edges_whole);
        }
    watch.publish();
    return static_cast<std::size_t>(count.edges_whole + count.edges_lightened);
}

// As above, without an index map.
template <class Graph, class WeightMap, class KeptMap>
std::size_t sparse_certificate(const Graph& g, WeightMap weight,
    const typename property_traits<WeightMap>::value_type& bound, KeptMap kept,
    const sparse_certificate_options& options = {})
{
    return graph::sparse_certificate(
        g, weight, bound, kept, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::sparse_certificate;
using graph::sparse_certificate_options;
using graph::sparse_certificate_statistics;

} // namespace boost

#endif
