// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Two methods in one file, since the second contains the whole of the first.

#include "algorithm.hpp"

#include <input/graph_view.hpp>

#include <boost/graph/henzinger_li_rao_wang_min_cut.hpp>
#include <boost/graph/tree_packing_min_cut.hpp>

#include <cstdint>
#include <string>
#include <utility>

namespace mincut::tool {
namespace {

void add_count(report& answer, const std::string& key, std::uint64_t count)
{
    answer.add_statistic(key, static_cast<std::int64_t>(count));
}

void add_counts(report& answer, const boost::tree_packing_statistics& s,
    const std::string& prefix = "")
{
    add_count(answer, prefix + "trees", s.trees);
    add_count(answer, prefix + "pair_scans", s.pair_scans);
    add_count(answer, prefix + "improvements", s.improvements);
    add_count(answer, prefix + "work", s.work);
    add_count(answer, prefix + "fell_back", s.fell_back);
}

void add_counts(
    report& answer, const boost::henzinger_li_rao_wang_statistics& s)
{
    const std::pair<const char*, std::uint64_t> counts[] = {
        {"guesses", s.guesses}, {"flow_problems", s.flow_problems},
        {"flow_arcs_scanned", s.flow_arcs_scanned},
        {"cuts_by_excess", s.cuts_by_excess},
        {"cuts_by_final_flow", s.cuts_by_final_flow},
        {"cuts_refused", s.cuts_refused}, {"halvings", s.halvings},
        {"source_sets", s.source_sets}, {"trimming_flows", s.trimming_flows},
        {"pieces_trimmed", s.pieces_trimmed}, {"light_splits", s.light_splits},
        {"sparse_splits", s.sparse_splits},
        {"uncrossing_splits", s.uncrossing_splits},
        {"listings_cut_short", s.listings_cut_short},
        {"strength_doublings", s.strength_doublings},
        {"edges_rounded", s.edges_rounded},
        {"pairs_split_off", s.pairs_split_off}, {"levels", s.levels},
        {"skeleton_edges", s.skeleton_edges},
        {"improvements_by_clusters", s.improvements_by_clusters},
        {"merged_by_scan", s.merged_by_scan},
        {"merged_by_clusters", s.merged_by_clusters},
        {"sets_cleared_together", s.sets_cleared_together},
        {"roundings_repeated", s.roundings_repeated},
        {"proposal_corrected", s.proposal_corrected}};
    for (const auto& [key, count] : counts)
        add_count(answer, key, count);
    add_counts(answer, s.proposal, "proposal_");
    add_counts(answer, s.proof, "proof_");
}

// Times call(weight, options).
template <class Options, class Statistics, class Call>
number solve_counted(session& run, const graph& g, Call call)
{
    require_undirected(run, g);
    Statistics counted;
    Options options;
    options.progress = run.progress();
    options.statistics = &counted;
    const number value = with_weights(g.weights,
        [&](auto weight) -> number
        { return run.solve([&] { return call(weight, options); }); });
    add_counts(run.answer(), counted);
    return value;
}

} // namespace

number tree_packing_cut(session& run, const graph& g, side_flags& side)
{
    return solve_counted<boost::tree_packing_options,
        boost::tree_packing_statistics>(run, g,
        [&](auto weight, const auto& options)
        {
            return boost::tree_packing_min_cut(
                undirected_view(g), weight, side.data(), options);
        });
}

number henzinger_li_rao_wang_cut(session& run, const graph& g, side_flags& side)
{
    return solve_counted<boost::henzinger_li_rao_wang_options,
        boost::henzinger_li_rao_wang_statistics>(run, g,
        [&](auto weight, const auto& options)
        {
            return boost::henzinger_li_rao_wang_min_cut(
                undirected_view(g), weight, side.data(), options);
        });
}

} // namespace mincut::tool
