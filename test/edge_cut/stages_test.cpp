// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Each stage of the default solver, forced to do the whole job on its own.

#include <graphs/families.hpp>
#include <support/compact.hpp>
#include <support/samples.hpp>

#include <boost/graph/detail/min_cut/edge_cut/schedule.hpp>

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(stages_test)

using namespace mincut::test;
using namespace mincut::test::engines;

namespace {

using graph = compact_graph<narrow_weight>;
using best_type = best_cut<narrow_weight>;

struct sweep_engine
{
    edge_cut_monitor& watch;
    work_type budget;

    void undirected(graph& g, best_type& best) const
    {
        sweep(g, g, crossing::leaving, best);
    }

    void directed(graph& g, graph& reverse, best_type& best) const
    {
        sweep(g, reverse, crossing::leaving, best);
        sweep(reverse, g, crossing::entering, best);
    }

    void sweep(
        graph& g, const graph& reverse, crossing arcs, best_type& best) const
    {
        flow_sweep<narrow_weight> stage(g, reverse, 0, arcs, best, watch);
        for (work_type allowed = budget; !stage.run(allowed);)
            allowed += allowed / 2 + 1;
    }
};

struct preflow_engine
{
    edge_cut_monitor& watch;
    work_type budget;

    template <class Weight>
    void undirected(
        const compact_graph<Weight>& g, best_cut<Weight>& best) const
    {
        sweep(g, false, crossing::leaving, best);
    }

    template <class Weight>
    void directed(const compact_graph<Weight>& g,
        const compact_graph<Weight>& reverse, best_cut<Weight>& best) const
    {
        sweep(g, true, crossing::leaving, best);
        sweep(reverse, true, crossing::entering, best);
    }

    // Each attempt starts with no flow, from the set that the last has left.
    template <class Weight>
    void sweep(const compact_graph<Weight>& g, bool is_directed, crossing arcs,
        best_cut<Weight>& best) const
    {
        buffer<index_type> members{0};
        for (work_type allowed = budget;
             !preflow_sweep<Weight>(g, is_directed, arcs, best, watch)
                  .run(members, allowed, 0);)
            allowed += allowed / 2 + 1;
    }
};

struct scan_engine : nagamochi_ibaraki_engine
{
    void undirected(graph& g, best_type& best) const
    {
        while (g.vertex_count() > 1 && !best.is_final())
        {
            vertex_merges merges(g.vertex_count());
            BOOST_REQUIRE(merge_by_scan(g, merges, best, watch) > 0);
            contract(g, merges, best);
        }
    }
};

// The tests may stall, so push-relabel finishes what they leave.
struct tests_engine : hao_orlin_engine
{
    bool triangles;

    void undirected(graph& g, best_type& best) const
    {
        for (index_type before = 0;
             before != g.vertex_count() && !best.is_final();)
        {
            before = g.vertex_count();
            vertex_merges merges(before);
            padberg_rinaldi_tests<narrow_weight> tests(g, merges, best.bound());
            triangles ? tests.test_triangles() : tests.test_edges();
            contract(g, merges, best);
            watch.statistics.merged_by_tests += before - g.vertex_count();
        }
        hao_orlin_engine::undirected(g, best);
    }
};

void check_everywhere(const cut_function& solve, bool directed)
{
    check_small_graphs(solve, directed, 4000);
    check_planted_graphs(solve, directed, 120);
}

} // namespace

BOOST_AUTO_TEST_CASE(the_sweep_alone_is_exact_however_often_it_is_interrupted)
{
    for (bool directed : {false, true})
        for (work_type budget : {work_type(1), unlimited_work})
        {
            edge_cut_monitor watch;
            check_everywhere(
                engine_function(sweep_engine{watch, budget}), directed);
            BOOST_TEST(watch.statistics.swept_with_flow > 1000u);
            BOOST_TEST(watch.statistics.swept_without_flow > 1000u);
        }
}

BOOST_AUTO_TEST_CASE(the_preflow_sweep_alone_is_exact_however_often_it_starts)
{
    for (bool directed : {false, true})
        for (work_type budget : {work_type(1), unlimited_work})
        {
            edge_cut_monitor watch;
            const preflow_engine engine{watch, budget};
            check_everywhere(engine_function(engine), directed);
            check_everywhere(engine_function<wide_weight>(engine), directed);
            BOOST_TEST(watch.statistics.swept_with_kept_flow > 1000u);
            BOOST_TEST(watch.statistics.flow_arcs_scanned > 1000u);
        }
}

BOOST_AUTO_TEST_CASE(the_scan_alone_is_exact)
{
    edge_cut_monitor watch;
    check_everywhere(engine_function(scan_engine{{watch}}), false);
}

BOOST_AUTO_TEST_CASE(each_kind_of_local_test_keeps_a_minimum_cut)
{
    for (bool triangles : {false, true})
    {
        edge_cut_monitor watch;
        check_everywhere(
            engine_function(tests_engine{{watch}, triangles}), false);
        BOOST_TEST(watch.statistics.merged_by_tests > 1000u);
    }
}

BOOST_AUTO_TEST_CASE(contraction_alone_is_exact)
{
    edge_cut_monitor watch;
    check_everywhere(engine_function(nagamochi_ibaraki_engine{watch}), false);
    BOOST_TEST(watch.statistics.merged_by_scan > 1000u);
    BOOST_TEST(watch.statistics.merged_by_tests > 1000u);
}

BOOST_AUTO_TEST_CASE(push_relabel_alone_is_exact)
{
    for (bool directed : {false, true})
    {
        edge_cut_monitor watch;
        check_everywhere(engine_function(hao_orlin_engine{watch}), directed);
        BOOST_TEST(watch.statistics.relabels > 1000u);
    }
}

BOOST_AUTO_TEST_CASE(stages_hand_over_exactly_under_any_budget)
{
    for (bool directed : {false, true})
        for (work_type early : {0, 1, 4})
            for (work_type late : {0, 32})
                for (work_type preflow_scans : {0, 1})
                {
                    edge_cut_monitor watch;
                    const schedule_engine engine{watch,
                        {{early, 0}, {early, early}, {late, late}, late, 0,
                            preflow_scans,
                            late == 0 ? 64 * preflow_scans : 2048}};
                    check_everywhere(engine_function(engine), directed);
                    if (early == 0 && late == 0 && preflow_scans == 0)
                    {
                        BOOST_TEST(watch.statistics.push_relabel_vertices > 0u);
                        BOOST_TEST(watch.statistics.packed_arborescences > 0u);
                    }
                    if (early == 0 && late == 0 && preflow_scans != 0)
                        BOOST_TEST(watch.statistics.swept_with_kept_flow > 0u);
                    if (early == 0 && late != 0 && !directed)
                        BOOST_TEST(watch.statistics.packed_trees > 0u);
                }
}

BOOST_AUTO_TEST_CASE(wide_weights_take_the_same_stages)
{
    edge_cut_monitor watch;
    for (bool directed : {false, true})
        for (const auto& engine : {schedule_engine{watch},
                 schedule_engine{watch, {{}, {}, {}, 0, 0, 0, 0}}})
            check_everywhere(engine_function<wide_weight>(engine), directed);
}

BOOST_AUTO_TEST_SUITE_END()
