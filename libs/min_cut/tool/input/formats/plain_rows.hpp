// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The fast path of edge lists: rows of two bare names and perhaps a weight,
// taken a batch at a time. It stops at the first row that needs more care, and
// gives every row that it takes the meaning that table_reader would.

#ifndef MINCUT_TOOL_INPUT_FORMATS_PLAIN_ROWS_HPP
#define MINCUT_TOOL_INPUT_FORMATS_PLAIN_ROWS_HPP

#include <input/table/table_reader.hpp>
#include <input/vertex_names.hpp>

#include <boost/endian/conversion.hpp>

#include <array>
#include <cstring>

namespace mincut::tool {

// Reads 1 to 16 digits without a leading zero, and moves past them. Otherwise
// it returns false. It looks up to 16 bytes ahead.
inline bool take_digits(const char*& text, std::uint64_t& value)
{
    // Returns the number of leading digits in eight bytes.
    const auto take_eight = [](const char* bytes, std::uint64_t& part)
    {
        std::uint64_t word = boost::endian::load_little_u64(
                                 reinterpret_cast<const unsigned char*>(bytes))
            ^ 0x3030303030303030;
        const std::uint64_t others
            = ((word + 0x7676767676767676) | word) & 0x8080808080808080;
        const unsigned length
            = others ? unsigned(__builtin_ctzll(others)) / 8 : 8;
        word <<= (64 - 8 * length) % 64;
        word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
        word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
        part = (word * 10000 + (word >> 32)) & 0xFFFFFFFF;
        return length;
    };

    unsigned length = take_eight(text, value);
    if (length == 0 || (text[0] == '0' && length > 1))
        return false;
    if (std::uint64_t low = 0; length == 8)
        if (const unsigned more = take_eight(text + 8, low); more > 0)
        {
            static constexpr std::uint32_t powers[] = {
                1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000};
            value = value * powers[more] + low;
            length += more;
        }
    text += length;
    return true;
}

// Name is std::uint64_t for numbered vertices, or else std::string_view.
template <class Name>
class plain_rows
{
public:
    static constexpr std::size_t capacity = 256;

    // Rows have at most `width` cells, and none starts as the header does.
    plain_rows(char delimiter, std::size_t width, const weight_column* column,
        std::string_view header)
    : m_delimiter(delimiter),
      m_other_delimiter(delimiter == any_blanks ? '\t' : delimiter),
      m_width(width), m_column(column), m_header(header)
    {
        // Quotes, comments and the UTF-8 lead bytes of spaces need care.
        for (std::size_t byte = '!'; byte < m_is_bare.size(); ++byte)
            m_is_bare[byte] = char(byte) != delimiter
                && !std::strchr("\"#\xC2\xE2\xEF", int(byte));
    }

    // Consumes some rows, calls add(source, target, weight) for each, and
    // returns their number.
    template <class Add>
    std::size_t take(text_source& source, vertex_names& names, Add add)
    {
        const std::string_view block = source.lines();
        const char* const end = block.data() + block.size();
        const char* row = block.data();
        std::size_t count = 0;
        for (const char* at = row;
             count < capacity && row != end && take_row(at, count);
             row = ++at, ++count)
            if constexpr (is_numbered)
            {
                names.prefetch_number(m_names[2 * count]);
                names.prefetch_number(m_names[2 * count + 1]);
            }
        if (count == 0)
            return 0;
        if constexpr (is_numbered)
            for (std::size_t i = 0; i < 2 * count; ++i)
                m_ends[i] = names.add_number(m_names[i]);
        else
            names.add_all(m_names.data(), 2 * count, m_ends.data());
        source.consume(std::size_t(row - block.data()), count);
        for (std::size_t i = 0; i < count; ++i)
            add(m_ends[2 * i], m_ends[2 * i + 1], m_column ? m_weights[i] : 1);
        return count;
    }

private:
    static constexpr bool is_numbered = std::is_same_v<Name, std::uint64_t>;

    bool take_row(const char*& at, std::size_t i)
    {
        return take_name(at, m_names[2 * i]) && take_delimiter(at)
            && take_name(at, m_names[2 * i + 1])
            && (!m_column
                || (take_delimiter(at) && take_weight(at, m_weights[i])))
            && (*at == '\n' || take_spare_cells(at));
    }

    // Larger numbers are too sparse for a table, and are hashed as words are.
    static bool take_name(const char*& at, std::uint64_t& id)
    {
        return take_digits(at, id) && id < limits::vertices;
    }

    bool take_name(const char*& at, std::string_view& name) const
    {
        const char* const start = at;
        if (!is_letter(*at) && !is_digit(*at) && !(*at & 0x80))
            return false;
        while (m_is_bare[static_cast<unsigned char>(*at)])
            ++at;
        name = {start, std::size_t(at - start)};
        return !name.empty() && name.size() <= limits::name_bytes
            && name != m_header;
    }

    bool take_delimiter(const char*& at) const
    {
        if (*at != m_delimiter && *at != m_other_delimiter)
            return false;
        for (++at; *at == ' ';)
            ++at;
        return true;
    }

    bool take_weight(const char*& at, number& weight) const
    {
        const char* const start = at;
        std::uint64_t whole = 0;
        if (!take_digits(at, whole))
            return false;
        weight = whole;
        if (*at != m_column->decimal() || *at == m_delimiter)
            return true;
        // Up to 15 digits and their scale are exact, so the quotient rounds
        // right.
        std::uint64_t scale = 1;
        for (++at; is_digit(*at) && std::max(whole, scale) < 1ULL << 46;
             scale *= 10)
            whole = whole * 10 + std::uint64_t(*at++ - '0');
        weight = whole % scale ? number(double(whole) / double(scale))
                               : whole / scale;
        if (*at == '\n')
            return true;
        while (is_digit(*at) || *at == 'e' || *at == '-' || *at == '+')
            ++at;
        const auto real = parse_number({start, std::size_t(at - start)});
        weight = real.value_or(0);
        return real.has_value();
    }

    // Numbers in further columns, such as timestamps.
    bool take_spare_cells(const char*& at) const
    {
        for (std::size_t taken = m_column ? 3 : 2;
             take_delimiter(at) && *at != '\n';)
        {
            if (++taken > m_width)
                return false;
            while (is_digit(*at) || *at == '.' || *at == '-')
                ++at;
        }
        return *at == '\n';
    }

    char m_delimiter, m_other_delimiter;
    std::size_t m_width;
    const weight_column* m_column; // the third, if any
    std::string_view m_header;
    std::array<bool, 256> m_is_bare{};
    std::array<Name, 2 * capacity> m_names{};
    std::array<vertex, 2 * capacity> m_ends{};
    std::array<number, capacity> m_weights;
};

} // namespace mincut::tool

#endif
