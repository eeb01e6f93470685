// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "vertex_names.hpp"

#include "errors.hpp"
#include "large_pages.hpp"
#include "text.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace mincut::tool {

namespace {

std::uint32_t hash_of(std::string_view name)
{
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
}

// If the name is the usual spelling of a number.
std::optional<std::uint64_t> number_in(std::string_view name)
{
    if (name.empty() || name.size() > 19 || (name[0] == '0' && name.size() > 1))
        return std::nullopt;
    std::uint64_t id = 0;
    for (const char c : name)
        if (id = id * 10 + std::uint64_t(c - '0'); !is_digit(c))
            return std::nullopt;
    return id;
}

} // namespace

vertex_names vertex_names::numbered(vertex count)
{
    vertex_names names;
    names.m_size = count;
    names.m_is_numbered = true;
    return names;
}

std::string vertex_names::operator[](vertex v) const
{
    return m_is_numbered ? std::to_string(v + 1) : std::string(stored(v));
}

std::optional<vertex> vertex_names::find(std::string_view name) const
{
    const auto id = number_in(name);
    vertex v = none;
    if (m_is_numbered)
        v = id && *id - 1 < m_size ? static_cast<vertex>(*id - 1) : none;
    else if (id && *id < m_by_number.size())
        v = m_by_number[*id];
    if (v == none && !m_slots.empty())
        v = m_slots[slot_of(name, hash_of(name))].owner;
    if (v != none)
        return v;
    return m_aliases ? m_aliases->find(name) : std::nullopt;
}

vertex vertex_names::add(std::string_view name)
{
    const auto id = number_in(name);
    return id ? add_number(*id) : add_hashed(name);
}

// Each loop fetches what the next one reads: slots, starts, and then text.
void vertex_names::add_all(
    const std::string_view* names, std::size_t count, vertex* found)
{
    if (m_slots.empty())
        grow();
    const std::size_t mask = m_slots.size() - 1;
    std::vector<std::uint32_t> hashes(count);
    for (std::size_t i = 0; i < count; ++i)
    {
        hashes[i] = hash_of(names[i]);
        __builtin_prefetch(&m_slots[hashes[i] & mask]);
    }
    for (std::size_t i = 0; i < count; ++i)
    {
        std::size_t at = hashes[i] & mask;
        while (m_slots[at].owner != none && m_slots[at].hash != hashes[i])
            at = (at + 1) & mask;
        found[i] = m_slots[at].owner;
        __builtin_prefetch(&m_starts[found[i] == none ? 0 : found[i]]);
    }
    for (std::size_t i = 0; i < count; ++i)
        __builtin_prefetch(&m_text[m_starts[found[i] == none ? 0 : found[i]]]);
    for (std::size_t i = 0; i < count; ++i)
        if (found[i] == none || stored(found[i]) != names[i])
            found[i] = add(names[i]);
}

vertex vertex_names::append(std::string_view name)
{
    if (m_size == limits::vertices)
        throw input_error("the graph has more than "
            + std::to_string(limits::vertices) + " vertices");
    m_text += name;
    m_starts.push_back(m_text.size());
    return m_size++;
}

vertex vertex_names::add_hashed(std::string_view name)
{
    const std::uint32_t hash = hash_of(name);
    if (m_hashed >= m_slots.size() / 2)
        grow();
    slot& place = m_slots[slot_of(name, hash)];
    if (place.owner == none)
    {
        place = {append(name), hash};
        ++m_hashed;
    }
    return place.owner;
}

vertex vertex_names::add_new_number(std::uint64_t id)
{
    std::array<char, 20> digits{};
    const char* const end
        = std::to_chars(digits.data(), digits.data() + digits.size(), id).ptr;
    const std::string_view name(
        digits.data(), std::size_t(end - digits.data()));
    // The table stays within a constant factor of the number of vertices.
    if (id >= (1 << 22) + 16 * std::uint64_t(m_size))
    {
        m_least_hashed = std::min(m_least_hashed, id);
        return add_hashed(name);
    }
    if (id >= m_by_number.size())
    {
        auto larger = in_large_pages(id + 1 + id / 2, none);
        std::copy(m_by_number.begin(), m_by_number.end(), larger.begin());
        m_by_number.swap(larger);
    }
    return m_by_number[id]
        = id < m_least_hashed ? append(name) : add_hashed(name);
}

vertex_names vertex_names::subset(const std::vector<vertex>& kept) const
{
    vertex_names names;
    for (const vertex v : kept)
        names.add((*this)[v]);
    if (m_aliases)
        names.set_aliases(m_aliases->subset(kept));
    names.m_superset
        = m_superset ? m_superset : std::make_shared<vertex_names>(*this);
    return names;
}

std::string_view vertex_names::stored(vertex v) const
{
    return {m_text.data() + m_starts[v], m_starts[v + 1] - m_starts[v]};
}

std::size_t vertex_names::slot_of(
    std::string_view name, std::uint32_t hash) const
{
    const std::size_t mask = m_slots.size() - 1;
    std::size_t i = hash & mask;
    while (m_slots[i].owner != none
        && (m_slots[i].hash != hash || stored(m_slots[i].owner) != name))
        i = (i + 1) & mask;
    return i;
}

void vertex_names::grow()
{
    auto larger
        = in_large_pages<slot>(std::max<std::size_t>(64, 2 * m_slots.size()));
    const std::size_t mask = larger.size() - 1;
    for (const slot& old : m_slots)
        if (old.owner != none)
        {
            std::size_t i = old.hash & mask;
            while (larger[i].owner != none)
                i = (i + 1) & mask;
            larger[i] = old;
        }
    m_slots.swap(larger);
}

} // namespace mincut::tool
