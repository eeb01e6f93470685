// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Finds out what separates the cells of a table.

#include "table_reader.hpp"

#include <map>

namespace mincut::tool {

namespace {

// How well one delimiter explains the lines.
struct reading
{
    reading(char candidate, const cells& lines)
    : delimiter(candidate), start(lines.size())
    {
        row_splitter splitter(candidate);
        const cells& row = splitter.row();
        std::map<std::size_t, std::size_t> rows_of_width;
        std::size_t unsplit = 0, last_width = 0;
        for (std::size_t i = 0; i < lines.size(); ++i)
        {
            const bool splits = splitter.split(lines[i])
                && std::ptrdiff_t(row.size())
                    > std::count(row.begin(), row.end(), "") + 1;
            const std::size_t own = splits ? splitter.written_width() : 0;
            start = splits ? std::min(start, i) : start;
            regular_from = std::exchange(last_width, own) == own && splits
                ? regular_from
                : i + !splits;
            unsplit += !splits && i >= lines.size() / 2;
            if (splits && ++rows_of_width[own] >= regular_rows)
                regular_rows = rows_of_width[width = own];
        }
        // Titles come first, so the second half decides.
        splits_most = regular_rows > 0
            && 2 * unsplit <= lines.size() - lines.size() / 2;
        regular_from = last_width == width ? regular_from : lines.size();
    }

    char delimiter;
    std::size_t start;            // the first line that it splits
    std::size_t width = 0;        // the most common
    std::size_t regular_rows = 0; // those of that width
    std::size_t regular_from = 0; // from this line on, all are
    bool splits_most = false;
};

// Between blanks, from a line on: the first `names` words must match one
// pattern, and the others another.
bool words_match(const cells& lines, std::size_t first_line, std::size_t names,
    const char* name, const char* other)
{
    for (std::size_t i = first_line; i < lines.size(); ++i)
    {
        const sample_row row = split_row(lines[i], any_blanks);
        for (std::size_t c = 0; c == 0 || c < row.width(); ++c)
            if (row.width() == 0
                || !has_pattern(row[c], c < names ? name : other))
                return false;
    }
    return true;
}

constexpr const char* numeral
    = R"(^[-+]?(([0-9]+\.?|\.[0-9])[0-9]*(e[-+]?[0-9]+)?|inf)$)";

} // namespace

char find_delimiter(
    const text_source& source, const cells& lines, std::size_t names)
{
    const auto ambiguous = [&](const char* choices)
    {
        source.fail_at(source.line() + 1, "the columns could be separated by ",
            choices, "; say which with ", source.option("delimiter"));
    };
    const reading blanks(any_blanks, lines);
    row_splitter words(any_blanks);
    std::optional<reading> best;
    for (const char mark : {'\t', ';', '|', ','})
    {
        // A mark may be inside quotes and tuples, and a comma inside the
        // numbers or dictionaries that follow the names.
        const reading next(mark, lines);
        const auto is_bare
            = [&](auto line) { return words.has_bare(line, mark); };
        if (!next.splits_most
            || (mark != '\t' && blanks.splits_most && !any_of(lines, is_bare))
            || (mark == ','
                && words_match(lines,
                    std::min(next.start + 1, lines.size() / 2), names,
                    "^[^,]*$",
                    "^([^,]*|[{].*|[-+.e0-9][-+.,e0-9]*[-+.e0-9])$")))
            continue;
        // A cell may hold commas in every row, but rarely tabs or semicolons.
        const bool rivals = best && best->delimiter != '\t'
            && next.regular_rows == best->regular_rows
            && next.width > best->width;
        if (rivals && best->width == 2 && names == 2)
            ambiguous("more than one of , ; and |");
        if (!best || next.regular_rows > best->regular_rows
            || (rivals && best->delimiter == '|'))
            best = next;
    }
    if (!best || best->delimiter != '\t' || blanks.regular_from > best->start)
        return best ? best->delimiter : any_blanks;

    // Tabs are often mere blanks: mixed with spaces, or repeated to line up.
    const reading& tabs = *best;
    if ((2 * tabs.start > lines.size() && blanks.regular_from == 0)
        || tabs.regular_from > tabs.start
        || (blanks.width >= tabs.width + (tabs.start == 0)
            && words_match(lines, lines.size() / 2, 0, "", numeral)))
        return any_blanks;
    if (names == 2 && tabs.width == 2 && blanks.width == 3
        && words_match(lines, tabs.start, 2, "^", numeral))
        ambiguous("tabs alone or by spaces too");
    return '\t';
}

} // namespace mincut::tool
