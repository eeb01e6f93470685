// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Release 0.1.0 wrote the files in written/. They must still be read, and the
// same commands must still write their like.

#include "command_run.hpp"

BOOST_AUTO_TEST_SUITE(written_files_test)

using namespace mincut::test;
using std::string;

namespace {

// The released file and a new one. `command` lacks only the file's name.
std::vector<string> old_and_new(
    const scratch_folder& folder, const string& command, const string& name)
{
    BOOST_TEST_REQUIRE(
        run_line(command + " " + folder.path(name)).status == 0, command);
    return {
        MINCUT_SOURCE_DIR "/test/release/written/" + name, folder.path(name)};
}

} // namespace

BOOST_FIXTURE_TEST_CASE(graphs_are_read_back, scratch_folder)
{
    for (const string extension :
        {"graphml", "dot", "metis", "csv", "tsv", "txt"})
        for (const string& file :
            old_and_new(*this, "all names.csv --cactus", "cactus." + extension))
            answer_of(file).has("value", 2).has("vertices", 4).has("edges", 3);
    for (const string extension : {"graphml", "dot", "csv"})
        for (const string& file :
            old_and_new(*this, "sparsify arcs.txt --directed --output",
                "quotient." + extension))
            answer_of(file + (extension == "csv" ? " --directed" : ""))
                .has("value", 0)
                .has("edges", 1)
                .has("directed", "true");
    for (const string& file :
        old_and_new(*this, "edge cliques.txt --draw", "drawing.dot"))
        answer_of(file).has("value", 2).has("edges", 23);
}

BOOST_FIXTURE_TEST_CASE(
    tables_are_read_back_with_their_odd_names, scratch_folder)
{
    const string first = R"(["=a","b, c","d \"e\""])";
    for (const string extension : {"csv", "tsv", "txt"})
    {
        for (const string& file :
            old_and_new(*this, "split names.csv --threshold 2 --output",
                "clusters." + extension))
            answer_of("split names.csv --threshold 0 --clusters " + file)
                .has("clusters",
                    "[" + first + R"(,["-f","g\\h","<é>"],["i","j","k","l"]])");
        for (const string& file : old_and_new(*this,
                 "cluster names.csv --from =a --max-volume 25 --output",
                 "cluster." + extension))
            answer_of("improve names.csv --method mqi --seeds " + file)
                .has("cluster", first);
    }
    for (const string& file :
        old_and_new(*this, "edge cliques.txt --output", "sides.csv"))
        answer_of("split cliques.txt --clusters " + file).has("count", 2);
    for (const string& file :
        old_and_new(*this, "vertex cliques.txt --output", "separator.csv"))
        answer_of("split cliques.txt --clusters " + file).has("count", 3);
}

BOOST_AUTO_TEST_CASE(each_output_flag_writes_what_it_wrote)
{
    const struct
    {
        string command, name, start;
    } outputs[] = {{"edge --output", "t.csv", "vertex,side\na1,1\n"},
        {"vertex --output", "t.csv", "vertex,side\na1,left\n"},
        {"all --output", "t.csv", "vertex,node\n"},
        {"all --cactus", "t.csv", "source,target,weight\n"},
        {"split --output", "t.tsv", "vertex\tcluster\na1\t0\n"},
        {"split --output", "t.txt", "a1\t0\n"},
        {"sparsify --classes", "t.csv", "vertex,class\na1,1\n"},
        {"sparsify --output", "g.gv", "graph"},
        {"sparsify --output", "g.graph", "2 1 1\n"},
        {"improve --seeds seeds.txt --output", "t.csv", "vertex\n"},
        {"improve --seeds seeds.txt --certificate", "t.csv",
            "source,target,flow\n"},
        {"cluster --from a3 --output", "t.csv", "vertex\n"},
        {"edge --draw", "d.svg", "<?xml"}, {"vertex --draw", "d.gv", "graph"},
        {"all --draw", "d.dot", "graph"}, {"split --draw", "d.dot", "graph"}};
    for (const auto& [command, name, start] : outputs)
    {
        const scratch_folder folder;
        BOOST_TEST_REQUIRE(
            run_line(command + " " + folder.path(name) + " cliques.txt").status
                == 0,
            command);
        BOOST_TEST(folder.read(name).substr(0, start.size()) == start);
    }
}

BOOST_AUTO_TEST_SUITE_END()
