// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Memory for the arrays that are read and written in no order.

#ifndef MINCUT_TOOL_INPUT_LARGE_PAGES_HPP
#define MINCUT_TOOL_INPUT_LARGE_PAGES_HPP

#include <boost/graph/detail/min_cut/runtime/buffer.hpp>

#include <vector>

namespace mincut::tool {

// Scattered writes to small pages spend most of their time finding the page.
template <class T>
void reserve_in_large_pages(std::vector<T>& items, std::size_t count)
{
    items.reserve(count);
    boost::graph::detail::min_cut::prefer_large_pages(
        items.data(), count * sizeof(T));
}

template <class T>
std::vector<T> in_large_pages(std::size_t count, T value = T())
{
    std::vector<T> items;
    reserve_in_large_pages(items, count);
    items.resize(count, value);
    return items;
}

} // namespace mincut::tool

#endif
