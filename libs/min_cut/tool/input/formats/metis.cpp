// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The graph file of the METIS manual: a header "n m [fmt [ncon]]", then a line
// for each vertex with its size, its weights and its neighbours.

#include "digits.hpp"
#include "reader.hpp"

#include <map>

namespace mincut::tool {

namespace {

struct metis_header
{
    std::uint64_t line = 0;
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    bool has_sizes = false;
    bool has_edge_weights = false;
    std::uint64_t vertex_weights = 0;
};

metis_header read_header(text_source& source)
{
    std::string_view row;
    if (!source.next_row(row, "%"))
        source.fail("the METIS header is missing");

    metis_header header;
    header.line = source.line();
    header.vertices = read_count(source, take_word(row),
        "the number of vertices in the METIS header", limits::vertices);
    header.edges = read_count(source, take_word(row),
        "the number of edges in the METIS header", limits::edges);
    const std::string_view fmt = take_word(row);
    const std::uint64_t flags = fmt.empty() ? 0 : parse_count(fmt).value_or(2);
    if (flags > 111 || fmt.find_first_not_of("01") != fmt.npos)
        source.fail("the METIS fmt is ", in_quotes(fmt),
            ", not up to three binary digits");
    header.has_sizes = flags >= 100;
    header.vertex_weights = flags / 10 % 10;
    header.has_edge_weights = flags % 10 == 1;

    if (const std::string_view text = take_word(row); !text.empty())
    {
        const std::uint64_t ncon
            = read_count(source, text, "ncon", limits::vertices);
        if (ncon > 0 && header.vertex_weights == 0)
            source.fail("ncon asks for vertex weights, but fmt says that there "
                        "are none");
        header.vertex_weights = std::max(header.vertex_weights, ncon);
    }
    if (!row.empty())
        source.fail("the METIS header has more than four numbers");
    return header;
}

// Takes neighbours off the row, up to the first that needs more care.
void take_plain_neighbours(const text_source& source,
    const metis_header& header, vertex v, std::string_view& row,
    edge_emitter& out)
{
    const char* const end = row.data() + row.size();
    const char* done = row.data();
    const auto take = [&](const char*& at, std::uint64_t& value)
    {
        at += *at == ' ';
        return at < end && take_digits(at, value) && (at == end || *at == ' ');
    };
    const bool keeps_weights = !source.options().unweighted;
    std::uint64_t head = 0;
    std::uint64_t weight = 1;
    for (const char* at = done; take(at, head) && head - 1 < header.vertices
         && (!header.has_edge_weights || take(at, weight));
         done = at)
        out.add(v, vertex(head - 1), keeps_weights ? weight : 1);
    row.remove_prefix(std::size_t(done - row.data()));
}

void read_vertex(const text_source& source, const metis_header& header,
    vertex v, std::string_view row, edge_emitter& out)
{
    if (header.has_sizes)
        read_count(source, take_word(row), "the size of the vertex",
            ~std::uint64_t(0));
    for (std::uint64_t i = 0; i < header.vertex_weights; ++i)
    {
        const std::string_view text = take_word(row);
        const auto weight = parse_number(text);
        if (!weight || *weight < 0)
            source.fail("the vertex weight " + in_quotes(text)
                + " is missing, negative or not a number");
        if (i == 0 && !source.options().unweighted)
            out.summary.vertex_weights.push_back(*weight);
    }
    take_plain_neighbours(source, header, v, row, out);
    for (auto word = take_word(row); !word.empty(); word = take_word(row))
    {
        const vertex head = read_index(source, word, header.vertices);
        if (!header.has_edge_weights)
            out.add(v, head);
        else if (const auto text = take_word(row); text.empty())
            source.fail("the neighbour " + in_quotes(word) + " has no weight");
        else
            out.add(v, head,
                source.options().unweighted ? 1 : read_weight(source, text));
    }
}

void check_edge_count(const text_source& source, const metis_header& header,
    const file_summary& found)
{
    const std::uint64_t listed = found.records;
    const bool as_arcs
        = source.options().directed.value_or(false) && listed == header.edges;
    // Writers disagree on whether a loop counts for nothing, one end or two.
    if (!as_arcs && listed != 2 * header.edges
        && listed + found.loops != 2 * header.edges
        && listed - found.loops != 2 * header.edges)
        source.fail_at(header.line, "the METIS header promises ",
            counted(header.edges, "edge"),
            ", each listed at both ends, but the lines list ",
            counted(listed, "neighbour"));
}

} // namespace

void read_metis(text_source& source, edge_emitter& out)
{
    const metis_header header = read_header(source);
    // From each key on, what a vertex adds to its number to get its line.
    std::map<vertex, std::uint64_t> line_offsets;
    std::string_view row;
    for (vertex v = 0; v < header.vertices; ++v)
    {
        do
            if (!source.next_line(row))
                source.fail("the file ends after ", v, " of the ",
                    header.vertices,
                    " vertices that its METIS header promises");
        while (starts_with(row = trimmed(row), "%"));
        if (line_offsets.empty()
            || line_offsets.rbegin()->second != source.line() - v)
            line_offsets[v] = source.line() - v;
        read_vertex(source, header, v, row, out);
    }
    if (source.next_row(row, "%"))
        source.fail("the METIS header promises ",
            counted(header.vertices, "vertex", "vertices"),
            ", but there are more lines; --format edges reads an edge list");
    check_edge_count(source, header, out.summary);
    check_claimed_vertices(
        source, header.line, header.vertices, out.summary.records);

    if (header.vertex_weights > 1)
        source.notice("each vertex has ", header.vertex_weights,
            " weights; the first is kept");
    out.summary.names = vertex_names::numbered(vertex(header.vertices));
    out.direction = declared_direction::adjacency;
    out.line_of = [line_offsets](vertex v)
    { return v + std::prev(line_offsets.upper_bound(v))->second; };
}

} // namespace mincut::tool
