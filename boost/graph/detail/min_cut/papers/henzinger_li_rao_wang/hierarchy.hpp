// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Decomposes a graph into clusters and contracts them, level by level, until
// one vertex is left. Henzinger, Li, Rao and Wang, section 3, step 2b.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_HIERARCHY_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_HIERARCHY_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/large_clusters.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/small_clusters.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/strong_partition.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace hlrw {

// For each cluster of a level: the one above it, and the weight of its cut.
struct hierarchy_level
{
    buffer<index_type> parent;
    std::vector<amount> degree;

    index_type size() const { return static_cast<index_type>(parent.size()); }
};

// From single vertices upwards, without the level that is one cluster.
using hierarchy = std::vector<hierarchy_level>;

// Merges the parts into which a small cluster splits, or all of a large one.
inline void merge_parts(const cluster& c, index_type small_size,
    vertex_merges& merges, pipeline_monitor& watch)
{
    if (c.size() == 1 || c.size() > small_size)
    {
        for (index_type v : c.vertices)
            merges.merge(c.vertices[0], v);
        return;
    }
    for (vertex_mask part :
        small_cluster_splitter(c, watch.statistics).decompose())
    {
        index_type first = no_index;
        for (index_type v = 0; v < c.size(); ++v)
            if (part & only(v))
            {
                first = first == no_index ? c.vertices[v] : first;
                merges.merge(first, c.vertices[v]);
            }
    }
    watch.advance(c.graph.edge_count(), "split clusters", 0, c.size());
}

inline vertex_merges decompose_level(cluster level, amount s0,
    const henzinger_li_rao_wang_options& options, pipeline_monitor& watch)
{
    const index_type n = level.size();
    const index_type small_size = options.small_cluster_size;
    vertex_merges merges(n);
    const auto finish
        = [&](const cluster& c) { merge_parts(c, small_size, merges, watch); };
    strong_partition(std::move(level), s0, options.congestion, watch,
        [&](const cluster& c)
        {
            // Without a boundary nothing is sparse, and nothing gets trimmed.
            if (c.size() == n)
                merge_parts(c, 0, merges, watch);
            else if (c.size() <= small_size)
                finish(c);
            else
                for_each_piece(c, trim_large_cluster(c, s0, watch),
                    [&](const cluster& piece, index_type) { finish(piece); });
        });
    return merges;
}

inline hierarchy build_hierarchy(scaled_graph g,
    const henzinger_li_rao_wang_options& options, pipeline_monitor& watch)
{
    hierarchy levels;
    const index_type vertices = g.vertex_count();
    for (amount s0 = options.strength * guess; g.vertex_count() > 1;)
    {
        watch.report("decompose", vertices - g.vertex_count(), vertices);
        cluster all = whole_level(g);
        const amount volume = all.volume;
        hierarchy_level level;
        for (index_type v = 0; v < all.size(); ++v)
            level.degree.push_back(all.graph.degree(v));
        vertex_merges merges
            = decompose_level(std::move(all), s0, options, watch);
        if (merges.class_count() < g.vertex_count())
        {
            level.parent = merges.number_classes();
            g = contracted(g, level.parent, merges.class_count());
            levels.push_back(std::move(level));
        }

        // Small constants do not promise progress. Once s0 is half the volume,
        // the whole level is one cluster.
        wide_sum left = 0;
        for (index_type v = 0; v < g.vertex_count(); ++v)
            left += g.degree(v);
        if (4 * left > 3 * wide_sum(static_cast<std::uint64_t>(volume)))
        {
            s0 *= 2;
            ++watch.statistics.strength_doublings;
        }
    }
    return levels;
}

// The vertices in one cluster of a level.
inline std::vector<index_type> cluster_vertices(
    const hierarchy& levels, std::size_t level, index_type wanted)
{
    std::vector<index_type> vertices;
    for (index_type v = 0; v < levels[0].size(); ++v)
    {
        index_type c = v;
        for (std::size_t j = 0; j < level; ++j)
            c = levels[j].parent[c];
        if (c == wanted)
            vertices.push_back(v);
    }
    return vertices;
}

// The vertices in an order that keeps every cluster together.
inline std::vector<index_type> nested_order(const hierarchy& levels)
{
    std::vector<index_type> order{0};
    for (std::size_t j = levels.size(); j-- != 0;)
    {
        const auto children = class_members(
            levels[j].parent, static_cast<index_type>(order.size()));
        std::vector<index_type> finer;
        for (index_type c : order)
            finer.insert(finer.end(), children[c].begin(), children[c].end());
        order = std::move(finer);
    }
    return order;
}

}}}}} // namespace boost::graph::detail::min_cut::hlrw

#endif
