// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A libFuzzer target for each reader; MINCUT_READER names the one to run. Any
// input must give a well-formed graph or an input_error. The last byte of the
// input chooses the options.

#include <input/errors.hpp>
#include <input/read_graph.hpp>
#include <input/side_files.hpp>

#include <algorithm>
#include <cstdlib>

using namespace mincut::tool;

namespace {

void require(bool condition)
{
    if (!condition)
        std::abort();
}

void check(const graph& g)
{
    require(g.first.size() == g.vertex_count() + 1
        && g.first.back() == g.heads.size());
    require(g.weights.all_one()
        || g.weights.whole.size() + g.weights.real.size() == g.heads.size());
    const auto row = [&](vertex v) { return g.heads.begin() + g.first[v]; };
    for (vertex v = 0; v < g.vertex_count(); ++v)
    {
        require(std::is_sorted(row(v), row(v + 1)));
        for (auto a = g.first[v]; a < g.first[v + 1]; ++a)
        {
            const vertex head = g.heads[a];
            require(head < g.vertex_count() && head != v
                && g.weights[a].real() >= 0);
            require(g.is_directed
                || std::binary_search(row(head), row(head + 1), v));
            require(g.names.find(g.names[head]) == head);
        }
    }
}

void read_side_files(
    const input_file& file, const read_options& options, unsigned choice)
{
    vertex_names names;
    for (const char* name : {"1", "2", "3", choice == 2 ? "4" : "a b"})
        names.add(name);
    if (choice == 0)
        require(!read_seeds(file, names, options).empty());
    else if (choice == 1)
        require(read_vertex_weights(file, names, options)[3].real() >= 0);
    else
        require(read_clusters(file, names, options).names.size() > 0);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    static const char* const variable = std::getenv("MINCUT_READER");
    const std::string reader = variable ? variable : "auto";
    if (size == 0)
        return 0;
    const unsigned flags = static_cast<unsigned char>(data[size - 1]) ^ '\n';
    const input_file file("input", {data, size - 1});

    read_options options;
    options.format = reader == "auto" || reader == "side" ? "" : reader;
    options.unweighted = flags & 4;
    options.repeats = flags & 8 ? repeat_rule::once : repeat_rule::automatic;
    if (flags & 16)
        options.directed = flags & 1;
    if (flags & 32)
        options.table.header = options.side_table.header = flags & 2;
    if (flags & 64)
        options.missing_weight = 2;
    if ((flags & 129) == 128)
        options.table.columns = options.side_table.columns = {"2", "from"};
    if ((flags & 133) == 129)
        options.weight = flags & 2 ? "length" : "4";
    try
    {
        if (reader == "side")
            read_side_files(file, options, flags % 3);
        else
            check(read_graph(file, options));
    }
    catch (const input_error&)
    {
    }
    return 0;
}
