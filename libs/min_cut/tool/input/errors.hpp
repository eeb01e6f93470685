// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The two kinds of failure, which differ in exit status, and the limits.

#ifndef MINCUT_TOOL_INPUT_ERRORS_HPP
#define MINCUT_TOOL_INPUT_ERRORS_HPP

#include "text.hpp"

#include <cstdint>
#include <stdexcept>

namespace mincut::tool {

// A file cannot be read or written, or does not suit the command. Status 1.
struct input_error : std::runtime_error
{
    using runtime_error::runtime_error;
};

// The command line is wrong. Status 2.
struct usage_error : std::runtime_error
{
    using runtime_error::runtime_error;
};

// What the readers refuse, so that a small file cannot ask for much memory or
// time. doc/commands/input.adoc lists the same figures.
namespace limits {

constexpr std::uint64_t vertices = 2'000'000'000;
constexpr std::uint64_t edges = 2'000'000'000;

// Vertices that a header may claim beyond two for each edge of the file.
constexpr std::uint64_t unlisted_vertices = 10'000'000;

constexpr std::size_t line_bytes = std::size_t(128) << 20;
constexpr std::size_t name_bytes = std::size_t(64) << 10;

// A row of a table or list, a string of GML or JSON, a tag of XML.
constexpr std::size_t item_bytes = std::size_t(16) << 20;

// Of DOT, XML and JSON, whose edges are held until the end.
constexpr std::size_t document_bytes = std::size_t(256) << 20;
constexpr std::size_t nesting = 200;

} // namespace limits

} // namespace mincut::tool

#endif
