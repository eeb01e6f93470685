// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <boost/graph/gabow_min_cut.hpp>

#include <graphs/families.hpp>
#include <support/compact.hpp>
#include <support/unweighted_cuts.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(gabow_min_cut_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::engines;

namespace {

// The trees span, and as many arcs as there are trees enter all but the root.
void check_trees(const arborescence_packing& packing)
{
    const unit_arcs& arcs = packing.arcs();
    const index_type trees = packing.forests().count();
    std::vector<vertex_merges> joined(
        trees, vertex_merges(arcs.vertex_count()));
    std::vector<index_type> entering(arcs.vertex_count());
    bool has_cycle = false;
    for (index_type a = 0; a < arcs.arc_count(); ++a)
    {
        const index_type tree = packing.forests().forest_of(a);
        if (tree == no_index)
            continue;
        has_cycle |= !joined[tree].merge(arcs.tail(a), arcs.head(a));
        ++entering[arcs.head(a)];
    }
    BOOST_REQUIRE(!has_cycle && entering[0] == 0);
    BOOST_REQUIRE(std::count(entering.begin(), entering.end(), trees)
        == arcs.vertex_count() - 1);
}

} // namespace

BOOST_AUTO_TEST_CASE(cuts_are_minimum)
{
    check_unweighted_cuts({on_multigraph([](const auto& g, auto side)
        { return boost::gabow_min_cut(g, side); })});
}

BOOST_AUTO_TEST_CASE(every_packing_is_valid_and_the_last_is_tight)
{
    work_type augmentations = 0;
    const char* const families[] = {"torus 14 2", "tube 60 3",
        "circulant 150 10", "directed_torus 12 2", "clique_ring 9 12"};
    for (std::uint64_t seed = 0; seed < 300; ++seed)
    {
        const edge_list g = seed % 3 == 0
            ? generate(families[seed % 5], seed)
            : medium_multigraph(seed, seed % 2 == 1);
        BOOST_TEST_CONTEXT(g)
        {
            arborescence_packing packing(to_compact(g), 1000);
            progress_reporter nobody;
            index_type trees = 0;
            for (; packing.grow(nobody, 1000); ++trees)
                check_trees(packing);
            side_flags side(g.vertices);
            for (index_type v : packing.starved_set())
                side[v] = 1;
            BOOST_REQUIRE(side[0] == 0 && cut_weight(g, side) == trees);
            BOOST_REQUIRE(
                packing.rounds() <= (trees + 1) * bit_length(g.vertices));
            augmentations += packing.augmentations();
        }
    }
    BOOST_TEST(augmentations > 5000u);
}

BOOST_AUTO_TEST_CASE(lists_need_no_index_and_statistics_count_the_trees)
{
    boost::adjacency_list<boost::listS, boost::listS, boost::bidirectionalS> g;
    const auto u = add_vertex(g);
    BOOST_CHECK_THROW(boost::gabow_min_cut(g), boost::bad_graph);
    const auto v = add_vertex(g);
    for (int i = 0; i < 5; ++i)
        add_edge(i < 3 ? u : v, i < 3 ? v : u, g);

    std::map<void*, bool> side;
    boost::gabow_statistics statistics;
    boost::gabow_options options;
    options.statistics = &statistics;
    BOOST_TEST(
        boost::gabow_min_cut(g, boost::make_assoc_property_map(side), options)
        == 2u);
    BOOST_TEST((side[v] && !side[u]));
    BOOST_TEST(statistics.trees == 4u);
}

BOOST_AUTO_TEST_SUITE_END()
