// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// An allocator that asks Linux to back long arrays with large pages. With small
// ones, page faults take a third of a call on an easy graph. Defining
// BOOST_GRAPH_MIN_CUT_NO_LARGE_PAGES turns it off.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_LARGE_PAGES_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_RUNTIME_LARGE_PAGES_HPP

#include <cstddef>
#include <cstdint>
#include <memory>

#if defined(__linux__) && !defined(BOOST_GRAPH_MIN_CUT_NO_LARGE_PAGES)
#include <sys/mman.h>
#endif

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Only advice, so a refusal is no error.
inline void prefer_large_pages(void* block, std::size_t bytes)
{
#if defined(MADV_HUGEPAGE) && !defined(BOOST_GRAPH_MIN_CUT_NO_LARGE_PAGES)
    constexpr std::size_t page = std::size_t(2) << 20;
    if (bytes < 2 * page)
        return;
    const std::size_t lead = page - 1
        - (reinterpret_cast<std::uintptr_t>(block) + page - 1) % page;
    madvise(static_cast<char*>(block) + lead, (bytes - lead) / page * page,
        MADV_HUGEPAGE);
#else
    static_cast<void>(block);
    static_cast<void>(bytes);
#endif
}

template <class T>
struct large_page_allocator
{
    using value_type = T;

    large_page_allocator() = default;

    template <class U>
    large_page_allocator(const large_page_allocator<U>&) noexcept
    {
    }

    T* allocate(std::size_t count)
    {
        T* const block = std::allocator<T>().allocate(count);
        prefer_large_pages(block, count * sizeof(T));
        return block;
    }

    void deallocate(T* block, std::size_t count) noexcept
    {
        std::allocator<T>().deallocate(block, count);
    }

    bool operator==(const large_page_allocator&) const { return true; }
    bool operator!=(const large_page_allocator&) const { return false; }
};

}}}} // namespace boost::graph::detail::min_cut

#endif
