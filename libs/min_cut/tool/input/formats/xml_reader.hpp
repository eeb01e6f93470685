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

    void read(bool keeps_ids)
    {
        XML_Parser parser = m_parser.get();
        if (!parser)
            throw std::bad_alloc();
        XML_SetUserData(parser, this);
        XML_SetElementHandler(
            parser, handle<&xml_reader::on_start>, handle<&xml_reader::on_end>);
        XML_SetCharacterDataHandler(parser, handle<&xml_reader::on_text>);
        XML_SetStartDoctypeDeclHandler(parser, handle<&xml_reader::on_doctype>);

        m_source.limit_document(false);
        while (m_source.lines().find_first_of(" \t\n") == 0)
            m_source.consume(1, m_source.lines()[0] == '\n');
        std::uint64_t lines = m_lines_before = m_source.line();
        std::string chunk;
        for (auto text = m_source.lines(); !text.empty();
             text = m_source.lines())
        {
            // A long line goes in pieces, none of which ends inside a
            // reference.
            text = text.substr(0, text.find_first_of("<&", 1 << 20));
            m_source.consume(text.size(), 0);
            lines += std::uint64_t(std::count(text.begin(), text.end(), '\n'));
            chunk += decode_entities(text, true);
            // Expat scans an open tag afresh each time, so the chunks must
            // double.
            if (chunk.size() >= m_pending)
                feed(std::exchange(chunk, ""), false);
            m_source.set_line(lines);
        }
        feed(chunk, true);
        if (!m_has_graph)
            m_source.fail_at(
                lines, "there is no graph in this ", m_format, " file");
        m_graph.finish(keeps_ids);
    }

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
        const char* fallback = nullptr, const char* allowed = nullptr) const
    {
        for (const char** pair = m_attributes; *pair; pair += 2)
            if (pair[0] == key)
                return allowed
                    ? (read_choice(m_source, pair[1], key, allowed), pair[1])
                    : pair[1];
        if (!fallback)
            m_source.fail("the element ", in_quotes(m_open.back()),
                " lacks the attribute ", in_quotes(key));
        return fallback;
    }

    text_source& m_source;
    edge_emitter& m_out;
    attributed_graph m_graph;
    std::vector<std::string> m_open;
    const char** m_attributes = nullptr; // names and values by turns

    // If start() engages it, the text of an element that has no children.
    std::optional<std::string> m_text;

private:
    template <auto Member, class... Arguments>
    // An exception must not pass through Expat, so it waits until that returns.
    static void handle(void* reader, Arguments... arguments)
    {
        xml_reader& self = *static_cast<xml_reader*>(reader);
        XML_Parser parser = self.m_parser.get();
        if (self.m_failure)
            return;
        try
        {
            self.m_pending = 0;
            self.m_source.set_line(
                self.m_lines_before + XML_GetCurrentLineNumber(parser));
            (self.*Member)(arguments...);
        }
        catch (...)
        {
            self.m_failure = std::current_exception();
            XML_StopParser(parser, XML_FALSE);
        }
    }

    void on_start(const char* name, const char** attributes)
    {
        m_source.check_size(
            std::size_t(XML_GetCurrentByteCount(m_parser.get())), "the tag");
        const std::string_view whole = name;
        m_open.emplace_back(whole.substr(whole.find(':') + 1));
        m_source.check_depth(m_open.size(), "elements");
        if (m_open.size() == 1 && m_open[0] != lower_case(m_format))
            m_source.fail("the root element is ", in_quotes(name),
                ", so this is not ", m_format);
        if (m_open.size() == 2 && m_open[1] == "graph"
            && std::exchange(m_has_graph, true))
            m_source.fail("a second graph; put each in a file of its own");
        m_attributes = attributes;
        m_text.reset();
        start();
    }

    void on_end(const char*)
    {
        end();
        m_text.reset();
        m_open.pop_back();
    }

    void on_text(const char* text, int size)
    {
        if (m_text)
            m_source.check_size(
                m_text->append(text, std::size_t(size)).size(), "the value");
    }

    void on_doctype(const char*, const char*, const char*, int has_subset)
    {
        if (has_subset)
            m_source.fail(
                "a DOCTYPE with declarations of its own is not supported");
    }

    void feed(std::string_view text, bool is_last)
    {
        XML_Parser parser = m_parser.get();
        m_pending += text.size();
        const bool is_sound
            = XML_Parse(parser, text.data(), int(text.size()), is_last)
            == XML_STATUS_OK;
        if (m_failure)
            std::rethrow_exception(m_failure);
        m_source.set_line(m_lines_before + XML_GetCurrentLineNumber(parser));
        // Expat may wait for twice the length of a tag before it tries again.
        m_source.check_size(m_pending / 2, "the tag or comment");
        const XML_Error error = XML_GetErrorCode(parser);
        if (error == XML_ERROR_TAG_MISMATCH)
            m_source.fail("the end tag does not close the element ",
                in_quotes(m_open.back()));
        if (error == XML_ERROR_NO_ELEMENTS && !m_open.empty())
            m_source.fail_at(m_source.line() - 1,
                "the file ends inside the element ", in_quotes(m_open.back()));
        if (!is_sound)
            m_source.fail("the XML is malformed: ", XML_ErrorString(error));
    }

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
