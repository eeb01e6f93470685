// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Every function that takes a directed graph, on graphs that are not symmetric,
// so that the sanitizers see the engines for arcs too.

#include <graphs/bgl_graphs.hpp>
#include <graphs/families.hpp>
#include <support/oracles.hpp>
#include <support/samples.hpp>
#include <support/vertex_cuts.hpp>

#include <boost/graph/min_cut.hpp>

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(directed_graphs_test)

using namespace mincut;
using namespace mincut::test;

namespace {

// Returns the statistics of the default solver.
boost::min_cut_statistics check_weighted_cuts(
    const edge_list& list, long long expected, bool with_push_relabel = true)
{
    using namespace boost;
    const auto g = to_csr<int>(list);
    const auto weight = get(edge_weight, g);
    side_flags side(list.vertices);
    const auto check = [&](int value)
    {
        BOOST_TEST(value == expected);
        BOOST_TEST(cut_weight(list, side) == expected);
        side.assign(side.size(), 0);
    };
    min_cut_statistics statistics;
    parallel_min_cut_options options;
    options.threads = 2;
    options.statistics = &statistics;
    check(global_min_cut(g, weight, side.data(), options));
    check(global_min_cut(g, weight, side.data()));
    if (with_push_relabel)
        check(hao_orlin_min_cut(g, weight, side.data()));
    const auto bound = static_cast<int>(expected);
    check(find_cut_below(g, weight, bound + 1, side.data()).value_or(-1));
    BOOST_TEST(!find_cut_below(g, weight, bound, side.data()));
    return statistics;
}

void check_unweighted_cuts(edge_list list)
{
    for (weighted_edge& e : list.edges)
        e.weight = 1;
    const auto g = to_csr<int>(list);
    const long long expected = min_cut_by_max_flows(list);
    side_flags side(list.vertices);
    const auto check = [&](std::size_t value)
    {
        BOOST_TEST(static_cast<long long>(value) == expected);
        BOOST_TEST(cut_weight(list, side) == expected);
        side.assign(side.size(), 0);
    };
    check(boost::gabow_min_cut(g, side.data()));
    check(boost::henzinger_rao_wang_min_cut(g, side.data()));

    std::vector<std::size_t> classes(list.vertices);
    const auto quotient
        = boost::kawarabayashi_thorup_decomposition(g, classes.data());
    BOOST_TEST(num_vertices(quotient)
        == *std::max_element(classes.begin(), classes.end()) + 1);
}

void check_vertex_cuts(
    vertex_weighted input, long long (*oracle)(const vertex_weighted&))
{
    const auto g = to_csr<int>(input.graph);
    std::vector<int> weights(input.weights.begin(), input.weights.end());
    side_list sides(weights.size());
    const auto check = [&](boost::optional<int> value, long long expected)
    {
        BOOST_TEST(value.value_or(no_cut) == expected);
        if (value)
            BOOST_TEST(separator_weight(input, sides) == expected);
    };
    check(
        boost::min_vertex_cut(g, weights.data(), sides.data()), oracle(input));
    const vertex_set first{0};
    const vertex_set last{weights.size() - 1};
    check(boost::min_vertex_separator(
              g, weights.data(), first, last, sides.data()),
        separator_by_max_flow(input, first, last));

    input.weights.assign(weights.size(), 1);
    const long long fewest = oracle(input);
    const auto k = fewest == no_cut ? weights.size() - 1
                                    : static_cast<std::size_t>(fewest);
    BOOST_TEST(boost::vertex_connectivity(g) == k);
    BOOST_TEST(boost::is_k_vertex_connected(g, k));
    BOOST_TEST(!boost::is_k_vertex_connected(g, k + 1));
}

} // namespace

BOOST_AUTO_TEST_CASE(edge_cuts_agree_with_maximum_flows)
{
    int asymmetric = 0;
    for (std::uint64_t seed = 0; seed < 100; ++seed)
    {
        const edge_list g = seed % 10 == 0 ? planted_graph(seed, true)
                                           : small_graph(seed, true, 30);
        BOOST_TEST_CONTEXT(g)
        {
            asymmetric
                += check_weighted_cuts(g, min_cut_by_max_flows(g)).directed;
            check_unweighted_cuts(g);
        }
    }
    BOOST_TEST(asymmetric > 50);
}

BOOST_AUTO_TEST_CASE(large_graphs_reach_the_flows_in_batches_and_the_preflow)
{
    const auto wide
        = check_weighted_cuts(generate("directed_planted 20000 8"), 7, false);
    BOOST_TEST((wide.directed && wide.swept_with_flow > 0));
    const auto deep
        = check_weighted_cuts(generate("directed_torus 200 2"), 2, false);
    BOOST_TEST((deep.directed && deep.swept_with_kept_flow > 0));
}

BOOST_AUTO_TEST_CASE(vertex_cuts_agree_with_enumeration_and_maximum_flows)
{
    for (std::uint64_t seed = 0; seed < 100; ++seed)
    {
        const auto g = small_vertex_graph(seed, true);
        BOOST_TEST_CONTEXT(g) check_vertex_cuts(g, vertex_cut_by_enumeration);
    }
    for (std::uint64_t seed = 0; seed < 4; ++seed)
    {
        const auto g = jointed_vertex_graph(seed, true);
        BOOST_TEST_CONTEXT(g) check_vertex_cuts(g, vertex_cut_by_max_flows);
    }
}

BOOST_AUTO_TEST_CASE(the_methods_for_edges_refuse_arcs)
{
    using namespace boost;
    const auto g = to_csr<int>(generate("directed_planted 40 4"));
    const auto weight = get(edge_weight, g);
    side_flags side(num_vertices(g));
    std::vector<std::size_t> numbers(side.size());
    const std::vector<std::size_t> terminals{0, 1, 2};
    unsigned char* const out = side.data();
    BOOST_CHECK_THROW(nagamochi_ibaraki_min_cut(g, weight, out), bad_graph);
    BOOST_CHECK_THROW(tree_packing_min_cut(g, weight, out), bad_graph);
    BOOST_CHECK_THROW(henzinger_li_rao_wang_min_cut(g, weight, out), bad_graph);
    BOOST_CHECK_THROW(most_balanced_min_cut(g, weight, out), bad_graph);
    BOOST_CHECK_THROW(min_cut_cactus(g, weight), bad_graph);
    BOOST_CHECK_THROW(
        k_edge_connected_subgraphs(g, weight, 2, numbers.data()), bad_graph);
    BOOST_CHECK_THROW(
        isolating_cuts(g, weight, terminals, numbers.data()), bad_graph);
}

BOOST_AUTO_TEST_SUITE_END()
