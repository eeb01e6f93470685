// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The files of the DIMACS challenges: comments "c", one problem line
// "p KIND n m", then a line "e" for each edge or "a" for each arc.

#include "reader.hpp"

#include <map>

namespace mincut::tool {

namespace {

class dimacs_reader
{
public:
    dimacs_reader(text_source& source, edge_emitter& out)
    : m_source(source), m_out(out)
    {
    }

    void read()
    {
        for (std::string_view line; m_source.next_row(line, "c#%");)
        {
            std::string_view rest = line;
            const std::string_view kind = take_word(rest);
            if (kind == "p")
                read_problem(rest);
            else if (m_problem_line == 0)
                m_source.fail("the DIMACS problem line, 'p KIND VERTICES "
                              "EDGES', must come first");
            else if (kind == "e" || kind == "a")
                read_edge(rest, kind == "a");
            else if (is_digit(kind[0])) // as in the PACE challenges
                read_edge(line, false);
            else if (kind == "n")
                read_node(rest);
            else if (!is_one_of(kind, "d v x")) // geometry and parameters
                m_source.fail(
                    "a DIMACS line cannot start with " + in_quotes(kind));
        }
        finish();
    }

private:
    void read_problem(std::string_view line)
    {
        if (m_problem_line > 0)
            m_source.fail("a second problem line");
        m_problem_line = m_source.line();
        m_problem = take_word(line);
        m_vertices = read_count(m_source, take_word(line),
            "the number of vertices", limits::vertices);
        m_edges = read_count(
            m_source, take_word(line), "the number of edges", limits::edges);
    }

    // In flow problems these lines give terminals and supplies, which a global
    // cut has no use for.
    void read_node(std::string_view line)
    {
        const vertex v = read_index(m_source, take_word(line), m_vertices);
        if (is_one_of(m_problem, "max min asn sp"))
            m_has_terminals = true;
        else if (!m_source.options().unweighted)
            m_vertex_weights[v] = read_weight(m_source, take_word(line));
    }

    void read_edge(std::string_view line, bool is_arc)
    {
        if (m_out.summary.records > 0 && is_arc != m_has_arcs)
            m_source.fail("the file mixes edges and arcs");
        m_has_arcs = is_arc;
        const vertex source = read_index(m_source, take_word(line), m_vertices);
        const vertex target = read_index(m_source, take_word(line), m_vertices);
        // An arc of a minimum-cost problem has a lower bound, a capacity and a
        // cost.
        const bool has_bounds = m_problem == "min";
        if (has_bounds)
            take_word(line);
        const std::string_view text = take_word(line);
        if (has_bounds && take_word(line).empty())
            m_source.fail("an arc needs a lower bound, a capacity and a cost");
        if (!take_word(line).empty())
            m_source.fail("the line has too many fields");

        const read_options& options = m_source.options();
        if (m_out.summary.records == 0)
            m_has_weights = !text.empty() || is_one_of(m_problem, "max sp");
        if (text.empty() == m_has_weights && !options.unweighted
            && !options.missing_weight)
            m_source.fail("some edges have a weight and some have none; "
                          "--missing-weight gives those one");
        m_out.add(source, target,
            options.unweighted ? 1
                : text.empty() ? options.missing_weight.value_or(1)
                               : read_weight(m_source, text));
    }

    void finish()
    {
        if (m_problem_line == 0)
            m_source.fail("the DIMACS problem line is missing");
        m_out.flush();
        file_summary& summary = m_out.summary;
        if (summary.records != m_edges
            && (summary.records != 2 * m_edges || !m_out.is_symmetric()))
            m_source.fail_at(m_problem_line, "the problem line promises ",
                counted(m_edges, "edge"), ", but the file has ",
                summary.records);
        check_claimed_vertices(
            m_source, m_problem_line, m_vertices, summary.records);
        summary.names = vertex_names::numbered(vertex(m_vertices));
        for (vertex v = 0; v < m_vertices && !m_vertex_weights.empty(); ++v)
            summary.vertex_weights.push_back(
                m_vertex_weights.count(v) ? m_vertex_weights[v] : 1);

        // The generators of minimum-cut problems write undirected edges as
        // arcs.
        m_out.direction = m_has_arcs && m_problem != "cut"
            ? declared_direction::arcs
            : declared_direction::nothing;
        if (m_has_terminals)
            m_source.notice("the sources and sinks are ignored: the cut is the "
                            "lightest between any two vertices");
    }

    text_source& m_source;
    edge_emitter& m_out;
    std::string m_problem;
    std::uint64_t m_problem_line = 0;
    std::uint64_t m_vertices = 0;
    std::uint64_t m_edges = 0;
    bool m_has_arcs = false;
    bool m_has_weights = false;
    bool m_has_terminals = false;
    std::map<vertex, number> m_vertex_weights;
};

} // namespace

void read_dimacs(text_source& source, edge_emitter& out)
{
    dimacs_reader(source, out).read();
}

} // namespace mincut::tool
