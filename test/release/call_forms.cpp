// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Every way to call a function or member of release 0.1.0, with the type of the
// result. Compiling it as C++14 is the test. The functions are inline and never
// called, so the library is instantiated but no code is made.

#include <boost/graph/min_cut.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/one_bit_color_map.hpp>
#include <boost/version.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <vector>

#define MINCUT_SAME(...)                                                       \
    static_assert(std::is_same<__VA_ARGS__>::value, #__VA_ARGS__)

// A call in both namespaces, and by argument-dependent lookup.
#define MINCUT_CALL(Result, ...)                                               \
    MINCUT_SAME(Result, decltype(boost::__VA_ARGS__));                         \
    MINCUT_SAME(Result, decltype(boost::graph::__VA_ARGS__));                  \
    MINCUT_SAME(Result, decltype(__VA_ARGS__));                                \
    static_cast<void>(boost::__VA_ARGS__)

#define MINCUT_MEMBER(Result, ...)                                             \
    MINCUT_SAME(Result, decltype(__VA_ARGS__));                                \
    static_cast<void>(__VA_ARGS__)

// A call as it stands, with options, and with {} for them.
#define MINCUT_WITH_OPTIONS(Result, name, Options, ...)                        \
    MINCUT_CALL(Result, name(__VA_ARGS__));                                    \
    MINCUT_CALL(Result, name(__VA_ARGS__, boost::Options()));                  \
    MINCUT_CALL(Result, name(__VA_ARGS__, {}))

// The same, without an index map and with one.
#define MINCUT_WITH_INDEX(Result, name, Options, ...)                          \
    MINCUT_WITH_OPTIONS(Result, name, Options, __VA_ARGS__);                   \
    MINCUT_WITH_OPTIONS(Result, name, Options, __VA_ARGS__, index)

namespace mincut { namespace test {

template <class Direction, class W>
using graph_of = boost::adjacency_list<boost::vecS, boost::vecS, Direction,
    boost::no_property, boost::property<boost::edge_weight_t, W>>;

using std::size_t;
using undirected_graph = graph_of<boost::undirectedS, short>;
using vertex = undirected_graph::vertex_descriptor;
using edge = undirected_graph::edge_descriptor;
using maybe_short = boost::optional<short>;

struct released_calls
{
    undirected_graph g;
    const graph_of<boost::directedS, short> arcs;
    boost::property_map<undirected_graph, boost::edge_weight_t>::type weight
        = get(boost::edge_weight, g);
    boost::typed_identity_property_map<vertex> index;
    boost::iterator_property_map<short*, decltype(index)> vertex_weight;
    boost::static_property_map<std::int64_t> amount{1};
    boost::dummy_property_map nowhere;
    bool* parity = nullptr;
    size_t* numbers = nullptr;
    boost::vertex_cut_side* side = nullptr;
    std::vector<vertex> set;
    std::back_insert_iterator<std::vector<vertex>> out{set};
    vertex v = 0;

    void edge_cuts()
    {
#define MINCUT_EDGE_CUT(Result, name, Options, ...)                            \
    MINCUT_CALL(Result, name(__VA_ARGS__));                                    \
    MINCUT_WITH_INDEX(Result, name, Options, __VA_ARGS__, parity)

        MINCUT_EDGE_CUT(short, global_min_cut, min_cut_options, g, weight);
        MINCUT_EDGE_CUT(
            short, global_min_cut, parallel_min_cut_options, g, weight);
        MINCUT_EDGE_CUT(
            maybe_short, find_cut_below, min_cut_options, g, weight, 3);
        MINCUT_EDGE_CUT(
            short, nagamochi_ibaraki_min_cut, min_cut_options, g, weight);
        MINCUT_EDGE_CUT(short, hao_orlin_min_cut, min_cut_options, g, weight);
        MINCUT_EDGE_CUT(
            short, tree_packing_min_cut, tree_packing_options, g, weight);
        MINCUT_EDGE_CUT(short, matula_min_cut, matula_options, g, weight);
        MINCUT_EDGE_CUT(short, henzinger_li_rao_wang_min_cut,
            henzinger_li_rao_wang_options, g, weight);
        MINCUT_EDGE_CUT(size_t, gabow_min_cut, gabow_options, g);
        MINCUT_EDGE_CUT(
            size_t, henzinger_rao_wang_min_cut, henzinger_rao_wang_options, g);
        MINCUT_CALL(edge*, cut_edges(g, parity, static_cast<edge*>(nullptr)));
    }

    // Options that are not const must not be taken for a map or a queue.
    void options_by_reference(boost::min_cut_options& plain,
        boost::parallel_min_cut_options& parallel)
    {
        MINCUT_CALL(short, global_min_cut(g, weight, parity, plain));
        MINCUT_CALL(short, global_min_cut(g, weight, parity, index, plain));
        MINCUT_CALL(short, global_min_cut(g, weight, parity, parallel));
        MINCUT_CALL(short, global_min_cut(g, weight, parity, index, parallel));
    }

    void forms_of_stoer_wagner(std::vector<vertex>& queue)
    {
        MINCUT_CALL(short,
            global_min_cut(g, weight, boost::make_one_bit_color_map(1, index)));
        MINCUT_CALL(short, global_min_cut(g, weight, parity, numbers, queue));
        MINCUT_CALL(
            short, global_min_cut(g, weight, parity, numbers, queue, index));
#if BOOST_VERSION < 109500                                                     \
    || defined(BOOST_GRAPH_MAKE_OLD_STYLE_PARAMETER_FUNCTION)
        using namespace boost::graph::keywords;
        MINCUT_CALL(
            short, global_min_cut(g, weight, boost::parity_map(parity)));
        MINCUT_CALL(
            short, global_min_cut(g, weight, boost::no_named_parameters()));
        MINCUT_CALL(short,
            global_min_cut(g, weight,
                boost::vertex_index_map(index)
                    .parity_map(parity)
                    .vertex_assignment_map(numbers)
                    .max_priority_queue(queue)
                    .distance_map(vertex_weight)
                    .index_in_heap_map(numbers)));
        MINCUT_CALL(short, global_min_cut(g, weight, _parity_map = parity));
        MINCUT_CALL(short,
            global_min_cut(
                g, weight, _vertex_index_map = index, _parity_map = parity));
        MINCUT_CALL(short,
            global_min_cut(
                g, weight, (_vertex_index_map = index, _parity_map = parity)));
        MINCUT_CALL(short,
            global_min_cut(g, weight, _vertex_index_map = index,
                _max_priority_queue = queue, _parity_map = parity));
        MINCUT_CALL(short,
            global_min_cut(g, weight, _vertex_index_map = index,
                _max_priority_queue = queue, _parity_map = parity,
                _vertex_assignment_map = numbers));
#endif
    }

    void smaller_graphs()
    {
        MINCUT_WITH_INDEX(size_t, sparse_certificate,
            sparse_certificate_options, g, weight, 3, weight);
        using quotient = graph_of<boost::undirectedS, size_t>;
        MINCUT_SAME(
            quotient, boost::kawarabayashi_thorup_graph<undirected_graph>);
        MINCUT_WITH_INDEX(quotient, kawarabayashi_thorup_decomposition,
            henzinger_rao_wang_options, g, numbers);
        using directed_quotient = graph_of<boost::directedS, size_t>;
        MINCUT_CALL(directed_quotient,
            kawarabayashi_thorup_decomposition(arcs, numbers));
    }

    void all_cuts()
    {
        using cactus = boost::cut_cactus<vertex, short>;
        MINCUT_WITH_INDEX(
            cactus, min_cut_cactus, min_cut_cactus_options, g, weight);
        MINCUT_WITH_INDEX(short, most_balanced_min_cut, min_cut_cactus_options,
            g, weight, parity);
        MINCUT_CALL(boost::balance_by_t<decltype(vertex_weight)>,
            balance_by(vertex_weight));
        MINCUT_WITH_INDEX(short, most_balanced_min_cut, min_cut_cactus_options,
            g, weight, boost::balance_by(vertex_weight), parity);

        const cactus made = boost::min_cut_cactus(g, weight);
        cactus copy = made;
        copy = made;
        MINCUT_SAME(cactus::graph_type, undirected_graph);
        MINCUT_SAME(cactus::vertex_range, boost::iterator_range<const vertex*>);
        MINCUT_MEMBER(const short&, made.value());
        MINCUT_MEMBER(bool, made.is_connected());
        MINCUT_MEMBER(std::uint64_t, made.count());
        MINCUT_MEMBER(cactus::cut_range, made.cuts());
        MINCUT_MEMBER(cactus::vertex_range, *++made.cuts().begin());
        MINCUT_MEMBER(bool, made.cuts().begin() != made.cuts().end());
        MINCUT_MEMBER(bool, made.cuts().empty());
        MINCUT_MEMBER(std::vector<vertex>, made.most_balanced());
        MINCUT_MEMBER(std::vector<vertex>, made.most_balanced({}));
        MINCUT_MEMBER(std::vector<vertex>, made.most_balanced(vertex_weight));
        MINCUT_MEMBER(size_t, made.node_count());
        MINCUT_MEMBER(cactus::node_map_type, made.node_map());
        MINCUT_MEMBER(size_t, get(made.node_map(), v));
        MINCUT_MEMBER(size_t, made.node_map()[v]);
        MINCUT_MEMBER(cactus::vertex_range, made.vertices_of(0));
        MINCUT_MEMBER(cactus::graph_type, made.graph());
    }

    void hierarchy(const boost::cluster_hierarchy& clusters)
    {
        MINCUT_MEMBER(size_t, clusters.height());
        MINCUT_MEMBER(size_t, clusters.cluster_count(1));
        MINCUT_MEMBER(size_t, clusters.cluster_of(v, 1));
    }

    void splitting(const boost::log10_threshold& threshold)
    {
        MINCUT_MEMBER(double, threshold(size_t(10)));
        MINCUT_WITH_INDEX(size_t, k_edge_connected_subgraphs, splitting_options,
            g, weight, 3, numbers);
        MINCUT_WITH_INDEX(size_t, well_connected_clusters, splitting_options, g,
            weight, numbers, threshold, numbers);
    }

    void vertex_cuts()
    {
        MINCUT_CALL(maybe_short, min_vertex_cut(g, vertex_weight));
        MINCUT_WITH_INDEX(maybe_short, min_vertex_cut, vertex_cut_options, g,
            vertex_weight, side);
        MINCUT_CALL(
            maybe_short, chuzhoy_trabelsi_min_vertex_cut(g, vertex_weight));
        MINCUT_WITH_INDEX(maybe_short, chuzhoy_trabelsi_min_vertex_cut,
            chuzhoy_trabelsi_options, g, vertex_weight, side);
        MINCUT_WITH_INDEX(size_t, vertex_connectivity, vertex_cut_options, g);
        MINCUT_WITH_INDEX(
            bool, is_k_vertex_connected, vertex_cut_options, g, 2);
    }

    void cuts_between_terminals()
    {
        MINCUT_CALL(maybe_short, min_vertex_separator(g, vertex_weight, v, v));
        MINCUT_CALL(
            maybe_short, min_vertex_separator(g, vertex_weight, 0, set));
        MINCUT_WITH_INDEX(maybe_short, min_vertex_separator, vertex_cut_options,
            g, vertex_weight, set, set, side);
        MINCUT_CALL(std::vector<short>, isolating_cuts(g, weight, set));
        MINCUT_WITH_INDEX(std::vector<short>, isolating_cuts,
            vertex_cut_options, g, weight, set, numbers);
        MINCUT_WITH_INDEX(std::vector<maybe_short>, isolating_cuts,
            vertex_cut_options, g, vertex_weight, set, numbers);
    }

    void directed_graphs()
    {
        const auto capacity = get(boost::edge_weight, arcs);
        MINCUT_CALL(short, global_min_cut(arcs, capacity, parity));
        MINCUT_CALL(maybe_short, find_cut_below(arcs, capacity, 3, parity));
        MINCUT_CALL(short, hao_orlin_min_cut(arcs, capacity, parity));
        MINCUT_CALL(size_t, gabow_min_cut(arcs, parity));
        MINCUT_CALL(size_t, henzinger_rao_wang_min_cut(arcs, parity));
        MINCUT_CALL(maybe_short, min_vertex_cut(arcs, vertex_weight, side));
        MINCUT_CALL(size_t, vertex_connectivity(arcs));
    }

    void local_flows()
    {
        using result = boost::unit_flow_result<vertex>;
        MINCUT_CALL(result, unit_flow(g, weight, set, amount));
        MINCUT_CALL(result, unit_flow(g, weight, set, amount, weight));
        MINCUT_WITH_OPTIONS(result, unit_flow, unit_flow_options, g, weight,
            set, amount, weight, numbers);
        MINCUT_CALL(result, excess_scaling_flow(g, weight, set, amount));
        MINCUT_CALL(
            result, excess_scaling_flow(g, weight, set, amount, weight));
        MINCUT_CALL(result,
            excess_scaling_flow(g, weight, set, amount, weight, numbers));
        MINCUT_WITH_OPTIONS(result, excess_scaling_flow, excess_scaling_options,
            g, weight, set, amount, weight, numbers, nowhere);
    }

    void local_clusters(boost::local_flow_certificate<vertex>& certificate)
    {
        using whole = boost::local_cut<std::uint64_t>;
        using real = boost::local_cut<double>;
        const boost::static_property_map<float> fraction(0.5F);

        // The vertices may be a range, one vertex or a list in braces.
#define MINCUT_LOCAL(name, Options, ...)                                       \
    MINCUT_WITH_OPTIONS(whole, name, Options, g, weight, set, __VA_ARGS__);    \
    MINCUT_CALL(whole, name(g, weight, v, __VA_ARGS__));                       \
    MINCUT_CALL(whole, name(g, weight, {0, 1}, __VA_ARGS__));                  \
    MINCUT_SAME(real, decltype(boost::name(g, fraction, set, __VA_ARGS__)))

        MINCUT_LOCAL(local_improve, local_improve_options, out);
        MINCUT_LOCAL(local_improve, local_improve_options, out, certificate);
        MINCUT_LOCAL(mqi, local_improve_options, out);
        MINCUT_LOCAL(mqi, local_improve_options, out, certificate);
        MINCUT_LOCAL(flow_improve, local_improve_options, out);
        MINCUT_LOCAL(flow_improve, local_improve_options, out, certificate);
        MINCUT_LOCAL(pagerank_nibble, pagerank_nibble_options, out);
        MINCUT_LOCAL(
            capacity_releasing_diffusion, capacity_releasing_options, out);
        MINCUT_LOCAL(local_cluster, local_cluster_options, out);
        MINCUT_LOCAL(sweep_cut, local_options, out);
        MINCUT_WITH_OPTIONS(whole, conductance, local_options, g, weight, set);
        MINCUT_CALL(whole, conductance(g, weight, v));
        MINCUT_CALL(whole, conductance(g, weight, {0, 1}));
        MINCUT_CALL(real, conductance(g, fraction, set));
        MINCUT_CALL(long double, graph_volume(g, weight));

        boost::local_workspace workspace;
        workspace = boost::local_workspace(workspace);
    }
};

}} // namespace mincut::test
