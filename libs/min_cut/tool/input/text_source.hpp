// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The one place where input becomes text: unpacked, in UTF-8, in whole lines
// that end in a line feed. It holds a block at a time, and knows the line
// number.

#ifndef MINCUT_TOOL_INPUT_TEXT_SOURCE_HPP
#define MINCUT_TOOL_INPUT_TEXT_SOURCE_HPP

#include "errors.hpp"
#include "read_options.hpp"
#include "text.hpp"

namespace mincut::tool {

// A file, standard input ("-"), or contents in memory under a file's name.
struct input_file
{
    input_file(std::string file_path) : path(std::move(file_path)) {}
    input_file(const char* file_path) : path(file_path) {}

    input_file(std::string name, std::string_view bytes)
    : path(std::move(name)), contents(bytes)
    {
    }

    // For messages.
    std::string name() const
    {
        return path == "-" ? "standard input" : printable(path);
    }

    std::string path;
    std::optional<std::string_view> contents;
};

// Writes to the buffer, and returns the number of bytes: 0 only at the end.
// Throws input_error with the cause alone.
using byte_source = std::function<std::size_t(char* buffer, std::size_t size)>;

enum class file_role
{
    graph,
    side
};

class text_source
{
public:
    // This many bytes after the end of lines() may be read.
    static constexpr std::size_t padding = 32;

    // The options must outlive the source.
    text_source(const input_file& file, const read_options& options,
        file_role role = file_role::graph);
    text_source(const text_source&) = delete;

    const read_options& options() const { return m_options; }
    file_role role() const { return m_role; }
    const table_options& layout() const { return m_layout; }

    // The spelling of a layout option for this file, such as --side-header.
    std::string option(const std::string& name) const
    {
        return (m_role == file_role::graph ? "--" : "--side-") + name;
    }

    // Whole lines that have not been consumed; empty only at the end. Valid
    // until all of them are consumed and more are asked for.
    std::string_view lines()
    {
        if (m_next == m_lines_end)
            top_up();
        return {m_buffer.data() + m_next, m_lines_end - m_next};
    }

    // Makes lines() a block long if it can, and invalidates what it returned.
    void top_up();

    // Whether nothing follows lines().
    bool holds_the_rest() const { return m_ended; }

    void consume(std::size_t bytes, std::uint64_t line_count)
    {
        m_next += bytes;
        m_line += line_count;
    }

    // Consumes a line and gives it without its line feed.
    bool next_line(std::string_view& line);

    // The same, trimmed, for the next line that is not empty and does not start
    // with one of the marks. Fails beyond limits::item_bytes.
    bool next_row(std::string_view& row, std::string_view comment_marks);

    // From now on, fails beyond limits::document_bytes: at once if the file is
    // known to be larger. With `reads_ahead`, lines() then holds all the rest.
    void limit_document(bool reads_ahead);

    // The number of the line consumed last, from 1.
    std::uint64_t line() const { return m_line; }

    // For the messages of a reader that is not at the line consumed last.
    void set_line(std::uint64_t line) { m_line = line; }

    // Throw input_error with the file, the line unless it is 0, and the cause.
    template <class... Parts>
    [[noreturn]] void fail_at(std::uint64_t line, const Parts&... cause) const
    {
        throw input_error(concat(
            m_name, line ? concat(": line ", line) : "", ": ", cause...));
    }

    template <class... Parts>
    [[noreturn]] void fail(const Parts&... cause) const
    {
        fail_at(m_line, cause...);
    }

    // Fails beyond limits::item_bytes; `what` is such as "the row".
    void check_size(
        std::size_t bytes, const char* what, std::uint64_t line = 0) const
    {
        if (bytes > limits::item_bytes)
            fail_at(line ? line : m_line, what, " is longer than ",
                limits::item_bytes >> 20, " MiB");
    }

    // Fails beyond limits::nesting; `what` is such as "lists".
    void check_depth(std::size_t depth, const char* what) const
    {
        if (depth > limits::nesting)
            fail(what, " are nested more than ", limits::nesting, " deep");
    }

    template <class... Parts>
    void notice(const Parts&... text) const
    {
        if (m_options.notice)
            m_options.notice(concat(m_name, ": ", text...));
    }

private:
    // Valid UTF-8, from the encoding asked for, the one that the file marks,
    // UTF-8, or else Windows-1252. The text before a fault comes first.
    byte_source open(const input_file& file) const;
    void read_block();
    std::size_t unify_line_ends(char* block, std::size_t size);
    [[noreturn]] void fail_ahead(const std::string& cause) const;

    const read_options& m_options;
    file_role m_role;
    const table_options& m_layout;
    std::string m_name;
    byte_source m_text;
    std::uint64_t m_bytes = 0, m_file_bytes = 0;
    std::uint64_t m_most_bytes = ~std::uint64_t(0);
    std::vector<char> m_buffer;
    std::size_t m_next = 0;
    std::size_t m_lines_end = 0;
    std::size_t m_filled = 0;
    std::uint64_t m_line = 0;
    std::size_t m_open_returns = 0;
    bool m_ended = false;
};

} // namespace mincut::tool

#endif
