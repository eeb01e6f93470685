// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Rings and meshes, which are renumbered and swept with a preflow.

#include <graphs/families.hpp>
#include <support/compact.hpp>
#include <support/typed_weights.hpp>

#include <boost/graph/global_min_cut.hpp>
#include <boost/graph/hao_orlin_min_cut.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <limits>
#include <stdexcept>

BOOST_AUTO_TEST_SUITE(deep_graphs_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::engines;

namespace {

// A circular ladder. A cut through both rails in two places weighs 34 and a
// vertex 35, but two distant steps are lighter by 1, which makes a cut of 32.
edge_list ladder_with_two_necks(
    std::size_t steps, bool directed, random_source& random)
{
    edge_list g{2 * steps, {}, directed};
    const std::size_t neck = random.below(steps);
    const std::size_t other = (neck + steps) % (2 * steps);
    for (std::size_t v = 0; v < 2 * steps; ++v)
    {
        const std::size_t next = (v + 2) % (2 * steps);
        if (directed)
        {
            g.add(v, next, 10 - (v == neck));
            g.add(next, v, 7 - (v == other));
            g.add(v, v ^ 1, 18);
            continue;
        }
        g.add(v, next, (v % 2 == 0 ? 10 : 7) - (v == neck || v == other));
        if (v % 2 == 0)
            g.add(v, v + 1, 21);
    }
    return g;
}

// Lowers a few weights by up to a half, and raises the next edge at each end by
// as much, which moves the minimum cut away from the single vertices.
edge_list perturbed(edge_list g, random_source& random)
{
    for (weighted_edge& e : g.edges)
        e.weight *= 8;
    for (int i = 0; i < 20; ++i)
    {
        weighted_edge& lowered = g.edges[random.below(g.edges.size())];
        const long long loss = random.between(0, lowered.weight / 2);
        lowered.weight -= loss;
        for (std::size_t end : {lowered.source, lowered.target})
            for (weighted_edge& e : g.edges)
                if (&e != &lowered
                    && ((e.source == end
                            && (!g.directed || end == lowered.source))
                        || (e.target == end
                            && (!g.directed || end == lowered.target))))
                {
                    e.weight += loss;
                    break;
                }
    }
    return g;
}

template <class W>
W solve(const edge_list& list, const W& unit, side_flags& side,
    boost::min_cut_statistics& statistics)
{
    const typed_graph<W> t(list, [&](long long w) { return W(unit * W(w)); });
    boost::min_cut_options options;
    options.statistics = &statistics;
    return boost::global_min_cut(t.g, t.weight, side.data(), options);
}

} // namespace

BOOST_AUTO_TEST_CASE(meshes_and_rings_are_deep_even_with_hubs)
{
    for (const char* family : {"torus 60 2", "torus 30 3", "tube 500 2",
             "tours 2000 5", "wheel 2000 0", "directed_torus 60 2"})
        BOOST_TEST(is_deep(to_compact(generate(family))), family);
    for (const char* family : {"regular 4000 4", "power_law 4000 3",
             "hypercube 12 0", "directed_regular 4000 2", "clustered 60 50"})
        BOOST_TEST(!is_deep(to_compact(generate(family))), family);
}

BOOST_AUTO_TEST_CASE(only_a_large_mesh_in_no_order_is_renumbered)
{
    auto g = to_compact(generate("torus 200 2"));
    BOOST_TEST(is_scrambled_mesh(g));
    best_cut<narrow_weight> best(g.vertex_count(), 5);
    unscramble(g, g, best);
    BOOST_TEST(!is_scrambled_mesh(g));
    for (const char* family : {"torus 100 2", "regular 40000 4"})
        BOOST_TEST(!is_scrambled_mesh(to_compact(generate(family))), family);
}

BOOST_AUTO_TEST_CASE(cells_take_in_vertices_that_only_a_hub_reaches)
{
    edge_list star{2000, {}, false};
    for (std::size_t v = 1; v < star.vertices; ++v)
        star.add(0, v);
    const vertex_order order = order_by_cells(to_compact(star));
    for (index_type v = 0; v < star.vertices; ++v)
        BOOST_REQUIRE(order.vertex_at[order.number[v]] == v);
}

BOOST_AUTO_TEST_CASE(a_cut_in_two_distant_places_is_found_in_any_numbering)
{
    random_source random(1);
    for (bool directed : {false, true})
        for (std::size_t steps : {2000u, 20000u})
            for (bool shuffled : {false, true})
                BOOST_TEST_CONTEXT(directed << ' ' << steps << ' ' << shuffled)
                {
                    edge_list g
                        = ladder_with_two_necks(steps, directed, random);
                    if (shuffled)
                        shuffle_vertices(g, random);
                    BOOST_TEST(is_scrambled_mesh(to_compact(g))
                        == (shuffled && steps == 20000));
                    BOOST_TEST(min_degree(g) > 32);
                    side_flags side(g.vertices);
                    boost::min_cut_statistics statistics;
                    BOOST_TEST(solve(g, 1, side, statistics) == 32);
                    BOOST_TEST(cut_weight(g, side) == 32);
                    BOOST_TEST(statistics.swept_with_kept_flow > 0u);
                }
}

BOOST_AUTO_TEST_CASE(perturbed_rings_and_meshes_agree_with_push_relabel)
{
    int carried = 0;
    int below_every_degree = 0;
    for (const char* family : {"tours 1500 5", "directed_tours 1500 5",
             "uneven_torus 40 20", "tube 700 2", "wheel 1500 0",
             "directed_torus 40 2", "heavy_cycles 10 150"})
        for (std::uint64_t seed = 1; seed <= 8; ++seed)
            BOOST_TEST_CONTEXT(family << " with seed " << seed)
            {
                random_source random(seed);
                const edge_list g = perturbed(generate(family, seed), random);
                const auto csr = to_csr<int>(g);
                const int expected = boost::hao_orlin_min_cut(
                    csr, get(boost::edge_weight, csr));
                side_flags side(g.vertices);
                boost::min_cut_statistics statistics;
                BOOST_TEST(solve(g, 1, side, statistics) == expected);
                BOOST_TEST(cut_weight(g, side) == expected);
                carried += statistics.swept_with_kept_flow > 0;
                below_every_degree += expected < min_degree(g);
            }
    BOOST_TEST(carried > 20);
    BOOST_TEST(below_every_degree > 20);
}

// First every degree is beyond 31 bits, and then some single edges are.
BOOST_AUTO_TEST_CASE(weights_near_the_top_of_their_type_do_not_wrap)
{
    constexpr int top = std::numeric_limits<int>::max();
    random_source random(3);
    for (bool directed : {false, true})
    {
        edge_list g = ladder_with_two_necks(2000, directed, random);
        side_flags side(g.vertices);
        boost::min_cut_statistics statistics;
        BOOST_CHECK_THROW(
            solve(g, top / 30, side, statistics), std::overflow_error);
        BOOST_TEST(solve(g, top / 32, side, statistics) == top / 32 * 32);
        BOOST_TEST(cut_weight(g, side) == 32);

        for (weighted_edge& e : g.edges)
            e.weight = e.weight > 10 && e.source % 100 < 2 ? 1000 : e.weight;
        BOOST_TEST(solve(g, top / 40LL, side, statistics) == top / 40 * 32);
        BOOST_TEST(cut_weight(g, side) == 32);
        BOOST_TEST(statistics.swept_with_kept_flow > 0u);
    }
}

BOOST_AUTO_TEST_CASE(a_preflow_of_fractions_is_exact)
{
    using boost::multiprecision::cpp_rational;
    random_source random(2);
    for (bool directed : {false, true})
    {
        const edge_list g = ladder_with_two_necks(2000, directed, random);
        side_flags side(g.vertices);
        boost::min_cut_statistics statistics;
        BOOST_TEST(solve(g, cpp_rational(1, 3), side, statistics)
            == cpp_rational(32, 3));
        BOOST_TEST(cut_weight(g, side) == 32);
        BOOST_TEST(statistics.swept_with_kept_flow > 0u);
    }
}

BOOST_AUTO_TEST_SUITE_END()
