// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "algorithm.hpp"

#include <input/graph_view.hpp>

#include <boost/graph/karger_min_cut.hpp>

namespace mincut::tool {

number karger_cut(session& run, const graph& g, side_flags& side)
{
    boost::karger_statistics counted;
    boost::karger_options options;
    options.progress = run.progress();
    options.statistics = &counted;
    if (run.has("--seed"))
        options.seed = run.count("--seed");
    if (run.has("--failure-probability"))
        options.failure_probability = run.real("--failure-probability");
    if (!(options.failure_probability > 0 && options.failure_probability < 1))
        throw usage_error("--failure-probability must be above 0 and below 1");
    require_undirected(run, g);

    const number value = with_weights(g.weights,
        [&](auto weight) -> number
        {
            return run.solve(
                [&]
                {
                    return boost::karger_min_cut(
                        undirected_view(g), weight, side.data(), options);
                });
        });
    run.answer().add_statistic("proved", counted.proved);
    run.answer().add_statistic("skeletons", counted.skeletons);
    run.answer().add_statistic("skeleton_edges", counted.skeleton_edges);
    run.answer().add_statistic("trees", counted.trees);
    run.answer().add_statistic("pair_scans", counted.pair_scans);
    run.answer().add_statistic("improvements", counted.improvements);
    run.answer().add_statistic("work", counted.work);
    return value;
}

} // namespace mincut::tool
