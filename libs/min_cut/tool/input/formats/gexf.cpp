// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// GEXF 1.1 to 1.3, Gephi's format. A hierarchy is flattened, and a dynamic
// graph is the union of all its times.

#include "xml_reader.hpp"

namespace mincut::tool {

namespace {

class gexf_reader : public xml_reader
{
public:
    using xml_reader::xml_reader;

private:
    void start() override
    {
        if (is("edge", "edges") && !m_edge)
            start_edge();
        else if (is("attvalue", "attvalues") && m_edge)
        {
            // Version 1.0 has "id" for "for", and Gephi declares no "weight".
            const std::string_view id
                = attribute("for", attribute("id", "").data());
            const auto found = m_titles.find(id);
            if (found == m_titles.end() && id != "weight")
                m_source.fail("the attribute ", in_quotes(id),
                    " is not declared for edges");
            m_graph.set(*m_edge, found == m_titles.end() ? id : found->second,
                attribute("value"));
        }
        else if (is("node", "nodes"))
            m_graph.label(
                m_graph.declare(attribute("id")), attribute("label", ""));
        else if (is("graph", "gexf"))
        {
            m_out.direction = declared_direction::undirected;
            m_has_arcs = attribute("defaultedgetype", "",
                             "directed undirected mutual mixed")
                == "directed";
            if (attribute("mode", "") == "dynamic")
                m_source.notice("the graph is dynamic, and is read with all "
                                "the edges that it ever has");
        }
        else if (is("attributes", "graph"))
            m_of_edges = attribute("class") == "edge";
        else if (is("attribute", "attributes") && m_of_edges)
            m_titles[std::string(attribute("id"))] = m_title
                = attribute("title", attribute("id").data());
        else if (is("default", "attribute") && m_of_edges
            && m_graph.rank(m_title) > 0)
            m_text.emplace();
        else if (is_one_of(m_open.back(), "node edge"))
            m_source.fail("the element ", in_quotes(m_open.back()),
                " is not directly inside its list");
    }

    void start_edge()
    {
        const vertex source = m_graph.mention(attribute("source"));
        const vertex target = m_graph.mention(attribute("target"));
        const auto type = attribute(
            "type", m_has_arcs ? "directed" : "", "directed undirected mutual");
        m_edge = &m_graph.add(source, target, type == "directed");
        m_graph.set(*m_edge, "weight", attribute("weight", ""));
        m_graph.set(*m_edge, "label", attribute("label", ""));
    }

    void end() override
    {
        if (m_text && m_graph.rank(m_title) >= m_graph.rank(m_default.first))
            m_default = {m_title, *m_text};
        if (!is("edge", "edges"))
            return;
        if (m_edge->rank < m_graph.rank(m_default.first))
            m_graph.set(*m_edge, m_default.first, m_default.second);
        m_edge = nullptr;
    }

    std::map<std::string, std::string, std::less<>> m_titles;
    std::string m_title;
    std::pair<std::string, std::string> m_default; // the likeliest weight's
    attributed_graph::edge* m_edge = nullptr;
    bool m_of_edges = false;
    bool m_has_arcs = false;
};

} // namespace

void read_gexf(text_source& source, edge_emitter& out)
{
    gexf_reader(source, out, "GEXF").read(false);
}

} // namespace mincut::tool
