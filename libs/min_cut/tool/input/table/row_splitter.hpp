// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Splits the lines of a table into cells, with quotes as in RFC 4180.

#ifndef MINCUT_TOOL_INPUT_TABLE_ROW_SPLITTER_HPP
#define MINCUT_TOOL_INPUT_TABLE_ROW_SPLITTER_HPP

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <input/errors.hpp>
#include <input/text.hpp>

namespace mincut::tool {

using cells = std::vector<std::string_view>;

// Delimiters with a meaning of their own.
constexpr char any_blanks = ' ';
constexpr char no_delimiter = '\n';

class row_splitter
{
public:
    using line_source = std::function<bool(std::string_view&)>;

    explicit row_splitter(char delimiter, bool has_comments = true)
    : m_delimiter(delimiter), m_has_comments(has_comments)
    {
    }

    // Splits one line. False if it ends inside quotes.
    bool split(std::string_view line)
    {
        m_row.clear();
        m_unquoted.clear();
        m_unquoted.reserve(line.size());
        const bool is_joined = line.data() == m_joined.data();
        const bool by_blanks = m_delimiter == any_blanks;
        if (by_blanks)
            line = trimmed(line);
        for (;;)
        {
            while (!line.empty() && is_blank(line[0])
                && (by_blanks || line[0] != m_delimiter))
                line.remove_prefix(1);
            if (by_blanks
                && (line.empty()
                    || (m_has_comments && line[0] == '#' && !m_row.empty()
                        && (m_row.size() > 1
                            || (line.size() > 1 && is_blank(line[1]))))))
                break;
            const char first = line.empty() ? ' ' : line[0];
            const quoting state
                = first == '"' ? take_quoted(line) : quoting::broken;
            if (state == quoting::open)
                return false;
            std::size_t end
                = first == '(' || first == '{' ? bracketed_length(line) : 0;
            while (end < line.size() && !ends_cell(line[end]))
                ++end;
            if (state == quoting::broken)
            {
                m_row.push_back(trimmed(line.substr(0, end)));
                if (is_joined && contains(m_row.back(), "\n"))
                    return false;
            }
            if (end == line.size())
                break;
            line.remove_prefix(end + 1);
        }
        m_written_width = m_row.size();
        while (!m_row.empty()
            && (m_row.size() > 1 ? trimmed(m_row.back()) : m_row[0]).empty())
            m_row.pop_back();
        return true;
    }

    // Takes more lines while a quoted cell is open. False if it never closes.
    bool split(std::string_view line, const line_source& more)
    {
        if (split(line))
            return true;
        // Each attempt reads the whole row again, so their number is bounded.
        m_joined = line;
        for (int attempts = 0; attempts < 100
             && m_joined.size() <= limits::item_bytes && more(line);)
        {
            (m_joined += '\n') += line;
            if (std::count(line.begin(), line.end(), '"') == 0)
                continue;
            if (m_joined.size() <= limits::item_bytes && split(m_joined))
                return true;
            ++attempts;
        }
        return false;
    }

    // Trimmed outside quotes, and without the empty cells at the end. Valid
    // until the next split, and no longer than the line.
    const cells& row() const { return m_row; }

    // The number of cells, the empty ones at the end included.
    std::size_t written_width() const { return m_written_width; }

    char delimiter() const { return m_delimiter; }

    // Splits the line, and tells whether the mark occurs outside quotes, tuples
    // and dictionaries.
    bool has_bare(std::string_view line, char mark)
    {
        split(line);
        const std::string_view quoted = m_unquoted;
        const std::less_equal<const char*> up_to;
        for (const std::string_view cell : m_row)
            if (cell.find(mark) != cell.npos
                && !(up_to(quoted.data(), cell.data())
                    && up_to(cell.end(), quoted.end()))
                && !is_one_of(std::string{cell.front(), cell.back()}, "() {}"))
                return true;
        return false;
    }

private:
    enum class quoting
    {
        closed,
        open,
        broken
    };

    bool ends_cell(char c) const
    {
        return c == m_delimiter || (c == '\t' && m_delimiter == any_blanks);
    }

    bool at_cell_end(std::string_view rest) const
    {
        while (!rest.empty() && !ends_cell(rest[0]) && is_blank(rest[0]))
            rest.remove_prefix(1);
        return rest.empty() || ends_cell(rest[0]);
    }

    // A broken cell has text after its closing quote, and is left in `rest`.
    // R puts a backslash before a quote, where others double it.
    quoting take_quoted(std::string_view& rest, char escape = '"')
    {
        const std::size_t start = m_unquoted.size();
        std::size_t i = 1;
        for (; i < rest.size(); m_unquoted += rest[i++])
            if ((rest[i] == escape || rest[i] == '"')
                && rest.substr(i + 1, 1) == "\"")
                ++i;
            else if (rest[i] == '"')
                break;
        if (i < rest.size() && at_cell_end(rest.substr(i + 1)))
        {
            m_row.push_back(std::string_view(m_unquoted).substr(start));
            rest.remove_prefix(i + 1);
            return quoting::closed;
        }
        m_unquoted.resize(start);
        if (escape == '"' && contains(rest.substr(0, i + 1), "\\\"")
            && take_quoted(rest, '\\') == quoting::closed)
            return quoting::closed;
        return i < rest.size() ? quoting::broken : quoting::open;
    }

    // NetworkX writes a tuple as a name, and a dictionary of attributes at the
    // end. Each is one cell. 0 if the text starts with neither.
    std::size_t bracketed_length(std::string_view rest) const
    {
        if (starts_with(rest, "{") && m_row.size() == 2
            && trimmed(rest).back() == '}')
            return rest.size();
        std::size_t end = starts_with(rest, "(");
        for (std::size_t depth = end; depth > 0; ++end)
            if (end == std::min<std::size_t>(rest.size(), 256) || depth > 4)
                return 0;
            else
                depth = depth + (rest[end] == '(') - (rest[end] == ')');
        return end > 0 && contains(rest.substr(0, end), ", ")
                && at_cell_end(rest.substr(end))

            ? end
            : 0;
    }

    char m_delimiter;
    bool m_has_comments;
    cells m_row;
    std::size_t m_written_width = 0;
    std::string m_unquoted;
    std::string m_joined;
};

} // namespace mincut::tool

#endif
