// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The names that a file gives its vertices, and the way back from a name.
// Vertices are numbered from 0 in the order in which the file first names them.

#ifndef MINCUT_TOOL_INPUT_VERTEX_NAMES_HPP
#define MINCUT_TOOL_INPUT_VERTEX_NAMES_HPP

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mincut::tool {

using vertex = std::uint32_t;

class vertex_names
{
public:
    // The names 1 to count, which take no memory.
    static vertex_names numbered(vertex count);

    vertex size() const { return m_size; }

    std::string operator[](vertex v) const;

    std::optional<vertex> find(std::string_view name) const;

    // The vertex of that name, which is new if there is none. Not for names
    // made by numbered().
    vertex add(std::string_view name);

    // The same for the decimal digits of id, mostly without hashing.
    vertex add_number(std::uint64_t id)
    {
        return id < m_by_number.size() && m_by_number[id] != none
            ? m_by_number[id]
            : add_new_number(id);
    }

    // Starts to fetch what add_number(id) reads.
    void prefetch_number(std::uint64_t id) const
    {
        __builtin_prefetch(
            m_by_number.data() + (id < m_by_number.size() ? id : 0));
    }

    // Adds many names, so that their cache misses overlap.
    void add_all(
        const std::string_view* names, std::size_t count, vertex* found);

    // Makes find() fall back on these, one for each vertex.
    void set_aliases(vertex_names aliases)
    {
        m_aliases = std::make_shared<vertex_names>(std::move(aliases));
    }

    // The names of the kept vertices, in that order.
    vertex_names subset(const std::vector<vertex>& kept) const;

    // The names before any subset() was taken.
    const vertex_names& whole() const
    {
        return m_superset ? *m_superset : *this;
    }

private:
    static constexpr vertex none = ~vertex(0);

    struct slot
    {
        vertex owner = none;
        std::uint32_t hash = 0;
    };

    std::string_view stored(vertex v) const;
    std::size_t slot_of(std::string_view name, std::uint32_t hash) const;
    void grow();
    vertex append(std::string_view name);
    vertex add_hashed(std::string_view name);
    vertex add_new_number(std::uint64_t id);

    vertex m_size = 0;
    bool m_is_numbered = false;
    std::string m_text;
    std::vector<std::size_t> m_starts{0};

    // Each name is in one of these, or in both if it is a number from
    // m_least_hashed on.
    std::vector<slot> m_slots;
    std::vector<vertex> m_by_number;
    std::size_t m_hashed = 0;
    std::uint64_t m_least_hashed = ~std::uint64_t(0);

    std::shared_ptr<const vertex_names> m_superset;
    std::shared_ptr<const vertex_names> m_aliases;
};

} // namespace mincut::tool

#endif
