// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What all minimum cuts cost beside one.

#include <graphs/bgl_graphs.hpp>
#include <harness/suite.hpp>
#include <harness/table.hpp>

#include <boost/graph/global_min_cut.hpp>
#include <boost/graph/kawarabayashi_thorup_decomposition.hpp>
#include <boost/graph/min_cut_cactus.hpp>
#include <boost/graph/most_balanced_min_cut.hpp>

#include <algorithm>
#include <stdexcept>

namespace {

using namespace mincut;
using namespace mincut::benchmark;

std::string ratio(const std::optional<measurement>& time,
    const std::optional<measurement>& unit)
{
    return time && unit ? number(time->milliseconds / unit->milliseconds) + "x"
                        : "-";
}

void compare(const std::string& title, const std::vector<input>& inputs,
    const settings& chosen)
{
    if (chosen.select(inputs).empty())
        return;
    const table out(title,
        {"Graph", "Cut", "Cuts", "Balanced side", "One cut, ms", "Cactus",
            "Most balanced", "Cactus, CSR"});
    for (const input& source : chosen.select(inputs))
    {
        const edge_list list = source.load();
        const auto g = to_graph<list_graph<int>>(list);
        const auto csr = to_csr<int>(list);
        const auto weight = get(boost::edge_weight, g);
        std::vector<char> side(list.vertices);
        const auto time = [&](auto call)
        {
            return measure([&] { return static_cast<double>(call()); },
                chosen.limit_seconds);
        };
        const auto one_cut = [&](const auto& h)
        {
            return time(
                [&] {
                    return boost::global_min_cut(
                        h, get(boost::edge_weight, h), side.data());
                });
        };
        const auto one = one_cut(g);
        const auto all_cuts = [&](const auto& h)
        {
            return time(
                [&]
                {
                    const auto cactus
                        = boost::min_cut_cactus(h, get(boost::edge_weight, h));
                    if (one && cactus.value() != one->value)
                        throw std::runtime_error("the cactus has another cut");
                    if (num_vertices(cactus.graph()) != cactus.node_count())
                        throw std::runtime_error("the cactus lacks nodes");
                    return cactus.count();
                });
        };

        const auto all = all_cuts(g);
        const auto balanced = time(
            [&]
            {
                boost::most_balanced_min_cut(g, weight, side.data());
                return std::count(side.begin(), side.end(), 1);
            });
        const auto one_from_csr = one_cut(csr);
        const auto all_from_csr = all_cuts(csr);
        require_agreement(source.name, {one, one_from_csr});
        require_agreement(source.name, {all, all_from_csr});
        const auto value = [](const auto& result)
        { return result ? number(result->value) : "-"; };
        out.row({source.name, value(one), value(all), value(balanced),
            milliseconds(one), ratio(all, one), ratio(balanced, one),
            ratio(all_from_csr, one_from_csr)});
    }
}

// The decomposition can pay as a first step only where it takes less than the
// whole cactus. It reads weights as parallel edges.
void weigh_decomposition(const settings& chosen)
{
    std::vector<input> inputs = real_graphs(chosen.folders);
    for (input& family : families({"clique_ring 500 64", "planted 20000 32"}))
        inputs.push_back(std::move(family));
    const table out("The decomposition beside the whole cactus",
        {"Graph", "Cactus, ms", "Decomposition"});
    for (const input& source : chosen.select(inputs))
    {
        const edge_list weighted = source.load();
        edge_list list{weighted.vertices, {}, false};
        for (const weighted_edge& e : weighted.edges)
            list.edges.insert(list.edges.end(),
                static_cast<std::size_t>(e.weight), {e.source, e.target, 1});
        const auto g = to_graph<list_graph<int>>(list);
        std::vector<std::size_t> classes(list.vertices);
        const auto cactus = measure(
            [&] {
                return boost::min_cut_cactus(g, get(boost::edge_weight, g))
                    .value();
            },
            chosen.limit_seconds);
        const auto shrunk = measure(
            [&]
            {
                return static_cast<double>(
                    num_vertices(boost::kawarabayashi_thorup_decomposition(
                        g, classes.data())));
            },
            chosen.limit_seconds);
        out.row({source.name, milliseconds(cactus), ratio(shrunk, cactus)});
    }
}

section of_families(const std::string& name, const std::string& title,
    std::vector<input> inputs)
{
    return {name, [=](const settings& s) { compare(title, inputs, s); }};
}

} // namespace

int main(int argc, char** argv)
{
    return run_suite(argc, argv,
        {{"real",
             [](const settings& s)
             { compare("Real graphs", real_graphs(s.folders), s); }},
            of_families("contractible", "Contractible families",
                contractible_families()),
            of_families("hard", "Hard families", hard_families()),
            of_families("awkward", "Families aimed at the schedule",
                families({"tube 50000 2", "tube 5000 10",
                    "uneven_regular 30000 12", "uneven_torus 200 100",
                    "hubs 50000 100", "tours 30000 5", "heavy_cycles 100 500",
                    "tight_cycles 100 500", "communities 100 200",
                    "circulant 1000000 2"})),
            {"decomposition", weigh_decomposition},
            {"given", [](const settings& s) {
                 compare("Given families", families(s.families), s);
             }}});
}
