// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Finds out what separates the cells of a table.

#include "table_reader.hpp"

#include <map>

namespace mincut::tool {

namespace {

using line_list = std::vector<std::string_view>;

// How well one delimiter explains the lines.
struct reading
{
    reading(char candidate, const line_list& lines) : delimiter(candidate)
    {
        row_splitter splitter(candidate);
        std::map<std::size_t, std::size_t> rows_of_width;
        for (const std::string_view line : lines)
        {
            const cells& row = splitter.row();
            const bool splits = splitter.split(line)
                && row.size()
                        - std::size_t(std::count(row.begin(), row.end(), ""))
                    > 1;
            widths.push_back(splits ? splitter.written_width() : 0);
            if (splits && ++rows_of_width[widths.back()] >= regular_rows)
            {
                width = widths.back();
                regular_rows = rows_of_width[width];
            }
        }
    }

    // Titles come first, so the second half decides.
    bool splits_most() const
    {
        const std::size_t half = widths.size() / 2;
        const auto unsplit = std::count(
            widths.begin() + std::ptrdiff_t(half), widths.end(), 0);
        return 2 * std::size_t(unsplit) <= widths.size() - half;
    }

    // The first line that it splits.
    std::size_t start() const
    {
        return std::size_t(std::find_if(widths.begin(), widths.end(),
                               [](std::size_t w) { return w > 0; })
            - widths.begin());
    }

    bool is_regular_from(std::size_t first) const
    {
        return std::all_of(widths.begin() + std::ptrdiff_t(first), widths.end(),
            [&](std::size_t w) { return w == width; });
    }

    char delimiter;
    std::vector<std::size_t> widths; // 0 for a line that it does not split
    std::size_t width = 0;           // the most common
    std::size_t regular_rows = 0;
};

template <class Test>
bool every_word(const line_list& lines, std::size_t first_line, Test test)
{
    row_splitter splitter(any_blanks);
    for (std::size_t i = first_line; i < lines.size(); ++i)
    {
        splitter.split(lines[i]);
        for (std::size_t column = 0; column < splitter.row().size(); ++column)
            if (!test(column, splitter.row()[column]))
                return false;
    }
    return true;
}

// Whether the commas are inside numbers or dictionaries that follow the names.
bool commas_are_content(
    const line_list& lines, const reading& commas, std::size_t names)
{
    return every_word(lines, std::min(commas.start() + 1, lines.size() / 2),
        [&](std::size_t column, std::string_view word)
        {
            return !contains(word, ",")
                || (column >= names
                    && (word[0] == '{'
                        || (word[0] != ',' && word.back() != ','
                            && word.find_first_not_of("0123456789,.-+eE")
                                == word.npos)));
        });
}

// Whether blanks split the lines, and leave the mark only in quotes or tuples.
bool is_enclosed(const line_list& lines, char mark)
{
    row_splitter blanks(any_blanks);
    return std::none_of(lines.begin(), lines.end(),
               [&](std::string_view line)
               { return blanks.has_bare(line, mark); })
        && reading(any_blanks, lines).splits_most();
}

[[noreturn]] void ambiguous(const text_source& source, const char* choices)
{
    source.fail_at(source.line() + 1, "the columns could be separated by ",
        choices, "; say which with ", source.option("delimiter"));
}

// Tabs are often mere blanks: mixed with spaces, or repeated to line up
// columns.
bool tabs_are_blanks(const text_source& source, const line_list& lines,
    const reading& tabs, std::size_t names)
{
    const reading blanks(any_blanks, lines);
    if (!blanks.is_regular_from(tabs.start()))
        return false;
    if (2 * tabs.start() > lines.size() && blanks.is_regular_from(0))
        return true;
    const auto is_number = [](std::size_t, std::string_view word)
    { return parse_number(word).has_value(); };
    if (!tabs.is_regular_from(tabs.start())
        || (blanks.width >= tabs.width
            && every_word(lines, lines.size() / 2, is_number)
            && (blanks.width > tabs.width || tabs.start() > 0)))
        return true;
    if (names == 2 && tabs.width == 2 && blanks.width == 3
        && every_word(lines, tabs.start(),
            [&](std::size_t column, std::string_view word)
            { return column < 2 || is_number(column, word); }))
        ambiguous(source, "tabs alone or by spaces too");
    return false;
}

} // namespace

char find_delimiter(
    const text_source& source, const line_list& lines, std::size_t names)
{
    std::optional<reading> best;
    for (const char candidate : {'\t', ';', '|', ','})
    {

        reading next(candidate, lines);
        if (next.regular_rows == 0 || !next.splits_most()
            || (candidate != '\t' && is_enclosed(lines, candidate))
            || (candidate == ',' && commas_are_content(lines, next, names)))
            continue;
        // A cell may hold commas in every row, but rarely tabs or semicolons.
        const bool rivals = best && best->delimiter != '\t'
            && next.regular_rows == best->regular_rows
            && next.width > best->width;
        if (rivals && best->width == 2 && names == 2)
            ambiguous(source, "more than one of , ; and |");
        if (!best || next.regular_rows > best->regular_rows
            || (rivals && best->delimiter == '|'))
            best = std::move(next);
    }
    if (!best
        || (best->delimiter == '\t'
            && tabs_are_blanks(source, lines, *best, names)))
        return any_blanks;
    return best->delimiter;
}

} // namespace mincut::tool
