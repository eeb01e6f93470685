// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// k_edge_connected_subgraphs, against a naive recursion.

#include <cactus/cut_sets.hpp>
#include <graphs/bgl_graphs.hpp>
#include <graphs/communities.hpp>
#include <splitting/groups.hpp>
#include <support/samples.hpp>

#include <boost/graph/k_edge_connected_subgraphs.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>

BOOST_AUTO_TEST_SUITE(k_edge_connected_subgraphs_test)

using namespace mincut;
using namespace mincut::test;

namespace {

// Each weight is multiplied by `scale`.
template <class W>
labels subgraphs_of(const edge_list& list, W k, W scale = 1,
    const boost::splitting_options& options = {})
{
    auto g = to_graph<list_graph<W>>(list);
    for (auto e : boost::make_iterator_range(edges(g)))
        get(boost::edge_weight, g, e) *= scale;
    labels found(list.vertices);
    boost::k_edge_connected_subgraphs(
        g, get(boost::edge_weight, g), k, found.data(), options);
    return found;
}

// Stoer and Wagner's method on a matrix, up to the first cut below k. Labels
// its side 1, or nothing if there is none.
labels cut_below(const edge_list& g, long long k)
{
    const std::size_t n = g.vertices;
    std::vector<std::vector<long long>> w(n, std::vector<long long>(n));
    for (const weighted_edge& e : both_ways(g).edges)
        w[e.source][e.target] += e.weight;
    labels owner = all_of(g);
    for (labels left = owner; left.size() > 1; left.pop_back())
    {
        std::vector<long long> attached(n);
        for (auto next = left.begin(); next != left.end(); ++next)
        {
            std::iter_swap(next,
                std::max_element(next, left.end(),
                    [&](std::size_t a, std::size_t b)
                    { return attached[a] < attached[b]; }));
            for (auto later = next + 1; later != left.end(); ++later)
                attached[*later] += w[*next][*later];
        }
        const std::size_t last = left.back();
        const std::size_t before = left[left.size() - 2];
        if (attached[last] < k)
        {
            for (std::size_t& v : owner)
                v = v == last;
            return owner;
        }
        std::replace(owner.begin(), owner.end(), last, before);
        for (std::size_t v = 0; v < n; ++v)
            w[v][before] = w[before][v] += w[last][v];
    }
    return {};
}

std::vector<labels> naive_subgraphs(const edge_list& g, long long k)
{
    std::vector<labels> done;
    for (std::vector<labels> open{all_of(g)}; !open.empty();)
    {
        const labels members = open.back();
        open.pop_back();
        const labels side = cut_below(induced(g, members), k);
        if (side.empty())
            done.push_back(members);
        for (labels& half : groups_of(side))
        {
            for (std::size_t& v : half)
                v = members[v];
            open.push_back(half);
        }
    }
    std::sort(done.begin(), done.end());
    return done;
}

} // namespace

BOOST_AUTO_TEST_CASE(k_edge_connected_subgraphs_equal_a_naive_recursion)
{
    std::size_t nontrivial = 0;
    for (std::uint64_t seed = 0; seed < 1500; ++seed)
    {
        const edge_list g = seed % 30 == 0 ? communities(100, seed).graph
            : seed % 2                     ? small_graph(seed, false, 16)
                                           : tied_graph(seed, 20);
        const long long k
            = min_cut_by_max_flows(g) + static_cast<long long>(seed % 7) / 2;
        const auto expected = naive_subgraphs(g, k);
        BOOST_REQUIRE_MESSAGE(
            groups_of(subgraphs_of(g, k)) == expected, k << ", " << g);
        BOOST_REQUIRE(
            groups_of(subgraphs_of(g, k << 40, 1LL << 40)) == expected);
        BOOST_REQUIRE(groups_of(subgraphs_of(
                          g, static_cast<double>(k) / 1024, 1.0 / 1024))
            == expected);
        nontrivial += expected.size() > 1 && expected.size() < g.vertices;
    }
    BOOST_TEST(nontrivial > 500u);
}

// Taking only minimum cuts would need a round for each link.
BOOST_AUTO_TEST_CASE(light_cuts_of_different_weights_go_together)
{
    const std::size_t triangles = 500;
    edge_list g;
    g.vertices = 3 * triangles;
    for (std::size_t v = 0; v < g.vertices; ++v)
    {
        g.add(v, v - v % 3 + (v + 1) % 3, 2000);
        if (v % 3 == 0 && v != 0)
            g.add(v - 1, v, static_cast<long long>(v));
    }
    boost::splitting_statistics did;
    boost::splitting_options options;
    options.statistics = &did;
    BOOST_TEST(
        groups_of(subgraphs_of(g, 4000LL, 1LL, options)).size() == triangles);
    BOOST_TEST(did.bulk_splits < 5u);
}

BOOST_AUTO_TEST_CASE(k_may_be_zero_or_far_from_the_weights)
{
    const edge_list apart = parse_graph("0-1 2-3:0");
    BOOST_TEST(subgraphs_of(apart, 0LL) == labels(4));
    BOOST_TEST(subgraphs_of(apart, 1e-300, 1e300) == (labels{0, 0, 1, 2}));
    BOOST_TEST(subgraphs_of(apart, 1e300, 1e-300) == (labels{0, 1, 2, 3}));
}

BOOST_AUTO_TEST_CASE(an_output_map_too_narrow_is_left_alone)
{
    const list_graph<long long> g(257);
    std::vector<unsigned char> narrow(257, 7);
    BOOST_CHECK_THROW(boost::k_edge_connected_subgraphs(
                          g, get(boost::edge_weight, g), 1, narrow.data()),
        std::overflow_error);
    BOOST_TEST(std::count(narrow.begin(), narrow.end(), 7) == 257);
}

BOOST_AUTO_TEST_CASE(a_directed_graph_must_be_symmetric)
{
    labels found(3);
    const auto subgraphs = [&](const char* text)
    {
        const auto g = to_csr<int>(parse_graph(text));
        return boost::k_edge_connected_subgraphs(
            g, get(boost::edge_weight, g), 2, found.data());
    };
    BOOST_TEST(subgraphs("0-1 1-2 2-0") == 1u);
    BOOST_CHECK_THROW(subgraphs("0>1 1>2 2>0"), boost::bad_graph);
}

BOOST_AUTO_TEST_SUITE_END()
