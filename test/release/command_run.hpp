// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Runs the mincut command in the folder input/, and checks its JSON.

#ifndef MINCUT_TEST_RELEASE_COMMAND_RUN_HPP
#define MINCUT_TEST_RELEASE_COMMAND_RUN_HPP

#include <tool/run_tool.hpp>

#include <boost/test/unit_test.hpp>

#include <sstream>
#include <string>

namespace mincut::test {

// The arguments are a shell's. `input` is the standard input.
inline tool_result run_line(
    const std::string& arguments, const std::string& input = "")
{
    const std::string folder = MINCUT_SOURCE_DIR "/test/release/input";
    return run_process(
        {"sh", "-c", "cd \"$1\" && \"$0\" " + arguments, tool_path(), folder},
        input);
}

// The answer of a run that must succeed. It may have more keys than are named.
class answer_of
{
public:
    explicit answer_of(
        const std::string& arguments, const std::string& input = "")
    : m_arguments(arguments),
      m_json(parse(run_line(arguments + " --json", input)))
    {
        has_numbers(m_json, "vertices edges loops");
        has_numbers(m_json["seconds"], "read solve");
        BOOST_TEST(m_json.has("directed"), m_arguments << ": no key directed");
    }

    const answer_of& has(const std::string& key, const std::string& json) const
    {
        const std::string found
            = m_json.has(key) ? m_json[key].text() : "missing";
        BOOST_TEST(found == json,
            m_arguments << ": " << key << " is " << found << ", not " << json);
        return *this;
    }

    const answer_of& has(const std::string& key, int value) const
    {
        return has(key, std::to_string(value));
    }

    const answer_of& has_list(const std::string& key) const
    {
        BOOST_TEST((m_json.has(key) && m_json[key].text()[0] == '['),
            m_arguments << ": no list " << key);
        return *this;
    }

    // The keys have blanks between them.
    const answer_of& has_numbers(const std::string& keys) const
    {
        return has_numbers(m_json, keys);
    }

    const answer_of& has_statistics(const std::string& keys) const
    {
        return has_numbers(m_json["statistics"], keys);
    }

private:
    json_value parse(const tool_result& result) const
    {
        BOOST_TEST_REQUIRE(
            result.status == 0, m_arguments << ": " << result.err);
        return json_value(result.out);
    }

    const answer_of& has_numbers(
        const json_value& object, const std::string& keys) const
    {
        std::istringstream words(keys);
        for (std::string key; words >> key;)
            BOOST_TEST((object.has(key) && object[key].number() >= 0),
                m_arguments << ": no key " << key);
        return *this;
    }

    std::string m_arguments;
    json_value m_json;
};

} // namespace mincut::test

#endif
