// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Each way of calling stoer_wagner_min_cut, with only the name changed. The
// colour map and the heap come from the one library header, as they do there.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/global_min_cut.hpp>

#include <boost/test/unit_test.hpp>
#include <boost/version.hpp>

#include <map>

#if BOOST_VERSION < 109500                                                     \
    || defined(BOOST_GRAPH_MAKE_OLD_STYLE_PARAMETER_FUNCTION)
#define MINCUT_HAS_NAMED_PARAMETERS
#endif

BOOST_AUTO_TEST_SUITE(call_forms_test)

namespace {

using graph_type
    = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property<boost::edge_weight_t, int>>;
using vertex = graph_type::vertex_descriptor;
#ifdef MINCUT_HAS_NAMED_PARAMETERS
using queue_type = boost::d_ary_heap_indirect<vertex, 4, std::size_t*, int*,
    std::greater<int>>;
#else
using queue_type = std::pair<int*, std::size_t*>;
#endif

struct bridged_pairs
{
    bridged_pairs()
    {
        add_edge(0, 1, 5, g);
        add_edge(1, 2, 3, g);
        add_edge(2, 3, 5, g);
    }

    void check(int value)
    {
        BOOST_TEST(value == 3);
        BOOST_TEST(side == std::vector<int>({0, 0, 1, 1}));
        std::fill(side.begin(), side.end(), -1);
    }

    graph_type g{4};
    boost::property_map<graph_type, boost::edge_weight_t>::type weight
        = get(boost::edge_weight, g);
    boost::typed_identity_property_map<vertex> index;
    std::vector<int> side = std::vector<int>(4, -1);
    int* parity = side.data();
    vertex assignments[4] = {};
    int distances[4] = {};
    std::size_t places[4] = {};
    queue_type queue{distances, places};
};

} // namespace

BOOST_FIXTURE_TEST_CASE(the_value_alone, bridged_pairs)
{
    BOOST_TEST(boost::global_min_cut(g, weight) == 3);
    BOOST_TEST(boost::graph::global_min_cut(g, weight) == 3);
    BOOST_TEST(global_min_cut(g, weight) == 3);
    BOOST_TEST(global_min_cut(g, boost::static_property_map<int>(2)) == 2);
}

BOOST_FIXTURE_TEST_CASE(positional_forms, bridged_pairs)
{
    boost::min_cut_options options;
    const boost::min_cut_options fixed;
    check(boost::graph::global_min_cut(g, weight, parity));
    check(global_min_cut(g, weight, parity, index));
    check(global_min_cut(g, weight, parity, options));
    check(global_min_cut(g, weight, parity, fixed));
    check(global_min_cut(g, weight, parity, {}));
    check(global_min_cut(g, weight, parity, index, options));
    check(global_min_cut(g, weight, parity, index, fixed));
    check(global_min_cut(g, weight, parity, index, boost::min_cut_options()));
}

BOOST_FIXTURE_TEST_CASE(forms_with_assignments_and_a_queue, bridged_pairs)
{
    check(boost::global_min_cut(g, weight, parity, assignments, queue, index));
    check(boost::graph::global_min_cut(
        g, weight, parity, assignments, queue, index));
    check(boost::graph::global_min_cut(g, weight, parity, assignments, queue));
    check(global_min_cut(g, weight, parity, assignments, queue));
}

#ifdef MINCUT_HAS_NAMED_PARAMETERS

BOOST_FIXTURE_TEST_CASE(named_parameters, bridged_pairs)
{
    check(boost::global_min_cut(g, weight, boost::parity_map(parity)));
    check(global_min_cut(
        g, weight, boost::vertex_index_map(index).parity_map(parity)));
    check(global_min_cut(g, weight,
        boost::parity_map(parity)
            .vertex_assignment_map(&assignments[0])
            .max_priority_queue(queue)));
    check(global_min_cut(g, weight,
        boost::distance_map(&distances[0])
            .index_in_heap_map(&places[0])
            .parity_map(parity)));
    BOOST_TEST(
        global_min_cut(g, weight, boost::max_priority_queue(queue)) == 3);
    BOOST_TEST(global_min_cut(g, weight, boost::no_named_parameters()) == 3);
}

BOOST_FIXTURE_TEST_CASE(keyword_arguments, bridged_pairs)
{
    using namespace boost::graph::keywords;
    check(boost::graph::global_min_cut(g, weight, _parity_map = parity));
    check(boost::graph::global_min_cut(
        g, weight, _vertex_index_map = index, _parity_map = parity));
    check(boost::graph::global_min_cut(
        g, weight, (_vertex_index_map = index, _parity_map = parity)));
    check(boost::graph::global_min_cut(g, weight, _vertex_index_map = index,
        _max_priority_queue = queue, _parity_map = parity));
    BOOST_TEST(
        boost::graph::global_min_cut(g, weight, _vertex_index_map = index)
        == 3);
}

#endif

BOOST_FIXTURE_TEST_CASE(every_kind_of_parity_map, bridged_pairs)
{
    const auto check_map = [&](auto map)
    {
        const int value = global_min_cut(g, weight, map);
        for (vertex v = 0; v < 4; ++v)
            side[v] = get(map, v);
        check(value);
#ifdef MINCUT_HAS_NAMED_PARAMETERS
        BOOST_TEST(global_min_cut(g, weight, boost::parity_map(map)) == 3);
#endif
    };
    check_map(boost::make_one_bit_color_map(4, index));
    std::map<vertex, bool> associative;
    check_map(boost::make_assoc_property_map(associative));
    std::vector<bool> bits(4);
    check_map(boost::make_iterator_property_map(bits.begin(), index));
    BOOST_TEST(global_min_cut(g, weight, boost::dummy_property_map()) == 3);
}

BOOST_AUTO_TEST_SUITE_END()
