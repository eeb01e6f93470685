// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <boost/test/unit_test.hpp>

#include <graphs/edge_list.hpp>
#include <support/compact.hpp>

#include <boost/graph/detail/min_cut/graph/rows.hpp>

#include <algorithm>
#include <vector>

BOOST_AUTO_TEST_SUITE(rows_test)

using namespace mincut;
using namespace mincut::test::engines;

BOOST_AUTO_TEST_CASE(each_row_has_its_items_in_the_order_given)
{
    random_source random(1);
    for (index_type count = 1; count < 40; ++count)
    {
        buffer<index_type> row_of(random.below(60));
        std::vector<std::vector<index_type>> expected(count);
        for (index_type i = 0; i < row_of.size(); ++i)
        {
            row_of[i] = index_type(random.below(count));
            expected[row_of[i]].push_back(i);
        }
        const rows<index_type> built = class_members(row_of, count);
        BOOST_REQUIRE(built.vertex_count() == count);
        BOOST_REQUIRE(built.span(0, count).size() == row_of.size());
        for (index_type r = 0; r < count; ++r)
            BOOST_REQUIRE(std::equal(built[r].begin(), built[r].end(),
                expected[r].begin(), expected[r].end()));
    }
}

BOOST_AUTO_TEST_SUITE_END()
