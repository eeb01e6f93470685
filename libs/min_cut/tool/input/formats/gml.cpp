// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// GML, after Himsolt, "GML: A portable Graph File Format": nested lists of keys
// and values.

#include "attributed_graph.hpp"

namespace mincut::tool {

namespace {

struct gml_reader
{
    void read()
    {
        bool has_graph = false;
        while (next_pair(true))
            if (opens("node") || opens("edge"))
                file.fail("the ", key,
                    " is outside the graph; is there a ']' too many?");
            else if (!opens("graph"))
                skip_value();
            else if (std::exchange(has_graph, true))
                file.fail("a second graph; put each in a file of its own");
            else
                read_graph_list();
        if (!has_graph)
            file.fail("there is no 'graph [ ... ]' in this GML file");
        graph.finish();
    }

    // False at the end of the file.
    bool next_token()
    {
        while (line = trimmed(line), line.empty() || line[0] == '#')
            if (!file.next_line(line))
                return false;
        is_string = line[0] == '"';
        if (is_string)
            return take_string();
        const std::string_view word = line.substr(
            0, std::max<std::size_t>(line.find_first_of(" \t[]\""), 1));
        file.check_size(word.size(), "the word");
        token = word;
        line.remove_prefix(word.size());
        return true;
    }

    bool take_string()
    {
        const std::uint64_t start = file.line();
        line.remove_prefix(1);
        for (token.clear();; token += '\n')
        {
            const std::string_view part = line.substr(0, line.find('"'));
            file.check_size(token.size() + part.size(), "the string", start);
            token += part;
            if (part.size() < line.size())
            {
                token = decode_entities(token);
                line.remove_prefix(part.size() + 1);
                return true;
            }
            if (!file.next_line(line))
                file.fail_at(start, "a string is opened and never closed");
        }
    }

    bool is(char mark) const { return !is_string && token[0] == mark; }

    bool opens(const char* list) const
    {
        return is('[') && lower_case(key) == list;
    }

    // Leaves the value in token. False at the end of the list.
    bool next_pair(bool is_top = false)
    {
        const bool has_token = next_token();
        if (is_top ? !has_token : has_token && is(']'))
            return false;
        if (!has_token)
            file.fail("the file ends inside a list; a ']' is missing");
        if (is_string || !(is_letter(token[0]) || is('_')))
            file.fail(in_quotes(token), " stands where GML needs a key");
        key.swap(token);
        if (!next_token() || is(']'))
            file.fail("the key ", in_quotes(key), " has no value");
        return true;
    }

    void skip_value()
    {
        for (std::size_t depth = is('['); depth > 0;)
            if (!next_pair())
                --depth;
            else if (is('['))
                file.check_depth(++depth, "lists");
    }

    void read_graph_list()
    {
        while (next_pair())
            if (opens("node"))
                read_node();
            else if (opens("edge"))
                read_edge();
            else if (lower_case(key) == "directed")
                out.direction = read_direction(file, token);
            else
                skip_value();
    }

    // A number has one spelling, but a string is text: "007" is not "7".
    std::string id(const std::optional<vertex>& earlier) const
    {
        if (earlier || is('['))
            file.fail(in_quotes(key), " needs exactly one value");
        const auto value = is_string ? std::nullopt : parse_number(token);
        return value && value->is_whole() ? value->text() : token;
    }

    void read_node()
    {
        std::optional<vertex> v;
        std::string label;
        while (next_pair())
            if (key == "id")
                v = graph.declare(id(v));
            else if (!is('[')
                && (key == "label" || (key == "name" && label.empty())))
                label = token;
            else
                skip_value();
        // The format lets a node that no edge touches go without an id.
        if (!v)
            v = graph.declare(
                concat("(node ", out.summary.names.size() + 1, ")"));
        graph.label(*v, label);
    }

    void read_edge()
    {
        std::optional<vertex> source;
        std::optional<vertex> target;
        attributed_graph::edge& e = graph.edges.emplace_back();
        while (next_pair())
            if (key == "source")
                source = e.source = graph.mention(id(source));
            else if (key == "target")
                target = e.target = graph.mention(id(target));
            else
            {
                graph.set(e, key, token);
                skip_value();
            }
        if (!source || !target)
            file.fail("the edge lacks a source or a target");
    }

    text_source& file;
    edge_emitter& out;
    attributed_graph graph{file, out};
    std::string_view line{};
    std::string key{}, token{};
    bool is_string = false;
};

} // namespace

void read_gml(text_source& source, edge_emitter& out)
{
    gml_reader{source, out}.read();
}

} // namespace mincut::tool
