// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// find_cut_below: any edge cut lighter than a bound, as early as possible.

#ifndef BOOST_GRAPH_FIND_CUT_BELOW_HPP
#define BOOST_GRAPH_FIND_CUT_BELOW_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/edge_cut/schedule.hpp>
#include <boost/graph/min_cut_options.hpp>

#include <boost/optional/optional.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>

namespace boost {
namespace graph {

// Returns the weight of some cut strictly lighter than `bound` and writes its
// side, or returns none and writes nothing. Needs and throws as global_min_cut
// does, except that nothing overflows; a NaN bound is a std::invalid_argument.
template <class Graph, class WeightMap, class ParityMap, class IndexMap>
optional<typename property_traits<WeightMap>::value_type> find_cut_below(
    const Graph& g, WeightMap weight,
    const typename property_traits<WeightMap>::value_type& bound,
    ParityMap parity, IndexMap index, const min_cut_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT(
        (edge_cut_concept<Graph, WeightMap, ParityMap, IndexMap>));
    if (is_nan(bound))
        BOOST_THROW_EXCEPTION(std::invalid_argument("the bound is NaN"));
    return solve_cut_with<schedule_engine>(
        g, weight, parity, index, options, bound);
}

// As above, without an index map.
template <class Graph, class WeightMap, class ParityMap = dummy_property_map>
optional<typename property_traits<WeightMap>::value_type> find_cut_below(
    const Graph& g, WeightMap weight,
    const typename property_traits<WeightMap>::value_type& bound,
    ParityMap parity = {}, const min_cut_options& options = {})
{
    return graph::find_cut_below(
        g, weight, bound, parity, detail::min_cut::automatic_index(), options);
}

} // namespace graph

using graph::find_cut_below;

} // namespace boost

#endif
