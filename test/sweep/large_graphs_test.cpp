// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Halos, batches and threads come into play only in graphs too large for the
// oracles, so these cuts are planted.

#include <graphs/bgl_graphs.hpp>
#include <graphs/families.hpp>
#include <support/compact.hpp>
#include <support/oracles.hpp>

#include <boost/graph/global_min_cut.hpp>
#include <boost/graph/parallel_min_cut_options.hpp>

#include <boost/test/unit_test.hpp>

#include <thread>

BOOST_AUTO_TEST_SUITE(large_graphs_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::engines;

namespace {

// Adds `count` cliques of four, each joined to the rest by 7 in all and no
// vertex lighter than 8. Only a flow from inside one finds its cut.
edge_list with_hidden_cuts(edge_list g, std::size_t count, std::uint64_t seed)
{
    random_source random(seed);
    const std::size_t old = g.vertices;
    for (; count != 0; --count, g.vertices += 4)
    {
        for (std::size_t i = 0; i < 4; ++i)
            for (std::size_t j = 0; j < 4; ++j)
                if (g.directed ? i != j : i < j)
                    g.add(g.vertices + i, g.vertices + j, 3);
        for (std::size_t i = 0; i < 7; ++i)
            g.add(g.vertices + i % 4, random.below(old));
        for (std::size_t i = 0; i < 12 && g.directed; ++i)
            g.add(random.below(old), g.vertices + i % 4);
    }
    // The copy drops these, which leaves gaps in its rows.
    for (std::size_t v = 1; v < old; v += 50)
    {
        g.add(v, v, 9);
        g.add(v, v - 1, 0);
    }
    shuffle_vertices(g, random);
    return g;
}

template <class Graph>
void check_threads(const Graph& g, const edge_list& list, long long expected)
{
    const auto weight = get(boost::edge_weight, g);
    side_flags alone(list.vertices);
    boost::min_cut_statistics serial;
    boost::min_cut_options plain;
    plain.statistics = &serial;
    BOOST_TEST(
        boost::global_min_cut(g, weight, alone.data(), plain) == expected);
    BOOST_TEST(cut_weight(list, alone) == expected);

    for (unsigned threads : {0u, 3u})
    {
        side_flags side(list.vertices);
        boost::min_cut_statistics shared;
        boost::parallel_min_cut_options options;
        options.threads = threads;
        options.statistics = &shared;
        options.progress = [caller = std::this_thread::get_id()](const auto&)
        { BOOST_REQUIRE(std::this_thread::get_id() == caller); };
        BOOST_TEST(
            boost::global_min_cut(g, weight, side.data(), options) == expected);
        BOOST_TEST((side == alone));
        BOOST_TEST(shared.swept_with_flow == serial.swept_with_flow);
        BOOST_TEST(shared.flow_arcs_scanned == serial.flow_arcs_scanned);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(any_number_of_threads_picks_the_same_of_many_hidden_cuts)
{
    std::uint64_t seed = 0;
    for (const char* family : {"regular 20000 8", "directed_regular 20000 8"})
        for (std::size_t count : {0u, 1u, 5u})
            BOOST_TEST_CONTEXT(family << " with " << count)
            {
                ++seed;
                const auto list
                    = with_hidden_cuts(generate(family, seed), count, seed);
                const long long cut = count == 0 ? 8 : 7;
                if (count == 1 && !list.directed)
                    check_threads(to_graph<list_graph<int>>(list), list, cut);
                check_threads(to_csr<int>(list), list, cut);
            }
}

BOOST_AUTO_TEST_CASE(a_bad_weight_is_refused_whichever_thread_reads_it)
{
    for (bool first : {false, true})
    {
        edge_list list = generate("directed_regular 20000 8");
        (first ? list.edges.front() : list.edges.back()).weight = -1;
        const auto g = to_csr<int>(list);
        side_flags side(list.vertices, 2);
        boost::parallel_min_cut_options options;
        options.threads = 2;
        BOOST_CHECK_THROW(boost::global_min_cut(g, get(boost::edge_weight, g),
                              side.data(), options),
            boost::negative_edge);
        BOOST_TEST((side == side_flags(list.vertices, 2)));
    }
}

BOOST_AUTO_TEST_CASE(a_halo_changes_no_flow_and_shortens_those_of_expanders)
{
    for (const char* family :
        {"regular 20000 8", "weighted_regular 20000 8", "torus 40 2"})
        BOOST_TEST_CONTEXT(family)
        {
            const auto input
                = to_csr<int>(with_hidden_cuts(generate(family), 200, 1));
            auto g = copy_graph<narrow_weight>(input,
                get(boost::edge_weight, input),
                number_vertices(input, automatic_index()));
            local_flow<narrow_weight> plain(g);
            local_flow<narrow_weight> guided(g);
            const std::array<index_type, 8> sinks{0, 1, 2, 3, 4, 5, 6, 7};
            work_type volume = 0;
            for (index_type v : sinks)
            {
                volume += g.arcs(v).size();
                for (auto* flow : {&plain, &guided})
                {
                    flow->make_sink(v);
                    for (const auto& a : g.arcs(v))
                        flow->attach(a.head, a.weight);
                }
            }
            sink_halo halo;
            halo.renew(g, {sinks.data(), sinks.data() + sinks.size()}, volume,
                unlimited_work);
            guided.guide_by(halo);

            work_type plain_work = 0;
            work_type guided_work = 0;
            for (index_type v = 8; v < 100; ++v)
            {
                const auto demand = static_cast<narrow_weight>(g.degree(v));
                const auto outcome = plain.route(v, demand, unlimited_work);
                BOOST_TEST(
                    (guided.route(v, demand, unlimited_work) == outcome));
                if (outcome == flow_outcome::blocked)
                    BOOST_TEST(guided.shortfall() == plain.shortfall());
                plain_work += plain.work();
                guided_work += guided.work();
            }
            if (g.vertex_count() > 20000)
                BOOST_TEST(2 * guided_work < plain_work);
        }
}

BOOST_AUTO_TEST_SUITE_END()
