// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// well_connected_clusters, against its definition.

#include <cactus/cut_sets.hpp>
#include <graphs/bgl_graphs.hpp>
#include <graphs/communities.hpp>
#include <graphs/families.hpp>
#include <splitting/groups.hpp>
#include <support/samples.hpp>

#include <boost/graph/well_connected_clusters.hpp>

#include <boost/test/unit_test.hpp>

#include <functional>
#include <limits>
#include <map>
#include <numeric>
#include <thread>

BOOST_AUTO_TEST_SUITE(well_connected_clusters_test)

using namespace mincut;
using namespace mincut::test;

namespace {

using threshold = std::function<double(std::size_t)>;

labels clusters_of(const edge_list& list, const labels& start,
    const threshold& limit, const boost::splitting_options& options = {})
{
    const auto g = to_graph<list_graph<long long>>(list);
    labels found(list.vertices);
    const std::size_t count = boost::well_connected_clusters(g,
        get(boost::edge_weight, g), start.data(), limit, found.data(), options);
    BOOST_REQUIRE_EQUAL(
        count, std::set<std::size_t>(found.begin(), found.end()).size());
    return found;
}

labels clusters_of(const edge_list& list, const threshold& limit)
{
    return clusters_of(list, labels(list.vertices), limit);
}

void check_thresholds(const edge_list& g, const labels& start,
    const threshold& limit, const labels& found)
{
    const auto passes = [&](const labels& members)
    {
        return members.size() == 1
            || static_cast<double>(min_cut_by_max_flows(induced(g, members)))
            > limit(members.size());
    };
    const std::vector<labels> groups = groups_of(found);
    for (std::size_t c = 0; c < groups.size(); ++c)
    {
        BOOST_REQUIRE_MESSAGE(passes(groups[c]), g);
        for (std::size_t v : groups[c])
            BOOST_REQUIRE(found[v] == c && start[v] == start[groups[c][0]]);
    }
    for (const labels& members : groups_of(start))
        if (groups[found[members[0]]] != members)
            BOOST_REQUIRE_MESSAGE(!passes(members), g);
}

// Whether some choice among equally balanced minimum cuts ends in `found`.
bool follows_balanced_cuts(const edge_list& g, const labels& members,
    const threshold& limit, const labels& found)
{
    const std::size_t n = members.size();
    const cut_set cuts = all_cuts_by_enumeration(induced(g, members));
    if (n == 1 || static_cast<double>(cuts.value) > limit(n))
        return groups_of(found)[found[members[0]]] == members;
    std::multimap<std::size_t, std::array<labels, 2>> splits;
    for (std::uint32_t mask : cuts.masks)
    {
        std::array<labels, 2> sides;
        for (std::size_t i = 0; i < n; ++i)
            sides[mask >> i & 1].push_back(members[i]);
        splits.emplace(std::min(sides[0].size(), sides[1].size()), sides);
    }
    return std::any_of(splits.lower_bound(splits.rbegin()->first), splits.end(),
        [&](const auto& split)
        {
            return follows_balanced_cuts(g, split.second[0], limit, found)
                && follows_balanced_cuts(g, split.second[1], limit, found);
        });
}

double square_root(std::size_t size)
{
    return std::sqrt(static_cast<double>(size));
}

} // namespace

BOOST_AUTO_TEST_CASE(every_cluster_meets_its_threshold_and_good_ones_stay)
{
    const threshold limits[] = {boost::log10_threshold(), square_root,
        [](std::size_t size)
        { return std::log2(static_cast<double>(size)) / 2; },
        [](std::size_t size) { return static_cast<double>(size % 5) - 1; }};
    boost::splitting_statistics total;
    for (std::uint64_t seed = 0; seed < 48; ++seed)
    {
        auto [g, start] = communities(250, seed);
        if (seed % 3 == 0)
            start.assign(g.vertices, 0);
        boost::splitting_statistics did;
        boost::splitting_options options;
        options.statistics = &did;
        check_thresholds(g, start, limits[seed % 4],
            clusters_of(g, start, limits[seed % 4], options));
        total.balanced_splits += did.balanced_splits;
        total.bulk_splits += did.bulk_splits;
        total.peeled_vertices += did.peeled_vertices;
    }
    BOOST_TEST(total.balanced_splits > 50u);
    BOOST_TEST(total.bulk_splits > 50u);
    BOOST_TEST(total.peeled_vertices > 50u);
}

BOOST_AUTO_TEST_CASE(small_clusters_split_along_most_balanced_cuts)
{
    const threshold limit
        = [](std::size_t size) { return static_cast<double>(size); };
    for (std::uint64_t seed = 0; seed < 1000; ++seed)
    {
        const edge_list g = tied_graph(seed, 3 + seed % 6);
        BOOST_REQUIRE_MESSAGE(
            follows_balanced_cuts(g, all_of(g), limit, clusters_of(g, limit)),
            g);
    }
}

BOOST_AUTO_TEST_CASE(without_bulk_every_split_is_a_most_balanced_cut)
{
    boost::splitting_statistics did;
    boost::splitting_options options;
    options.statistics = &did;
    options.in_bulk = false;
    for (std::uint64_t seed = 0; seed < 100; ++seed)
    {
        const edge_list g = tied_graph(seed, 11);
        const threshold limit
            = [](std::size_t size) { return static_cast<double>(size); };
        BOOST_REQUIRE_MESSAGE(
            follows_balanced_cuts(g, all_of(g), limit,
                clusters_of(g, labels(g.vertices), limit, options)),
            g);
    }

    // Twenty leaves on a dense ring go at once, or one by one.
    edge_list g = generate("circulant 101 10");
    for (std::size_t v = 0; v < 20; ++v)
        g.add(v, g.vertices++);
    for (bool in_bulk : {true, false})
    {
        options.in_bulk = in_bulk;
        BOOST_TEST(groups_of(clusters_of(g, labels(g.vertices),
                                 boost::log10_threshold(), options))
                       .size()
            == 21u);
        BOOST_TEST(did.balanced_splits == (in_bulk ? 0u : 20u));
        BOOST_TEST(did.bulk_splits == (in_bulk ? 1u : 0u));
    }
}

// Peeling by the threshold of the whole cluster would dissolve them all.
BOOST_AUTO_TEST_CASE(small_parts_that_meet_their_own_threshold_survive)
{
    edge_list g = generate("circulant 1000 10");
    for (std::size_t first = 1000; first < 1150; first += 3)
    {
        for (std::size_t i = 0; i < 3; ++i)
            g.add(first + i, first + (i + 1) % 3);
        g.add(first, first - 1000);
    }
    g.vertices = 1150;
    boost::splitting_statistics did;
    boost::splitting_options options;
    options.statistics = &did;
    const auto groups = groups_of(
        clusters_of(g, labels(1150), boost::log10_threshold(), options));
    BOOST_TEST(groups.size() == 51u);
    BOOST_TEST(groups[0].size() == 1000u);
    BOOST_TEST(did.bulk_splits == 1u);
}

BOOST_AUTO_TEST_CASE(connectivity_must_be_strictly_above_the_threshold)
{
    const auto count = [](const char* cycle)
    {
        return groups_of(clusters_of(generate(cycle), boost::log10_threshold()))
            .size();
    };
    BOOST_TEST(count("circulant 99 2") == 1u);
    BOOST_TEST(count("circulant 100 2") == 16u);
    BOOST_TEST(boost::log10_threshold()(1000) == 3.0);

    const edge_list apart = parse_graph("0-1 2-3:0");
    BOOST_TEST(clusters_of(apart, [](std::size_t) { return 0; })
        == (labels{0, 0, 1, 2}));
    BOOST_TEST(
        clusters_of(apart, [](std::size_t) { return -0.5; }) == labels(4));
    BOOST_TEST(clusters_of(edge_list(), square_root).empty());
}

BOOST_AUTO_TEST_CASE(the_result_ignores_threads_edge_order_and_other_clusters)
{
    auto [g, start] = communities(20000, 1);
    const labels expected = clusters_of(g, start, boost::log10_threshold());
    std::reverse(g.edges.begin(), g.edges.end());
    for (unsigned threads : {0u, 2u, 5u})
    {
        boost::splitting_options options;
        options.threads = threads;
        options.progress = [caller = std::this_thread::get_id()](const auto&)
        {
            if (std::this_thread::get_id() != caller)
                throw std::logic_error("progress came from another thread");
        };
        BOOST_REQUIRE(clusters_of(g, start, boost::log10_threshold(), options)
            == expected);
    }
    for (const labels& members : groups_of(start))
    {
        labels together;
        for (std::size_t v : members)
            together.push_back(expected[v]);
        BOOST_REQUIRE(groups_of(clusters_of(
                          induced(g, members), boost::log10_threshold()))
            == groups_of(together));
    }
}

BOOST_AUTO_TEST_CASE(a_failure_stops_every_thread_and_writes_nothing)
{
    const auto [list, start] = communities(5000, 2);
    const auto g = to_graph<list_graph<long long>>(list);
    labels found(list.vertices, 7);
    boost::splitting_options options;
    options.threads = 3;
    options.progress = [](const boost::min_cut_progress& now)
    {
        if (now.stage == std::string("split"))
            throw std::runtime_error("cancelled");
    };
    BOOST_CHECK_THROW(
        boost::well_connected_clusters(g, get(boost::edge_weight, g),
            start.data(), threshold(square_root), found.data(), options),
        std::runtime_error);
    BOOST_TEST(found == labels(list.vertices, 7));
}

BOOST_AUTO_TEST_CASE(bad_input_is_rejected)
{
    const edge_list edge = parse_graph("0-1");
    for (double bad : {std::numeric_limits<double>::quiet_NaN(),
             std::numeric_limits<double>::infinity(), 1e19})
        BOOST_CHECK_THROW(clusters_of(edge, [=](std::size_t) { return bad; }),
            std::invalid_argument);
    BOOST_CHECK_THROW(clusters_of(parse_graph("0-1:-1"), {0, 1}, square_root),
        boost::negative_edge);
}

BOOST_AUTO_TEST_SUITE_END()
