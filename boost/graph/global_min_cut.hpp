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

#include <boost/graph/named_function_params.hpp>
#include <boost/parameter/compose.hpp>
#include <boost/parameter/is_argument_pack.hpp>

// A program that only renames its call may rely on what this header brings in.
#include <boost/graph/stoer_wagner_min_cut.hpp>

#include <type_traits>

namespace boost {
namespace graph {

namespace detail { namespace min_cut {

template <class T>
using if_keyword = std::enable_if_t<parameter::is_argument_pack<T>::value>;

template <class T>
using if_positional = std::enable_if_t<!parameter::is_argument_pack<T>::value>;

template <class T>
using if_not_options
    = std::enable_if_t<!std::is_convertible<T&, const min_cut_options&>::value>;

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

template <class Graph, class WeightMap, class ParityMap, class IndexMap,
    class = detail::min_cut::if_positional<ParityMap>,
    class = detail::min_cut::if_not_options<IndexMap>>
detail::min_cut::weight_of<WeightMap> global_min_cut(const Graph& g,
    WeightMap weight, ParityMap parity, IndexMap index,
    const min_cut_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    return *solve_cut_with<schedule_engine>(g, weight, parity, index, options);
}

template <class Graph, class WeightMap, class ParityMap = dummy_property_map,
    class = detail::min_cut::if_positional<ParityMap>>
detail::min_cut::weight_of<WeightMap> global_min_cut(const Graph& g,
    WeightMap weight, ParityMap parity = {},
    const min_cut_options& options = {})
{
    return graph::global_min_cut(
        g, weight, parity, detail::min_cut::automatic_index(), options);
}

// The remaining forms are those of stoer_wagner_min_cut. Its assignment map and
// queue are accepted and left untouched.

template <class Graph, class WeightMap, class ParityMap, class AssignmentMap,
    class Queue, class IndexMap,
    class = detail::min_cut::if_positional<ParityMap>>
detail::min_cut::weight_of<WeightMap> global_min_cut(const Graph& g,
    WeightMap weight, ParityMap parity, AssignmentMap, Queue&, IndexMap index)
{
    return graph::global_min_cut(g, weight, parity, index);
}

template <class Graph, class WeightMap, class ParityMap, class AssignmentMap,
    class Queue, class = detail::min_cut::if_positional<ParityMap>,
    class = detail::min_cut::if_not_options<Queue>>
detail::min_cut::weight_of<WeightMap> global_min_cut(
    const Graph& g, WeightMap weight, ParityMap parity, AssignmentMap, Queue&)
{
    return graph::global_min_cut(g, weight, parity);
}

template <class Graph, class WeightMap, class Value, class Tag, class Base>
detail::min_cut::weight_of<WeightMap> global_min_cut(const Graph& g,
    WeightMap weight, const bgl_named_params<Value, Tag, Base>& params)
{
    return graph::global_min_cut(g, weight,
        choose_param(get_param(params, parity_map_t()), dummy_property_map()),
        choose_param(get_param(params, vertex_index),
            detail::min_cut::automatic_index()));
}

template <class Graph, class WeightMap, class Keyword, class... Keywords,
    class = detail::min_cut::if_keyword<Keyword>>
detail::min_cut::weight_of<WeightMap> global_min_cut(const Graph& g,
    WeightMap weight, const Keyword& first, const Keywords&... others)
{
    const dummy_property_map no_parity;
    const detail::min_cut::automatic_index no_index{};
    const auto& params = detail::min_cut::keyword_pack(first, others...);
    return graph::global_min_cut(g, weight,
        params[keywords::_parity_map | no_parity],
        params[keywords::_vertex_index_map | no_index]);
}

} // namespace graph

using graph::global_min_cut;

} // namespace boost

#endif
