// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Small helpers for ASCII and UTF-8 text.

#ifndef MINCUT_TOOL_INPUT_TEXT_HPP
#define MINCUT_TOOL_INPUT_TEXT_HPP

#include <boost/algorithm/cxx11/all_of.hpp>
#include <boost/algorithm/cxx11/any_of.hpp>

#include <algorithm>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>

namespace mincut::tool {

using boost::algorithm::all_of;
using boost::algorithm::any_of;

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
    return text.size() >= prefix.size()
        && std::equal(prefix.begin(), prefix.end(), text.begin());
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
std::string_view trim_spaces(std::string_view text);

// The same, and quick if there are none.
inline std::string_view trimmed(std::string_view text)
{
    const auto is_plain = [](char c) { return c > ' ' && c < 127; };
    return text.empty() || (is_plain(text[0]) && is_plain(text.back()))
        ? text
        : trim_spaces(text);
}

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

// In lower case, without the dot, and looking through .gz and .bz2.
std::string extension_of(std::string_view path);

// Text with control characters, and the two others that XML forbids, spelled
// out, so that it is safe to print.
std::string printable(std::string_view text);

// A user's text for a message: printable, cut short and in quotes.
std::string in_quotes(std::string_view text);

// Replaces the character references of XML, and the names of ISO 8859-1 that
// GML adds. Any other ampersand stands for itself. With `for_xml`, all of these
// become references by number.
std::string decode_entities(std::string_view text, bool for_xml = false);

// Searches the first pattern_bytes of the text for a POSIX extended expression,
// which must be a literal. Case is ignored, and each line has its ^ and $.
// find_pattern gives what the first group matches, or "".
constexpr std::size_t pattern_bytes = 8192;
bool has_pattern(std::string_view text, const char* expression);
std::string_view find_pattern(std::string_view text, const char* expression);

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
