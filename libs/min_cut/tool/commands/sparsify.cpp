// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// mincut sparsify, and mincut edge --algorithm henzinger-rao-wang. They share
// their counters, and one compilation of the decomposition.

#include <algorithms/algorithm.hpp>
#include <frame/session.hpp>
#include <input/graph_view.hpp>
#include <output/writers.hpp>

#include <boost/graph/henzinger_rao_wang_min_cut.hpp>
#include <boost/graph/kawarabayashi_thorup_decomposition.hpp>

namespace mincut::tool {

namespace {

using vertex_lists = std::vector<std::vector<vertex>>;
using statistics = boost::henzinger_rao_wang_statistics;

boost::henzinger_rao_wang_options options_for(session& run, statistics& counted)
{
    boost::henzinger_rao_wang_options options;
    options.progress = run.progress();
    options.statistics = &counted;
    return options;
}

void add_counters(report& answer, const statistics& counted)
{
    const std::pair<const char*, std::uint64_t> counters[]
        = {{"rounds", counted.rounds},
            {"merged_by_components", counted.merged_by_components},
            {"merged_by_cores", counted.merged_by_cores},
            {"merged_by_parallel_edges", counted.merged_by_parallel_edges},
            {"merged_by_majority", counted.merged_by_majority},
            {"merged_by_pair_test", counted.merged_by_pair_test},
            {"passive_supervertices", counted.passive_supervertices},
            {"trimmed_vertices", counted.trimmed_vertices},
            {"inner_procedures", counted.inner_procedures},
            {"edge_bundles", counted.edge_bundles},
            {"sparse_cuts", counted.sparse_cuts},
            {"splittability_reductions", counted.splittability_reductions},
            {"clusters", counted.clusters},
            {"stalled_pieces", counted.stalled_pieces},
            {"shaved_vertices", counted.shaved_vertices},
            {"scraped_cores", counted.scraped_cores},
            {"unit_flow_arcs_scanned", counted.unit_flow_arcs_scanned},
            {"pair_tests", counted.pair_tests},
            {"abandoned_pair_tests", counted.abandoned_pair_tests},
            {"pair_test_arcs_scanned", counted.pair_test_arcs_scanned}};
    for (const auto& [key, value] : counters)
        answer.add_statistic(key, value);
}

// Classes are named from 1, which is what METIS would make of them.
void write_files(session& run, const vertex_lists& classes,
    const std::vector<vertex>& class_of, const std::vector<edge_record>& links)
{
    const graph& g = run.input();
    if (run.has("--classes"))
    {
        const std::string& path = run.text("--classes");
        table_writer table(run.create(path), path, {"vertex", "class"});
        for (vertex v = 0; v < g.vertex_count(); ++v)
            table.row({g.names[v], std::to_string(class_of[v] + 1)});
    }
    if (!run.has("--output"))
        return;
    std::vector<std::string> labels(classes.size());
    for (vertex v = 0; v < g.vertex_count(); ++v)
        labels[class_of[v]]
            += (v == classes[class_of[v]][0] ? "" : ", ") + g.names[v];
    const std::string& path = run.text("--output");
    write_graph(run.create(path), path,
        vertex_names::numbered(vertex(classes.size())), links, g.is_directed,
        labels);
}

void run_sparsify(session& run)
{
    const graph& g = run.input();
    if (!g.weights.all_one())
        throw input_error(
            "sparsify needs an unweighted graph, but the file has weights "
            "other than 1; --unweighted ignores them");
    statistics counted;
    auto options = options_for(run, counted);
    if (run.has("--no-pair-test"))
    {
        options.pair_test = false;
        options.min_cluster_degree = 0;
    }

    std::vector<vertex> class_of(g.vertex_count());
    std::vector<edge_record> links;
    vertex_lists classes;
    std::uint64_t edges_left = 0;
    with_view(g,
        [&](const auto& view)
        {
            const auto contracted = run.solve(
                [&]
                {
                    return boost::kawarabayashi_thorup_decomposition(
                        view, class_of.data(), options);
                });
            classes.resize(num_vertices(contracted));
            for (const auto e : boost::make_iterator_range(edges(contracted)))
            {
                const std::size_t copies
                    = get(boost::edge_weight, contracted, e);
                links.push_back({vertex(source(e, contracted)),
                    vertex(target(e, contracted)), copies});
                edges_left += copies;
            }
        });
    for (vertex v = 0; v < g.vertex_count(); ++v)
        classes[class_of[v]].push_back(v);

    write_files(run, classes, class_of, links);
    run.answer().add_vertex_lists("classes", std::move(classes));
    run.answer().add("edges_left", edges_left);
    add_counters(run.answer(), counted);
    if (counted.rounds == 0)
        run.notice(std::string("the graph is not ")
            + (g.is_directed ? "strongly " : "")
            + "connected, so the classes are its components"
            + run.component_advice());
}

} // namespace

number henzinger_rao_wang_cut(session& run, const graph& g, side_flags& side)
{
    require_unweighted(run, g);
    statistics counted;
    const auto options = options_for(run, counted);
    const number value = with_view(g,
        [&](const auto& view) -> number
        {
            return run.solve(
                [&] {
                    return boost::henzinger_rao_wang_min_cut(
                        view, side.data(), options);
                });
        });
    add_counters(run.answer(), counted);
    run.answer().add_statistic("classes", counted.classes);
    run.answer().add_statistic("edges_left", counted.edges_left);
    return value;
}

command sparsify_command()
{
    command sparsify;
    sparsify.name = "sparsify";
    sparsify.summary = "Contract all that no non-trivial minimum cut splits";
    sparsify.examples = {"mincut sparsify network.txt --largest-component",
        "mincut sparsify links.txt --directed --output small.graphml",
        "mincut sparsify mesh.metis --classes classes.csv --json"};
    sparsify.options = {option("--output", "FILE",
                            "Write the contracted graph: .graphml, .gml, .dot, "
                            ".metis or a table of edges")
                            .holds_graph(),
        {"--classes", "FILE", "Write each vertex and its class"},
        {"--no-pair-test", "",
            "Merge only by the steps of Henzinger, Rao and Wang's paper"}};
    sparsify.takes_directed = true;
    sparsify.run = run_sparsify;
    return sparsify;
}

} // namespace mincut::tool
