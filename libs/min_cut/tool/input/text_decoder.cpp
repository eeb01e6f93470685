// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "byte_source.hpp"
#include "errors.hpp"
#include "text.hpp"

#include <boost/locale/utf.hpp>

#include <memory>
#include <numeric>

#include <iconv.h>

namespace mincut::tool {

namespace {

using namespace std::string_view_literals;

void reject_other_containers(std::string_view head)
{
    const std::pair<std::string_view, const char*> kinds[] = {
        {"PK\3\4",
            "a zip archive or a workbook; unpack it, or save the sheet as CSV"},
        {"\xD0\xCF\x11\xE0", "a workbook; save the sheet as CSV"},
        {"\xFD\x37zXZ", "packed by xz; pipe it through xzcat"},
        {"\x28\xB5\x2F\xFD", "packed by zstd; pipe it through zstdcat"},
        {"\x1F\x8B", "packed twice; unpack it first"}};
    for (const auto& [mark, kind] : kinds)
        if (starts_with(head, mark))
            throw input_error(std::string("the file is ") + kind);
    if (head.size() > 262 && head.substr(257, 5) == "ustar" && head[256] == 0)
        throw input_error("the file is a tar archive; unpack it first");
}

// By its byte-order mark, its zero bytes or its XML declaration.
std::string marked_encoding(std::string_view head)
{
    const std::pair<std::string_view, const char*> marks[]
        = {{"\xEF\xBB\xBF", "UTF-8"}, {"\xFF\xFE\0\0"sv, "UTF-32LE"},
            {"\0\0\xFE\xFF"sv, "UTF-32BE"}, {"\xFF\xFE", "UTF-16LE"},
            {"\xFE\xFF", "UTF-16BE"}};
    for (const auto& [mark, encoding] : marks)
        if (starts_with(head, mark))
            return encoding;

    std::size_t zeros[2] = {0, 0};
    for (std::size_t i = 0; i < head.size(); ++i)
        zeros[i % 2] += head[i] == 0;
    for (const int high : {0, 1})
        if (zeros[high] > head.size() / 16
            && zeros[high] > 1 + 8 * zeros[1 - high])
            return high ? "UTF-16LE" : "UTF-16BE";

    // Had it been UTF-16, the declaration would not have been legible.
    const std::string name(starts_with(head, "<?xml")
            ? find_pattern(
                head.substr(0, head.find("?>")), "encoding\\s*=\\s*.([^'\"]+)")
            : "");
    return lower_case(name) == "utf-16" ? "" : name;
}

bool is_ascii(const char* text, std::size_t size)
{
    return std::accumulate(text, text + size, char(0), std::bit_or<char>()) >> 7
        == 0;
}

// The length of the longest prefix that is well-formed UTF-8.
std::size_t valid_utf8(std::string_view text)
{
    using namespace boost::locale::utf;
    auto valid = text.begin(), at = valid;
    while (is_valid_codepoint(utf_traits<char>::decode(at, text.end())))
        valid = at;
    return std::size_t(valid - text.begin());
}

// Text in a single-byte code page has these only by a rare accident.
bool has_utf8_sequence(std::string_view text)
{
    for (std::size_t i = 0; i < text.size(); ++i)
        if ((text[i] & 0x80) && valid_utf8(text.substr(i, 4)) > 0)
            return true;
    return false;
}

class text_decoder
{
public:
    text_decoder(byte_source bytes, std::string encoding, std::string option,
        std::function<void(const std::string&)> notice)
    : m_bytes(std::move(bytes)), m_option(std::move(option)),
      m_notice(std::move(notice)), m_pending(512, '\0')
    {
        m_pending.resize(m_bytes(m_pending.data(), m_pending.size()));
        reject_other_containers(m_pending);
        if (encoding.empty())
            encoding = marked_encoding(m_pending);
        m_is_utf8 = is_one_of(lower_case(encoding), "utf-8 utf8");
        if (!m_is_utf8 && !encoding.empty())
            convert_from(encoding);
    }

    std::size_t operator()(char* buffer, std::size_t size)
    {
        if (m_converter)
            return read_converted(buffer, size);
        std::size_t count = m_pending.copy(buffer, size);
        m_pending.erase(0, count);
        count += m_bytes(buffer + count, size - count);
        if (is_ascii(buffer, count))
            return count;

        const std::size_t valid = valid_utf8({buffer, count});
        m_pending.insert(0, buffer + valid, count - valid);
        m_is_utf8 = m_is_utf8 || !is_ascii(buffer, valid);
        if (valid > 0)
            return valid;
        if (m_is_utf8 || has_utf8_sequence(m_pending))
            reject();
        convert_from("WINDOWS-1252");
        m_encoding = "UTF-8 or Windows-1252";
        const std::size_t written = read_converted(buffer, size);
        m_notice("the text is not UTF-8 and was read as Windows-1252; "
            + m_option + " names another code page");
        return written;
    }

private:
    void convert_from(const std::string& encoding)
    {
        iconv_t converter = iconv_open("UTF-8", encoding.c_str());
        if (reinterpret_cast<std::intptr_t>(converter) == -1)
            throw input_error("the encoding " + in_quotes(encoding)
                + " is unknown; give " + m_option
                + " a name that iconv -l lists");
        m_converter.reset(converter, iconv_close);
        m_encoding = printable(encoding);
    }

    std::size_t read_converted(char* buffer, std::size_t size)
    {
        for (;;)
        {
            if (const std::size_t kept = m_pending.size(); kept < size)
            {
                m_pending.resize(size);
                m_pending.resize(
                    kept + m_bytes(m_pending.data() + kept, size - kept));
            }
            if (m_pending.empty())
                return 0;

            char* in = m_pending.data();
            char* out = buffer;
            std::size_t in_left = m_pending.size();
            std::size_t out_left = size;
            iconv(m_converter.get(), &in, &in_left, &out, &out_left);
            const std::size_t written = size - out_left;
            if (in_left == m_pending.size()
                || valid_utf8({buffer, written}) != written)
                reject();
            m_pending.erase(0, m_pending.size() - in_left);
            if (written > 0)
                return written;
        }
    }

    [[noreturn]] void reject() const
    {
        throw input_error("the text is not valid " + m_encoding
            + "; if it is text, name its encoding with " + m_option);
    }

    byte_source m_bytes;
    std::string m_option;
    std::function<void(const std::string&)> m_notice;
    std::string m_pending;
    std::string m_encoding = "UTF-8";
    std::shared_ptr<std::remove_pointer_t<iconv_t>> m_converter;
    bool m_is_utf8 = false;
};

} // namespace

byte_source decoded(byte_source bytes, const std::string& encoding,
    std::string option, std::function<void(const std::string&)> notice)
{
    return text_decoder(
        std::move(bytes), encoding, std::move(option), std::move(notice));
}

} // namespace mincut::tool
