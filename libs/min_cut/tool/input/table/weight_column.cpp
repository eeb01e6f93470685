// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Numbers, whichever marks they have for decimals and thousands.

#include "layout.hpp"

namespace mincut::tool {

namespace {

// Marks for thousands are passed over only if they are in place.
std::optional<number> value_of(std::string_view text, char decimal)
{
    const std::size_t sign = text.find_first_of("+-") == 0;
    std::string plain(
        text.substr(0, text.find_first_not_of("0123456789", sign)));
    const bool has_groups = plain.size() - sign - 1 < 3 && plain[sign] != '0';
    text.remove_prefix(plain.size());
    for (std::size_t before = 0;
         has_groups && std::exchange(before, text.size()) != text.size();)
        for (const std::string_view mark : {decimal == '.' ? "," : ".", " ",
                 "'", "\u00A0", "\u202F", "\u2019"})
            if (starts_with(text, mark)
                && std::min(text.size(),
                       text.find_first_not_of("0123456789", mark.size()))
                    == mark.size() + 3)
            {
                plain += text.substr(mark.size(), 3);
                text.remove_prefix(mark.size() + 3);
            }
    for (const char c : text)
        plain += c == decimal ? '.' : c == '.' ? ',' : c;
    return parse_number(plain);
}

// The only decimal mark that makes a number of the text, or 0.
char proven_mark(std::string_view text)
{
    if (text.find_first_of(".,") == text.npos)
        return 0;
    const bool point = value_of(text, '.').has_value();
    const bool comma = value_of(text, ',').has_value();
    return point == comma ? '\0' : point ? '.' : ',';
}

} // namespace

bool looks_numeric(std::string_view text)
{
    return parse_number(text) || value_of(text, '.') || value_of(text, ',');
}

weight_column::weight_column(
    const table_reader& table, std::size_t first_row, std::size_t column)
: m_source(table.source()), m_decimal(m_source.layout().decimal),
  m_by_semicolons(table.delimiter() == ';')
{
    for (std::size_t i = first_row; m_decimal == 0 && i < table.sample().size();
         ++i)
        m_decimal = proven_mark(table.sample()[i][column]);
}

number weight_column::read(std::string_view text)
{
    const bool has_comma = contains(text, ",");
    if (!has_comma && (decimal() == '.' || !contains(text, ".")))
        if (const auto plain = parse_number(text); plain && !(*plain < 0))
            return *plain;

    const char* const option
        = m_source.role() == file_role::graph ? "--decimal" : "--side-decimal";
    if (m_decimal == 0 && value_of(text, '.') && value_of(text, ',')
        && text.find_first_of(".,") != text.npos)
    {
        if (!has_comma || !m_by_semicolons)
            m_source.fail("the weight ", in_quotes(text),
                " could have decimals or thousands; say ", option, " point or ",
                option, " comma");
        m_source.notice("the comma in ", in_quotes(text),
            " was taken for a decimal mark; ", option, " point overrules that");
        m_decimal = ',';
    }
    if (m_decimal == 0 && has_comma && !m_by_semicolons)
        m_decimal = '.';
    if (m_decimal == 0)
        m_decimal = proven_mark(text);

    const char mark = m_decimal ? m_decimal : '.';
    const auto value = value_of(text, mark);
    if (value && !(*value < 0))
        return *value;
    if (!value && looks_numeric(text))
        m_source.fail("the weight ", in_quotes(text),
            " does not fit a column whose decimal mark is a ",
            mark == '.' ? "point" : "comma", "; see ", option);
    return read_weight(m_source, value ? value->text() : text);
}

} // namespace mincut::tool
