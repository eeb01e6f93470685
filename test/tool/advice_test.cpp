// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// No data is passed over in silence, and the advice of a message leads to the
// right answer. These tests take the options out of the message, and obey.

#include "reading.hpp"
#include "tool_checks.hpp"

#include <graphs/edge_list.hpp>

#include <set>

BOOST_AUTO_TEST_SUITE(advice_test)

using namespace mincut::test;
using namespace mincut::tool;

namespace {

using words = std::vector<std::string>;

// "vertices edges cut", or the error.
std::string answer(const std::string& text, words options = {})
{
    options.insert(options.begin(), {"-", "--json"});
    const tool_result result = run_tool(options, text);
    if (result.status != 0)
        return result.err;
    const json_value found(result.out);
    return concat(found["vertices"].text(), " ", found["edges"].text(), " ",
        found["value"].text());
}

// Each run of options in a message.
std::vector<words> advice_in(std::string_view message)
{
    std::vector<words> choices;
    for (std::string_view run;
         !(run = find_pattern(message,
               "((--[a-z-]+( "
               "([0-9,]*[0-9]|[a-z]+-[a-z]+|(yes|no|once|add|edges|lgl|tgf|sif|"
               "length|label|cost)\\b))? ?)+)"))
              .empty();)
    {
        message.remove_prefix(std::size_t(run.end() - message.begin()));
        choices.emplace_back();
        for (auto word = take_word(run); !word.empty(); word = take_word(run))
            choices.back().emplace_back(word);
    }
    return choices;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_file_is_read_as_its_writer_meant)
{
    check_each("g.txt",
        {{"0 1 {'capacity': 3}\n0 2 {'capacity': 2}\n",
             "0-1:3 0-2:2 ~ 'capacity' was taken"},
            {"0,1,{'note': \"'weight': 9, \", 'more': {'weight': 8}, 'weight': "
             "np.float64(2.5)}\n",
                "0-1:2.5"},
            {"0 1 {'colour': 'red', 'year': 1999}\n",
                "0-1 ~ 'year' are ignored"},
            {"(0, 0) (1, 0) {}\n(0, 0) (0, 1) {}\n",
                "(0, 0)-(0, 1) (0, 0)-(1, 0)"},
            {"(0, 0),(1, 0)\n(0, 0),(0, 1)\n", "(0, 0)-(0, 1) (0, 0)-(1, 0)"},
            {"1 2 3 4\n2 1 4 3\n3 1 2 4\n4 1 2 3\n", "1-2 1-3 1-4 2-3 2-4 3-4"},
            {"\"S, A\" \"J, B\" 2\n\"J, B\" Lee 3\n", "J, B-Lee:3 J, B-S, A:2"},
            {"\"S; A\" \"J; B\"\n\"J; B\" \"L; C\"\n", "J; B-L; C J; B-S; A"},
            {"line,from_bus,to_bus\nL1,1,2\nL2,2,3\n", "1-2 2-3"},
            {"n,bus_from,bus_to,r1,r2,weight\n1,1,2,7,8,5\n2,2,3,7,8,6\n",
                "1-2:5 2-3:6"},
            {"p,q,from_year,to_year,weight\n1,2,1990,1995,5\n2,3,1991,1995,6\n",
                "1-2:5 2-3:6"},
            {",0,1\n0,10,11\n1,11,12\n2,12,10\n", "10-11 10-12 11-12"},
            {"source target weight\n1 a b 2\n2 b c 3\n", "a-b:2 b-c:3"},
            {"source target weight\n1 7 8 2\n2 8 9 3\n", "7-8:2 8-9:3"},
            {"Source,Target,Type,Weight\na,b,Directed,2\nb,c,Undirected,3\n",
                "a>b:2 b>c:3 c>b:3"},
            {"%%MatrixMarket matrix coordinate unsigned-integer symmetric\n2 2 "
             "1\n2 1 2\n",
                "1-2:2"},
            {"graph { edge [weight=\"\"]; a -- b [weight=2]; b -- c }",
                "a-b:2 b-c:1 ~ --missing-weight"},
            {"graph [ node [ id \"007\" ] node [ id \"7\" ] edge [ source "
             "\"007\" target 7 ] ]",
                "007-7"},
            {"\"a \",b\nb,c\n", "a -b b-c"}});
}

BOOST_AUTO_TEST_CASE(where_two_readings_fit_the_options_for_both_are_named)
{
    const std::pair<const char*, std::set<std::string>> cases[]
        = {{"0,1\n10,11\n11,12\n12,10\n", {"3 3 2", "5 4 0"}},
            {"0,1\n0,1\n1,2\n2,0\n", {"3 3 2", "3 4 2"}},
            {"0 1 {'length': 3}\n1 2 {'length': 4}\n", {"3 2 3", "3 2 1"}},
            {"graph { a -- b [cost=3]; b -- c [cost=4] }", {"3 2 3", "3 2 1"}},
            {"1 a\n2 b\n#\n1 2 5\n", {"2 1 5", "2 1 1"}},
            {"a b 5 7\nb c 6 8\n", {"3 2 5", "3 2 7", "3 2 1"}},
            {"a b knows 7\nb c likes 8\n", {"3 2 7", "3 2 1"}},
            {"1 2 4\n2 1 3\n3 2 4\n4 1 3\n", {"4 4 2", "4 4 3"}},
            {"1 2 3 4\n2 3 4\n3 4\n", {"4 6 3", "4 3 1"}},
            {"a b c\nb c d\nc d a\nd e b\n", {"5 4 1"}},
            {"0 1 2\n3 0 4\n5 6 0\n", {"3 6 3", "5 3 0"}},
            {"# a\nb 2\nc 3\n", {"3 2 2", "4 2 0"}},
            {"V1 V2\n1 1 2\n2 2 3\n3 3 1\n", {"3 3 2", "3 0 0"}},
            {"pipe,p,q\nP1,1,2\nP2,2,3\nP3,3,1\n", {"3 3 2", "6 3 0"}},
            {"pipe,p,q\nP1,a,b\nP2,b,c\nP3,c,a\n", {"3 3 2", "6 3 0"}},
            {"0 0 1 5\n1 1 2 6\n2 2 0 7\n", {"3 3 11", "3 0 0"}},
            {"1 binds 2 3\n2 binds 3\n3 binds 4 1\n", {"4 5 1"}},
            {"a: b c\nb: a c\n", {"3 3 2", "3 4 2", "3 4 0"}},
            {"\"a \",b\na,c\nb,c\n", {"3 3 2", "4 3 1"}}};
    for (const auto& [text, wanted] : cases)
    {
        const std::string message = answer(text);
        std::set<std::string> found;
        for (const words& options : advice_in(message.substr(
                 std::min(message.size(), message.find("error:")))))
            found.insert(answer(text, options));
        for (const std::string& result : wanted)
            BOOST_TEST(found.count(result) == 1U,
                text << "never gave " << result << " after " << message);
    }
}

BOOST_AUTO_TEST_CASE(unweighted_drops_no_vertex)
{
    read_options options;
    options.unweighted = true;
    for (const char* text : {"1 2 3 4\n2 3 4\n3 4\n", "a b c\nb c d\n",
             "Boston New York\nNew York Salem\nSalem Boston\n",
             "a b c d\nb c\nc d\n", "a b c {}\n", "V1 V2\n1 1 2\n2 2 3\n",
             "1 1 0 1\n0 1 1 0\n1 0 1 1\n1 0 0 1\n",
             "from,to\nLee, Ann,Bo,x\nBo,Cy\nCy,Di\n"})
        check_read("g", text, "! --", options);
    check_read("g", "1 2 7\n2 3\n3 4 9\n", "1-2 2-3 3-4", options);
    check_read("g", "a b\nb c old friends\nc a\n", "a-b a-c b-c ~ is ignored",
        options);
}

BOOST_AUTO_TEST_CASE(a_weight_that_the_file_lacks_is_an_error)
{
    read_options options;
    options.missing_weight = 1;
    for (const char* name : {"typo", "9"})
        for (const char* text : {"0 1 {'capacity': 3}\n", "0 1 {}\n", "0 1 3\n",
                 "from,to,km\n0,1,3\n", "a: b\n",
                 "0 1 1 1\n1 0 1 1\n1 1 0 1\n1 1 1 0\n", "graph { a -- b }",
                 "graph [ node [ id 1 ] ]", "<gexf><graph/></gexf>",
                 "<graphml><graph/></graphml>", "{\"links\": []}",
                 "*Vertices 2\n", "# a\nb\n", "1\n2\n#\n1 2\n", "p edge 2 0\n",
                 "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 1\n1 2 3;\n"})
        {
            options.weight = name;
            check_read("-", text, "! ", options);
        }
}

BOOST_AUTO_TEST_CASE(the_part_that_a_notice_points_to_has_a_cut)
{
    mincut::random_source random(5);
    std::size_t followed = 0;
    for (std::size_t round = 0; round < 60; ++round)
    {
        std::string text = "from,to,weight\n";
        const std::size_t n = 4 + random.below(4);
        for (std::size_t i = 1 + random.below(4 * n); i > 0; --i)
            text += concat(random.below(n), ",", random.below(n), ",",
                round % 3 ? 1 : random.below(4), "\n");
        const std::string direction = round % 2 ? "--directed" : "--undirected";
        const std::string notices
            = run_tool({"-", direction, "--repeats", "add"}, text).err;
        for (words options : advice_in(notices.substr(notices.find('\n') + 1)))
        {
            options.insert(options.end(), {"-", direction});
            const json_value part = run_json(options, text);
            BOOST_TEST(part["value"].number() > 0, text << notices);
            ++followed;
        }
    }
    BOOST_TEST(followed > 20U);
    BOOST_TEST(!run_tool({"-"}, "a b\nb c\nc d\nd a\n").says("--core"));
}

BOOST_AUTO_TEST_SUITE_END()
