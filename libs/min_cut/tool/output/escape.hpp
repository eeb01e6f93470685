// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A user's text, spelled so that each kind of file takes it for text.

#ifndef MINCUT_TOOL_OUTPUT_ESCAPE_HPP
#define MINCUT_TOOL_OUTPUT_ESCAPE_HPP

#include <string>
#include <string_view>

namespace mincut::tool {

// A cell of a table, in quotes if need be. An apostrophe goes before text that
// a spreadsheet would run as a formula.
std::string table_cell(std::string_view text);

// Takes up to so many bytes off the text, and no part of a character.
std::string_view take_piece(std::string_view& text, std::size_t bytes);

// A GML string, with its quotes, in ASCII.
std::string gml_string(std::string_view text);

// A DOT identifier, with its quotes; a long one is strings joined by '+'.
std::string dot_string(std::string_view text);

// The same for a label, in which Graphviz expands entities.
std::string dot_label(std::string_view text);

// For XML content or an attribute.
std::string xml_text(std::string_view text);

} // namespace mincut::tool

#endif
