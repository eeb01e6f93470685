// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "table_reader.hpp"

#include <map>

namespace mincut::tool {

namespace {

// These trade the time to open a table against the evidence on its layout.
constexpr std::size_t sampled_rows = 1000;
constexpr std::size_t sampled_columns = 1000;
constexpr std::size_t lines_for_delimiter = 200;

constexpr std::size_t heading_lines = 20;

bool is_empty_row(std::string_view line)
{
    return trimmed(line).find_first_not_of(" \t,;|\"") == line.npos;
}

// What databases and Markdown print around a table: |---|---| and "(7 rows)".
constexpr const char* decoration
    = "^(\\([0-9]+ rows\\)|[-=+:|,; \t]*(---|===)[-=+:|,; \t]*)$";

} // namespace

std::string sample_row::in_quotes() const
{
    std::string text;
    for (const std::string& cell : texts)
        text += (text.empty() || cell.empty() ? "" : " ") + cell;
    return tool::in_quotes(text);
}

sample_row split_row(std::string_view line, char delimiter, bool has_comments)
{
    row_splitter splitter(delimiter, has_comments);
    const cells& row = splitter.row();
    const auto kept
        = splitter.split(line) ? std::min(row.size(), sampled_columns) : 0;
    return {{row.begin(), row.begin() + std::ptrdiff_t(kept)}};
}

table_reader::table_reader(
    text_source& source, std::size_t names, name_test is_vertex)
: m_source(source), m_is_vertex(std::move(is_vertex)),
  m_delimiter(source.layout().delimiter)
{
    read_heading();
    m_source.top_up();
    if (m_delimiter == 0)
        choose_delimiter(names);
    m_splitter = row_splitter(m_delimiter, source.layout().comments != false);
    take_sample();
}

bool table_reader::is_comment(std::string_view line) const
{
    line = trimmed(line);
    if (line.empty() || m_source.layout().comments == false)
        return false;
    if (starts_with(line, "```"))
        return true;
    // A spreadsheet puts a comment that holds its delimiter in quotes.
    if (starts_with(line, "\"# "))
        return is_empty_row(line.substr(line.rfind('"')))
            && !has_pattern(line, "\"[,;\t]\"");
    if (line[0] != '#' && line[0] != '%' && !starts_with(line, "//"))
        return false;
    return !m_is_vertex
        || !m_is_vertex(line.substr(0, line.find_first_of(" \t,;|")));
}

bool table_reader::is_ignored(std::string_view line) const
{
    if (!is_empty_row(line) && !is_comment(line)
        && !(line.find_first_of("(-=") != line.npos
            && has_pattern(trimmed(line), decoration)))
        return false;
    // A vertex may have any name.
    row_splitter whole(no_delimiter);
    if (!m_is_vertex || !starts_with(line, "\""))
        return !m_is_vertex || line.empty() || !m_is_vertex(line);
    return whole.split(line)
        && (whole.row().empty() || !m_is_vertex(whole.row()[0]));
}

void table_reader::note_comment(std::string_view line, std::uint64_t number)
{
    if (m_doubtful_comment.line == 0
        && has_pattern(line.substr(0, 20), "^\\s*[#%][^-#%!= \t]"))
        m_doubtful_comment = {{std::string(trimmed(line))}, number};
}

void table_reader::read_heading()
{
    for (std::string_view text = m_source.lines(); !text.empty();
         text = m_source.lines())
    {
        const std::string_view line = take_line(text);
        m_source.check_size(line.size(), "the row", m_source.line() + 1);
        if (const auto mark = find_pattern(line, "^\"?sep=(.)[ \t,;|\"]*$");
            !mark.empty())
            m_delimiter = m_delimiter ? m_delimiter : mark[0];
        else if (!is_ignored(line))
            return;
        else if (is_comment(line))
        {
            note_comment(line, m_source.line() + 1);
            m_heading.resize(std::min(m_heading.size(), heading_lines));
            m_heading.emplace_back(find_pattern(line, "^[#%/ \t]*(.*)"));
        }
        m_source.consume(line.size() + 1, 1);
    }
}

void table_reader::choose_delimiter(std::size_t names)
{
    std::vector<std::string_view> lines;
    std::size_t lone_vertices = 0;
    std::uint64_t number = m_source.line();
    for (auto text = m_source.lines();
         !text.empty() && lines.size() < lines_for_delimiter;)
    {
        std::string_view line = take_line(text);
        m_source.check_size(line.size(), "the row", ++number);
        // A quoted name may go on in the next lines.
        for (int more = 0; m_is_vertex && more < 10 && starts_with(line, "\"")
             && !text.empty()
             && std::count(line.begin(), line.end(), '"') % 2 == 1;
             ++more)
            line = {line.data(), line.size() + 1 + take_line(text).size()};
        if (is_ignored(line))
            continue;
        lines.push_back(line.substr(0, 4 * limits::name_bytes));
        // A sheet with one filled column may end each row in its delimiter.
        const std::size_t end = line.find_last_not_of(",;") + 1;
        if (m_is_vertex && end < line.size() && !m_is_vertex(line)
            && m_is_vertex(line.substr(0, end)))
        {
            m_delimiter = line.back();
            return;
        }
        if (const auto whole
            = m_is_vertex ? split_row(line, no_delimiter) : sample_row();
            whole.width() > 0)
            lone_vertices += m_is_vertex(whole[0]);
    }
    m_delimiter = lone_vertices > 0 && 3 * lone_vertices >= lines.size()
        ? no_delimiter
        : find_delimiter(m_source, lines, names);
}

void table_reader::take_sample()
{
    std::string_view text = m_source.lines();
    std::uint64_t number = m_source.line();
    const row_splitter::line_source next_line = [&](std::string_view& line)
    {
        if (text.empty())
            return false;
        line = take_line(text);
        m_source.check_size(line.size(), "the row", ++number);
        return true;
    };

    std::map<std::size_t, std::size_t> rows_of_width;
    for (std::string_view line;
         m_sample.size() < sampled_rows && next_line(line);)
    {
        if (is_ignored(line))
            continue;
        if (!m_splitter.split(line, next_line))
            return;
        if (row().empty())
            continue;
        m_sample.push_back({{}, number, starts_with(line, "\"")});
        for (std::size_t i = 0; i < std::min(row().size(), sampled_columns);
             ++i)
            m_sample.back().texts.emplace_back(
                m_is_vertex && m_is_vertex(row()[i]) ? row()[i]
                                                     : trimmed(row()[i]));
        if (++rows_of_width[row().size()] >= rows_of_width[m_width])
            m_width = row().size();
    }
    m_sample_is_everything = text.empty() && m_source.holds_the_rest();
}

bool table_reader::next()
{
    for (std::string_view line; m_source.next_line(line);)
    {
        const std::uint64_t number = m_source.line();
        m_source.check_size(line.size(), "the row");
        const char first = line.empty() ? '#' : line.data()[line[0] == '"'];
        if (!is_letter(first) && !is_digit(first) && is_ignored(line))
        {
            note_comment(line, number);
            m_passed_divider |= line == "#";
        }
        else if (!m_splitter.split(line,
                     [&](std::string_view& more)
                     { return m_source.next_line(more); }))
            m_source.fail_at(number, "a quote is opened and never closed");
        else if (!row().empty())
            return true;
    }
    return false;
}

std::string column_key(std::string_view name)
{
    std::string key;
    for (const char c : lower_case(name))
        if (is_letter(c) || is_digit(c) || (c & 0x80))
            key += c;
    return key;
}

std::optional<std::size_t> column_named(const sample_row& row,
    std::string_view keys, std::optional<std::size_t> taken)
{
    for (auto key = take_word(keys); !key.empty(); key = take_word(keys))
        for (std::size_t column = 0; column < row.width(); ++column)
            if (column != taken && column_key(row[column]) == key)
                return column;
    return std::nullopt;
}

std::size_t find_column(const text_source& source, const sample_row& header,
    const std::string& given)
{
    for (std::size_t column = 0; column < header.width(); ++column)
        if (header[column] == given)
            return column;
    if (const auto position = parse_count(given); position && *position > 0)
        return *position - 1;
    if (const auto column = column_named(header, column_key(given)))
        return *column;
    source.fail_at(header.line, "there is no column ", in_quotes(given),
        header.width() > 0 ? " in the header " + header.in_quotes()
                           : ", nor a header; give its position, from 1");
}

void skip_rows(table_reader& table, std::size_t count, bool last_is_header)
{
    const text_source& source = table.source();
    const table_sample& rows = table.sample();
    for (std::size_t i = 0; i < count; ++i)
        table.next();
    const std::size_t titles = count - (count > 0 && last_is_header ? 1 : 0);
    for (std::size_t i = 0; i < count && !source.layout().header;
         i = std::max(i + 1, titles))
        source.notice("line ", rows[i].line, ", ", rows[i].in_quotes(),
            ", was taken for a ", i == titles ? "header" : "title",
            i + 1 < titles ? concat(", as far as line ", rows[titles - 1].line)
                           : "",
            "; ", source.option("header"), " no reads it as data");
}

} // namespace mincut::tool
