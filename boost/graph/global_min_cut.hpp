// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// global_min_cut: a minimum edge cut of an undirected or directed graph, in
// every call form of stoer_wagner_min_cut.

#ifndef BOOST_GRAPH_GLOBAL_MIN_CUT_HPP
#define BOOST_GRAPH_GLOBAL_MIN_CUT_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/edge_cut/schedule.hpp>
#include <boost/graph/min_cut_options.hpp>
#include <boost/graph/min_cut_value.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/one_bit_color_map.hpp>
#include <boost/parameter/is_argument_pack.hpp>

#include <type_traits>

// A program that only renames its call may rely on what this header brings in:
// above all Boost.Graph's named parameters, for as long as it has them.
#if __has_include(<boost/graph/stoer_wagner_min_cut.hpp>)
#include <boost/graph/stoer_wagner_min_cut.hpp>
#endif
#if __has_include(<boost/graph/named_function_params.hpp>)
#include <boost/graph/named_function_params.hpp>
#endif

// Unlike the header, which may linger, this macro goes with the named
// parameters.
#ifdef BOOST_GRAPH_MAKE_OLD_STYLE_PARAMETER_FUNCTION
#include <boost/parameter/compose.hpp>
#endif

namespace boost {
namespace graph {

// Returns the weight of a minimum cut. On success parity is true on its smaller
// side or, if directions matter, on the side that its arcs leave.
//
// Needs a Vertex List and Incidence Graph, and weights with +, < and a zero.
// Throws bad_graph for fewer than two vertices, negative_edge,
// std::invalid_argument for a NaN weight or a bad index map,
// std::overflow_error if the answer does not fit in the weight type, and
// std::length_error for more than 2^32 - 2 vertices or arcs.
template <class Graph, class WeightMap, class ParityMap, class IndexMap,
    class = std::enable_if_t<!parameter::is_argument_pack<ParityMap>::value>,
    class = std::enable_if_t<
        !std::is_convertible<IndexMap&, const min_cut_options&>::value>>
min_cut_value_t<WeightMap> global_min_cut(const Graph& g, WeightMap weight,
    ParityMap parity, IndexMap index, const min_cut_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    return *solve_cut_with<schedule_engine>(g, weight, parity, index, options);
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap = dummy_property_map,
    class = std::enable_if_t<!parameter::is_argument_pack<ParityMap>::value>>
min_cut_value_t<WeightMap> global_min_cut(const Graph& g, WeightMap weight,
    ParityMap parity = {}, const min_cut_options& options = {})
{
    return graph::global_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

// As above, in the longest form of stoer_wagner_min_cut. The assignment map and
// the queue are left untouched.
template <class Graph, class WeightMap, class ParityMap, class AssignmentMap,
    class Queue, class IndexMap,
    class = std::enable_if_t<!parameter::is_argument_pack<ParityMap>::value>>
min_cut_value_t<WeightMap> global_min_cut(const Graph& g, WeightMap weight,
    ParityMap parity, AssignmentMap, Queue&, IndexMap index)
{
    return graph::global_min_cut(g, weight, parity, index);
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap, class AssignmentMap,
    class Queue,
    class = std::enable_if_t<!parameter::is_argument_pack<ParityMap>::value>,
    class = std::enable_if_t<
        !std::is_convertible<Queue&, const min_cut_options&>::value>>
min_cut_value_t<WeightMap> global_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity, AssignmentMap, Queue&)
{
    return graph::global_min_cut(g, weight, parity);
}

#ifdef BOOST_GRAPH_MAKE_OLD_STYLE_PARAMETER_FUNCTION

namespace detail { namespace min_cut {

// Named parameters are a list, in which the last one given comes first.
template <class Wanted, class End, class Default>
Default named_or(const End&, Default otherwise)
{
    return otherwise;
}

template <class Wanted, class Value, class Base, class Default>
Value named_or(const bgl_named_params<Value, Wanted, Base>& params, Default)
{
    return params.m_value;
}

template <class Wanted, class Value, class Tag, class Base, class Default,
    class = std::enable_if_t<!std::is_same<Tag, Wanted>::value>>
auto named_or(
    const bgl_named_params<Value, Tag, Base>& params, Default otherwise)
{
    return named_or<Wanted>(params.m_base, otherwise);
}

// One argument may already be a list of keywords.
template <class Pack>
const Pack& keyword_pack(const Pack& pack)
{
    return pack;
}

template <class First, class Second, class... Others>
auto keyword_pack(
    const First& first, const Second& second, const Others&... others)
{
    return parameter::compose(first, second, others...);
}

}} // namespace detail::min_cut

// As above, with named parameters. It uses parity_map and vertex_index_map, and
// leaves any other untouched.
template <class Graph, class WeightMap, class Value, class Tag, class Base>
min_cut_value_t<WeightMap> global_min_cut(const Graph& g, WeightMap weight,
    const bgl_named_params<Value, Tag, Base>& params)
{
    using detail::min_cut::named_or;
    return graph::global_min_cut(g, weight,
        named_or<parity_map_t>(params, dummy_property_map()),
        named_or<vertex_index_t>(params, detail::min_cut::automatic_index()));
}

// As above, with the keywords _parity_map and _vertex_index_map.
template <class Graph, class WeightMap, class Keyword, class... Keywords,
    class = std::enable_if_t<parameter::is_argument_pack<Keyword>::value>>
min_cut_value_t<WeightMap> global_min_cut(const Graph& g, WeightMap weight,
    const Keyword& first, const Keywords&... others)
{
    const dummy_property_map no_parity;
    const detail::min_cut::automatic_index no_index{};
    const auto& params = detail::min_cut::keyword_pack(first, others...);
    return graph::global_min_cut(g, weight,
        params[keywords::_parity_map | no_parity],
        params[keywords::_vertex_index_map | no_index]);
}

#endif

} // namespace graph

using graph::global_min_cut;

} // namespace boost

#endif
