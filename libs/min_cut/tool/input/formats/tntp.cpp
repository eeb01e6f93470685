// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The network files of Transportation Networks for Research: metadata in angle
// brackets, comments after '~', and a line for each arc that ends in ';'.

#include "reader.hpp"

#include <input/table/table_reader.hpp>

namespace mincut::tool {

namespace {

// The columns have fixed places. A comment that names them may add others.
std::size_t tntp_weight_column(
    const text_source& source, std::string_view comment)
{
    const std::string& wanted = source.options().weight;
    row_splitter splitter(contains(comment, "\t") ? '\t' : any_blanks);
    splitter.split(comment.empty()
            ? "init_node term_node capacity length free_flow_time b power "
              "speed toll link_type"
            : comment);
    const std::size_t column = wanted.empty()
        ? 2
        : find_column(
            source, {{splitter.row().begin(), splitter.row().end()}}, wanted);
    if (column < 2)
        source.fail_at(0, "the column ", in_quotes(wanted), " holds vertices");
    return column;
}

} // namespace

void read_tntp(text_source& source, edge_emitter& out)
{
    std::optional<std::uint64_t> nodes, links, column;
    std::string comment;
    for (std::string_view row; source.next_row(row, "");)
    {
        if (row[0] == '~')
            comment = trimmed(row.substr(1, limits::name_bytes));
        else if (row[0] == '<')
        {
            const std::string key = column_key(row.substr(0, row.find('>')));
            row.remove_prefix(row.find('>') + 1);
            if (key == "numberofnodes" || key == "numberoflinks")
                (key == "numberofnodes" ? nodes : links) = read_count(
                    source, take_word(row), "the number", limits::vertices);
            else if (key == "firstthrunode" && parse_count(take_word(row)) > 1U)
                source.notice("paths may pass through every node, in spite of "
                              "<FIRST THRU NODE>");
            if (column)
                source.fail("metadata must come before the links");
        }
        else if (!nodes || !links)
            source.fail("<NUMBER OF NODES> and <NUMBER OF LINKS> must come "
                        "first; of a TNTP data set, give the file *_net.tntp");
        else
        {
            if (!column)
                column = tntp_weight_column(source, comment);
            if (const std::size_t end = row.find(';'); end != row.npos
                && trimmed(row.substr(end + 1)).find_first_not_of('~') == 0)
                source.fail("there is text after the ';' that ends the link");
            row = row.substr(0, row.find(';'));
            const vertex tail = read_index(source, take_word(row), *nodes);
            const vertex head = read_index(source, take_word(row), *nodes);
            for (std::size_t i = 2; i < *column && !row.empty(); ++i)
                take_word(row);
            out.add(tail, head,
                source.options().unweighted
                    ? 1
                    : read_weight(source, take_word(row)));
        }
    }
    if (!nodes || links != out.summary.records)
        source.fail_at(0, "the metadata promise ",
            counted(links.value_or(0), "link"), " on ",
            counted(nodes.value_or(0), "node"), ", but the file has ",
            out.summary.records);
    check_claimed_vertices(source, 0, *nodes, *links);
    out.summary.names = vertex_names::numbered(vertex(*nodes));
    out.direction = declared_direction::directed;
}

} // namespace mincut::tool
