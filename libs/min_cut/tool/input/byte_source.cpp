// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "byte_source.hpp"

#include "errors.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <vector>

#include <bzlib.h>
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

} // namespace

byte_source open_bytes(const std::string& path,
    const std::function<void(std::uint64_t, std::uint64_t)>& progress)
{
    std::FILE* const file
        = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
    if (!file)
        throw input_error(std::strerror(errno));
    const std::shared_ptr<std::FILE> owner(
        file, [](std::FILE* f) { return f == stdin ? 0 : std::fclose(f); });

    struct stat status = {};
    const auto total
        = std::uint64_t(fstat(fileno(file), &status) == 0 ? status.st_size : 0);
    return unpacked(
        [owner, progress, total, done = std::uint64_t(0)](
            char* buffer, std::size_t size) mutable
        {
            const std::size_t count = std::fread(buffer, 1, size, owner.get());
            if (std::ferror(owner.get()))
                throw input_error(std::strerror(errno));
            done += count;
            if (progress)
                progress(done, total);
            return count;
        });
}

byte_source bytes_of(std::string_view memory)
{
    return unpacked(
        [memory](char* buffer, std::size_t size) mutable
        {
            const std::size_t count = memory.copy(buffer, size);
            memory.remove_prefix(count);
            return count;
        });
}

} // namespace mincut::tool
