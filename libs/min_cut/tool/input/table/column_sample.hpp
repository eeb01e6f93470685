// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What the cells of a table's first rows say about its columns.

#ifndef MINCUT_TOOL_INPUT_TABLE_COLUMN_SAMPLE_HPP
#define MINCUT_TOOL_INPUT_TABLE_COLUMN_SAMPLE_HPP

#include "table_reader.hpp"

#include <set>

namespace mincut::tool {

class column_sample
{
public:
    column_sample(const table_sample& rows, std::size_t first_row)
    : m_first(rows.data() + std::min(first_row, rows.size())),
      m_last(rows.data() + rows.size())
    {
    }

    column_sample(const sample_row* first, const sample_row* last)
    : m_first(first), m_last(last)
    {
    }

    const sample_row* begin() const { return m_first; }
    const sample_row* end() const { return m_last; }
    std::size_t size() const { return std::size_t(m_last - m_first); }

    template <class Test>
    bool any_row(Test test) const
    {
        return std::any_of(m_first, m_last, test);
    }

    // Over the cells of a column that are not empty.
    template <class Test>
    bool any(std::size_t column, Test test) const
    {
        return any_row([&](const sample_row& row)
            { return !row[column].empty() && test(row[column]); });
    }

    template <class Test>
    bool every(std::size_t column, Test test) const
    {
        return !any(column, std::not_fn(test));
    }

    // The columns that are not empty in every row.
    std::vector<std::size_t> filled() const
    {
        std::set<std::size_t> columns;
        for (const sample_row& row : *this)
            for (std::size_t column = 0; column < row.width(); ++column)
                if (!row[column].empty())
                    columns.insert(column);
        return {columns.begin(), columns.end()};
    }

    std::set<std::string_view> names(std::size_t column) const
    {
        std::set<std::string_view> found;
        any(column,
            [&](std::string_view text) { return found.insert(text), false; });
        return found;
    }

    std::size_t shared_names(std::size_t first, std::size_t second) const
    {
        auto both = names(first);
        auto left = names(second);
        both.merge(left);
        return left.size();
    }

    bool has_numbers(std::size_t column) const
    {
        return any(column, looks_numeric);
    }
    bool holds_counts(std::size_t column) const
    {
        return every(column, parse_count);
    }
    bool is_distinct(std::size_t column) const
    {
        return names(column).size() == size();
    }

    // Consecutive numbers from 0 or 1.
    bool numbers_rows(std::size_t column) const
    {
        std::uint64_t next = size() > 0 && (*m_first)[column] == "1";
        return !any_row([&](const sample_row& row)
            { return parse_count(row[column]) != next++; });
    }

    // Dates, or Unix times from 1989 to 2033 that differ and are not all round,
    // in seconds or in thousandths of the unit before.
    bool holds_times(std::size_t column) const
    {
        if (every(column, is_date_or_time) || every(column, is_packed_date))
            return true;
        std::set<double> values;
        for (const std::string_view text : names(column))
            values.insert(parse_number(text).value_or(0).real());
        const double low = *values.begin();
        const double high = *values.rbegin();
        for (const double unit : {1.0, 1e3, 1e6, 1e9})
            if (low >= 6e8 * unit && high < 2e9 * unit
                && high - low >= (unit > 1 ? 60 * unit : 1))
                return !every(column,
                    [](auto text) { return ends_with(text, "000000"); });
        return false;
    }

private:
    // Such as 2024-03-01, 1/3/24, 01.03.2024 and 12:30.
    static bool is_date_or_time(std::string_view text)
    {
        return !looks_numeric(text) && has_pattern(text, "-.*-|/.*/|\\..*\\.|:")
            && has_pattern(text, "([0-9].*){3}");
    }

    // Such as 20240301.
    static bool is_packed_date(std::string_view text)
    {
        const std::uint64_t date = parse_count(text).value_or(0);
        return date > 1900'00'00 && date < 2100'00'00
            && date / 100 % 100 - 1 < 12 && date % 100 - 1 < 31;
    }

    const sample_row* m_first;
    const sample_row* m_last;
};

} // namespace mincut::tool

#endif
