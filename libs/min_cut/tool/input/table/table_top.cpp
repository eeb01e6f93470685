// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Tells titles and headers from edges, and what the names in a header say. The
// best evidence is that the names of an edge turn up in other rows, and those
// of a header do not.

#include "layout.hpp"

namespace mincut::tool {

namespace {

struct row_judge
{
    explicit row_judge(const table_reader& reader) : table(reader)
    {
        while (at.size() < 3)
            at.push_back(at.empty() ? 0 : at.back() + 1);
        for (const sample_row& row : rows)
            for (const std::string& cell : row.texts)
                rows_with[cell].push_back(&row);
        while (numbered_from > 0 && numbered_ends(rows[numbered_from - 1]) == 2)
            --numbered_from;
    }

    int numbered_ends(const sample_row& row) const
    {
        return bool(parse_count(row[at[0]])) + bool(parse_count(row[at[1]]));
    }

    // In another row, other than a copy of this one or a title.
    bool recurs(std::string_view name, const sample_row& own) const
    {
        const auto counts = [&](const sample_row* row)
        {
            return row->texts != own.texts
                && (row->line > own.line || row->width() == own.width());
        };
        return !name.empty() && rows_with.count(name)
            && any_of(rows_with.at(name), counts);
    }

    int known_ends(const sample_row& row) const
    {
        return recurs(row[at[0]], row) + recurs(row[at[1]], row);
    }

    bool has_word_over_numbers(const sample_row& row) const
    {
        return !row[at[2]].empty() && !looks_numeric(row[at[2]])
            && looks_numeric(rows.back()[at[2]]);
    }

    // By its names: those that the user gave, or the usual ones.
    bool is_header(const sample_row& row) const
    {
        std::vector<std::string> given = source.layout().columns;
        given.push_back(source.options().weight);
        for (const std::string& name : given)
            if (!name.empty() && !parse_count(name) && row.width() > 1
                && row.width() == table.width()
                && column_named(row, column_key(name)))
                return true;
        // "Links from A to B" is a title.
        const auto ends = named_ends(row);
        if (!ends || any_of(row.texts, looks_numeric)
            || (by_blanks && row.width() > table.width()))
            return false;
        // "v1" is a vertex, not a column, if there is a "v7".
        const std::string_view name = row[ends.source];
        const auto is_namesake = [&](const sample_row& other)
        {
            return other.line > row.line && other.texts != row.texts
                && starts_with(other[at[0]], name.substr(0, name.size() - 1));
        };
        return !recurs(name, row) && !recurs(row[ends.target], row)
            && (has_word_over_numbers(row) || !has_pattern(name, ".[1a]$")
                || !any_of(rows, is_namesake));
    }

    // A row such as "- - (kg)" below the header.
    bool is_units(const sample_row& row) const
    {
        return all_of(row.texts,
            [&](const std::string& cell) {
                return has_pattern(cell, "^([-([][^0-9]*)?$")
                    && !recurs(cell, row);
            });
    }

    // An edge that lacks an end, or has the wrong delimiter, is not a title.
    bool is_broken_edge(const sample_row& row) const
    {
        std::string text(row[at[0]]);
        for (const char mark : {',', ';', '|'})
            std::replace(text.begin(), text.end(), mark, ' ');
        std::string_view rest = text;
        const auto first = take_word(rest), second = take_word(rest);
        const auto is_vertex
            = [&](auto word) { return recurs(word, row) || parse_count(word); };
        return (known_ends(row) > 0
                   && !(row.width() == 1 && parse_count(row[0])))
            || (is_vertex(first) && !second.empty()
                && (is_vertex(second) || trimmed(rest).empty()
                    || looks_numeric(trimmed(rest))));
    }

    bool is_edge(const sample_row& row) const
    {
        const std::string_view a = row[at[0]], b = row[at[1]];
        if (&row == &rows.back() || numbered_ends(row) == 2)
            return true;
        if (a.empty() || b.empty())
            return is_broken_edge(row);
        if (has_word_over_numbers(row) && weight_rank(row[at[2]]) > 0)
            return false;
        std::size_t vertices = 0;
        for (const std::string& cell : row.texts)
            vertices += !looks_numeric(cell) && recurs(cell, row);
        const int known = known_ends(row);
        if (known == 2 || 2 * vertices > row.width())
            return true;
        const bool is_odd = has_word_over_numbers(row)
            || (by_blanks && row.width() != table.width()
                && !source.options().missing_weight);
        if (numbered_from > most_title_rows || numbered_from == rows.size())
            return !is_odd || (known == 1 && row.width() <= table.width());

        // All the rows below the first few have numbers for names.
        const std::string_view word = parse_count(a) ? b : a;
        if (is_odd)
            return parse_count(a).has_value();
        if (numbered_ends(row) == 0)
            return known == 1 || looks_numeric(row[at[2]]) || looks_numeric(a);
        if (by_blanks && word.size() > 2 && !recurs(word, row))
            ask(source, row, "could be a title or an edge", "--header");
        return true;
    }

    const table_reader& table;
    const text_source& source = table.source();
    const table_sample& rows = table.sample();
    const bool by_blanks = table.delimiter() == any_blanks;
    std::vector<std::size_t> at = column_sample(table, rows.size() / 2).filled;
    std::map<std::string_view, std::vector<const sample_row*>> rows_with;
    std::size_t numbered_from = rows.size();
};

// SNAP and many others name the columns in the last comment. A sentence has
// "from" and "to" as well, but not side by side.
sample_row commented_header(const table_reader& table)
{
    for (const char delimiter : {table.delimiter(), any_blanks})
    {
        sample_row row = split_row(
            table.heading().empty() ? "" : table.heading().back(), delimiter);
        const auto [a, b, is_usual] = named_ends(row);
        if (row.width() == table.width() && (a + 1 == b || b + 1 == a))
            return row;
    }
    return {};
}

// The word alone, or with "node", "id" and their like before or after it.
bool is_end_name(std::string_view key, std::string_view word)
{
    const std::size_t rest = key.size() - word.size();
    return key == word
        || (ends_with(key, word)
            && is_one_of(key.substr(0, rest), "node vertex"))
        || (word.size() > 1 && starts_with(key, word)
            && is_one_of(key.substr(word.size()),
                "id node nodeid vertex vertexid name nodename label"));
}

// The key that goes with this one, as "tobus" with "frombus" and "id2" with
// "id1".
std::string twin_of(std::string key)
{
    const std::pair<std::string_view, const char*> affixes[]
        = {{"from", "to"}, {"source", "target"}, {"src", "dst"},
            {"origin", "destination"}, {"start", "end"}, {"init", "term"}};
    for (const auto& [own, other] : affixes)
        if (starts_with(key, own) && !names_no_weight(key.substr(own.size())))
            return other + key.substr(own.size());
        else if (ends_with(key, own)
            && !names_no_weight(key.substr(0, key.size() - own.size())))
            return key.substr(0, key.size() - own.size()) + other;
    if (key == "fbus")
        return "tbus";
    if (!has_pattern(key, "^[^0-9](.*1|.+a)$"))
        return "?";
    ++key.back();
    return weight_rank(key) == 0 ? key : "?";
}

} // namespace

bool omits_row_names(
    const table_reader& table, const sample_row& header, std::size_t first_row)
{
    const std::size_t last = header.width() - 1;
    if (header.width() < 2 || last + 2 != table.width()
        || any_of(header.texts, looks_numeric))
        return false;
    const column_sample data(table, first_row);
    if (!data.is_distinct(0) || !data.holds_counts(0))
        return false;
    if (header.starts_with_quote
        && all_of(data.rows, std::mem_fn(&sample_row::starts_with_quote)))
        return true;
    // Unshifted, words would be under the weight, or numbers be joined to
    // words.
    if (weight_rank(header[last]) == 0 || last == 1)
        return !data.has_numbers(1) && !data.has_numbers(2)
            && data.shared(1, 2) > 0;
    return data.has_numbers(last + 1) && !data.holds_times(last + 1)
        && (data.numbers_rows(0) || !data.has_numbers(last));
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
        if (judge.is_header(rows[i]))
            return {
                i + 1 + (i + 2 < rows.size() && judge.is_units(rows[i + 1])),
                rows[i]};
        else if (judge.known_ends(rows[i]) == 2)
            break;
    std::size_t count = has_header ? 1 : 0;
    while (count < most
        && (has_header ? rows[count - 1].width() < 2
                       : !judge.is_edge(rows[count])))
        ++count;
    const std::size_t width = count > 0 ? rows[count - 1].width() : 0;
    if (width > 1
        && (width == table.width()
            || (!judge.by_blanks && width > table.width())))
        return {count, rows[count - 1]};
    return {count, commented_header(table)};
}

end_columns named_ends(const sample_row& header)
{
    std::vector<std::string> keys(header.width());
    std::transform(
        header.texts.begin(), header.texts.end(), keys.begin(), column_key);
    const auto column_of = [&](std::string_view words)
    {
        for (auto word = take_word(words); !word.empty();
             word = take_word(words))
            for (std::size_t column = 0; column < keys.size(); ++column)
                if (is_end_name(keys[column], word))
                    return column;
        return keys.size();
    };

    end_columns twins;
    for (std::size_t first = 0; first < keys.size() && !twins; ++first)
        if (const auto twin
            = std::find(keys.begin(), keys.end(), twin_of(keys[first]));
            twin != keys.end())
            twins = {first, std::size_t(twin - keys.begin())};
    const std::pair<std::string_view, const char*> pairs[] = {{"from", "to"},
        {"source src origin", "target dst dest destination tgt trg sink"},
        {"tail", "head"}, {"sender", "receiver recipient"}, {"parent", "child"},
        {"u", "v"}, {"i", "j"}, {"von quelle", "nach ziel"}, {"start", "end"}};
    // Beside "node1" and "node2", a start and an end are times.
    for (const auto& [sources, targets] : pairs)
        if (column_of(sources) < keys.size() && column_of(targets) < keys.size()
            && !(sources == "start" && twins))
            return {column_of(sources), column_of(targets), true};
    return twins;
}

bool names_neighbours(std::string_view name)
{
    return has_pattern(name, "^(neighbo|adjacen)");
}

int weight_rank(std::string_view name)
{
    const std::string key = column_key(name);
    if (is_one_of(key, "weight weights edgeweight gewicht poids peso"))
        return 2;
    return starts_with(key, "weight")
        || is_one_of(key,
            "w wt capacity cap value count strength cost multiplicity "
            "frequency amount");
}

bool names_no_weight(std::string_view name)
{
    return lower_case(name) != "times"
        && has_pattern(column_key(name),
            "timestamp|date$|^(unix|time|date|unnamed)|^(ts?|when|epoch|year|"
            "month|day|created(at)?|start|end|(edge)?id|index|row|no|nr|key|"
            "type|kind|label|layer|class|category|sign|directed)?$");
}

} // namespace mincut::tool
