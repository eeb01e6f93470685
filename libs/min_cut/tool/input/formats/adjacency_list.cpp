// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Adjacency lists: a line for each vertex with its name, perhaps a colon, and
// its neighbours. An edge may be listed at one end or at both.

#include "reader.hpp"

#include <input/table/column_sample.hpp>
#include <input/table/layout.hpp>

namespace mincut::tool {

namespace {

// Splits rows in the manner that the first of them show.
class list_splitter
{
public:
    list_splitter(std::string_view text, char given)
    {
        std::vector<std::string_view> rows;
        while (!text.empty())
            if (const std::string_view row = trimmed(take_line(text));
                !row.empty() && !contains("#%", row.substr(0, 1)))
                rows.push_back(row.substr(0, limits::name_bytes));
        const auto any = [&](auto test)
        { return std::any_of(rows.begin(), rows.end(), test); };
        const auto colons = [](std::string_view row)
        { return std::count(row.begin(), row.end(), ':'); };
        // A lone vertex needs no colon, and names such as GO:1 bring their own.
        has_colons = given != ':'
            && any(
                [&](auto row)
                {
                    return colons(row) == 1
                        && (contains(row, ": ") || contains(row, ":\t")
                            || row.back() == ':' || is_digit(row[0]));
                })
            && !any(
                [&](auto row)
                {
                    return colons(row) == 0
                        ? row.find_first_of(" \t,;") != row.npos
                        : colons(row) > 1 && !contains(row, ": ");
                });

        const bool has_long_names = any(
            [&](auto row)
            {
                return contains(
                           trimmed(row.substr(
                               0, row.find_first_of(has_colons ? ":" : "\t"))),
                           " ")
                    && row[0] != '(' && row[0] != '"';
            });
        char delimiter = any([](auto row) { return contains(row, "\t"); })
                && any([](auto row)
                    { return std::any_of(row.begin(), row.end(), is_letter); })
                && (has_long_names
                    || any([](auto row)
                        { return row.find('\t') != row.rfind('\t'); }))
            ? '\t'
            : has_colons && has_long_names ? ','
                                           : any_blanks;
        for (const char mark : {'|', ',', ';'})
            if (delimiter != '\t'
                && any([&](auto row) { return m_cells.has_bare(row, mark); }))
                delimiter = mark;
        m_cells = row_splitter(given ? given : delimiter);
    }

    // The vertex first. False if a quote is left open.
    bool split(std::string_view line)
    {
        const std::size_t colon = has_colons
            ? line.find(':', starts_with(line, "\"") ? line.find('"', 1) : 0)
            : line.npos;
        if (colon == line.npos)
            return m_cells.split(line);
        std::string_view rest = trimmed(line.substr(colon + 1));
        if (rest.size() > 1
            && is_one_of(std::string{rest.front(), rest.back()}, "[] {}"))
            rest = rest.substr(1, rest.size() - 2);
        m_line.assign(trimmed(line.substr(0, colon)))
            .append(1, m_cells.delimiter())
            .append(rest);
        return m_cells.split(m_line);
    }

    const cells& row() const { return m_cells.row(); }

    bool has_colons = false;

private:
    row_splitter m_cells{any_blanks};
    std::string m_line;
};

// It starts with its command line and the time.
bool is_from_networkx(std::string_view text)
{
    return starts_with(take_line(text), "#") && starts_with(text, "# GMT ");
}

// Signs that a list holds more than vertices.
void check_neighbours(const text_source& source, const vertex_names& names,
    const std::vector<bool>& is_head)
{
    for (vertex v = 0; v < names.size(); ++v)
    {
        const std::string name
            = v < is_head.size() && is_head[v] ? "" : names[v];
        const std::size_t mark = name.find_first_of(",:=(", 1);
        if (name.find_first_of("{['") == 0 || is_one_of(name, "-> -- => :")
            || (mark != name.npos && names.find(trimmed(name.substr(0, mark)))))
            source.fail_at(0, "the neighbour ", in_quotes(name),
                " is no plain vertex; an adjacency list cannot hold weights, "
                "so list an edge a row");
    }
}

} // namespace

fit fits_adjacency_list(std::string_view text)
{
    if (is_from_networkx(text))
        return fit::surely;

    list_splitter splitter(text, 0);
    std::set<std::string> heads, neighbours;
    bool is_plain = true;
    while (splitter.has_colons && !text.empty())
    {
        const std::string_view line
            = trimmed(take_line(text)).substr(0, limits::name_bytes);
        if (line.empty() || contains("#%", line.substr(0, 1)))
            continue;
        const std::string_view head = line.substr(0, line.find(':'));
        if (!splitter.split(line) || splitter.row().empty()
            || !heads.emplace(splitter.row()[0]).second
            || (head[0] != '(' && head.find_first_of(",;|\t") != head.npos))
            return fit::no;
        neighbours.insert(splitter.row().begin() + 1, splitter.row().end());
        is_plain &= !contains(trimmed(head), " ")
            && !is_digit(line.substr(head.size()).size() > 1
                    ? line[head.size() + 1]
                    : ' ');
    }
    const bool is_linked = std::any_of(heads.begin(), heads.end(),
        [&](const std::string& name) { return neighbours.count(name); });
    return !heads.empty() && (is_linked || is_plain) ? fit::surely : fit::no;
}

// The best evidence is that each edge is listed at both ends.
fit fits_adjacency_list(const table_reader& table, std::size_t first_row)
{
    const column_sample rows(table.sample(), first_row);
    const std::size_t width = rows.filled().size();
    if (width < 3 || rows.size() < 2 || rows.holds_times(width - 1))
        return fit::no;
    const auto heads = rows.names(0), seconds = rows.names(1);
    std::set<std::pair<std::string_view, std::string_view>> arcs;
    std::size_t extras = 0, known = 0;
    bool is_simple = true;
    for (const sample_row& row : rows)
        for (std::size_t i = 1; i < row.width(); ++i)
        {
            if (parse_count(row[0]) ? !parse_count(row[i])
                                    : row[i].empty()
                        || (looks_numeric(row[i]) && !heads.count(row[i])))
                return fit::no;
            is_simple
                &= arcs.emplace(row[0], row[i]).second && row[i] != row[0];
            extras += i > 1;
            known += i > 1 && (heads.count(row[i]) || seconds.count(row[i]));
        }
    std::size_t twins = 0, lone = 0;
    for (const auto& [tail, head] : arcs)
        if (heads.count(head) || table.sample_is_everything())
            ++(arcs.count({head, tail}) ? twins : lone);

    const bool is_distinct = heads.size() == rows.size();
    const bool is_ragged = rows.any_row(
        [&](const sample_row& row) { return row.width() != width; });
    const bool has_numbers = rows.holds_counts(0);
    if (is_distinct && is_simple && lone == 0
        && (table.sample_is_everything() || twins >= 8))
        return width > 3 || is_ragged || !has_numbers ? fit::surely
            : rows.size() == 3 && rows.is_distinct(1) ? fit::no
                                                      : fit::maybe;
    const read_options& options = table.source().options();
    if (!has_numbers
        || (width == 3
            && (options.missing_weight
                || (options.unweighted && known < extras))))
        return fit::no;
    return (is_ragged ? is_distinct || (width > 3 && is_simple)
                      : width > 3 && is_distinct && is_simple
                       && (2 * known > extras || !table.sample_is_everything()))
        ? fit::maybe
        : fit::no;
}

void read_adjacency_list(text_source& source, edge_emitter& out)
{
    list_splitter splitter(source.lines(), source.layout().delimiter);
    const bool may_have_counts
        = !splitter.has_colons && !is_from_networkx(source.lines());
    const cells& row = splitter.row();
    vertex_names& names = out.summary.names;
    std::vector<bool> is_head;
    std::uint64_t rows = 0, counted_rows = 0, first_number = 0;

    bool skips_header = source.layout().header == true;
    for (std::string_view line;
         source.next_row(line, source.layout().comments == false ? "" : "#%");)
    {
        if (!splitter.split(line) || (!row.empty() && row[0].empty()))
            source.fail(
                "the row starts with no vertex, or leaves a quote open");
        if (row.empty() || std::exchange(skips_header, false))
            continue;
        if (rows++ == 0 && !source.layout().header)
        {
            if (row.size() > 1 && names_neighbours(row[1]))
                source.fail(in_quotes(line),
                    " could be a header; say which with --header yes or "
                    "--header no");
            first_number
                = row.size() <= 2 ? parse_count(row[0]).value_or(0) : 0;
        }
        counted_rows += row.size() > 1 && parse_count(row[1]) == row.size() - 2;
        const vertex v = add_vertex(source, names, row[0]);
        is_head.resize(names.size());

        is_head[v] = true;
        for (std::size_t i = 1; i < row.size(); ++i)
            if (!row[i].empty())
                out.add(v, add_vertex(source, names, row[i]));
    }
    check_neighbours(source, names, is_head);
    out.flush();
    if (may_have_counts && !out.is_symmetric() && rows > 2
        && counted_rows == rows)
        source.fail_at(0,
            "the second number of each row counts the rest, so it may be a "
            "degree; take that column out");
    if (first_number > 1 && first_number == rows - 1 && may_have_counts)
        source.fail_at(0,
            "the first row could count the vertices; --header yes passes over "
            "it, and --header no reads it as a vertex");
    out.direction = declared_direction::lists;
}

} // namespace mincut::tool
