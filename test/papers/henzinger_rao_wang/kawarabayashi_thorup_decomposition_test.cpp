// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <boost/graph/kawarabayashi_thorup_decomposition.hpp>

#include <graphs/families.hpp>
#include <graphs/sized_families.hpp>
#include <support/multigraphs.hpp>
#include <support/samples.hpp>

#include <boost/test/unit_test.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(kawarabayashi_thorup_decomposition_test)

using namespace mincut;
using namespace mincut::test;

namespace {

template <class Direction>
using plain_graph = boost::adjacency_list<boost::vecS, boost::vecS, Direction>;
using options_type = boost::henzinger_rao_wang_options;

struct decomposition
{
    std::vector<std::size_t> class_of;
    edge_list contracted;
    boost::henzinger_rao_wang_statistics statistics;
};

template <class Direction>
decomposition decompose_as(const edge_list& g, options_type options)
{
    decomposition d;
    d.class_of.resize(g.vertices);
    options.statistics = &d.statistics;
    const auto result = boost::kawarabayashi_thorup_decomposition(
        to_multigraph<plain_graph<Direction>>(g), d.class_of.data(), options);
    d.contracted.vertices = num_vertices(result);
    d.contracted.directed = g.directed;
    for (const auto& e : boost::make_iterator_range(edges(result)))
        d.contracted.add(source(e, result), target(e, result),
            static_cast<long long>(get(boost::edge_weight, result, e)));
    return d;
}

// Also checks that the classes, the graph and the counters agree.
decomposition decompose(const edge_list& g, const options_type& options = {})
{
    decomposition d = g.directed ? decompose_as<boost::directedS>(g, options)
                                 : decompose_as<boost::undirectedS>(g, options);
    edge_list expected = g;
    for (weighted_edge& e : expected.edges)
        e = {d.class_of[e.source], d.class_of[e.target], e.weight};
    expected = simplified(expected);
    const auto found = simplified(d.contracted).edges;
    BOOST_REQUIRE(found.size() == d.contracted.edges.size());
    BOOST_REQUIRE(std::equal(found.begin(), found.end(), expected.edges.begin(),
        expected.edges.end(),
        [](const weighted_edge& a, const weighted_edge& b)
        {
            return a.source == b.source && a.target == b.target
                && a.weight == b.weight;
        }));

    std::size_t classes = 0;
    for (std::size_t c : d.class_of)
    {
        BOOST_REQUIRE(c <= classes);
        classes += c == classes;
    }
    std::uint64_t edges_left = 0;
    for (const weighted_edge& e : found)
        edges_left += std::uint64_t(e.weight);
    const auto& s = d.statistics;
    BOOST_REQUIRE(classes == d.contracted.vertices && classes == s.classes);
    BOOST_REQUIRE(
        edges_left == s.edges_left * (g.directed && !s.directed ? 2 : 1));
    BOOST_REQUIRE(s.merged_by_components + s.merged_by_cores
            + s.merged_by_parallel_edges + s.merged_by_majority
            + s.merged_by_pair_test
        == g.vertices - classes);
    return d;
}

options_type paper_only()
{
    options_type options;
    options.pair_test = false;
    return options;
}

void check_one_class_per_block(const decomposition& d, std::size_t blocks)
{
    for (std::size_t v = 0; v < d.class_of.size(); ++v)
        BOOST_REQUIRE(d.class_of[v] == v % blocks);
}

} // namespace

BOOST_AUTO_TEST_CASE(no_non_trivial_minimum_cut_is_lost)
{
    std::uint64_t with_cuts = 0;
    std::uint64_t by_cores = 0;
    std::uint64_t by_pair_test = 0;
    for (std::uint64_t seed = 0; seed < 3000; ++seed)
    {
        const edge_list g = small_multigraph(seed, seed % 2 == 1);
        const auto cuts = non_trivial_minimum_cuts(g);
        options_type options[3] = {{}, paper_only(), {}};
        options[0].min_cluster_degree = std::uint32_t(3 + seed / 2 % 6);
        options[1].min_cluster_degree = options[2].min_cluster_degree = 0;
        options[2].pair_test_effort = 0;
        options[2].max_conductance = 0.6;
        for (const options_type& chosen : options)
        {
            const decomposition d = decompose(g, chosen);
            for (vertex_mask side : cuts)
            {
                std::vector<int> sides(g.vertices);
                for (std::size_t v = 0; v < g.vertices; ++v)
                    if ((sides[d.class_of[v]] |= holds(side, v) ? 1 : 2) == 3)
                        BOOST_FAIL(
                            "side " << side << " splits a class of " << g);
            }
            by_cores += cuts.empty() ? 0 : d.statistics.merged_by_cores;
            by_pair_test += cuts.empty() ? 0 : d.statistics.merged_by_pair_test;
        }
        with_cuts += !cuts.empty();
    }
    BOOST_TEST(with_cuts > 1000u);
    BOOST_TEST(by_cores > 1000u);
    BOOST_TEST(by_pair_test > 1000u);
}

BOOST_AUTO_TEST_CASE(the_papers_path_alone_contracts_each_block_to_one_class)
{
    struct ring
    {
        const char* block;
        std::size_t count;
        std::size_t joint;
        bool needs_flow_proof;
    };

    // The cuts between blocks are lighter than the degree, or just as heavy.
    for (const ring& r : {ring{"regular 500 50", 4, 24, true},
             ring{"regular 400 100", 3, 50, true},
             ring{"circulant 51 50", 12, 25, false},
             ring{"circulant 101 100", 6, 40, false},
             ring{"directed_regular 400 50", 3, 45, true}})
        BOOST_TEST_CONTEXT(r.block)
        {
            const edge_list g = ring_of(r.block, r.count, r.joint);
            const decomposition d = decompose(g, paper_only());
            check_one_class_per_block(d, r.count);
            BOOST_TEST(d.statistics.merged_by_cores == g.vertices - r.count);
            BOOST_TEST(d.statistics.pair_tests == 0u);
            BOOST_TEST(d.statistics.sparse_cuts > 0u);
            BOOST_TEST(d.statistics.clusters == r.count);
            BOOST_TEST((d.statistics.splittability_reductions > 0
                || !r.needs_flow_proof));
        }
}

BOOST_AUTO_TEST_CASE(low_degrees_elsewhere_do_not_stop_the_clustering)
{
    for (const char* block : {"regular 300 50", "directed_regular 300 50"})
    {
        // Each new vertex hangs on one block, by five edges.
        edge_list g = ring_of(block, 3, 2);
        for (; g.vertices < 1200; ++g.vertices)
            for (std::size_t i = 0; i < 5; ++i)
            {
                g.add(g.vertices, (g.vertices + 33 * i) % 900);
                if (g.directed)
                    g.add((g.vertices + 33 * i) % 900, g.vertices);
            }
        decomposition d = decompose(g, paper_only());
        d.class_of.resize(900);
        check_one_class_per_block(d, 3);
        BOOST_TEST(d.statistics.merged_by_cores == 897u, block);
    }
}

BOOST_AUTO_TEST_CASE(hubs_among_low_degrees_are_no_dense_part)
{
    const auto counted = decompose(generate("hubs 2000 20")).statistics;
    BOOST_TEST(counted.clusters + counted.stalled_pieces == 0u);
    BOOST_TEST(counted.trimmed_vertices == 0u);
}

BOOST_AUTO_TEST_CASE(the_inner_procedure_reads_an_expander_a_few_dozen_times)
{
    const edge_list g = generate("regular 2000 64");
    const auto counted = decompose(g).statistics;
    BOOST_TEST(counted.merged_by_cores == 1999u);
    BOOST_TEST(counted.unit_flow_arcs_scanned < 40 * g.edges.size());
}

BOOST_AUTO_TEST_CASE(loose_vertices_are_shaved_and_a_thin_core_is_scraped)
{
    // Two cliques, and a vertex with half of its edges to each.
    edge_list g = ring_of("circulant 61 60", 2, 0);
    for (std::size_t i = 0; i < 40; ++i)
        g.add(122, i);
    g.vertices = 123;
    const decomposition d = decompose(g, paper_only());
    BOOST_TEST(d.statistics.classes == 3u);
    BOOST_TEST(d.statistics.shaved_vertices > 0u);
    BOOST_TEST(d.statistics.passive_supervertices == 2u);

    options_type options = paper_only();
    options.min_cluster_degree = 0;
    options.max_conductance = 0.6;
    std::uint64_t scraped = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed)
        scraped += decompose(small_multigraph(seed, false), options)
                       .statistics.scraped_cores;
    BOOST_TEST(scraped > 0u);
}

BOOST_AUTO_TEST_CASE(a_ring_of_cliques_ends_with_one_class_for_each)
{
    for (std::size_t size : {8, 16, 40})
    {
        const decomposition d
            = decompose(generate("clique_ring 60 " + std::to_string(size)));
        BOOST_TEST(d.statistics.classes == 60u);
        BOOST_TEST(d.statistics.edges_left == 60 * (size / 4));
    }
}

BOOST_AUTO_TEST_CASE(few_edges_are_left_of_dense_graphs)
{
    for (const char* family : {"regular 600 40", "planted 600 32",
             "circulant 1000 48", "hypercube 9 0", "directed_planted 500 16"})
    {
        const edge_list g = generate(family);
        BOOST_TEST(
            decompose(g).statistics.edges_left * std::uint64_t(min_degree(g))
                <= g.edges.size(),
            family);
    }
}

// Each family is taken without its weights, as the simple graph of the paper.
BOOST_AUTO_TEST_CASE(no_family_keeps_more_edges_than_the_papers_bound)
{
    for (const std::string& family : sized_families(8000))
    {
        edge_list g = generate(family);
        for (weighted_edge& e : g.edges)
            e.weight = 1;
        // Without the logarithm, under which the input itself would often pass.
        BOOST_TEST(
            decompose(g).statistics.edges_left * std::uint64_t(min_degree(g))
                <= 4 * g.edges.size(),
            family);
    }
}

BOOST_AUTO_TEST_CASE(regular_graphs_with_only_trivial_cuts_become_one_class)
{
    for (const char* family :
        {"torus 30 2", "tube 1000 2", "regular 1000 8", "directed_torus 20 2"})
        BOOST_TEST(
            decompose(generate(family)).statistics.classes == 1u, family);
}

BOOST_AUTO_TEST_CASE(a_cycle_stays_whole_at_a_bounded_cost)
{
    const decomposition d = decompose(generate("circulant 4096 2"));
    BOOST_TEST(d.statistics.classes == 4096u);
    BOOST_TEST(d.statistics.pair_test_arcs_scanned < 500u * 4096);
}

BOOST_AUTO_TEST_CASE(a_hub_is_not_scanned_by_every_test_that_fails)
{
    // Cycles of six that share vertex 0.
    edge_list g;
    g.vertices = 1 + 5 * 4000;
    for (std::size_t v = 1; v < g.vertices; ++v)
    {
        g.add(v, v % 5 == 1 ? 0 : v - 1);
        if (v % 5 == 0)
            g.add(v, 0);
    }
    const decomposition d = decompose(g);
    BOOST_TEST(d.statistics.classes == g.vertices);
    BOOST_TEST(d.statistics.pair_test_arcs_scanned < 500 * g.edges.size());
}

BOOST_AUTO_TEST_CASE(a_cut_of_no_edges_leaves_the_strong_components)
{
    const std::vector<std::size_t> expected{0, 0, 1, 1, 2};
    BOOST_TEST(
        decompose(parse_graph("0>1 1>0 1>2 2>3 3>2 4>3")).class_of == expected);
    BOOST_TEST(decompose(parse_graph("0-1 2-3 4-4")).class_of == expected);
}

BOOST_AUTO_TEST_CASE(symmetric_arcs_count_as_undirected_edges)
{
    const edge_list g = ring_of("torus 4 2", 3, 1);
    const decomposition d = decompose_as<boost::directedS>(both_ways(g), {});
    check_one_class_per_block(d, 3);
    BOOST_TEST(!d.statistics.directed);
    BOOST_TEST(d.contracted.edges.size() == 6u);
}

BOOST_AUTO_TEST_CASE(failures_leave_the_class_map_alone)
{
    using graph = plain_graph<boost::undirectedS>;
    const auto cycle = to_multigraph<graph>(generate("circulant 300 2"));
    std::vector<unsigned char> classes(300, 7);
    const auto run = [&](const graph& g, const options_type& options)
    {
        boost::kawarabayashi_thorup_decomposition(
            g, classes.data(), get(boost::vertex_index, g), options);
    };

    BOOST_CHECK_THROW(run(graph(1), {}), boost::bad_graph);
    BOOST_CHECK_THROW(run(cycle, {}), std::overflow_error);
    options_type options[3];
    options[0].height_limit = 0;
    options[1].max_conductance = std::numeric_limits<double>::quiet_NaN();
    options[2].progress = [](const boost::min_cut_progress& p)
    {
        if (std::string(p.stage) == "decompose")
            throw std::invalid_argument("cancelled");
    };
    for (const options_type& chosen : options)
        BOOST_CHECK_THROW(run(cycle, chosen), std::invalid_argument);
    BOOST_TEST(std::count(classes.begin(), classes.end(), 7) == 300);
}

BOOST_AUTO_TEST_SUITE_END()
