// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The phases of Dinitz's algorithm, "Algorithm for Solution of a Problem of
// Maximum Flow in a Network with Power Estimation", for every kind of network.
//
// A search need not cover the network: it may stop once the sinks in reach can
// take what is missing. So that short searches cannot follow one another for
// long, a phase either halves what is missing or doubles the reach of the next.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_PHASES_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_FLOW_DINITZ_PHASES_HPP

#include <boost/graph/detail/min_cut/flow/residual_network.hpp>

#include <boost/assert.hpp>

namespace boost { namespace graph { namespace detail { namespace min_cut {

enum class search_outcome
{
    open,   // another phase may send more
    closed, // no residual path is left
    out_of_budget
};

// A network is given as two steps, which add the arcs they scan to `work`:
//     search(least)  lays out an acyclic part of the residual network, and does
//                    not stop early before it has scanned `least` arcs
//     send()         returns the value of a blocking flow there, at most
//                    `missing`, and takes it out of the residual capacities
template <class Amount, class Search, class Send>
flow_outcome route_in_phases(
    Amount& missing, const work_type& work, Search search, Send send)
{
    for (work_type least = 0; Amount() < missing;)
    {
        const work_type before = work;
        const search_outcome found = search(least);
        if (found != search_outcome::open)
            return found == search_outcome::closed
                ? flow_outcome::blocked
                : flow_outcome::out_of_budget;
        const Amount sent = send();
        BOOST_ASSERT(!(missing < sent));
        missing -= sent;
        least = sent < missing ? 2 * (work - before) : 0;
    }
    return flow_outcome::routed;
}

inline search_outcome open_if(bool has_path)
{
    return has_path ? search_outcome::open : search_outcome::closed;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
