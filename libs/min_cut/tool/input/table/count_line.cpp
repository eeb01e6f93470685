// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Tells a first row that counts the vertices and edges from an edge.

#include "layout.hpp"

#include <set>

namespace mincut::tool {

namespace {

// With this many edges, an isolated edge above them that is named after numbers
// beyond all of theirs is no accident.
constexpr std::uint64_t many_edges = 100;

// None if some name is not a number.
std::optional<std::uint64_t> highest_name(const vertex_names& names)
{
    std::uint64_t highest = 0;
    for (vertex v = 0; v < names.size(); ++v)
    {
        const auto id = parse_count(names[v]);
        if (!id)
            return std::nullopt;
        highest = std::max(highest, *id);
    }
    return highest;
}

void add_untouched_vertices(const text_source& source, const count_line& counts,
    std::uint64_t highest, edge_emitter& out)
{
    vertex_names& names = out.summary.names;
    const std::uint64_t first = names.find("0") ? 0 : 1;
    if (names.size() >= counts.vertices || highest >= first + counts.vertices)
        return;
    check_claimed_vertices(
        source, counts.row.line, counts.vertices, out.summary.records);
    source.notice("no edge touches ", counts.vertices - names.size(),
        " of the ", counts.vertices, " vertices, which are numbered from ",
        first);
    for (std::uint64_t id = first; id < first + counts.vertices; ++id)
        names.add_number(id);
}

} // namespace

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
    if (!vertices || !edges || *vertices < 2 || *edges == 0
        || *edges > ~std::uint64_t(0) / 2)
        return std::nullopt;

    std::set<std::string_view> names;
    bool is_no_edge = true;
    for (std::size_t i = index + 1; i < rows.size(); ++i)
    {
        names.insert({rows[i][0], rows[i][1]});
        is_no_edge = is_no_edge && rows[i].width() != row.width();
    }
    const bool is_mere_edge
        = row.width() == 3 && !is_matrix_size && !is_no_edge;
    if (is_mere_edge || names.size() > *vertices
        || rows.size() - index - 1 > 2 * *edges)
        return std::nullopt;
    return count_line{row, *vertices, *edges,
        is_no_edge && (row.width() == 2 || is_matrix_size)
            && !table.source().options().missing_weight};
}

bool settle_counts(
    const text_source& source, const count_line& counts, edge_emitter& out)
{
    out.flush();
    const vertex_names& names = out.summary.names;
    const std::uint64_t records = out.summary.records;
    const std::uint64_t n = counts.vertices;
    const std::uint64_t m = counts.edges;
    const auto highest = highest_name(names);
    const bool n_is_exact = n == names.size()
        || (highest && (n == *highest || n - 1 == *highest));
    const bool n_is_enough = n_is_exact || (highest && n > *highest);
    const bool m_is_right
        = records == m || (records == 2 * m && out.is_symmetric());
    const bool m_is_vertex = names.find(counts.row[1]).has_value();
    const std::string choice = "; --header yes passes over the line, and "
                               "--header no reads it as an edge";

    if (!m_is_right || !n_is_enough)
    {
        const bool is_beyond = !m_is_vertex && m > n + 1 && records >= 3;
        if (counts.is_no_edge
            || (is_beyond
                && (n_is_exact || (n_is_enough && records >= many_edges))))
            source.fail_at(counts.row.line, counts.row.in_quotes(),
                " seems to count the vertices and edges, but ",
                counted(records, "edge"), " on ",
                counted(names.size(), "vertex", "vertices"),
                " follow, so the file may be cut short", choice);
        return false;
    }
    if (!counts.is_no_edge && m_is_vertex && counts.row[0] != counts.row[1])
        source.fail_at(counts.row.line, counts.row.in_quotes(),
            " could count the vertices and edges, or be an edge", choice);

    source.notice("line ", counts.row.line, ", ", counts.row.in_quotes(),
        ", was taken for the counts of vertices and edges; --header no reads "
        "it as an edge");
    if (highest)
        add_untouched_vertices(source, counts, *highest, out);
    return true;
}

} // namespace mincut::tool
