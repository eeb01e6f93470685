// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The steps of the proof in stopping_rule.hpp, one by one.

#include <boost/graph/detail/min_cut/tree/skeleton_search.hpp>

#include <graphs/families.hpp>
#include <support/compact.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

BOOST_AUTO_TEST_SUITE(stopping_rule_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::engines;

namespace {

// That so many draws all hide a cut of so many crossings.
double miss(std::uint64_t crossings, packed_trees trees, std::uint64_t draws)
{
    const double hiding = double(crossings) - double(trees.least_crossings());
    double chance = hiding < 0 ? 0 : 1;
    for (std::uint64_t i = 0; i < draws; ++i)
        chance *= std::clamp(
            (hiding - double(i)) / double(trees.unscanned() - i), 0.0, 1.0);
    return chance;
}

auto sample_of(const edge_list& g, std::uint64_t limit, std::uint64_t units,
    std::uint64_t seed)
{
    trial_dice dice(seed);
    return sample_skeleton(
        to_compact(g), capacity_scale<narrow_weight>(0), limit, units, dice);
}

} // namespace

BOOST_AUTO_TEST_CASE(logarithms_are_rounded_to_the_safe_side)
{
    for (std::uint64_t i = 0; i < 5000; ++i)
    {
        const std::uint64_t x = scramble(i) >> i % 64 | 1;
        const double error
            = std::log2(double(x)) * one_bit - double(log_below(x));
        BOOST_REQUIRE(error > -1e-6 && error < 2);
        const double p = std::ldexp(double(x), -65 - int(i % 900));
        const double spare = double(confidence_for(p)) + std::log2(p) * one_bit;
        BOOST_REQUIRE(spare > -1e-6 && spare < 2);
    }
}

BOOST_AUTO_TEST_CASE(a_sampled_cut_keeps_its_mean_and_its_moment)
{
    // One cut of 12 units of 100: 20 light edges, and one of 3 units.
    edge_list g{2, {{0, 1, 300}}, false};
    for (long long i = 0; i < 20; ++i)
        g.add(0, 1, i % 2 == 0 ? 10 : 80);
    const int runs = 4000;
    double mean = 0;
    double moment = 0;
    for (std::uint64_t seed = 0; seed < runs; ++seed)
    {
        double units = 0;
        const auto sample = sample_of(g, 1200, 12, seed);
        for (const auto& e : sample.edges)
            units += e.capacity / 100.0;
        mean += units / runs;
        moment += std::exp2(units / 2 - 0.6 * 12) / runs;
    }
    BOOST_TEST(std::abs(mean - 12) < 0.1);
    BOOST_TEST(moment < 1);
}

BOOST_AUTO_TEST_CASE(the_draws_meet_the_rule_at_every_weight_and_fewer_do_not)
{
    int stops = 0;
    for (std::uint64_t seed = 0; seed < 12; ++seed)
    {
        const edge_list g = generate(
            seed % 2 == 0 ? "tight_cycles 3 100" : "wheel 200 0", seed);
        const auto limit = std::uint64_t(seed % 2 == 0 ? 240 : 390);
        auto sample = sample_of(g, limit, 60, seed);
        const narrow_weight unit = sample.unit;
        tree_packing<narrow_weight> packing(
            index_type(g.vertices), std::move(sample.edges));
        const packed_trees trees{40 + 10 * seed, seed % 3};
        for (std::uint64_t i = 0; i < trees.all; ++i)
            packing.add_tree(1000);

        const auto crossings
            = crossings_by_units(packing.edges(), unit, limit, 200);
        // Against the packing's own knapsack, once every edge is within it.
        const auto all = crossings_by_units(packing.edges(), unit, 1000, 200);
        for (std::size_t x = 200 / unit; x < all.size(); ++x)
            BOOST_REQUIRE(all[x] == packing.most_crossings((x + 1) * unit));

        const double delta = 0.1;
        const std::uint64_t draws = draws_for_sample(
            packing.edges(), unit, limit, trees, confidence_for(delta), 30);
        const auto worst = [&](std::uint64_t s)
        {
            double most = 0;
            for (std::size_t x = 0; x < crossings.size(); ++x)
                most = std::max(most,
                    miss(crossings[x], trees, s)
                        / std::exp2(
                            double(x) / 2 - 0.6 * double(limit) / unit));
            return most;
        };
        BOOST_TEST((draws > 30 || worst(draws) <= delta));
        BOOST_TEST((draws == 0 || worst(draws - 1) > 0.99 * delta));
        stops += draws != 0 && draws <= 30;
    }
    BOOST_TEST(stops > 3);
}

// On real packings failures are too rare to count. Here an opponent, who has
// seen the sample, hides the cut in as many trees as the rule lets pass.
BOOST_AUTO_TEST_CASE(the_worst_packings_fail_often_but_within_the_probability)
{
    edge_list cut{2, {}, false};
    for (int i = 0; i < 100; ++i)
        cut.add(0, 1);
    const packed_trees trees{30, 0};
    const std::uint64_t most = 4;
    const int runs = 1500;
    for (const double delta : {0.5, 0.1})
    {
        int failures = 0;
        for (std::uint64_t seed = 0; seed < runs; ++seed)
        {
            auto sample = sample_of(cut, 100, 10, seed);
            const std::size_t count = sample.edges.size();
            std::uint64_t hiding = trees.all;
            std::uint64_t draws = most + 1;
            while (draws > most)
            {
                const auto all = trees.least_crossings() + --hiding;
                for (std::size_t i = 0; i < count; ++i)
                    sample.edges[i].uses = index_type((all + i) / count);
                draws = draws_for_sample(sample.edges, sample.unit, 100, trees,
                    confidence_for(delta), most);
            }
            const auto order = random_source(~seed).permutation(trees.all);
            failures += std::all_of(order.data(), order.data() + draws,
                [&](std::size_t tree) { return tree < hiding; });
        }
        BOOST_TEST_MESSAGE(failures << " failures at " << delta);
        BOOST_TEST(failures <= delta * runs);
        BOOST_TEST(failures > delta * runs / 20);
    }
}

BOOST_AUTO_TEST_CASE(the_reservoir_draws_every_tree_equally_often)
{
    // Tree i is a star around vertex i.
    const index_type n = 8;
    trial_dice dice(1);
    std::vector<int> drawn(n);
    for (int run = 0; run < 2000; ++run)
    {
        tree_reservoir kept(3, dice);
        for (index_type centre = 0; centre < n; ++centre)
        {
            tree_edges star;
            for (index_type v = 1; v < n; ++v)
                star.push_back({centre, (centre + v) % n});
            kept.offer(heavy_path_tree(star));
        }
        for (int i = 0; i < 2; ++i)
        {
            std::vector<int> degree(n);
            for (const auto& e : kept.draw())
                for (const index_type end : {e.first, e.second})
                    drawn[end] += ++degree[end] == 2;
        }
    }
    for (const int times : drawn)
        BOOST_TEST(std::abs(times - 500) < 70);
}

BOOST_AUTO_TEST_SUITE_END()
