// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// How the time and the counted work of karger_min_cut grow with the graph.

#include <graphs/bgl_graphs.hpp>
#include <graphs/families.hpp>
#include <harness/suite.hpp>
#include <harness/table.hpp>

#include <boost/graph/karger_min_cut.hpp>

#include <ctime>
#include <string>
#include <utility>

namespace {

using namespace mincut;
using namespace mincut::benchmark;

struct counted_call
{
    explicit counted_call(const std::string& family)
    {
        const auto g = to_graph<list_graph<int>>(generate(family));
        edges = static_cast<double>(num_edges(g));
        boost::karger_options options;
        options.statistics = &counted;
        const std::clock_t start = std::clock();
        boost::karger_min_cut(g, get(boost::edge_weight, g),
            boost::dummy_property_map(), options);
        seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    }

    boost::karger_statistics counted;
    double edges = 0;
    double seconds = 0;
};

void scale(const settings& chosen)
{
    const std::pair<std::string, std::string> steps[] = {
        {"heavy_cycles 100 500", "heavy_cycles 1000 500"},
        {"tight_cycles 100 500", "tight_cycles 1000 500"},
        {"communities 100 200", "communities 1000 200"},
        {"nested_cycles 37 30", "nested_cycles 370 30"},
        {"uneven_cycles 100 200", "uneven_cycles 1000 200"},
        {"uneven_regular 16667 12", "uneven_regular 166667 12"},
        {"uneven_torus 224 100", "uneven_torus 707 100"},
        {"wheel 50000 0", "wheel 500000 0"},
        {"clustered 632 50", "clustered 2000 50"},
        {"tours 26000 8", "tours 260000 8"},
        {"weighted_regular 12500 16", "weighted_regular 125000 16"},
        {"regular 25000 8", "regular 250000 8"},
        {"planted 6250 32", "planted 62500 32"},
        {"dense_clusters 48 100", "dense_clusters 480 100"},
        {"clique_ring 50 64", "clique_ring 500 64"},
        {"circulant 12500 16", "circulant 125000 16"},
        {"hypercube 14 0", "hypercube 17 0"}, {"torus 224 2", "torus 707 2"},
        {"tube 33333 2", "tube 333333 2"}, {"hubs 25000 50", "hubs 250000 50"},
        {"power_law 12500 8", "power_law 125000 8"}};
    const table out("Growth of karger_min_cut",
        {"Larger graph", "Seconds, 10^5^", "Seconds, 10^6^", "Time", "Work",
            "Trees", "Pair scans", "Proved"});
    for (const auto& [smaller, larger] : steps)
    {
        if (larger.find(chosen.only) == std::string::npos)
            continue;
        const counted_call before(smaller);
        const counted_call after(larger);
        const double tenfold = 10 * before.edges / after.edges;
        out.row({larger, number(before.seconds), number(after.seconds),
            number(tenfold * after.seconds / before.seconds) + "x",
            number(tenfold * static_cast<double>(after.counted.work)
                / static_cast<double>(before.counted.work))
                + "x",
            std::to_string(after.counted.trees),
            std::to_string(after.counted.pair_scans),
            after.counted.proved ? "yes" : "no"});
    }
}

} // namespace

int main(int argc, char** argv)
{
    return run_suite(argc, argv, {{"scale", scale}});
}
