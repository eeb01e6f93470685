// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "text.hpp"

#include "number.hpp"

#include <boost/locale/utf.hpp>

#include <charconv>
#include <map>
#include <memory>

#include <regex.h>

namespace mincut::tool {

namespace {

// std::regex recurses on every character, and is slow to compile.
bool search(std::string_view text, const char* expression, regmatch_t* groups)
{
    thread_local std::map<const char*, std::shared_ptr<regex_t>> compiled;
    std::shared_ptr<regex_t>& own = compiled[expression];
    if (regex_t fresh{}; !own
        && regcomp(&fresh, expression, REG_EXTENDED | REG_ICASE | REG_NEWLINE)
            == 0)
        own.reset(new regex_t(fresh), [](regex_t* r) { regfree(r), delete r; });
    if (!own)
        throw std::bad_alloc();
    return regexec(own.get(),
               std::string(text.substr(0, pattern_bytes)).c_str(),
               groups ? 2 : 0, groups, 0)
        == 0;
}

namespace utf = boost::locale::utf;

// 0 if there is no such entity.
std::uint32_t entity_code(std::string_view name)
{
    if (starts_with(name, "#"))
    {
        const bool is_hex = starts_with(name, "#x") || starts_with(name, "#X");
        const char* const last = name.data() + name.size();
        std::uint32_t code = 0;
        const auto parsed = std::from_chars(
            name.data() + (is_hex ? 2 : 1), last, code, is_hex ? 16 : 10);
        return parsed.ptr == last && utf::is_valid_codepoint(code) ? code : 0;
    }
    const std::pair<std::uint32_t, std::string_view> runs[]
        = {{'"', "quot"}, {'&', "amp apos"}, {'<', "lt"}, {'>', "gt"},
            {0xA0,
                "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf "
                "laquo not shy reg macr deg plusmn sup2 sup3 acute micro para "
                "middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest "
                "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave "
                "Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve "
                "Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc "
                "Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring "
                "aelig ccedil egrave eacute ecirc euml igrave iacute icirc "
                "iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
                "ugrave uacute ucirc uuml yacute thorn yuml"}};
    for (auto [code, names] : runs)
        for (; !names.empty(); ++code)
            if (take_word(names) == name)
                return code;
    return 0;
}

} // namespace

bool has_pattern(std::string_view text, const char* expression)
{
    return search(text, expression, nullptr);
}

std::string_view find_pattern(std::string_view text, const char* expression)
{
    regmatch_t groups[2];
    const auto& [first, last] = groups[1];
    return search(text, expression, groups) && first >= 0
        ? text.substr(std::size_t(first), std::size_t(last - first))
        : "";
}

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

std::string_view trim_spaces(std::string_view text)
{
    for (std::size_t before = 0; before != text.size();)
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

std::string printable(std::string_view text)
{
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i)
    {
        auto c = static_cast<unsigned char>(text[i]);
        const bool upper_control = c == 0xC2 && i + 1 < text.size()
            && static_cast<unsigned char>(text[i + 1]) < 0xA0;
        if (upper_control)
            c = static_cast<unsigned char>(text[++i]);
        if (upper_control || c < 0x20 || c == 0x7F)
        {
            const char* const digits = "0123456789abcdef";
            result += {'\\', 'x', digits[c >> 4], digits[c & 15]};
        }
        else if (c == 0xEF
            && (text.substr(i, 3) == "\uFFFE" || text.substr(i, 3) == "\uFFFF"))
        {
            i += 2;
            result += text[i] == '\xBE' ? "\\ufffe" : "\\uffff";
        }
        else
            result += text[i];
    }
    return result;
}

std::string in_quotes(std::string_view text)
{
    std::size_t length = 60;
    if (text.size() <= length)
        return "'" + printable(text) + "'";
    while (length > 0 && (text[length] & 0xC0) == 0x80)
        --length;
    return "'" + printable(text.substr(0, length)) + "...'";
}

std::string decode_entities(std::string_view text, bool for_xml)
{
    std::string result;
    for (std::size_t at = 0; (at = text.find('&')) != text.npos;)
    {
        const std::size_t end = text.substr(at, 16).find(';');
        const std::uint32_t code
            = end == text.npos ? 0 : entity_code(text.substr(at + 1, end - 1));
        result += text.substr(0, at);
        text.remove_prefix(at + 1 + (code ? end : 0));
        if (for_xml)
            result += "&#" + std::to_string(code ? code : '&') + ";";
        else
            utf::utf_traits<char>::encode(
                code ? code : '&', std::back_inserter(result));
    }
    return result += text;
}

} // namespace mincut::tool
