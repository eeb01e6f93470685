// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A square table of weights, as NumPy, pandas, R, igraph and spreadsheets save
// it, with or without names above and beside it. The cell in row i and column j
// is an arc from i to j, unless it is 0 or empty.

#include <input/table/layout.hpp>

#include <cmath>

namespace mincut::tool {

namespace {

// Such as "", "-", 0, "0,0", 0.0e+00, NA and False.
bool is_zero(std::string_view text)
{
    if (text.empty() || !is_letter(text[0]))
        return text.find_first_not_of("0.,+-") >= text.find_first_of("eE");
    return is_missing_value(text) || lower_case(text) == "false";
}

bool is_entry(std::string_view text)
{
    return is_zero(text) || looks_numeric(text) || lower_case(text) == "true";
}

// Where the names are.
struct matrix_frame
{
    explicit matrix_frame(const table_reader& table)
    {
        const table_sample& rows = table.sample();
        while (first_row + 2 < rows.size() && rows[first_row].width() == 1)
            ++first_row;
        if (first_row + 1 >= rows.size())
            return;
        const sample_row& top = rows[first_row];
        const sample_row& next = rows[first_row + 1];
        const std::size_t height = rows.size() - first_row;
        const column_sample below(table, first_row + 1);
        const std::size_t width = below.width;
        const auto is_word = std::not_fn(is_entry);
        const name_set distinct(top.texts.begin(), top.texts.end());
        const bool names_corner
            = (top[0].empty() || is_word(top[0])) && top[1] == next[0];
        const bool is_short = top[0] == next[0] && top.width() + 1 == width;
        const bool is_extra = is_zero(next[0]) && top.width() >= width
            && (table.sample_is_everything()
                    ? height == top.width() + 1
                    : width > 3 && (top[2] == "2" || !is_zero(top[0])));
        has_header = table.source().layout().header.value_or(
            distinct.size() == top.width()
            && (names_corner || is_short || is_extra
                || std::any_of(
                    top.texts.begin() + 1, top.texts.end(), is_word)));
        has_labels = is_word(next[0])
            || (has_header
                    ? top[0].empty() || names_corner || width > top.width()
                    : table.sample_is_everything() && height + 1 == width
                        && below.is_distinct(0) && !below[0].count(top[0]));
        has_corner
            = has_header && has_labels && !is_short && width <= top.width();
        size = has_header ? top.width() - has_corner
                          : std::max(width, top.width()) - has_labels;
        first_row += has_header;
    }

    std::size_t first_row = 0;
    std::size_t size = 0; // as far as the sample goes
    bool has_header = false;
    bool has_corner = false;
    bool has_labels = false;
};

} // namespace

fit fits_adjacency_matrix(const table_reader& table)
{
    const matrix_frame frame(table);
    const table_sample& rows = table.sample();
    const std::size_t height = rows.size() - frame.first_row;
    const bool is_named = frame.has_header && frame.has_labels;
    if (frame.size < (is_named ? 2 : 3) || height > frame.size
        || (frame.has_header && named_ends(rows[frame.first_row - 1]).is_usual))
        return fit::no;
    const auto cell = [&](std::size_t i, std::size_t j)
    { return rows[frame.first_row + i][frame.has_labels + j]; };

    const auto& top = rows[frame.first_row - frame.has_header].texts;
    bool has_no_loops = true, is_symmetric = true, is_binary = true;
    bool labels_agree = is_named, has_edges = false, has_zero_weight = false;
    std::set<std::size_t> with_zeros;
    for (std::size_t i = 0; i < height; ++i)
    {
        labels_agree
            &= std::count(top.begin(), top.end(), rows[frame.first_row + i][0])
            > 0;
        for (std::size_t j = 0; j < frame.size; ++j)
        {
            const std::string_view text = cell(i, j);
            if (text.empty()
                    ? table.delimiter() == any_blanks && j <= i
                    : !is_entry(text) && !(labels_agree && top[0].empty()))
                return fit::no;
            is_symmetric &= j >= i || text == cell(j, i);
            if (is_zero(text))
                with_zeros.insert(i), has_zero_weight |= j == 2;
            else
                has_edges = true, has_no_loops &= i != j,
                is_binary &= text == "1";
        }
    }
    const bool is_sparse = with_zeros.size() == height;
    if (!has_edges && !top[0].empty())
        return fit::no;
    if (labels_agree && frame.has_corner && frame.size + height > 5
        && (has_no_loops || !looks_numeric(top[1])))
        return fit::surely;
    if (table.sample_is_everything() && height < frame.size)
        return maybe_if(frame.size > 3 && height > 1
            && (is_binary || (height > 2 && has_no_loops && is_symmetric)));
    // Three rows of three numbers may as well be weighted edges.
    if (frame.size > 3
            ? has_no_loops || is_symmetric
            : is_symmetric && (has_no_loops || (labels_agree && height > 2)))
        return fit::surely;
    return maybe_if(has_no_loops || labels_agree
        || (frame.size > 3 ? is_binary || (is_sparse && has_zero_weight)
                           : is_symmetric && is_binary));
}

void read_matrix_rows(table_reader& table, edge_emitter& out)
{
    const text_source& source = table.source();
    const matrix_frame frame(table);
    const cells& row = table.row();
    vertex_names& names = out.summary.names;
    skip_rows(table, frame.first_row, frame.has_header);
    for (std::size_t j = frame.has_corner; frame.has_header && j < row.size();
         ++j)
        if (add_vertex(source, names, without_formula_guard(row[j]))
                + frame.has_corner
            != j)
            source.fail("a second column has the name ", in_quotes(row[j]));

    weight_column weights(table, frame.first_row, frame.has_labels + 1);
    std::vector<bool> has_row(names.size());
    std::size_t rows = 0, widest = 0, narrowest = ~std::size_t(0);
    bool has_upper = false, has_lower = false, has_infinity = false;
    for (; table.next(); ++rows)
    {
        // Rows are matched to columns by name; R and pandas may just number
        // them.
        const std::string_view label = without_formula_guard(row[0]);
        std::optional<vertex> v = !frame.has_labels ? vertex(rows)
            : frame.has_header                      ? names.find(label)
                               : add_vertex(source, names, label);
        if (!v && parse_count(label).value_or(rows + 2) - rows <= 1)
            v = vertex(rows);
        has_row.resize(frame.has_header ? names.size() : rows + 1);
        if (!v || *v >= has_row.size() || has_row[*v])
            source.fail("the row ", in_quotes(label),
                " has no column of its own; --columns reads an edge list");
        has_row[*v] = true;
        widest = std::max(widest, row.size() - frame.has_labels);
        narrowest
            = std::min(narrowest, table.written_width() - frame.has_labels);
        for (std::size_t j = frame.has_labels; j < row.size(); ++j)
        {
            const auto head = vertex(j - frame.has_labels);
            if (is_zero(row[j]))
                continue;
            if (!is_entry(row[j]))
                source.fail(
                    "the entry ", in_quotes(row[j]), " is not a number");
            const number weight = source.options().unweighted || head == *v
                    || lower_case(row[j]) == "true"
                ? 1
                : weights.read(row[j]);
            has_upper |= *v < head;
            has_lower |= *v > head;
            has_infinity |= std::isinf(weight.real());
            out.add(*v, head, weight);
        }
    }
    if (widest > rows || (narrowest < rows && has_upper) || names.size() > rows)
        source.fail_at(0, "the matrix is not square, with its ", rows, " rows");
    if (has_upper != has_lower && !source.options().directed)
        source.fail_at(
            0, "the matrix is triangular; say --undirected or --directed");
    if (has_infinity)
        source.notice("inf is an edge that is never cut; 0 is no edge");
    if (names.size() == 0)
        names = vertex_names::numbered(vertex(rows));
    out.direction = declared_direction::arcs;
}

void read_adjacency_matrix(text_source& source, edge_emitter& out)
{
    table_reader table(source, 1);
    read_matrix_rows(table, out);
}

} // namespace mincut::tool
