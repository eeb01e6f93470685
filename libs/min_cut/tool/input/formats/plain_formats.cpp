// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Three formats of bare words, which carry no mark of their own and so are
// known by how their lines fit together: LGL, TGF and SIF.

#include "attributed_graph.hpp"

namespace mincut::tool {

// Each "# vertex" is followed by lines of a neighbour and perhaps a weight.
fit fits_lgl(std::string_view text)
{
    name_set heads, neighbours, weights;
    std::string_view head;
    bool resumes = false, has_repeats = false;
    while (!text.empty())
    {
        std::string_view line = trimmed(take_line(text));
        const bool is_head = starts_with(line, "#");
        const std::string_view name = take_word(line = line.substr(is_head));
        if (is_head
            && (name.empty() || !line.empty()
                || !heads.insert(head = name).second))
            return fit::no;
        resumes |= is_head && !neighbours.empty();
        if (is_head || name.empty())
            continue;
        if (head.empty() || name == head
            || name.find_first_of(",;|") != name.npos
            || !(line.empty()
                || parse_number(*weights.insert(trimmed(line)).first)))
            return fit::no;
        has_repeats |= !neighbours.insert(name).second;
    }
    if (!neighbours.empty()
        && (weights.empty() || (resumes && count_shared(heads, neighbours))))
        return fit::surely;
    // As an edge list, it would join names to numbers that are no names.
    return maybe_if(!neighbours.empty() && (resumes || !has_repeats)
        && !count_shared(weights, neighbours)
        && (parse_count(head) || !parse_count(*neighbours.begin())));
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
            source.fail("LGL has lines '# VERTEX' and 'NEIGHBOUR [WEIGHT]'");
        const vertex v = add_vertex(source, out.summary.names, name);
        if (is_head)
            head = v;
        else
            graph.set(graph.add(*head, v), "weight", weight);
    }
    graph.finish();
}

// Lines of an id and a label, a line "#", and lines of two ids and a label.
fit fits_tgf(std::string_view text)
{
    name_set ids, labels;
    std::string_view line;
    while (!text.empty() && (line = trimmed(take_line(text))) != "#")
        if (const auto id = take_word(line);
            starts_with(id, "#") || (!id.empty() && !ids.insert(id).second))
            return fit::no;
        else if (const auto label = take_word(line); label != id)
            labels.insert(label);
    bool has_edges = false;
    while (!text.empty())
        if (line = trimmed(take_line(text)); !line.empty()
            && !(has_edges
                = ids.count(take_word(line)) && ids.count(take_word(line))))
            return fit::no;
    // Above a stray '#', the second words of an edge list are vertices too.
    return has_edges && !count_shared(ids, labels) ? fit::surely
                                                   : maybe_if(has_edges);
}

void read_tgf(text_source& source, edge_emitter& out)
{
    attributed_graph graph(source, out);
    graph.labels_may_weigh = true;
    std::string_view row;
    while (source.next_row(row, "") && row != "#")
    {
        const vertex v = graph.declare(take_word(row));
        graph.label(v, trimmed(row));
    }
    if (row != "#")
        source.fail("the line '#' between the vertices and edges is missing");
    while (source.next_row(row, ""))
    {
        const vertex tail = graph.mention(take_word(row));
        auto& e = graph.add(tail, graph.mention(take_word(row)));
        graph.set(e, "label", row);
    }
    graph.finish();
}

// Cytoscape's lines of a vertex, a kind of interaction, and its partners.
fit fits_sif(std::string_view text)
{
    std::size_t links = 0;
    for (const bool by_tabs = contains(text, "\t"); !text.empty();)
        if (const auto line = take_line(text);
            !contains(trimmed(line), by_tabs ? "\t" : " "))
            continue;
        else if (++links,
            !has_pattern(line,
                by_tabs ? "^[^\t]+\t(p[pdrm]|rc|cr|gl|mp)\t."
                        : "^\\S+ +(p[pdrm]|rc|cr|gl|mp) +\\S"))
            return fit::no;
    return links > 1 ? fit::surely : fit::no;
}

void read_sif(text_source& source, edge_emitter& out)
{
    const char given = source.layout().delimiter;
    row_splitter splitter(given              ? given
            : contains(source.lines(), "\t") ? '\t'
                                             : any_blanks,
        false);
    const cells& row = splitter.row();
    vertex_names kinds;
    std::set<std::tuple<vertex, vertex, vertex>> links; // a repeat is ignored
    for (std::string_view line; source.next_row(line, "");)
    {
        if (!given && splitter.delimiter() != '\t' && contains(line, "\t"))
            source.fail("the first tab comes late; name the --delimiter");
        if (!splitter.split(line) || row.empty() || row.size() == 2
            || std::count(row.begin(), row.end(), ""))
            source.fail("SIF has lines 'VERTEX [INTERACTION VERTEX...]'");
        const vertex v = add_vertex(source, out.summary.names, row[0]);
        for (std::size_t i = 2; i < row.size(); ++i)
            if (const vertex head
                = add_vertex(source, out.summary.names, row[i]);
                links.emplace(v, head, add_vertex(source, kinds, row[1]))
                    .second)
                out.add(v, head);
    }
}

} // namespace mincut::tool
