// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Each quirk of lists, matrices, Pajek, GEXF, JSON, TNTP, LGL, TGF and SIF.

#include "reading.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(more_formats_test)

using namespace mincut::test;
using namespace mincut::tool;
using namespace std::string_literals;

namespace {

void check_as(const char* format,
    std::initializer_list<std::pair<const char*, const char*>> cases)
{
    read_options options;
    options.format = format;
    for (const auto& [text, expected] : cases)
        check_read("-", text, expected, options);
}

std::string gexf(
    const char* direction, const char* attributes, const char* edges)
{
    return "<gexf><graph defaultedgetype='"s + direction
        + "'><attributes class='edge'>" + attributes
        + "</attributes><nodes><node id='0' label='a'/><node id='1' "
          "label='b'><nodes><node id='2' "
          "label='c'/></nodes></node></nodes>\n<edges>"
        + edges + "</edges></graph></gexf>";
}

} // namespace

BOOST_AUTO_TEST_CASE(an_adjacency_list_has_each_edge_once_or_twice)
{
    check_all("g.txt",
        {"a: b c\nb: c d\nc: d\n", "a: b, c\nb: c, d\nc: d\nd:\n",
            "a : b c\nb :\tc d\nc : d\nd\n",
            "a: ['b', 'c']\nb: ['c', 'd']\nc: ['d']\nd: []\n",
            "a b c\nb a c d\nc a b d\nd b c\n",
            "a;b;c\nb;a;c;d\nc;a;b;d\nd;b;c\n",
            "# c\na\tb\tc\nb\ta\tc\td\n\nc\ta\tb\td\nd\tb\tc\n"},
        "a-b a-c b-c b-d c-d");
    check_each("g.txt",
        {{"New York: Boston\nBoston: Los Angeles\n",
             "Boston-Los Angeles Boston-New York"},
            {"0:1,2\n1:2\n3:\n", "0-1 0-2 1-2 3"},
            {"hub: a b c\n", "a-hub b-hub c-hub"},
            {"(0, 0): (0, 1) (1, 0)\n(0, 1): (1, 0)\n",
                "(0, 0)-(0, 1) (0, 0)-(1, 0) (0, 1)-(1, 0)"},
            {"a: b c\nb: a c\n", "! --repeats once"},
            {"a: b(2) c(3)\nb: c(4)\nc: a\n", "! cannot hold weights"},
            {"a: b\u00A0c\nb: c\nc: a\n", "! no plain vertex"},
            {"GO:1 GO:2\nGO:2 GO:3\n", "GO:1-GO:2 GO:2-GO:3"},
            {"Part: I,Part: II\nPart: II,x\n", "Part: I-Part: II Part: II-x"}});
    check_as("adjacency-list",
        {{"node,neighbours\na,b,c\nb\n", "a-b a-c ~ header"},
            {"a b\tc d\te\ne\n", "a b-c d a b-e"},
            {"1 2 2 3\n2 1 3\n3 0\n", "! counts the rest"},
            {"3\n0 1 2\n1 2\n2\n", "! --header yes"},
            {"1\t2,7\t3,9\n2\t3,1\n3\n", "! "}});
}

BOOST_AUTO_TEST_CASE(an_adjacency_matrix_may_have_names_above_and_beside_it)
{
    check_all("g.csv",
        {",a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n",
            "id,a,b,c\nc,,3,\na,,2,\nb,2,,3\n",
            "a b c\na 0 2 0\nb 2 0 3\nc 0 3 0\n",
            "a,b,c\n0,2,0\n2,0,3\n0,3,0\n", "a,0,2,0\nb,2,0,3\nc,0,3,0\n",
            "Links\n;a;b;c\na;-;2,0;NA\nb;2,0;-;3,0\nc;NA;3,0;-\n",
            ",a,b,c\n0,0,2,0\n1,2,0,3\n2,0,3,0\n"},
        "a-b:2 b-c:3");
    check_each("g.txt",
        {{"3\n0 1 1\n1 0 1\n1 1 0\n", "1-2 1-3 2-3"},
            {"0E+00 2E0 0e-9\n2E0 0.0 3\n0e-9 3 0\n", "1-2:2 2-3:3"},
            {"7,8,9\n0,2,0\n2,0,3\n0,3,0\n", "7-8:2 8-9:3"},
            {"0 1 0 0\n0 0 2 0\n0 0 0 3\n4 0 0 0\n", "1>2:1 2>3:2 3>4:3 4>1:4"},
            {"1 1 0 1\n1 1 1 0\n0 1 1 1\n1 0 1 1\n",
                "1-2 1-4 2-3 3-4 ~ 4 loops"},
            {",a,b,c\na,False,True,False\nb,True,False,False\nc,False,False,"
             "False\n",
                "a-b c"},
            {"0 1 1 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n",
                "! --undirected or --directed"},
            {"0 1 1 0\n1 0 1 0\n1 1 0 1\n", "! --format adjacency-matrix"}});
    check_as("adjacency-matrix",
        {{"0 1 1 0\n1 0 1 0\n1 1 0 1\n", "! not square"},
            {",x,y\na,1,0\nb,0,1\n", "! line 2: the row 'a' has no column"},
            {"0 1 1\n1 0 -1\n1 1 0\n", "! line 2: the weight '-1'"},
            {"0 1 1\n1 0 1\n1 x 0\n", "! line 3: the entry 'x'"}});
}

BOOST_AUTO_TEST_CASE(pajek_is_read_with_every_section)
{
    check_each("-",
        {{"% c\n*Network x\n*Vertices 3\n1 \"a b\" 0.1 0.2 ic Red\n2 c\n3 "
          "\"d\"\n*Arcs\n*Edges\n1 2 2.5 c Blue\n2 3 c Red\n",
             "a b-c:2.5 c-d:1"},
            {"*Vertices 3\n*Arcs :1 \"r\"\n1 2 4\n*Edges\n2: 2 3 5\n",
                "1>2:4 2>3:5 3>2:5"},
            {"*vertices 4\n*Edgeslist\n1 2 3\n2 3\n", "1-2 1-3 2-3 4"},
            {"*Vertices 3\n*Arcslist\n1 2 3\n", "1>2 1>3"},
            {"*Vertices 2\n*Matrix\n0 3\n3 0\n", "1-2:3"},
            {"*Vertices 2\n*Matrix\n0 3 0 0\n", "1>2:3"},
            {"*Vertices 3 1\n*Matrix\n2 5\n", "1-2:2 1-3:5"},
            {"*Vertices 2\n1 a\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n2\n",
                "1-2 ~ is ignored"},
            {"*Vertices 2\n*Matrix\n0 3\n3\n", "! 3 entries, not 4"},
            {"*Vertices 2\n*Edges\n1 3\n", "! line 3: the vertex '3'"},
            {"*Vertices 2\n*Edges\n1 2 -1\n", "! line 3: the weight"},
            {"*Vertices 2\n*Edges\n1 2\n*Network b\n", "! line 4"},
            {"*Vertices 1999999999\n1999999999 z\n",
                "! line 1: the header claims"}});
    check_read("g.net", "a b\n", "a-b");
}

BOOST_AUTO_TEST_CASE(gexf_is_read_with_defaults_hierarchy_and_mixed_directions)
{
    const char* const capacity
        = "<attribute id='k' title='capacity'><default>4</default></attribute>";
    check_read("-",
        gexf("undirected", "",
            "<edge source='0' target='1' weight='2.0'/><edge source='1' "
            "target='2'/>"),
        "a-b:2 b-c:1");
    check_read("-",
        gexf("directed", capacity,
            "<edge source='0' target='1'/><edge source='1' target='2' "
            "type='mutual'><attvalues><attvalue for='k' "
            "value='7'/></attvalues></edge>"),
        "a>b:4 b>c:7 c>b:7");
    check_read("-",
        gexf("directed", "",
            "<edge source='0' target='1'><attvalues><attvalue for='weight' "
            "value='1' end='5'/><attvalue for='weight' value='2' "
            "start='5'/></attvalues></edge>"),
        "! line 2: the edge has two values");
    check_read("-", gexf("directed", "", "<edge source='0' target='9'/>"),
        "! line 2: no node has the id '9'");
    check_read("-",
        gexf("directed", "", "</edges><edge source='0' target='1'/><edges>"),
        "! line 2: the element 'edge'");
}

BOOST_AUTO_TEST_CASE(json_links_name_their_nodes_or_count_them)
{
    check_all("-",
        {R"({"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b", "value": 2}]})",
            R"({"edges": [{"target": 1, "source": 0, "weight": 2}], "nodes": [{"name": "a"}, {"name": "b"}]})",
            R"({"nodes": [{"key": "a"}, {"key": "b"}], "edges": [{"source": "a", "target": "b", "attributes": {"weight": 2}}]})",
            R"({"graph": {"links": [1], "directed": true}, "links": [{"source": "a", "target": "b", "weight": "2"}]})"},
        "a-b:2");
    check_each("-",
        {{R"({"nodes": [{"id": 1}, {"id": 0}, {"id": 7}], "links": [{"source": 0, "target": 7, "weight": Infinity, "x": NaN}], "directed": true})",
             "0>7:inf 1"},
            {R"({"nodes": [{"id": [0, "x"]}, {"id": "N\"I"}], "links": [{"source": [0, "x"], "target": "N\"I"}]})",
                "(0, 'x')-N\"I"},
            {R"({"links": [{"source": 1, "target": 2, "weight": 9007199254740993}]})",
                "1-2:9007199254740993"},
            {"{\"nodes\": [{\"id\": 1}],\n\"links\": [{\"source\": 1, "
             "\"target\": 2}]}",
                "! line 2: no node has the id '2'"},
            {"{\"links\": [\n{\"source\": 1}]}", "! line 2: the edge lacks"},
            {"{\"links\": [\n{\"source\": 1,]}",
                "! line 2: the JSON is malformed: unexpected ']'"},
            {R"({"links": [{"source": 1, "target": 2, "weight": [1]}]})",
                "! the weight '(1)'"},
            {R"({"a": ["b"], "b": []})", "! no node-link graph"},
            {"[[1, 2], [2, 3]]", "! no node-link graph"}});
}

BOOST_AUTO_TEST_CASE(tntp_lists_arcs_with_capacities)
{
    const std::string top
        = "<NUMBER OF ZONES> 3\n<NUMBER OF NODES> 3\n<FIRST THRU NODE> "
          "1\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n\n~\tInit node\tTerm "
          "node\tCapacity\tFree Flow Time\t;\n\t1\t2\t800\t6\t;\n";
    check_read("-", top + "2 3 900.5 4;\n", "1>2:800 2>3:900.5");
    check_read("-", top, "! promise 2 links");
    check_read("-", top + "2 4 9 4;\n", "! line 9: the vertex '4'");
    check_read("-", "<NUMBER OF ZONES> 3\n<END OF METADATA>\nOrigin 1\n",
        "! _net.tntp");
    read_options options;
    options.weight = "free_flow_time";
    check_read("-", top + "2 3 900 4;\n", "1>2:6 2>3:4", options);
}

BOOST_AUTO_TEST_CASE(lgl_tgf_and_sif_are_known_by_their_shape)
{
    check_each("-",
        {{"# a\nb 2\nc 3\n# b\nc 4\n# z\n", "a-b:2 a-c:3 b-c:4 z"},
            {"# 0\n1\n2\n", "0-1 0-2"},
            {"# 0\n1 2\n2 3\n# 1\n2 4\n", "0-1:2 0-2:3 1-2:4"},
            {"# graph\na,b\nb,c\n", "a-b b-c"},
            {"# left\n1 2\n# right\n2 3\n", "1-2 2-3"},
            {"1 Ann Lee\n2 Bo\n3 Cy\n#\n1 2 knows\n2 3\n", "Ann Lee-Bo Bo-Cy"},
            {"1\n2\n3\n#\n1 2\n", "1-2 3"},
            {"a pp b c\nb pd c\na pp b\nb pp c\nz\n", "a-b a-c b-c b-c z"},
            {"a b\tpp\tc\nc\tpp\td\n", "a b-c c-d"}});
    check_read("g.lgl", "b 2\n", "! line 1: LGL");
    check_read("g.tgf", "1 a\n#\n1 2\n", "! line 3: no node has the id '2'");
    check_read("g.sif", "a binds b\nb c\n", "! line 2: SIF");

    std::string large;
    for (int v = 0; v < 20000; ++v)
        large += concat(v, " name", v, "\n");
    check_read("-", large + "#\n0 1\n", "! --format tgf");
}

BOOST_AUTO_TEST_SUITE_END()
