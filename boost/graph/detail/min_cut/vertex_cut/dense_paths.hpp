// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Packs disjoint paths of two and three arcs between two vertices greedily, on
// a matrix of bits. In a dense graph that proves nearly every pair well
// connected, at a few instructions for each path: greedy_paths in its place
// makes the whole call five to nine times as long.
//
// The bits are in order of falling weight, so that the two inner vertices of a
// path weigh about the same and little of either is wasted.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_VERTEX_CUT_DENSE_PATHS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_VERTEX_CUT_DENSE_PATHS_HPP

#include <boost/graph/detail/min_cut/graph/link_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

template <class Weight>
class dense_paths
{
public:
    // Whether the matrix is no larger than the graph's rows.
    static bool suits(const link_graph& g)
    {
        return std::uint64_t(g.vertex_count()) * g.vertex_count() / 32
            <= g.arc_count();
    }

    dense_paths(const link_graph& g, const std::vector<Weight>& weights)
    : m_size(g.vertex_count()), m_words((m_size + word_bits - 1) / word_bits),
      m_rank(m_size), m_total_before(1), m_matrix(m_words * m_size),
      m_present(m_words, ~word(0)), m_ends(m_words), m_vias(m_words),
      m_open(m_words)
    {
        buffer<index_type> order = first_indices(g.vertex_count());
        std::stable_sort(order.begin(), order.end(),
            [&](index_type u, index_type v)
            { return weights[v] < weights[u]; });
        for (index_type rank = 0; rank < m_size; ++rank)
        {
            m_rank[order[rank]] = rank;
            m_weights.push_back(weights[order[rank]]);
            m_total_before.push_back(m_total_before.back() + m_weights.back());
        }
        for (index_type rank = 0; rank < m_size; ++rank)
        {
            aim_at(g.neighbours(order[rank]));
            for (std::size_t i = 0; i < m_words; ++i)
                m_matrix[i * m_size + rank] = m_ends[i];
        }
    }

    // Takes v out of the graph, from the next aim_at().
    void remove(index_type v)
    {
        m_present[m_rank[v] / word_bits] &= ~bit(m_rank[v]);
    }

    // Paths are to end with one of these vertices.
    void aim_at(slice<const index_type> ends)
    {
        std::fill(m_ends.begin(), m_ends.end(), word(0));
        for (index_type v : ends)
            add_end(v);
        for (std::size_t i = 0; i < m_words; ++i)
            m_ends[i] &= m_present[i];
    }

    void add_end(index_type v)
    {
        m_ends[m_rank[v] / word_bits] |= bit(m_rank[v]);
    }

    // True proves that a flow of `demand` exists; false proves nothing.
    bool carries(index_type source, const Weight& demand)
    {
        auto common = Weight();
        for (std::size_t i = 0; i < m_words; ++i)
        {
            const word row = m_matrix[i * m_size + m_rank[source]];
            m_vias[i] = row & m_present[i] & ~m_ends[i];
            m_open[i] = m_ends[i] & ~row;
            common += weight_of_bits(i, row & m_ends[i]);
            if (!(common < demand))
                return true;
        }
        return match_vias(demand - common);
    }

private:
    using word = std::uint64_t;
    static constexpr std::size_t word_bits = 64;

    static word bit(index_type rank) { return word(1) << rank % word_bits; }

    // The builtin is a library call unless the target has the instruction.
    static std::size_t bit_count(word x)
    {
        x -= x >> 1 & 0x5555555555555555;
        x = (x & 0x3333333333333333) + (x >> 2 & 0x3333333333333333);
        x = (x + (x >> 4)) & 0x0f0f0f0f0f0f0f0f;
        return static_cast<std::size_t>(x * 0x0101010101010101 >> 56);
    }

    // The lowest rank among some bits of word number i.
    static std::size_t lowest(std::size_t i, word bits)
    {
#if defined(__GNUC__)
        return i * word_bits + static_cast<unsigned>(__builtin_ctzll(bits));
#else
        return i * word_bits + bit_count(~bits & (bits - 1));
#endif
    }

    Weight weight_of_bits(std::size_t i, word bits) const
    {
        const std::size_t first = i * word_bits;
        const std::size_t last = (std::min)(first + word_bits, m_size) - 1;
        if (!(m_weights[last] < m_weights[first]))
            return m_total_before[first + bit_count(bits)]
                - m_total_before[first];
        auto total = Weight();
        for (; bits != 0; bits &= bits - 1)
            total += m_weights[lowest(i, bits)];
        return total;
    }

    // Gives each via the first open end next to it. Nearly all find one in
    // the first word that has any, which stays in a register.
    bool match_vias(const Weight& demand)
    {
        auto carried = Weight();
        std::size_t at = 0;
        word open = m_open[0];
        const word* column = m_matrix.data();
        for (std::size_t i = 0; i < m_words && carried < demand; ++i)
            for (word vias = m_vias[i]; vias != 0; vias &= vias - 1)
            {
                const std::size_t via = lowest(i, vias);
                const word ends = column[via] & open;
                std::size_t end = m_size;
                if (ends != 0)
                {
                    end = lowest(at, ends);
                    open ^= ends & (~ends + 1);
                }
                else
                {
                    end = take_end_after(at, via);
                    for (; open == 0 && at + 1 < m_words; column += m_size)
                        open = m_open[++at];
                }
                if (end != m_size)
                    carried += m_weights[(std::max)(via, end)];
            }
        return !(carried < demand);
    }

    // Returns m_size if the via has no open end in a later word.
    std::size_t take_end_after(std::size_t i, std::size_t via)
    {
        while (++i < m_words)
            if (const word ends = m_matrix[i * m_size + via] & m_open[i])
            {
                m_open[i] ^= ends & (~ends + 1);
                return lowest(i, ends);
            }
        return m_size;
    }

    std::size_t m_size;
    std::size_t m_words;
    std::vector<index_type> m_rank;

    // The rest is by rank. The matrix has word 0 of every row, then word 1.
    std::vector<Weight> m_weights;
    std::vector<Weight> m_total_before;
    std::vector<word> m_matrix;
    std::vector<word> m_present;
    std::vector<word> m_ends;
    std::vector<word> m_vias; // the source's neighbours that are not ends
    std::vector<word> m_open; // ends that no path has taken
};

}}}} // namespace boost::graph::detail::min_cut

#endif
