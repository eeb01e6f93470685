// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The bytes of a file, of standard input or of memory: unpacked if they start
// as gzip or bzip2 does, and then decoded.

#ifndef MINCUT_TOOL_INPUT_BYTE_SOURCE_HPP
#define MINCUT_TOOL_INPUT_BYTE_SOURCE_HPP

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace mincut::tool {

// Fills the buffer unless the input ends, and returns the number of bytes.
// Throws input_error with the cause alone.
using byte_source = std::function<std::size_t(char* buffer, std::size_t size)>;

// "-" is standard input.
byte_source open_bytes(const std::string& path,
    const std::function<void(std::uint64_t, std::uint64_t)>& progress);

// The memory must outlive the source.
byte_source bytes_of(std::string_view memory);

// Valid UTF-8, from the encoding asked for with `option`, the one that the file
// marks, UTF-8, or with a notice Windows-1252. It needs a buffer of 1024 bytes
// or more, and may not fill it: the text before a fault comes first.
byte_source decoded(byte_source bytes, const std::string& encoding,
    std::string option, std::function<void(const std::string&)> notice);

} // namespace mincut::tool

#endif
