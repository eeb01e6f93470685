// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What the reader of each format fills in, and the checks that they share.

#ifndef MINCUT_TOOL_INPUT_FORMATS_READER_HPP
#define MINCUT_TOOL_INPUT_FORMATS_READER_HPP

#include <input/read_graph.hpp>

namespace mincut::tool {

// What a file says about the direction of its edges.
enum class declared_direction
{
    nothing,
    undirected,
    directed,
    arcs,     // directed, unless every arc has a twin
    lists,    // undirected, with all edges at one end or all at both
    adjacency // undirected, and every edge is listed at both ends
};

class edge_emitter
{
public:
    explicit edge_emitter(const edge_sink& sink) : m_sink(sink) {}

    void add(vertex source, vertex target, number weight = 1)
    {
        ++summary.records;
        if (source == target)
            return void(++summary.loops);
        m_batch[m_size] = {source, target, weight};
        if (++m_size == batch_size)
            flush();
    }

    void flush();

    // Whether the flushed records are the same multiset when all are reversed,
    // as judged by a 64-bit fingerprint.
    bool is_symmetric() const { return m_imbalance == 0; }

    file_summary summary;
    declared_direction direction = declared_direction::nothing;
    std::uint64_t missing_weights = 0;
    bool has_huge_weights = false;

    // For declared_direction::adjacency: the line that lists each vertex.
    std::vector<std::uint64_t> lines;

private:
    static constexpr std::size_t batch_size = 512;

    const edge_sink& m_sink;
    std::vector<edge_record> m_batch{batch_size};
    std::size_t m_size = 0;
    std::uint64_t m_imbalance = 0;
};

// These fail at the source's current line.

// A whole number up to `limit`; `what` is such as "the number of edges".
std::uint64_t read_count(const text_source& source, std::string_view text,
    const char* what, std::uint64_t limit = limits::vertices);

// One of the allowed words.
std::string read_choice(const text_source& source, std::string_view text,
    std::string_view what, const char* allowed);

// The value of a key "directed".
inline declared_direction read_direction(
    const text_source& source, std::string_view text)
{
    return contains("true 1",
               read_choice(source, text, "'directed'", "0 1 false true"))
        ? declared_direction::directed
        : declared_direction::undirected;
}

// A vertex that the file numbers from 1 to `count`.
vertex read_index(
    const text_source& source, std::string_view text, std::uint64_t count);

// Fails if the name is beyond limits::name_bytes.
void check_name(const text_source& source, std::string_view name);

inline vertex add_vertex(
    const text_source& source, vertex_names& names, std::string_view name)
{
    check_name(source, name);
    return names.add(name);
}

// A number that is not negative.
number read_weight(const text_source& source, std::string_view text);

// The names 1 to n, unless a header claims far more than the edges could touch.
vertex_names claimed_vertices(const text_source& source, std::uint64_t line,
    std::uint64_t n, std::uint64_t edges);

// How well the first lines suit a format that has no mark of its own.
enum class fit
{
    no,
    maybe,
    surely
};

inline fit maybe_if(bool condition)
{
    return condition ? fit::maybe : fit::no;
}

fit fits_metis(std::string_view text, bool is_everything);
using shape_test = fit(std::string_view text);
shape_test fits_colon_list, fits_lgl, fits_tgf, fits_sif;

// True, with a notice, if the format surely fits. Fails if it may.
bool settle_format(
    const text_source& source, std::string_view name, fit how_well);

using format_reader = void(text_source& source, edge_emitter& out);
format_reader read_edge_list, read_adjacency_list, read_adjacency_matrix,
    read_metis, read_dimacs, read_matrix_market, read_gml, read_graphml,
    read_gexf, read_dot, read_json, read_pajek, read_tntp, read_lgl, read_tgf,
    read_sif;

struct graph_format
{
    const char* name;
    const char* extensions; // those that no other kind of file has
    format_reader* read;
    bool names_weights = false; // so that --weight has a meaning
    const char* comments = "";  // what starts those above the mark
    const char* mark = nullptr; // a pattern for how it starts
};

const std::vector<graph_format>& graph_formats();

// The one asked for; or by its mark, its extension, or the shape of its first
// lines, which it does not consume; or else an edge list.
const graph_format& recognise_format(
    text_source& source, const std::string& path);

} // namespace mincut::tool

#endif
