// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What only a whole edge list can show: whether its first row counts the rest,
// and signs in its names that it was not read as meant.

#include "layout.hpp"

namespace mincut::tool {

namespace {

using name_list = std::vector<std::string>;

// Blanks inside quotes may be part of a name, or may have slipped in.
void check_padding(const text_source& source, vertex_names& names)
{
    vertex_names bare;
    for (vertex v = 0; v < names.size(); ++v)
        if (const vertex twin = bare.add(trimmed(names[v])); twin != v)
            ask(source, {{names[v]}},
                "could be the vertex " + in_quotes(names[twin]), "--trim");
    names.set_aliases(std::move(bare));
}

void check_spellings(
    const text_source& source, const vertex_names& names, const name_list& odd)
{
    vertex_names spellings;
    std::vector<std::string_view> owners;
    for (const std::string& name : odd)
        if (const std::string plain = plain_spelling(name); plain != name)
        {
            owners.push_back(name);
            const std::string_view twin = owners[spellings.add(plain)];
            if (twin != name || names.find(plain))
                return source.notice(in_quotes(twin != name ? twin : plain),
                    " and ", in_quotes(name),
                    " are different vertices, since names are compared "
                    "exactly");
        }
}

void check_comment(const table_reader& table, const name_list& odd)
{
    const text_source& source = table.source();
    sample_row row
        = split_row(table.doubtful_comment()[0], table.delimiter(), false);
    row.line = table.doubtful_comment().line;
    if (row.line == 0 || source.layout().comments
        || row.width() != table.width() || row[0].empty() || named_ends(row))
        return;
    if (is_missing_value(row[0]))
        source.fail_at(row.line, in_quotes(row[0]),
            " is a spreadsheet's error; --comments yes passes over the row");
    for (const std::string& name : odd)
        if (name[0] == row[0][0])
            ask(source, row,
                "could be a comment, or an edge like those of "
                    + in_quotes(name),
                "--comments");
    if (!odd.empty())
        source.notice("line ", row.line, ", ", row.in_quotes(),
            ", was taken for a comment; --comments no reads it as an edge");
}

// Rows such as "(1,2)" leave half a pair of brackets on each name.
void check_brackets(const text_source& source, const name_list& odd)
{
    for (const std::string_view pair : {"()", "[]", "{}", "''"})
    {
        std::string_view opens, closes;
        for (const std::string_view name : odd)
            if (name[0] == pair[0] && name.find(pair[1], 1) == name.npos)
                opens = name;
            else if (name.back() == pair[1]
                && name.find(pair[0]) >= name.size() - 1)
                closes = name;
        if (!opens.empty() && !closes.empty())
            source.fail_at(0, in_quotes(opens), " and ", in_quotes(closes),
                " each have half a pair of brackets or quotes; take those out, "
                "or if they belong to the names, give --delimiter");
    }
}

// With this many edges, an isolated edge above them that is named after numbers
// beyond all of theirs is no accident.
constexpr std::uint64_t many_edges = 100;

} // namespace

std::string plain_spelling(std::string_view name)
{
    // The base letters of U+00C0 to U+00FF.
    constexpr std::string_view bases
        = "aaaaaa*ceeeeiiii*nooooo**uuuuy**aaaaaa*ceeeeiiii*nooooo**uuuuy*y";
    std::string plain;
    for (std::size_t i = 0; i < name.size(); ++i)
    {
        const auto byte = [&](std::size_t ahead)
        { return i + ahead < name.size() ? name[i + ahead] & 0xFF : 0; };
        if (byte(0) == 0xC3 && bases[byte(1) & 63] != '*')
            plain += bases[name[++i] & 63];
        else if (byte(0) == 0xC2 && byte(1) == 0xA0)
            plain += (++i, ' ');
        else if (byte(0) == 0xCC || (byte(0) == ' ' && byte(1) == ' '))
            i += byte(0) == 0xCC;
        else if (byte(0) == 0xEF
            && (byte(1) == 0xBC || (byte(1) == 0xBD && byte(2) < 0x9F)))
            plain += char(' ' + (byte(1) & 1) * 64 + (byte(2) & 63)), i += 2;
        else
            plain += name[i];
    }
    plain.erase(plain.find_last_not_of(".,;") + 1);
    const auto value = parse_number(plain);
    return value && value->is_whole() ? value->text() : lower_case(plain);
}

void check_names(const table_reader& table, vertex_names& names)
{
    // The names that are not plain numbers.
    name_list odd;
    for (vertex v = 0; v < names.size(); ++v)
        if (std::string name = names[v];
            (name[0] == '0' && name.size() > 1) || !all_of(name, is_digit))
            odd.push_back(std::move(name));

    const text_source& source = table.source();
    const bool guessed_blanks
        = table.delimiter() == any_blanks && source.layout().delimiter == 0;
    const bool are_exceptions = !odd.empty() && odd.size() * 4 <= names.size();
    bool has_padding = false;
    for (const std::string& name : odd)
    {
        const char last
            = guessed_blanks && !contains(name, " ") ? name.back() : 'x';
        if (last == ',' || last == ';'
            || (last == ':' && names.find(name.substr(0, name.size() - 1))))
            source.fail_at(0, "the vertex ", in_quotes(name),
                " ends in a delimiter; use one throughout, or give "
                "--delimiter");
        if (guessed_blanks && name[0] == '{' && name.back() == '}')
            source.fail_at(0, in_quotes(name),
                " is no vertex; NetworkX's write_edgelist and write_adjlist "
                "give files that can be read");
        has_padding |= trimmed(name) != name;
        if (are_exceptions && is_missing_value(name))
            source.fail_at(0, "among numbers, ", in_quotes(name),
                " stands for a missing value; delete its rows, or rename it");
    }
    if (are_exceptions)
        source.notice("most vertices are numbered, but ", in_quotes(odd[0]),
            " is taken for one too");
    if (source.layout().delimiter == 0)
        check_brackets(source, odd);
    // A row of totals is the last, and brings one or two new names.
    for (vertex v = std::max<vertex>(names.size(), 4) - 2; v < names.size();
         ++v)
        if (is_one_of(column_key(names[v]), "total totals grandtotal sum"))
            source.notice(in_quotes(names[v])
                + " is taken for a vertex; if its row holds totals, delete it");
    check_comment(table, odd);
    if (has_padding && !source.options().trim)
        check_padding(source, names);
    else
        check_spellings(source, names, odd);
}

std::optional<count_line> suspect_counts(
    const table_reader& table, std::size_t index)
{
    const table_sample& rows = table.sample();
    if (index + 1 >= rows.size() || rows[index].width() < 2
        || rows[index].width() > 3)
        return std::nullopt;
    const sample_row& row = rows[index];
    // A matrix gives its rows, its columns and its entries.
    const bool is_matrix_size = row.width() == 3 && row[0] == row[1];
    const auto vertices = parse_count(row[0]);
    const auto edges = parse_count(row[is_matrix_size ? 2 : 1]);
    const column_sample below(table, index + 1);
    const bool is_no_edge = !any_of(
        below.rows, [&](auto other) { return other->width() == row.width(); });
    if (vertices < 2U || edges < 1U || *edges > ~std::uint64_t(0) / 2
        || (row.width() == 3 && !is_matrix_size && !is_no_edge)
        || below[0].size() + below[1].size() - below.shared(0, 1) > *vertices
        || below.rows.size() > 2 * *edges)
        return std::nullopt;
    return count_line{row, *vertices, *edges,
        is_no_edge && (row.width() == 2 || is_matrix_size)
            && !table.source().options().missing_weight};
}

bool settle_counts(
    const text_source& source, const count_line& counts, edge_emitter& out)
{
    out.flush();
    vertex_names& names = out.summary.names;
    const std::uint64_t records = out.summary.records, n = counts.vertices,
                        m = counts.edges;
    std::optional<std::uint64_t> highest = 0; // none if some name is no number
    for (vertex v = 0; v < names.size() && highest; ++v)
        if (const auto id = parse_count(names[v]); !id || id > highest)
            highest = id;
    const bool n_is_exact = n == names.size()
        || (highest && (n == *highest || n - 1 == *highest));
    const bool n_is_enough = n_is_exact || (highest && n > *highest);
    const bool m_is_right
        = records == m || (records == 2 * m && out.is_symmetric());
    const bool m_is_vertex = names.find(counts.row[1]).has_value();
    const bool is_beyond = !m_is_vertex && m > n + 1 && records >= 3
        && (n_is_exact || (n_is_enough && records >= many_edges));
    if (!(m_is_right && n_is_enough) && (counts.is_no_edge || is_beyond))
        ask(source, counts.row,
            concat("seems to count the vertices and edges, but there are ",
                names.size(), " and ", records,
                ", so the file may be cut short"),
            "--header");
    if (!m_is_right || !n_is_enough)
        return false;
    if (!counts.is_no_edge && m_is_vertex && counts.row[0] != counts.row[1])
        ask(source, counts.row, "could count the vertices and edges",
            "--header");
    source.notice("line ", counts.row.line, ", ", counts.row.in_quotes(),
        ", was taken for the counts of vertices and edges; --header no reads "
        "it as an edge");

    const std::uint64_t first = names.find("0") ? 0 : 1;
    if (highest && names.size() < n && *highest < first + n)
    {
        claimed_vertices(source, counts.row.line, n, records);
        source.notice("no edge touches ", n - names.size(), " of the ", n,
            " vertices, which are numbered from ", first);
        for (std::uint64_t id = first; id < first + n; ++id)
            names.add_number(id);
    }
    return true;
}

} // namespace mincut::tool
