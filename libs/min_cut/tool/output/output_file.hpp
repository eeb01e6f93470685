// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Files that appear together and whole, or not at all. Each is written under a
// temporary name beside its destination, which neither an error nor a signal
// leaves behind.

#ifndef MINCUT_TOOL_OUTPUT_OUTPUT_FILE_HPP
#define MINCUT_TOOL_OUTPUT_OUTPUT_FILE_HPP

#include <functional>
#include <iosfwd>
#include <list>
#include <memory>
#include <optional>
#include <string>

namespace mincut::tool {

// The open descriptor that an output's path stands for: "-", /dev/stderr,
// /dev/fd/3, or the very file that standard output or error goes to.
std::optional<int> descriptor_of(const std::string& path);

class output_file
{
public:
    // Throws input_error if the path cannot be written. What goes to an open
    // descriptor, a device or a pipe is kept in memory until the commit.
    explicit output_file(const std::string& path);
    output_file(const output_file&) = delete;
    output_file& operator=(const output_file&) = delete;
    ~output_file();

    std::ostream& stream() { return *m_stream; }

    // Ends the writing, and throws input_error if any of it failed.
    void close();

    // Does first what cannot be undone: it writes to descriptors and devices,
    // and calls `prepare`. Only if all that succeeds are files replaced.
    static void commit(
        std::list<output_file>& files, const std::function<void()>& prepare);

private:
    void send() const;
    void replace();
    void restore() const;
    [[noreturn]] void fail() const;

    std::string m_path;
    std::string m_destination;
    std::string m_temporary;
    std::string m_backup;
    bool m_exists = false;
    std::unique_ptr<std::ostream> m_stream;
};

} // namespace mincut::tool

#endif
