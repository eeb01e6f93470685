// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Each quirk of edge lists, as a small file in memory.

#include "reading.hpp"

#include <graphs/edge_list.hpp>

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(edge_lists_test)

using namespace mincut::test;
using namespace mincut::tool;
using namespace std::string_literals;

namespace {

const char* const weighted = "a-b:1.5 a-c:3 b-c:2";
const char* const plain = "a-b a-c b-c";
const char* const numbered = "1-2 1-3 2-3";

} // namespace

BOOST_AUTO_TEST_CASE(a_table_reads_the_same_however_it_was_saved)
{
    check_all("g.txt",
        {"a b 1.5\nb c 2\na c 3", "a,b,1.5\r\nb,c,2\r\na,c,3\r\n\x1A",
            "a\tb\t1.5\rb\tc\t2\ra\tc\t3\r", "a|b|1.5\nb|c|2\na|c|3",
            "a;b;1,5\nb;c;2\na;c;3,0\n", "a b 1,5\nb c 2,0\na c 3,0\n",
            "a,b,\"1,5\"\nb,c,2\na,c,3\n",
            "\xEF\xBB\xBFSource,Target,Weight\na,b,1.5\nb,c,2\na,c,3\n",
            "sep=;\nfrom;to;w\na;b;1,5\nb;c;2\na;c;3\n",
            "WEIGHT,TO,FROM\n1.5,b,a\n2,c,b\n3,c,a\n",
            "My network,,\n,,\nu,v,weight\n\na,b,1.5\n,,\nb,c,2\na,c,3\n,,\n",
            "Links from here to there\na b 1.5\nb c 2\na c 3\n",
            "Person,Friend,Hours\na,b,1.5\nb,c,2\na,c,3\n",
            ("# one\n% two\n// three\na b 1.5 # four\n\n#\nb c +2\n  a \t c   "
             "3e0  \n"),
            "\"a\", \"b\", \"1.5\"\n b ,c\xC2\xA0,2\na,c,3,\n",
            ",a,b,1.5\n,b,c,2\n,a,c,3\n",
            ",p,q,weight\n0,a,b,1.5\n1,b,c,2\n2,a,c,3\n",
            ("\"p\" \"q\" \"weight\"\n\"1\" \"a\" \"b\" 1.5\n\"2\" \"b\" \"c\" "
             "2\n\"3\" \"a\" \"c\" 3\n"),
            ("source,target,note,weight\na,b,\"x,\ny "
             "\"\"z\"\"\",1.5\nb,c,,2\na,c,,3\n"),
            "from,to,weight\na,b,1.5\nfrom,to,weight\nb,c,2\na,c,3\n",
            ("a b {'x': 1, 'weight': 1.5}\nb c {'weight': 2}\na c {'weight': "
             "3}\n"),
            "a -- b 1.5\nb -- c 2\na -- c 3\n", "a\t\tb\t1.5\nb c 2\na\tc\t3\n",
            "# src dst time weight\na b 5 1.5\nb c 6 2\na c 7 3\n"},
        weighted);
    check_all("g.csv",
        {"id_1,id_2\na,b\nb,c\na,c\n", "source,target\na,b,\nb,c,\na,c,\n"},
        plain);
    check_all("g.txt",
        {"who whom\n1 2\n2 3\n1 3\n", "1 2\n2\t3\n1 3\n", "3\n1 2\n2 3\n1 3\n"},
        numbered);
    check_each("g.txt",
        {{"New York,\"Doe, J\"\nNew York,Los Angeles\n",
             "Doe, J-New York Los Angeles-New York"},
            {"source a\nsource target\na target\n",
                "a-source a-target source-target"},
            {"v1 v2\nv3 v4\n", "v1-v2 v3-v4 ~ could be a header"},
            {"007 7\n7 1.0\n", "007-7 1.0-7 ~ different vertices"},
            {"a b 9223372036854775807\nb c 9007199254740993.0\n",
                "a-b:9223372036854775807 b-c:9007199254740993"},
            {"a b 18446744073709551616\n",
                "a-b:18446744073709551616 ~ rounded"},
            {"a;b;1.234,5\nb;c;1.000\n", "a-b:1234.5 b-c:1000"},
            {"a b inf\n", "a-b:inf"},
            {"Zo\u00EB x\nZoe\u0308 x\n",
                "Zoe\u0308-x Zo\u00EB-x ~ different vertices"},
            {"from,to\n(id),(id)\n1,2\n", "1-2"},
            {"source target\n1 2 5\n2 3 4\n", "! 2 names for 3 columns"},
            {"1,2\n2,3\n3,NaN\n", "! 'NaN' stands for a missing value"},
            {"1,2\n#N/A,3\n", "! line 2: '#N/A'"}});
}

BOOST_AUTO_TEST_CASE(a_decimal_is_the_same_number_bare_and_in_quotes)
{
    mincut::random_source random(9);
    std::string bare = "u;v;weight\na;b;0,5\n", quoted = bare;
    for (int row = 0; row < 2000; ++row)
    {
        std::string text
            = concat(random.below(std::size_t(1) << random.below(54)), ",");
        for (std::size_t digits = random.below(19); digits > 0; --digits)
            text += concat(random.below(3) ? random.below(10) : 0);
        bare += concat(row, ";b;", text, "\n");
        quoted += concat(row, ";b;\"", text, "\"\n");
    }
    const graph expected = read_graph({"g", quoted});
    BOOST_TEST((read_graph({"g", bare}).weights.real == expected.weights.real));
    std::replace(bare.begin(), bare.end(), ',', '.');
    BOOST_TEST((read_graph({"g", bare}).weights.real == expected.weights.real));
}

BOOST_AUTO_TEST_CASE(encodings_give_the_same_names)
{
    const char* const expected = "Zo\u00EB-\u20AC";
    check_read("g", "Zo\u00EB \u20AC\n", expected);
    check_read("g", "Zo\xEB \x80\n", expected + " ~ Windows-1252"s);
    check_read("g", "\xFF\xFEZ\0o\0\xEB\0 \0\xAC\x20\r\0\n\0"s, expected);
    check_read("g", "\xFE\xFF\0Z\0o\0\xEB\0 \x20\xAC\0\n"s, expected);
    check_read("g", "Z\0o\0\xEB\0 \0\xAC\x20\n\0"s, expected);
    read_options options;
    options.table.encoding = "ISO-8859-15";
    check_read("g", "Zo\xEB \xA4\n", expected, options);
    check_read(
        "g", "Zo\u00EB b\nZo\xEB c\n", "! line 2: the text is not valid UTF-8");
    check_read("g", "a b\nb c\0d e f g h i j k l\n"s, "! line 2: a zero byte");
    check_read(
        "g", "Zo\xEB c\nZo\u00EB b\n", "! line 1: the text is not valid UTF-8");
    check_read("g", "PK\3\4", "! save the sheet as CSV");
}

BOOST_AUTO_TEST_CASE(the_traps_of_published_files_are_avoided)
{
    check_each("g.txt",
        {{"# Directed graph\r\n# "
          "FromNodeId\tToNodeId\r\n0\t1\r\n1\t0\r\n1\t2\r\n2\t1\r\n",
             "0-1 1-2 ~ counts once"},
            {"0 1\n1 0\n1 2\n", "0-1 0-1 1-2 ~ add up"},
            {"a b 1\nb a 2\n", "a-b:1 a-b:2"},
            {"30 1412\n30 3352\n7 7\n", "1412-30 30-3352 7 ~ 1 loop"},
            {"3 3\n0 1\n1 2\n0 2\n", "0-1 0-2 1-2 ~ counts of vertices"},
            {"4 5\n0 1\n1 2\n2 3\n3 0\n0 2\n",
                "0-1 0-2 0-3 1-2 2-3 ~ counts of vertices"},
            {"4 2\n1 2 5\n2 3 6\n", "1-2:5 2-3:6 4 ~ no edge touches 1"},
            {"3 1\n1 2\n2 3\n", "1-2 1-3 2-3"},
            {"5 4\n1 2\n2 3\n", "1-2 2-3 4-5"},
            {"4 9\n0 1\n1 2\n2 3\n", "! line 1: '4 9' seems to count"},
            {"1 2 1082040961\n2 3 1082155839\n1 3 1082414391\n",
                "1-2 1-3 2-3 ~ timestamps"},
            {"1,2,2024-03-01\n2,3,2024-03-02\n1,3,2024-03-02\n",
                "1-2 1-3 2-3 ~ timestamps"},
            {"from,to,year\n1,2,1999\n2,3,2001\n1,3,2001\n", numbered},
            {"1 2 2000000000\n2 3 1000000000\n",
                "1-2:2000000000 2-3:1000000000"},
            {"% asym posweighted\n% 2 3 3\n1 2  1e-8 1082040961\n2 3  317 "
             "1082155839\n",
                "1>2:1e-08 2>3:317 ~ directed"},
            {"% sym unweighted\n% 3 3 3\n1 2\n2 3\n", "! cut short"},
            {"% bip unweighted\n1 1\n1 2\n", "left:1-right:1 left:1-right:2"}});

    read_options options;
    options.repeats = repeat_rule::add;
    check_read("g", "a b\nb a\n", "a-b a-b", options);
    options.repeats = repeat_rule::once;
    check_read("g", "a b 2\nb a 5\nb c 1\n", "a-b:5 b-c:1", options);
    options.directed = true;
    check_read("g", "a b\nb a\nb a\n", "a>b b>a", options);
}

BOOST_AUTO_TEST_CASE(an_ambiguous_table_names_the_option_that_settles_it)
{
    const auto settled = [](const char* text, const char* option,
                             const char* result, void (*set)(read_options&))
    {
        check_read("g", text, "! "s + option);
        read_options options;
        set(options);
        check_read("g", text, result, options);
    };
    settled("Person,Friend\na,b\nb,c\na,c\n", "--header yes", plain,
        [](read_options& o) { o.table.header = true; });
    settled("Table 1\n1 2\n2 3\n1 3\n", "--header yes", numbered,
        [](read_options& o) { o.table.header = true; });
    settled("3 2\n1 2\n1 3\n", "--header no", numbered,
        [](read_options& o) { o.table.header = false; });
    settled("a\tb\t1,500\n", "--decimal", "a-b:1.5",
        [](read_options& o) { o.table.decimal = ','; });
    settled("a;b;1.500\n", "--decimal", "a-b:1.5",
        [](read_options& o) { o.table.decimal = '.'; });
    settled("from,to,km,lanes\na,b,9,2\n", "--weight", "a-b:2",
        [](read_options& o) { o.weight = "Lanes"; });
    settled("a b\t3\n", "--delimiter", "a-b:3",
        [](read_options& o) { o.table.delimiter = ' '; });
    settled("#x a\na #x2\n", "--comments no", "#x-a #x2-a",
        [](read_options& o) { o.table.comments = false; });
    settled("a b 2\nb c\na c 2\n", "--missing-weight", "a-b:2 a-c:2 b-c:7",
        [](read_options& o) { o.missing_weight = 7; });
    settled("a b knows\nb c likes\na c knows\n", "--unweighted", plain,
        [](read_options& o) { o.unweighted = true; });
    settled("1082040961 1 2\n1082155839 2 3\n1082414391 1 3\n", "--columns",
        numbered,
        [](read_options& o) {
            o.table.columns = {"2", "3"};
        });
}

BOOST_AUTO_TEST_CASE(a_bad_table_gets_its_line_and_cause)
{
    check_each("g.txt",
        {{"a b 1\nb c -2\n", "! g.txt: line 2: the weight '-2' is negative"},
            {"a b x\nb c 2\na c 2\n",
                "! line 1: the weight 'x' is not a number"},
            {"1 2 x\n2 3 2\n", "! line 1: the weight 'x'"},
            {"a b 1\nb c nan\n", "! line 2: the weight 'nan'"},
            {"a b 1\nb c 1e999\n", "! line 2"},
            {"1 2\n2 3\n3", "! line 3: an edge needs two vertices"},
            {"a\na b\nb c\n", "! line 1: an edge needs"},
            {"a b\nb,c\na,c\n", "! line 1: an edge needs"},
            {"a,b\n\"b,c\na,c\n", "! line 2: a quote"},
            {"a b;\nb c;\n", "! ends in a delimiter"},
            {"from,to,weight\na,b,1,5\n", "! line 2: the row has 4 columns"},
            {"1 2\n2 3 4\n1 3\n", "! line 1: the weight is missing"},
            {"nodedef>name\na\nedgedef>node1,node2\n", "! GDF"}});
}

BOOST_AUTO_TEST_CASE(the_core_and_the_largest_component_are_kept)
{
    read_options options;
    options.largest_component = true;
    check_read("g", "x y 1\na b 1\nb c 1\nc x 0\n", "a-b b-c", options);
    options.core = 2;
    check_read("g", "a b\nb c\na c\nc d\nd e\nd e\n", plain, options);
    options.directed = true;
    options.core = 1;
    check_read("g", "a b\nb a\nb c\nd a\n", "a>b b>a", options);
}

BOOST_AUTO_TEST_CASE(rules_and_row_counts_around_a_table_are_no_edges)
{
    check_all("g",
        {"| from | to |\n|:---|---:|\n| a | b |\n| b | c |\n| a | c |\n",
            " src | dst\n-----+-----\n a | b\n b | c\n a | c\n(3 rows)\n",
            "from to\n==== ====\na b\nb c\na c\n"},
        plain);
}

BOOST_AUTO_TEST_CASE(what_is_assumed_of_a_column_or_name_is_said)
{
    check_each("g",
        {{"a b 1999\n", "a-b:1999 ~ column 3 was taken for the weight"},
            {"a b 20240301\nb c 20231130\n", "a-b b-c ~ timestamps"},
            {"from,to,time_s\na,b,5\n", "a-b ~ 'time_s') is ignored"},
            {"from,to,type\na,b,Directed\n", "a>b ~ --undirected"},
            {"from,to,weight\na,b,2\nb,c,1\nTotal,all,3\n",
                "Total-all:3 a-b:2 b-c:1 ~ holds totals"},
            {"a b,c\nc,a\u00A0b\n", "a b-c a\u00A0b-c ~ different vertices"},
            {"One\nTwo\nThree\nfrom,to\na,b\nb,c\na,c\n",
                "a-b a-c b-c ~ a title, as far as line 3"}});
}

BOOST_AUTO_TEST_CASE(a_table_of_another_kind_is_not_read_as_edges)
{
    check_each("g",
        {{"1.5,1,2\n2.5,2,3\n", "! --columns 2,3"},
            {"1,1.5,2\n2,2.5,3\n", "! --columns 1,3"},
            {"a binds b\nb binds c\n", "! --columns 1,3"},
            {"1,a,b\n2,b,c\n", "! --columns 2,3"},
            {"(1,2)\n(2,3)\n", "! half a pair of brackets"},
            {"a 2\nb {}\nc {}\nb 1\nc {}\nc 0\n", "! write_adjlist"},
            {"1 2 3\n2 3 1\n3 1 2\n", "1-2:3 1-3:2 2-3:1"}});
}

BOOST_AUTO_TEST_CASE(a_number_is_one_vertex_however_its_row_is_written)
{
    check_each("g",
        {{"1 2\n\"1\" 3\nx 2\n3  2 \n", "1-2 1-3 2-3 2-x"},
            {"1 99999999999\n\"99999999999\" 2\n",
                "1-99999999999 2-99999999999"},
            {"1 2 3\n2 3 4\n1 3 5 6\n1 4 7\n", "! could each be the weight"}});

    // This number is hashed at first, and in the table once there are many.
    vertex_names names;
    const vertex early = names.add("4200000");
    for (std::uint64_t id = 0; id < 1000; ++id)
        names.add_number(id);
    BOOST_CHECK_EQUAL(names.add_number(4200000), early);
    BOOST_CHECK(names.find("999") == 1000U && !names.find("0999"));
    BOOST_CHECK_EQUAL(names.size(), 1001);
}

BOOST_AUTO_TEST_SUITE_END()
