// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Matrix Market, after Boisvert, Pozo and Remington, "The Matrix Market
// Exchange Formats: Initial Design". The entry in row i and column j is an arc
// from i to j.

#include "reader.hpp"

namespace mincut::tool {

namespace {

struct banner
{
    bool is_dense = false;
    std::string field;
    std::string symmetry;
};

banner read_banner(text_source& source)
{
    std::string_view line;
    source.next_row(line, "");
    const std::string lower = lower_case(line.substr(0, 1024));
    std::string_view words = lower;
    if (!ends_with(take_word(words), "%matrixmarket"))
        source.fail("a Matrix Market file starts with %%MatrixMarket; --format "
                    "edges reads a bare list of entries");
    const auto take = [&](const char* what, const char* allowed)
    {
        const std::string_view word = take_word(words);
        if (!is_one_of(word, allowed))
            source.fail("the ", what, " is ", in_quotes(word),
                ", not one of: ", allowed);
        return std::string(word);
    };

    banner result;
    take("object", "matrix");
    result.is_dense = take("format", "coordinate array") == "array";
    result.field = take("field",
        result.is_dense
            ? "real double integer unsigned-integer complex"
            : "real double integer unsigned-integer complex pattern");
    result.symmetry
        = take("symmetry", "general symmetric skew-symmetric hermitian");
    if (!source.options().unweighted
        && (result.field == "complex" || result.symmetry == "skew-symmetric"))
        source.fail("complex or negative entries cannot be weights; "
                    "--unweighted reads the pattern of the matrix");
    return result;
}

// Zero for an entry that is no edge.
number read_entry(const text_source& source, const banner& kind,
    std::string_view line, bool is_diagonal)
{
    const int parts = kind.field == "pattern" ? 0
        : kind.field == "complex"             ? 2
                                              : 1;
    number weight = parts == 0 ? 1 : 0;
    for (int i = 0; i < parts; ++i)
    {
        // Fortran writes the exponent of a double with a D.
        std::string text(take_word(line));
        std::replace_if(
            text.begin(), text.end(),
            [](char c) { return c == 'D' || c == 'd'; }, 'e');
        if (text.empty())
            source.fail("the value of the entry is missing");
        if (source.options().unweighted || is_diagonal)
            weight = weight != 0 || parse_number(text) != number(0) ? 1 : 0;
        else
            weight = read_weight(source, text);
    }
    if (!take_word(line).empty())
        source.fail("the entry has more fields than a " + kind.field
            + " matrix allows");
    return weight;
}

} // namespace

void read_matrix_market(text_source& source, edge_emitter& out)
{
    const banner kind = read_banner(source);
    std::string_view line;
    if (!source.next_row(line, "%"))
        source.fail("the size line is missing");
    const std::uint64_t size_line = source.line();
    const std::uint64_t n = read_count(
        source, take_word(line), "the number of rows", limits::vertices);
    if (read_count(
            source, take_word(line), "the number of columns", limits::vertices)
        != n)
        source.fail("the matrix is not square, so it is not the adjacency "
                    "matrix of a graph");

    // An array goes by columns; if symmetric, each starts at or below the
    // diagonal.
    const bool is_general = kind.symmetry == "general";
    const std::uint64_t below = kind.symmetry == "skew-symmetric" ? 1 : 0;
    const std::uint64_t entries = !kind.is_dense
        ? read_count(
            source, take_word(line), "the number of entries", limits::edges)
        : is_general ? n * n
                     : n * (n + 1) / 2 - below * n;
    if (!take_word(line).empty())
        source.fail("the size line has too many numbers");
    auto row = vertex(below);
    vertex column = 0;
    std::uint64_t zeros = 0;
    for (std::uint64_t done = 0; done < entries; ++done)
    {
        if (!source.next_row(line, "%"))
            source.fail("the file ends after ", done, " of its ",
                counted(entries, "entry", "entries"));
        if (!kind.is_dense)
        {
            row = read_index(source, take_word(line), n);
            column = read_index(source, take_word(line), n);
        }
        if (const number weight = read_entry(source, kind, line, row == column);
            weight != 0)
            out.add(row, column, weight);
        else
            ++zeros;
        if (kind.is_dense && ++row == n)
        {
            ++column;
            row = is_general ? 0 : column + vertex(below);
        }
    }
    if (source.next_row(line, "%"))
        source.fail("the size line promises "
            + counted(entries, "entry", "entries") + ", but there are more");
    check_claimed_vertices(source, size_line, n, entries);
    if (zeros > 0 && !kind.is_dense)
        source.notice("an entry of 0 is no edge, and the file has ", zeros);
    out.summary.names = vertex_names::numbered(vertex(n));
    out.direction = is_general ? declared_direction::arcs
                               : declared_direction::undirected;
}

} // namespace mincut::tool
