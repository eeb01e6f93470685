// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Makes graphs: from edge records, by counting, and from parts of other graphs.

#ifndef MINCUT_TOOL_INPUT_GRAPH_BUILDER_HPP
#define MINCUT_TOOL_INPUT_GRAPH_BUILDER_HPP

#include "read_graph.hpp"

namespace mincut::tool {

class graph_builder
{
public:
    // The records must not be loops. Throws input_error beyond limits::edges.
    void add(const std::vector<edge_record>& batch);

    // The records may be any part of the file that the summary describes. If it
    // is listed both ways, those with source > target are ignored. Leaves the
    // builder empty.
    graph finish(file_summary summary);

    struct ends
    {
        vertex source;
        vertex target;
    };

    // Records are kept in blocks, so that none is ever moved.
    struct block
    {
        std::vector<ends> edges;
        weight_array weights;
    };

private:
    std::vector<block> m_blocks;
    std::uint64_t m_count = 0;
};

// The edges that join the same vertices as an earlier one.
std::size_t count_repeats(const graph& g);

// Of the edges that join the same vertices, keeps the heaviest.
void drop_repeats(graph& g);

// The largest set in which every vertex has k neighbours or more; in a directed
// graph, k each way. Ascending.
std::vector<vertex> core_vertices(const graph& g, std::uint64_t k);

// The strong component with the most vertices, and among equals the one that
// holds the first vertex. Edges of weight 0 do not connect. Ascending.
std::vector<vertex> largest_component(const graph& g);

// The vertices must be ascending.
graph induced_subgraph(const graph& g, const std::vector<vertex>& kept);

} // namespace mincut::tool

#endif
