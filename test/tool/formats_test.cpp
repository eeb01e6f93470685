// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Each quirk of the formats other than edge lists, as a small file in memory.

#include "reading.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(formats_test)

using namespace mincut::test;
using namespace mincut::tool;
using namespace std::string_literals;

namespace {

std::string graphml(const char* keys, const char* direction, const char* body)
{
    return "<?xml version='1.0'?>\n<graphml>"s + keys + "\n<graph edgedefault='"
        + direction + "'><node id='a'/><node id='b'/>\n" + body
        + "</graph></graphml>";
}

} // namespace

BOOST_AUTO_TEST_CASE(metis_is_read_with_every_fmt)
{
    check_each("g.graph",
        {{"% c\n3 1\n2\n% c\n1\n\n", "1-2 3"}, {"2 1 1\n2 7\n1 7\n", "1-2:7"},
            {"2 1 10\n4 2\n5 1\n", "1-2 [4 5]"},
            {"2 1 011\n4 2 7\n5 1 7\n", "1-2:7 [4 5]"},
            {"2 1 100\n9 2\n9 1\n", "1-2"},
            {"2 1 101\n9 2 7\n9 1 7\n", "1-2:7"},
            {"2 1 110\n9 4 2\n9 5 1\n", "1-2 [4 5]"},
            {"2 1 111 2\n9 4 0 2 7\n9 5 0 1 7\n", "1-2:7 [4 5] ~ the first"},
            {"3 1\n2\n1\n", "! ends after 2 of the 3"},
            {"2 1\n2\n1\n1\n", "! line 4"},
            {"2 2\n2\n1\n", "! line 1: the METIS header promises 2 edges"},
            {"2 1\n3\n1\n", "! line 2: the vertex '3' is out of range"},
            {"2 1\n0\n1\n", "! line 2"},
            {"2 1 1\n2\n1 7\n", "! line 2: the neighbour '2' has no weight"},
            {"2 1 2\n", "! fmt"},
            {"3 1\n\n% c\n3\n1\n", "! line 4: vertex 2 lists 3"},
            {"2 1 1\n2 7\n1 8\n",
                "! line 2: vertex 1 lists 2 with the weight 7"},
            {"4000000000 1\n", "! above the limit"}});
    check_read("-", "4 4\n2 4\n1 3\n2 4\n1 3\n", "1-2 1-4 2-3 3-4 ~ METIS");
}

BOOST_AUTO_TEST_CASE(dimacs_is_read_for_each_problem)
{
    check_each("-",
        {{"c x\np edge 3 1\nn 2 5\ne 1 2\n", "1-2 3 [1 5 1]"},
            {"p col 2 2\ne 1 2\ne 2 1\n", "1-2"},
            {"p max 2 1\nn 1 s\nn 2 t\na 1 2 4\n", "1>2:4 ~ sinks are ignored"},
            {"p min 2 1\na 1 2 0 4 9\n", "1>2:4"},
            {"p sp 2 2\na 1 2 4\na 2 1 4\n", "1-2:4"},
            {"p cut 2 1\na 1 2 4\n", "1-2:4"}, {"p tw 2 1\n1 2\n", "1-2"},
            {"p edge 2 2\ne 1 2\n", "! line 1: the problem line promises 2"},
            {"p edge 2 1\ne 1 3\n", "! line 2: the vertex '3'"},
            {"p max 2 1\na 1 2\n", "! line 2"},
            {"p edge 1999999999 1\ne 1 2\n", "! line 1: the header claims"}});
}

BOOST_AUTO_TEST_CASE(matrix_market_is_read_in_each_form)
{
    const std::pair<const char*, const char*> cases[]
        = {{"coordinate real symmetric\n% c\n3 3 3\n1 1 -4\n2 1 1.5D0\n3 1 0\n",
               "1-2:1.5 3"},
            {"Coordinate Pattern General\n2 2 1\n1 2\n", "1>2"},
            {"coordinate integer general\n2 2 2\n1 2 3\n2 1 3\n", "1-2:3"},
            {"array real general\n2 2\n0\n5\n0\n0\n", "2>1:5"},
            {"array real symmetric\n3 3\n0\n5\n0\n0\n6\n0\n", "1-2:5 2-3:6"},
            {"coordinate real general\n2 2 1\n1 2 -1\n",
                "! line 3: the weight '-1' is negative; --unweighted"},
            {"coordinate real general\n2 3 0\n", "! not square"},
            {"coordinate real general\n2 2 2\n1 2 1\n", "! ends after 1"},
            {"coordinate real general\n2 2 0\n1 2 1\n", "! line 3"},
            {"coordinate complex general\n", "! --unweighted"}};
    for (const auto& [text, expected] : cases)
        check_read("-", "%%MatrixMarket matrix "s + text, expected);
    read_options options;
    options.unweighted = true;
    check_read("-",
        "%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n2 1 0 -1\n",
        "1-2", options);
    check_read("-",
        "%%MatrixMarket matrix array real skew-symmetric\n3 3\n-1\n0\n2\n",
        "1-2 2-3", options);
}

BOOST_AUTO_TEST_CASE(gml_is_read_with_labels_and_entities)
{
    check_each("-",
        {{"Creator \"x\"\ngraph\n[\nnode [ id 0 label \"A&M\" ]\n# c\nnode [ "
          "id 1 label \"&auml;&#66;&amp;\" graphics [ id 7 ] ]\n"
          "edge [ source 0 target 1 value 2 ] ]",
             "A&M-\u00E4B&:2"},
            {"graph [ directed 1 edge [ target 1 source 2 value 9 weight 3 ] "
             "node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] ]",
                "2>1:3 ~ ids"},
            {"graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]",
                "! line 2: no node has the id '2'"},
            {"graph [ node [ id 1 ]\nnode [ id 1 ] ]",
                "! line 2: a second node"},
            {"graph [ node [ id 1 ]\nedge [ source 1 target 1 weight -1 ] ]",
                "! line 2: the weight"},
            {"graph [ node [ id 1 ]", "! a ']' is missing"}});
}

BOOST_AUTO_TEST_CASE(graphml_is_read_with_defaults_nesting_and_mixed_directions)
{
    const char* const key
        = "<key id='k' attr.name='weight'><default>4</default></key>";
    check_read("-",
        graphml(key, "undirected",
            "<edge source='a' target='b'/><edge source='a' target='b'><data "
            "key='k'><![CDATA[2]]></data></edge>"),
        "a-b:2 a-b:4");
    check_read("-",
        graphml("", "directed",
            "<node id='&lt;'><graph><node id='d'/></graph></node><!-- <edge> "
            "-->"
            "<edge source='a' target='&lt;'/><edge source='b' target='d' "
            "directed='false'/>"),
        "a>< b>d d>b");
    check_read("-",
        graphml(key, "directed",
            "<edge source='a' target='b'><data key='k'>x</data></edge>"),
        "! line 4: the weight 'x'");
    check_read("-", graphml("", "directed", "<edge source='a' target='c'/>"),
        "! line 4: no node has the id 'c'");
    check_read("-", graphml("", "directed", "<hyperedge/>"),
        "! line 4: the element 'hyperedge'");
    check_read(
        "-", graphml("", "directed", "<node id='c'>"), "! line 4: the end tag");
    check_read("-",
        "\n" + graphml("", "undirected", "<node id='R&D &eacute;'/>"),
        "R&D \u00E9 a b");
    check_read("-", graphml("", "directed", "").substr(0, 80),
        "! line 3: the XML is malformed");
    check_read("-", "<?xml version='1.0'?><svg/>", "! not GraphML");
    check_read(
        "-", "<!DOCTYPE graphml [<!ENTITY a 'b'>]><graphml/>", "! DOCTYPE");
}

BOOST_AUTO_TEST_CASE(dot_is_read_as_graphviz_reads_it)
{
    check_each("-",
        {{"// c\ngraph G { a -- b:n:e -- c -- a; rankdir=LR }", "a-b a-c b-c"},
            {"/* c */ DiGraph { \"a\" + \" b\" -> Zo\u00EB [color=red; "
             "weight=1e1] <x> }",
                "a b>Zo\u00EB:10 x"},
            {"graph { edge [weight=2] a -- b { edge [weight=5] b -- c } a -- c "
             "}",
                "a-b:2 a-c:2 b-c:5"},
            {"graph { {a -- b} -- c }", "a-b a-c b-c"},
            {"graph { subgraph s {a} subgraph s {b} -- c; a -- {b} }",
                "a-b a-c b-c"},
            {"strict graph { a -- b [weight=2] edge [weight=9] b -- a; a -- c; "
             "c -- a [weight=3] }",
                "a-b:2 a-c:3"},
            {"graph { a -- b [label=7] }", "a-b ~ 'label'"},
            {"graph {\na -> b }", "! line 2: '->' stands"},
            {"graph {\na -- b [weight=-1] }", "! line 2: the weight"},
            {"graph {\na -- b", "! line 2: the file ends"}});
}

BOOST_AUTO_TEST_CASE(an_edge_in_the_wrong_place_is_not_dropped)
{
    check_each("-",
        {{"graph [ node [ id 1 ] node [ id 2 ] ]\nedge [ source 1 target 2 ]",
             "! line 2: the edge is outside"},
            {"Graph [ Node [ id 1 ] Node [ id 2 ] Edge [ source 1 target 2 ] ]",
                "1-2"},
            {"<graphml><graph><node id='a'/></graph>\n<edge source='a' "
             "target='a'/></graphml>",
                "! line 2: the element 'edge'"},
            {"%%MatrixMarket matrix coordinate real general\n2 2 0 1\n",
                "! line 2: the size line"}});
}

BOOST_AUTO_TEST_CASE(dot_has_lists_and_scopes)
{
    check_each("-",
        {{"graph { a, b -- c; {} -- a }", "a-c b-c"},
            {"graph { subgraph s { edge [weight=5] } subgraph s { a -- b } b "
             "-- c }",
                "a-b:5 b-c:1"},
            {"graph { edge [weight=2] { a -- b } -- c [weight=3] }",
                "a-b:2 a-c:3 b-c:3"},
            {"graph { { subgraph s {a} } subgraph s {b} -- c }", "b-c a"},
            {"digraph { subgraph s {a} -> subgraph s {b} }", "a>b b>a"},
            {"digraph { a -> b [dir=both] }", "a>b ~ 'dir' is ignored"}});
}

BOOST_AUTO_TEST_CASE(defaults_and_lines_carry_through_a_long_file)
{
    std::string dot = "graph { edge [weight=4]\n";
    std::string xml;
    for (int i = 0; i < 1500; ++i)
    {
        dot += "a -- b\n";
        xml += "<edge source='a' target='b'/>\n";
    }
    const char* const key
        = "<key id='k' attr.name='weight'><default>4</default></key>";
    for (const std::string& text :
        {dot + "}", graphml(key, "undirected", xml.c_str())})
        BOOST_CHECK(read_graph({"-", text}).weights.whole
            == std::vector<std::int64_t>(3000, 4));
    check_read("-", dot + "a -- b [weight=x] }", "! line 1502: the weight 'x'");
    xml += "<edge source='a' target='b'><data key='k'>x</data></edge>";
    check_read("-", graphml(key, "undirected", xml.c_str()),
        "! line 1504: the weight 'x'");
}

BOOST_AUTO_TEST_SUITE_END()
