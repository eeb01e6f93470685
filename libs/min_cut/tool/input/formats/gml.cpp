// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// GML, after Himsolt, "GML: A portable Graph File Format": nested lists of keys
// and values.

#include "attributed_graph.hpp"

namespace mincut::tool {

namespace {

class gml_reader
{
public:
    gml_reader(text_source& source, edge_emitter& out)
    : m_source(source), m_out(out), m_graph(source, out)
    {
    }

    void read()
    {
        bool has_graph = false;
        while (next_pair(true))
            if (opens("node") || opens("edge"))
                m_source.fail("the ", m_key,
                    " is outside the graph; is there a ']' too many?");
            else if (!opens("graph"))
                skip_value();
            else if (std::exchange(has_graph, true))
                m_source.fail("a second graph; put each in a file of its own");
            else
                read_graph_list();
        if (!has_graph)
            m_source.fail("there is no 'graph [ ... ]' in this GML file");
        m_graph.finish();
    }

private:
    // False at the end of the file.
    bool next_token()
    {
        while (m_line = trimmed(m_line), m_line.empty() || m_line[0] == '#')
            if (!m_source.next_line(m_line))
                return false;
        m_is_string = m_line[0] == '"';
        if (m_is_string)
            return take_string();
        const std::string_view word = m_line.substr(
            0, std::max<std::size_t>(m_line.find_first_of(" \t[]\""), 1));
        m_source.check_size(word.size(), "the word");
        m_token = word;
        m_line.remove_prefix(word.size());
        return true;
    }

    bool take_string()
    {
        const std::uint64_t start = m_source.line();
        m_line.remove_prefix(1);
        for (m_token.clear();; m_token += '\n')
        {
            const std::string_view part = m_line.substr(0, m_line.find('"'));
            m_source.check_size(
                m_token.size() + part.size(), "the string", start);
            m_token += part;
            if (part.size() < m_line.size())
            {
                m_token = decode_entities(m_token);
                m_line.remove_prefix(part.size() + 1);
                return true;
            }
            if (!m_source.next_line(m_line))
                m_source.fail_at(start, "a string is opened and never closed");
        }
    }

    bool is(char mark) const { return !m_is_string && m_token[0] == mark; }

    bool opens(const char* list) const
    {
        return is('[') && lower_case(m_key) == list;
    }

    // Leaves the value in m_token. False at the end of the list.
    bool next_pair(bool is_top = false)
    {
        const bool has_token = next_token();
        if (is_top ? !has_token : has_token && is(']'))
            return false;
        if (!has_token)
            m_source.fail("the file ends inside a list; a ']' is missing");
        if (m_is_string || !(is_letter(m_token[0]) || is('_')))
            m_source.fail(in_quotes(m_token), " stands where GML needs a key");
        m_key.swap(m_token);
        if (!next_token() || is(']'))
            m_source.fail("the key ", in_quotes(m_key), " has no value");
        return true;
    }

    void skip_value()
    {
        for (std::size_t depth = is('['); depth > 0;)
            if (!next_pair())
                --depth;
            else if (is('['))
                m_source.check_depth(++depth, "lists");
    }

    void read_graph_list()
    {
        while (next_pair())
            if (opens("node"))
                read_node();
            else if (opens("edge"))
                read_edge();
            else if (lower_case(m_key) == "directed")
                m_out.direction = read_count(m_source, m_token, "'directed'", 1)
                    ? declared_direction::directed
                    : declared_direction::undirected;
            else
                skip_value();
    }

    // A number has one spelling, but a string is text: "007" is not "7".
    std::string id(const std::optional<vertex>& earlier) const
    {
        if (earlier || is('['))
            m_source.fail(in_quotes(m_key), " needs exactly one value");
        const auto value = m_is_string ? std::nullopt : parse_number(m_token);
        return value && value->is_whole() ? value->text() : m_token;
    }

    void read_node()
    {
        std::optional<vertex> v;
        std::string label;
        while (next_pair())
            if (m_key == "id")
                v = m_graph.declare(id(v));
            else if (!is('[')
                && (m_key == "label" || (m_key == "name" && label.empty())))
                label = m_token;
            else
                skip_value();
        // The format lets a node that no edge touches go without an id.
        if (!v)
            v = m_graph.declare(
                concat("(node ", m_out.summary.names.size() + 1, ")"));
        m_graph.label(*v, label);
    }

    void read_edge()
    {
        std::optional<vertex> source;
        std::optional<vertex> target;
        attributed_graph::edge& e = m_graph.edges.emplace_back();
        while (next_pair())
            if (m_key == "source")
                source = e.source = m_graph.mention(id(source));
            else if (m_key == "target")
                target = e.target = m_graph.mention(id(target));
            else
            {
                m_graph.set(e, m_key, m_token);
                skip_value();
            }
        if (!source || !target)
            m_source.fail("the edge lacks a source or a target");
    }

    text_source& m_source;
    edge_emitter& m_out;
    attributed_graph m_graph;
    std::string_view m_line;
    std::string m_key;
    std::string m_token;
    bool m_is_string = false;
};

} // namespace

void read_gml(text_source& source, edge_emitter& out)
{
    gml_reader(source, out).read();
}

} // namespace mincut::tool
