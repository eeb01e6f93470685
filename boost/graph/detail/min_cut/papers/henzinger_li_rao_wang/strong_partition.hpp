// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Cuts a graph along low conductance until a near-minimum cut should take at
// most the volume s0 from any cluster. Henzinger, Li, Rao and Wang, Lemma 5.1.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_STRONG_PARTITION_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_PAPERS_HENZINGER_LI_RAO_WANG_STRONG_PARTITION_HPP

#include <boost/graph/detail/min_cut/flow/unit/level_cut.hpp>
#include <boost/graph/detail/min_cut/papers/henzinger_li_rao_wang/cluster.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

namespace hlrw {
struct halving
{
    // Flags one side of a cut, or is empty if the cluster stays whole.
    std::vector<unsigned char> side;

    // Whether s / 2 will do for the flagged side, or the whole.
    bool halved;
};

class strength_check
{
    using flow = unit_flow_engine<const network>;

public:
    strength_check(const cluster& c, amount congestion, pipeline_monitor& watch)
    : m_cluster(c), m_congestion(congestion), m_watch(watch),
      m_volume_through(c.size()),
      m_first_stage(c.graph,
          {congestion * tuning::first_supply / 2, tuning::partition_height}),
      m_later_stage(c.graph, {congestion, tuning::partition_height})
    {
        amount volume = 0;
        for (index_type v = 0; v < c.size(); ++v)
            m_volume_through[v] = volume += c.graph.degree(v);
    }

    // Supply also sticks for lack of height, where there is no good cut. The
    // check is
    // then repeated with twice as much. It may end with neither cut nor
    // halving.
    halving halve_or_cut(amount s)
    {
        for (;;)
        {
            halving result = check(s);
            if (!result.side.empty() || result.halved
                || m_later_stage.limits().height
                    == tuning::most_partition_height)
                return result;
            for (flow* f : {&m_first_stage, &m_later_stage})
                f->reset({f->limits().congestion, 2 * f->limits().height});
        }
    }

    bool has_lost_problems() const { return m_lost_problems; }

private:
    halving check(amount s)
    {
        // The paper's batch is less than one problem when s is this large.
        const amount volume = m_cluster.volume;
        const amount worth = (std::min)(2 * s, volume / 4 * 3);
        const amount per_batch = (std::max)(amount(1), volume / 10 / s);
        int stages = 1;
        while (worth >> (stages - 1) > tuning::first_supply * guess)
            ++stages;

        m_spread.assign(m_cluster.size(), 0);
        m_first_stage.reset();
        amount started = per_batch;
        for (int batch = 0; batch < tuning::batches;)
        {
            if (const flow* stuck = run_batch(started, worth, stages))
                return cut_by_labels(*stuck, false);
            if (4 * static_cast<amount>(m_problems.size()) < 3 * per_batch)
            {
                started *= 2;
                continue;
            }
            ++batch;
            for (const problem& p : m_problems)
                for (const auto& held : p)
                    m_spread[held.first] += held.second;
        }
        return final_flow();
    }

    // The supply that one problem brings to its next stage, by vertex.
    using problem = std::vector<std::pair<index_type, amount>>;

    // Steps through the volume by the golden ratio, so that each vertex is
    // taken in proportion to its degree.
    index_type next_source()
    {
        m_turn += 0x9e3779b97f4a7c15;
        const auto point = static_cast<amount>(static_cast<std::uint64_t>(
            wide_sum(m_turn) * static_cast<std::uint64_t>(m_cluster.volume)
            >> 64));
        return static_cast<index_type>(
            std::upper_bound(
                m_volume_through.begin(), m_volume_through.end(), point)
            - m_volume_through.begin());
    }

    // The problems go through the stages together, so that one flow serves all
    // later stages in turn. Leaves those that finished in m_problems, or
    // returns a flow with too much excess.
    const flow* run_batch(amount count, amount worth, int stages)
    {
        amount supply = worth >> (stages - 1);
        m_problems.clear();
        for (; count != 0; --count)
            m_problems.push_back({{next_source(), supply}});
        m_watch.statistics.flow_problems += m_problems.size();
        for (int stage = 0; stage < stages; ++stage, supply *= 2)
        {
            m_later_stage.reset();
            flow& f = stage == 0 ? m_first_stage : m_later_stage;
            const amount least
                = supply - supply / tuning::loss_divisor / stages * (stage + 1);
            for (problem& p : m_problems)
            {
                if (spread(p, f) < least)
                {
                    p.clear();
                    m_lost_problems = true;
                }
                if (f.total_excess()
                    > m_cluster.volume / tuning::excess_divisor)
                    return &f;
            }
            m_problems.erase(
                std::remove_if(m_problems.begin(), m_problems.end(),
                    [](const problem& p) { return p.empty(); }),
                m_problems.end());
        }
        return nullptr;
    }

    // Returns how much was absorbed. Twice that is the problem's next supply.
    amount spread(problem& p, flow& f)
    {
        for (const auto& held : p)
            f.add_supply(held.first, held.second);
        run(f, unlimited_work);
        p.clear();
        amount absorbed = 0;
        f.take_changes(
            [&](index_type v, amount gain)
            {
                p.emplace_back(v, 2 * gain);
                absorbed += gain;
            });
        return absorbed;
    }

    // Twice the volume, placed as the finished problems left their supply. What
    // it cannot fill was out of their reach.
    halving final_flow()
    {
        const auto natural
            = [](amount x) { return static_cast<std::uint64_t>(x); };
        const amount total
            = std::accumulate(m_spread.begin(), m_spread.end(), amount(0));
        flow& f = m_later_stage;
        f.reset();
        amount surplus = -m_cluster.volume;
        for (index_type v = 0; v < m_cluster.size(); ++v)
        {
            const auto supply = static_cast<amount>(
                static_cast<std::uint64_t>(wide_sum(natural(m_spread[v]))
                    * natural(2 * m_cluster.volume) / natural(total)));
            f.add_supply(v, supply);
            surplus += supply;
        }
        for (bool done = false; !done && f.total_excess() > surplus;)
            done = run(f, m_cluster.size());
        if (f.total_excess() > surplus)
            return cut_by_labels(f, true);
        return {{}, true};
    }

    bool run(flow& f, work_type budget)
    {
        const work_type before = f.work();
        const bool done = f.run(budget);
        m_watch.statistics.flow_arcs_scanned += f.work() - before;
        m_watch.advance(f.work() - before, "partition", 0, m_cluster.size());
        return done;
    }

    halving cut_by_labels(const flow& f, bool is_final)
    {
        const auto cut = best_level_cut(f, m_cluster.volume);
        if (!cut
            || cut->boundary * m_congestion > tuning::conductance_slack
                    * (std::min)(cut->volume, m_cluster.volume - cut->volume))
        {
            ++m_watch.statistics.cuts_refused;
            return {{}, false};
        }
        ++(is_final ? m_watch.statistics.cuts_by_final_flow
                    : m_watch.statistics.cuts_by_excess);
        halving result{std::vector<unsigned char>(m_cluster.size()), is_final};
        for (index_type v : level_set(f, cut->level))
            result.side[v] = 1;
        return result;
    }

    const cluster& m_cluster;
    amount m_congestion;
    pipeline_monitor& m_watch;
    std::vector<amount> m_volume_through;
    std::uint64_t m_turn = 0;
    bool m_lost_problems = false;

    // All batches share the first stage, which starts from single vertices and
    // so has wider edges.
    flow m_first_stage;
    flow m_later_stage;
    std::vector<problem> m_problems;
    std::vector<amount> m_spread;
};

// Calls visit(cluster) for each cluster.
template <class Visit>
void strong_partition(cluster whole, amount s0, amount congestion,
    pipeline_monitor& watch, Visit visit)
{
    std::vector<std::pair<cluster, amount>> open;
    const amount all = whole.volume;
    open.emplace_back(std::move(whole), all);
    while (!open.empty())
    {
        const cluster c = std::move(open.back().first);
        amount s = (std::min)(open.back().second, c.volume / 2);
        open.pop_back();

        halving result{{}, true};
        if (s > s0 && c.size() > 1)
        {
            strength_check check(c, congestion, watch);
            while (s > s0 && (result = check.halve_or_cut(s)).side.empty()
                && result.halved)
            {
                ++watch.statistics.halvings;
                s /= check.has_lost_problems() ? 2 : tuning::unhindered_step;
            }
        }
        if (result.side.empty())
        {
            visit(c);
            continue;
        }
        for_each_piece(c, result.side,
            [&](cluster piece, bool flagged)
            {
                const bool halved = (flagged && result.halved)
                    || c.volume - piece.volume
                        < c.volume / tuning::least_progress;
                open.emplace_back(std::move(piece), halved ? s / 2 : s);
            });
    }
}

}}}}} // namespace boost::graph::detail::min_cut::hlrw

#endif
