// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// GraphML, after Brandes, Eiglsperger and Lerner, "GraphML Primer". Nested
// graphs are flattened.

#include "xml_reader.hpp"

namespace mincut::tool {

namespace {

// Each of their defaults is given to every edge.
constexpr std::size_t most_weight_keys = 16;

class graphml_reader : public xml_reader
{
public:
    using xml_reader::xml_reader;

private:
    void start() override
    {
        if (m_inside_data > 0)
            ++m_inside_data;
        else if (is("edge", "graph") && !m_directed.empty())
            start_edge();
        else if (m_open.back() == "data" || m_open.back() == "default")
            start_data();
        else if (is("node", "graph"))
            m_node = m_graph.declare(attribute("id"));
        else if (is("key", "graphml"))
            start_key();
        else if (is("graph", "graphml node edge"))
        {
            const auto direction
                = attribute("edgedefault", "", "directed undirected");
            if (!direction.empty())
                m_out.direction = declared_direction::undirected;
            m_directed.push_back(direction == "directed");
        }
        else if (is_one_of(m_open.back(), "node edge"))
            m_source.fail("the element ", in_quotes(m_open.back()),
                " is not directly inside a graph");
        else if (is("hyperedge", "graph") || is("locator", "graph node"))
            m_source.fail(
                "the element ", in_quotes(m_open.back()), " is not supported");
    }

    void start_key()
    {
        const std::string id(attribute("id"));
        const std::string_view owner = attribute("for", "all");
        const std::string_view name = attribute("attr.name", id.c_str());
        if (owner == "node" && name == "name")
            m_name_key = id;
        m_key = nullptr;
        if (!is_one_of(owner, "edge all"))
            return;
        const auto [place, is_new] = m_keys.emplace(id, name);
        if (!is_new)
            m_source.fail("the key ", in_quotes(id), " is declared twice");
        m_key = &place->second;
        if (m_graph.rank(name) > 0
            && (++m_weight_keys > most_weight_keys || !m_graph.edges.empty()))
            m_source.fail(
                "the keys of weights must come before the graph, and be ",
                most_weight_keys, " at most");
    }

    void start_edge()
    {
        const vertex source = m_graph.mention(attribute("source"));
        const vertex target = m_graph.mention(attribute("target"));
        const auto own = attribute(
            "directed", m_directed.back() ? "1" : "0", "true false 1 0");
        m_open_edges.push_back(
            &m_graph.add(source, target, own == "1" || own == "true"));
    }

    void start_data()
    {
        m_inside_data = 1;
        if (is("data", "edge") && !m_open_edges.empty())
        {
            const auto found = m_keys.find(attribute("key"));
            if (found == m_keys.end())
                m_source.fail(
                    "the data has a key that is not declared for edges");
            m_key = &found->second;
            m_text.emplace();
        }
        // igraph numbers its ids n0, n1 and so on, and keeps the names as data.
        else if ((is("default", "key") && m_key && m_graph.rank(*m_key) > 0)
            || (is("data", "node") && !m_name_key.empty()
                && attribute("key", "") == m_name_key
                && m_node < m_out.summary.names.size()
                && m_out.summary.names[m_node] == "n" + std::to_string(m_node)))
            m_text.emplace();
    }

    void end() override
    {
        if (m_inside_data > 0)
        {
            if (--m_inside_data == 0)
                end_data();
        }
        else if (is("edge", "graph"))
        {
            attributed_graph::edge& e = *m_open_edges.back();
            for (const auto& [name, text] : m_defaults)
                if (e.rank < m_graph.rank(name))
                    m_graph.set(e, name, text);
            m_open_edges.pop_back();
        }
        else if (is("graph", "graphml node edge"))
            m_directed.pop_back();
    }

    void end_data()
    {
        std::string text = m_text.value_or("<...>");
        if (m_text && is("data", "node"))
            return m_graph.label(m_node, text);
        std::replace(text.begin(), text.end(), '\n', ' ');
        if (is("data", "edge") && !m_open_edges.empty())
            m_graph.set(*m_open_edges.back(), *m_key, text);
        else if (m_text)
            m_defaults[*m_key] = trimmed(text);
    }

    // Of edges: from the id of a key to its name, and from that to its default.
    std::map<std::string, std::string, std::less<>> m_keys;
    std::map<std::string, std::string> m_defaults;
    const std::string* m_key = nullptr;
    std::size_t m_weight_keys = 0;
    std::string m_name_key;
    vertex m_node = 0;
    std::vector<bool> m_directed; // of each open graph
    std::vector<attributed_graph::edge*> m_open_edges;
    std::size_t m_inside_data = 0;
};

} // namespace

void read_graphml(text_source& source, edge_emitter& out)
{
    graphml_reader(source, out, "GraphML").read(true);
}

} // namespace mincut::tool
