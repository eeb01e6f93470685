// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <support/checks.hpp>
#include <support/samples.hpp>
#include <support/typed_weights.hpp>

#include <boost/graph/global_min_cut.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <tuple>

BOOST_AUTO_TEST_SUITE(exact_weights_test)

using namespace mincut;
using namespace mincut::test;
using boost::multiprecision::cpp_int;
using boost::multiprecision::cpp_rational;

namespace {

template <class W>
W solve(const edge_list& list, const std::function<W(long long)>& convert,
    side_flags& side)
{
    const typed_graph<W> t(list, convert);
    return boost::global_min_cut(t.g, t.weight, side.data());
}

// Multiplies every weight by `unit`.
template <class W>
cut_function scaled(W unit)
{
    return [unit](const edge_list& list, side_flags& side)
    {
        const W value = solve<W>(
            list, [&](long long w) { return W(unit * W(w)); }, side);
        const long long witness = cut_weight(list, side);
        return value == unit * W(witness) ? witness : -1;
    };
}

// Has +, < and zero, and nothing else.
class additive
{
public:
    explicit additive(long long value) : m_value(value) {}
    additive operator+(const additive& other) const
    {
        return additive(m_value + other.m_value);
    }
    bool operator<(const additive& other) const
    {
        return m_value < other.m_value;
    }
    long long value() const { return m_value; }

private:
    long long m_value;
};

using built_in = std::tuple<unsigned char, signed char, short, int, unsigned,
    long long, unsigned long long>;

} // namespace

// The heaviest edge is near the top of the type, so most sums leave it.
BOOST_AUTO_TEST_CASE_TEMPLATE(
    only_an_answer_that_does_not_fit_overflows, W, built_in)
{
    constexpr W top = std::numeric_limits<W>::max();
    int fitting = 0;
    int overflowing = 0;
    for (std::uint64_t seed = 0; seed < 1000; ++seed)
    {
        const edge_list g = small_graph(seed, seed % 2 == 1, 8);
        unsigned long long heaviest = 1;
        for (const weighted_edge& e : g.edges)
            heaviest
                = std::max(heaviest, static_cast<unsigned long long>(e.weight));
        const auto unit = static_cast<W>(top / heaviest);
        if (unit == 0)
            continue;
        const long long expected = min_cut_by_enumeration(g);
        side_flags side(g.vertices, 7);
        if (static_cast<unsigned long long>(expected)
            <= static_cast<unsigned long long>(top / unit))
        {
            check_cut(scaled<W>(unit), g, expected);
            ++fitting;
            continue;
        }
        BOOST_REQUIRE_THROW(scaled<W>(unit)(g, side), std::overflow_error);
        BOOST_REQUIRE(side == side_flags(g.vertices, 7));
        ++overflowing;
    }
    BOOST_TEST(fitting > 50);
    BOOST_TEST(overflowing > 50);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    the_largest_value_is_an_answer_and_one_more_is_not, W, built_in)
{
    constexpr W top = std::numeric_limits<W>::max();
    const auto zero_is_top
        = [](long long w) { return w == 0 ? top : static_cast<W>(w); };
    side_flags side(4);
    BOOST_CHECK(solve<W>(parse_graph("0-1:0 0-1:0 1-2:0 2-3:0 2-3:0"),
                    zero_is_top, side)
        == top);
    BOOST_TEST(side == side_flags({0, 0, 1, 1}));
    BOOST_CHECK_THROW(
        solve<W>(parse_graph("0-1:0 0-1:0 1-2:0 1-2:1 2-3:0 2-3:0"),
            zero_is_top, side),
        std::overflow_error);
}

BOOST_AUTO_TEST_CASE(never_cut_weights_do_not_overflow)
{
    check_cut(scaled<int>(1),
        parse_graph("0-1:2000000000 1-2:2000000000 0-2:2000000000 2-3:5"), 5);
}

BOOST_AUTO_TEST_CASE(large_built_in_weights_are_exact_in_larger_graphs)
{
    for (bool directed : {false, true})
    {
        check_planted_graphs(scaled<int>(1000003), directed, 25);
        check_planted_graphs(scaled<long long>(1000000000000037), directed, 25);
        check_planted_graphs(
            scaled<unsigned long long>(9000000000000037), directed, 25);
    }
}

BOOST_AUTO_TEST_CASE(multiprecision_integers_and_rationals_are_exact)
{
    for (bool directed : {false, true})
        for (const cut_function& solver :
            {scaled<cpp_int>(1), scaled<cpp_int>((cpp_int(1) << 200) + 1),
                scaled(cpp_rational(2, 7))})
        {
            check_small_graphs(solver, directed, 300);
            check_planted_graphs(solver, directed, 4);
        }
}

BOOST_AUTO_TEST_CASE(an_undirected_graph_needs_no_subtraction)
{
    const auto solver = [](const edge_list& list, side_flags& side)
    {
        const auto g = to_graph<list_graph<long long>>(list);
        const auto weight = boost::make_transform_value_property_map(
            [](long long w) { return additive(w); },
            get(boost::edge_weight, g));
        return boost::global_min_cut(g, weight, side.data()).value();
    };
    check_small_graphs(solver, false, 1000);
    check_planted_graphs(solver, false, 20);
}

BOOST_AUTO_TEST_SUITE_END()
