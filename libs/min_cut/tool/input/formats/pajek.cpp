// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Pajek's networks, after Batagelj and Mrvar, "Pajek: Reference Manual": the
// section *Vertices, then any of *Arcs, *Edges, their lists, and *Matrix.

#include "attributed_graph.hpp"

namespace mincut::tool {

namespace {

class pajek_reader
{
public:
    pajek_reader(text_source& source, edge_emitter& out)
    : m_source(source), m_out(out), m_graph(source, out)
    {
    }

    void read()
    {
        for (std::string_view row; m_source.next_row(row, "%#");)
            if (row[0] == '*')
                start_section(row);
            else if (m_section == "*vertices")
                read_vertex(row);
            else if (m_section == "*matrix")
                read_entries(row);
            else if (is_one_of(m_section, "*arcs *edges *arcslist *edgeslist"))
                read_edges(row);
            else if (!m_is_past_network)
                m_source.fail("a Pajek network starts with *Vertices");
        end_section();
        if (m_vertices_line == 0)
            m_source.fail("there is no *Vertices line");
        check_claimed_vertices(
            m_source, m_vertices_line, m_vertices, m_graph.edges.size());
        m_out.summary.names = vertex_names::numbered(m_vertices);
        m_graph.finish();
    }

private:
    // A matrix of two modes has the first in its rows, and the second in its
    // columns.
    std::uint64_t columns() const { return m_vertices - m_first_mode; }
    std::uint64_t entries() const
    {
        return columns() * (m_first_mode ? m_first_mode : m_vertices);
    }

    void end_section() const
    {
        if (m_section == "*matrix" && m_entries < entries())
            m_source.fail("the matrix ends after ", m_entries, " of its ",
                entries(), " entries");
    }

    void start_section(std::string_view row)
    {
        end_section();
        m_section = lower_case(take_word(row));
        m_entries = 0;
        if (is_one_of(m_section,
                "*partition *vector *permutation *cluster *hierarchy"))
        {
            m_source.notice("line ", m_source.line(), ": the section ",
                m_section, " is ignored");
            m_is_past_network = true;
        }
        else if (m_section == "*vertices" && m_is_past_network)
            m_section.clear();
        else if (m_vertices_line > 0
            && is_one_of(m_section, "*network *vertices"))
            m_source.fail("a second network; put each in a file of its own");
        else if (m_section == "*vertices")
        {
            m_vertices_line = m_source.line();
            m_vertices = vertex(read_count(m_source, take_word(row),
                "the number of vertices", limits::vertices));
            if (const std::string_view first = take_word(row); !first.empty())
                m_first_mode = vertex(read_count(
                    m_source, first, "the size of the first mode", m_vertices));
        }
        else if (m_section == "*network")
            m_is_past_network = false;
        else if (m_vertices_line == 0
            || !is_one_of(
                m_section, "*arcs *edges *arcslist *edgeslist *matrix"))
            m_source.fail("the section ", in_quotes(m_section),
                " is unknown, or comes before *Vertices");
        else if (m_section == "*matrix" && m_first_mode == 0
            && m_graph.edges.empty())
            m_out.direction = declared_direction::arcs;
        else if (m_out.direction != declared_direction::arcs)
            m_out.direction = declared_direction::undirected;
        else
            m_source.fail("a *Matrix cannot be mixed with other sections");
    }

    void read_vertex(std::string_view row)
    {
        const vertex v = read_index(m_source, take_word(row), m_vertices);
        row = trimmed(row);
        const std::size_t end = row.find('"', 1);
        if (starts_with(row, "\"") && end == row.npos)
            m_source.fail("a quote is opened and never closed");
        m_graph.label(v,
            decode_entities(starts_with(row, "\"") ? row.substr(1, end - 1)
                                                   : take_word(row)));
    }

    // After the value come the words that say how to draw the edge.
    void read_edges(std::string_view row)
    {
        if (const std::string_view first = row.substr(0, row.find(' '));
            ends_with(first, ":"))
            take_word(row); // the number of a relation
        const bool is_list = ends_with(m_section, "list");
        const vertex source = read_index(m_source, take_word(row), m_vertices);
        while (!is_list || !row.empty())
        {
            m_graph.edges.push_back(
                {source, read_index(m_source, take_word(row), m_vertices),
                    m_section[1] == 'a'});
            if (is_list)
                continue;
            const std::string_view text = take_word(row);
            if (!text.empty()
                && (!is_letter(text[0]) || parse_number(text) || row.empty()))
                m_graph.set(m_graph.edges.back(), "weight", text);
            return;
        }
    }

    void read_entries(std::string_view row)
    {
        for (; !row.empty(); ++m_entries)
        {
            const std::string_view text = take_word(row);
            if (m_entries == entries())
                m_source.fail(
                    "the matrix has more than ", entries(), " entries");
            if (parse_number(text) == number(0))
                continue;
            m_graph.edges.push_back({vertex(m_entries / columns()),
                vertex(m_first_mode + m_entries % columns()),
                m_first_mode == 0
                    && m_out.direction != declared_direction::arcs});
            m_graph.set(m_graph.edges.back(), "weight", text);
        }
    }

    text_source& m_source;
    edge_emitter& m_out;
    attributed_graph m_graph;
    std::string m_section;
    std::uint64_t m_vertices_line = 0;
    vertex m_vertices = 0;
    vertex m_first_mode = 0;
    std::uint64_t m_entries = 0;
    bool m_is_past_network = false;
};

} // namespace

void read_pajek(text_source& source, edge_emitter& out)
{
    pajek_reader(source, out).read();
}

} // namespace mincut::tool
