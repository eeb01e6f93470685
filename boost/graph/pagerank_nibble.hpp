// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// pagerank_nibble: a cluster around one vertex or a few, by a sweep over their
// personalised PageRank.

#ifndef BOOST_GRAPH_PAGERANK_NIBBLE_HPP
#define BOOST_GRAPH_PAGERANK_NIBBLE_HPP

#include <boost/graph/detail/min_cut/local/nibble.hpp>
#include <boost/graph/detail/min_cut/local/query.hpp>
#include <boost/graph/local_options.hpp>

#include <initializer_list>

namespace boost {
namespace graph {

// Writes the cluster's vertices to `out`, and returns its cut, volume and
// conductance. `seeds` is a vertex, a range or a braced list. Needs and throws
// what local_options.hpp says. Throws std::invalid_argument also if no prefix
// has a volume within the bounds.
template <class Graph, class WeightMap, class OutputIterator,
    class Seeds
    = std::initializer_list<typename graph_traits<Graph>::vertex_descriptor>>
local_cut<local_volume_t<WeightMap>> pagerank_nibble(const Graph& g,
    WeightMap weight, const Seeds& seeds, OutputIterator out,
    const pagerank_nibble_options& options = {})
{
    using namespace detail::min_cut;
    BOOST_CONCEPT_ASSERT((local_graph_concept<Graph, WeightMap>));
    check_nibble_options(options);
    local_query<Graph, WeightMap> query(g, weight, options);
    const auto start = query.read_seeds(seeds);
    nibble_search<local_volume_t<WeightMap>> search(
        query.context(), start, options);
    return query.finish(search.run(), out);
}

} // namespace graph

using graph::pagerank_nibble;

} // namespace boost

#endif
