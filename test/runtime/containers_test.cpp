// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include <boost/test/unit_test.hpp>

#include <graphs/edge_list.hpp>
#include <support/compact.hpp>

#include <boost/graph/detail/min_cut/runtime/queues.hpp>

#include <algorithm>
#include <map>
#include <new>
#include <vector>

BOOST_AUTO_TEST_SUITE(containers_test)

using namespace mincut;
using namespace mincut::test::engines;

namespace {

template <class Queue>
void check_against_a_map(Queue queue, index_type vertices, index_type most_key)
{
    random_source random(vertices);
    std::map<index_type, index_type> keys;
    for (int step = 0; step < 20000; ++step)
    {
        if (random.below(3) != 0)
        {
            const auto v = index_type(random.below(vertices));
            keys[v] = std::max(keys[v], index_type(1 + random.below(most_key)));
            queue.raise(v, keys[v]);
            continue;
        }
        const index_type top = queue.pop();
        BOOST_REQUIRE(keys.empty() ? top == no_index : keys.count(top) == 1);
        for (const auto& other : keys)
            BOOST_REQUIRE(other.second <= keys.at(top));
        keys.erase(top);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(both_queues_pop_a_largest_key)
{
    for (index_type vertices : {1, 2, 6, 50})
    {
        check_against_a_map(bucket_queue(vertices, 9), vertices, 9);
        check_against_a_map(heap_queue<index_type>(vertices), vertices, 9);
        check_against_a_map(heap_queue<index_type>(vertices), vertices, 9999);
    }
}

BOOST_AUTO_TEST_CASE(a_buffer_holds_what_a_vector_does)
{
    random_source random(1);
    buffer<std::size_t> ours{7};
    std::vector<std::size_t> theirs{7};
    const auto step = [](auto& all, std::size_t kind, std::size_t n)
    {
        if (kind == 0)
            all.resize(n, n);
        else if (kind == 1)
            all.assign(n, n + 1);
        else if (kind == 2)
            all.reserve(n);
        else if (kind == 3)
            all = std::decay_t<decltype(all)>(all);
        else if (kind == 4 && !all.empty())
            all.pop_back();
        else
            all.push_back(all.empty() ? n : all[0]);
    };
    for (int i = 0; i < 5000; ++i)
    {
        const std::size_t kind = random.below(12);
        const std::size_t n = random.below(100);
        step(ours, kind, n);
        step(theirs, kind, n);
        BOOST_REQUIRE(
            std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end()));
    }
}

BOOST_AUTO_TEST_CASE(a_buffer_too_long_to_address_is_refused_and_unchanged)
{
    buffer<std::size_t> all{1, 2};
    BOOST_CHECK_THROW(all.resize(std::size_t(-1) / 4), std::bad_alloc);
    BOOST_TEST((all.size() == 2 && all.back() == 2));
}

BOOST_AUTO_TEST_SUITE_END()
