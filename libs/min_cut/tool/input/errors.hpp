// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The two kinds of failure, which differ in exit status.

#ifndef MINCUT_TOOL_INPUT_ERRORS_HPP
#define MINCUT_TOOL_INPUT_ERRORS_HPP

#include "text.hpp"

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

} // namespace mincut::tool

#endif
