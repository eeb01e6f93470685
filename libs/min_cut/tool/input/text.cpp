// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "text.hpp"

#include "errors.hpp"
#include "number.hpp"

namespace mincut::tool {

bool is_one_of(std::string_view word, std::string_view list)
{
    for (auto next = take_word(list); !next.empty(); next = take_word(list))
        if (next == word)
            return true;
    return false;
}

std::string lower_case(std::string_view text)
{
    std::string result(text);
    for (char& c : result)
        if (is_letter(c))
            c |= 32;
    return result;
}

std::string_view trimmed(std::string_view text)
{
    const auto is_plain = [](char c) { return c > ' ' && c < 127; };
    for (std::size_t before = 0; before != text.size() && !text.empty()
         && !(is_plain(text.front()) && is_plain(text.back()));)
    {
        before = text.size();
        for (const std::string_view space :
            {" ", "\t", "\u00A0", "\u200B", "\uFEFF"})
        {
            if (starts_with(text, space))
                text.remove_prefix(space.size());
            if (ends_with(text, space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

bool needs_formula_guard(std::string_view text)
{
    text = trimmed(
        text.substr(std::min(text.size(), text.find_first_not_of("' \t\n\r"))));
    const bool is_negative_number
        = starts_with(text, "-") && is_digit(text.back()) && parse_number(text);
    return text.find_first_of("=+-@") == 0 && !is_negative_number;
}

bool is_missing_value(std::string_view text)
{
    return !text.empty() && !is_digit(text[0])
        && is_one_of(lower_case(text.substr(0, 8)),
            "na n/a nan null none #n/a #div/0! #value! #ref! #name? #num! "
            "#null!");
}

std::string as_argument(std::string_view text)
{
    const auto is_plain
        = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
    return std::all_of(text.begin(), text.end(), is_plain) ? std::string(text)
                                                           : in_quotes(text);
}

std::string extension_of(std::string_view path)
{
    std::string name = lower_case(path.substr(path.rfind('/') + 1));
    if (ends_with(name, ".gz") || ends_with(name, ".bz2"))
        name.erase(name.rfind('.'));
    const std::size_t dot = name.rfind('.');
    return dot == name.npos ? "" : name.substr(dot + 1);
}

std::string counted(
    std::size_t count, const std::string& one, const std::string& many)
{
    return concat(count, " ",
        count == 1         ? one
            : many.empty() ? one + "s"
                           : many);
}

} // namespace mincut::tool
