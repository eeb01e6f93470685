// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The edge-cut methods held against one another. MINCUT_FUZZ_SECONDS lengthens
// the comparison.

#include "site_graphs.hpp"

#include <graphs/families.hpp>
#include <support/oracles.hpp>
#include <support/samples.hpp>

#include <boost/test/unit_test.hpp>

#include <chrono>
#include <cstdlib>
#include <string>

BOOST_AUTO_TEST_SUITE(agreement_test)

using namespace mincut;
using namespace mincut::test;

namespace {

// Planted and random graphs, and the families with some weights changed.
edge_list fuzz_graph(std::uint64_t seed)
{
    if (seed % 3 != 0)
        return seed % 3 == 1 ? small_graph(seed, false, 30)
                             : planted_graph(seed, false);
    random_source random(seed);
    const auto size = [&](long long low, long long high)
    { return " " + std::to_string(random.between(low, high)); };
    const long long most = random.below(40) == 0 ? 2500 : 150;
    const std::string families[] = {"regular" + size(8, most) + size(4, 12),
        "planted" + size(16, most) + size(4, 24),
        "weighted_regular" + size(8, most) + size(4, 10),
        "torus" + size(3, 14) + " 2", "clique_ring" + size(3, 9) + size(4, 20),
        "wheel" + size(6, 150) + " 0", "power_law" + size(8, most) + size(2, 6),
        "tube" + size(3, 40) + size(2, 6),
        "uneven_regular" + size(8, 150) + size(4, 10),
        "hubs" + size(8, most) + size(2, 5),
        "tours" + size(14, 150) + size(2, 5)};
    edge_list g = generate(families[random.below(std::size(families))], seed);
    for (std::size_t changes = random.below(6); changes != 0; --changes)
    {
        long long& weight = g.edges[random.below(g.edges.size())].weight;
        weight = random.between(0, 4 * weight);
    }
    return g;
}

void check_against_one_another(
    const edge_list& list, const std::vector<algorithm<int>>& methods)
{
    const site::graph g = to_site_graph(list);
    boost::optional<double> first;
    for (const auto& method : methods)
    {
        site s(g);
        const double value = method.call(s);
        first = first.value_or(value);
        BOOST_TEST_REQUIRE(
            (value == *first
                && value == static_cast<double>(cut_weight(list, s.flags))),
            method.name << " gives " << value << " and not " << *first
                        << ", or a wrong side, for " << list);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(all_edge_cut_methods_agree)
{
    const char* const seconds = std::getenv("MINCUT_FUZZ_SECONDS");
    const auto end = std::chrono::steady_clock::now()
        + std::chrono::seconds(seconds ? std::stol(seconds) : 0);
    auto weighted = weighted_cut_algorithms<int>();
    weighted.push_back(threaded_algorithms<int>().front());
    auto all = unweighted_cut_algorithms<int>();
    all.insert(all.end(), weighted.begin(), weighted.end());
    std::uint64_t seed = 0;
    for (; seed < 150 || (seconds && std::chrono::steady_clock::now() < end);
         ++seed)
    {
        edge_list list = fuzz_graph(seed);
        check_against_one_another(list, weighted);
        for (weighted_edge& e : list.edges)
            e.weight = 1;
        check_against_one_another(list, all);
    }

    BOOST_TEST_MESSAGE(2 * seed << " graphs");
}

BOOST_AUTO_TEST_SUITE_END()
