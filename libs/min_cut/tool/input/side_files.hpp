// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The files that go with a graph and name its vertices. A name that the graph
// never had is an error; one that --core or --largest-component took away is
// passed over with a notice.

#ifndef MINCUT_TOOL_INPUT_SIDE_FILES_HPP
#define MINCUT_TOOL_INPUT_SIDE_FILES_HPP

#include "graph.hpp"
#include "text_source.hpp"

namespace mincut::tool {

// Throws input_error if there is no such vertex.
vertex find_vertex(const vertex_names& names, std::string_view name);

// A list of vertices. The result is ascending, distinct and not empty.
std::vector<vertex> read_seeds(const input_file& file,
    const vertex_names& names, const read_options& options);

// Lines of vertex and weight, one for every vertex.
weight_array read_vertex_weights(const input_file& file,
    const vertex_names& names, const read_options& options);

struct clustering
{
    static constexpr std::uint32_t none = ~std::uint32_t(0);

    // For each vertex, an index into `names`, or none if the file omits it.
    std::vector<std::uint32_t> cluster_of;
    vertex_names names;
};

// Lines of vertex and cluster, at most one cluster for a vertex.
clustering read_clusters(const input_file& file, const vertex_names& names,
    const read_options& options);

} // namespace mincut::tool

#endif
