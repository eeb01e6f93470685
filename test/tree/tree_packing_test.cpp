// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <graphs/families.hpp>
#include <support/compact.hpp>
#include <support/samples.hpp>

#include <boost/graph/detail/min_cut/graph/sparse_certificate.hpp>
#include <boost/graph/detail/min_cut/tree/packing_search.hpp>

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(tree_packing_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::engines;
using boost::tree_packing_statistics;

namespace {

using graph = compact_graph<narrow_weight>;
using best_type = best_cut<narrow_weight>;
constexpr narrow_weight no_bound = weight_traits<narrow_weight>::cap();

// From paths through caterpillars and binary trees to stars.
tree_edges random_tree(std::size_t n, random_source& random)
{
    const std::size_t shape = random.below(6);
    const auto name = random.permutation(n);
    tree_edges tree;
    for (std::size_t v = 1; v < n; ++v)
    {
        const std::size_t parents[]
            = {v - 1, v - 1 - random.below(std::min<std::size_t>(v, 3)),
                (v - 1) / 2, random.below(v),
                random.below(std::min<std::size_t>(v, 3)), v < 4 ? 0 : v - 4};
        tree.push_back({name[v], name[parents[shape]]});
    }
    return tree;
}

// Each vertex's way to vertex 0, as one bit for each tree edge.
std::vector<std::uint64_t> root_paths(const tree_edges& tree)
{
    std::vector<std::uint64_t> path(tree.size() + 1);
    std::vector<bool> known(path.size());
    known[0] = true;
    for (std::size_t round = 0; round < tree.size(); ++round)
        for (std::size_t i = 0; i < tree.size(); ++i)
        {
            const auto [u, v] = tree[i];
            if (known[u] == known[v])
                continue;
            path[known[u] ? v : u] = path[known[u] ? u : v] | 1ULL << i;
            known[u] = known[v] = true;
        }
    return path;
}

long long weight_crossing_at(const edge_list& g,
    const std::vector<std::uint64_t>& path, std::size_t i, std::size_t j)
{
    long long total = 0;
    for (const weighted_edge& e : g.edges)
    {
        const std::uint64_t covered = path[e.source] ^ path[e.target];
        if ((covered >> i ^ (i == j ? 0 : covered >> j)) & 1)
            total += e.weight;
    }
    return total;
}

// Edges across the cut at two random tree edges are rarer and lighter, by a
// varying amount, so that all kinds of pair get to be the lightest.
edge_list graph_around(
    const std::vector<std::uint64_t>& path, random_source& random)
{
    edge_list g;
    g.vertices = path.size();
    const std::size_t i = random.below(g.vertices - 1);
    const std::size_t j = random.below(g.vertices - 1);
    const long long heaviest = random.below(2) == 0 ? 2 : 1000;
    const std::size_t rarity = std::size_t(1) << random.below(7);
    for (std::size_t k = g.vertices * (2 + random.below(8)); k != 0; --k)
    {
        const std::size_t u = k % g.vertices;
        const std::size_t v = random.below(g.vertices);
        const std::uint64_t covered = path[u] ^ path[v];
        if (((covered >> i ^ covered >> j) & 1) == 0
            || random.below(rarity) == 0)
            g.add(u, v, random.between(1, heaviest));
    }
    return g;
}

side_flags side_of_mask(std::size_t n, std::size_t mask)
{
    side_flags side(n);
    for (std::size_t v = 0; v < n; ++v)
        side[v] = mask >> v & 1;
    return side;
}

// Starts from the worst bound there is, and has nothing to fall back on.
cut_function packing_alone(tree_packing_statistics& counters)
{
    return [&counters](const edge_list& g, side_flags& side)
    {
        progress_reporter progress;
        best_type best(index_type(g.vertices), no_bound);
        BOOST_REQUIRE(solve_by_tree_packing(
            to_compact(g), best, {unlimited_work, 5000}, progress, counters));
        side = best.side();
        return static_cast<long long>(best.bound());
    };
}

} // namespace

BOOST_AUTO_TEST_CASE(the_scans_match_trying_all_pairs_of_tree_edges)
{
    int nested = 0;
    int disjoint = 0;
    for (std::uint64_t seed = 0; seed < 12000; ++seed)
    {
        random_source random(seed);
        const std::size_t n = 2 + random.below(seed % 8 == 0 ? 63 : 20);
        const tree_edges edges = random_tree(n, random);
        const auto path = root_paths(edges);
        const edge_list g = graph_around(path, random);
        long long once = no_bound;
        long long twice = no_bound;
        for (std::size_t i = 0; i + 1 < n; ++i)
            for (std::size_t j = 0; j <= i; ++j)
            {
                long long& least = i == j ? once : twice;
                least = std::min(least, weight_crossing_at(g, path, i, j));
            }

        const graph compact = to_compact(g);
        const heavy_path_tree tree(edges);
        const auto cuts = subtree_cuts(compact, tree);
        progress_reporter progress;
        const auto check = [&](const best_type& best, long long expected)
        {
            BOOST_REQUIRE_MESSAGE(best.bound() == expected
                    && cut_weight(g, best.side()) == expected,
                "seed " << seed << ": expected " << expected << " on " << g);
        };
        best_type best(index_type(n), no_bound);
        offer_subtrees(tree, cuts, best);
        check(best, once);
        pair_scan<narrow_weight>(compact, tree, best).run(progress);
        check(best, std::min(once, twice));
        if (twice >= once)
            continue;
        const side_flags side = best.side();
        const auto crossed = [&](index_type p) {
            return side[tree.vertex_at(p)]
                != side[tree.vertex_at(tree.parent(p))];
        };
        std::vector<index_type> pair;
        for (index_type p = 1; p < n; ++p)
            if (crossed(p))
                pair.push_back(p);
        BOOST_REQUIRE(pair.size() == 2);
        ++(pair[1] < tree.end(pair[0]) ? nested : disjoint);

        // The tightest bound prunes the most, and must not lose the cut.
        best_type tight(index_type(n), narrow_weight(twice + 1));
        pair_scan<narrow_weight>(compact, tree, tight).run(progress);
        check(tight, twice);
    }
    BOOST_TEST(nested > 1000);
    BOOST_TEST(disjoint > 1000);
}

BOOST_AUTO_TEST_CASE(the_lowest_net_price_matches_adding_up_a_row)
{
    for (std::uint64_t seed = 0; seed < 300; ++seed)
    {
        random_source random(seed);
        const auto n = index_type(1 + random.below(300));
        std::vector<std::uint64_t> price(n, 500);
        std::vector<long long> discount(n);
        discount_tree<std::uint64_t> tree(price.data(), 1, n);
        for (int step = 0; step < 200; ++step)
        {
            const auto first = index_type(random.below(n));
            const auto last = index_type(first + random.below(n - first));
            price[last] = random.below(1000);
            tree.note_change(last);
            tree.add_discount(first, 20);
            discount[first] += 20;
            if (random.below(40) == 0)
            {
                tree.clear_discounts();
                discount.assign(n, 0);
            }
            std::vector<long long> net;
            long long given = 0;
            for (index_type i = first; i <= last; ++i)
                net.push_back(
                    static_cast<long long>(price[i]) - (given += discount[i]));
            const auto found = tree.lowest(first, last);
            const long long least = *std::min_element(net.begin(), net.end());
            BOOST_REQUIRE_MESSAGE(net.at(found.place - first) == least
                    && found.gross - found.discount == std::uint64_t(least),
                "seed " << seed);
        }
    }
}

BOOST_AUTO_TEST_CASE(no_light_cut_crosses_the_trees_more_often_than_stated)
{
    int tight = 0;
    for (std::uint64_t seed = 0; seed < 400; ++seed)
    {
        const edge_list g = small_graph(seed, false, 8);
        const auto least = std::uint64_t(min_cut_by_enumeration(g));
        if (least == 0)
            continue;
        tree_packing<narrow_weight> packing(index_type(g.vertices),
            edges_to_pack(to_compact(g), capacity_scale<narrow_weight>(0)));
        std::vector<std::uint64_t> crossings(
            std::size_t(1) << (g.vertices - 1));
        for (std::uint64_t trees = 0; trees < 12; ++trees)
        {
            const std::uint64_t limit = least * (trees < 6 ? 2 : 1);
            const tree_edges tree = packing.add_tree(limit);
            std::uint64_t most = 0;
            for (std::size_t mask = 1; mask < crossings.size(); ++mask)
            {
                for (const auto& e : tree)
                    crossings[mask] += (mask >> e.first ^ mask >> e.second) & 1;
                if (std::uint64_t(cut_weight(g, side_of_mask(g.vertices, mask)))
                    <= limit)
                    most = std::max(most, crossings[mask]);
            }
            const std::uint64_t stated = packing.most_crossings(limit);
            BOOST_REQUIRE_MESSAGE(most <= stated, g);
            tight += most == stated;
        }
    }
    BOOST_TEST(tight > 500);
}

BOOST_AUTO_TEST_CASE(a_greedy_packing_passes_a_third_of_the_minimum_cut)
{
    for (std::uint64_t seed = 0; seed < 300; ++seed)
    {
        const edge_list g = small_graph(seed, false);
        const auto least = std::uint64_t(min_cut_by_enumeration(g));
        tree_packing<narrow_weight> packing(index_type(g.vertices),
            edges_to_pack(to_compact(g), capacity_scale<narrow_weight>(0)));
        const std::uint64_t trees = 200;
        for (std::uint64_t i = 0; i < trees; ++i)
            packing.add_tree(no_bound);
        // Trees of weight least / (3 * trees) fit, with room to spare.
        for (const auto& e : packing.edges())
            BOOST_REQUIRE_MESSAGE(e.uses * least < 3 * trees * e.capacity, g);
    }
}

BOOST_AUTO_TEST_CASE(the_packing_alone_is_exact_from_a_useless_bound)
{
    tree_packing_statistics counters;
    check_small_graphs(packing_alone(counters), false, 4000);
    check_planted_graphs(packing_alone(counters), false, 60);
    BOOST_TEST(counters.pair_scans > 500u);
}

BOOST_AUTO_TEST_CASE(one_crowded_light_edge_does_not_hold_up_the_proof)
{
    tree_packing_statistics counters;
    check_cut(packing_alone(counters), generate("wheel 2000 0"), 3996);
    BOOST_TEST(counters.trees <= 2u);
}

BOOST_AUTO_TEST_CASE(a_spent_budget_proves_nothing)
{
    const graph g = to_compact(generate("regular 100 30"));
    for (const packing_budget& budget :
        {packing_budget{0, 100}, {10000, 100}, {unlimited_work, 3}})
    {
        progress_reporter progress;
        tree_packing_statistics counters;
        best_type best(g.vertex_count(), no_bound);
        BOOST_TEST(!solve_by_tree_packing(g, best, budget, progress, counters));
        BOOST_TEST(counters.trees <= 3u);
    }
}

BOOST_AUTO_TEST_CASE(a_budget_that_cannot_suffice_is_not_spent)
{
    const graph g = to_compact(generate("uneven_torus 120 100"));
    progress_reporter progress;
    tree_packing_statistics counters;
    best_type best(g.vertex_count(), no_bound);
    BOOST_TEST(!solve_by_tree_packing(
        g, best, {200 * work_type(g.arc_count())}, progress, counters));
    BOOST_TEST(counters.trees <= 2u);
}

BOOST_AUTO_TEST_CASE(a_sparse_certificate_keeps_every_cut_up_to_its_bound)
{
    for (std::uint64_t seed = 0; seed < 1000; ++seed)
    {
        const edge_list g = small_graph(seed, false, 9);
        const auto bound
            = 1 + random_source(seed).between(0, min_degree(g) * 2);
        progress_reporter progress;
        const graph sparse = sparse_certificate_of(
            to_compact(g), narrow_weight(bound), progress);
        edge_list kept;
        kept.vertices = g.vertices;
        long long total = 0;
        for (const auto& e :
            edges_to_pack(sparse, capacity_scale<narrow_weight>(0)))
        {
            kept.add(e.first, e.second, static_cast<long long>(e.capacity));
            total += kept.edges.back().weight;
        }
        BOOST_REQUIRE(total <= bound * static_cast<long long>(g.vertices - 1));
        for (std::size_t mask = 1; mask < 1U << (g.vertices - 1); ++mask)
        {
            const side_flags side = side_of_mask(g.vertices, mask);
            const long long before = cut_weight(g, side);
            const long long after = cut_weight(kept, side);
            BOOST_REQUIRE_MESSAGE(
                std::min(before, bound) <= after && after <= before, g);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
