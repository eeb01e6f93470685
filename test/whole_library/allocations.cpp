// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "allocations.hpp"

#include <atomic>
#include <cstdlib>
#include <new>
#include <thread>

namespace mincut::test::allocations {
namespace {

// A stronger order would hide races in the library from ThreadSanitizer.
constexpr auto relaxed = std::memory_order_relaxed;

std::atomic<long> attempts{0};
std::atomic<long> attempts_elsewhere{0};
std::atomic<long> failing_attempt{0};
std::atomic<long> blocks{0};

bool is_on_main_thread()
{
    static const auto first_to_allocate = std::this_thread::get_id();
    return std::this_thread::get_id() == first_to_allocate;
}

bool must_fail()
{
    attempts_elsewhere.fetch_add(!is_on_main_thread(), relaxed);
    return attempts.fetch_add(1, relaxed) + 1 == failing_attempt.load(relaxed);
}

void* take(std::size_t size)
{
    void* const block = std::malloc(size + (size == 0));
    blocks.fetch_add(block != nullptr, relaxed);
    return block;
}

void give_back(void* block)
{
    blocks.fetch_sub(block != nullptr, relaxed);
    std::free(block);
}

} // namespace

void fail_at(long number)
{
    failing_attempt = number == 0 ? 0 : attempts + number;
}

long made()
{
    return attempts;
}

long made_off_the_main_thread()
{
    return attempts_elsewhere;
}

long not_freed()
{
    return blocks;
}

} // namespace mincut::test::allocations

void* operator new(std::size_t size)
{
    using namespace mincut::test::allocations;
    void* const block = must_fail() ? nullptr : take(size);
    if (!block)
        throw std::bad_alloc();
    return block;
}

void* operator new(std::size_t size, const std::nothrow_t&) noexcept
{
    return mincut::test::allocations::take(size);
}

[[gnu::noinline]] void operator delete(void* block) noexcept
{
    mincut::test::allocations::give_back(block);
}

void operator delete(void* block, std::size_t) noexcept
{
    operator delete(block);
}
