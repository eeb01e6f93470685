// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "output_file.hpp"

#include <input/errors.hpp>
#include <input/number.hpp>
#include <input/text.hpp>

#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstring>
#include <fstream>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace mincut::tool {

namespace {

constexpr int deadly_signals[]
    = {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGXCPU, SIGXFSZ};

// The temporary files, for the signal handler. No command writes this many.
std::atomic<const char*> temporaries[16];

void remove_temporaries(int signal)
{
    for (const auto& name : temporaries)
        if (const char* const path = name.load())
            unlink(path);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void swap_temporary(const char* old_name, const char* new_name)
{
    for (auto& name : temporaries)
        if (const char* expected = old_name;
            name.compare_exchange_strong(expected, new_name))
            return;
}

// Holds the signals back while it lives, so that they find the files in order.
class signal_guard
{
public:
    signal_guard()
    {
        sigset_t held;
        sigemptyset(&held);
        for (const int signal : deadly_signals)
            sigaddset(&held, signal);
        pthread_sigmask(SIG_BLOCK, &held, &m_before);
        for (const int signal : deadly_signals)
            if (struct sigaction now = {}; sigaction(signal, nullptr, &now) == 0
                && now.sa_handler == SIG_DFL)
                std::signal(signal, remove_temporaries);
    }

    signal_guard(const signal_guard&) = delete;
    ~signal_guard() { pthread_sigmask(SIG_SETMASK, &m_before, nullptr); }

private:
    sigset_t m_before{};
};

mode_t default_permissions()
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

std::string folder_prefix(const std::string& path)
{
    return path.substr(0, path.rfind('/') + 1);
}

// Where a symbolic link leads, in one step, even if nothing is there yet.
std::optional<std::string> link_target(const std::string& path)
{
    std::string target(PATH_MAX, '\0');
    const ssize_t size = readlink(path.c_str(), target.data(), target.size());
    if (size <= 0)
        return std::nullopt;
    target.resize(std::size_t(size));
    return target[0] == '/' ? target : folder_prefix(path) + target;
}

// As many as the system follows.
constexpr int most_links = 40;

} // namespace

std::optional<int> descriptor_of(const std::string& path)
{
    if (path == "-")
        return STDOUT_FILENO;
    std::optional<std::string> step = path;
    for (int links = 0; step && links < most_links;
         ++links, step = link_target(*step))
        if (is_one_of(folder_prefix(*step), "/dev/fd/ /proc/self/fd/"))
            return int(std::min<std::uint64_t>(
                parse_count(step->substr(step->rfind('/') + 1))
                    .value_or(INT_MAX),
                INT_MAX));

    struct stat file = {};
    struct stat stream = {};
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO})
        if (stat(path.c_str(), &file) == 0 && fstat(descriptor, &stream) == 0
            && S_ISREG(file.st_mode) && file.st_dev == stream.st_dev
            && file.st_ino == stream.st_ino)
            return descriptor;
    return std::nullopt;
}

output_file::output_file(const std::string& path)
: m_path(path), m_destination(path),
  m_stream(std::make_unique<std::ostringstream>())
{
    if (descriptor_of(path))
        return;
    struct stat status = {};
    m_exists = stat(path.c_str(), &status) == 0;
    if (m_exists && S_ISDIR(status.st_mode))
        throw input_error(
            "cannot write " + printable(path) + ": it is a folder");
    if (m_exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT)
        fail();
    if (m_exists && !S_ISREG(status.st_mode))
        return;

    // A symbolic link stays, and the file behind it is replaced.
    while (const auto target = link_target(m_destination))
        m_destination = *target;
    const signal_guard guard;
    std::string name = folder_prefix(m_destination) + ".mincut-XXXXXX";
    const int descriptor = mkstemp(name.data());
    if (descriptor < 0)
        fail();
    m_temporary = name;
    swap_temporary(nullptr, m_temporary.c_str());
    m_stream = std::make_unique<std::ofstream>(name, std::ios::binary);
    fchmod(
        descriptor, m_exists ? status.st_mode & 0777 : default_permissions());
    ::close(descriptor);
}

output_file::~output_file()
{
    if (m_temporary.empty())
        return;
    unlink(m_temporary.c_str());
    swap_temporary(m_temporary.c_str(), nullptr);
}

void output_file::close()
{
    if (!m_temporary.empty())
        static_cast<std::ofstream&>(*m_stream).close();
    if (!*m_stream)
        fail();
}

void output_file::send() const
{
    const auto given = descriptor_of(m_path);
    const int descriptor = given ? *given : open(m_path.c_str(), O_WRONLY);
    if (descriptor < 0)
        fail();
    const std::string text = static_cast<std::ostringstream&>(*m_stream).str();
    for (std::size_t done = 0; done < text.size();)
        if (const ssize_t count
            = write(descriptor, text.data() + done, text.size() - done);
            count >= 0)
            done += std::size_t(count);
        else if (errno != EINTR)
            fail();
    if (!given)
        ::close(descriptor);
}

// The old file keeps a second name until all the others are in place.
void output_file::replace()
{
    if (m_exists
        && link(m_destination.c_str(), (m_temporary + "~").c_str()) == 0)
        m_backup = m_temporary + "~";
    if (std::rename(m_temporary.c_str(), m_destination.c_str()) != 0)
        fail();
}

void output_file::restore() const
{
    if (!m_backup.empty())
        std::rename(m_backup.c_str(), m_destination.c_str());
    else if (!m_exists && !m_temporary.empty())
        unlink(m_destination.c_str());
}

void output_file::commit(
    std::list<output_file>& files, const std::function<void()>& prepare)
{
    for (output_file& file : files)
        file.close();
    for (const output_file& file : files)
        if (file.m_temporary.empty())
            file.send();
    prepare();

    const signal_guard guard;
    std::exception_ptr failure;
    auto next = files.begin();
    try
    {
        for (; next != files.end(); ++next)
            if (!next->m_temporary.empty())
                next->replace();
    }
    catch (...)
    {
        failure = std::current_exception();
        std::for_each(files.begin(), next, std::mem_fn(&output_file::restore));
    }
    for (const output_file& file : files)
        if (!file.m_backup.empty())
            unlink(file.m_backup.c_str());
    if (failure)
        std::rethrow_exception(failure);
}

void output_file::fail() const
{
    const std::string cause = std::strerror(errno);
    throw input_error("cannot write " + printable(m_path) + ": " + cause);
}

} // namespace mincut::tool
