// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <boost/graph/henzinger_rao_wang_min_cut.hpp>

#include <graphs/families.hpp>
#include <support/compact.hpp>
#include <support/unweighted_cuts.hpp>

BOOST_AUTO_TEST_SUITE(henzinger_rao_wang_min_cut_test)

using namespace mincut;
using namespace mincut::test;

namespace {

using options_type = boost::henzinger_rao_wang_options;

cut_function with(const options_type& options)
{
    return on_multigraph([options](const auto& g, auto side)
        { return boost::henzinger_rao_wang_min_cut(g, side, options); });
}

} // namespace

BOOST_AUTO_TEST_CASE(cuts_are_minimum_under_any_options)
{
    options_type paper;
    paper.pair_test = false;
    paper.min_cluster_degree = 0;
    paper.finish_with_gabow = true;
    options_type starved;
    starved.min_cluster_degree = 0;
    starved.pair_test_effort = 0;
    starved.flow_groups = 3;
    starved.height_limit = 2;
    starved.max_conductance = 1;
    check_unweighted_cuts({with({}), with(paper), with(starved)});
}

BOOST_AUTO_TEST_CASE(the_paper_runs_from_end_to_end)
{
    boost::henzinger_rao_wang_statistics statistics;
    options_type options;
    options.pair_test = false;
    options.finish_with_gabow = true;
    options.statistics = &statistics;
    check_cut(with(options), ring_of("regular 300 50", 3, 20), 40);
    BOOST_TEST(statistics.merged_by_cores == 897u);
    BOOST_TEST(statistics.edges_left == 60u);
    BOOST_TEST(statistics.final_trees == 40u);
}

BOOST_AUTO_TEST_CASE(a_spent_budget_ends_in_gabow_however_heavy_the_edges_left)
{
    options_type options;
    options.pair_test = false;
    options.min_cluster_degree = 1000;
    for (const char* family : {"planted 200 8", "directed_planted 200 8"})
    {
        engines::decomposition_monitor watch;
        engines::henzinger_rao_wang_engine engine{watch, options};
        engine.budgets.least_work = engine.budgets.shared_scans = 0;
        edge_list g = generate(family);
        for (weighted_edge& e : g.edges)
            e.weight *= 4;
        check_cut(engine_function(engine), g, 28);
        BOOST_TEST(watch.statistics.final_trees >= 28u, family);
    }
}

BOOST_AUTO_TEST_CASE(a_badly_balanced_digraph_of_high_degree_is_exact)
{
    // 300 arcs lead from one half to the other, and 39 back.
    boost::henzinger_rao_wang_statistics statistics;
    options_type options;
    options.statistics = &statistics;
    for (bool pair_test : {true, false})
    {
        options.pair_test = pair_test;
        check_cut(with(options), generate("directed_planted 600 40"), 39);
        BOOST_TEST((statistics.directed && statistics.inner_procedures > 0));
    }
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused)
{
    const unweighted_graph<boost::undirectedS> alone(1);
    BOOST_CHECK_THROW(
        boost::henzinger_rao_wang_min_cut(alone), boost::bad_graph);
    options_type options;
    options.flow_groups = 0;
    BOOST_CHECK_THROW(
        check_cut(with(options), parse_graph("0-1"), 1), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
