// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Tables and graphs as files, in the format that the file's name asks for.

#ifndef MINCUT_TOOL_OUTPUT_WRITERS_HPP
#define MINCUT_TOOL_OUTPUT_WRITERS_HPP

#include <input/graph.hpp>

#include <initializer_list>
#include <iosfwd>
#include <string>
#include <vector>

namespace mincut::tool {

// False for the extension of a format that a table, or write_graph, would not
// be.
bool can_write(const std::string& extension, bool is_graph);

// Commas for a path that ends in .csv, and tabs otherwise.
class table_writer
{
public:
    // The header is a row in .csv and .tsv files, and left out of others.
    table_writer(std::ostream& out, const std::string& path,
        std::initializer_list<std::string> header);

    void row(std::initializer_list<std::string> cells);

private:
    std::ostream& m_out;
    char m_delimiter;
};

// GraphML (.graphml), GML (.gml), DOT (.dot, .gv), METIS (.metis, .graph) or
// else a table of edges, in which a vertex without edges is a loop. The first
// three also hold `labels`, one for each vertex, if there are any.
void write_graph(std::ostream& out, const std::string& path,
    const vertex_names& names, const std::vector<edge_record>& edges,
    bool is_directed, const std::vector<std::string>& labels = {});

} // namespace mincut::tool

#endif
