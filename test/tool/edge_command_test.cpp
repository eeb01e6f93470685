// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "tool_checks.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(edge_command_test)

using namespace mincut::test;

namespace {

const char* const offices = MINCUT_SOURCE_DIR "/example/graphs/two_offices.txt";

bool has(const std::string& text, const std::string& part)
{
    return text.find(part) != text.npos;
}

void check_key(
    const json_value& answer, const char* key, const std::string& expected)
{
    BOOST_CHECK_EQUAL(answer[key].text(), expected);
}

} // namespace

BOOST_AUTO_TEST_CASE(every_algorithm_finds_the_link_between_the_offices)
{
    for (const char* algorithm : {"auto", "nagamochi-ibaraki", "hao-orlin"})
    {
        const auto answer
            = run_json({"edge", offices, "--algorithm", algorithm});
        check_key(answer, "value", "3");
        check_key(answer, "side", R"(["south1","south2","south3","south4"])");
        check_key(answer, "cut_edges",
            R"([["south1","north4"],["south3","north5"]])");
        check_key(answer, "cut_weights", "[2,1]");
        check_key(answer, "vertices", "9");
        check_key(answer, "edges", "14");
        BOOST_CHECK(answer["seconds"].has("read")
            && answer["seconds"].has("solve") && answer.has("statistics"));
    }
}

BOOST_AUTO_TEST_CASE(a_file_alone_gives_plain_lines)
{
    const tool_result result = run_tool({offices});
    BOOST_CHECK_EQUAL(result.out,
        "value: 3\nside (4): south1 south2 south3 south4\ncut edges (2):\n"
        "  south1 -- north4  2\n  south3 -- north5  1\nvertices: 9\nedges: "
        "14\n");
    BOOST_CHECK_EQUAL(result.err, "");
}

BOOST_AUTO_TEST_CASE(weights_stay_exact_and_directions_count)
{
    check_key(
        run_json({"-"}, "a b 9007199254740993\n"), "value", "9007199254740993");
    check_key(run_json({"-"}, "a b inf\n"), "value", "\"inf\"");
    check_key(run_json({"-", "--directed"}, "0 1\n1 2\n"), "value", "0");
    check_key(
        run_json({"-", "--undirected"}, "digraph { a -> b }"), "value", "1");
    const auto answer = run_json({"-", "--directed"},
        "a b 1\nb a 0.1\na c 2\ns a 2\ns b 2\na t 1\nb t 1\nc t 2\nt s 100\n");
    check_key(answer, "value", "1.1");
    check_key(answer, "side", R"(["b"])");
    check_refused(
        run_tool({"-"}, "a b 9223372036854775807\na b 9\n"), 1, "does not fit");
}

BOOST_AUTO_TEST_CASE(a_trivial_answer_points_to_the_options)
{
    const std::string graph = "a b\nb c\na c\nc d\nx y\n";
    BOOST_CHECK(run_tool({"-"}, graph).says("--largest-component"));
    BOOST_CHECK(run_tool({"-", "--largest-component"}, graph).says("--core"));
    BOOST_CHECK_EQUAL(run_tool({"-", "--quiet"}, graph).err, "");
    check_key(run_json({"-", "--core", "2"}, graph), "value", "2");
    check_refused(
        run_tool({"-", "--core", "3"}, graph), 1, "two vertices or more");
}

BOOST_AUTO_TEST_CASE(layout_options_reach_the_reader)
{
    check_key(run_json({"-", "--skip", "1", "--delimiter", ":", "--columns",
                           "3,2", "--weight", "1", "--decimal", "comma",
                           "--header", "no", "--format", "edges", "--encoding",
                           "latin1", "--repeats", "once"},
                  "x:y:z\n1,500:a:b\n1:a:b\n"),
        "value", "1.5");
}

BOOST_AUTO_TEST_CASE(packed_files_are_read_whole_or_refused)
{
    for (const std::string packer : {"gzip", "bzip2"})
    {
        const std::string pack = packer + " <\"$1\"";
        BOOST_CHECK(
            has(run_script(pack + " | \"$0\" -", offices).out, "value: 3\n"));
        BOOST_CHECK(
            has(run_script(
                    "for i in 1 2; do " + pack + "; done | \"$0\" -", offices)
                    .out,
                "value: 6\n"));
        const std::string padded = "(" + pack + "; head -c 70000 /dev/zero";
        BOOST_CHECK(has(
            run_script(padded + ") | \"$0\" -", offices).out, "value: 3\n"));
        check_refused(run_script(padded + "; echo a b) | \"$0\" -", offices), 1,
            "damaged");
        for (const char* length : {"100", "-3"})
            check_refused(
                run_script(
                    pack + " | head -c " + length + " | \"$0\" -", offices),
                1, "cut short");
    }
}

BOOST_AUTO_TEST_CASE(bad_usage_and_bad_input_differ_in_status)
{
    check_refused(run_tool({}), 2, "Usage");
    check_refused(run_tool({"edge"}), 2, "FILE");
    check_refused(run_tool({offices, "--nonsense"}), 2, "--nonsense");
    check_refused(run_tool({offices, "--algorithm", "x"}), 2, "hao-orlin");
    check_refused(run_tool({offices, "--core", "-1"}), 2, "--core");
    check_refused(
        run_tool({offices, "--directed", "--undirected"}), 2, "exclude");
    check_refused(run_tool({"no-such-file"}), 1, "no-such-file: No such file");
    check_refused(run_tool({"-"}, ""), 1, "two vertices");
    check_refused(run_tool({"-"}, "a b 1\nb c \x1b[2J\n"), 1,
        "line 2: the weight '\\x1b[2J'");
    check_refused(
        run_tool({offices, "--directed", "--algorithm", "nagamochi-ibaraki"}),
        1, "undirected");
    BOOST_CHECK(has(run_tool({"edge", "--help"}).out, "Examples:"));
    BOOST_CHECK(has(run_tool({"--version"}).out, "mincut "));
}

BOOST_AUTO_TEST_CASE(files_are_written_whole_or_not_at_all)
{
    const scratch_folder folder;
    const std::string sides = folder.write("sides.csv", "old");
    check_refused(run_tool({offices, "--output", sides, "--draw",
                      folder.path("none/cut.dot")}),
        1, "cannot write");
    check_refused(run_script("PATH= \"$0\" \"$1\" --output " + sides
                          + " --draw " + folder.path("cut.svg"),
                      offices),
        1, "Graphviz");
    BOOST_CHECK_EQUAL(folder.read("sides.csv"), "old");
    BOOST_CHECK_EQUAL(folder.files().size(), 1);

    const std::string graph = folder.write("g.txt", "a b\n");
    check_refused(run_tool({graph, "--output", graph}), 2, "is the input");
}

BOOST_AUTO_TEST_CASE(a_file_with_two_jobs_is_refused_before_any_is_read)
{
    const scratch_folder folder;
    const std::string file = folder.path("x.dot");
    check_refused(run_tool({"none", "--output", file, "--draw", file}), 2,
        "the same file");
    check_refused(run_tool({"none", "--draw", "cut.png"}), 2, ".svg");
    check_refused(
        run_tool({"none", "--output", folder.path("a/b")}), 1, "cannot write");
    check_refused(
        run_tool({"improve", "-", "--seeds", "-"}), 2, "standard input");
    const std::string seeds = folder.write("seeds.txt", "north1\n");
    check_refused(
        run_tool({"improve", offices, "--seeds", seeds, "--output", seeds}), 2,
        "is the input");
}

// Processes that share standard error, as the ranks of an MPI job do, would
// otherwise cut into each other's lines.
BOOST_AUTO_TEST_CASE(each_message_is_written_in_one_piece)
{
    const scratch_folder folder;
    const std::string noted = folder.write("g.txt", "a b 1\nb c 1\n");
    const std::vector<std::string> lines[] = {
        {folder.path("missing.txt")}, {offices, "--no-such-option"}, {noted}};
    for (const auto& line : lines)
    {
        const auto writes = error_writes(line);
        BOOST_TEST(!writes.empty(), line.back());
        for (const std::string& text : writes)
            BOOST_TEST(
                (text.rfind("mincut: ", 0) == 0 && text.back() == '\n'), text);
    }
}

BOOST_AUTO_TEST_CASE(a_large_graph_is_drawn_around_its_cut)
{
    std::string graph = "v250 v750\n";
    for (int v = 0; v < 1000; ++v)
        graph += "v" + std::to_string(v) + " v"
            + std::to_string(v / 500 * 500 + (v + 1) % 500) + "\n";
    const scratch_folder folder;
    BOOST_CHECK(has(run_tool({"-", "--draw", folder.path("c.dot")}, graph).out,
        "... and 490 more"));
    const std::string dot = folder.read("c.dot");
    BOOST_CHECK(has(dot, "v0 -- v1 [color=red") && has(dot, "\"v251\"")
        && has(dot, "\"v749\""));
    BOOST_CHECK(has(dot, "60 of 1000 vertices") && !has(dot, "\"v400\""));
}

BOOST_AUTO_TEST_SUITE_END()
