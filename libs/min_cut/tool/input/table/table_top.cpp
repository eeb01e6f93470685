// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Tells titles and headers from edges. The best evidence is that the names of
// an edge turn up in other rows, and those of a header do not.

#include "layout.hpp"

#include <map>

namespace mincut::tool {

namespace {

class row_judge
{
public:
    explicit row_judge(const table_reader& table)
    : m_table(table), m_rows(table.sample())
    {
        m_columns = column_sample(m_rows, m_rows.size() / 2).filled();
        while (m_columns.size() < 3)
            m_columns.push_back(m_columns.empty() ? 0 : m_columns.back() + 1);
        for (const sample_row& row : m_rows)
            for (const std::string& cell : row.texts)
                m_rows_with[cell].push_back(&row);
        m_numbered_from = m_rows.size();
        while (m_numbered_from > 0
            && numbered_ends(m_rows[m_numbered_from - 1]) == 2)
            --m_numbered_from;
    }

    // By its names: those that the user gave, or the usual ones.
    bool is_header(const sample_row& row) const
    {
        std::vector<std::string> given = m_table.source().layout().columns;
        given.push_back(m_table.source().options().weight);
        for (const std::string& name : given)
            if (!name.empty() && !parse_count(name))
                for (const std::string& cell : row.texts)
                    if (row.width() > 1 && row.width() == m_table.width()
                        && column_key(cell) == column_key(name))
                        return true;

        const auto ends = named_ends(row);
        if (!ends
            || std::any_of(row.texts.begin(), row.texts.end(), looks_numeric))
            return false;
        // "Links from A to B" is a title.
        if (m_table.delimiter() == any_blanks && row.width() > m_table.width())
            return false;
        return !recurs(row[ends.source], row) && !recurs(row[ends.target], row)
            && (has_words_over_numbers(row)
                || !has_namesakes(row[ends.source], row));
    }

    bool is_edge(std::size_t index) const
    {
        const sample_row& row = m_rows[index];
        const std::string_view a = row[m_columns[0]];
        const std::string_view b = row[m_columns[1]];
        if (index + 1 == m_rows.size())
            return true;
        if (a.empty() || b.empty())
            return is_broken_edge(row);
        if (numbered_ends(row) == 2)
            return true;

        const int known = recurs(a, row) + recurs(b, row);
        const bool is_odd = has_words_over_numbers(row)
            || (m_table.delimiter() == any_blanks
                && row.width() != m_table.width()
                && !m_table.source().options().missing_weight);
        if (has_words_over_numbers(row) && weight_rank(row[m_columns[2]]) > 0)
            return false;
        const auto vertices = std::count_if(row.texts.begin(), row.texts.end(),
            [&](const std::string& cell)
            { return !looks_numeric(cell) && recurs(cell, row); });
        if (known == 2 || 2 * std::size_t(vertices) > row.width())
            return true;
        if (m_numbered_from > most_title_rows
            || m_numbered_from == m_rows.size())
            return known == 1 ? !is_odd || row.width() <= m_table.width()
                              : !is_odd;

        // All the rows below the first few have numbers for names.
        const std::string_view word = parse_count(a) ? b : a;
        if (is_odd && !parse_count(a))
            return false;
        if (numbered_ends(row) == 0)
            return known == 1 || looks_numeric(row[m_columns[2]])
                || looks_numeric(a);
        if (m_table.delimiter() == any_blanks && word.size() > 2
            && !recurs(word, row) && !is_odd)
            m_table.source().fail_at(row.line, row.in_quotes(),
                " could be a title or an edge; say which with --header yes or "
                "--header no");
        return true;
    }

    // A row such as "- - (kg)" below the header.
    bool is_units(const sample_row& row) const
    {
        return std::all_of(row.texts.begin(), row.texts.end(),
            [&](const std::string& cell)
            {
                return cell.empty()
                    || (cell.find_first_of("([-") == 0
                        && std::none_of(cell.begin(), cell.end(), is_digit)
                        && !recurs(cell, row));
            });
    }

    // Whether both ends turn up in other rows.
    bool is_surely_edge(const sample_row& row) const
    {
        return recurs(row[m_columns[0]], row) && recurs(row[m_columns[1]], row);
    }

private:
    int numbered_ends(const sample_row& row) const
    {
        return parse_count(row[m_columns[0]]).has_value()
            + parse_count(row[m_columns[1]]).has_value();
    }

    // In another row, other than a copy of this one or a title.
    bool recurs(std::string_view name, const sample_row& own) const
    {
        const auto found = m_rows_with.find(name);
        return !name.empty() && found != m_rows_with.end()
            && std::any_of(found->second.begin(), found->second.end(),
                [&](const sample_row* row)
                {
                    return row->texts != own.texts
                        && (row->line > own.line
                            || row->width() == own.width());
                });
    }

    // "v1" is a vertex, not a column, if there is a "v7".
    bool has_namesakes(std::string_view name, const sample_row& own) const
    {
        const std::string_view stem = name.substr(0, name.size() - 1);
        return name.size() > 1 && contains("1aA", name.substr(stem.size()))
            && std::any_of(m_rows.begin(), m_rows.end(),
                [&](const sample_row& row)
                {
                    return row.line > own.line && row.texts != own.texts
                        && starts_with(row[m_columns[0]], stem);
                });
    }

    bool has_words_over_numbers(const sample_row& row) const
    {
        const std::string_view third = row[m_columns[2]];
        return !third.empty() && !looks_numeric(third)
            && looks_numeric(m_rows.back()[m_columns[2]]);
    }

    // An edge that lacks an end, or has the wrong delimiter, is not a title.
    bool is_broken_edge(const sample_row& row) const
    {
        if (row.width() == 1 && parse_count(row[0]))
            return false;
        if (recurs(row[m_columns[0]], row) || recurs(row[m_columns[1]], row))
            return true;
        std::string text(row[m_columns[0]]);
        std::replace_if(
            text.begin(), text.end(),
            [](char c) {
                return contains(",;|", {&c, 1});
            },
            ' ');
        std::string_view words = text;
        const std::string_view first = take_word(words);
        const std::string_view second = take_word(words);
        const auto is_vertex = [&](std::string_view word)
        { return recurs(word, row) || parse_count(word); };
        return is_vertex(first) && !second.empty()
            && (is_vertex(second) || trimmed(words).empty()
                || looks_numeric(trimmed(words)));
    }

    const table_reader& m_table;
    const table_sample& m_rows;
    std::vector<std::size_t> m_columns;
    std::map<std::string_view, std::vector<const sample_row*>> m_rows_with;
    std::size_t m_numbered_from = 0;
};

// SNAP and many others name the columns in the last comment.
sample_row commented_header(const table_reader& table)
{
    for (const char delimiter : {table.delimiter(), any_blanks})
    {
        row_splitter splitter(delimiter);
        if (table.heading().empty() || !splitter.split(table.heading().back())
            || splitter.row().size() != table.width())
            continue;
        sample_row row{{splitter.row().begin(), splitter.row().end()}, 0};
        // A sentence has "from" and "to" as well, but not side by side.
        const auto ends = named_ends(row);
        if (ends
            && (ends.source + 1 == ends.target
                || ends.target + 1 == ends.source))
            return row;
    }
    return {};
}

} // namespace

bool omits_row_names(
    const table_reader& table, const sample_row& header, std::size_t first_row)
{
    const column_sample rows(table.sample(), first_row);
    if (header.width() < 2 || header.width() + 1 != table.width()
        || !rows.is_distinct(0)
        || std::any_of(header.texts.begin(), header.texts.end(), looks_numeric))
        return false;
    if (header.starts_with_quote
        && !rows.any_row(
            [](const sample_row& row) { return !row.starts_with_quote; }))
        return rows.holds_counts(0);
    // Unshifted, the header would put words under its weight, or numbers beside
    // words.
    const std::size_t last = header.width() - 1;
    return rows.holds_counts(0)
        && (weight_rank(header[last]) > 0 && last > 1
                ? rows.has_numbers(last + 1) && !rows.holds_times(last + 1)
                    && (rows.numbers_rows(0) || !rows.has_numbers(last))
                : !rows.has_numbers(1) && !rows.has_numbers(2)
                    && rows.shared_names(1, 2) > 0);
}

table_top find_top(const table_reader& table)
{
    const table_sample& rows = table.sample();
    const std::optional<bool> has_header = table.source().layout().header;
    if (rows.empty() || has_header == false)
        return {};

    // pandas numbers the columns, and has no name for its index.
    if (omits_row_names(table, rows[0], 1)
        || (rows[0][0].empty() && rows[0][1] == "0" && rows[0][2] == "1"
            && !rows.back()[0].empty()))
        return {1, rows[0]};

    const row_judge judge(table);
    const std::size_t most = std::min(rows.size(), most_title_rows);
    for (std::size_t i = 0; i < most; ++i)
    {
        if (judge.is_header(rows[i]))
            return {
                i + 1 + (i + 2 < rows.size() && judge.is_units(rows[i + 1])),
                rows[i]};
        if (judge.is_surely_edge(rows[i]))
            break;
    }

    table_top top;
    if (has_header)
    {
        while (top.rows + 1 < most && rows[top.rows].width() < 2)
            ++top.rows;
        ++top.rows;
    }
    else
        while (top.rows < most && !judge.is_edge(top.rows))
            ++top.rows;

    if (top.rows > 0 && rows[top.rows - 1].width() > 1
        && (rows[top.rows - 1].width() == table.width()
            || (table.delimiter() != any_blanks
                && rows[top.rows - 1].width() > table.width())))
        top.header = rows[top.rows - 1];
    else
        top.header = commented_header(table);
    return top;
}

} // namespace mincut::tool
