// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Copies a caller's graph on several threads. Each fills a range of rows in the
// order that one thread would, so the copy is the same for any number of them.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_PARALLEL_COPY_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_PARALLEL_COPY_HPP

#include <boost/graph/detail/min_cut/adapt/copy_graph.hpp>
#include <boost/graph/detail/min_cut/runtime/task_stack.hpp>

#include <cstdint>
#include <numeric>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

struct row_range
{
    index_type first;
    index_type last;

    bool operator()(index_type v) const { return v - first < last - first; }
};

// Up to `parts` ranges with about equally many arcs.
inline std::vector<row_range> divide_rows(
    const buffer<index_type>& sizes, std::uint64_t arcs, unsigned parts)
{
    std::vector<row_range> ranges{{0, 0}};
    std::uint64_t covered = 0;
    for (index_type v = 0; v < sizes.size(); ++v)
    {
        if (covered > arcs / parts * ranges.size() && ranges.size() < parts)
            ranges.push_back({v, v});
        covered += sizes[v];
        ++ranges.back().last;
    }
    return ranges;
}

class parallel_copier
{
public:
    explicit parallel_copier(unsigned threads) : m_threads(threads) {}

    template <class Weight, class Graph, class WeightMap, class Numbering>
    compact_graph<Weight> copy(
        const Graph& g, const WeightMap& weight, const Numbering& number) const
    {
        buffer<index_type> sizes = out_degrees(g, number.size());
        const std::uint64_t arcs
            = std::accumulate(sizes.begin(), sizes.end(), std::uint64_t(0));
        const unsigned threads
            = usable_threads(m_threads, arcs / tuning::least_arcs_per_thread);
        if (threads == 1)
            return copy_graph<Weight>(g, weight, number);
        const bool in_pairs = prefers_edge_list<Graph>::value;
        const auto ranges
            = divide_rows(sizes, arcs, in_pairs ? threads / 2 : threads);
        scatter_builder<Weight> builder(std::move(sizes));
        if (in_pairs)
            builder.open_ends();
        for_each_thread(
            static_cast<unsigned>(ranges.size() * (in_pairs ? 2 : 1)),
            [&](unsigned i)
            {
                fill(builder, g, weight, number, ranges[i % ranges.size()],
                    i >= ranges.size(), prefers_edge_list<Graph>());
            });
        return builder.finish();
    }

private:
    // A list can be entered only at its ends, so two threads share each range
    // of rows, and meet in the middle.
    template <class Weight, class Graph, class WeightMap, class Numbering>
    static void fill(scatter_builder<Weight>& builder, const Graph& g,
        WeightMap weight, const Numbering& number, row_range rows,
        bool backwards, std::true_type /*prefers edge list*/)
    {
        const auto add = [&](index_type u, index_type v, const Weight& w)
        {
            if (rows(u))
                backwards ? builder.add_at_end(u, v, w) : builder.add(u, v, w);
        };
        auto list = edges(g);
        const auto half = num_edges(g) / 2;
        for (auto left = backwards ? num_edges(g) - half : half; left != 0;
             --left)
        {
            const edge_of<Graph> e = backwards ? *--list.second : *list.first++;
            prefetch_later_edge(e,
                backwards ? -tuning::edge_bytes_ahead
                          : tuning::edge_bytes_ahead);
            read_edge<Weight>(e, g, weight, number, add);
        }
    }

    template <class Weight, class Graph, class WeightMap, class Numbering>
    static void fill(scatter_builder<Weight>& builder, const Graph& g,
        WeightMap weight, const Numbering& number, row_range rows,
        bool /*backwards*/, std::false_type /*prefers edge list*/)
    {
        index_type tail = 0;
        for (const vertex_of<Graph>& v : make_iterator_range(vertices(g)))
        {
            if (rows(tail))
                for (const edge_of<Graph>& e :
                    make_iterator_range(out_edges(v, g)))
                {
                    const auto w = read_weight<Weight>(weight, e);
                    const index_type head = number(target(e, g));
                    if (head != tail && Weight() < w)
                        builder.add(tail, head, w);
                }
            ++tail;
        }
    }

    unsigned m_threads;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
