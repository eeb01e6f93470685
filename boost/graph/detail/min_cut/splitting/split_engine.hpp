// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Splits clusters until each is connected well enough. What happens to a piece
// depends on that piece alone, so threads may take them in any order.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_SPLIT_ENGINE_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_SPLITTING_SPLIT_ENGINE_HPP

#include <boost/graph/detail/min_cut/runtime/task_stack.hpp>
#include <boost/graph/detail/min_cut/splitting/piece_splitter.hpp>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <deque>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

using splitting_monitor = monitor<splitting_statistics>;

// The starting clusters. The vertices of each are consecutive.
template <class Weight>
struct cluster_source
{
    const std::vector<index_type>& sizes;
    const std::vector<std::uint64_t>& volumes;
    bool is_directed;
    std::function<void(const piece_range&, buffer<inner_edge<Weight>>&)> read;
};

template <class Weight>
class split_engine
{
public:
    split_engine(const cluster_source<Weight>& source,
        const requirements& required, splitting_monitor& watch)
    : m_source(source), m_leader(std::accumulate(source.sizes.begin(),
                            source.sizes.end(), index_type(0))),
      m_graph(
          checked_index(m_leader.size()), source.volumes, source.is_directed),
      m_required(required), m_tasks(first_tasks(source)), m_watch(watch)
    {
    }

    // Returns, for each vertex, the first vertex of its final cluster.
    template <class MayUseThreads>
    buffer<index_type> run(const splitting_options& options, MayUseThreads may)
    {
        const unsigned threads = thread_count(options.threads, may);

        const progress_reporter::callback on_caller
            = [&](const min_cut_progress&) { check_in(0); };
        const progress_reporter::callback on_helper
            = [&](const min_cut_progress&) { check_in(1); };
        std::deque<piece_splitter<Weight>> splitters;
        for (unsigned i = 0; i < threads; ++i)
            splitters.emplace_back(m_graph, m_required, options.in_bulk,
                progress_reporter(i == 0 ? on_caller : on_helper));
        m_edges.resize(threads);

        run_tasks(
            threads,
            [&](unsigned thread, const task& t)
            { work(thread, splitters[thread], t); },
            may);

        splitting_statistics& total = m_watch.statistics;
        for (const auto& splitter : splitters)
        {
            total.connectivity_tests += splitter.statistics.connectivity_tests;
            total.balanced_splits += splitter.statistics.balanced_splits;
            total.bulk_splits += splitter.statistics.bulk_splits;
            total.peeled_vertices += splitter.statistics.peeled_vertices;
        }
        return std::move(m_leader);
    }

private:
    // A connected piece, or whole starting clusters, of which `origin` is the
    // first.
    struct task
    {
        piece_range vertices;
        bool is_new;
    };

    // Unwinds a thread when another has failed.
    struct stopped
    {
    };

    // Small clusters go together, and the largest task is on top, so that it
    // does not hold up the end.
    static std::vector<task> first_tasks(const cluster_source<Weight>& source)
    {
        std::vector<task> tasks;
        index_type end = 0;
        for (index_type c = 0; c < source.sizes.size(); ++c)
        {
            if (tasks.empty()
                || tasks.back().vertices.size() >= tuning::least_shared_size)
                tasks.push_back({{end, end, c}, true});
            tasks.back().vertices.last = end += source.sizes[c];
        }
        std::stable_sort(tasks.begin(), tasks.end(),
            [](const task& a, const task& b)
            { return a.vertices.size() < b.vertices.size(); });
        return tasks;
    }

    unsigned thread_count(unsigned asked, std::true_type) const
    {
        return usable_threads(
            asked, m_leader.size() / tuning::least_shared_size);
    }

    unsigned thread_count(unsigned, std::false_type) const { return 1; }

    template <class Work>
    void run_tasks(unsigned threads, Work each, std::true_type)
    {
        m_tasks.run(threads, each, [&] { check_in(0); });
    }

    template <class Work>
    void run_tasks(unsigned, Work each, std::false_type)
    {
        m_tasks.run_alone(each);
    }

    void check_in(unsigned thread)
    {
        if (m_tasks.has_failed())
            throw stopped();
        if (thread == 0)
            m_watch.report("split", m_done, m_leader.size());
    }

    void work(unsigned thread, piece_splitter<Weight>& splitter, const task& t)
    {
        std::vector<piece_range> own;
        index_type done = 0;
        const auto accept = [&](const piece_range& p)
        {
            for (index_type v : m_graph.vertices(p))
                m_leader[v] = m_graph.vertices(p)[0];
            done += p.size();
        };
        const auto divide = [&](const piece_range& whole)
        {
            for (const auto& part : m_graph.divide(whole))
            {
                const piece_range& p = part.vertices;
                if (part.lightest_arc >= splitter.required(p, p.size()))
                    accept(p);
                else if (p.size() >= tuning::least_shared_size)
                    m_tasks.push({p, false});
                else
                    own.push_back(p);
            }
        };

        const auto open = [&](const piece_range& p)
        {
            // Taken out of the shared array, whose cache lines would bounce.
            auto edges = std::move(m_edges[thread]);
            m_source.read(p, edges);
            m_graph.open(p, edges);
            if (edges.size() <= tuning::most_reused_edges)
                m_edges[thread] = std::move(edges);
        };

        check_in(thread);
        if (!t.is_new)
            own.push_back(t.vertices);
        for (piece_range p = t.vertices; t.is_new && p.first < t.vertices.last;
             p.first = p.last, ++p.origin)
        {
            p.last = p.first + m_source.sizes[p.origin];
            open(p);
            if (splitter.required(p, p.size()) == 0)
                accept(p);
            else
                divide(p);
        }
        while (!own.empty())
        {
            const piece_range p = own.back();
            own.pop_back();
            if (splitter.label_sides(p))
                divide(p);
            else
                accept(p);
        }
        m_done += done;
    }

    const cluster_source<Weight>& m_source;
    std::vector<buffer<inner_edge<Weight>>> m_edges; // by thread
    buffer<index_type> m_leader;
    piece_graph<Weight> m_graph;
    const requirements& m_required;
    task_stack<task> m_tasks;
    std::atomic<index_type> m_done{0};
    splitting_monitor& m_watch;
};

}}}} // namespace boost::graph::detail::min_cut

#endif
