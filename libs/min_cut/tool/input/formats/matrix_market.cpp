// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Matrix Market, after Boisvert, Pozo and Remington, "The Matrix Market
// Exchange Formats: Initial Design". The entry in row i and column j is an arc
// from i to j.

#include "reader.hpp"

namespace mincut::tool {

namespace {

// Zero for an entry that is no edge. A pattern has no parts, and a complex
// number two.
number read_entry(const text_source& source, int parts, std::string_view line,
    bool is_diagonal)
{
    number weight = parts == 0 ? 1 : 0;
    for (int i = 0; i < parts; ++i)
    {
        // Fortran writes the exponent of a double with a D.
        std::string text(take_word(line));
        for (char& c : text)
            c = c == 'D' || c == 'd' ? 'e' : c;
        if (text.empty())
            source.fail("the value of the entry is missing");
        if (source.options().unweighted || is_diagonal)
            weight = weight != 0 || parse_number(text) != number(0) ? 1 : 0;
        else
            weight = read_weight(source, text);
    }
    if (!line.empty())
        source.fail("the entry has more fields than the first line allows");
    return weight;
}

} // namespace

void read_matrix_market(text_source& source, edge_emitter& out)
{
    std::string_view line;
    if (!source.next_row(line, "")
        || !ends_with(lower_case(take_word(line)), "%matrixmarket"))
        source.fail("a Matrix Market file starts with %%MatrixMarket; --format "
                    "edges reads a bare list of entries");
    const auto take = [&](const char* what, const char* allowed)
    { return read_choice(source, lower_case(take_word(line)), what, allowed); };
    take("the object", "matrix");
    const bool is_dense = take("the format", "coordinate array") == "array";
    const std::string field = take(
        "the field", "real double integer unsigned-integer complex pattern");
    const std::string symmetry
        = take("the symmetry", "general symmetric skew-symmetric hermitian");
    const int parts = field == "complex" ? 2 : field != "pattern" || is_dense;
    const bool is_general = symmetry == "general";
    const vertex below = symmetry == "skew-symmetric";
    if (!source.options().unweighted && (parts == 2 || below))
        source.fail("complex or negative entries cannot be weights; "
                    "--unweighted reads the pattern of the matrix");

    if (!source.next_row(line, "%"))
        source.fail("the size line is missing");
    const std::uint64_t size_line = source.line();
    const auto n = read_count(source, take_word(line), "the number of rows");
    if (read_count(source, take_word(line), "the number of columns") != n)
        source.fail("the matrix is not square, so it is no adjacency matrix");
    // An array goes by columns; if symmetric, each starts at or below the
    // diagonal.
    const std::uint64_t entries = !is_dense
        ? read_count(source, take_word(line), "the number of entries")
        : is_general ? n * n
                     : n * (n + 1) / 2 - below * n;
    if (!line.empty())
        source.fail("the size line has too many numbers");
    vertex row = below, column = 0;
    for (std::uint64_t done = 0; done < entries; ++done)
    {
        if (!source.next_row(line, "%"))
            source.fail("the file ends after ", done, " of its ",
                counted(entries, "entry", "entries"));
        if (!is_dense)
        {
            row = read_index(source, take_word(line), n);
            column = read_index(source, take_word(line), n);
        }
        if (const number weight
            = read_entry(source, parts, line, row == column);
            weight != 0)
            out.add(row, column, weight);
        if (is_dense && ++row == n)
        {
            ++column;
            row = is_general ? 0 : column + below;
        }
    }
    if (source.next_row(line, "%"))
        source.fail("the size line promises ",
            counted(entries, "entry", "entries"), ", but there are more");
    out.summary.names = claimed_vertices(source, size_line, n, entries);
    if (out.summary.records < entries && !is_dense)
        source.notice("an entry of 0 is no edge, and the file has ",
            entries - out.summary.records);
    out.direction = is_general ? declared_direction::arcs
                               : declared_direction::undirected;
}

} // namespace mincut::tool
