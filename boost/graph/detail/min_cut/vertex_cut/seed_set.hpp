// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Chooses a few vertices that no cut lighter than the best can hold all of, and
// finds the cuts that have some of them on each side.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_VERTEX_CUT_SEED_SET_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_VERTEX_CUT_SEED_SET_HPP

#include <boost/graph/detail/min_cut/vertex_cut/dense_paths.hpp>
#include <boost/graph/detail/min_cut/vertex_cut/vertex_sweep.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Heavy vertices make for few pairs, and adjacent pairs need no flow. So the
// seeds are the most closely linked among those at least half as heavy as the
// smallest possible set has them. Requires 0 < bound <= the total weight.
template <class Weight>
std::vector<index_type> choose_seeds(const link_graph& g,
    const std::vector<Weight>& weights, const Weight& bound)
{
    std::vector<Weight> heap = weights;
    std::make_heap(heap.begin(), heap.end());
    auto last_needed = Weight();
    for (auto total = Weight(); total < bound; heap.pop_back())
    {
        std::pop_heap(heap.begin(), heap.end());
        last_needed = heap.back();
        total += last_needed;
    }

    // Links to the seeds in the high half, degree in the low; 0 if ruled out.
    std::vector<std::uint64_t> merit(weights.size());
    for (index_type v = 0; v < g.vertex_count(); ++v)
        if (!(weights[v] + weights[v] < last_needed))
            merit[v] = std::uint64_t(g.degree(v)) + 1;
    std::vector<index_type> seeds;
    for (auto total = Weight(); total < bound; total += weights[seeds.back()])
    {
        const auto seed = static_cast<index_type>(
            std::max_element(merit.begin(), merit.end()) - merit.begin());
        seeds.push_back(seed);
        merit[seed] = 0;

        // A link to the first counts half as much again, which keeps the seeds
        // from spreading beyond a bottleneck that every pair would then cross.
        const std::uint64_t link = std::uint64_t(seeds.size() == 1 ? 3 : 2)
            << 32;
        for (index_type v : g.neighbours(seed))
            if (merit[v] != 0)
                merit[v] += link;
    }
    return seeds;
}

// Finds a lightest cut among those whose first seed outside the separator is on
// the right, with another on the left. Each seed in turn plays that first one,
// with those before it removed and their weight taken off the demand, as in
// Kleitman, "Methods for Investigating Connectivity of Large Graphs".
template <class Weight>
void cut_between_seeds(const two_way_graph& g, bool backwards,
    const std::vector<Weight>& weights, const std::vector<index_type>& seeds,
    vertex_flow<Weight>& flow, best_separator<Weight>& best,
    vertex_cut_monitor& watch)
{
    optional<dense_paths<Weight>> bits;
    if (seeds.size() > tuning::least_roots_for_bits
        && weight_of_set(weights,
               slice<const index_type>{
                   seeds.data(), seeds.data() + tuning::least_roots_for_bits})
            < best.bound()
        && dense_paths<Weight>::suits(g.forward()))
        bits.emplace(g.along(backwards), weights);

    auto removed = Weight();
    const auto worth_trying
        = [&] { return removed < best.bound() && !best.is_final(); };
    for (std::size_t root = 0; root + 1 < seeds.size() && worth_trying();
         ++root)
    {
        const auto last_hops = g.along(!backwards).neighbours(seeds[root]);
        flow.reset();
        for (std::size_t i = 0; i < root; ++i)
            flow.remove(seeds[i]);
        for (index_type v : last_hops)
            flow.make_sink(v);
        if (bits)
            bits->aim_at(last_hops);

        for (std::size_t i = root + 1; i < seeds.size() && worth_trying(); ++i)
        {
            if (flow.is_sink(seeds[i]))
                continue;
            const Weight demand = best.bound() - removed;
            const work_type before = flow.work();
            if (bits && bits->carries(seeds[i], demand))
                ++watch.statistics.seed_pairs_by_bits;
            else
            {
                ++watch.statistics.seed_pairs_by_flow;
                const Weight missing = flow.route(seeds[i], demand);
                if (Weight() < missing)
                    best.offer(best.bound() - missing, flow.shore(), backwards);
            }
            flow.make_sink(seeds[i]);
            if (bits)
                bits->add_end(seeds[i]);
            watch.advance(flow.work() - before + last_hops.size(), "seeds",
                root, seeds.size());
        }
        removed += weights[seeds[root]];
        if (bits)
            bits->remove(seeds[root]);
    }
}

}}}} // namespace boost::graph::detail::min_cut

#endif
