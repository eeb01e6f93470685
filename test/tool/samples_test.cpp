// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Files as other programs wrote them; samples/write_samples.py makes them.

#include "reading.hpp"

#include <boost/test/unit_test.hpp>

#include <filesystem>
#include <fstream>
#include <map>

BOOST_AUTO_TEST_SUITE(samples_test)

BOOST_AUTO_TEST_CASE(every_sample_gives_its_graph_by_its_content_alone)
{
    const std::map<std::string, std::string> graphs
        = {{"named", "a-b:2 a-c:3 b-c:4 b-d:1.5 c-d:5"},
            {"numbered", "1-2:2 1-3:3 2-3:4 2-4:1.5 3-4:5"},
            {"unweighted", "a-b a-c b-c b-d c-d"},
            {"directed", "a>b:2 a>c:3 b>c:4 b>d:1.5 c>d:5"}};
    std::size_t samples = 0;
    for (const auto& file : std::filesystem::directory_iterator(
             MINCUT_SOURCE_DIR "/test/tool/samples"))
    {
        const std::string name = file.path().filename().string();
        if (file.path().extension() == ".py")
            continue;
        std::ostringstream text;
        text << std::ifstream(file.path()).rdbuf();
        mincut::test::check_read(
            "-", text.str(), graphs.at(name.substr(0, name.find('.'))));
        ++samples;
    }
    BOOST_TEST(samples >= 29U);
}

BOOST_AUTO_TEST_SUITE_END()
