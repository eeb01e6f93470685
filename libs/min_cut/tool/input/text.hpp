// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Small helpers for ASCII and UTF-8 text.

#ifndef MINCUT_TOOL_INPUT_TEXT_HPP
#define MINCUT_TOOL_INPUT_TEXT_HPP

#include <algorithm>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>

namespace mincut::tool {

inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}
inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}
inline bool is_letter(char c)
{
    return (c | 32) >= 'a' && (c | 32) <= 'z';
}

inline bool starts_with(std::string_view text, std::string_view prefix)
{
    return text.substr(0, prefix.size()) == prefix;
}

inline bool ends_with(std::string_view text, std::string_view suffix)
{
    return text.size() >= suffix.size()
        && text.substr(text.size() - suffix.size()) == suffix;
}

inline bool contains(std::string_view text, std::string_view part)
{
    return text.find(part) != text.npos;
}

// Whether a word is among the space-separated words of a list.
bool is_one_of(std::string_view word, std::string_view list);

// Of ASCII letters only.
std::string lower_case(std::string_view text);

// Without blanks, no-break spaces and zero-width marks at either end.
std::string_view trimmed(std::string_view text);

// Takes the next run of non-blanks off the text; empty if there is none.
inline std::string_view take_word(std::string_view& text)
{
    std::size_t first = 0;
    while (first < text.size() && is_blank(text[first]))
        ++first;
    std::size_t last = first;
    while (last < text.size() && !is_blank(text[last]))
        ++last;
    const std::string_view word = text.substr(first, last - first);
    text.remove_prefix(last);
    return word;
}

// Takes the next line off the text, and returns it without its line feed.
inline std::string_view take_line(std::string_view& text)
{
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

// Whether a spreadsheet would run the text, after any apostrophes, as a
// formula. Tables put one more apostrophe before such text.
bool needs_formula_guard(std::string_view text);

inline std::string_view without_formula_guard(std::string_view text)
{
    return starts_with(text, "'") && needs_formula_guard(text) ? text.substr(1)
                                                               : text;
}

// What spreadsheets and data frames write for a value that they do not have.
bool is_missing_value(std::string_view text);

// For advice: the text as one word of a command line.
std::string as_argument(std::string_view text);

// In lower case, without the dot, and looking through .gz and .bz2.
std::string extension_of(std::string_view path);

// Texts and numbers, one after the other.
template <class... Parts>
std::string concat(const Parts&... parts)
{
    std::ostringstream text;
    (text << ... << parts);
    return text.str();
}

// "1 edge", "2 edges".
std::string counted(
    std::size_t count, const std::string& one, const std::string& many = "");

} // namespace mincut::tool

#endif
