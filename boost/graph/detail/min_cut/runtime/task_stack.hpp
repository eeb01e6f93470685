// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A stack of tasks that threads take from and add to. The first exception stops
// them all, and is thrown again on the caller's thread.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_TASK_STACK_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_TASK_STACK_HPP

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <mutex>
#include <numeric>
#include <thread>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// A caller's number of threads, where zero means one for each processor, but no
// more than can be kept busy.
inline unsigned usable_threads(unsigned asked, std::uint64_t most_useful)
{
    const unsigned threads
        = asked != 0 ? asked : std::thread::hardware_concurrency();
    const auto usable
        = static_cast<unsigned>(threads < most_useful ? threads : most_useful);
    return usable != 0 ? usable : 1;
}

template <class Task>
class task_stack
{
public:
    explicit task_stack(std::vector<Task> tasks) : m_tasks(std::move(tasks)) {}

    void push(Task task)
    {
        const std::lock_guard<std::mutex> lock(m_mutex);
        m_tasks.push_back(std::move(task));
        m_changed.notify_one();
    }

    bool has_failed() const { return m_failed; }

    // Calls work(thread, task) until no task is left, and idle() now and then
    // on thread 0, the caller's, while that has none.
    template <class Work, class Idle>
    void run(unsigned threads, Work work, Idle idle)
    {
        std::vector<std::thread> helpers;
        guarded(
            [&]
            {
                for (unsigned i = 1; i < threads; ++i)
                    helpers.emplace_back(
                        [&, i] { guarded([&] { serve(i, work, [] {}); }); });
                serve(0, work, idle);
            });
        for (std::thread& helper : helpers)
            helper.join();
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

    // The same on the caller's thread, without the need to link threads.
    template <class Work>
    void run_alone(Work work)
    {
        while (!m_tasks.empty())
        {
            Task task = std::move(m_tasks.back());
            m_tasks.pop_back();
            work(0u, task);
        }
    }

private:
    template <class Call>
    void guarded(Call call)
    {
        try
        {
            call();
        }
        catch (...)
        {
            const std::lock_guard<std::mutex> lock(m_mutex);
            if (!m_failed.exchange(true))
                m_failure = std::current_exception();
            m_changed.notify_all();
        }
    }

    template <class Work, class Idle>
    void serve(unsigned thread, Work& work, Idle idle)
    {
        // Bounds the delay of a cancellation. No result depends on it.
        const std::chrono::milliseconds patience(100);

        std::unique_lock<std::mutex> lock(m_mutex);
        while (!m_failed && (m_busy != 0 || !m_tasks.empty()))
            if (!m_tasks.empty())
            {
                Task task = std::move(m_tasks.back());
                m_tasks.pop_back();
                ++m_busy;
                lock.unlock();
                work(thread, task);
                lock.lock();
                --m_busy;
            }
            else if (m_changed.wait_for(lock, patience)
                == std::cv_status::timeout)
            {
                lock.unlock();
                idle();
                lock.lock();
            }
        m_changed.notify_all();
    }

    std::vector<Task> m_tasks;
    unsigned m_busy = 0;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::atomic<bool> m_failed{false};
    std::exception_ptr m_failure;
};

// Calls work(i) for each i < threads, at the same time if the system allows.
template <class Work>
void for_each_thread(unsigned threads, Work work)
{
    std::vector<unsigned> numbers(threads);
    std::iota(numbers.rbegin(), numbers.rend(), 0u);
    task_stack<unsigned>(std::move(numbers))
        .run(
            threads, [&](unsigned, unsigned i) { work(i); }, [] {});
}

}}}} // namespace boost::graph::detail::min_cut

#endif
