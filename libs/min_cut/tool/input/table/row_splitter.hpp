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
    bool split(std::string_view line);

    // Takes more lines while a quoted cell is open. False if it never closes.
    bool split(std::string_view line, const line_source& more);

    // Trimmed outside quotes, and without the empty cells at the end. Valid
    // until the next split, and no longer than the line.
    const cells& row() const { return m_row; }

    // The number of cells, the empty ones at the end included.
    std::size_t written_width() const { return m_written_width; }

    char delimiter() const { return m_delimiter; }

    // Splits the line, and tells whether the mark occurs outside quotes, tuples
    // and dictionaries.
    bool has_bare(std::string_view line, char mark);

private:
    enum class quoting
    {
        closed,
        open,
        broken
    };

    bool ends_cell(char c) const;
    bool at_cell_end(std::string_view rest) const;
    quoting take_quoted(std::string_view& rest, char escape = '"');
    std::size_t bracketed_length(std::string_view rest) const;

    char m_delimiter;
    bool m_has_comments;
    cells m_row;
    std::size_t m_written_width = 0;
    std::string m_unquoted;
    std::string m_joined;
};

} // namespace mincut::tool

#endif
