// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "escape.hpp"

#include <input/errors.hpp>
#include <input/text.hpp>

#include <boost/locale/utf.hpp>

namespace mincut::tool {

std::string table_cell(std::string_view text)
{
    const std::string_view bare = trimmed(text);
    const bool is_formula = needs_formula_guard(text);
    std::string cell = is_formula ? "'" : "";
    if (!is_formula && !text.empty() && bare == text && !starts_with(text, "//")
        && text.find_first_of(" \t\n\r,;|\"#%") == text.npos
        && text.find_first_not_of("-=+:") != text.npos
        && !starts_with(text, "```"))
        return std::string(text);
    for (const char c : text)
        cell.append(c == '"' ? 2 : 1, c);
    return '"' + cell + '"';
}

std::string_view take_piece(std::string_view& text, std::size_t bytes)
{
    while (bytes > 1 && bytes < text.size() && (text[bytes] & 0xC0) == 0x80)
        --bytes;
    const std::string_view piece = text.substr(0, bytes);
    text.remove_prefix(piece.size());
    return piece;
}

std::string gml_string(std::string_view text)
{
    std::string result = "\"";
    for (const auto* at = text.begin(); at != text.end();)
    {
        const auto code
            = boost::locale::utf::utf_traits<char>::decode(at, text.end());
        if (code < ' ' || code > '~' || code == '"' || code == '&')
            result += "&#" + std::to_string(code) + ";";
        else
            result += static_cast<char>(code);
    }
    return result + '"';
}

std::string dot_string(std::string_view text)
{
    // Graphviz reads no string of over 16,384 bytes, and escapes may double
    // these.
    constexpr std::size_t longest_piece = 4000;
    std::string result = "\"";
    while (!text.empty())
    {
        for (const char c : take_piece(text, longest_piece))
            result.append(c == '"' || c == '\\', '\\') += c;
        result += text.empty() ? "" : "\" +\n    \"";
    }
    return result + '"';
}

std::string dot_label(std::string_view text)
{
    std::string result;
    for (const char c : printable(text))
        result += c == '&' ? "&amp;" : std::string(1, c);
    return dot_string(result);
}

std::string xml_text(std::string_view text)
{
    std::string result;
    while (!text.empty())
    {
        const std::size_t end
            = std::min(text.size(), text.find_first_of("<>&\"'\t\n\r"));
        // XML has no way to hold other control characters.
        result += printable(text.substr(0, end));
        if (end < text.size())
            result += "&#" + std::to_string(int(text[end])) + ";";
        text.remove_prefix(std::min(text.size(), end + 1));
    }
    return result;
}

} // namespace mincut::tool
