// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "small_cluster.hpp"

#include <graphs/families.hpp>

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/small_clusters.hpp>

#include <boost/test/unit_test.hpp>

#include <set>

BOOST_AUTO_TEST_SUITE(small_clusters_test)

using namespace mincut;
using namespace mincut::test;
using namespace mincut::test::subsets;

BOOST_AUTO_TEST_CASE(the_listing_has_every_light_cut_once)
{
    for (std::uint64_t seed = 0; seed < 300; ++seed)
    {
        const cluster c = small_cluster(seed);
        const vertex_mask part = all_of(c) ^ (seed % 2);
        std::multiset<vertex_mask> listed;
        BOOST_REQUIRE(cut_listing(c, part).run(guess,
            [&](vertex_mask side)
            {
                listed.insert({side, part ^ side});
                return true;
            }));
        std::multiset<vertex_mask> expected;
        for_each_subset(part,
            [&](vertex_mask s)
            {
                if (between(c, s, part ^ s) <= guess)
                    expected.insert(s);
            });
        BOOST_REQUIRE(listed == expected);
    }
}

BOOST_AUTO_TEST_CASE(small_clusters_split_until_no_listed_cut_stays_sparse)
{
    boost::henzinger_li_rao_wang_statistics counters;
    for (std::uint64_t seed = 0; seed < 1500; ++seed)
    {
        const cluster c = small_cluster(seed);
        small_cluster_splitter splitter(c, counters);
        for (vertex_mask root : splitter.well_connected_parts())
        {
            const bool low = outer(c, root, root) <= 3 * guess;
            std::vector<vertex_mask> leaves;
            std::vector<small_cluster_splitter::split> splits;
            if (low)
                splits = splitter.uncross(root, leaves);
            for (const auto& [part, side] : splits)
                for (vertex_mask child : {side, part ^ side})
                    BOOST_REQUIRE(
                        outer(c, child, child) <= outer(c, part, part));
            for_each_subset(root,
                [&](vertex_mask s)
                {
                    const amount inner = between(c, s, root ^ s);
                    BOOST_REQUIRE(100 * inner > 49 * guess);
                    if (100 * inner > 101 * guess)
                        return;
                    for (std::vector<vertex_mask> open{root}; !open.empty();)
                    {
                        const vertex_mask part = open.back();
                        open.pop_back();
                        if (!is_sparse(c, part, s & part))
                            continue;
                        const auto split
                            = std::find_if(splits.begin(), splits.end(),
                                [&](const auto& x) { return x.first == part; });
                        BOOST_REQUIRE_MESSAGE(
                            split != splits.end(), "seed " << seed);
                        open.insert(
                            open.end(), {split->second, part ^ split->second});
                    }
                });
        }
    }
    BOOST_TEST(counters.light_splits > 100u);
    BOOST_TEST(counters.sparse_splits > 10u);
    BOOST_TEST(counters.uncrossing_splits > 10u);
}

BOOST_AUTO_TEST_CASE(a_listing_gives_up_on_a_cluster_with_too_many_cuts)
{
    const cluster c = whole_level(scaled(generate("circulant 64 2"), 8));
    BOOST_TEST(!cut_listing(c, all_of(c))
                    .run(guess, [](vertex_mask) { return true; }));
}

// Any four edges of this cycle make a listed cut, and two are no light one.
BOOST_AUTO_TEST_CASE(a_listing_cut_short_is_counted_and_loses_no_vertex)
{
    for (const char* cycle : {"circulant 12 2", "circulant 64 2"})
    {
        const cluster c = whole_level(scaled(generate(cycle), 4));
        boost::henzinger_li_rao_wang_statistics counters;
        vertex_mask covered = 0;
        for (vertex_mask part : small_cluster_splitter(c, counters).decompose())
        {
            BOOST_TEST((covered & part) == 0u);
            covered |= part;
        }
        BOOST_TEST(covered == all_of(c));
        BOOST_TEST((counters.listings_cut_short != 0) == (c.size() == 64));
    }
}

BOOST_AUTO_TEST_SUITE_END()
