// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Stars of a piece that share no edge, handed out one at a time. No node is a
// leaf on more than half of its edges. Henzinger, Rao and Wang, "Local Flow
// Partitioning for Faster Edge Connectivity", Definitions 5.2 to 5.4.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_EDGE_BUNDLES_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_RAO_WANG_EDGE_BUNDLES_HPP

#include <boost/graph/detail/min_cut/papers/henzinger_rao_wang/pieces.hpp>
#include <boost/graph/detail/min_cut/runtime/sparse_amounts.hpp>

#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

struct edge_bundle
{
    index_type centre = no_index;
    std::vector<piece_network::arc_type> arcs;
    volume_type size = 0; // parallel edges count one by one
};

class edge_bundles
{
public:
    explicit edge_bundles(const piece_network& network)
    : m_network(network), m_is_taken(network.edge_count())
    {
    }

    // Starts afresh. `least_size` is the paper's Z, and is positive.
    void start(const piece& within, volume_type least_size)
    {
        m_piece = &within;
        m_least_size = least_size;
        m_next = 0;
        m_leaves.clear();
        for (index_type edge : m_taken)
            m_is_taken[edge] = false;
        m_taken.clear();
    }

    // Returns false once no node has enough edges to spare.
    bool take(edge_bundle& bundle)
    {
        for (; m_next < m_piece->nodes.size(); ++m_next)
        {
            collect(m_piece->nodes[m_next], bundle);
            if (bundle.size < m_least_size)
                continue;
            for (const auto& a : bundle.arcs)
            {
                m_is_taken[a.edge] = true;
                m_taken.push_back(a.edge);
                m_leaves.add(a.head, a.weight);
            }
            return true;
        }
        return false;
    }

    // Since construction.
    work_type work() const { return m_work; }

private:
    void collect(index_type centre, edge_bundle& bundle)
    {
        bundle.centre = centre;
        bundle.arcs.clear();
        bundle.size = 0;
        for (const auto& a : m_network.arcs(centre))
        {
            if (bundle.size >= tuning::largest_to_least_bundle * m_least_size)
                break;
            ++m_work;
            if (m_is_taken[a.edge]
                || tuning::bundle_sparsity * (m_leaves[a.head] + a.weight)
                    > m_network.degree(a.head))
                continue;
            bundle.arcs.push_back(a);
            bundle.size += a.weight;
        }
    }

    const piece_network& m_network;
    const piece* m_piece = nullptr;
    volume_type m_least_size = 1;
    std::size_t m_next = 0;
    sparse_amounts<volume_type> m_leaves;
    std::vector<bool> m_is_taken;
    std::vector<index_type> m_taken;
    work_type m_work = 0;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
