// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <boost/graph/karger_min_cut.hpp>
#include <boost/graph/seeded_min_cut_options.hpp>

#include <graphs/families.hpp>
#include <graphs/hidden_cuts.hpp>
#include <support/clustered.hpp>
#include <support/compact.hpp>
#include <support/samples.hpp>
#include <support/typed_weights.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <limits>
#include <string>

BOOST_AUTO_TEST_SUITE(karger_min_cut_test)

using namespace mincut;
using namespace mincut::test;
using boost::karger_options;
using boost::karger_statistics;

namespace {

cut_function karger(const karger_options& options = {})
{
    return [=](const edge_list& list, side_flags& side)
    {
        const typed_graph<long long> typed(list, [](long long w) { return w; });
        return boost::karger_min_cut(
            typed.g, typed.weight, side.data(), options);
    };
}

karger_statistics count(const edge_list& g, karger_options options = {})
{
    karger_statistics counted;
    options.statistics = &counted;
    side_flags side(g.vertices);
    karger(options)(g, side);
    return counted;
}

// With so large weights, edges that are light beside the cut get sampled.
edge_list finely_weighted(edge_list g, std::uint64_t seed)
{
    random_source random(seed);
    for (weighted_edge& e : g.edges)
        e.weight *= 1000;
    for (std::size_t i = 0; i < 3 * g.vertices; ++i)
    {
        const std::size_t u = random.below(g.vertices);
        g.add(u, random.below(g.vertices), random.between(1, 3));
    }
    return g;
}

// Without Matula's cut, which on a small graph leaves little to find.
struct search_alone
{
    engines::gamble odds;
    karger_statistics& counted;

    template <class Graph, class Best>
    void undirected(const Graph& g, Best& best)
    {
        engines::progress_reporter nobody;
        counted.proved = true;
        engines::skeleton_search<engines::narrow_weight>(
            g, best, odds, nobody, counted)
            .run();
    }

    template <class Graph, class Best>
    void directed(const Graph&, const Graph&, Best&)
    {
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(cuts_match_the_oracles)
{
    check_small_graphs(karger(), false, 600);
    check_planted_graphs(karger(), false, 25);
}

BOOST_AUTO_TEST_CASE(cuts_of_sampled_graphs_match_the_oracles)
{
    int gambles = 0;
    int found_by_trees = 0;
    karger_statistics counted;
    karger_options options;
    options.statistics = &counted;
    for (options.seed = 0; options.seed < 120; ++options.seed)
    {
        const edge_list g = options.seed % 8 == 0
            ? hidden_cut_graph(options.seed, 10)
            : finely_weighted(
                heavy_clusters(options.seed, false, 4, 8), options.seed);
        check_cut(karger(options), g, min_cut_by_max_flows(g));
        gambles += !counted.proved;
        found_by_trees += counted.improvements != 0;
    }
    BOOST_TEST(gambles > 80);
    BOOST_TEST(found_by_trees > 0);
}

BOOST_AUTO_TEST_CASE(failures_are_rarer_than_the_probability_asked_for)
{
    // Its minimum cut is below every degree, and all edges in it are sampled.
    const edge_list g = generate("tight_cycles 4 50");
    const long long least = min_cut_by_max_flows(g);
    BOOST_REQUIRE(least < min_degree(g));
    const int runs = 400;
    const double probability = 0.25;
    int failures = 0;
    int gambles = 0;
    for (std::uint64_t seed = 0; seed < runs; ++seed)
    {
        karger_statistics counted;
        side_flags side(g.vertices);
        const long long value = engine_function(
            search_alone{{seed, probability}, counted})(g, side);
        BOOST_REQUIRE(value == cut_weight(g, side));
        BOOST_REQUIRE(value == least || !counted.proved);
        failures += value != least;
        gambles += !counted.proved;
    }
    BOOST_TEST(gambles > runs / 2);
    BOOST_TEST(failures <= probability * runs);
}

BOOST_AUTO_TEST_CASE(only_an_unsampled_graph_gets_a_proof)
{
    const edge_list torus = generate("torus 20 2");
    BOOST_TEST(count(torus).proved);
    BOOST_TEST(count(torus).skeleton_edges == torus.edges.size());
    BOOST_TEST(count(parse_graph("0-1 2-3")).proved);

    const edge_list cycles = generate("tight_cycles 4 300");
    BOOST_TEST(!count(cycles).proved);
    BOOST_TEST(count(cycles).skeleton_edges < cycles.edges.size());
}

// The figures hold with every compiler and standard library.
BOOST_AUTO_TEST_CASE(a_seed_fixes_the_run)
{
    const edge_list g = generate("tight_cycles 4 300");
    karger_options options;
    options.seed = 7;
    const karger_statistics counted = count(g, options);
    BOOST_TEST(counted.skeleton_edges == 1992u);
    BOOST_TEST(counted.work == 3889976u);
    BOOST_TEST(count(g).work != counted.work);
}

BOOST_AUTO_TEST_CASE(work_for_each_edge_does_not_follow_the_edges_in_the_cut)
{
    const auto work = [](const char* family)
    {
        const edge_list g = generate(family);
        return count(g).work / g.edges.size();
    };
    BOOST_TEST(work("tight_cycles 2 2000") < 2 * work("tight_cycles 10 200"));
}

BOOST_AUTO_TEST_CASE(floating_and_unbounded_weights_are_sampled_too)
{
    using boost::multiprecision::cpp_int;
    karger_statistics counted;
    karger_options options;
    options.statistics = &counted;
    for (std::uint64_t seed = 0; seed < 6; ++seed)
    {
        const edge_list g
            = finely_weighted(heavy_clusters(seed, false, 3, 6), seed);
        const long long least = min_cut_by_max_flows(g);
        const auto check = [&](const auto& typed)
        {
            side_flags side(g.vertices);
            boost::karger_min_cut(typed.g, typed.weight, side.data(), options);
            BOOST_TEST(cut_weight(g, side) == least);
            BOOST_TEST(!counted.proved);
        };
        check(
            typed_graph<double>(g, [](long long w) { return double(w) / 7; }));
        check(typed_graph<cpp_int>(
            g, [](long long w) { return cpp_int(cpp_int(w) << 80); }));
    }
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused)
{
    BOOST_CHECK_THROW(count(parse_graph("0>1 1>2 2>0")), boost::bad_graph);
    BOOST_CHECK_THROW(count({1, {}, false}), boost::bad_graph);
    karger_options options;
    for (const double bad : {0.0, 1.0, -0.5, std::nan("")})
    {
        options.failure_probability = bad;
        BOOST_CHECK_THROW(
            count(parse_graph("0-1"), options), std::invalid_argument);
    }
}

BOOST_AUTO_TEST_CASE(the_least_probability_is_met)
{
    karger_options options;
    options.failure_probability = std::numeric_limits<double>::denorm_min();
    edge_list g = parse_graph("0-1:90000 1-2:90000 2-3:90000 3-0:90000 0-2:1");
    check_cut(karger(options), g, 180000);
}

BOOST_AUTO_TEST_CASE(cancelling_in_any_stage_writes_nothing)
{
    const edge_list g = generate("tight_cycles 4 300");
    for (const std::string stage : {"copy", "sample", "pack trees"})
    {
        karger_statistics counted;
        karger_options options;
        options.statistics = &counted;
        options.progress = [&](const boost::min_cut_progress& now)
        {
            if (now.stage == stage)
                throw std::runtime_error(stage);
        };
        side_flags side(g.vertices, 2);
        BOOST_CHECK_THROW(karger(options)(g, side), std::runtime_error);
        BOOST_TEST((side == side_flags(g.vertices, 2) && counted.trees == 0));
    }
}

BOOST_AUTO_TEST_CASE(the_default_solver_ends_in_it_once_its_budget_is_spent)
{
    int endings = 0;
    for (std::uint64_t seed = 0; seed < 60; ++seed)
    {
        engines::edge_cut_monitor watch;
        karger_statistics counted;
        engines::karger_engine ending(watch, counted, seed, 1e-6);
        engines::seeded_schedule_engine engine{watch, ending};
        engine.budgets.least_work = 0;
        engine.budgets.shared_scans = seed % 3;
        const edge_list g = planted_graph(seed, seed % 4 == 3);
        check_cut(engine_function(engine), g, min_cut_by_max_flows(g));
        endings += counted.trees != 0;
        BOOST_TEST(!(watch.statistics.directed && counted.trees != 0));
    }
    BOOST_TEST(endings > 10);
}

BOOST_AUTO_TEST_CASE(the_default_solver_does_not_gamble_where_its_stages_do)
{
    karger_statistics counted;
    counted.trees = 1;
    boost::seeded_min_cut_options options;
    options.last_resort_statistics = &counted;
    const cut_function seeded = [&](const edge_list& list, side_flags& side)
    {
        const typed_graph<long long> typed(list, [](long long w) { return w; });
        return boost::global_min_cut(
            typed.g, typed.weight, side.data(), options);
    };
    check_cut(seeded, generate("planted 400 8"), 7);
    BOOST_TEST((counted.proved && counted.trees == 0));
    options.failure_probability = 0;
    BOOST_CHECK_THROW(
        check_cut(seeded, parse_graph("0-1"), 1), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
