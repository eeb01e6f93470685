// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "text_source.hpp"

#include <cstring>

#include <sys/stat.h>

namespace mincut::tool {

// Large enough to judge a file by its first block, small enough for the cache.
constexpr std::size_t block_bytes = std::size_t(128) << 10;

text_source::text_source(
    const input_file& file, const read_options& options, file_role role)
: m_options(options), m_role(role),
  m_layout(role == file_role::graph ? options.table : options.side_table),
  m_name(file.name())
{
    try
    {
        m_text = open(file);
        if (struct stat status = {};
            stat(file.path.c_str(), &status) == 0 && !file.contents)
            m_file_bytes = std::uint64_t(status.st_size);
    }
    catch (const input_error& error)
    {
        fail(error.what());
    }
    if (starts_with(lines(), "\uFEFF"))
        consume(3, 0);
    for (std::string_view line; m_line < layout().skip && next_line(line);)
        continue;
}

bool text_source::next_line(std::string_view& line)
{
    std::string_view text = lines();
    if (text.empty())
        return false;
    line = take_line(text);
    consume(line.size() + 1, 1);
    return true;
}

bool text_source::next_row(
    std::string_view& row, std::string_view comment_marks)
{
    while (next_line(row))
    {
        check_size(row.size(), "the row");
        row = trimmed(row);
        if (!row.empty() && comment_marks.find(row[0]) == row.npos)
            return true;
    }
    return false;
}

void text_source::fail_ahead(const std::string& cause) const
{
    const char* const text = m_buffer.data();
    fail_at(m_line + 1 + std::uint64_t(std::count(text, text + m_filled, '\n')),
        cause);
}

void text_source::top_up()
{
    if (m_ended)
        return;
    if (m_next > 0)
        std::memmove(
            m_buffer.data(), m_buffer.data() + m_next, m_filled - m_next);
    m_filled -= m_next;
    m_lines_end -= m_next;
    m_next = 0;
    while (!m_ended && (m_lines_end == 0 || m_filled < block_bytes / 2))
        read_block();
}

void text_source::limit_document(bool reads_ahead)
{
    m_most_bytes = limits::document_bytes;
    while (reads_ahead && !m_ended)
        read_block();
}

void text_source::read_block()
{
    m_buffer.resize(
        std::max(m_buffer.size(), m_filled + block_bytes + padding));
    char* const block = m_buffer.data() + m_filled;

    std::size_t size = 0;
    try
    {
        size = m_text(block, block_bytes);
    }
    catch (const input_error& error)
    {
        fail_ahead(error.what());
    }
    if (std::max(m_bytes += size, m_file_bytes) > m_most_bytes)
        fail_at(0, "the document is larger than ", m_most_bytes >> 20,
            " MiB; use an edge list for a graph of this size");

    if (size == 0)
    {
        m_ended = true;
        // DOS programs mark the end of a file with Control-Z.
        if (m_filled > m_lines_end && m_buffer[m_filled - 1] == '\x1A')
            --m_filled;
        if (m_filled > m_lines_end)
            m_buffer[m_filled++] = '\n';
        m_lines_end = m_filled;
        return;
    }

    const std::string_view text(block, unify_line_ends(block, size));
    if (const std::size_t zero = text.find('\0'); zero != text.npos)
    {
        m_filled += zero;
        fail_ahead("a zero byte: this is not a text file, or it needs "
            + option("encoding"));
    }
    if (m_filled - m_lines_end + std::min(text.find('\n'), text.size())
        > limits::line_bytes)
        fail_ahead(concat(
            "the line is longer than ", limits::line_bytes >> 20, " MiB"));
    if (const std::size_t last = text.rfind('\n'); last != text.npos)
        m_lines_end = m_filled + last + 1;
    m_filled += text.size();
}

// CR, CR LF and CR CR LF, which text mode makes of CR LF, each end one line.
std::size_t text_source::unify_line_ends(char* block, std::size_t size)
{
    if (m_open_returns == 0 && !std::memchr(block, '\r', size))
        return size;
    char* out = block;
    unsigned char has_lone_return
        = m_open_returns > 0 || block[size - 1] == '\r';
    for (std::size_t i = 1; i < size; ++i)
        has_lone_return |= (block[i - 1] == '\r') & (block[i] != '\n');
    if (!has_lone_return)
        for (const char c : std::string_view(block, size))
            out += (*out = c) != '\r';
    else
        for (const char c : std::string(block, size))
        {
            // The second of two returns is a line end unless a line feed
            // follows.
            const std::size_t open = m_open_returns;
            m_open_returns = c != '\r' ? 0 : open == 1 ? 2 : 1;
            if (open == 2 && c != '\n')
                *out++ = '\n';
            if (c == '\r' ? open != 1 : c != '\n' || open == 0)
                *out++ = c == '\r' ? '\n' : c;
        }
    return std::size_t(out - block);
}

} // namespace mincut::tool
