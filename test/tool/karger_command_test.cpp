// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "run_tool.hpp"

#include <boost/test/unit_test.hpp>

#include <string>

BOOST_AUTO_TEST_SUITE(karger_command_test)

using namespace mincut::test;

BOOST_AUTO_TEST_CASE(the_seed_and_the_probability_reach_the_method)
{
    // Two heavy rings, and light edges between them.
    std::string rings;
    for (int v = 0; v < 600; ++v)
    {
        const std::string from = std::to_string(v) + " ";
        rings.append(from)
            .append(std::to_string(v / 300 * 300 + (v + 1) % 300))
            .append(" 400\n");
        rings.append(from)
            .append(std::to_string(v < 300 ? 300 + v * 7 % 300 : v - 300))
            .append(" 1\n");
    }
    const auto kept = [&](const char* seed, const char* probability)
    {
        const auto answer = run_json(
            {"edge", "-", "--algorithm", "karger", "--seed", seed,
                "--failure-probability", probability, "--repeats", "add"},
            rings);
        BOOST_TEST(answer["value"].text() == "600");
        BOOST_TEST(answer["statistics"]["proved"].number() == 0);
        return answer["statistics"]["skeleton_edges"].number();
    };
    const auto usual = kept("1", "1e-6");
    BOOST_TEST(kept("1", "1e-6") == usual);
    BOOST_TEST(kept("2", "1e-6") != usual);
    BOOST_TEST(kept("1", "0.01") < usual);
}

BOOST_AUTO_TEST_CASE(misuse_is_refused_by_name)
{
    const auto unasked = run_tool({"edge", "-", "--seed", "1"}, "a b\n");
    BOOST_TEST((unasked.status == 2 && unasked.says("--algorithm karger")));
    const auto certain = run_tool(
        {"edge", "-", "--algorithm", "karger", "--failure-probability", "0"},
        "a b\n");
    BOOST_TEST((certain.status == 2 && certain.says("--failure-probability")));
    const auto directed = run_tool(
        {"edge", "-", "--directed", "--algorithm", "karger"}, "a b\nb a\n");
    BOOST_TEST((directed.status == 1 && directed.says("karger")));
}

BOOST_AUTO_TEST_SUITE_END()
