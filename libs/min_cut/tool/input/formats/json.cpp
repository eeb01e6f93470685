// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Node-link JSON, as NetworkX and D3 have it: an object with "nodes", and with
// "links" or "edges". The parser holds one item of these lists at a time.

#include "attributed_graph.hpp"

#include <nlohmann/json.hpp>

namespace mincut::tool {

namespace {

using json = nlohmann::json;

constexpr std::size_t most_parts = 20000;

// The source as a stream, with quotes around the Infinity and NaN of Python.
class json_text : public std::streambuf
{
public:
    explicit json_text(text_source& source) : m_source(source) {}

    std::size_t pending = 0; // the bytes that the parser has to hold

private:
    int_type underflow() override
    {
        m_source.check_size(pending, "the string or item");
        if (m_line.empty() && m_source.next_line(m_line))
            m_line = {m_line.data(), m_line.size() + 1};
        for (m_piece.clear(); !m_line.empty() && m_piece.size() < 4096;)
        {
            const char c = m_line[0];
            const bool is_word = !m_in_string && (c == 'I' || c == 'N');
            const std::size_t size = is_word
                ? std::min<std::size_t>(m_line.find_first_of(" \t\n,]}"), 8)
                : m_in_string && c == '\\' ? 2
                                           : 1;
            m_piece.append(is_word, '"')
                .append(m_line.substr(0, size))
                .append(is_word, '"');
            m_in_string ^= c == '"';
            m_line.remove_prefix(size);
        }
        pending += m_piece.size();
        setg(m_piece.data(), m_piece.data(), m_piece.data() + m_piece.size());
        return m_piece.empty() ? EOF : traits_type::to_int_type(m_piece[0]);
    }

    text_source& m_source;
    std::string_view m_line;
    std::string m_piece;
    bool m_in_string = false;
};

// NetworkX writes a tuple as an array, and here it is a tuple again.
std::string text_of(const json& value)
{
    if (const auto* text = value.get_ptr<const std::string*>())
        return text->find('\0') == text->npos ? *text : printable(*text);
    if (!value.is_array())
        return value.dump();
    std::string text;
    for (const json& part : value)
        text += (text.empty() ? "" : ", ")
            + (part.is_string() ? "'" + text_of(part) + "'" : text_of(part));
    return "(" + text + ")";
}

// The first of the keys that has a string, a number or an array.
const json* member(const json& item, std::initializer_list<const char*> keys)
{
    for (const char* key : keys)
        if (const auto found = item.find(key);
            found != item.end() && !found->is_null() && !found->is_object())
            return &*found;
    return nullptr;
}

struct json_reader
{
    // False for what the parser need not keep.
    bool operator()(int depth, json::parse_event_t event, const json& value)
    {
        using step = json::parse_event_t;
        source.check_depth(std::size_t(depth), "values");
        const bool is_whole = event == step::value || event == step::object_end
            || event == step::array_end;
        if (depth == 1 && event == step::key)
            key = value.get<std::string>();
        else if (depth == 1 && is_whole && key == "directed")
            out.direction = read_direction(source, text_of(value));
        else if (depth == 1 && event == step::array_start
            && is_one_of(key, "links edges") && std::exchange(has_links, true))
            source.fail("a second list of edges");
        else if (depth == 2 && is_whole && key == "nodes")
            add_node(value.is_object() ? member(value, {"id", "key"}) : &value,
                member(value, {"name", "label"}));
        else if (depth == 2 && is_whole && (key == "links" || key == "edges"))
            add_link(value);
        if (depth <= 2 && is_whole)
            text.pending = parts = 0;
        // The parser takes time quadratic in the parts that it keeps.
        const bool is_listed = depth > 2 && is_one_of(key, "nodes links edges");
        if (is_listed && ++parts > most_parts)
            source.fail("the node or link has over ", most_parts, " parts");
        return depth > 2 ? is_listed : !is_whole;
    }

    void add_node(const json* id, const json* name)
    {
        nodes.emplace_back(id ? text_of(*id)
                : name        ? text_of(*name)
                              : "",
            source.line());
        check_name(source, nodes.back().first);
        has_numbered_nodes |= id && parse_count(nodes.back().first);
    }

    void add_link(const json& link)
    {
        const json* const tail = member(link, {"source", "from"});
        const json* const head = member(link, {"target", "to"});
        if (!tail || !head)
            source.fail("the edge lacks a source or a target");
        has_named_ends
            |= !tail->is_number_unsigned() || !head->is_number_unsigned();
        graph.edges.push_back(
            {graph.mention(text_of(*tail)), graph.mention(text_of(*head))});
        for (const auto& [name, value] : link.items())
            if (value.is_object() && graph.rank(name) == 0)
                for (const auto& inner : value.items())
                    graph.set(graph.edges.back(), inner.key(),
                        text_of(inner.value()));
            else if (&value != tail && &value != head)
                graph.set(graph.edges.back(), name, text_of(value));
    }

    // Links give the ids of nodes, or in D3 their places in the list.
    void finish()
    {
        if (!has_links)
            source.fail_at(0,
                "this JSON is no node-link graph: it has no \"links\" or "
                "\"edges\" at the top");
        for (vertex v = 0; nodes.empty() && v < out.summary.names.size(); ++v)
            graph.declare(out.summary.names[v]);
        for (std::size_t place = 0; place < nodes.size(); ++place)
            if (source.set_line(nodes[place].second);
                has_named_ends || has_numbered_nodes)
                graph.declare(nodes[place].first);
            else
                graph.label(
                    graph.declare(std::to_string(place)), nodes[place].first);
        graph.finish();
    }

    text_source& source;
    edge_emitter& out;
    attributed_graph graph{source, out};
    json_text text{source};
    std::string key{}; // of the outermost object
    std::deque<std::pair<std::string, std::uint64_t>> nodes{}; // with lines
    std::size_t parts = 0;
    bool has_links = false, has_named_ends = false, has_numbered_nodes = false;
};

} // namespace

void read_json(text_source& source, edge_emitter& out)
{
    source.limit_document(true);
    json_reader reader{source, out};
    std::istream stream(&reader.text);
    try
    {
        std::ignore = json::parse(stream, std::ref(reader));
    }
    catch (const json::exception& error)
    {
        source.fail("the JSON is malformed: ",
            printable(find_pattern(
                error.what(), "((unexpected|invalid|number) [^;]{1,80})")));
    }
    for (attributed_graph::edge& e : reader.graph.edges)
        e.is_arc = out.direction == declared_direction::directed;
    reader.finish();
}

} // namespace mincut::tool
