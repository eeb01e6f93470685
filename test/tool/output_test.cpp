// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Writing destroys nothing, and what is written reads back the same.

#include "reading.hpp"
#include "tool_checks.hpp"

#include <graphs/edge_list.hpp>
#include <input/side_files.hpp>
#include <output/escape.hpp>
#include <output/output_file.hpp>
#include <output/writers.hpp>

#include <filesystem>

BOOST_AUTO_TEST_SUITE(output_test)

using namespace mincut::test;
using namespace mincut::tool;
using mincut::random_source;

namespace {

using words = std::vector<std::string>;

// A folder with the graph g and the file old, in which scripts run.
struct workplace : scratch_folder
{
    workplace()
    {
        write("g", "a b\n");
        write("old", "old\n");
    }

    tool_result run(const std::string& script) const
    {
        return run_script("cd \"$1\"; " + script, path(""));
    }

    bool is_untouched() const
    {
        return files() == words{"g", "old"} && read("g") == "a b\n"
            && read("old") == "old\n";
    }
};

std::string odd_name(random_source& random)
{
    const char* const parts[] = {"a", "7", " ", "\t", ",", ";", "|", "\"", "'",
        "\\", "#", "%", "//", "=", "-", "---", "(", ")", "{", ":", "\n",
        "\u00A0", "\u00E9", "&amp;", "<", "vertex", "NA"};
    std::string name;
    for (std::size_t i = random.below(3); i < 3; ++i)
        name += parts[random.below(std::size(parts))];
    return name;
}

// Cliques in a ring, which sparsify and all turn into small weighted graphs.
std::string ring_of_cliques(random_source& random)
{
    std::string text;
    const std::size_t cliques = 2 + random.below(4);
    const bool is_connected = random.below(4) > 0;
    for (std::size_t c = 0; c < cliques; ++c)
    {
        for (std::size_t pair = 0; pair < 64; ++pair)
            if (pair / 8 < pair % 8)
                text += concat(
                    "v", c * 8 + pair / 8, " v", c * 8 + pair % 8, "\n");
        for (std::size_t i = random.below(2); i < 2 && is_connected; ++i)
            text += concat(
                "v", c * 8 + i, " v", (c + 1) % cliques * 8 + 4 + i, "\n");
    }
    return text;
}

// Calls check(folder) with one graph written by a command in every format.
template <class Check>
void for_written_graphs(std::size_t rounds, Check check)
{
    random_source random(6);
    for (std::size_t round = 0; round < rounds; ++round)
    {
        const scratch_folder folder;
        const std::string text = ring_of_cliques(random);
        for (const char* name :
            {"g.csv", "g.txt", "g.graphml", "g.gml", "g.dot", "g.metis"})
            run_json(
                {round % 2 ? "all" : "sparsify", "-",
                    round % 2 ? "--cactus" : "--output", folder.path(name)},
                text);
        check(folder, describe(read_graph(folder.path("g.graphml"))));
    }
}

// Debian's packages are for this interpreter, whichever is first on the path.
const char* const python = "/usr/bin/python3";

boost::test_tools::assertion_result has_python_libraries(
    boost::unit_test::test_unit_id)
{
    return run_process({python, "-c", "import igraph, networkx"}).status == 0;
}

} // namespace

BOOST_FIXTURE_TEST_CASE(an_input_is_not_overwritten_through_a_stream, workplace)
{
    for (const char* script : {"\"$0\" - --output g <g",
             "\"$0\" /dev/stdin --output g <g", "\"$0\" g --output - >>g",
             "\"$0\" split g --clusters - --output old <old"})
        check_refused(run(script), 2, "is the input");
    BOOST_TEST(is_untouched());
}

BOOST_FIXTURE_TEST_CASE(an_open_stream_is_added_to, workplace)
{
    for (const char* script :
        {"/dev/stderr 2>>old", "old 2>>old", "/dev/fd/3 3>>old"})
    {
        write("old", "old\n");
        BOOST_TEST(run(concat("\"$0\" g --output ", script)).status == 0);
        BOOST_TEST(
            has_pattern(read("old"), "^old\na\t[01]\nb\t[01]\n$"), script);
    }
}

BOOST_FIXTURE_TEST_CASE(a_failure_replaces_no_file_and_leaves_none, workplace)
{
    for (const char* rest :
        {"--draw /dev/full", "--draw /dev/fd/9", ">/dev/full"})
        check_refused(
            run(concat("\"$0\" g --output old ", rest)), 1, "cannot write");
    check_refused(run("\"$0\" g --output old --draw " + std::string(300, 'x')),
        1, "cannot write");
    // Descriptor 4 is a pipe without a reader.
    const std::string closed
        = "mkfifo p; exec 3<>p 4>p 3<&-; rm p; \"$0\" g --output old ";
    BOOST_TEST(run(closed + "--draw - >&4").status != 0);
    BOOST_TEST(is_untouched());
    run(closed + ">&4");
    BOOST_TEST((read("old") != "old\n" && files().size() == 2));
}

BOOST_FIXTURE_TEST_CASE(
    a_file_that_cannot_be_put_in_place_takes_the_others_back, workplace)
{
    {
        std::list<output_file> outputs;
        for (const char* name : {"old", "new", "late"})
            outputs.emplace_back(path(name)).stream() << "text";
        BOOST_CHECK_THROW(
            output_file::commit(outputs,
                [&] { std::filesystem::create_directory(path("late")); }),
            input_error);
    }
    std::filesystem::remove(path("late"));
    BOOST_TEST(is_untouched());
}

BOOST_FIXTURE_TEST_CASE(
    a_name_that_promises_something_else_is_refused, workplace)
{
    check_refused(
        run("\"$0\" g --output --json"), 2, "needs the name of a file");
    for (const char* name : {"s.gml", "s.graphml", "s.dot", "s.json", "s.xlsx"})
        check_refused(
            run(concat("\"$0\" g --output ", name)), 2, "writes a table");
    check_refused(run("\"$0\" sparsify g --output s.gexf"), 2, ".graphml");
    BOOST_TEST(is_untouched());
}

BOOST_AUTO_TEST_CASE(a_table_of_vertices_reads_back_whatever_their_names)
{
    random_source random(7);
    for (std::size_t round = 0; round < 1000; ++round)
    {
        vertex_names names;
        for (std::size_t i = random.below(4); i < 5; ++i)
            names.add(odd_name(random));
        const std::string path = words{"t.csv", "t.tsv", "t.txt"}[round % 3];
        std::ostringstream clusters, seeds;
        table_writer pairs(clusters, path, {"vertex", "cluster"});
        table_writer list(seeds, path, {"vertex"});
        std::string numbers;
        for (vertex v = 0; v < names.size(); ++v)
        {
            pairs.row({names[v], std::to_string(v)});
            list.row({names[v]});
            numbers += concat(v, " ");
        }
        BOOST_TEST(side_outcome('c', clusters.str(), names) == numbers + "~ ",
            clusters.str() << side_outcome('c', clusters.str(), names));
        BOOST_TEST(side_outcome('s', seeds.str(), names) == numbers + "~ ",
            seeds.str() << side_outcome('s', seeds.str(), names));
    }
}

BOOST_AUTO_TEST_CASE(split_reads_its_own_clusters)
{
    const scratch_folder folder;
    const std::string graph = R"(graph { "a " -- a -- " a" -- "a "; a -- z })";
    const auto first = run_json(
        {"split", "-", "--threshold", "1", "--output", folder.path("c")},
        graph);
    const auto again = run_json(
        {"split", "-", "--threshold", "0", "--clusters", folder.path("c")},
        graph);
    BOOST_TEST(first["clusters"].text() == R"([["a ","a"," a"],["z"]])");
    BOOST_TEST(again["clusters"].text() == first["clusters"].text());
}

BOOST_AUTO_TEST_CASE(
    a_written_graph_is_the_same_in_every_format_and_to_graphviz)
{
    for_written_graphs(12,
        [](const scratch_folder& folder, const std::string& graph)
        {
            for (const std::string& name : folder.files())
                check_read(name.c_str(), folder.read(name), graph);
            check_read(
                "-", run_process({"nop", folder.path("g.dot")}).out, graph);
        });
}

BOOST_AUTO_TEST_CASE(a_written_graph_is_the_same_to_networkx_and_igraph,
    *boost::unit_test::precondition(has_python_libraries))
{
    for_written_graphs(4,
        [](const scratch_folder& folder, const std::string& graph)
        {
            const tool_result result = run_process(
                {python, MINCUT_SOURCE_DIR "/test/tool/samples/read_back.py",
                    folder.path("g")});
            std::size_t readers = 0;
            for (std::string_view lines = result.out; !lines.empty(); ++readers)
                check_read("-", std::string(take_line(lines)), graph);
            BOOST_TEST(readers == 5U, result.err);
        });
}

BOOST_AUTO_TEST_CASE(graphviz_reads_a_label_of_any_length)
{
    random_source random(8);
    std::string label;
    while (label.size() < 60000)
        label += odd_name(random);
    std::ostringstream out;
    write_graph(out, "g.dot", vertex_names::numbered(2), {{0, 1, 3}}, false,
        {label, "b"});
    const tool_result result = run_process(
        {"gvpr", R"(N[name=="1"] { printf("%d", length(label)) })"}, out.str());

    BOOST_TEST(result.err == "");
    BOOST_TEST(parse_count(result.out).value_or(0) >= label.size());
    check_read("-", out.str(), "1-2:3");
    const std::string named = "graph { " + dot_string(label) + " }";
    BOOST_TEST((read_graph({"-", named}).names[0] == label));
}

BOOST_AUTO_TEST_SUITE_END()
