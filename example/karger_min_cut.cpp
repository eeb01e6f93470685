// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// tag::example[]
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/karger_min_cut.hpp>

#include <iostream>

int main()
{
    using namespace boost;
    using weight = property<edge_weight_t, int>;
    adjacency_list<vecS, vecS, undirectedS, no_property, weight> g(2000);

    // Two heavy rings, and a thousand light edges between them.
    for (int v = 0; v < 1000; ++v)
    {
        add_edge(v, (v + 1) % 1000, 505, g);
        add_edge(1000 + v, 1000 + (v + 1) % 1000, 505, g);
        add_edge(v, 1000 + v * 387 % 1000, 1, g);
    }

    karger_statistics counted;
    karger_options options;
    options.seed = 42;
    options.failure_probability = 1e-9;
    options.statistics = &counted;
    const int value
        = karger_min_cut(g, get(edge_weight, g), dummy_property_map(), options);
    std::cout << "weight " << value
              << (counted.proved ? ", proved\n" : ", very likely the least\n");
}
// end::example[]
