// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Files of seeds, vertex weights and clusters.

#include "reading.hpp"

#include <input/errors.hpp>
#include <input/side_files.hpp>

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(side_files_test)

using namespace mincut::test;
using namespace mincut::tool;

BOOST_AUTO_TEST_CASE(side_files_get_the_same_care)
{
    read_options options;
    options.largest_component = true;
    const graph g
        = read_graph({"g", "a,New York\n=c,a\nx,a\ngone,gone\n"}, options);
    const auto check_side
        = [&](char kind, const char* text, const char* expected)
    {
        const std::string found = side_outcome(kind, text, g.names);
        BOOST_CHECK_MESSAGE(
            matches(found, expected), text + (" gave " + found));
    };
    for (const char* text : {"a\nNew York\n",
             ("\xEF\xBB\xBFMy seeds\r\nNode\r\n\"New "
              "York\"\r\n\r\na\r\na\r\ngone\r\n"),
             "a, New York", "a \"New York\"\n# c\n",
             "score;vertex\n1,5;a\n2;New York\n"})
        check_side('s', text, "0 1");
    check_side('s', "vertex,\na,\nNew York,\n", "0 1");
    check_side('s', "a\nnew york\n", "! but has 'New York'");
    check_side('w', "a 1\nx y\n", "! (vertex 'x')");
    check_side('s', "a\nb\n", "! line 2: the graph has no vertex 'b'");
    check_side('s', "aa\na\n", "! line 1: the graph has no vertex 'aa'");
    check_side('s', "a x\nx a\n", "! --side-columns");
    check_side('s', "gone\n", "! names no vertex");
    for (const char* text : {"a,1.5\nNew York,2\n'=c,3\nx,4\n",
             "Cost;Node\n4;x\n1,5;a\n2;New York\n3;=c\n9;gone\n",
             "Sizes\nCity\tPeople\na\t1.5\nNew York\t2\n=c\t3\nx\t4\n"})
        check_side('w', text, "1.5 2 3 4");
    check_side('w', "a 1\n", "! 'New York' has no weight");
    check_side('w', "a 1\na 2\n", "! line 2: the vertex 'a' already has");
    check_side('w', "a 1\nx -2\n", "! line 2: the weight '-2' is negative");
    check_side('c', "Community,ID\nred,a\nred,x\nblue,=c\n", "red - blue red");
    check_side('c', "a 1\na 2\n", "! line 2: the vertex 'a' is already");
    check_side('c', "a 1 2\nx 1 2\n", "! --side-columns");
    BOOST_CHECK_THROW(find_vertex(g.names, "gone"), input_error);
}

BOOST_AUTO_TEST_CASE(a_metis_partition_has_a_line_for_each_vertex_by_number)
{
    read_options options;
    options.largest_component = true;
    const auto clusters = [&](const char* graph, const char* text) {
        return side_outcome('c', text, read_graph({"g", graph}, options).names);
    };
    BOOST_TEST(clusters("3 1\n\n3\n2\n", "0\n1\n0\n") == "1 0 ~ ");
    BOOST_TEST(clusters("2 0\n0 1\n", "5\n6\n7\n") == "7 5 6 ~ ");
    BOOST_TEST(matches(clusters("2 0\n0 1\n", "5\n6\n"), "! but this has 2"));
    BOOST_TEST(
        matches(clusters("2 0\n0 1\n", "5\n6\n7\n8\n"), "! but this has 4"));
    BOOST_TEST(matches(clusters("a b\n", "0\n1\n"), "! numbered from 0 or 1"));
}

BOOST_AUTO_TEST_CASE(a_vertex_of_igraph_answers_to_its_name_and_its_id)
{
    const graph g = read_graph(
        MINCUT_SOURCE_DIR "/test/tool/samples/named.igraph.graphml");
    BOOST_TEST(side_outcome('s', "n0\nd\n", g.names) == "0 3 ~ ");
}

BOOST_AUTO_TEST_SUITE_END()
