// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Distance labels for push-relabel in the augmented network, with the shape of
// the residual graph beside them. A full arc leads to a dummy vertex, so a scan
// reads no amounts and has almost no branch that it can mispredict.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_RESIDUAL_LABELS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_LOCAL_RESIDUAL_LABELS_HPP

#include <boost/graph/detail/min_cut/local/explored_graph.hpp>

#include <algorithm>
#include <cstddef>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Outer vertices have label 0. Only rows of inner vertices are described.
class residual_labels
{
public:
    static constexpr index_type unreachable = no_index - 1;

    struct row
    {
        index_type first;
        index_type end;

        // No earlier arc leads one label down.
        index_type current;
    };

    void clear(index_type expected_arcs)
    {
        m_labels.assign(1, no_index);
        m_ways.clear();
        m_ways.reserve(expected_arcs);
    }

    void grow(index_type vertices, index_type arcs)
    {
        m_labels.resize(std::size_t(vertices) + 1);
        m_rows.resize(vertices);
        m_ways.resize(arcs);
    }

    index_type& label(index_type v) { return m_labels[v + 1]; }
    row& row_of(index_type v) { return m_rows[v]; }

    // For an arc that is not full.
    index_type head(index_type a) const { return m_ways[a].out - 1; }

    // For an arc between inner vertices.
    index_type mate(index_type a) const { return m_ways[a].mate; }

    bool is_mate_full(index_type a) const { return m_ways[a].in == 0; }

    // Says whether the arc and its opposite have residual capacity.
    void describe(index_type a, index_type to, index_type opposite,
        bool leads_out, bool leads_in)
    {
        m_ways[a] = {leads_out ? to + 1 : 0, leads_in ? to + 1 : 0, opposite};
    }

    void pair_with(index_type a, index_type opposite)
    {
        m_ways[a].mate = opposite;
    }

    // The first arc of [a, end) that is not full and leads to that label.
    index_type find(index_type a, index_type end, index_type wanted) const
    {
        while (a < end && m_labels[m_ways[a].out] != wanted)
            ++a;
        return a;
    }

    // The least label that v can send to.
    index_type lowest(index_type v) const
    {
        index_type least = unreachable;
        for (const way& w : ways_of(v))
            least = (std::min)(least, m_labels[w.out]);
        return least;
    }

    // Labels the unreachable vertices that can send to v, and appends them.
    index_type* label_senders(index_type v, index_type* out)
    {
        const index_type given = label(v) + 1;
        for (const way& w : ways_of(v))
            if (m_labels[w.in] == unreachable)
            {
                m_labels[w.in] = given;
                *out++ = w.in - 1;
            }
        return out;
    }

    void prefetch_bounds(index_type v) const { prefetch(&m_rows[v]); }
    void prefetch_ways(index_type v) const { prefetch_start(ways_of(v)); }

private:
    // The ends are places in m_labels, where the dummy comes first.
    struct way
    {
        index_type out;
        index_type in;
        index_type mate;
    };

    slice<const way> ways_of(index_type v) const
    {
        return {m_ways.data() + m_rows[v].first, m_ways.data() + m_rows[v].end};
    }

    vertex_ids m_labels;
    buffer<row> m_rows;
    buffer<way> m_ways;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
