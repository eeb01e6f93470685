// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The library after Boost's own cut and flow headers, with min and max defined
// as some platforms' headers define them.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/edge_connectivity.hpp>
#include <boost/graph/edmonds_karp_max_flow.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#if __has_include(<boost/graph/stoer_wagner_min_cut.hpp>)
#include <boost/graph/stoer_wagner_min_cut.hpp>
#endif

// GNU's own headers are not proof against the macros, so they come first.
#include <bitset>
#include <chrono>
#include <locale>
#include <random>
#include <thread>

#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) < (b) ? (b) : (a))

#include <whole_library/every_algorithm.hpp>

std::size_t count_algorithms()
{
#ifdef MINCUT_WITHOUT_THREADS
    using site = mincut::test::call_site<int>;
    const site::graph g(2);
    site s(g);
    return mincut::test::serial_algorithms<int>().size()
        + boost::k_edge_connected_subgraphs(g, s.weight(), 1, s.numbers.data())
        + boost::well_connected_clusters(g, s.weight(), s.ones.data(),
            boost::log10_threshold(), s.numbers.data());
#else
    return mincut::test::every_algorithm<int>().size();
#endif
}
