// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The structs and enumerations of release 0.1.0: each field with its type, its
// default and its order, on which designated initialisers rely.

#include "fields_of.hpp"

#include <boost/graph/min_cut.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(fields_test)

using namespace boost::graph;
using boost::optional;
using mincut::test::fields_of;
using std::int64_t, std::size_t, std::uint32_t, std::uint64_t;

namespace {

template <class Options, class Statistics>
constexpr bool is_basic
    = std::is_same_v<Options, basic_min_cut_options<Statistics>>;

static_assert(is_basic<gabow_options, gabow_statistics>);
static_assert(is_basic<min_cut_cactus_options, min_cut_cactus_statistics>);
static_assert(is_basic<min_cut_options, min_cut_statistics>);
static_assert(
    is_basic<sparse_certificate_options, sparse_certificate_statistics>);
static_assert(is_basic<vertex_cut_options, vertex_cut_statistics>);

template <class Underlying, class Enum>
constexpr bool count_from_zero(std::initializer_list<Enum> enumerators)
{
    int next = 0;
    for (const Enum e : enumerators)
        if (static_cast<int>(e) != next++)
            return false;
    return std::is_same_v<std::underlying_type_t<Enum>, Underlying>;
}

static_assert(count_from_zero<unsigned char>({vertex_cut_side::left,
    vertex_cut_side::separator, vertex_cut_side::right}));
static_assert(count_from_zero<int>(
    {local_improve_method::ratio_iteration, local_improve_method::bisection}));
static_assert(count_from_zero<int>(
    {chuzhoy_trabelsi_method::automatic, chuzhoy_trabelsi_method::sparse,
        chuzhoy_trabelsi_method::dense, chuzhoy_trabelsi_method::isolating_only,
        chuzhoy_trabelsi_method::far_sinks_only,
        chuzhoy_trabelsi_method::scaling_only}));
static_assert(count_from_zero<int>({chuzhoy_trabelsi_stage::start,
    chuzhoy_trabelsi_stage::isolating, chuzhoy_trabelsi_stage::far_sinks,
    chuzhoy_trabelsi_stage::scaling, chuzhoy_trabelsi_stage::verification}));

} // namespace

BOOST_AUTO_TEST_CASE(plain_structs_take_their_fields_in_braces)
{
    const char* const stage = "copy";
    fields_of<min_cut_progress>({stage, 1, 2})
        .field<const char*>(&min_cut_progress::stage, stage)
        .field<size_t>(&min_cut_progress::done, 1)
        .field<size_t>(&min_cut_progress::total, 2);

    using flow = local_flow_certificate<char>::edge_flow;
    fields_of<flow>({'a', 'b', 0.5})
        .field<char>(&flow::source, 'a')
        .field<char>(&flow::target, 'b')
        .field<double>(&flow::amount, 0.5);

    int number = 0;
    fields_of<balance_by_t<int*>>({&number}).field<int*>(
        &balance_by_t<int*>::map, &number);

    using options = basic_min_cut_options<int>;
    fields_of<options>({nullptr, &number})
        .field<int*>(&options::statistics, &number);
}

BOOST_AUTO_TEST_CASE(chuzhoy_trabelsi_trials_is_as_released)
{
    using T = chuzhoy_trabelsi_trials;
    fields_of<T>().counters({&T::rounds}).field<double>(&T::failure_bound, 0);
}

BOOST_AUTO_TEST_CASE(chuzhoy_trabelsi_branches_is_as_released)
{
    using T = chuzhoy_trabelsi_branches;
    fields_of<T>().counters(
        {&T::calls, &T::sources_skipped, &T::stopped_at_best,
            &T::stopped_at_push_limit, &T::finished, &T::phases,
            &T::oracle_queries, &T::first_shortcuts, &T::reached_by_one_arc,
            &T::reached_by_many_arcs, &T::pushes_to_sinks, &T::random_shortcuts,
            &T::far_unreached, &T::far_wide, &T::far_passed, &T::far_in_batches,
            &T::far_beyond_cut, &T::exit_shortcuts, &T::entrance_shortcuts,
            &T::returns_kept, &T::returns_dropped, &T::returns_restored});
}

BOOST_AUTO_TEST_CASE(chuzhoy_trabelsi_statistics_is_as_released)
{
    using T = chuzhoy_trabelsi_statistics;
    fields_of<T>()
        .field<double>(&T::failure_bound, 0)
        .field<double>(&T::unverified_failure_bound, 0)
        .field<chuzhoy_trabelsi_stage>(
            &T::found_by, chuzhoy_trabelsi_stage::start)
        .field<chuzhoy_trabelsi_trials>(&T::isolating)
        .field<chuzhoy_trabelsi_trials>(&T::far_sinks)
        .field<chuzhoy_trabelsi_trials>(&T::scaling)
        .field<chuzhoy_trabelsi_branches>(&T::subroutine)
        .counters({&T::trial_arcs_scanned})
        .field<vertex_cut_statistics>(&T::verification);
}

BOOST_AUTO_TEST_CASE(chuzhoy_trabelsi_options_is_as_released)
{
    using T = chuzhoy_trabelsi_options;
    fields_of<T>()
        .extends<basic_min_cut_options<chuzhoy_trabelsi_statistics>>()
        .field<uint64_t>(&T::seed, 0)
        .unset<std::function<uint64_t()>>(&T::generator)
        .field<bool>(&T::verify, true)
        .field<double>(&T::failure_probability, 1e-3)
        .field<uint64_t>(&T::work_limit, uint64_t(1) << 28)
        .field<chuzhoy_trabelsi_method>(
            &T::method, chuzhoy_trabelsi_method::automatic)
        .unset<optional<size_t>>(&T::separator_ratio)
        .unset<optional<size_t>>(&T::small_side);
}

BOOST_AUTO_TEST_CASE(gabow_statistics_is_as_released)
{
    using T = gabow_statistics;
    fields_of<T>().counters(
        {&T::trees, &T::rounds, &T::augmentations, &T::steps});
}

BOOST_AUTO_TEST_CASE(cluster_hierarchy_is_as_released)
{
    using T = cluster_hierarchy;
    fields_of<T>().empty<std::vector<std::vector<size_t>>>(&T::parents);
}

BOOST_AUTO_TEST_CASE(henzinger_li_rao_wang_statistics_is_as_released)
{
    using T = henzinger_li_rao_wang_statistics;
    fields_of<T>()
        .counters({&T::guesses, &T::flow_problems, &T::flow_arcs_scanned,
            &T::cuts_by_excess, &T::cuts_by_final_flow, &T::cuts_refused,
            &T::halvings, &T::source_sets, &T::trimming_flows,
            &T::pieces_trimmed, &T::light_splits, &T::sparse_splits,
            &T::uncrossing_splits, &T::listings_cut_short,
            &T::strength_doublings, &T::edges_rounded, &T::pairs_split_off,
            &T::levels, &T::skeleton_edges, &T::improvements_by_clusters})
        .field<tree_packing_statistics>(&T::proposal)
        .counters({&T::merged_by_scan})
        .field<tree_packing_statistics>(&T::proof)
        .field<bool>(&T::proposal_corrected, false);
}

BOOST_AUTO_TEST_CASE(henzinger_li_rao_wang_options_is_as_released)
{
    using T = henzinger_li_rao_wang_options;
    fields_of<T>()
        .extends<basic_min_cut_options<henzinger_li_rao_wang_statistics>>()
        .field<cluster_hierarchy*>(&T::hierarchy, nullptr)
        .field<bool>(&T::prove, true)
        .field<uint32_t>(&T::strength, 32)
        .field<uint32_t>(&T::congestion, 8)
        .field<uint32_t>(&T::small_cluster_size, 32)
        .field<uint32_t>(&T::skeleton_connectivity, 32)
        .field<uint32_t>(&T::guess_limit, 3)
        .field<uint64_t>(&T::skeleton_tree_limit, 16)
        .field<uint64_t>(&T::proof_tree_limit, 128);
}

BOOST_AUTO_TEST_CASE(henzinger_rao_wang_statistics_is_as_released)
{
    using T = henzinger_rao_wang_statistics;
    fields_of<T>()
        .counters({&T::rounds, &T::merged_by_components, &T::merged_by_cores,
            &T::merged_by_parallel_edges, &T::merged_by_majority,
            &T::merged_by_pair_test, &T::passive_supervertices,
            &T::trimmed_vertices, &T::inner_procedures, &T::edge_bundles,
            &T::sparse_cuts, &T::splittability_reductions, &T::clusters,
            &T::stalled_pieces, &T::shaved_vertices, &T::scraped_cores,
            &T::unit_flow_arcs_scanned, &T::pair_tests,
            &T::abandoned_pair_tests, &T::pair_test_arcs_scanned, &T::classes,
            &T::edges_left, &T::final_trees})
        .field<bool>(&T::directed, false);
}

BOOST_AUTO_TEST_CASE(henzinger_rao_wang_options_is_as_released)
{
    using T = henzinger_rao_wang_options;
    fields_of<T>()
        .extends<basic_min_cut_options<henzinger_rao_wang_statistics>>()
        .field<uint32_t>(&T::min_cluster_degree, 32)
        .field<bool>(&T::pair_test, true)
        .field<uint32_t>(&T::pair_test_effort, 8)
        .field<uint32_t>(&T::flow_groups, 24)
        .field<uint32_t>(&T::congestion, 2)
        .field<uint32_t>(&T::height_limit, 16)
        .field<double>(&T::max_conductance, 0.2)
        .field<bool>(&T::finish_with_gabow, false);
}

BOOST_AUTO_TEST_CASE(local_cut_is_as_released)
{
    using T = local_cut<double>;
    fields_of<T>()
        .field<double>(&T::cut, 0)
        .field<double>(&T::volume, 0)
        .field<size_t>(&T::size, 0)
        .field<double>(&T::conductance, 0)
        .field<bool>(&T::is_heavier_side, false);
}

BOOST_AUTO_TEST_CASE(local_statistics_is_as_released)
{
    using T = local_statistics;
    fields_of<T>()
        .counters({&T::edges_read, &T::vertices_seen, &T::rounds, &T::pushes,
            &T::relabels, &T::phases, &T::layer_cuts, &T::scales,
            &T::pagerank_pushes, &T::diffusion_rounds})
        .field<double>(&T::initial_conductance, 0)
        .field<double>(&T::penalty, 0)
        .field<double>(&T::weight_unit, 0);
}

BOOST_AUTO_TEST_CASE(local_options_is_as_released)
{
    using T = local_options;
    fields_of<T>()
        .extends<basic_min_cut_options<local_statistics>>()
        .unset<optional<long double>>(&T::total_volume)
        .field<local_workspace*>(&T::workspace, nullptr);
}

BOOST_AUTO_TEST_CASE(local_improve_options_is_as_released)
{
    using T = local_improve_options;
    fields_of<T>()
        .extends<local_options>()
        .unset<optional<double>>(&T::sigma)
        .unset<optional<double>>(&T::delta)
        .field<bool>(&T::connected, false)
        .field<local_improve_method>(
            &T::method, local_improve_method::ratio_iteration)
        .field<double>(&T::tolerance, 0.2)
        .unset<optional<uint64_t>>(&T::phase_limit);
}

BOOST_AUTO_TEST_CASE(local_flow_certificate_is_as_released)
{
    using T = local_flow_certificate<char>;
    fields_of<T>()
        .field<double>(&T::ratio, 0)
        .field<double>(&T::penalty, 0)
        .empty<std::vector<T::edge_flow>>(&T::flows);
}

BOOST_AUTO_TEST_CASE(pagerank_nibble_options_is_as_released)
{
    using T = pagerank_nibble_options;
    fields_of<T>()
        .extends<local_options>()
        .unset<optional<double>>(&T::teleport)
        .unset<optional<double>>(&T::tolerance)
        .field<double>(&T::min_volume, 0)
        .unset<optional<double>>(&T::max_volume);
}

BOOST_AUTO_TEST_CASE(local_cluster_options_is_as_released)
{
    fields_of<local_cluster_options>().extends<pagerank_nibble_options>();
}

BOOST_AUTO_TEST_CASE(capacity_releasing_options_is_as_released)
{
    using T = capacity_releasing_options;
    fields_of<T>()
        .extends<local_options>()
        .field<int64_t>(&T::congestion, 3)
        .field<uint32_t>(&T::height_limit, 10)
        .field<uint32_t>(&T::growth, 2)
        .field<uint32_t>(&T::rounds, 20)
        .field<double>(&T::min_kept, 0.5);
}

BOOST_AUTO_TEST_CASE(matula_statistics_is_as_released)
{
    using T = matula_statistics;
    fields_of<T>().counters({&T::contraction_rounds});
}

BOOST_AUTO_TEST_CASE(matula_options_is_as_released)
{
    using T = matula_options;
    fields_of<T>()
        .extends<basic_min_cut_options<matula_statistics>>()
        .field<double>(&T::epsilon, 0.1);
}

BOOST_AUTO_TEST_CASE(min_cut_cactus_statistics_is_as_released)
{
    using T = min_cut_cactus_statistics;
    fields_of<T>().counters(
        {&T::swept_without_flow, &T::swept_as_tied, &T::swept_with_flow,
            &T::merged_by_contraction, &T::merged_by_decomposition,
            &T::contraction_rounds, &T::chains, &T::flow_arcs_scanned});
}

BOOST_AUTO_TEST_CASE(basic_min_cut_options_is_as_released)
{
    using T = basic_min_cut_options<int>;
    fields_of<T>()
        .unset<std::function<void(const min_cut_progress&)>>(&T::progress)
        .field<int*>(&T::statistics, nullptr);
}

BOOST_AUTO_TEST_CASE(min_cut_statistics_is_as_released)
{
    using T = min_cut_statistics;
    fields_of<T>()
        .counters({&T::contraction_rounds, &T::merged_by_scan,
            &T::merged_by_tests, &T::swept_without_flow, &T::swept_with_flow,
            &T::swept_with_kept_flow, &T::flow_arcs_scanned, &T::packed_trees,
            &T::push_relabel_vertices, &T::pushes, &T::relabels})
        .field<bool>(&T::directed, false);
}

BOOST_AUTO_TEST_CASE(parallel_min_cut_options_is_as_released)
{
    using T = parallel_min_cut_options;
    fields_of<T>().extends<min_cut_options>().field<unsigned>(&T::threads, 0);
}

BOOST_AUTO_TEST_CASE(sparse_certificate_statistics_is_as_released)
{
    using T = sparse_certificate_statistics;
    fields_of<T>().counters({&T::edges_whole, &T::edges_lightened});
}

BOOST_AUTO_TEST_CASE(splitting_statistics_is_as_released)
{
    using T = splitting_statistics;
    fields_of<T>().counters({&T::connectivity_tests, &T::balanced_splits,
        &T::bulk_splits, &T::peeled_vertices});
}

BOOST_AUTO_TEST_CASE(splitting_options_is_as_released)
{
    using T = splitting_options;
    fields_of<T>()
        .extends<basic_min_cut_options<splitting_statistics>>()
        .field<unsigned>(&T::threads, 1)
        .field<bool>(&T::in_bulk, true);
}

BOOST_AUTO_TEST_CASE(tree_packing_statistics_is_as_released)
{
    using T = tree_packing_statistics;
    fields_of<T>()
        .counters({&T::trees, &T::pair_scans, &T::improvements, &T::work})
        .field<bool>(&T::fell_back, false);
}

BOOST_AUTO_TEST_CASE(tree_packing_options_is_as_released)
{
    using T = tree_packing_options;
    fields_of<T>()
        .extends<basic_min_cut_options<tree_packing_statistics>>()
        .field<uint64_t>(&T::tree_limit, 512);
}

BOOST_AUTO_TEST_CASE(unit_flow_statistics_is_as_released)
{
    using T = unit_flow_statistics;
    fields_of<T>().counters({&T::phases, &T::pushes, &T::relabels,
        &T::arcs_scanned, &T::edges_read});
}

BOOST_AUTO_TEST_CASE(basic_unit_flow_options_is_as_released)
{
    using T = basic_unit_flow_options;
    fields_of<T>()
        .extends<basic_min_cut_options<unit_flow_statistics>>()
        .field<int64_t>(&T::congestion, 8)
        .field<uint32_t>(&T::height_limit, 32)
        .unset<optional<int64_t>>(&T::total_volume);
}

BOOST_AUTO_TEST_CASE(unit_flow_options_is_as_released)
{
    using T = unit_flow_options;
    fields_of<T>().extends<basic_unit_flow_options>().field<int64_t>(
        &T::overfill, 2);
}

BOOST_AUTO_TEST_CASE(excess_scaling_options_is_as_released)
{
    using T = excess_scaling_options;
    fields_of<T>().extends<basic_unit_flow_options>().field<double>(
        &T::tolerance, 0.1);
}

BOOST_AUTO_TEST_CASE(unit_flow_result_is_as_released)
{
    using T = unit_flow_result<char>;
    fields_of<T>()
        .field<int64_t>(&T::absorbed, 0)
        .field<int64_t>(&T::excess, 0)
        .empty<std::vector<std::pair<char, int64_t>>>(&T::holders)
        .field<int64_t>(&T::first_unit, 1)
        .empty<std::vector<char>>(&T::side)
        .field<int64_t>(&T::cut_capacity, 0)
        .field<int64_t>(&T::cut_volume, 0)
        .field<double>(&T::conductance, 0);
}

BOOST_AUTO_TEST_CASE(vertex_cut_statistics_is_as_released)
{
    using T = vertex_cut_statistics;
    fields_of<T>()
        .counters({&T::swept_without_flow, &T::swept_near, &T::swept_far,
            &T::seed_pairs_by_bits, &T::seed_pairs_by_flow, &T::edges_left_out,
            &T::blocking_flows, &T::flow_arcs_scanned})
        .field<bool>(&T::renumbered, false)
        .field<bool>(&T::directed, false);
}

BOOST_AUTO_TEST_SUITE_END()
