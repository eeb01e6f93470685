// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The tokens of Graphviz's DOT language. The source is kept at the line of the
// next token.

#ifndef MINCUT_TOOL_INPUT_FORMATS_DOT_TOKENS_HPP
#define MINCUT_TOOL_INPUT_FORMATS_DOT_TOKENS_HPP

#include <input/text_source.hpp>

#include <charconv>
#include <tuple>
#include <utility>

namespace mincut::tool {

class dot_tokens
{
public:
    explicit dot_tokens(text_source& source)
    : m_source(source), m_line(source.line() + 1)
    {
        source.limit_document();
        for (std::string_view line; source.next_line(line);)
            (m_document += line) += '\n';
        m_rest = m_document;
        scan();
    }

    std::size_t bytes() const { return m_document.size(); }
    bool at_name() const { return m_is_name; }

    // A mark, a keyword in lower case, or "" for the end of the file.
    bool at(std::string_view spelling) const
    {
        return !m_is_name && m_next == spelling;
    }

    bool accept(std::string_view spelling)
    {
        return at(spelling) && (scan(), true);
    }

    void expect(std::string_view spelling)
    {
        if (!accept(spelling))
            reject(in_quotes(spelling));
    }

    std::string take_name()
    {
        if (!m_is_name)
            reject("a name");
        std::string name = std::exchange(m_next, "");
        scan();
        return name;
    }

    [[noreturn]] void reject(const std::string& wanted) const
    {
        m_source.fail(at("") ? "the file ends" : in_quotes(m_next) + " stands",
            " where DOT needs ", wanted);
    }

private:
    static bool is_name_part(char c)
    {
        return is_letter(c) || is_digit(c) || c == '_' || (c & 0x80);
    }

    std::string_view advance(std::size_t count)
    {
        const std::string_view passed = m_rest.substr(0, count);
        m_line += std::uint64_t(std::count(passed.begin(), passed.end(), '\n'));
        m_rest.remove_prefix(passed.size());
        return passed;
    }

    void skip_space()
    {
        for (;;)
        {
            advance(m_rest.find_first_not_of(" \t\n\f\v"));
            if (starts_with(m_rest, "#") || starts_with(m_rest, "//"))
                advance(m_rest.find('\n'));
            else if (!starts_with(m_rest, "/*"))
                return;
            else if (const std::size_t end = m_rest.find("*/", 2);
                     end != m_rest.npos)
                advance(end + 2);
            else
                m_source.fail_at(
                    m_line, "a comment is opened and never closed");
        }
    }

    // Strings that are joined by '+' are one.
    void scan_strings()
    {
        for (std::size_t i = 1; i < m_rest.size(); ++i)
            if (m_rest[i] == '\\'
                && contains("\"\\\n", m_rest.substr(i + 1, 1)))
                m_next.append(m_rest[i + 1] != '\n', m_rest[i + 1]), ++i;
            else if (m_rest[i] != '"')
                m_next += m_rest[i];
            else
            {
                advance(std::exchange(i, 0) + 1);
                skip_space();
                if (!starts_with(m_rest, "+"))
                    return;
                advance(1);
                skip_space();
                if (!starts_with(m_rest, "\""))
                    m_source.fail_at(m_line, "'+' needs a string on each side");
            }
        m_source.fail_at(m_line, "a string is opened and never closed");
    }

    void scan_html()
    {
        std::size_t end = 1;
        for (std::size_t depth = 1; depth > 0; ++end)
            if (end == m_rest.size())
                m_source.fail("a '<' is opened and never closed");
            else
                depth = depth + (m_rest[end] == '<') - (m_rest[end] == '>');
        m_next = advance(end).substr(1, end - 2);
    }

    // Writers put exponents on numerals, though the language has none.
    std::size_t numeral_length() const
    {
        const char* const start = m_rest.data();
        const char lead = start[start[0] == '-'];
        double ignored = 0;
        const char* const end = is_digit(lead) || lead == '.'
            ? std::from_chars(start, start + m_rest.size(), ignored).ptr
            : start;
        if (end > start && (is_name_part(*end) || *end == '.'))
            m_source.fail("the name ",
                in_quotes(m_rest.substr(0, m_rest.find_first_of(" \t\n;,]"))),
                " starts with a digit, so it needs quotes");
        return std::size_t(end - start);
    }

    void scan()
    {
        skip_space();
        m_source.set_line(m_line - m_rest.empty());
        m_next.clear();
        m_is_name = !m_rest.empty();
        if (m_rest.empty())
            return;
        if (m_rest[0] == '"' || m_rest[0] == '<')
            return m_rest[0] == '"' ? scan_strings() : scan_html();

        std::size_t length = numeral_length();
        while (is_name_part(m_rest[length]))
            ++length;
        m_is_name = length > 0;
        if (starts_with(m_rest, "--") || starts_with(m_rest, "->"))
            length = 2;
        else if (!m_is_name
            && !contains("{}[]=;,:", m_rest.substr(0, ++length)))
            m_source.fail("DOT has no use for ", in_quotes(m_rest.substr(0, 1)),
                " outside quotes");
        m_next = advance(length);
        if (length >= 4 && length <= 8
            && is_one_of(
                lower_case(m_next), "strict graph digraph subgraph node edge"))
            std::tie(m_next, m_is_name) = std::pair(lower_case(m_next), false);
    }

    text_source& m_source;
    std::uint64_t m_line;
    std::string m_document; // ends in a line feed
    std::string_view m_rest;
    std::string m_next;
    bool m_is_name = false;
};

} // namespace mincut::tool

#endif
