// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A graph whose vertices have ids and labels, and whose edges have attributes.
// The edges are kept until the end of the file shows which attribute is the
// weight: the one asked for, or else "weight", "capacity" or "value", in that
// order. Messages name the source's current line.

#ifndef MINCUT_TOOL_INPUT_FORMATS_ATTRIBUTED_GRAPH_HPP
#define MINCUT_TOOL_INPUT_FORMATS_ATTRIBUTED_GRAPH_HPP

#include "reader.hpp"

#include <deque>
#include <map>

namespace mincut::tool {

class attributed_graph
{
public:
    struct edge
    {
        vertex source = 0;
        vertex target = 0;
        bool is_arc = false;
        int rank = 0; // of the attribute that gave the weight
        number weight = 1;
    };

    attributed_graph(text_source& source, edge_emitter& out)
    : m_source(source), m_out(out)
    {
    }

    // Each id that is mentioned must be declared once, before or after.
    vertex mention(std::string_view id);
    vertex declare(std::string_view id);

    edge& add(vertex source, vertex target, bool is_arc = false)
    {
        return edges.emplace_back(edge{source, target, is_arc});
    }

    // Labels become the names if every vertex has a different one.
    void label(vertex v, std::string_view text);

    // Above 0 if an attribute of that name would be taken for the weight.
    int rank(std::string_view name) const;

    // An empty text is no value. Fails if the edge has another, unless this one
    // overrides it.
    void set(edge& e, std::string_view name, std::string_view text,
        bool overrides = false);

    // Whether nothing to come can change the weights of the edges so far.
    bool is_settled() const
    {
        return m_rank == best_rank || m_source.options().unweighted;
    }

    // Passes on the edges; among arcs, an undirected one is an arc each way.
    void flush();

    // Also checks ids and attributes, and names the vertices. With `keeps_ids`,
    // ids that labels replace remain as aliases.
    void finish(bool keeps_ids = false);

    std::deque<edge> edges;

    // In a format without weights, people write them as the labels of edges.
    bool labels_may_weigh = false;

private:
    static constexpr int best_rank = 3;

    struct attribute
    {
        bool has_numbers = false; // other than 1
        bool has_words = false;
    };

    void account_for_attributes() const;
    void name_by_labels(bool keeps_ids);

    text_source& m_source;
    edge_emitter& m_out;
    int m_rank = 0;
    std::string m_name;
    std::string m_bad_text;
    std::uint64_t m_bad_line = 0;
    std::map<std::string, attribute, std::less<>> m_attributes;
    std::deque<std::pair<vertex, std::string>> m_labels;

    // The line that first mentions each id, or 0 once it is declared.
    std::deque<std::uint64_t> m_undeclared_at;
};

// Replaces the character references of XML, and the names of ISO 8859-1 that
// GML adds. Any other ampersand stands for itself. With `for_xml`, all of these
// become references by number.
std::string decode_entities(std::string_view text, bool for_xml = false);

} // namespace mincut::tool

#endif
