// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Reports progress to the caller's callback and collects statistics, which
// reach the caller only when the call succeeds.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_PROGRESS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_PROGRESS_HPP

#include <boost/graph/detail/min_cut/runtime/tuning.hpp>
#include <boost/graph/min_cut_options.hpp>

#include <cstddef>
#include <functional>

namespace boost { namespace graph { namespace detail { namespace min_cut {

class progress_reporter
{
public:
    using callback = std::function<void(const min_cut_progress&)>;

    // Reports to nobody.
    progress_reporter() = default;

    // The callback must outlive the reporter.
    explicit progress_reporter(const callback& target)
    : m_target(target ? &target : nullptr)
    {
    }

    BOOST_NOINLINE void report(
        const char* stage, std::size_t done, std::size_t total)
    {
        m_unreported = 0;
        if (m_target)
            (*m_target)(min_cut_progress{stage, done, total});
    }

    // Reports once enough work has been done since the last report.
    void advance(
        work_type work, const char* stage, std::size_t done, std::size_t total)
    {
        m_work += work;
        m_unreported += work;
        if (m_unreported >= tuning::report_interval)
            report(stage, done, total);
    }

    // All that advance() has been told of.
    work_type work() const { return m_work; }

private:
    const callback* m_target = nullptr;
    work_type m_work = 0;
    work_type m_unreported = 0;
};

// What an engine tells the outside world while it runs.
template <class Statistics>
struct monitor : progress_reporter
{
    monitor() = default;

    explicit monitor(const basic_min_cut_options<Statistics>& options)
    : progress_reporter(options.progress), m_destination(options.statistics)
    {
    }

    void publish() const
    {
        if (m_destination)
            *m_destination = statistics;
    }

    Statistics statistics;

private:
    Statistics* m_destination = nullptr;
};

using edge_cut_monitor = monitor<min_cut_statistics>;

// For an engine inside another, with counters of its own and the same callback.
template <class Statistics>
monitor<Statistics> relayed(const progress_reporter& progress)
{
    monitor<Statistics> inner;
    static_cast<progress_reporter&>(inner) = progress;
    return inner;
}

}}}} // namespace boost::graph::detail::min_cut

#endif
