// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Node-link JSON, as NetworkX and D3 have it: an object with "nodes", and with
// "links" or "edges" that each have a "source" and a "target".

#include "attributed_graph.hpp"

#include <nlohmann/json.hpp>

#include <istream>

namespace mincut::tool {

namespace {

// The lines of the source as a stream, which is valid JSON even where Python
// writes Infinity and NaN.
class json_text : public std::streambuf
{
public:
    explicit json_text(text_source& source) : m_source(source) {}

    // The bytes since the last value, which the parser has to hold.
    std::size_t pending = 0;

private:
    int_type underflow() override
    {
        m_source.check_size(pending / 2, "the string or gap");
        if (m_line.empty())
        {
            if (!m_source.next_line(m_line))
                return traits_type::eof();
            m_line = {m_line.data(), m_line.size() + 1};
        }
        std::size_t i = 0;
        for (m_piece.clear(); i < std::min<std::size_t>(m_line.size(), 1 << 16);
             ++i)
        {
            const char c = m_line[i];
            if (!m_in_string && (c == 'I' || c == 'N' || c == '-'))
                if (const auto word = m_line.substr(i, 10).substr(
                        0, m_line.substr(i, 10).find_first_of(" \t\n,]}"));
                    is_one_of(word, "Infinity -Infinity NaN"))
                {
                    m_piece += concat('"', word, '"');
                    i += word.size() - 1;
                    continue;
                }
            m_piece += c;
            m_in_string ^= c == '"' && !m_is_escaped;
            m_is_escaped = c == '\\' && !m_is_escaped;
        }
        m_line.remove_prefix(i);
        pending += i;
        setg(m_piece.data(), m_piece.data(), m_piece.data() + m_piece.size());
        return traits_type::to_int_type(m_piece[0]);
    }

    text_source& m_source;
    std::string_view m_line;
    std::string m_piece;
    bool m_in_string = false;
    bool m_is_escaped = false;
};

class json_reader : public nlohmann::json_sax<nlohmann::json>
{
public:
    json_reader(text_source& source, edge_emitter& out)
    : m_source(source), m_out(out), m_graph(source, out), m_text(source)
    {
    }

    void read()
    {
        m_source.limit_document();
        std::istream stream(&m_text);
        nlohmann::json::sax_parse(stream, this);
        if (!m_has_links)
            m_source.fail_at(0,
                "this JSON is not a node-link graph, which has \"links\" or "
                "\"edges\" beside \"nodes\"");
        declare_nodes();
        for (attributed_graph::edge& e : m_graph.edges)
            e.is_arc = m_out.direction == declared_direction::directed;
        m_graph.finish();
    }

    bool null() override { return value("null"); }
    bool boolean(bool b) override { return value(b ? "true" : "false"); }
    bool number_integer(std::int64_t n) override
    {
        return value(std::to_string(n));
    }
    bool number_unsigned(std::uint64_t n) override
    {
        return value(std::to_string(n));
    }
    bool number_float(double, const std::string& text) override
    {
        return value(text);
    }
    bool string(std::string& text) override { return value(text, true); }
    bool binary(binary_t&) override { return false; }
    bool start_object(std::size_t) override { return open(true); }
    bool start_array(std::size_t) override { return open(false); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(std::string& text) override
    {
        m_source.check_size(text.size(), "the string");
        m_keys.back() = text.substr(0, 1000);
        return true;
    }

    bool parse_error(std::size_t, const std::string&,
        const nlohmann::json::exception& error) override
    {
        std::string_view cause = error.what();
        cause.remove_prefix(
            cause.find(contains(cause, " - ") ? "- " : "] ") + 2);
        m_source.fail("the JSON is malformed: ",
            printable(cause.substr(
                0, std::min(cause.find(';'), cause.find(" '", 15)))));
    }

private:
    struct item
    {
        std::optional<std::string> id, name, source, target;
        std::uint64_t line = 0;
    };

    // Items are three deep: in an object, in an array, in an object.
    bool in_links() const { return m_list == "links" || m_list == "edges"; }
    bool in_item() const { return m_keys.size() >= 3 && !m_list.empty(); }

    std::optional<std::string>* slot()
    {
        const std::string& key = m_keys[2];
        if (in_links())
            return key == "source" || key == "from" ? &m_item.source
                : key == "target" || key == "to"    ? &m_item.target
                                                    : nullptr;
        return key == "id" || (key == "key" && !m_item.id) ? &m_item.id
            : key == "name"                                ? &m_item.name
                                                           : nullptr;
    }

    bool open(bool is_object)
    {
        if (m_keys.size() == 1 && !is_object
            && is_one_of(m_keys[0], "nodes links edges"))
        {
            m_list = m_keys[0];
            if (in_links() && std::exchange(m_has_links, true))
                m_source.fail("a second list of edges");
        }
        else if (m_keys.size() == 2 && !m_list.empty())
        {
            if (!is_object)
                value("[");
            m_item = {};
            m_item.line = m_source.line();
            if (in_links())
                m_graph.edges.emplace_back();
        }
        else if (in_item())
            value(is_object ? "{...}" : "(");
        m_keys.emplace_back();
        m_source.check_depth(m_keys.size(), "values");
        return true;
    }

    bool value(const std::string& text, bool is_string = false)
    {
        m_text.pending = 0;
        m_source.check_size(text.size(), "the string");
        if (m_keys.size() == 1 && m_keys[0] == "directed")
            m_out.direction = read_flag(text) ? declared_direction::directed
                                              : declared_direction::undirected;
        else if (m_keys.size() == 2 && m_list == "nodes" && text != "[")
            m_nodes.push_back({text, {}, {}, {}, m_source.line()});
        else if (m_keys.size() == 2 && !m_list.empty())
            m_source.fail(
                "an item of ", in_quotes(m_list), " is not an object");
        else if (in_item() && slot())
            extend(*slot(), text, is_string);
        else if (in_item() && in_links()
            && (m_keys.size() == 3
                || (m_keys.size() == 4
                    && is_one_of(
                        m_keys[2], "data attributes properties metadata"))))
            m_graph.set(m_graph.edges.back(), m_keys.back(), text);
        return true;
    }

    bool read_flag(const std::string& text) const
    {
        if (!is_one_of(text, "true false 1 0"))
            m_source.fail(
                "\"directed\" is ", in_quotes(text), ", not true or false");
        return is_one_of(text, "true 1");
    }

    // NetworkX writes a tuple as an array, and here it is a tuple again.
    void extend(
        std::optional<std::string>& id, const std::string& text, bool is_string)
    {
        if (!is_string && (text == "{...}" || text == "null")
            && &id != &m_item.name)
            m_source.fail(
                in_quotes(m_keys[2]), " is not a string, a number or an array");
        if (m_keys.size() == 3)
            id = text;
        else
            *id += (ends_with(*id, "(") ? "" : ", ")
                + (is_string ? "'" + text + "'" : text);
        check_name(m_source, *id);
        m_links_by_name |= in_links() && (is_string || !parse_count(text));
    }

    bool close()
    {
        m_keys.pop_back();
        if (m_keys.size() == 1)
            m_list.clear();
        else if (in_item() && slot())
            **slot() += ')';
        else if (m_keys.size() == 2 && m_list == "nodes")
            m_nodes.push_back(m_item);
        else if (m_keys.size() == 2 && in_links())
        {
            if (!m_item.source || !m_item.target)
                m_source.fail("the edge lacks a source or a target");
            m_graph.edges.back().source = m_graph.mention(*m_item.source);
            m_graph.edges.back().target = m_graph.mention(*m_item.target);
        }
        return true;
    }

    // Links give the ids of nodes; in D3 also their names, or their places.
    void declare_nodes()
    {
        const vertex_names& ids = m_out.summary.names;
        const bool by_place = !m_links_by_name && !m_graph.edges.empty()
            && std::none_of(m_nodes.begin(), m_nodes.end(),
                [](const item& node)
                { return node.id && parse_count(*node.id); });
        for (vertex v = 0; m_nodes.empty() && v < ids.size(); ++v)
            m_graph.declare(ids[v]);
        for (std::size_t place = 0; !m_nodes.empty(); m_nodes.pop_front())
        {
            const item& node = m_nodes.front();
            const auto& name = node.id ? node.id : node.name;
            m_source.set_line(node.line);
            if (by_place)
                m_graph.label(m_graph.declare(std::to_string(place++)),
                    name.value_or(""));
            else if (name)
                m_graph.declare(*name);
            else
                m_source.fail("the node has no \"id\"");
        }
    }

    text_source& m_source;
    edge_emitter& m_out;
    attributed_graph m_graph;
    json_text m_text;
    std::vector<std::string> m_keys; // the current one of each open value
    std::string m_list;
    item m_item;
    std::deque<item> m_nodes;
    bool m_has_links = false;
    bool m_links_by_name = false;
};

} // namespace

void read_json(text_source& source, edge_emitter& out)
{
    json_reader(source, out).read();
}

} // namespace mincut::tool
