// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The network files of Transportation Networks for Research: metadata in angle
// brackets, comments after '~', and a line for each arc that ends in ';'.

#include <input/table/layout.hpp>

namespace mincut::tool {

void read_tntp(text_source& source, edge_emitter& out)
{
    const read_options& options = source.options();
    std::string names = "init_node term_node capacity length free_flow_time b "
                        "power speed toll link_type";
    std::optional<std::uint64_t> nodes, links;
    std::string_view row;
    bool has_row = false;
    while ((has_row = source.next_row(row, ""))
        && contains("<~", row.substr(0, 1)))
        if (const auto value = trimmed(row.substr(row.find('>') + 1));
            has_pattern(row, "^<number of nodes>"))
            nodes = read_count(source, value, "the number of nodes");
        else if (has_pattern(row, "^<number of links>"))
            links = read_count(source, value, "the number of links");
        else if (has_pattern(row, "^<first thru node>")
            && parse_count(value) > 1U)
            source.notice("paths may pass through every node, in spite of "
                          "<FIRST THRU NODE>");
        else if (has_pattern(row, "^~.*\t.*capacity"))
            names = trimmed(row.substr(1, pattern_bytes));
    if (!nodes || !links)
        source.fail("<NUMBER OF NODES> and <NUMBER OF LINKS> must come first; "
                    "of a TNTP data set, give the file *_net.tntp");

    // The columns have fixed places. A comment that names them may add others.
    const sample_row header
        = split_row(names, contains(names, "\t") ? '\t' : any_blanks);
    const std::size_t column = find_column(
        source, header, options.weight.empty() ? "3" : options.weight);
    if (column < 2)
        source.fail_at(0, "--weight names a column of vertices");
    for (; has_row; has_row = source.next_row(row, "~"))
    {
        if (row.find(';') < row.size() - 1 && !contains(row, "~"))
            source.fail("there is text after the ';' that ends the link");
        row = row.substr(0, row.find(';'));
        const vertex tail = read_index(source, take_word(row), *nodes);
        const vertex head = read_index(source, take_word(row), *nodes);
        for (std::size_t i = 2; i < column && !row.empty(); ++i)
            take_word(row);
        out.add(tail, head,
            options.unweighted ? 1 : read_weight(source, take_word(row)));
    }
    if (links != out.summary.records)
        source.fail_at(0, "the metadata promise ", counted(*links, "link"),
            ", but the file has ", out.summary.records);
    out.summary.names = claimed_vertices(source, 0, *nodes, *links);
    out.direction = declared_direction::directed;
}

} // namespace mincut::tool
