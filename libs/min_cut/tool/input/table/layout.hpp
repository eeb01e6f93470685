// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Works out from the sample of a table where its edges start and what its
// columns hold. One rule governs it all: every cell is accounted for. What is
// safe to assume gets a notice; where two readings fit and give different
// graphs, it fails and names the option for each.

#ifndef MINCUT_TOOL_INPUT_TABLE_LAYOUT_HPP
#define MINCUT_TOOL_INPUT_TABLE_LAYOUT_HPP

#include "column_sample.hpp"

#include <input/formats/reader.hpp>

namespace mincut::tool {

// Fails, and asks for the option with "yes" or "no".
[[noreturn]] inline void ask(const text_source& source, const sample_row& row,
    const std::string& doubt, const char* option)
{
    source.fail_at(row.line, row.in_quotes(), " ", doubt, "; say ", option,
        " yes or ", option, " no");
}

// The columns that a header names as source and target.
struct end_columns
{
    std::size_t source = 0;
    std::size_t target = 0;
    bool is_usual = false; // "From" and "To", rather than "bus1" and "bus2"

    explicit operator bool() const { return source != target; }
};

end_columns named_ends(const sample_row& header);

// 2 for "weight", 1 for words such as "capacity" and "count", otherwise 0.
int weight_rank(std::string_view name);

// Times, row numbers and labels, which are no weights even if they are numbers.
bool names_no_weight(std::string_view name);

// "neighbours" and its like.
bool names_neighbours(std::string_view name);

// The rows above the edges.
struct table_top
{
    std::size_t rows = 0;
    sample_row header; // the last of them, or a comment, or empty
};

table_top find_top(const table_reader& table);

// Whether the rows are named in a column that the header leaves out, as in R.
bool omits_row_names(
    const table_reader& table, const sample_row& header, std::size_t first_row);

struct edge_layout
{
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> weight{};
    std::optional<std::size_t> type{}; // Gephi's "Directed" or "Undirected"
    std::optional<std::size_t> dictionary{}; // of attributes
    std::size_t width = 2; // a row with more cells is an error
};

// The edges start at the sample's row `first_row`.
edge_layout find_layout(
    const table_reader& table, const sample_row& header, std::size_t first_row);

// Whether those rows could each be a vertex and its neighbours, or a matrix.
fit fits_adjacency_list(const table_reader& table, std::size_t first_row);
fit fits_adjacency_matrix(const table_reader& table);
void read_matrix_rows(table_reader& table, edge_emitter& out);

// A first row such as "62586 147892" may count the vertices and edges below it,
// or be an edge. Only the whole file can tell, so the row is judged last.
struct count_line
{
    sample_row row;
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    bool is_no_edge = false; // it has not the width of the rows below
};

// The sample's row `index`, if the rows below it could be what it counts.
std::optional<count_line> suspect_counts(
    const table_reader& table, std::size_t index);

// Given all the other edges: true if the row holds counts, and then the
// vertices that no edge touches are added.
bool settle_counts(
    const text_source& source, const count_line& counts, edge_emitter& out);

// Without case, accents, full-width forms, odd spaces and a last stop.
std::string plain_spelling(std::string_view name);

// Fails if the names show that a comment was an edge, the delimiter was wrong
// or a vertex is missing. Gives notice of names that differ only in spelling,
// as 7 and 7.0 do, and of a few words among numbers.
void check_names(const table_reader& table, vertex_names& names);

} // namespace mincut::tool

#endif
