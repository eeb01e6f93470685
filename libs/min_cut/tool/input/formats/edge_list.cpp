// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// An edge list: a row for each edge, with two vertices and perhaps a weight. It
// covers SNAP, KONECT, CSV and TSV, and NetworkX's lists with dictionaries.

#include "attributed_graph.hpp"
#include "plain_rows.hpp"

#include <input/table/layout.hpp>

namespace mincut::tool {

namespace {

// What the comments at the top of a KONECT or SNAP file declare.
struct published_heading
{
    explicit published_heading(const std::vector<std::string>& comments)
    {
        const std::string first = comments.empty() ? "" : comments[0];
        structure = find_pattern(first, R"(^(a?sym|bip)(\s+\S+)?\s*$)");
        // With multiplicities, the count may be of edges or of lines.
        if (!structure.empty() && !contains(first, "positive")
            && comments.size() > 1)
            edges = parse_count(find_pattern(comments[1], R"(^(\S+))"));
        for (const std::string& comment : comments)
            if (starts_with(comment, "Nodes:"))
                edges = parse_count(find_pattern(comment, R"(Edges:\s*(\S+))"));
        says_directed = starts_with(first, "Directed");
    }

    std::string structure;      // KONECT's "sym", "asym" or "bip"
    bool says_directed = false; // SNAP says so of some undirected graphs too

    std::optional<std::uint64_t> edges;
};

// Takes a Python value off the text, and the comma or colon after it.
std::string_view take_literal(std::string_view& text)
{
    std::size_t end = 0;
    char quote = 0;
    for (int depth = 0; end < text.size()
         && (quote || depth > 0 || (text[end] != ',' && text[end] != ':'));
         ++end)
        if (const char c = text[end]; quote)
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

class edge_list_reader
{
public:
    edge_list_reader(text_source& source, edge_emitter& out)
    : m_source(source), m_out(out), m_names(out.summary.names),
      m_table(source, 2), m_heading(m_table.heading()), m_graph(source, out)
    {
    }

    void read()
    {
        const read_options& options = m_source.options();
        const bool may_be_other = options.format.empty()
            && options.table.columns.empty() && options.weight.empty()
            && m_heading.structure.empty();
        if (may_be_other && read_other_table())
            return;
        m_top = find_top(m_table);
        std::optional<count_line> counts;
        if (!m_source.layout().header && m_heading.structure.empty())
            counts = suspect_counts(m_table, m_top.rows);
        const std::size_t first_row = m_top.rows + (counts ? 1 : 0);
        if (may_be_other)
            check_for_lists(first_row);
        skip_rows(m_table, m_top.rows, m_top.header.line > 0);
        sample_row header = m_top.header;
        if (!m_heading.structure.empty()
            && header.width() == 0) // KONECT's are fixed
            (header.texts = {"from", "to", "weight", "timestamps"})
                .resize(std::max<std::size_t>(m_table.width(), 2));
        m_layout = find_layout(m_table, header, first_row);
        if (m_layout.weight)
            m_weights.emplace(m_table, first_row, *m_layout.weight);
        if (counts)
            m_table.next();

        if (!m_heading.structure.empty())
            m_out.direction = m_heading.structure == "asym"
                ? declared_direction::directed
                : declared_direction::undirected;
        read_rows();
        if (counts && !settle_counts(m_source, *counts, m_out))
        {
            m_source.set_line(counts->row.line);
            add_row({counts->row.texts.begin(), counts->row.texts.end()});
        }
        else if (!counts)
            check_first_row();
        if (m_layout.has_dictionary)
            m_graph.finish();
        m_graph.flush();
        check_whole_file();
    }

private:
    bool read_other_table()
    {
        const fit lists = fits_adjacency_list(m_table, 0);
        const fit matrix = fits_adjacency_matrix(m_table);
        if (matrix != fit::no && lists == fit::surely)
            m_source.fail_at(0,
                "the file could be read in two ways; say --format "
                "adjacency-list or --format adjacency-matrix");
        if (settle_format(m_source, "adjacency-matrix", matrix))
            return read_matrix_rows(m_table, m_out), true;
        return lists == fit::surely
            && settle_format(m_source, "adjacency-list", lists)
            && (read_adjacency_list(m_source, m_out), true);
    }

    void check_for_lists(std::size_t first_row) const
    {
        const sample_row& header = m_top.header;
        const column_sample rows(m_table.sample(), first_row);
        const bool names_columns = named_ends(header).is_usual
            || std::any_of(header.texts.begin(), header.texts.end(),
                [](const std::string& name)
                { return weight_rank(name) > 0 || names_no_weight(name); });
        if (names_neighbours(header[1]) && rows.is_distinct(0)
            && rows.any(
                1, [](auto text) { return has_pattern(text, "[ ,;]"); }))
            m_source.fail_at(header.line,
                "a cell may hold several neighbours; take out the quotes and "
                "say --format adjacency-list, or say --format edges");
        if (names_columns || fits_adjacency_list(m_table, first_row) == fit::no)
            return;
        const bool is_ragged = rows.any_row(
            [](const sample_row& row) { return row.width() < 3; });
        m_source.fail_at(rows.begin()->line,
            "each row could be a vertex and its neighbours, or one edge; say "
            "--format adjacency-list",
            first_row > 0 ? " --header yes" : "", " or --columns 1,2",
            m_source.options().unweighted ? ""
                : is_ragged               ? ",3 --missing-weight 1"
                                          : ",3");
    }

    void read_rows()
    {
        const bool is_plain = m_layout.source == 0 && m_layout.target == 1
            && m_layout.weight.value_or(2) == 2 && !m_layout.has_dictionary
            && !m_layout.type && m_heading.structure != "bip"
            && contains(" \t,;|", std::string(1, m_table.delimiter()));
        const plain_layout layout{m_table.delimiter(), m_layout.width,
            m_weights ? &*m_weights : nullptr, m_top.header[0]};
        plain_rows<std::uint64_t> numbered(layout);
        plain_rows<std::string_view> named(layout);
        const auto add_edge = [&](vertex source, vertex target, number weight)
        { add(source, target, weight); };
        for (;;)
            if (is_plain
                && (numbered.take(m_source, m_names, add_edge) > 0
                    || named.take(m_source, m_names, add_edge) > 0))
                continue;
            else if (m_table.next())
                add_row(m_table.row());
            else
                return;
    }

    void add(vertex source, vertex target, number weight)
    {
        // The ends of the first edge are the vertices 0 and 1.
        m_uses_of_first += source < 2 || target < 2;
        m_out.add(source, target, weight);
    }

    vertex vertex_of(std::string_view name, const char* side)
    {
        if (trimmed(name).empty())
            m_source.fail("an edge needs two vertices (a lone one is written "
                          "as a loop); see --delimiter, --columns, --skip and "
                          "--format adjacency-list");
        if (contains(name, "\n"))
            m_source.fail("the vertex ", in_quotes(name),
                " has a line break; is a quote left open?");
        check_name(m_source, name);
        name = without_formula_guard(
            m_source.options().trim == true ? trimmed(name) : name);
        return m_heading.structure == "bip"
            ? m_names.add(side + std::string(name))
            : m_names.add(name);
    }

    number weight_of(std::string_view text)
    {
        const read_options& options = m_source.options();
        if (options.missing_weight && is_missing_value(text))
            text = "";
        if (text.empty() && !options.missing_weight)
            m_source.fail("the weight is missing; --missing-weight gives such "
                          "edges one, and --unweighted ignores all");
        return text.empty() ? *options.missing_weight : m_weights->read(text);
    }

    void add_with_attributes(
        vertex source, vertex target, std::string_view text)
    {
        m_uses_of_first += source < 2 || target < 2;
        auto& e = m_graph.add(source, target);
        if (!text.empty() && (text[0] != '{' || text.back() != '}'))
            m_source.fail(in_quotes(text),
                " stands where the other rows have a dictionary");
        for (text = text.substr(!text.empty(), text.size() - 2); !text.empty();)
        {
            const std::string_view key = take_literal(text);
            m_graph.set(e, key, take_literal(text));
        }
        if (m_graph.is_settled())
            m_graph.flush();
    }

    void add_row(const cells& row)
    {
        const std::vector<std::string>& header = m_top.header.texts;
        if (m_top.header.line > 0
            && std::equal(row.begin(), row.end(), header.begin(), header.end(),
                [](auto own, auto name) { return trimmed(own) == name; })
            && !m_source.layout().header)
        {
            if (!std::exchange(m_repeats_header, true))
                m_source.notice("line ", m_source.line(),
                    " repeats the header, and is passed over");
            return;
        }
        if (row.size() > m_layout.width)
            m_source.fail("the row has ", row.size(), " columns where ",
                m_layout.width,
                " are expected; put names that hold the delimiter in quotes, "
                "or see --columns, --delimiter and --format");
        if (m_table.passed_divider() && !m_names_at_divider)
            m_names_at_divider
                = m_names.size() > m_out.summary.records ? m_names.size() : 0;
        const auto cell = [&](std::size_t column)
        { return column < row.size() ? row[column] : ""; };
        const vertex source = vertex_of(cell(m_layout.source), "left:");
        const vertex target = vertex_of(cell(m_layout.target), "right:");
        if (m_layout.has_dictionary)
            return add_with_attributes(source, target, cell(2));
        const number weight
            = m_weights ? weight_of(trimmed(cell(*m_layout.weight))) : 1;
        if (!m_layout.type)
            return add(source, target, weight);
        m_graph
            .add(source, target, lower_case(cell(*m_layout.type)) == "directed")
            .weight
            = weight;
    }

    // An edge that touches no other may be a header after all: two words, or
    // the numbers of a data frame's columns.
    void check_first_row() const
    {
        const column_sample below(m_table.sample(), m_top.rows + 1);
        if (m_source.layout().header || m_top.header.width() > 0
            || below.size() == 0)
            return;
        const sample_row& row = m_table.sample()[m_top.rows];
        bool is_numbered = m_table.delimiter() != any_blanks
            && m_table.heading().empty() && below.size() > 1;
        for (std::size_t column = 0; column < row.width(); ++column)
            is_numbered = is_numbered && parse_count(row[column]) == column;
        std::set<std::pair<std::string_view, std::string_view>> pairs;
        for (const sample_row& other : below)
            pairs.emplace(other[0], other[1]);
        const bool is_only_repeat
            = pairs.size() == below.size() && pairs.count({"0", "1"});
        const bool has_words
            = std::none_of(row.texts.begin(), row.texts.end(), looks_numeric);
        const bool is_apart = m_uses_of_first == 1;
        const bool is_only_whole = row.width() == 3
            && !below.any_row(
                [](auto& other) { return !contains(other[2], "."); });
        const bool is_pendant
            = !below.names(0).count("0") && !below.names(1).count("0");
        if ((is_numbered
                && (is_apart || is_only_repeat
                    || (is_pendant && is_only_whole)))
            || (has_words && is_apart && m_table.delimiter() != any_blanks
                && below.size() > 2 && row[m_layout.source].size() > 2))
            m_source.fail_at(row.line, row.in_quotes(),
                " is unlike the other rows, so it could be a header or an "
                "edge; say which with --header yes or --header no");
        if ((has_words && is_apart) || (is_numbered && is_pendant))
            m_source.notice("line ", row.line, ", ", row.in_quotes(),
                ", could be a header or an edge; it was read as an edge, and "
                "--header yes passes over it");
    }

    void check_whole_file()
    {
        // TGF lists its vertices above a line "#", which may be beyond the
        // sample.
        if (m_names_at_divider == m_names.size()
            && m_source.options().format.empty()
            && !m_table.sample_is_everything())
            settle_format(m_source, "tgf", fit::maybe);
        check_names(m_table, m_names);
        m_out.flush();
        const std::uint64_t records = m_out.summary.records;
        const std::uint64_t promised = m_heading.edges.value_or(records);
        const std::string mismatch = concat("the comments promise ",
            counted(promised, "edge"), ", but there are ", records);
        if (!m_heading.structure.empty() && records < promised)
            m_source.fail(mismatch,
                ", so the file is cut short; if it is whole, delete the "
                "comment with the counts");
        if (records != promised && records != 2 * promised)
            m_source.notice(mismatch
                + (records < promised ? "; the file may be cut short" : ""));
        if (m_heading.structure == "bip")
            m_source.notice(
                "the graph is bipartite and numbers its sides apart, so its "
                "vertices are named left:N and right:N");
        if (m_heading.says_directed && !m_out.is_symmetric()
            && !m_source.options().directed)
            m_source.notice("a comment calls the graph directed, but it is "
                            "read as undirected; --directed reads arcs");
    }

    text_source& m_source;
    edge_emitter& m_out;
    vertex_names& m_names;
    table_reader m_table;
    published_heading m_heading;
    attributed_graph m_graph;
    table_top m_top;
    edge_layout m_layout;
    std::optional<weight_column> m_weights;
    std::uint64_t m_uses_of_first = 0;
    bool m_repeats_header = false;
    std::optional<vertex> m_names_at_divider;
};

} // namespace

void read_edge_list(text_source& source, edge_emitter& out)
{
    edge_list_reader(source, out).read();
}

} // namespace mincut::tool
