// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The command line of release 0.1.0: subcommands, flags and their values, exit
// statuses and JSON keys.

#include "command_run.hpp"

BOOST_AUTO_TEST_SUITE(command_line_test)

using namespace mincut::test;
using std::string;

namespace {

const string small_clique = R"(["a1","a2","a3","a4"])";
const string both_cliques
    = "[" + small_clique + R"(,["b1","b2","b3","b4","b5","b6"]])";
const string seeds = "a1\na2\na3\n";
const string heavy_b1
    = "a1 1\na2 1\na3 1\na4 1\nb1 9\nb2 1\nb3 1\nb4 1\nb5 1\nb6 1\n";

const string decomposition_counters
    = "rounds merged_by_components merged_by_cores merged_by_parallel_edges "
      "merged_by_majority merged_by_pair_test passive_supervertices "
      "trimmed_vertices inner_procedures edge_bundles sparse_cuts "
      "splittability_reductions clusters stalled_pieces shaved_vertices "
      "scraped_cores unit_flow_arcs_scanned pair_tests abandoned_pair_tests "
      "pair_test_arcs_scanned";
const string local_counters
    = "edges_read vertices_seen rounds pushes relabels phases layer_cuts "
      "scales pagerank_pushes diffusion_rounds";

// Each value of the flags that describe a table, with the prefix left out.
const char* const table_flags[] = {"header auto", "header no", "skip 0",
    "delimiter space", "decimal auto", "decimal point", "decimal comma",
    "comments auto", "comments yes", "encoding UTF-8"};

void check_status(const string& arguments, int status, const string& input = "")
{
    const tool_result result = run_line(arguments, input);
    BOOST_TEST(result.status == status,
        arguments << ": status " << result.status << ", " << result.err);
    BOOST_TEST((status == 0 ? result.out : result.err) != "", arguments);
    BOOST_TEST((status == 0 || result.out.empty()), arguments);
}

} // namespace

BOOST_AUTO_TEST_CASE(edge_keeps_its_algorithms_and_keys)
{
    const auto cut_by = [](const string& algorithm)
    {
        return answer_of("edge cliques.txt --algorithm " + algorithm)
            .has("value", 2)
            .has("side", small_clique)
            .has("cut_edges", R"([["a1","b1"],["a2","b1"]])")
            .has("cut_weights", "[1,1]");
    };
    for (const char* algorithm : {"auto", "nagamochi-ibaraki", "hao-orlin"})
        cut_by(algorithm).has_statistics(
            "contraction_rounds merged_by_scan merged_by_tests "
            "swept_without_flow swept_with_flow swept_with_kept_flow "
            "flow_arcs_scanned packed_trees push_relabel_vertices pushes "
            "relabels");
    cut_by("gabow").has_statistics("trees rounds augmentations steps");
    cut_by("henzinger-rao-wang")
        .has_statistics(decomposition_counters + " classes edges_left");
    cut_by("tree-packing")
        .has_statistics("trees pair_scans improvements work fell_back");
    cut_by("henzinger-li-rao-wang")
        .has_statistics(
            "guesses flow_problems flow_arcs_scanned cuts_by_excess "
            "cuts_by_final_flow cuts_refused halvings source_sets "
            "trimming_flows pieces_trimmed light_splits sparse_splits "
            "uncrossing_splits listings_cut_short strength_doublings "
            "edges_rounded pairs_split_off levels skeleton_edges "
            "improvements_by_clusters merged_by_scan proposal_corrected "
            "proposal_trees proposal_pair_scans proposal_improvements "
            "proposal_work proposal_fell_back proof_trees proof_pair_scans "
            "proof_improvements proof_work proof_fell_back");

    answer_of("cliques.txt")
        .has("value", 2)
        .has("vertices", 10)
        .has("edges", 23)
        .has("directed", "false");
    answer_of("-", "a b inf\na a 1\n").has("value", R"("inf")").has("loops", 1);
}

BOOST_AUTO_TEST_CASE(vertex_keeps_its_flags_and_keys)
{
    const auto cut_by = [](const string& algorithm)
    {
        return answer_of("vertex cliques.txt --algorithm " + algorithm)
            .has("value", 1)
            .has("separator", R"(["b1"])")
            .has("side", small_clique)
            .has_statistics("swept_without_flow swept_near swept_far "
                            "seed_pairs_by_bits seed_pairs_by_flow "
                            "edges_left_out blocking_flows flow_arcs_scanned");
    };
    cut_by("auto");
    for (const string flags : {"", " --seed 7", " --no-verify"})
        cut_by("chuzhoy-trabelsi" + flags)
            .has_numbers("failure_bound")
            .has_statistics(
                "unverified_failure_bound isolating_rounds far_sink_rounds "
                "scaling_rounds subroutine_calls trial_arcs_scanned");
    answer_of("vertex cliques.txt --vertex-weights -", heavy_b1)
        .has("separator", R"(["a1","a2"])");
    answer_of("vertex -", "a b\nb c\nc a\n").has("value", "null");
}

BOOST_AUTO_TEST_CASE(all_keeps_its_flags_and_keys)
{
    const scratch_folder folder;
    answer_of("all cliques.txt --list")
        .has("value", 2)
        .has("count", 1)
        .has("most_balanced", small_clique)
        .has("cuts", "[" + small_clique + "]")
        .has_statistics("swept_without_flow swept_as_tied swept_with_flow "
                        "merged_by_contraction merged_by_decomposition "
                        "contraction_rounds chains flow_arcs_scanned");
    answer_of("all - --cactus " + folder.path("c.dot"), "a b\nb a\n")
        .has_list("nodes");
    answer_of("all cliques.txt --vertex-weights -", heavy_b1)
        .has("most_balanced", small_clique);
    answer_of("all -", "a b\nb c\nd e\n").has("components", 2);
}

BOOST_AUTO_TEST_CASE(split_keeps_its_flags_and_keys)
{
    for (const string flags :
        {"", "--one-cut-at-a-time", "--threads 0", "--threads 2"})
        answer_of("split cliques.txt --threshold 2 " + flags)
            .has("clusters", both_cliques)
            .has("count", 2)
            .has("singletons", 0)
            .has("left_out", 0)
            .has_statistics("connectivity_tests balanced_splits bulk_splits "
                            "peeled_vertices");
    answer_of("split cliques.txt").has("count", 1);
    answer_of("split cliques.txt --threshold log10").has("count", 1);
    answer_of("split cliques.txt --threshold 2 --min-size 5")
        .has("left_out", 4);
}

BOOST_AUTO_TEST_CASE(sparsify_keeps_its_flags_and_keys)
{
    answer_of("sparsify cliques.txt")
        .has("classes", both_cliques)
        .has("edges_left", 2)
        .has_statistics(decomposition_counters);
    answer_of("sparsify cliques.txt --no-pair-test").has_numbers("edges_left");
}

BOOST_AUTO_TEST_CASE(improve_keeps_its_flags_and_keys)
{
    const scratch_folder folder;
    const string improve = "improve cliques.txt --seeds - ";
    for (const char* flags : {"", "--method local-improve",
             "--method flow-improve", "--sigma 0.6", "--delta 0.1",
             "--connected", "--search exact", "--search bisection"})
        answer_of(improve + flags, seeds)
            .has("cluster", small_clique)
            .has("cut", 2)
            .has("volume", 14)
            .has_numbers("conductance seed_conductance")
            .has_statistics(local_counters + " penalty");
    answer_of(improve + "--method mqi", seeds)
        .has("cut", 5)
        .has_statistics(local_counters);
    answer_of(improve + "--certificate " + folder.path("flow.csv"), seeds)
        .has_numbers("certified_ratio");
}

BOOST_AUTO_TEST_CASE(cluster_keeps_its_flags_and_keys)
{
    for (const string flags : {"--seeds -", "--from a3 --method local-cluster",
             "--from a3 --method pagerank", "--from a3 --method diffusion",
             "--from a3 --min-volume 5 --max-volume 20"})
        answer_of("cluster cliques.txt " + flags, seeds)
            .has("cluster", small_clique)
            .has("cut", 2)
            .has("volume", 14)
            .has_numbers("conductance")
            .has_statistics(local_counters);
    answer_of("cluster cliques.txt --from a3").has_statistics("penalty");
}

BOOST_AUTO_TEST_CASE(every_subcommand_takes_the_common_flags)
{
    for (const string command : {"edge", "vertex", "all", "split", "sparsify",
             "improve --seeds seeds.txt", "cluster --from a3"})
    {
        const string start = command + " cliques.txt --";
        for (const char* flag :
            {"quiet", "largest-component", "core 3", "unweighted",
                "missing-weight 1", "repeats auto", "repeats add",
                "repeats once", "format auto", "format edges", "columns 1,2"})
            answer_of(start + flag).has("edges", 23);
        for (const char* flag : table_flags)
            answer_of(start + flag).has("edges", 23);
        answer_of(command + " - --weight w",
            "from to w\na1 a2 1\na2 a3 1\na3 b 1\nb c 1\nc d 1\nd e 1\n")
            .has("edges", 6);
    }
    for (const string command : {"edge", "vertex", "sparsify"})
    {
        answer_of(command + " arcs.txt --directed").has("directed", "true");
        answer_of(command + " - --undirected", "digraph { a -> b -> c }")
            .has("directed", "false");
    }
}

BOOST_AUTO_TEST_CASE(the_flags_that_choose_the_graph_keep_their_meaning)
{
    const string tailed = "a b 2\nb c 2\nc a 2\nc d 1\ne f 1\n";
    answer_of("- --largest-component", tailed).has("value", 1);
    answer_of("- --core 2", tailed).has("value", 4);
    answer_of("- --core 2 --unweighted", tailed).has("value", 2);
    answer_of("- --weight v", "from,to,u,v\na,b,1,5\n").has("value", 5);
    answer_of("- --missing-weight 4", "a,b,9\nb,c,\n").has("value", 4);
    answer_of("- --repeats add", "a b 3\nb a 3\n").has("value", 6);
    answer_of("- --repeats once", "a b 3\na b 2\n").has("value", 3);
    answer_of("- --repeats auto", "a b 3\nb a 3\n").has("value", 3);
    BOOST_TEST(run_line("arcs.txt --directed").err != "");
    BOOST_TEST(run_line("arcs.txt --directed --quiet").err == "");
}

BOOST_AUTO_TEST_CASE(the_flags_that_describe_a_table_keep_their_meaning)
{
    answer_of("- --columns 3,2,1", "5 a b\n").has("value", 5);
    answer_of("- --header yes", "a b\nb c\n").has("vertices", 2);
    answer_of("- --header no", "from to\nto c\n").has("vertices", 3);
    answer_of("- --skip 1", "a b\nb c\n").has("vertices", 2);
    answer_of("- --decimal comma", "a;b;1,250\n").has("value", "1.25");
    answer_of("- --decimal point", "a;b;1.250\n").has("value", "1.25");
    answer_of("- --comments no", "#a b\nb c\n").has("vertices", 3);
    answer_of("- --comments yes", "#a b\nb c\n").has("vertices", 2);
    answer_of("- --encoding ISO-8859-2 --directed", "a \xB1\n")
        .has("side", "[\"\xC4\x85\"]");
    for (const auto& [name, mark] : {std::pair("tab", "\t"), {"'\\t'", "\t"},
             {"space", " "}, {"comma", ","}, {"semicolon", ";"}, {":", ":"}})
        answer_of(string("- --delimiter ") + name,
            string("a") + mark + "b" + mark + "5\n")
            .has("value", 5);
}

BOOST_AUTO_TEST_CASE(files_of_vertices_take_the_flags_of_a_table)
{
    for (const string command :
        {"vertex --vertex-weights", "all --vertex-weights", "split --clusters",
            "improve --seeds", "cluster --seeds"})
    {
        const bool has_values = command.find("seeds") == string::npos;
        const string rows = has_values ? heavy_b1 : seeds;
        const string start = command + " - cliques.txt --side-";
        for (const char* flag : table_flags)
            check_status(start + flag, 0, rows);
        check_status(start + "comments no", 0, rows);
        check_status(
            start + "header yes", 0, (has_values ? "x y\n" : "x\n") + rows);
        check_status(start + "columns " + (has_values ? "1,2" : "1"), 0, rows);
    }
}

BOOST_AUTO_TEST_CASE(every_format_is_read_by_its_name_and_its_extensions)
{
    const scratch_folder folder;
    const struct
    {
        string name, extensions, text;
    } formats[]
        = {{"edges", "csv tsv edges edgelist el konect ncol", "a\tb\t5\n"},
            {"metis", "metis graph mgraph", "2 1 1\n2 5\n1 5\n"},
            {"dimacs", "dimacs col clq max gr", "p edge 2 1\ne 1 2 5\n"},
            {"matrix-market", "mtx",
                "%%MatrixMarket matrix coordinate integer symmetric\n2 2 1\n2 "
                "1 5\n"},
            {"gml", "gml",
                "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 "
                "weight 5 ] ]"},
            {"graphml", "graphml",
                "<graphml><key id='w' for='edge' attr.name='weight' "
                "attr.type='int'/><graph edgedefault='undirected'><node "
                "id='a'/><node id='b'/><edge source='a' target='b'><data "
                "key='w'>5</data></edge></graph></graphml>"},
            {"dot", "dot gv", "graph { a -- b [weight=5] }"}};
    for (const auto& format : formats)
    {
        answer_of("- --format " + format.name, format.text).has("value", 5);
        std::istringstream extensions(format.extensions);
        for (string extension; extensions >> extension;)
            answer_of(folder.write("g." + extension, format.text))
                .has("value", 5);
    }
    for (const string extension : {"gz", "bz2"})
        answer_of("cliques.txt." + extension).has("edges", 23);
}

BOOST_AUTO_TEST_CASE(exit_statuses_keep_their_meaning)
{
    for (const char* arguments :
        {"cliques.txt", "--help", "-h", "--version", "split --help", "all -h"})
        check_status(arguments, 0);
    check_status("absent.txt", 1);
    check_status("-", 1, "a b -1\n");
    check_status("names.csv --algorithm gabow", 1);
    check_status("cluster cliques.txt --from nobody", 1);
    check_status("cliques.txt --output absent/sides.csv", 1);
    for (const char* arguments : {"", "edge", "cliques.txt --no-such-flag",
             "cliques.txt --algorithm none", "cliques.txt --core many",
             "cliques.txt --directed --undirected", "improve cliques.txt"})
        check_status(arguments, 2);
}

BOOST_AUTO_TEST_SUITE_END()
