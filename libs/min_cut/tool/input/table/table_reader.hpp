// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The rows of a table as people and spreadsheets save it, without its comments
// and empty rows. A sample of the first rows is there to judge the layout by.

#ifndef MINCUT_TOOL_INPUT_TABLE_TABLE_READER_HPP
#define MINCUT_TOOL_INPUT_TABLE_TABLE_READER_HPP

#include "row_splitter.hpp"

#include <input/number.hpp>
#include <input/text_source.hpp>

namespace mincut::tool {

struct sample_row
{
    // Empty beyond the end of the row.
    std::string_view operator[](std::size_t column) const
    {
        return column < texts.size() ? std::string_view(texts[column]) : "";
    }

    std::size_t width() const { return texts.size(); }

    // For messages.
    std::string in_quotes() const;

    std::vector<std::string> texts;
    std::uint64_t line = 0;
    bool starts_with_quote = false;
};

using table_sample = std::vector<sample_row>;

// Empty if a quote is left open.
sample_row split_row(
    std::string_view line, char delimiter, bool has_comments = true);

// Beyond this many rows, nothing is taken for a title or a header.
constexpr std::size_t most_title_rows = 30;

class table_reader
{
public:
    using name_test = std::function<bool(std::string_view)>;

    // `names` is the number of columns that hold vertices. If the vertices are
    // known, a line that starts with one is no comment, and a line that is one
    // is not split.
    table_reader(
        text_source& source, std::size_t names, name_test is_vertex = nullptr);

    text_source& source() const { return m_source; }
    char delimiter() const { return m_delimiter; }

    const table_sample& sample() const { return m_sample; }
    bool sample_is_everything() const { return m_sample_is_everything; }

    // The most common width in the sample.
    std::size_t width() const { return m_width; }

    // The first few comments above the rows, and the last, without their marks.
    const std::vector<std::string>& heading() const { return m_heading; }

    // Moves to the next row. False at the end.
    bool next();
    const cells& row() const { return m_splitter.row(); }

    std::size_t written_width() const { return m_splitter.written_width(); }

    std::string_view cell(std::size_t column) const
    {
        return column < row().size() ? row()[column] : "";
    }

    // The first comment that could be a row whose name starts with # or %.
    const sample_row& doubtful_comment() const { return m_doubtful_comment; }

    // Whether a line of "#" alone has gone by below the heading.
    bool passed_divider() const { return m_passed_divider; }

private:
    bool is_comment(std::string_view line) const;
    bool is_ignored(std::string_view line) const;
    void read_heading();
    void choose_delimiter(std::size_t names);
    void take_sample();
    void note_comment(std::string_view line, std::uint64_t number);

    text_source& m_source;
    name_test m_is_vertex;
    char m_delimiter = 0;
    row_splitter m_splitter{any_blanks};
    table_sample m_sample;
    bool m_sample_is_everything = false;
    std::size_t m_width = 0;
    std::vector<std::string> m_heading;
    sample_row m_doubtful_comment;
    bool m_passed_divider = false;
};

// From the first lines that are neither empty nor comments. `names` is the
// number of columns that hold vertices. Fails if two readings are as good.
char find_delimiter(
    const text_source& source, const cells& lines, std::size_t names);

// Whether the text is a number in any style of decimals and thousands.
bool looks_numeric(std::string_view text);

// Reads a column of weights in any such style.
class weight_column
{
public:
    // Learns the decimal mark from the sample's rows from `first_row` on.
    weight_column(
        const table_reader& table, std::size_t first_row, std::size_t column);

    // Fails unless the text is one number, which is not negative.
    number read(std::string_view text);

    // The mark that is known or assumed, or else 0.
    char decimal() const
    {
        return m_decimal || m_by_semicolons ? m_decimal : '.';
    }

private:
    const text_source& m_source;
    char m_decimal;
    bool m_by_semicolons;
};

// A column's name in lower case, with letters and digits only.
std::string column_key(std::string_view name);

// The column with the earliest of these keys, other than `taken`.
std::optional<std::size_t> column_named(const sample_row& row,
    std::string_view keys, std::optional<std::size_t> taken = {});

// The column that a user gave by name or by position. Fails if there is none.
std::size_t find_column(const text_source& source, const sample_row& header,
    const std::string& given);

// Says which of the sample's first `count` rows are passed over, and does so.
void skip_rows(table_reader& table, std::size_t count, bool last_is_header);

} // namespace mincut::tool

#endif
