// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "writers.hpp"

#include "escape.hpp"

#include <input/errors.hpp>
#include <input/graph_builder.hpp>
#include <input/text.hpp>

#include <cmath>
#include <ostream>
#include <set>

namespace mincut::tool {

namespace {

// Even as references, these bytes stay below the limit on a string.
constexpr std::size_t longest_gml_piece = 1 << 20;

struct graph_parts
{
    const vertex_names& names;
    const std::vector<edge_record>& edges;
    bool is_directed;
    const std::vector<std::string>& labels;
};

bool has_whole_weights(const graph_parts& g)
{
    return std::all_of(g.edges.begin(), g.edges.end(),
        [](const edge_record& e) { return e.weight.is_whole(); });
}

void write_graphml(std::ostream& out, const graph_parts& g)
{
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
           "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
           "  <key id=\"label\" for=\"node\" attr.name=\"label\" "
           "attr.type=\"string\"/>\n"
           "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\""
        << (has_whole_weights(g) ? "long" : "double")
        << "\"/>\n  <graph edgedefault=\""
        << (g.is_directed ? "directed" : "undirected") << "\">\n";
    for (vertex v = 0; v < g.names.size(); ++v)
    {
        out << "    <node id=\"" << xml_text(g.names[v]) << "\">";
        if (!g.labels.empty())
            out << "<data key=\"label\">" << xml_text(g.labels[v]) << "</data>";
        out << "</node>\n";
    }
    for (const edge_record& e : g.edges)
        out << "    <edge source=\"" << xml_text(g.names[e.source])
            << "\" target=\"" << xml_text(g.names[e.target])
            << "\"><data key=\"weight\">" << e.weight.text()
            << "</data></edge>\n";
    out << "  </graph>\n</graphml>\n";
}

// A real number of GML has a point.
std::string gml_number(number value)
{
    std::string text = value.text();
    if (std::isinf(value.real()))
        return "+INF";
    if (!value.is_whole() && !contains(text, "."))
        text.insert(std::min(text.size(), text.find('e')), ".0");
    return text;
}

// The label of a node is its name, so `labels` go under the key "members".
void write_gml(std::ostream& out, const graph_parts& g)
{
    std::set<std::pair<vertex, vertex>> pairs;
    for (const edge_record& e : g.edges)
        pairs.insert(g.is_directed || e.source < e.target
                ? std::pair(e.source, e.target)
                : std::pair(e.target, e.source));
    out << "graph [\n  directed " << g.is_directed << '\n'
        << (pairs.size() < g.edges.size() ? "  multigraph 1\n" : "");
    for (vertex v = 0; v < g.names.size(); ++v)
    {
        out << "  node [ id " << v << " label " << gml_string(g.names[v]);
        for (std::string_view rest
             = g.labels.empty() ? "" : std::string_view(g.labels[v]);
             !rest.empty();)
            out << "\n    members "
                << gml_string(take_piece(rest, longest_gml_piece));
        out << " ]\n";
    }
    for (const edge_record& e : g.edges)
        out << "  edge [ source " << e.source << " target " << e.target
            << " weight " << gml_number(e.weight) << " ]\n";
    out << "]\n";
}

void write_dot(std::ostream& out, const graph_parts& g)
{
    out << (g.is_directed ? "digraph" : "graph") << " {\n";
    for (vertex v = 0; v < g.names.size(); ++v)
    {
        out << "  " << dot_string(g.names[v]);
        if (!g.labels.empty())
            out << " [label=" << dot_label(g.labels[v]) << "]";
        out << ";\n";
    }
    for (const edge_record& e : g.edges)
        out << "  " << dot_string(g.names[e.source])
            << (g.is_directed ? " -> " : " -- ")
            << dot_string(g.names[e.target]) << " [weight=\"" << e.weight.text()
            << "\"];\n";
    out << "}\n";
}

void write_metis(
    std::ostream& out, const std::string& path, const graph_parts& parts)
{
    if (parts.is_directed || !has_whole_weights(parts))
        throw input_error("cannot write " + printable(path)
            + ": METIS holds undirected graphs with whole weights; choose "
              "another extension");
    graph_builder builder;
    builder.add(parts.edges);
    file_summary summary;
    summary.names = vertex_names::numbered(parts.names.size());
    const graph g = builder.finish(std::move(summary));

    out << g.vertex_count() << ' ' << g.edge_count()
        << (g.weights.all_one() ? "\n" : " 1\n");
    for (vertex v = 0; v < g.vertex_count(); ++v)
    {
        for (auto a = g.first[v]; a < g.first[v + 1]; ++a)
        {
            out << (a == g.first[v] ? "" : " ") << g.heads[a] + 1;
            if (!g.weights.all_one())
                out << ' ' << g.weights[a].text();
        }
        out << '\n';
    }
}

} // namespace

bool can_write(const std::string& extension, bool is_graph)
{
    if (is_one_of(extension, "graphml gml dot gv metis graph mgraph"))
        return is_graph;
    return !is_one_of(extension,
               "adjlist clq dimacs gdf gexf json lgl mtx net paj pajek sif tgf "
               "tntp xml html svg png pdf xls xlsx ods parquet")
        && !(is_graph && is_one_of(extension, "col gr max"));
}

table_writer::table_writer(std::ostream& out, const std::string& path,
    std::initializer_list<std::string> header)
: m_out(out), m_delimiter(extension_of(path) == "csv" ? ',' : '\t')
{
    if (is_one_of(extension_of(path), "csv tsv"))
        row(header);
}

void table_writer::row(std::initializer_list<std::string> cells)
{
    for (const std::string& cell : cells)
        m_out << table_cell(cell)
              << (&cell + 1 == cells.end() ? '\n' : m_delimiter);
}

void write_graph(std::ostream& out, const std::string& path,
    const vertex_names& names, const std::vector<edge_record>& edges,
    bool is_directed, const std::vector<std::string>& labels)
{
    const graph_parts parts{names, edges, is_directed, labels};
    const std::string extension = extension_of(path);
    if (extension == "graphml")
        return write_graphml(out, parts);
    if (extension == "gml")
        return write_gml(out, parts);
    if (is_one_of(extension, "dot gv"))
        return write_dot(out, parts);
    if (is_one_of(extension, "metis graph mgraph"))
        return write_metis(out, path, parts);

    table_writer table(out, path, {"source", "target", "weight"});
    std::vector<bool> has_edge(names.size());
    for (const edge_record& e : edges)
    {
        table.row({names[e.source], names[e.target], e.weight.text()});
        has_edge[e.source] = has_edge[e.target] = true;
    }
    for (vertex v = 0; v < names.size(); ++v)
        if (!has_edge[v])
            table.row({names[v], names[v], "0"});
}

} // namespace mincut::tool
