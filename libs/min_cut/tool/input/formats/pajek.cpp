// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Pajek's networks, after Batagelj and Mrvar, "Pajek: Reference Manual": the
// section *Vertices, then any of *Arcs, *Edges, their lists, and *Matrix.

#include "attributed_graph.hpp"

namespace mincut::tool {

namespace {

struct pajek_reader
{
    // False at the start of a section, and at the end.
    bool next_row()
    {
        if (!source.next_row(row, "%#"))
            row = "";
        return !row.empty() && row[0] != '*';
    }

    vertex take_vertex() { return read_index(source, take_word(row), n); }

    void read_vertices()
    {
        n = read_count(source, take_word(row), "the number of vertices");
        first_mode = row.empty() ? 0
                                 : read_count(source, take_word(row),
                                     "the size of the first mode", n);
        while (next_row())
        {
            const vertex v = take_vertex();
            const bool is_quoted = starts_with(row = trimmed(row), "\"");
            if (is_quoted && row.rfind('"') == 0)
                source.fail("a quote is opened and never closed");
            graph.label(v,
                decode_entities(is_quoted ? row.substr(1, row.find('"', 1) - 1)
                                          : take_word(row)));
        }
    }

    // The number of a relation may come first, and how to draw the edge last.
    void read_edges(bool are_arcs, bool are_lists)
    {
        while (next_row())
        {
            if (ends_with(row.substr(0, row.find(' ')), ":"))
                take_word(row);
            const vertex tail = take_vertex();
            while (are_lists && !row.empty())
                graph.add(tail, take_vertex(), are_arcs);
            if (are_lists)
                continue;
            auto& e = graph.add(tail, take_vertex(), are_arcs);
            if (const auto text = take_word(row);
                row.empty() || !is_letter(text[0]) || parse_number(text))
                graph.set(e, "weight", text);
        }
    }

    // Of two modes, the first has the rows and the second the columns.
    void read_matrix(bool are_arcs)
    {
        const std::uint64_t columns = n - first_mode;
        const std::uint64_t entries = columns * (first_mode ? first_mode : n);
        std::uint64_t done = 0;
        while (next_row())
            for (; !row.empty(); ++done)
                if (const auto text = take_word(row);
                    done < entries && parse_number(text) != number(0))
                    graph.set(
                        graph.add(vertex(done / columns),
                            vertex(first_mode + done % columns), are_arcs),
                        "weight", text);
        if (done != entries)
            source.fail("the matrix has ", done, " entries, not ", entries);
    }

    text_source& source;
    attributed_graph graph;
    std::string_view row{};
    std::uint64_t n = 0, first_mode = 0;
};

} // namespace

void read_pajek(text_source& source, edge_emitter& out)
{
    pajek_reader file{source, {source, out}};
    std::string_view& row = file.row;
    if (file.next_row(); has_pattern(row, "^\\*network"))
        file.next_row();
    if (lower_case(take_word(row)) != "*vertices")
        source.fail("a Pajek network starts with *Vertices");
    const std::uint64_t line = source.line();
    file.read_vertices();
    bool has_matrix = false, has_lists = false;
    while (has_pattern(row, "^\\*((arcs|edges)(list)?|matrix)\\b"))
        if (const std::string section = lower_case(take_word(row));
            section == "*matrix")
            has_matrix = true, file.read_matrix(file.first_mode == 0);
        else
            has_lists = true,
            file.read_edges(section[1] == 'a', ends_with(section, "list"));
    if (has_pattern(
            row, "^\\*(partition|vector|permutation|cluster|hierarchy)"))
    {
        source.notice(
            "the data on vertices from line ", source.line(), " on is ignored");
        while (!row.empty()
            && !has_pattern(row, "^\\*(network|arcs|edges|matrix)"))
            while (file.next_row())
                continue;
    }
    if (!row.empty())
        source.fail(in_quotes(row), " is unknown, or starts a second network");
    out.summary.names
        = claimed_vertices(source, line, file.n, file.graph.edges.size());
    out.direction = declared_direction::undirected;
    file.graph.finish();
    if (has_matrix && !has_lists && file.first_mode == 0)
        out.direction = declared_direction::arcs;
}

} // namespace mincut::tool
