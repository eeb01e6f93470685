// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Small or endless files that ask for much memory, under a cap of 1 GB.

#include "tool_checks.hpp"

#include <input/text.hpp>

#include <filesystem>

BOOST_AUTO_TEST_SUITE(limits_test)

using namespace mincut::test;
using mincut::tool::concat;

namespace {

tool_result run_capped(const std::string& script)
{
    // A sanitized program cannot start under the cap.
    static const std::string cap = "ulimit -v 1000000; ";
    static const bool starts = run_script(cap + "\"$0\" --version").status == 0;
    return run_script(starts ? cap + script : script);
}

} // namespace

BOOST_AUTO_TEST_CASE(a_header_is_not_taken_at_its_word)
{
    const std::pair<const char*, const char*> cases[]
        = {{"echo 4000000000 1 | \"$0\" - --format metis", "above the limit"},
            {"echo 1999999999 1999999999 | \"$0\" - --format metis",
                "ends after 0"},
            {"printf 'p edge 1999999999 1\\ne 1 2\\n' | \"$0\" -",
                "line 1: the header claims"},
            {"printf 'p edge 2 1999999999\\ne 1 2\\n' | \"$0\" -",
                "line 1: the problem line promises"},
            {"printf '%%%%MatrixMarket matrix array real general\\n1999999999 "
             "1999999999\\n' | \"$0\" -",
                "ends after 0"},
            {"printf '%%%%MatrixMarket matrix coordinate pattern "
             "general\\n1999999999 1999999999 1\\n1 2\\n' | \"$0\" -",
                "line 2: the header claims"},
            {"printf '*Vertices 1999999999\\n*Matrix\\n1\\n' | \"$0\" -",
                "the matrix has 1 entries"},
            {"printf '<NUMBER OF NODES> 1999999999\\n<NUMBER OF LINKS> 0\\n' | "
             "\"$0\" -",
                "the header claims"},
            {"printf '1999999999 2\\n1 2 5\\n2 3 5\\n' | \"$0\" -",
                "line 1: the header claims"}};
    for (const auto& [script, cause] : cases)
        check_refused(run_capped(script), 1, cause);
}

BOOST_AUTO_TEST_CASE(an_endless_line_is_refused)
{
    check_refused(run_capped("tr '\\0' 7 </dev/zero | \"$0\" -"), 1,
        "line 1: the line is longer");
}

BOOST_AUTO_TEST_CASE(a_long_name_or_item_is_refused_in_every_format)
{
    const char* const files[][3] = {{"edges", "a ", ""},
        {"adjacency-list", "a: ", ""}, {"adjacency-matrix", "a,", "\n0,1\n1,0"},
        {"gml", "graph [ node [ id 1 label \"", "\" ] ]"},
        {"graphml", "<graphml><graph><node id=\"", "\"/></graph></graphml>"},
        {"gexf", "<gexf><graph><nodes><node id=\"",
            "\"/></nodes></graph></gexf>"},
        {"json", "{\"nodes\": [\"", "\"]}"}, {"pajek", "*Vertices 1\n1 ", ""},
        {"lgl", "# ", ""}, {"tgf", "1 ", "\n#"}, {"sif", "a pp ", ""},
        {"dot", "graph { ", " }"}};
    for (const auto& [format, before, after] : files)
        for (const int bytes : {70'000, 18'000'000})
            check_refused(run_capped(concat("(printf '", before, "'; head -c ",
                              bytes, " /dev/zero | tr '\\0' x; echo '", after,
                              "') | \"$0\" - --format ", format)),
                1,
                bytes < 1'000'000 || format == std::string("dot")
                    ? "longer than 64 KiB"
                    : "longer than 16 MiB");
}

BOOST_AUTO_TEST_CASE(a_document_that_is_too_large_is_not_parsed)
{
    const scratch_folder folder;
    const std::string path = folder.write("g", std::string(300'000, '\n'));
    std::filesystem::resize_file(path, 300'000'000);
    for (const char* format : {"dot", "graphml", "gexf", "json"})
        check_refused(
            run_tool({path, "--format", format}), 1, "larger than 256 MiB");
    check_refused(
        run_capped(
            "(echo '{\"links\": [['; yes '{},') | head -n 99999 | \"$0\" -"),
        1, "over 20000 parts");
}

BOOST_AUTO_TEST_CASE(deep_nesting_is_refused)
{
    for (const char* file : {"echo 'graph {'; yes '{'",
             "echo 'graph ['; yes 'x ['", "echo '<graphml>'; yes '<x>'",
             "echo '<gexf>'; yes '<x>'", "echo '{\"x\":'; yes '['"})
        check_refused(run_capped("(" + std::string(file)
                          + ") | head -n 100000 | \"$0\" -"),
            1, "nested more than 200 deep");
}

BOOST_AUTO_TEST_CASE(subgraphs_may_not_stand_for_endless_edges)
{
    check_refused(run_capped("(echo 'graph {{'; seq 20000; echo '} -- {'; seq "
                             "20000; echo '}}') | \"$0\" -"),
        1, "subgraphs stand for");
}

BOOST_AUTO_TEST_CASE(large_names_and_many_subgraphs_take_little_memory)
{
    BOOST_CHECK_EQUAL(
        run_capped("echo 1999999999 9000000000000 | \"$0\" -").status, 0);
    BOOST_CHECK_EQUAL(
        run_capped("(echo 'graph {'; seq -f '{%g}' 40000; echo '}') | \"$0\" -")
            .status,
        0);
}

BOOST_AUTO_TEST_SUITE_END()
