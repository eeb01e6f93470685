// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What this program's own operator new has seen, and a way to make it fail.

#ifndef MINCUT_TEST_WHOLE_LIBRARY_ALLOCATIONS_HPP
#define MINCUT_TEST_WHOLE_LIBRARY_ALLOCATIONS_HPP

namespace mincut::test::allocations {

// The allocation with this number, counted from 1 and from now, will throw
// std::bad_alloc. With 0 none will.
void fail_at(long number);

// Since the program began.
long made();
long made_off_the_main_thread();
long not_freed();

} // namespace mincut::test::allocations

#endif
