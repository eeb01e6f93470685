// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <support/checks.hpp>
#include <support/samples.hpp>
#include <support/typed_weights.hpp>

#include <boost/graph/find_cut_below.hpp>
#include <boost/graph/global_min_cut.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <tuple>

BOOST_AUTO_TEST_SUITE(floating_weights_test)

using namespace mincut;
using namespace mincut::test;

namespace {

using conversion = std::function<double(long long)>;
constexpr double infinity = std::numeric_limits<double>::infinity();

template <class W>
W solve(const edge_list& list, const std::function<W(long long)>& convert,
    side_flags& side)
{
    const typed_graph<W> t(list, convert);
    return boost::global_min_cut(t.g, t.weight, side.data());
}

long double weigh(
    const edge_list& g, const conversion& convert, const side_flags& side)
{
    long double total = 0;
    for (const weighted_edge& e : g.edges)
        if (side[e.source] != side[e.target] && (side[e.source] || !g.directed))
            total += convert(e.weight);
    return total;
}

void check_against_enumeration(const conversion& convert)
{
    for (std::uint64_t seed = 0; seed < 600; ++seed)
    {
        const edge_list g = small_graph(seed, seed % 2 == 1, 8);
        side_flags side(g.vertices);
        auto best = std::numeric_limits<long double>::infinity();
        for (unsigned bits = 1; bits + 1 < 1u << g.vertices; ++bits)
        {
            for (std::size_t v = 0; v < g.vertices; ++v)
                side[v] = bits >> v & 1;
            best = std::min(best, weigh(g, convert, side));
        }
        const double value = solve(g, convert, side);
        const long double witness = weigh(g, convert, side);
        BOOST_REQUIRE_MESSAGE(cut_weight(g, side) >= 0
                && witness <= best * (1 + 0x1p-50L)
                && (value == witness
                    || std::abs(value - witness) <= witness * 0x1p-52L),
            "expected " << best << ", got " << value << " on " << g);
    }
}

using floating_types = std::tuple<float, double, long double>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(
    whole_and_fractional_weights_give_the_integer_answer, W, floating_types)
{
    for (W unit : {W(1), W(0.1L)})
    {
        const auto solver = [&](const edge_list& list, side_flags& side)
        {
            return std::llround(
                solve<W>(
                    list, [&](long long w) { return W(w) * unit; }, side)
                / unit);
        };
        for (bool directed : {false, true})
        {
            check_small_graphs(solver, directed, 500);
            check_planted_graphs(solver, directed, 15);
        }
    }
}

BOOST_AUTO_TEST_CASE(weights_of_any_magnitude_keep_the_stated_error)
{
    check_against_enumeration([](long long w) { return std::sqrt(double(w)); });
    check_against_enumeration(
        [](long long w) { return 1 + double(w) * 1e-13; });
    check_against_enumeration(
        [](long long w) { return std::pow(10.0, double(w) - 300); });
    check_against_enumeration(
        [](long long w) { return std::pow(1e40, double(w % 15 - 7)); });
    check_against_enumeration([](long long w)
        { return double(w) * std::numeric_limits<double>::denorm_min(); });
}

BOOST_AUTO_TEST_CASE(an_infinite_edge_is_cut_only_if_every_cut_is_infinite)
{
    check_against_enumeration(
        [](long long w) { return w > 2 ? infinity : double(w) / 3; });
    check_against_enumeration(
        [](long long w) { return w % 2 == 0 ? infinity : double(w) * 1e290; });
    check_against_enumeration([](long long) { return infinity; });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    only_an_answer_beyond_the_type_overflows, W, floating_types)
{
    constexpr W top = std::numeric_limits<W>::max();
    const auto zero_is_top = [](long long w) { return w == 0 ? top : W(w); };
    side_flags side(4);
    BOOST_TEST(solve<W>(parse_graph("0-1:0 0-1:0 1-2:5 2-3:0 2-3:0"),
                   zero_is_top, side)
        == 5);
    BOOST_TEST(solve<W>(parse_graph("0-1:0 0-1:0 1-2:0 2-3:0 2-3:0"),
                   zero_is_top, side)
        == top);
    BOOST_CHECK_THROW(
        solve<W>(parse_graph("0-1:0 1-2:0 2-3:0 3-0:0"), zero_is_top, side),
        std::overflow_error);
}

BOOST_AUTO_TEST_CASE(saturation_needs_no_exact_comparison)
{
    // Tenths, on s = 0, a = 1, b = 2, c = 3 and t = 4.
    const edge_list g = parse_graph(
        "1>2:10 2>1:1 1>3:20 0>1:20 0>2:20 1>4:10 2>4:10 3>4:20 4>0:1000");
    side_flags side(5);
    BOOST_TEST(solve<double>(
                   g, [](long long w) { return double(w) / 10; }, side)
        == 1.1);
    BOOST_TEST(side == side_flags({0, 0, 1, 0, 0}));
}

BOOST_AUTO_TEST_CASE(nan_and_negative_weights_are_told_apart)
{
    const edge_list g = parse_graph("0-1:1 1-2:0");
    side_flags side(3);
    const auto zero_is = [](double x)
    { return [x](long long w) { return w == 0 ? x : 1.0; }; };
    BOOST_CHECK_EXCEPTION(solve<double>(g, zero_is(std::nan("")), side),
        std::invalid_argument,
        [](const auto& error)
        { return std::string(error.what()) == "an edge weight is NaN"; });
    BOOST_CHECK_THROW(
        solve<double>(g, zero_is(-1e-300), side), boost::negative_edge);
    BOOST_CHECK_THROW(
        solve<double>(g, zero_is(-infinity), side), boost::negative_edge);
    BOOST_TEST(solve<double>(g, zero_is(-0.0), side) == 0);
}

BOOST_AUTO_TEST_CASE(a_cut_found_below_a_floating_bound_is_below_it)
{
    const conversion thirds = [](long long w) { return double(w) / 3; };
    for (std::uint64_t seed = 0; seed < 600; ++seed)
    {
        const edge_list g = small_graph(seed, seed % 2 == 1);
        const typed_graph<double> t(g, thirds);
        const double minimum = thirds(min_cut_by_enumeration(g));
        for (double bound : {-1.0, 0.0, minimum * (1 - 1e-14), minimum,
                 minimum * (1 + 1e-14), minimum + 1, 1e30, infinity})
        {
            side_flags side(g.vertices);
            const auto found
                = boost::find_cut_below(t.g, t.weight, bound, side.data());
            BOOST_REQUIRE_MESSAGE(
                bound == minimum || found.has_value() == (minimum < bound),
                bound << " on " << g);
            if (found)
                BOOST_REQUIRE(*found < bound
                    && std::abs(*found - thirds(cut_weight(g, side)))
                        <= 1e-15 * *found);
        }
        BOOST_REQUIRE_THROW(boost::find_cut_below(t.g, t.weight, std::nan("")),
            std::invalid_argument);
    }
}

BOOST_AUTO_TEST_SUITE_END()
