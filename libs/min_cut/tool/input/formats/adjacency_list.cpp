// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Adjacency lists: a line for each vertex with its name, perhaps a colon, and
// its neighbours. An edge may be listed at one end or at both.

#include <input/table/layout.hpp>

namespace mincut::tool {

namespace {

// Splits rows in the manner that the first of them show.
struct list_splitter
{
    list_splitter(std::string_view text, char given)
    : is_from_networkx(starts_with(text, "#")
        && starts_with(text.substr(text.find('\n')), "\n# GMT "))
    {
        std::string rows;
        while (!text.empty() && rows.size() < pattern_bytes)
            if (const auto row = trimmed(take_line(text));
                row.find_first_of("#%") > 0)
                rows.append(row.substr(0, pattern_bytes)) += '\n';
        // A lone vertex needs no colon, and names such as GO:1 bring their own.
        has_colons = given != ':' && contains(rows, ":")
            && has_pattern(rows, "^([^:{]+:([ \t]|$)|[0-9]+:[^:]*$)")
            && !has_pattern(rows, "^[^:]*[ \t,;][^:]*$");
        const bool has_long_names = has_pattern(rows,
            has_colons ? "^[^(\":][^:]* [^ :]+ *:" : "^[^(\"\t][^\t]* [^\t]");
        char delimiter = has_colons && has_long_names ? ',' : any_blanks;
        for (std::string_view rest = rows; !rest.empty();)
        {
            std::string_view row = take_line(rest);
            row.remove_prefix(has_colons ? row.find(':') + 1 : 0);
            for (const char mark : {'|', ',', ';'})
                delimiter = cells.has_bare(row, mark) ? mark : delimiter;
        }
        if (has_pattern(rows, "[a-z]")
            && has_pattern(rows, has_long_names ? "\t" : "\t.*\t"))
            delimiter = '\t';
        cells = row_splitter(given ? given : delimiter);
    }

    // The vertex first. False if a quote is left open.
    bool split(std::string_view line)
    {
        const std::size_t colon = has_colons
            ? line.find(':', line[0] == '"' ? line.find('"', 1) : 0)
            : line.npos;
        if (colon == line.npos)
            return cells.split(line);
        std::string rest(trimmed(line.substr(colon + 1)));
        if (starts_with(rest, "['")
            && !contains(rest, "\"")) // as Python prints
            std::replace(rest.begin(), rest.end(), '\'', '"');
        if (starts_with(rest, "[") && ends_with(rest, "]"))
            rest = rest.substr(1, rest.size() - 2);
        joined = std::string(line.substr(0, colon)) + cells.delimiter() + rest;
        return cells.split(joined);
    }

    bool is_from_networkx; // which starts with its command line and the time
    bool has_colons = false;
    row_splitter cells{any_blanks};
    std::string joined;
};

} // namespace

fit fits_colon_list(std::string_view text)
{
    list_splitter splitter(text, 0);
    const cells& row = splitter.cells.row();
    if (splitter.is_from_networkx || !splitter.has_colons)
        return splitter.is_from_networkx ? fit::surely : fit::no;
    const bool is_plain = !has_pattern(text, "^[^#%:]*( [^ :]+ *:|:[^ \t])");
    std::set<std::string> heads, neighbours;
    while (!text.empty())
        if (const auto line = trimmed(take_line(text));
            line.empty() || contains("#%", line.substr(0, 1)))
            continue;
        else if (!splitter.split(line) || row.empty()
            || !heads.emplace(row[0]).second
            || (line[0] != '(' && line.find_first_of(",;|\t") < line.find(':')))
            return fit::no;
        else
            neighbours.insert(row.begin() + 1, row.end());
    heads.merge(neighbours); // leaves those that are both
    return is_plain || !neighbours.empty() ? fit::surely : fit::no;
}

// The best evidence is that each edge is listed at both ends.
fit fits_adjacency_list(const table_reader& table, std::size_t first_row)
{
    const column_sample data(table, first_row);
    const std::size_t width = data.width, height = data.rows.size();
    if (width < 3 || height < 2 || data.holds_times(width - 1))
        return fit::no;
    const name_set& heads = data[0];
    const bool has_numbers = data.holds_counts(0),
               is_ragged = data.narrowest < width;
    const bool is_everything = table.sample_is_everything();
    std::set<std::pair<std::string_view, std::string_view>> arcs;
    std::size_t known = 0, unknown = 0, twins = 0, lone = 0;
    bool is_simple = true;
    for (const sample_row* row : data.rows)
        for (std::size_t i = 1; i < row->width(); ++i)
        {
            const std::string_view tail = (*row)[0], head = (*row)[i];
            if (has_numbers ? !parse_count(head) : looks_numeric(head))
                return fit::no;
            is_simple &= arcs.emplace(tail, head).second && tail != head;
            (heads.count(head) || data[1].count(head) ? known : unknown)
                += i > 1;
        }
    for (const auto& [tail, head] : arcs)
        if (is_everything || heads.count(head))
            ++(arcs.count({head, tail}) ? twins : lone);

    const bool is_distinct = data.is_distinct(0);
    const bool is_triangle = height == 3 && data.is_distinct(1);
    if (is_distinct && is_simple && lone == 0 && (is_everything || twins >= 8))
        return width > 3 || is_ragged || !has_numbers ? fit::surely
                                                      : maybe_if(!is_triangle);
    const read_options& options = table.source().options();
    if (width == 3)
        return maybe_if(has_numbers && is_ragged && is_distinct
            && !options.missing_weight && !(options.unweighted && unknown > 0));
    return maybe_if(has_numbers
        && (is_ragged ? is_distinct || is_simple
                      : is_distinct && is_simple
                    && (known > unknown || !is_everything)));
}

void read_adjacency_list(text_source& source, edge_emitter& out)
{
    const table_options& layout = source.layout();
    list_splitter splitter(source.lines(), layout.delimiter);
    const cells& row = splitter.cells.row();
    vertex_names& names = out.summary.names;
    std::uint64_t rows = 0, rows_with_degree = 0, first_number = 0;
    for (std::string_view line;
         source.next_row(line, layout.comments == false ? "" : "#%"); ++rows)
    {
        if (!splitter.split(line) || row.empty() || row[0].empty())
            source.fail(
                "the row starts with no vertex, or leaves a quote open");
        if (rows == 0
            && layout.header.value_or(
                row.size() > 1 && names_neighbours(row[1])))
        {
            source.notice(in_quotes(line), " was taken for a header");
            continue;
        }
        if (rows == 0 && row.size() <= 2 && !layout.header)
            first_number = parse_count(row[0]).value_or(0);
        rows_with_degree
            += row.size() > 1 && parse_count(row[1]) == row.size() - 2;
        const vertex v = add_vertex(source, names, row[0]);
        for (std::size_t i = 1; i < row.size(); ++i)
            if (!row[i].empty())
                out.add(v, add_vertex(source, names, row[i]));
    }
    for (vertex v = 0; v < names.size(); ++v)
        if (const std::string name = names[v]; name.find_first_of("{['") == 0
            || is_one_of(name, "-> -- => :")
            || (name.find_first_not_of("0123456789 \t,") == name.npos
                && !parse_count(name))
            || names.find(name.substr(0, name.find_first_of(",:=(\xC2", 1)))
                    .value_or(v)
                != v)
            source.fail_at(0, in_quotes(name),
                " is no plain vertex; an adjacency list cannot hold weights, "
                "so list an edge a row");
    out.flush();
    out.direction = declared_direction::lists;
    if (splitter.has_colons || splitter.is_from_networkx || rows < 3)
        return;
    if (rows_with_degree == rows && !out.is_symmetric())
        source.fail_at(0,
            "the second number of each row counts the rest; take that column "
            "out");
    if (first_number == rows - 1)
        source.fail_at(0,
            "the first row could count the vertices; say --header yes or "
            "--header no");
}

} // namespace mincut::tool
