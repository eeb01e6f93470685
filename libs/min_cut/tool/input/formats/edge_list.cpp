// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// An edge list: a row for each edge, with two vertices and perhaps a weight. It
// covers SNAP, KONECT, CSV and TSV, and NetworkX's lists with dictionaries.

#include "attributed_graph.hpp"
#include "plain_rows.hpp"

namespace mincut::tool {

namespace {

// Takes a Python value off the text, and the comma or colon after it.
std::string_view take_literal(std::string_view& text)
{
    std::size_t end = 0;
    char quote = 0;
    for (int depth = 0; end < text.size()
         && (quote || depth > 0 || (text[end] != ',' && text[end] != ':'));
         ++end)
        if (const char c = text[end]; c >= 'a' && c <= 'z')
            continue;
        else if (quote)
            end += c == '\\', quote = c == quote ? '\0' : quote;
        else if (c == '\'' || c == '"')
            quote = c;
        else
            depth += (c == '(' || c == '[' || c == '{')
                - (c == ')' || c == ']' || c == '}');
    std::string_view value = trimmed(text.substr(0, end));
    text.remove_prefix(std::min(text.size(), end + 1));
    // NumPy 2 prints np.float64(1.5).
    if (starts_with(value, "np.") && contains(value, "("))
        value.remove_prefix(value.find('('));
    else if (value.find_first_of("'\"") != 0)
        return value;
    return value.substr(1, value.size() - 2);
}

struct edge_list_reader
{
    void read()
    {
        const bool may_be_other = options.format.empty()
            && options.table.columns.empty() && options.weight.empty()
            && konect.empty();
        if (may_be_other && read_other_table())
            return;
        top = find_top(table);
        std::optional<count_line> counts;
        if (!options.table.header && konect.empty())
            counts = suspect_counts(table, top.rows);
        const std::size_t first_row = top.rows + (counts ? 1 : 0);
        if (may_be_other)
            check_for_lists(first_row);
        skip_rows(table, top.rows, top.header.line > 0);
        sample_row header = top.header;
        if (!konect.empty() && header.width() == 0) // KONECT's are fixed
            (header.texts = {"from", "to", "weight", "timestamps"})
                .resize(std::max<std::size_t>(table.width(), 2));
        layout = find_layout(table, header, first_row);
        if (layout.weight)
            weights.emplace(table, first_row, *layout.weight);
        if (counts)
            table.next();

        if (!konect.empty())
            out.direction = konect == "asym" ? declared_direction::directed
                                             : declared_direction::undirected;
        read_rows();
        if (counts && !settle_counts(file, *counts, out))
        {
            file.set_line(counts->row.line);
            add_row({counts->row.texts.begin(), counts->row.texts.end()});
        }
        else if (!counts)
            check_first_row();
        if (layout.dictionary)
            graph.finish();
        graph.flush();
        check_whole_file();
    }

    bool read_other_table()
    {
        const fit lists = fits_adjacency_list(table, 0);
        const fit matrix = fits_adjacency_matrix(table);
        if (matrix != fit::no && lists == fit::surely)
            file.fail_at(0,
                "the file could be read in two ways; say --format "
                "adjacency-list or --format adjacency-matrix");
        if (settle_format(file, "adjacency-matrix", matrix))
            read_matrix_rows(table, out);
        else if (lists == fit::surely
            && settle_format(file, "adjacency-list", lists))
            read_adjacency_list(file, out);
        return matrix == fit::surely || lists == fit::surely;
    }

    void check_for_lists(std::size_t first_row) const
    {
        const sample_row& header = top.header;
        const column_sample data(table, first_row);
        if (names_neighbours(header[1]) && data.is_distinct(0)
            && !data.all_match(1, "^[^ ,;]*$"))
            file.fail_at(header.line,
                "a cell may hold several neighbours; unquote it for --format "
                "adjacency-list, or say --format edges");
        if (named_ends(header).is_usual || any_of(header.texts, weight_rank)
            || any_of(header.texts, names_no_weight)
            || fits_adjacency_list(table, first_row) == fit::no)
            return;
        const char* const weight
            = data.narrowest < 3 ? ",3 --missing-weight 1" : ",3";
        file.fail_at(data.rows[0]->line,
            "each row could be a vertex and its neighbours, or one edge; say "
            "--format adjacency-list",
            first_row > 0 ? " --header yes" : "", " or --columns 1,2",
            options.unweighted ? "" : weight);
    }

    void read_rows()
    {
        const bool is_plain = layout.source == 0 && layout.target == 1
            && layout.weight.value_or(2) == 2 && !layout.dictionary
            && !layout.type && konect != "bip"
            && contains(" \t,;|", std::string(1, table.delimiter()));
        const weight_column* const column = weights ? &*weights : nullptr;
        plain_rows<std::uint64_t> numbered(
            table.delimiter(), layout.width, column, top.header[0]);
        plain_rows<std::string_view> named(
            table.delimiter(), layout.width, column, top.header[0]);
        const auto add_edge = [&](auto... edge) { add(edge...); };
        for (;;)
            if (is_plain
                && (numbered.take(file, names, add_edge) > 0
                    || named.take(file, names, add_edge) > 0))
                continue;
            else if (table.next())
                add_row(table.row());
            else
                return;
    }

    void add(vertex source, vertex target, number weight)
    {
        // The ends of the first edge are the vertices 0 and 1.
        uses_of_first += source < 2 || target < 2;
        out.add(source, target, weight);
    }

    vertex vertex_of(std::string_view name, const char* side)
    {
        if (trimmed(name).empty())
            file.fail("an edge needs two vertices (a lone one is written "
                      "as a loop); see --delimiter, --columns, --skip and "
                      "--format adjacency-list");
        if (std::find(name.begin(), name.end(), '\n') != name.end())
            file.fail("the vertex ", in_quotes(name),
                " has a line break; is a quote left open?");
        check_name(file, name);
        name = without_formula_guard(
            options.trim == true ? trimmed(name) : name);
        return konect == "bip" ? names.add(side + std::string(name))
                               : names.add(name);
    }

    number weight_of(std::string_view text)
    {

        if (options.missing_weight && is_missing_value(text))
            text = "";
        if (text.empty() && !options.missing_weight)
            file.fail("the weight is missing; --missing-weight gives such "
                      "edges one, and --unweighted ignores all");
        return text.empty() ? *options.missing_weight : weights->read(text);
    }

    void add_with_attributes(
        vertex source, vertex target, std::string_view text)
    {
        uses_of_first += source < 2 || target < 2;
        auto& e = graph.add(source, target);
        if (!options.unweighted)
            e.weight = options.missing_weight.value_or(1);
        if (!text.empty() && (text[0] != '{' || text.back() != '}'))
            file.fail(in_quotes(text),
                " stands where the other rows have a dictionary");
        for (text = text.substr(!text.empty(), text.size() - 2); !text.empty();)
        {
            const std::string_view key = take_literal(text);
            graph.set(e, key, take_literal(text));
        }
        if (graph.is_settled())
            graph.flush();
    }

    void add_row(const cells& row)
    {
        const std::vector<std::string>& header = top.header.texts;
        if (top.header.line > 0
            && std::equal(row.begin(), row.end(), header.begin(), header.end(),
                [](auto own, auto name) { return trimmed(own) == name; })
            && !options.table.header)
        {
            if (!std::exchange(repeats_header, true))
                file.notice("line ", file.line(),
                    " repeats the header, and is passed over");
            return;
        }
        if (row.size() > layout.width)
            file.fail("the row has ", row.size(), " columns where ",
                layout.width,
                " are expected; see --columns, --delimiter and --format");
        if (table.passed_divider() && !names_at_divider)
            names_at_divider
                = names.size() > out.summary.records ? names.size() : 0;
        const auto cell = [&](std::size_t column)
        { return column < row.size() ? row[column] : ""; };
        const vertex source = vertex_of(cell(layout.source), "left:");
        const vertex target = vertex_of(cell(layout.target), "right:");
        if (layout.dictionary)
            return add_with_attributes(source, target, cell(2));
        const number weight
            = weights ? weight_of(trimmed(cell(*layout.weight))) : 1;
        if (!layout.type)
            return add(source, target, weight);
        const std::string_view type = cell(*layout.type);
        graph.add(source, target, !type.empty() && (type[0] | 32) == 'd').weight
            = weight;
    }

    // An edge that touches no other may be a header after all: two words, or
    // the numbers of a data frame's columns.
    void check_first_row() const
    {
        const column_sample below(table, top.rows + 1);
        const std::size_t height = below.rows.size();
        if (options.table.header || top.header.width() > 0 || height == 0)
            return;
        const sample_row& row = table.sample()[top.rows];
        const bool is_sheet = table.delimiter() != any_blanks;
        bool is_numbered = is_sheet && table.heading().empty() && height > 1;
        for (std::size_t column = 0; column < row.width(); ++column)
            is_numbered &= parse_count(row[column]) == column;
        std::set<std::pair<std::string_view, std::string_view>> pairs;
        for (std::size_t i = 0; is_numbered && i < height; ++i)
            pairs.emplace((*below.rows[i])[0], (*below.rows[i])[1]);
        const bool is_apart = uses_of_first == 1;
        const bool is_title = is_apart && !any_of(row.texts, looks_numeric);
        const bool is_pendant
            = is_numbered && !below[0].count("0") && !below[1].count("0");
        if ((is_numbered
                && (is_apart
                    || (pairs.size() == height && pairs.count({"0", "1"}))))
            || (is_pendant && row.width() == 3 && below.all_match(2, "[.]"))
            || (is_title && is_sheet && height > 2
                && row[layout.source].size() > 2))
            ask(file, row, "could be a header or an edge", "--header");
        if (is_title || is_pendant)
            file.notice("line ", row.line, ", ", row.in_quotes(),
                ", could be a header, but is read as an edge; see --header");
    }

    void check_whole_file()
    {
        // TGF lists its vertices above a line "#", which may be beyond the
        // sample.
        if (names_at_divider == names.size() && options.format.empty()
            && !table.sample_is_everything())
            settle_format(file, "tgf", fit::maybe);
        check_names(table, names);
        out.flush();
        const std::uint64_t records = out.summary.records;
        // KONECT's count may be of edges or of lines, if there are
        // multiplicities.
        const auto& comments = table.heading();
        std::uint64_t promised = records;
        for (std::size_t i = 0; i < comments.size(); ++i)
            promised = parse_count(
                find_pattern(comments[i],
                    i == 1 && !konect.empty() && !contains(comment, "positive")
                        ? R"(^(\S+))"
                        : R"(^Nodes:.*Edges:\s*(\S+))"))
                           .value_or(promised);
        const std::string mismatch = concat("the comments promise ",
            counted(promised, "edge"), ", but there are ", records);
        if (!konect.empty() && records < promised)
            file.fail(mismatch, ", so the file is cut short");
        if (records != promised && records != 2 * promised)
            file.notice(mismatch
                + (records < promised ? "; the file may be cut short" : ""));
        if (konect == "bip")
            file.notice("the bipartite graph has vertices left:N and right:N");
        // SNAP says so of some undirected graphs too.
        if (starts_with(comment, "Directed") && !out.is_symmetric()
            && !options.directed)
            file.notice("a comment calls the graph directed, but it is "
                        "read as undirected; --directed reads arcs");
    }

    text_source& file;
    edge_emitter& out;
    const read_options& options = file.options();
    vertex_names& names = out.summary.names;
    table_reader table{file, 2};
    attributed_graph graph{file, out};
    std::string comment = table.heading().empty() ? "" : table.heading()[0];
    std::string konect{find_pattern(comment, R"(^(a?sym|bip)(\s+\S+)?\s*$)")};
    table_top top{};
    edge_layout layout{};
    std::optional<weight_column> weights{};
    std::uint64_t uses_of_first = 0;
    bool repeats_header = false;
    std::optional<vertex> names_at_divider{};
};

} // namespace

void read_edge_list(text_source& source, edge_emitter& out)
{
    edge_list_reader{source, out}.read();
}

} // namespace mincut::tool
