// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Gives each column of an edge list its job.

#include "layout.hpp"

namespace mincut::tool {

namespace {

constexpr std::size_t no_column = ~std::size_t(0);

struct column_finder
{
    std::string describe(std::size_t c) const
    {
        const std::string name = " (" + in_quotes(header[c]) + ")";
        return concat("column ", c + 1, header[c].empty() ? "" : name);
    }

    bool could_weigh(std::size_t c) const
    {
        return data.has_numbers(c) && !data.holds_times(c)
            && (c >= header.width() || !names_no_weight(header[c]));
    }

    // The options for these ends: with the weight that they would leave over,
    // and with the header that a first row of new words would then be.
    std::string reading(
        std::size_t a, std::size_t b, std::size_t unused = no_column) const
    {
        std::string weight;
        for (const std::size_t c : spare)
            if (weight.empty() && c != a && c != b && c != unused
                && could_weigh(c) && !options.unweighted)
                weight = concat(",", c + 1);
        const column_sample below(table, first_row + 1);
        bool is_header = header.width() == 0 && below.rows.size() > 1;
        for (const std::size_t c : {a, b})
            if (const auto name = is_header ? (*data.rows[0])[c] : "0";
                looks_numeric(name) || below[a].count(name)
                || below[b].count(name))
                is_header = false;
        return concat("--columns ", a + 1, ",", b + 1, weight,
            is_header ? " --header yes" : "");
    }

    template <class... Parts>
    [[noreturn]] void fail(const Parts&... cause) const
    {
        const bool has_line = header.line > 0 || data.rows.empty();
        source.fail_at(has_line ? header.line : data.rows[0]->line, cause...);
    }

    std::size_t take(std::size_t c)
    {
        spare.erase(std::remove(spare.begin(), spare.end(), c), spare.end());
        return c;
    }

    std::size_t take_given(const std::string& name)
    {
        const std::size_t c = find_column(source, header, name);
        if (c >= std::max(data.width, header.width())
            && table.sample_is_everything())
            fail("there is no column ", in_quotes(name));
        return take(c);
    }

    // If the header and the rows differ in width, the names may be shifted.
    void check_header() const
    {
        const end_columns ends = named_ends(header);
        const std::size_t a = ends.source, b = ends ? ends.target : 1;
        const std::size_t width = header.width();
        if (width > 0 && width + 1 == table.width() && data.is_distinct(0)
            && data.rows.size() > 1)
            fail("the header has ", width, " names for ", width + 1,
                " columns; say ", reading(a + 1, b + 1, 0),
                " if the first names the rows, or else ", reading(a, b));
        for (std::size_t c = data.width; c < width; ++c)
            if (weight_rank(header[c]) == 0 || options.unweighted
                || data.rows.empty())
                continue;
            else if (a > 0 && b > 0 && options.table.columns.empty())
                fail(describe(c), " is empty; say ", reading(a, b, 0),
                    " if the header fits the rows, or give other positions");
            else
                source.notice(describe(c), " is empty");
    }

    bool has_loop(std::size_t a, std::size_t b) const
    {
        return any_of(
            data.rows, [&](auto row) { return (*row)[a] == (*row)[b]; });
    }

    // Whether most names of one column are in the other, and there is no loop.
    bool could_be_ends(std::size_t a, std::size_t b) const
    {
        const std::size_t fewer = std::min(data[a].size(), data[b].size());
        return 2 * data.shared(a, b) >= fewer && data.rows.size() > 2
            && !has_loop(a, b);
    }

    // The first two of these columns are about to be taken for the ends.
    void check_ends(
        std::size_t a, std::size_t b, std::size_t c, std::size_t d) const
    {
        const auto reject = [&](std::size_t odd, std::string_view kind)
        {
            fail(describe(odd), " looks like ", kind, "; say ",
                reading(a + b - odd, c, kind == "weights" ? no_column : odd),
                " if so, or ", reading(a, b), " if it holds vertices");
        };
        const auto is_whole = [](auto text)
        { return parse_number(text).value_or(0).is_whole(); };
        if (data.holds_times(a) && !data.holds_times(b))
            reject(a, "times");
        for (const auto& [odd, other] : {std::pair(a, b), {b, a}})
        {
            if (!all_of(data[odd], is_whole) && data.holds_counts(other)
                && data.holds_counts(c))
                reject(odd, "weights");
            const bool is_one_word
                = odd == b && data[b].size() == 1 && !data.has_numbers(b);
            if ((data.has_numbers(c) && !is_one_word)
                || data.shared(other, c) == 0 || data.shared(a, b) > 0)
                continue;
            if (odd == b && data.shared(a, d) > 0 && header.width() == 0)
                fail(describe(b),
                    " looks like labels; say --format sif if vertices fill the "
                    "rest of each row, or else ",
                    reading(a, c));
            reject(odd, "labels");
        }
        if (!data.is_distinct(a) || !could_be_ends(b, c))
            return;
        const std::size_t vertices
            = data[b].size() + data[c].size() - data.shared(b, c);
        if (data.shared(a, b) == 0
            || has_pattern(header[a], "^(edge|lin[ek]|branch|arc)$")
            || (data.numbers_rows(a)
                && (has_loop(a, b) || data.rows.size() > vertices
                    || could_weigh(d))))
            reject(a, "the key of each row");
    }

    end_columns find_ends()
    {
        const end_columns ends = named_ends(header);
        if (!ends && spare.size() > 2
            && data.all_match(spare[1], "^(--?>?|<->|=?>|to|\u2192)$"))
            if (data.all_match(take(spare[1]), "^[-=]*>") && !options.directed)
                source.notice("the edges have arrows, but are read as "
                              "undirected; --directed follows them");
        std::vector<std::size_t> free;
        for (const std::size_t c : spare)
            if (header.width() == 0
                || (weight_rank(header[c]) == 0 && !names_no_weight(header[c])))
                free.push_back(c);
        if (ends && !ends.is_usual && free.size() > 3
            && free[1] < std::min(ends.source, ends.target)
            && could_be_ends(free[0], free[1]))
            fail("two pairs of columns could hold the ends; say ",
                reading(free[0], free[1]), " or ",
                reading(ends.source, ends.target));
        if (ends)
            return ends;
        if (free.size() < 2 && spare.size() > 2)
            fail("the header names no two ends of an edge; see --columns");
        if (free.size() < 2)
            return spare.size() == 2 ? end_columns{spare[0], spare[1]}
                                     : end_columns{0, 1};
        if (free.size() > 2)
            check_ends(free[0], free[1], free[2],
                free.size() > 3 ? free[3] : no_column);
        if (free.size() > 2 && header.width() > 0)
            source.notice(describe(free[0]), " and ", describe(free[1]),
                " were taken for the ends; --columns names others");
        return {free[0], free[1]};
    }

    // A vertex where the weight should be shows that the row is no edge.
    void check_for_stray_vertices(std::size_t a, std::size_t b) const
    {
        for (const sample_row* row : data.rows)
            for (const std::size_t c : spare)
                if (const auto cell = (*row)[c];
                    (data[a].count(cell) || data[b].count(cell) || cell == "{}"
                        || starts_with(cell, "{'"))
                    && !looks_numeric(cell) && !looks_numeric((*row)[spare[0]]))
                    source.fail_at(row->line, in_quotes(cell),
                        " is left over; put names that hold the delimiter in "
                        "quotes, or say --format adjacency-list, or if the "
                        "rest is notes ",
                        reading(a, b));
    }

    std::optional<std::size_t> find_weight()
    {
        std::vector<std::size_t> found;
        for (int rank = 2; rank >= 0 && found.empty(); --rank)
            for (const std::size_t c : spare)
                if (weight_rank(header[c]) == rank
                    && (rank == 2
                        || (rank == 0
                                ? could_weigh(c)
                                : data.has_numbers(c) || spare.size() == 1)))
                    found.push_back(c);
        const bool is_bare = header.width() == 0 && !spare.empty();
        if (is_bare && found.empty() && !data.holds_times(spare[0]))
            found.push_back(spare[0]);
        if (found.empty())
            return std::nullopt;
        if (found.size() > 1)
            fail(describe(found[0]), " and ", describe(found[1]),
                " could each be the weight; say --weight ", found[0] + 1,
                " or --weight ", found[1] + 1, " or --unweighted",
                is_bare ? ", or see --columns and --format" : "");
        if (is_bare && found[0] != spare[0])
            fail(describe(found[0]), " could be the weight; say --weight ",
                found[0] + 1, " or --unweighted");
        if (weight_rank(header[found[0]]) < 2)
            source.notice(describe(found[0]),
                " was taken for the weight; --weight names another, and "
                "--unweighted none");
        return take(found[0]);
    }

    void tell_of_the_rest(bool has_weight) const
    {
        if (spare.empty()
            || (options.unweighted && spare.size() == 1
                && data.has_numbers(spare[0])))
            return;
        const bool is_time = data.holds_times(spare[0])
            && !has_pattern(header[spare[0]], "^time");
        source.notice(describe(spare[0]),
            is_time ? " looks like timestamps and" : "", " is ignored",
            spare.size() > 1 ? concat(", with ", spare.size() - 1, " more")
                             : "",
            has_weight || options.unweighted ? "" : "; --weight can name one");
    }

    const table_reader& table;
    sample_row header;
    std::size_t first_row;
    const text_source& source = table.source();
    const read_options& options = source.options();
    column_sample data{table, first_row};
    std::vector<std::size_t> spare = data.filled; // without a job so far
};

} // namespace

edge_layout find_layout(
    const table_reader& table, const sample_row& header, std::size_t first_row)
{
    column_finder finder{table, header, first_row};
    const read_options& options = finder.options;
    const std::vector<std::string>& given = options.table.columns;
    if (omits_row_names(table, header, first_row))
        finder.header.texts.insert(finder.header.texts.begin(), "");
    if (given.empty() || !parse_count(given[0]))
        finder.check_header();
    const end_columns ends = given.empty()
        ? finder.find_ends()
        : end_columns{
            finder.take_given(given.at(0)), finder.take_given(given.at(1))};
    edge_layout layout{finder.take(ends.source), finder.take(ends.target)};

    if (finder.spare == std::vector<std::size_t>{2}
        && finder.data.all_match(2, "^[{]"))
        layout.dictionary = finder.take(2);
    else if (given.empty() && header.width() == 0 && options.format.empty())
        finder.check_for_stray_vertices(ends.source, ends.target);
    for (const std::size_t c : finder.data.filled)
        if (c != ends.source && c != ends.target
            && finder.data.all_match(c, "^((un)?directed|mutual)$"))
            layout.type = finder.take(c);
    if (options.unweighted || layout.dictionary)
        layout.width = std::max<std::size_t>(table.width(), 3);
    else if (!options.weight.empty() || given.size() > 2)
        layout.weight = finder.take_given(
            options.weight.empty() ? given[2] : options.weight);
    else if (given.empty())
        layout.weight = finder.find_weight();
    if (!ends || layout.weight == ends.source || layout.weight == ends.target)
        finder.fail("one column is given two jobs; see --columns and --weight");
    finder.tell_of_the_rest(layout.weight.has_value());

    layout.width = std::max({layout.width, ends.source + 1, ends.target + 1,
        layout.weight.value_or(0) + 1,
        header.width() > 0 ? finder.header.width() : table.width()});
    // Rows that are ragged from the start may have any notes at their ends.
    const bool is_ragged
        = header.width() == 0 && finder.data.width > table.width();
    if (!given.empty()
        || (options.unweighted && (is_ragged || !options.format.empty())))
        layout.width = no_column;
    return layout;
}

} // namespace mincut::tool
