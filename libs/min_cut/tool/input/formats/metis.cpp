// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The graph file of the METIS manual: a header "n m [fmt [ncon]]", then a line
// for each vertex with its size, its weights and its neighbours.

#include "plain_rows.hpp"
#include "reader.hpp"

namespace mincut::tool {

namespace {

struct metis_reader
{
    // False if the text ends before the last vertex.
    bool read()
    {
        std::string_view row;
        if (!source.next_row(row, "%"))
            source.fail("the METIS header is missing");
        header_line = source.line();
        n = read_count(
            source, take_word(row), "the METIS header's number of vertices");
        m = read_count(
            source, take_word(row), "the METIS header's number of edges");
        const std::string_view fmt = take_word(row);
        flags = fmt.empty() ? 0 : parse_count(fmt).value_or(2);
        if (flags > 111 || fmt.find_first_not_of("01") != fmt.npos)
            source.fail("the METIS fmt is ", in_quotes(fmt),
                ", not up to three binary digits");
        ncon = row.empty() ? 0 : read_count(source, trimmed(row), "ncon");
        if (ncon > 0 && flags / 10 % 10 == 0)
            source.fail("ncon asks for vertex weights, but fmt has none");
        ncon = std::max(ncon, flags / 10 % 10);

        while (out.lines.size() < n && source.next_line(row))
            if (row = trimmed(row); !starts_with(row, "%"))
                read_vertex(row);
        if (source.next_row(row, "%"))
            source.fail("the METIS header promises ", n,
                " vertices, but there are more lines; --format edges reads an "
                "edge list");
        out.flush();
        return out.lines.size() == n;
    }

    void read_vertex(std::string_view row)
    {
        const auto v = vertex(out.lines.size());
        out.lines.push_back(source.line());
        const bool keeps_weights = !source.options().unweighted;
        if (flags >= 100)
            read_count(source, take_word(row), "the size", ~std::uint64_t(0));
        for (std::uint64_t i = 0; i < ncon; ++i)
        {
            const std::string_view text = take_word(row);
            const number weight = parse_number(text).value_or(-1);
            if (weight < 0)
                source.fail("the vertex weight ", in_quotes(text),
                    " is missing, negative or not a number");
            if (i == 0 && keeps_weights)
                out.summary.vertex_weights.push_back(weight);
        }

        // First the plain neighbours, up to one that needs more care.
        const bool has_weights = flags % 10 == 1;
        const char* const end = row.data() + row.size();
        const char* done = row.data();
        const auto take = [&](const char*& at, std::uint64_t& value)
        {
            at += *at == ' ';
            return at < end && take_digits(at, value)
                && (at == end || *at == ' ');
        };
        std::uint64_t head = 0, weight = 1;
        for (const char* at = done; take(at, head) && head - 1 < n
             && (!has_weights || take(at, weight));
             done = at)
            out.add(v, vertex(head - 1), keeps_weights ? weight : 1);
        for (row.remove_prefix(std::size_t(done - row.data())); !row.empty();)
        {
            const std::string_view word = take_word(row);
            const vertex other = read_index(source, word, n);
            const std::string_view text = has_weights ? take_word(row) : "1";
            if (text.empty())
                source.fail(
                    "the neighbour ", in_quotes(word), " has no weight");
            out.add(v, other,
                has_weights && keeps_weights ? read_weight(source, text) : 1);
        }
    }

    text_source& source;
    edge_emitter& out;
    std::uint64_t header_line = 0, n = 0, m = 0, flags = 0, ncon = 0;
};

} // namespace

// METIS has no mark. Its lines list each edge at both ends, which those of an
// edge list do only by a rare accident.
fit fits_metis(std::string_view text, bool is_everything)
{
    std::vector<std::pair<vertex, vertex>> arcs;
    const edge_sink sink = [&](const std::vector<edge_record>& batch)
    {
        for (const edge_record& e : batch)
            arcs.emplace_back(e.source, e.target);
    };
    const read_options quiet;
    text_source source({"", text}, quiet);
    edge_emitter out(sink);
    metis_reader trial{source, out};
    bool is_whole = false;
    try
    {
        is_whole = trial.read() && is_everything;
    }
    catch (const input_error&)
    {
        return fit::no;
    }
    std::sort(arcs.begin(), arcs.end());
    std::size_t twins = 0;
    for (const auto& [tail, head] : arcs)
        if (head < out.lines.size()
            && (++twins,
                !std::binary_search(
                    arcs.begin(), arcs.end(), std::pair(head, tail))))
            return fit::no;
    // A few lines of a larger graph need more evidence than a whole one.
    return trial.n > 1 && out.summary.loops == 0
            && (is_whole ? arcs.size() == 2 * trial.m
                         : twins >= 8
                        || (!is_everything
                            && arcs.size() > 4 * out.lines.size()))
        ? fit::surely
        : fit::no;
}

void read_metis(text_source& source, edge_emitter& out)
{
    metis_reader file{source, out};
    if (!file.read())
        source.fail("the file ends after ", out.lines.size(), " of the ",
            file.n, " vertices that its METIS header promises");
    const std::uint64_t listed = out.summary.records, loops = out.summary.loops;
    // Writers disagree on whether a loop counts for nothing, one end or two.
    if (!(source.options().directed == true && listed == file.m)
        && listed != 2 * file.m && listed + loops != 2 * file.m
        && listed - loops != 2 * file.m)
        source.fail_at(file.header_line, "the METIS header promises ",
            counted(file.m, "edge"),
            ", each listed at both ends, but the lines list ",
            counted(listed, "neighbour"));
    out.summary.names
        = claimed_vertices(source, file.header_line, file.n, listed);
    if (file.ncon > 1)
        source.notice(
            "each vertex has ", file.ncon, " weights; the first is kept");
    out.direction = declared_direction::adjacency;
}

} // namespace mincut::tool
