// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The functions for unweighted graphs beside LEMON's Nagamochi-Ibaraki and
// Boost's edge_connectivity, and how far the decomposition contracts.

#include <graphs/families.hpp>
#include <graphs/sized_families.hpp>
#include <harness/lemon_solvers.hpp>
#include <harness/suite.hpp>
#include <harness/table.hpp>

#include <boost/graph/gabow_min_cut.hpp>
#include <boost/graph/global_min_cut.hpp>
#include <boost/graph/henzinger_rao_wang_min_cut.hpp>
#include <boost/graph/kawarabayashi_thorup_decomposition.hpp>

#include <boost/graph/connected_components.hpp>
#include <boost/graph/edge_connectivity.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <memory>
#include <utility>

namespace {

using namespace mincut;
using namespace mincut::benchmark;
using call = std::function<double()>;
template <class Direction>
using graph_of = boost::adjacency_list<boost::vecS, boost::vecS, Direction>;
using graph = graph_of<boost::undirectedS>;
using digraph = graph_of<boost::directedS>;
using options_type = boost::henzinger_rao_wang_options;

// Where a family has joined two vertices twice, the graph has parallel edges.
template <class Graph = graph>
std::shared_ptr<Graph> unweighted(const edge_list& list)
{
    auto g = std::make_shared<Graph>(list.vertices);
    for (const weighted_edge& e : list.edges)
        for (long long copy = 0; copy < e.weight; ++copy)
            add_edge(e.source, e.target, *g);
    return g;
}

template <class Graph, class Solve>
call with_side(const std::shared_ptr<Graph>& g, Solve solve)
{
    return [g, solve]
    {
        std::vector<char> side(num_vertices(*g));
        return static_cast<double>(solve(*g, side.data()));
    };
}

template <class Graph>
call henzinger_rao_wang(
    const std::shared_ptr<Graph>& g, const options_type& options = {})
{
    return with_side(g,
        [options](const Graph& h, char* side)
        { return boost::henzinger_rao_wang_min_cut(h, side, options); });
}

template <class Graph>
call gabow(const std::shared_ptr<Graph>& g)
{
    return with_side(g,
        [](const Graph& h, char* side)
        { return boost::gabow_min_cut(h, side); });
}

template <class Graph>
call default_solver(const std::shared_ptr<Graph>& g)
{
    using ones
        = boost::static_property_map<int, typename Graph::edge_descriptor>;
    return with_side(g,
        [](const Graph& h, char* side)
        { return boost::global_min_cut(h, ones(1), side); });
}

call boost_edge_connectivity(const edge_list& list)
{
    return [g = unweighted(list)]
    {
        std::vector<graph::edge_descriptor> cut;
        return static_cast<double>(
            boost::edge_connectivity(*g, std::back_inserter(cut)));
    };
}

options_type pair_test_only()
{
    options_type options;
    options.min_cluster_degree = std::numeric_limits<std::uint32_t>::max();
    return options;
}

template <class Graph = graph>
void compare(const std::string& title, const std::string& peer_name,
    call (*peer)(const edge_list&), const std::vector<input>& inputs,
    const settings& chosen)
{
    if (chosen.select(inputs).empty())
        return;
    const double limit = chosen.limit_seconds;
    const table out(title,
        {"Graph", "Edges", peer_name, "HRW", "Gain", "Pair test only", "Gabow",
            "global_min_cut"});
    for (const input& source : chosen.select(inputs))
    {
        const edge_list list = source.load();
        const auto g = unweighted<Graph>(list);
        const auto ours = measure(henzinger_rao_wang(g), limit);
        const auto pairs
            = measure(henzinger_rao_wang(g, pair_test_only()), limit);
        const auto packed = measure(gabow(g), limit);
        const auto usual = measure(default_solver(g), limit);
        const auto theirs = measure(peer(list), limit);
        require_agreement(source.name, {ours, pairs, packed, usual, theirs});
        out.row({source.name, std::to_string(num_edges(*g)),
            milliseconds(theirs), milliseconds(ours),
            speedup(ours, {theirs}, limit).text(), milliseconds(pairs),
            milliseconds(packed), milliseconds(usual)});
    }
}

struct timed_size
{
    timed_size(const std::string& family, double limit)
    {
        const auto g = unweighted(generate(family));
        edges = static_cast<double>(num_edges(*g));
        cut = measure_first_call(henzinger_rao_wang(g), limit);
        pass = measure_first_call(
            [&]
            {
                std::vector<int> component(num_vertices(*g));
                return static_cast<double>(
                    boost::connected_components(*g, component.data()));
            },
            limit);
    }

    double edges;
    std::optional<measurement> cut;
    std::optional<measurement> pass;
};

void scale(const settings& chosen)
{
    const std::pair<const char*, const char*> steps[] = {
        {"regular 25000 8", "regular 250000 8"},
        {"regular 3125 64", "regular 31250 64"},
        {"planted 6250 32", "planted 62500 32"}, {"torus 224 2", "torus 707 2"},
        {"torus 32 3", "torus 69 3"}, {"hypercube 14 0", "hypercube 17 0"},
        {"circulant 12500 16", "circulant 125000 16"},
        {"clique_ring 50 64", "clique_ring 500 64"}};
    const table out("Growth of the time of henzinger_rao_wang_min_cut",
        {"Larger graph", "10^5^ edges", "10^6^ edges",
            "For ten times the edges", "The same for one pass"});
    for (const auto& [smaller, larger] : steps)
    {
        if (std::string(larger).find(chosen.only) == std::string::npos)
            continue;
        const timed_size before(smaller, chosen.limit_seconds);
        const timed_size after(larger, chosen.limit_seconds);
        const auto growth = [&](const auto& first, const auto& second)
        {
            return first && second
                ? number(10 * second->milliseconds / first->milliseconds
                      * before.edges / after.edges)
                    + "x"
                : "-";
        };
        out.row({larger, milliseconds(before.cut), milliseconds(after.cut),
            growth(before.cut, after.cut), growth(before.pass, after.pass)});
    }
}

struct decomposed
{
    decomposed(const graph& g, options_type options)
    : input_edges(std::max<std::size_t>(1, num_edges(g)))
    {
        options.statistics = &counted;
        const auto result = boost::kawarabayashi_thorup_decomposition(
            g, boost::dummy_property_map(), options);
        contracted.vertices = num_vertices(result);
        for (const auto& e : boost::make_iterator_range(edges(result)))
            contracted.add(source(e, result), target(e, result),
                static_cast<long long>(get(boost::edge_weight, result, e)));
    }

    std::size_t input_edges;
    boost::henzinger_rao_wang_statistics counted;
    edge_list contracted;
};

std::vector<std::string> counts(
    const std::string& name, std::initializer_list<std::uint64_t> values)
{
    std::vector<std::string> cells{name};
    for (const std::uint64_t value : values)
        cells.push_back(std::to_string(value));
    return cells;
}

void print_merges(const std::string& kind,
    const std::vector<std::pair<std::string, decomposed>>& results)
{
    const table out("Merges and work on " + kind,
        {"Graph", "By cores", "By parallel edges", "By majority",
            "By pair test", "Unit flow, arcs per edge",
            "Pair test, arcs per edge"});
    for (const auto& [name, result] : results)
    {
        const auto& s = result.counted;
        auto cells = counts(name,
            {s.merged_by_cores, s.merged_by_parallel_edges,
                s.merged_by_majority, s.merged_by_pair_test});
        for (const std::uint64_t arcs :
            {s.unit_flow_arcs_scanned, s.pair_test_arcs_scanned})
            cells.push_back(std::to_string(
                (arcs + result.input_edges / 2) / result.input_edges));
        out.row(cells);
    }
}

void contract(const std::string& kind, const std::vector<input>& inputs,
    const settings& chosen)
{
    if (chosen.select(inputs).empty())
        return;
    options_type paper;
    paper.pair_test = false;
    paper.min_cluster_degree = 0;
    std::vector<std::pair<std::string, decomposed>> results;
    {
        const table out("Classes of " + kind,
            {"Graph", "Vertices", "δ", "m / δ", "Classes", "Edges left",
                "Classes, paper alone"});
        for (const input& source : chosen.select(inputs))
        {
            const auto g = unweighted(source.load());
            std::size_t least = num_edges(*g);
            for (const auto v : boost::make_iterator_range(vertices(*g)))
                least = std::min(least, out_degree(v, *g));
            results.emplace_back(source.name, decomposed(*g, {}));
            const auto& s = results.back().second.counted;
            out.row(counts(source.name,
                {num_vertices(*g), least,
                    num_edges(*g) / std::max<std::size_t>(1, least), s.classes,
                    s.edges_left, decomposed(*g, paper).counted.classes}));
        }
    }
    print_merges(kind, results);
}

template <class Graph>
std::uint64_t edges_left(const edge_list& list)
{
    boost::henzinger_rao_wang_statistics counted;
    options_type options;
    options.statistics = &counted;
    boost::kawarabayashi_thorup_decomposition(
        *unweighted<Graph>(list), boost::dummy_property_map(), options);
    return counted.edges_left;
}

// Each family is taken without its weights, as the simple graph of the paper.
void bound(const settings& chosen)
{
    const table out("Edges left, beside the paper's bound",
        {"Graph", "Edges", "δ", "m log~2~ m / δ", "Edges left"});
    for (const input& source : chosen.select(families(sized_families(100000))))
    {
        edge_list list = source.load();
        std::vector<std::uint64_t> degree(2 * list.vertices);
        for (weighted_edge& e : list.edges)
        {
            e.weight = 1;
            ++degree[e.source];
            ++degree[e.target + (list.directed ? list.vertices : 0)];
        }
        degree.resize(list.directed ? degree.size() : list.vertices);
        const std::uint64_t least = std::max<std::uint64_t>(
            1, *std::min_element(degree.begin(), degree.end()));
        const auto m = static_cast<double>(list.edges.size());
        out.row(counts(source.name,
            {list.edges.size(), least,
                static_cast<std::uint64_t>(m * std::log2(m)) / least,
                list.directed ? edges_left<digraph>(list)
                              : edges_left<graph>(list)}));
    }
}

void finish(const settings& chosen)
{
    const table out("The last step, on the contracted graph",
        {"Graph", "Classes", "Edges left", "Gabow", "global_min_cut"});
    for (const input& source :
        chosen.select(families({"clique_ring 5000 8", "clique_ring 2000 16",
            "clique_ring 500 64", "circulant 20000 2"})))
    {
        const decomposed d(*unweighted(source.load()), {});
        const auto g = unweighted(d.contracted);
        const auto packed = measure(gabow(g), chosen.limit_seconds);
        const auto usual = measure(default_solver(g), chosen.limit_seconds);
        require_agreement(source.name, {packed, usual});
        out.row({source.name, std::to_string(d.counted.classes),
            std::to_string(d.counted.edges_left), milliseconds(packed),
            milliseconds(usual)});
    }
}

} // namespace

int main(int argc, char** argv)
{
    const auto hard = families({"regular 50000 8", "regular 10000 64",
        "planted 20000 32", "torus 300 2", "torus 40 3", "hypercube 15 0",
        "circulant 20000 16"});
    const auto small = families({"regular 3000 8", "regular 1000 64",
        "regular 3000 64", "planted 2000 32", "planted 6000 32", "torus 60 2",
        "torus 15 3", "hypercube 11 0", "circulant 2000 16"});
    const auto directed
        = families({"directed_regular 25000 8", "directed_regular 4000 50",
            "directed_planted 10000 16", "directed_torus 150 2"});
    const auto dense = families({"regular 10000 16", "regular 10000 32",
        "regular 10000 64", "planted 20000 32", "planted 4000 50",
        "planted 4000 100", "clique_ring 2000 16", "clique_ring 200 51",
        "clique_ring 100 101", "hypercube 15 0", "circulant 10000 64"});
    return run_suite(argc, argv,
        {{"hard",
             [&](const settings& s)
             {
                 compare("Unweighted hard families", "LEMON NI",
                     lemon_nagamochi_ibaraki, hard, s);
             }},
            {"boost",
                [&](const settings& s)
                {
                    compare("Small graphs, beside edge_connectivity",
                        "edge_connectivity", boost_edge_connectivity, small, s);
                }},
            {"directed",
                [&](const settings& s)
                {
                    compare<digraph>("Directed graphs", "LEMON HO",
                        lemon_hao_orlin, directed, s);
                }},
            {"scale", scale},
            {"classes",
                [&](const settings& s)
                { contract("dense families", dense, s); }},
            {"real",
                [](const settings& s)
                { contract("real graphs", real_graphs(s.folders), s); }},
            {"bound", bound}, {"finish", finish}});
}
