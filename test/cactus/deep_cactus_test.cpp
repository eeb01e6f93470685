// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The cactus of rings and meshes, which are renumbered and swept with a
// preflow.

#include <cactus/cactus_calls.hpp>
#include <cactus/cut_sets.hpp>
#include <graphs/families.hpp>
#include <support/clustered.hpp>
#include <support/compact.hpp>

#include <boost/graph/min_cut_cactus.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <utility>

BOOST_AUTO_TEST_SUITE(deep_cactus_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::engines;

namespace {

// Turns of local flows and of a preflow, whose budgets start as given.
template <class Weight>
side_set sides_by_turns(compact_graph<Weight> g, const Weight& connectivity,
    index_type root, work_type local_work, work_type preflow_scans,
    cactus_monitor& watch)
{
    cactus_sweep<Weight> sweep(g, connectivity, root, watch);
    while (!sweep.run(local_work) && !sweep.run_with_preflow(preflow_scans))
        ++preflow_scans;
    cut_forest forest;
    buffer<index_type> node_of(g.vertex_count(), no_index);
    sweep.finish().replay(forest, node_of);
    return sides_of(forest.finish(std::move(node_of)));
}

// A circular ladder whose rails have four necks, at the same steps. Its six
// minimum cuts weigh 8, and every vertex 9 or more.
edge_list ladder_with_four_necks(std::size_t steps)
{
    edge_list g{2 * steps, {}, false};
    for (std::size_t v = 0; v < 2 * steps; ++v)
    {
        g.add(v, (v + 2) % (2 * steps), v / 2 % (steps / 4) == 0 ? 2 : 3);
        if (v % 2 == 0)
            g.add(v, v + 1, 4);
    }
    return g;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_kept_flow_finds_every_cut_alone_and_in_turns)
{
    cactus_monitor alone;
    cactus_monitor in_turns;
    for (std::uint64_t seed = 0; seed < 1500; ++seed)
    {
        const edge_list g = seed % 4 == 0 ? tied_graph(seed, 15 + seed % 25)
                                          : cactus_sample(seed / 4 + seed);
        const long long value = min_cut_by_max_flows(g);
        if (value == 0 || value > 100)
            continue;
        const side_set expected = branching_oracle(g, value).sides;
        const auto root = index_type(seed % g.vertices);
        BOOST_REQUIRE_MESSAGE(sides_by_turns(to_compact(g),
                                  narrow_weight(value), root, 0, 1000, alone)
                == expected,
            g);
        BOOST_REQUIRE_MESSAGE(
            sides_by_turns(to_compact<wide_weight>(g), wide_weight(value), root,
                seed % 40, 0, in_turns)
                == expected,
            g);
    }
    BOOST_TEST(alone.statistics.chains > 500u);
    BOOST_TEST(alone.statistics.swept_with_flow > alone.statistics.chains);
    BOOST_TEST(in_turns.statistics.chains > 500u);
}

BOOST_AUTO_TEST_CASE(a_preflow_agrees_with_local_flows_for_far_less_work)
{
    for (const char* family :
        {"tours 1000 5", "tours 1000 3", "tube 600 2", "uneven_torus 40 20"})
    {
        cactus_monitor local;
        cactus_monitor with_preflow;
        for (std::uint64_t seed = 1; seed <= 4; ++seed)
        {
            const edge_list g = generate(family, seed);
            const auto value = narrow_weight(cactus_of(g).value());
            BOOST_TEST((sides_of(cactus_engine{with_preflow}.all_cuts(
                            to_compact(g), value))
                           == sides_of(cactus_engine{local, {1000000}}.all_cuts(
                               to_compact(g), value))),
                family << " with seed " << seed);
        }
        BOOST_TEST(2 * with_preflow.statistics.flow_arcs_scanned
                < local.statistics.flow_arcs_scanned,
            family);
    }
}

BOOST_AUTO_TEST_CASE(a_preflow_of_small_fractions_keeps_every_tie)
{
    using boost::multiprecision::cpp_rational;
    using weight = general_weight<cpp_rational>;
    const auto thousandths
        = [](long long w) { return weight(cpp_rational(w, 1000)); };
    cactus_monitor watch;
    for (std::uint64_t seed = 0; seed < 100; ++seed)
    {
        const edge_list g = tied_graph(seed, 20);
        const long long value = min_cut_by_max_flows(g);
        BOOST_REQUIRE_MESSAGE(
            sides_by_turns(convert_weights<weight>(to_compact(g), thousandths),
                thousandths(value), 0, 0, 1000, watch)
                == branching_oracle(g, value).sides,
            g);
    }
}

BOOST_AUTO_TEST_CASE(a_renumbered_graph_is_answered_in_its_own_numbers)
{
    random_source random(1);
    edge_list g = ladder_with_four_necks(20000);
    shuffle_vertices(g, random);
    BOOST_REQUIRE(is_scrambled_mesh(to_compact(g)));
    const auto check = [&](long long value, std::size_t count)
    {
        const auto cactus = cactus_of(g);
        BOOST_TEST(cactus.value() == value);
        BOOST_TEST(cactus.count() == count);
        for (const auto& cut : cactus.cuts())
        {
            side_flags side(g.vertices);
            for (std::size_t v : cut)
                side[v] = 1;
            BOOST_TEST(cut_weight(g, side) == value);
            BOOST_TEST(cut.size() % 10000 == 0u);
        }
    };
    check(8, 6);

    for (weighted_edge& e : g.edges)
        e.weight = e.weight == 2 ? 0 : e.weight;
    BOOST_REQUIRE(is_scrambled_mesh(to_compact(g)));
    check(0, 4);
}

BOOST_AUTO_TEST_CASE(cuts_within_clusters_and_between_them_make_one_cactus)
{
    cactus_monitor watch;
    std::size_t with_both = 0;
    for (std::uint64_t seed = 0; seed < 4000; ++seed)
    {
        const auto size = index_type(2 + seed % 4);
        const edge_list list
            = heavy_clusters(seed, false, 3 + seed / 4 % 4, size);
        const auto value = narrow_weight(min_cut_by_max_flows(list));
        if (value == 0)
            continue;
        const auto g = to_compact(list);
        clustering proposed{{}, g.vertex_count() / size};
        for (index_type v = 0; v < g.vertex_count(); ++v)
            proposed.cluster_of.push_back(v / size);
        auto split = split_by_clusters(g, value, proposed, watch);
        const clustering merged = classes_of(split.merges);

        cut_forest forest;
        const cactus_engine engine{watch};
        const auto inner = compose(
            split.number, engine.add_cuts(split.inner, value, 0, forest));
        auto node_of = compose(merged.cluster_of,
            engine.add_cuts(contracted(g, merged.cluster_of, merged.count),
                value, 0, forest));
        bool has_both = false;
        for (index_type v = 0; v < g.vertex_count(); ++v)
            has_both |= inner[v] != no_index && node_of[v] != no_index;
        with_both += has_both;
        forest.graft(inner, node_of);
        BOOST_REQUIRE_MESSAGE(sides_of(forest.finish(node_of))
                == branching_oracle(list, value).sides,
            list);
    }
    BOOST_TEST(with_both > 10U);
}

BOOST_AUTO_TEST_CASE(clusters_give_the_cactus_that_flows_alone_do)
{
    for (const char* family : {"communities 30 40", "tight_cycles 40 30",
             "heavy_cycles 30 40", "nested_cycles 12 10"})
    {
        cactus_monitor watch;
        cactus_monitor flows;
        for (std::uint64_t seed = 1; seed <= 6; ++seed)
        {
            const edge_list g = generate(family, seed);
            const auto value = narrow_weight(cactus_of(g).value());
            BOOST_TEST((sides_of(cactus_engine{watch, {0}}.all_cuts(
                            to_compact(g), value))
                           == sides_of(cactus_engine{flows, {1000000}}.all_cuts(
                               to_compact(g), value))),
                family << " with seed " << seed);
        }
        BOOST_TEST(watch.statistics.merged_by_clusters > 1000U, family);
    }
}

BOOST_AUTO_TEST_SUITE_END()
