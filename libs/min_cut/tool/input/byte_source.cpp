// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// From a file, standard input or memory to valid UTF-8: the bytes are unpacked
// if they start as gzip or bzip2 does, and then decoded.

#include "text_source.hpp"

#include <boost/locale/utf.hpp>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <numeric>

#include <bzlib.h>
#include <iconv.h>
#include <sys/stat.h>
#include <zlib.h>

namespace mincut::tool {

namespace {

// A packed file is a run of members, each of which is unpacked in steps.
struct gzip_member : z_stream
{
    gzip_member() : z_stream() { inflateInit2(this, 16 + MAX_WBITS); }
    ~gzip_member() { inflateEnd(this); }
    int step() { return inflate(this, Z_NO_FLUSH); }

    static constexpr int going = Z_OK, ended = Z_STREAM_END;
};

struct bzip2_member : bz_stream
{
    bzip2_member() : bz_stream() { BZ2_bzDecompressInit(this, 0, 0); }
    ~bzip2_member() { BZ2_bzDecompressEnd(this); }
    int step() { return BZ2_bzDecompress(this); }

    static constexpr int going = BZ_OK, ended = BZ_STREAM_END;
};

// Zeros after a member are padding, as tapes and some archivers leave it.
template <class Member>
byte_source decompressed(byte_source packed, const std::string& kind)
{
    return [packed = std::move(packed), kind, first = std::size_t(0),
               last = std::size_t(0), block = std::vector<char>(1 << 16),
               member = std::shared_ptr<Member>()](
               char* buffer, std::size_t size) mutable
    {
        std::size_t filled = 0;
        while (filled < size)
        {
            if (first == last)
                first = 0, last = packed(block.data(), block.size());
            if (!member && last == 0)
                break;
            while (!member && first < last)
                if (block[first] == 0)
                    ++first;
                else
                    member = std::make_shared<Member>();
            if (!member)
                continue;
            using bytes = decltype(member->next_out);
            member->next_in = reinterpret_cast<bytes>(block.data() + first);
            member->avail_in = unsigned(last - first);
            member->next_out = reinterpret_cast<bytes>(buffer + filled);
            member->avail_out = unsigned(size - filled);
            const int status = member->step();
            first = last - member->avail_in;
            filled = size - member->avail_out;
            if (status == Member::ended)
                member.reset();
            else if (status != Member::going || (last == 0 && filled < size))
                throw input_error(
                    "the " + kind + " data is damaged or cut short");
        }
        return filled;
    };
}

byte_source unpacked(byte_source raw)
{
    std::string head(10, '\0');
    head.resize(raw(head.data(), head.size()));
    byte_source whole = [rest = head, raw = std::move(raw)](
                            char* buffer, std::size_t size) mutable
    {
        const std::size_t count = rest.copy(buffer, size);
        rest.erase(0, count);
        return count + raw(buffer + count, size - count);
    };

    if (head.rfind("\x1f\x8b", 0) == 0)
        return decompressed<gzip_member>(std::move(whole), "gzip");
    if (head.rfind("BZh", 0) == 0
        && (head.find("1AY&SY") == 4 || head.find("\x17rE8P") == 4))
        return decompressed<bzip2_member>(std::move(whole), "bzip2");
    return whole;
}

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
    for (auto at = text.begin(); at != text.end();)
        if (const auto start = at; !(*at & 0x80))
            ++at;
        else if (!is_valid_codepoint(utf_traits<char>::decode(at, text.end())))
            return std::size_t(start - text.begin());
    return text.size();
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
    text_decoder(byte_source bytes, const text_source& source)
    : m_bytes(std::move(bytes)), m_source(source), m_pending(512, '\0')
    {
        m_pending.resize(m_bytes(m_pending.data(), m_pending.size()));
        reject_other_containers(m_pending);
        const std::string& given = source.layout().encoding;
        const auto encoding
            = given.empty() ? marked_encoding(m_pending) : given;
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
        m_source.notice("the text is not UTF-8 and was read as Windows-1252; ",
            m_option, " names another code page");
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
    const text_source& m_source;
    std::string m_option = m_source.option("encoding");
    std::string m_pending;
    std::string m_encoding = "UTF-8";
    std::shared_ptr<std::remove_pointer_t<iconv_t>> m_converter;
    bool m_is_utf8 = false;
};

// These sources fill the buffer unless the input ends.
byte_source raw_bytes(const input_file& input, const read_options& options)
{
    if (input.contents)
        return [rest = *input.contents](char* buffer, std::size_t size) mutable
        {
            const std::size_t count = rest.copy(buffer, size);
            rest.remove_prefix(count);
            return count;
        };
    std::FILE* const file
        = input.path == "-" ? stdin : std::fopen(input.path.c_str(), "rb");
    if (!file)
        throw input_error(std::strerror(errno));
    const std::shared_ptr<std::FILE> owner(
        file, [](std::FILE* f) { return f == stdin ? 0 : std::fclose(f); });
    struct stat status = {};
    fstat(fileno(file), &status);
    return [owner, &options, total = std::uint64_t(status.st_size),
               done = std::uint64_t(0)](char* buffer, std::size_t size) mutable
    {
        const std::size_t count = std::fread(buffer, 1, size, owner.get());
        if (std::ferror(owner.get()))
            throw input_error(std::strerror(errno));
        if (options.progress)
            options.progress(done += count, total);
        return count;
    };
}

} // namespace

byte_source text_source::open(const input_file& file) const
{
    return text_decoder(unpacked(raw_bytes(file, m_options)), *this);
}

} // namespace mincut::tool
