// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Takes a caller's graph to the tree of its minimum cuts, in the cheapest
// weight type that keeps them all.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_SOLVE_CACTUS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_SOLVE_CACTUS_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/cactus/all_cuts.hpp>

#include <cmath>
#include <limits>
#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class W>
struct weighed_tree
{
    W weight;
    cut_tree tree;
};

// None if no cut is below the cap of Weight.
template <class Weight>
optional<weighed_tree<Weight>> tree_of_cuts(
    compact_graph<Weight> g, cactus_monitor& watch)
{
    using is_capped = typename weight_traits<Weight>::is_capped;
    buffer<index_type> number = unscramble(g, g);
    const best_cut<Weight> first = first_bound(g, is_capped());
    const Weight connectivity = connectivity_up_to(g, first, watch);
    if (is_capped::value && connectivity == first.bound())
        return none;
    return weighed_tree<Weight>{connectivity,
        cactus_engine{watch}.all_cuts(
            std::move(g), connectivity, std::move(number))};
}

// copy(Weight()) returns the graph in that type.
template <class W, class Copy>
weighed_tree<W> tree_in_working_weight(
    Copy copy, cactus_monitor& watch, std::false_type /*floating*/)
{
    optional<weighed_tree<W>> result;
    in_first_that_fits(edge_weight_types<W>(),
        [&](auto zero, bool)
        {
            if (auto found = tree_of_cuts(copy(zero), watch))
                result = weighed_tree<W>{
                    from_weight<W>(found->weight), std::move(found->tree)};
            return result.has_value();
        });
    if (!result)
        reject_overflow();
    return std::move(*result);
}

// Where every cut is infinite, the infinite edges are counted.
template <class W, class Copy>
weighed_tree<W> tree_in_working_weight(
    Copy copy, cactus_monitor& watch, std::true_type /*floating*/)
{
    const auto g = copy(W());
    auto inner = relayed<min_cut_statistics>(watch);
    schedule_engine engine{inner};
    const W value
        = floating_cut_solver<W, schedule_engine, std::false_type>(g, engine)
              .minimum()
              .weight;
    if (!(value > 0))
        return {value, component_tree(g)};
    const bool finite = std::isfinite(value);
    const fixed_point_scale<W> scale(
        finite ? exponent_above(value) - fixed_point_bits : 0);
    auto rounded = convert_weights<wide_weight>(g,
        [&](W w)
        {
            return finite ? scale.template units<wide_weight>(w)
                          : wide_weight(std::isinf(w));
        });
    return {value, std::move(tree_of_cuts(std::move(rounded), watch)->tree)};
}

template <class Graph, class WeightMap, class Numbering>
weighed_tree<weight_of<WeightMap>> solve_cactus(const Graph& g,
    const WeightMap& weight, const Numbering& number, cactus_monitor& watch)
{
    using W = weight_of<WeightMap>;
    static_assert(
        std::is_arithmetic<W>::value || std::numeric_limits<W>::is_exact,
        "all minimum cuts need weights of a built-in or an exact type");
    require_two_vertices(number.size());
    watch.report("copy", 0, 1);
    const auto copy = [&](auto zero)
    {
        auto compact = copy_graph<decltype(zero)>(g, weight, number);
        if (is_directed_type<Graph>::value)
            require_undirected(compact, "the cactus");
        return compact;
    };
    return tree_in_working_weight<W>(copy, watch, std::is_floating_point<W>());
}

}}}} // namespace boost::graph::detail::min_cut

#endif
