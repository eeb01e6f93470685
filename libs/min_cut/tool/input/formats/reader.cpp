// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "reader.hpp"

#include <cmath>

#include <utility>

namespace mincut::tool {

namespace {

// The finaliser of SplitMix64.
std::uint64_t mixed(std::uint64_t x)
{
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

} // namespace

void edge_emitter::flush()
{
    m_batch.resize(std::exchange(m_size, 0));
    std::uint64_t imbalance = m_imbalance;
    for (const edge_record& e : m_batch)
    {
        const std::uint64_t u = e.source;
        const std::uint64_t v = e.target;
        const std::uint64_t salt = e.weight == 1
            ? 0
            : mixed(e.weight.is_whole() ? std::uint64_t(e.weight.whole()) - 1
                                        : std::hash<double>()(e.weight.real()));
        imbalance += mixed((u << 32 | v) + salt) - mixed((v << 32 | u) + salt);
        if (!e.weight.is_whole() && e.weight.real() >= 0x1p63
            && std::isfinite(e.weight.real()))
            has_huge_weights = true;
    }
    m_imbalance = imbalance;
    if (!m_batch.empty())
        m_sink(m_batch);
    m_batch.resize(batch_size);
}

std::uint64_t read_count(const text_source& source, std::string_view text,
    const char* what, std::uint64_t limit)
{
    if (text.empty() || !std::all_of(text.begin(), text.end(), is_digit))
        source.fail(
            what, " is ", in_quotes(text), ", not a whole number of 0 or more");
    const auto count = parse_count(text);
    if (!count || *count > limit)
        source.fail(
            what, " is ", in_quotes(text), ", above the limit of ", limit);
    return *count;
}

std::string read_choice(const text_source& source, std::string_view text,
    std::string_view what, const char* allowed)
{
    if (!is_one_of(text, allowed))
        source.fail(what, " is ", in_quotes(text), ", not one of: ", allowed);
    return std::string(text);
}

vertex read_index(
    const text_source& source, std::string_view text, std::uint64_t count)
{
    const auto index = parse_count(text);
    if (text.empty())
        source.fail("a vertex is missing");
    if (!index || *index == 0 || *index > count)
        source.fail("the vertex ", in_quotes(text),
            " is out of range: the header allows the numbers 1 to ", count);
    return static_cast<vertex>(*index - 1);
}

void check_name(const text_source& source, std::string_view name)
{
    if (name.size() > limits::name_bytes)
        source.fail("the name ", in_quotes(name), " is longer than ",
            limits::name_bytes >> 10, " KiB");
    if (name.find('\0') != name.npos)
        source.fail("the name ", in_quotes(name), " holds a zero byte");
}

number read_weight(
    const text_source& source, std::string_view text, std::uint64_t line)
{
    const auto weight = parse_number(text);
    if (weight && !(*weight < 0))
        return *weight;
    source.fail_at(line ? line : source.line(), "the weight ",
        text.empty() ? "is missing"
                     : in_quotes(text)
                + (weight ? " is negative"
                          : " is not a number, or is out of range"),
        source.role() == file_role::graph ? "; --unweighted ignores the weights"
                                          : "");
}

vertex_names claimed_vertices(const text_source& source, std::uint64_t line,
    std::uint64_t n, std::uint64_t edges)
{
    if (n > std::min(2 * edges + limits::unlisted_vertices, limits::vertices))
        source.fail_at(line, "the header claims ", n, " vertices for ",
            counted(edges, "edge"), "; the limit is ",
            limits::unlisted_vertices, " more than the edges can touch");
    return vertex_names::numbered(vertex(n));
}

} // namespace mincut::tool
