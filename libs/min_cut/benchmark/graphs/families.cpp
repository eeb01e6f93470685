// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "families.hpp"

#include "recipes.hpp"

#include <algorithm>
#include <map>
#include <sstream>
#include <stdexcept>
#include <utility>

namespace mincut {
namespace {

using std::size_t;

class generator
{
public:
    explicit generator(std::uint64_t seed) : m_random(seed) {}

    edge_list finish()
    {
        shuffle_vertices(m_graph, m_random);
        return simplified(std::move(m_graph));
    }

    void regular(size_t n, size_t degree) { add_expander(0, n, degree); }

    // The only minimum cut is just below the degree.
    void planted(size_t n, size_t degree)
    {
        const size_t half = n / 2;
        add_expander(0, half, degree);
        add_expander(half, n - half, degree);
        for (size_t i = 1; i < degree; ++i)
        {
            const size_t u = m_random.below(half);
            join(u, half + m_random.below(n - half));
        }
    }

    void weighted_regular(size_t n, size_t degree)
    {
        for (size_t i = 0; i < degree / 2; ++i)
        {
            const auto order = m_random.permutation(n);
            add_cycle(order, 0, m_random.between(1, 1000));
        }
    }

    void torus(size_t side, size_t dimensions)
    {
        size_t n = 1;
        for (size_t d = 0; d < dimensions; ++d)
            n *= side;
        for (size_t v = 0; v < n; ++v)
            for (size_t step = 1; step < n; step *= side)
                join(v,
                    v / step % side + 1 < side ? v + step
                                               : v - (side - 1) * step);
    }

    void hypercube(size_t dimensions, size_t /*unused*/)
    {
        const size_t n = size_t(1) << dimensions;
        for (size_t v = 0; v < n; ++v)
            for (size_t bit = 1; bit < n; bit *= 2)
                if (v & bit)
                    join(v, v ^ bit);
    }

    void circulant(size_t n, size_t degree)
    {
        for (size_t v = 0; v < n; ++v)
            for (size_t step = 1; step <= degree / 2; ++step)
                join(v, (v + step) % n);
    }

    // Every pair of joints is a minimum cut.
    void clique_ring(size_t cliques, size_t size)
    {
        for (size_t c = 0; c < cliques; ++c)
        {
            for (size_t i = 0; i < size; ++i)
                for (size_t j = 0; j < i; ++j)
                    join(c * size + i, c * size + j);
            for (size_t i = 0; i < size / 4; ++i)
                join(c * size + i, (c + 1) % cliques * size + size - 1 - i);
        }
    }

    // A heavy rim and two hubs, with all weighted degrees nearly equal.
    void wheel(size_t n, size_t /*unused*/)
    {
        const size_t rim = n - 2;
        for (size_t v = 0; v < rim; ++v)
        {
            join(v, (v + 1) % rim, static_cast<long long>(rim));
            join(v, rim + v % 2, 2);
        }
        join(rim, rim + 1, static_cast<long long>(n));
    }

    // Two clusters, whose inner edges are n times heavier.
    void clustered(size_t n, size_t percent)
    {
        const auto heavy = 100 * static_cast<long long>(n);
        for (size_t u = 0; u < n; ++u)
            for (size_t v = 0; v < u; ++v)
                if (v + 1 == u || m_random.below(100) < percent)
                    join(u, v,
                        m_random.between(1, u % 2 == v % 2 ? heavy : 100));
    }

    // Preferential attachment.
    void power_law(size_t n, size_t degree)
    {
        std::vector<size_t> ends;
        for (size_t v = 1; v < n; ++v)
        {
            const size_t known = ends.size();
            for (size_t i = 0; i < std::min(v, degree); ++i)
            {
                const size_t u = v <= degree ? i : ends[m_random.below(known)];
                join(u, v);
                ends.insert(ends.end(), {u, v});
            }
        }
    }

    // A ring of short cycles; a circular ladder if they have two vertices.
    void tube(size_t length, size_t girth)
    {
        const size_t n = length * girth;
        for (size_t v = 0; v < n; ++v)
        {
            join(v, (v + girth) % n);
            if (girth > 2 || v % 2 == 0)
                join(v, v - v % girth + (v + 1) % girth);
        }
    }

    // An expander of equal degrees whose cycles each weigh a quarter of the
    // last.
    void uneven_regular(size_t n, size_t degree)
    {
        for (size_t i = 0; i < degree / 2; ++i)
            add_cycle(m_random.permutation(n), 0, 1LL << 2 * i);
    }

    // A torus whose rows and columns each have a weight of their own, with the
    // rows `ratio` times heavier.
    void uneven_torus(size_t side, size_t ratio)
    {
        for (size_t i = 0; i < side; ++i)
        {
            const long long row
                = m_random.between(1000, 1010) * static_cast<long long>(ratio);
            const long long column = m_random.between(1000, 1010);
            for (size_t j = 0; j < side; ++j)
            {
                join(i * side + j, i * side + (j + 1) % side, row);
                join(j * side + i, (j + 1) % side * side + i, column);
            }
        }
    }

    // A cycle in which each vertex also has edges to three of the hubs.
    void hubs(size_t n, size_t count)
    {
        for (size_t v = 0; v < n; ++v)
        {
            join(v, (v + 1) % n);
            for (int i = 0; i < 3; ++i)
                join(v, n + m_random.below(count));
        }
    }

    // A mixture of similar tours, as a subtour relaxation has them: every
    // degree and the minimum cut are twice the sum of the tours' weights.
    void tours(size_t n, size_t count)
    {
        constexpr size_t reach = 12;
        for (size_t t = 0; t < count; ++t)
        {
            std::vector<size_t> order(n);
            for (size_t v = 0; v < n; ++v)
                order[v] = v;
            for (size_t flip = 0; flip < n / 4 && n > reach; ++flip)
            {
                size_t* const first = order.data() + m_random.below(n - reach);
                std::reverse(first, first + 2 + m_random.below(reach - 1));
            }
            add_cycle(order, 0, m_random.between(1, 100000));
        }
    }

    // Heavy cycles, tied together by a light one that visits all vertices at
    // random. The cut around a cycle is about twice a degree.
    void heavy_cycles(size_t count, size_t length)
    {
        for (size_t c = 0; c < count; ++c)
            add_cycle(m_random.permutation(length), c * length,
                static_cast<long long>(length));
        add_cycle(m_random.permutation(count * length), 0, 2);
    }

    // Heavier cycles, so that a vertex weighs about what leaves its cycle.
    void tight_cycles(size_t count, size_t length)
    {
        for (size_t c = 0; c < count; ++c)
            add_cycle(m_random.permutation(length), c * length,
                2 * static_cast<long long>(length) - 5);
        add_cycle(m_random.permutation(count * length), 0, 2);
    }

    // Heavy expanders of degree 8, tied together by one light tour.
    void communities(size_t count, size_t size)
    {
        for (size_t c = 0; c < count; ++c)
            for (int i = 0; i < 4; ++i)
                add_cycle(m_random.permutation(size), c * size,
                    static_cast<long long>(size / 5));
        add_cycle(m_random.permutation(count * size), 0, 1);
    }

    // Cycles in groups of `length`, each level tied together by a lighter tour.
    void nested_cycles(size_t groups, size_t length)
    {
        const size_t group = length * length;
        for (size_t first = 0; first < groups * group; first += length)
            add_cycle(m_random.permutation(length), first,
                static_cast<long long>(group - length));
        for (size_t first = 0; first < groups * group; first += group)
            add_cycle(m_random.permutation(group), first,
                static_cast<long long>(length) - 1);
        add_cycle(m_random.permutation(groups * group), 0, 1);
    }

    // Tight cycles of lengths from `length` to four times that, with weights
    // that differ by up to a tenth.
    void uneven_cycles(size_t count, size_t length)
    {
        const auto least = static_cast<long long>(length);
        for (size_t c = 0; c < count; ++c)
        {
            const auto order
                = m_random.permutation(length + m_random.below(3 * length));
            const size_t first = m_graph.vertices;
            for (size_t i = 0; i < order.size(); ++i)
                join(first + order[i], first + order[(i + 1) % order.size()],
                    m_random.between(9 * least, 10 * least));
        }
        add_cycle(m_random.permutation(m_graph.vertices), 0, 10);
    }

    // Unweighted expanders of degree size / 2, with two edges from each vertex
    // to anywhere.
    void dense_clusters(size_t count, size_t size)
    {
        for (size_t c = 0; c < count; ++c)
            add_expander(c * size, size, size / 2);
        add_expander(0, count * size, 2);
    }

    void recipe(size_t edges, size_t number)
    {
        m_graph = cook(number, edges, m_random);
    }

    // Gives each edge of a family a direction. With `unbalanced`, arcs gain up
    // to a twentieth, so that what enters a vertex differs from what leaves it.
    template <void (generator::*family)(size_t, size_t),
        bool unbalanced = false>
    void directed(size_t first, size_t second)
    {
        m_graph.directed = true;
        (this->*family)(first, second);
        for (weighted_edge& e : m_graph.edges)
            e.weight += unbalanced ? m_random.between(0, e.weight / 20) : 0;
    }

    void directed_regular(size_t n, size_t out_degree)
    {
        m_graph.directed = true;
        regular(n, 2 * out_degree);
    }

    void directed_weighted(size_t n, size_t out_degree)
    {
        directed_regular(n, out_degree);
        for (weighted_edge& e : m_graph.edges)
            e.weight = m_random.between(1, 1000);
    }

    void directed_planted(size_t n, size_t out_degree)
    {
        m_graph.directed = true;
        const size_t half = n / 2;
        add_expander(0, half, 2 * out_degree);
        add_expander(half, n - half, 2 * out_degree);
        for (size_t i = 0; i < half; ++i)
            join(i, half + m_random.below(n - half));
        for (size_t i = 1; i < out_degree; ++i)
            join(n - i, m_random.below(half));
    }

private:
    void join(size_t u, size_t v, long long weight = 1)
    {
        m_graph.vertices = std::max({m_graph.vertices, u + 1, v + 1});
        m_graph.add(u, v, weight);
    }

    void add_cycle(
        const std::vector<size_t>& order, size_t offset, long long weight)
    {
        for (size_t i = 0; i < order.size(); ++i)
            join(offset + order[i], offset + order[(i + 1) % order.size()],
                weight);
    }

    // Parallel edges add up later, so all weighted degrees stay equal.
    void add_expander(size_t offset, size_t n, size_t degree)
    {
        for (size_t i = 0; i < degree / 2; ++i)
            add_cycle(m_random.permutation(n), offset, 1);
    }

    random_source m_random;
    edge_list m_graph;
};

} // namespace

edge_list generate(const std::string& description, std::uint64_t seed)
{
    const std::map<std::string, void (generator::*)(size_t, size_t)> families
        = {{"circulant", &generator::circulant},
            {"clique_ring", &generator::clique_ring},
            {"clustered", &generator::clustered},
            {"directed_planted", &generator::directed_planted},
            {"directed_regular", &generator::directed_regular},
            {"directed_torus", &generator::directed<&generator::torus>},
            {"directed_tours", &generator::directed<&generator::tours>},
            {"directed_communities",
                &generator::directed<&generator::communities>},
            {"directed_cycles", &generator::directed<&generator::tight_cycles>},
            {"unbalanced_communities",
                &generator::directed<&generator::communities, true>},
            {"unbalanced_cycles",
                &generator::directed<&generator::tight_cycles, true>},
            {"communities", &generator::communities},
            {"dense_clusters", &generator::dense_clusters},
            {"nested_cycles", &generator::nested_cycles},
            {"tight_cycles", &generator::tight_cycles},
            {"uneven_cycles", &generator::uneven_cycles},
            {"heavy_cycles", &generator::heavy_cycles},
            {"directed_weighted", &generator::directed_weighted},
            {"hubs", &generator::hubs}, {"hypercube", &generator::hypercube},
            {"planted", &generator::planted},
            {"power_law", &generator::power_law},
            {"recipe", &generator::recipe}, {"regular", &generator::regular},
            {"torus", &generator::torus}, {"tours", &generator::tours},
            {"tube", &generator::tube},
            {"uneven_regular", &generator::uneven_regular},
            {"uneven_torus", &generator::uneven_torus},
            {"weighted_regular", &generator::weighted_regular},
            {"wheel", &generator::wheel}};

    std::istringstream words(description);
    std::string name;
    long long first = 0;
    long long second = 0;
    if (!(words >> name >> first >> second) || first < 2 || second < 0
        || families.count(name) == 0)
    {
        std::string message = "'" + description
            + "' is not a family and two sizes; the families are";
        for (const auto& family : families)
            message += " " + family.first;
        throw std::invalid_argument(message);
    }
    generator maker(seed);
    (maker.*families.at(name))(
        static_cast<size_t>(first), static_cast<size_t>(second));
    return maker.finish();
}

} // namespace mincut
