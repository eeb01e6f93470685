// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What the cells of a table's first rows say about its columns.

#ifndef MINCUT_TOOL_INPUT_TABLE_COLUMN_SAMPLE_HPP
#define MINCUT_TOOL_INPUT_TABLE_COLUMN_SAMPLE_HPP

#include "table_reader.hpp"

#include <map>
#include <set>

namespace mincut::tool {

using name_set = std::set<std::string_view>;

inline std::size_t count_shared(name_set first, name_set second)
{
    first.merge(second); // which keeps those that are in both
    return second.size();
}

// Cells that are empty say nothing.
struct column_sample
{
    column_sample(const table_reader& table, std::size_t first_row)
    {
        for (std::size_t i = first_row; i < table.sample().size(); ++i)
        {
            rows.push_back(&table.sample()[i]);
            width = std::max(width, rows.back()->width());
            narrowest = std::min(narrowest, rows.back()->width());
        }
        for (std::size_t c = 0; c < width; ++c)
            if (any_of(rows, [&](auto row) { return !(*row)[c].empty(); }))
                filled.push_back(c);
    }

    const name_set& operator[](std::size_t c) const
    {
        const auto [place, is_new] = gathered.try_emplace(c);
        for (std::size_t i = 0; is_new && i < rows.size(); ++i)
            place->second.insert((*rows[i])[c]);
        place->second.erase("");
        return place->second;
    }

    bool all_match(std::size_t c, const char* pattern) const
    {
        return all_of(
            (*this)[c], [&](auto x) { return has_pattern(x, pattern); });
    }

    std::size_t shared(std::size_t a, std::size_t b) const
    {
        return count_shared((*this)[a], (*this)[b]);
    }

    bool has_numbers(std::size_t c) const
    {
        return any_of((*this)[c], looks_numeric);
    }

    bool holds_counts(std::size_t c) const
    {
        return all_of((*this)[c], parse_count);
    }

    bool is_distinct(std::size_t c) const
    {
        return (*this)[c].size() == rows.size();
    }

    // Consecutive numbers from 0 or 1.
    bool numbers_rows(std::size_t c) const
    {
        std::uint64_t next = !(*this)[c].count("0");
        return all_of(
            rows, [&](auto row) { return parse_count((*row)[c]) == next++; });
    }

    // Such as 2024-03-01, 1/3/24, 12:30 and 20240301; or Unix times from 1989
    // to 2033, in seconds or finer, that differ and are not all round.
    bool holds_times(std::size_t c) const
    {
        if ((all_match(c, R"(-.*-|/.*/|\..*\.|:)")
                && all_match(c, "([0-9].*){3}") && !has_numbers(c))
            || all_match(
                c, "^(19|20)[0-9]{2}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])$"))
            return true;
        std::set<double> values;
        for (const std::string_view text : (*this)[c])
            values.insert(parse_number(text).value_or(0).real());
        const double low = *values.begin(), high = *values.rbegin();
        for (const double unit : {1.0, 1e3, 1e6, 1e9})
            if (low >= 6e8 * unit && high < 2e9 * unit
                && high - low >= (unit > 1 ? 60 * unit : 1))
                return !all_match(c, "000000$");
        return false;
    }

    std::vector<const sample_row*> rows;
    mutable std::map<std::size_t, name_set> gathered;
    std::vector<std::size_t> filled;
    std::size_t width = 0, narrowest = ~std::size_t(0);
};

} // namespace mincut::tool

#endif
