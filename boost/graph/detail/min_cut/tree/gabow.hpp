// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Edge connectivity as the number of arborescences that fit, out of one vertex
// and into it. Weights stand for parallel edges.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_TREE_GABOW_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_TREE_GABOW_HPP

#include <boost/graph/detail/min_cut/tree/arborescence_packing.hpp>
#include <boost/graph/gabow_options.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// An engine for run_engine.
struct gabow_engine
{
    using graph_type = compact_graph<narrow_weight>;
    using best_type = best_cut<narrow_weight>;

    monitor<gabow_statistics>& watch;

    void undirected(const graph_type& g, best_type& best) const
    {
        arborescence_packing packing(g, best.bound());
        for (index_type trees = 0; trees < best.bound(); ++trees)
            grow(packing, trees, crossing::leaving, best);
        count(packing);
    }

    // The packings grow in step, so neither outgrows the connectivity.
    void directed(
        const graph_type& g, const graph_type& reverse, best_type& best) const
    {
        arborescence_packing outwards(reverse, best.bound());
        arborescence_packing inwards(g, best.bound());
        for (index_type trees = 0; trees < best.bound(); ++trees)
            if (grow(outwards, trees, crossing::entering, best))
                grow(inwards, trees, crossing::leaving, best);
        count(outwards);
        count(inwards);
    }

private:
    bool grow(arborescence_packing& packing, index_type trees, crossing arcs,
        best_type& best) const
    {
        const bool grown = packing.grow(watch, best.bound());
        if (grown)
            ++watch.statistics.trees;
        else
            best.record(trees, packing.starved_set(), arcs);
        return grown;
    }

    void count(const arborescence_packing& packing) const
    {
        watch.statistics.rounds += packing.rounds();
        watch.statistics.augmentations += packing.augmentations();
        watch.statistics.steps += packing.work();
    }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
