// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The elements of an XML document, as Expat streams them, without the prefixes
// of their names. A document may declare no entities, and nothing is fetched.

#ifndef MINCUT_TOOL_INPUT_FORMATS_XML_READER_HPP
#define MINCUT_TOOL_INPUT_FORMATS_XML_READER_HPP

#include "attributed_graph.hpp"

#include <expat.h>

namespace mincut::tool {

class xml_reader
{
public:
    // The root element is the name of the format in lower case.
    xml_reader(text_source& source, edge_emitter& out, const char* format)
    : m_source(source), m_out(out), m_graph(source, out), m_format(format)
    {
    }
    virtual ~xml_reader() = default;

    void read(bool keeps_ids);

protected:
    // Called for each element, with the source at its line.
    virtual void start() = 0;
    virtual void end() = 0;

    // Whether the element has this name, and one of these parents.
    bool is(std::string_view name, std::string_view parents) const
    {
        return m_open.size() > 1 && m_open.back() == name
            && is_one_of(m_open[m_open.size() - 2], parents);
    }

    // Only in start(). Fails if it is absent and has no fallback, or is not
    // among the allowed words.
    std::string_view attribute(std::string_view key,
        const char* fallback = nullptr, const char* allowed = nullptr) const;

    text_source& m_source;
    edge_emitter& m_out;
    attributed_graph m_graph;
    std::vector<std::string> m_open;
    const char** m_attributes = nullptr; // names and values by turns

    // If start() engages it, the text of an element that has no children.
    std::optional<std::string> m_text;

private:
    template <auto Member, class... Arguments>
    static void handle(void* reader, Arguments... arguments);
    void on_start(const char* name, const char** attributes);
    void on_end(const char*);
    void on_text(const char* text, int size);
    void on_doctype(const char*, const char*, const char*, int has_subset);
    void feed(std::string_view text, bool is_last);

    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> m_parser{
        XML_ParserCreate("UTF-8"), XML_ParserFree};
    const char* m_format;
    std::exception_ptr m_failure;
    std::uint64_t m_lines_before = 0;
    std::size_t m_pending = 0; // the bytes fed since the last event
    bool m_has_graph = false;
};

} // namespace mincut::tool

#endif
