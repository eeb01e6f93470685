// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Takes a caller's graph to the tree of its minimum cuts, in the cheapest
// weight type that keeps them all.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_SOLVE_CACTUS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_CACTUS_SOLVE_CACTUS_HPP

#include <boost/graph/detail/min_cut/adapt/solve_cut.hpp>
#include <boost/graph/detail/min_cut/cactus/all_cuts.hpp>
#include <boost/graph/detail/min_cut/graph/renumber.hpp>
#include <boost/graph/detail/min_cut/graph/symmetry.hpp>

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

template <class Graph, class WeightMap, class Numbering>
class cactus_solver
{
public:
    using W = weight_of<WeightMap>;
    using result = weighed_tree<W>;

    static_assert(
        std::is_arithmetic<W>::value || std::numeric_limits<W>::is_exact,
        "all minimum cuts need weights of a built-in or an exact type");

    cactus_solver(const Graph& g, const WeightMap& weight,
        const Numbering& number, cactus_monitor& watch)
    : m_graph(g), m_weight(weight), m_number(number), m_watch(watch)
    {
    }

    result solve() const
    {
        require_two_vertices(m_number.size());
        m_watch.report("copy", 0, 1);
        return solve(std::is_floating_point<W>(),
            std::integral_constant<bool, std::numeric_limits<W>::is_integer>());
    }

private:
    // The minimum cut takes this many bits in fixed point, which leaves it well
    // below the cap.
    static constexpr int fixed_point_bits = 62;

    result solve(std::false_type /*floating*/, std::true_type /*integer*/) const
    {
        if (auto found = run(copy<narrow_weight>()))
            return convert(std::move(found));
        return solve_wide(fits_below_cap<narrow_weight, W>());
    }

    result solve_wide(std::true_type /*always narrow*/) const
    {
        reject_overflow();
    }

    result solve_wide(std::false_type /*always narrow*/) const
    {
        return convert(
            run(copy<std::conditional_t<fits_below_cap<wide_weight, W>::value,
                    wide_weight, general_weight<W>>>()));
    }

    result solve(
        std::false_type /*floating*/, std::false_type /*integer*/) const
    {
        return convert(run(copy<general_weight<W>>()));
    }

    // Where every cut is infinite, the infinite edges are counted.
    result solve(std::true_type /*floating*/, std::false_type /*integer*/) const
    {
        const auto g = copy<W>();
        edge_cut_monitor watch;
        static_cast<progress_reporter&>(watch) = m_watch;
        schedule_engine engine{watch};
        const W value
            = floating_cut_solver<W, schedule_engine, std::false_type>(
                g, engine)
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

        return {value, std::move(run(std::move(rounded))->tree)};
    }

    template <class Weight>
    compact_graph<Weight> copy() const
    {
        auto g = copy_graph<Weight>(m_graph, m_weight, m_number);
        if (is_directed_type<Graph>::value)
            require_undirected(g, "the cactus");
        return g;
    }

    // None if no cut is below the cap of Weight.
    template <class Weight>
    optional<weighed_tree<Weight>> run(compact_graph<Weight> g) const
    {
        using is_capped = typename weight_traits<Weight>::is_capped;
        buffer<index_type> number = unscramble(g, g);
        const best_cut<Weight> first = first_bound(g, is_capped());
        const Weight connectivity = connectivity_up_to(g, first, m_watch);
        if (is_capped::value && connectivity == first.bound())
            return none;
        return weighed_tree<Weight>{connectivity,
            cactus_engine{m_watch}.all_cuts(
                std::move(g), connectivity, std::move(number))};
    }

    template <class Weight>
    static result convert(optional<weighed_tree<Weight>> found)
    {
        if (!found)
            reject_overflow();
        return {from_weight<W>(found->weight), std::move(found->tree)};
    }

    const Graph& m_graph;
    const WeightMap& m_weight;
    const Numbering& m_number;
    cactus_monitor& m_watch;
};

template <class Graph, class WeightMap, class Numbering>
weighed_tree<weight_of<WeightMap>> solve_cactus(const Graph& g,
    const WeightMap& weight, const Numbering& number, cactus_monitor& watch)
{
    return cactus_solver<Graph, WeightMap, Numbering>(g, weight, number, watch)
        .solve();
}

}}}} // namespace boost::graph::detail::min_cut

#endif
