// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Three formats of bare words, which carry no mark of their own and so are
// known by how their lines fit together: LGL, TGF and SIF.

#include "attributed_graph.hpp"

#include <input/table/row_splitter.hpp>

#include <array>
#include <set>

namespace mincut::tool {

// Each "# vertex" is followed by lines of a neighbour and perhaps a weight.
fit fits_lgl(std::string_view text)
{
    std::set<std::string_view> heads, neighbours;
    std::string_view head;
    bool has_weights = false;
    bool has_words = true;
    bool resumes = false;
    while (!text.empty())
    {
        std::string_view line = trimmed(take_line(text));
        const bool is_head = starts_with(line, "#");
        const std::string_view name = take_word(line = line.substr(is_head));
        const std::string_view weight = take_word(line);
        if (is_head ? name.empty() || !weight.empty()
                    || !heads.insert(head = name).second
                    : !name.empty()
                    && (head.empty() || name == head || !line.empty()
                        || !(weight.empty() || parse_number(weight))))
            return fit::no;
        resumes |= is_head && !neighbours.empty();
        if (is_head || name.empty())
            continue;
        const bool is_new = neighbours.insert(name).second;
        has_weights |= !weight.empty();
        has_words &= !parse_number(name) && (is_new || heads.size() > 1);
    }
    const bool is_linked = std::any_of(heads.begin(), heads.end(),
        [&](std::string_view name) { return neighbours.count(name); });
    return neighbours.empty()                    ? fit::no
        : !has_weights || (resumes && is_linked) ? fit::surely
        : has_words                              ? fit::maybe
                                                 : fit::no;
}

void read_lgl(text_source& source, edge_emitter& out)
{
    attributed_graph graph(source, out);
    std::optional<vertex> head;
    for (std::string_view row; source.next_row(row, "");)
    {
        const bool is_head = row[0] == '#';
        const std::string_view name = take_word(row = row.substr(is_head));
        const std::string_view weight = is_head ? "" : take_word(row);
        if (name.empty() || !row.empty() || (!is_head && !head))
            source.fail("LGL has a line '# VERTEX', and then lines of a "
                        "neighbour and perhaps a weight");
        const vertex v = add_vertex(source, out.summary.names, name);
        if (is_head)
            head = v;
        else
            graph.set(
                graph.edges.emplace_back(attributed_graph::edge{*head, v}),
                "weight", weight);
    }
    graph.finish();
}

// Lines of an id and a label, a line "#", and lines of two ids and a label.
fit fits_tgf(std::string_view text)
{
    std::set<std::string_view> ids;
    std::vector<std::string_view> labels;
    std::size_t edges = 0;
    for (bool in_edges = false; !text.empty();)
    {
        std::string_view line = trimmed(take_line(text));
        const std::string_view first = take_word(line);
        if (first == "#" && line.empty() && !ids.empty() && !in_edges)
            in_edges = true;
        else if (first.empty())
            continue;
        else if (in_edges ? !ids.count(first) || !ids.count(take_word(line))
                          : first[0] == '#' || !ids.insert(first).second)
            return fit::no;
        else if (in_edges)
            ++edges;
        else if (const std::string_view label = take_word(line); label != first)
            labels.push_back(label);
    }
    // Above a stray '#', the second words of an edge list are vertices too.
    const bool has_ends = std::any_of(labels.begin(), labels.end(),
        [&](std::string_view label) { return ids.count(label); });
    return edges == 0 ? fit::no : has_ends ? fit::maybe : fit::surely;
}

void read_tgf(text_source& source, edge_emitter& out)
{
    attributed_graph graph(source, out);
    std::string_view row;
    while (source.next_row(row, "") && row != "#")
    {
        const vertex v = graph.declare(take_word(row));
        graph.label(v, trimmed(row));
    }
    if (row != "#")
        source.fail(
            "the line '#' between the vertices and the edges is missing");
    graph.labels_may_weigh = true;
    while (source.next_row(row, ""))
    {
        const vertex tail = graph.mention(take_word(row));
        const vertex head = graph.mention(take_word(row));
        graph.set(graph.edges.emplace_back(attributed_graph::edge{tail, head}),
            "label", row);
    }
    graph.finish();
}

// Cytoscape's lines of a vertex, a kind of interaction, and its partners.
fit fits_sif(std::string_view text)
{
    std::size_t lines = 0;
    for (row_splitter splitter(contains(text, "\t") ? '\t' : any_blanks);
         !text.empty();)
    {
        const cells& row = splitter.row();
        if (!splitter.split(take_line(text)) || row.size() == 2
            || (row.size() > 2
                && (!is_one_of(row[1], "pp pd pr rc cr gl pm mp")
                    || is_one_of(row[0], "pp pd pr rc cr gl pm mp"))))
            return fit::no;
        lines += row.size() > 2;
    }
    return lines > 1 ? fit::surely : fit::no;
}

void read_sif(text_source& source, edge_emitter& out)
{
    const char given = source.layout().delimiter;
    const char delimiter = given         ? given
        : contains(source.lines(), "\t") ? '\t'
                                         : any_blanks;
    row_splitter splitter(delimiter, false);
    vertex_names kinds;
    std::vector<std::array<vertex, 3>> links;
    for (std::string_view line; source.next_row(line, "");)
    {
        const cells& row = splitter.row();
        if (!given && delimiter != '\t' && contains(line, "\t"))
            source.fail("the first tab comes late; say --delimiter tab or "
                        "--delimiter space");
        if (!splitter.split(line) || row.empty() || row.size() == 2
            || std::count(row.begin(), row.end(), "") > 0)
            source.fail("a line of SIF has a vertex, alone or with a kind of "
                        "interaction and other vertices");
        const vertex v = add_vertex(source, out.summary.names, row[0]);
        for (std::size_t i = 2; i < row.size(); ++i)
            links.push_back({v, add_vertex(source, out.summary.names, row[i]),
                add_vertex(source, kinds, row[1])});
    }
    // The format ignores an entry that is there already.
    std::sort(links.begin(), links.end());
    links.erase(std::unique(links.begin(), links.end()), links.end());
    for (const auto& link : links)
        out.add(link[0], link[1]);
}

} // namespace mincut::tool
