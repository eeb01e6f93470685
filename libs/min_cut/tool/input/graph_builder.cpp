// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "graph_builder.hpp"

#include "arc_sorter.hpp"

namespace mincut::tool {

namespace {

using block_list = std::vector<graph_builder::block>;

// Blocks grow from the first size to the last, which trades the memory that a
// small file takes against the number of allocations.
constexpr std::size_t first_block = std::size_t(1) << 10;
constexpr std::size_t last_block = std::size_t(1) << 22;

template <class W>
std::vector<W> fill_rows(block_list blocks, bool both_ways, graph& g)
{
    const auto for_each_arc
        = [&blocks, both_ways, is_directed = g.is_directed](
              std::size_t part, std::size_t parts, auto visit)
    {
        for (const graph_builder::block& b : blocks)
            for (std::size_t i = b.edges.size() * part / parts,
                             end = b.edges.size() * (part + 1) / parts;
                 i < end; ++i)
            {
                const auto [u, v] = b.edges[i];
                W weight{};
                if constexpr (std::is_same_v<W, double>)
                    weight = b.weights[i].real();
                else if constexpr (std::is_same_v<W, std::int64_t>)
                    weight = b.weights[i].whole();
                if (both_ways && v < u)
                    continue;
                visit(u, v, weight);
                if (!is_directed)
                    visit(v, u, weight);
            }
    };
    std::size_t records = 0;
    for (const graph_builder::block& b : blocks)
        records += b.edges.size();
    arc_sorter<W> sorter(
        g.vertex_count(), g.is_directed || both_ways ? records : 2 * records);
    sorter.distribute(for_each_arc);
    blocks.clear();
    return sorter.finish(g.first, g.heads);
}

} // namespace

void graph_builder::add(const std::vector<edge_record>& batch)
{
    m_count += batch.size();
    if (m_count > limits::edges)
        throw input_error(
            concat("the graph has over ", limits::edges, " edges"));
    if (m_blocks.empty()
        || m_blocks.back().edges.size() + batch.size()
            > m_blocks.back().edges.capacity())
        reserve_in_large_pages(m_blocks.emplace_back().edges,
            std::max(batch.size(),
                std::clamp<std::size_t>(m_count, first_block, last_block)));

    block& b = m_blocks.back();
    const std::size_t start = b.edges.size();
    b.edges.resize(start + batch.size());
    bool all_one = b.weights.all_one();
    for (std::size_t i = 0; i < batch.size(); ++i)
    {
        b.edges[start + i] = {batch[i].source, batch[i].target};
        all_one &= batch[i].weight == 1;
    }
    if (all_one)
        return;
    if (b.weights.all_one())
    {
        reserve_in_large_pages(b.weights.whole, b.edges.capacity());
        b.weights.whole.resize(start, 1);
    }
    for (const edge_record& e : batch)
        b.weights.push_back(e.weight);
}

graph graph_builder::finish(file_summary summary)
{
    graph g;
    g.names = std::move(summary.names);
    g.vertex_weights = std::move(summary.vertex_weights);
    g.is_directed = summary.is_directed;
    g.loops = summary.loops;

    block_list blocks = std::move(m_blocks);
    *this = graph_builder();
    const bool both_ways = summary.listed_both_ways;
    if (all_of(blocks, [](const block& b) { return b.weights.all_one(); }))
        fill_rows<no_weight>(std::move(blocks), both_ways, g);
    else if (all_of(
                 blocks, [](const block& b) { return b.weights.is_whole(); }))
        g.weights.whole
            = fill_rows<std::int64_t>(std::move(blocks), both_ways, g);
    else
        g.weights.real = fill_rows<double>(std::move(blocks), both_ways, g);
    return g;
}

std::size_t count_repeats(const graph& g)
{
    // Equal neighbours in the whole array, less those that straddle two rows.
    std::size_t repeats = 0;
    for (std::size_t a = 1; a < g.heads.size(); ++a)
        repeats += g.heads[a] == g.heads[a - 1];
    for (vertex v = 0; v < g.vertex_count(); ++v)
        if (const std::uint32_t a = g.first[v]; a > 0 && a < g.first[v + 1])
            repeats -= g.heads[a] == g.heads[a - 1];
    return g.is_directed ? repeats : repeats / 2;
}

void drop_repeats(graph& g)
{
    weight_array weights;
    bool all_one = true;
    std::uint32_t kept = 0;
    std::uint32_t a = 0;
    for (vertex v = 0; v < g.vertex_count(); ++v)
    {
        while (a < g.first[v + 1])
        {
            const vertex head = g.heads[a];
            number heaviest = 0;
            for (; a < g.first[v + 1] && g.heads[a] == head; ++a)
                heaviest = std::max(heaviest, g.weights[a]);
            g.heads[kept++] = head;
            all_one = all_one && heaviest == 1;
            if (!g.weights.all_one())
                weights.push_back(heaviest);
        }
        g.first[v + 1] = kept;
    }
    g.heads.resize(kept);
    g.weights = all_one ? weight_array() : std::move(weights);
}

} // namespace mincut::tool
