// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// The table of formats, and which of them a file has.

#include "reader.hpp"

namespace mincut::tool {

namespace {

// From the first line that is neither empty nor a comment with one of the
// marks.
std::string_view after_comments(std::string_view text, std::string_view marks)
{
    for (std::string_view rest = text; !rest.empty(); text = rest)
    {
        const std::string_view line = trimmed(take_line(rest));
        if (starts_with(line, "/*") && contains(marks, "/")
            && contains(text, "*/"))
            rest = text.substr(text.find("*/") + 2);
        else if (!line.empty() && !contains(marks, line.substr(0, 1)))
            return text.substr(std::size_t(line.data() - text.data()));
    }
    return "";
}

// The same in lower case, on one line and cut short.
std::string opening_of(std::string_view text, std::string_view marks)
{
    std::string opening
        = lower_case(after_comments(text, marks).substr(0, 4096));
    std::replace(opening.begin(), opening.end(), '\n', ' ');
    return opening;
}

bool opens_with(
    std::string_view opening, std::initializer_list<const char*> marks)
{
    return std::any_of(marks.begin(), marks.end(),
        [&](const char* mark) { return starts_with(opening, mark); });
}

bool is_dot(std::string_view opening)
{
    std::string_view head = opening.substr(0,
        std::min({opening.find_first_of("{\""), opening.find("/*"),
            opening.find("//")}));
    std::string_view word = take_word(head);
    if (word == "strict")
        word = take_word(head);
    take_word(head);
    return contains(opening, "{") && is_one_of(word, "graph digraph")
        && take_word(head).empty();
}

bool is_gml(std::string_view opening)
{
    std::string_view head = trimmed(opening.substr(0, opening.find('[')));
    return contains(opening, "[") && ends_with(head, "graph")
        && is_one_of(take_word(head), "graph creator version comment");
}

bool is_dimacs(std::string_view body)
{
    std::string_view line = take_line(body);
    if (take_word(line) != "p")
        return false;
    const std::string_view problem = take_word(line);
    return !problem.empty() && is_letter(problem[0])
        && parse_count(take_word(line)) && parse_count(take_word(line));
}

// METIS has no mark. Its lines list each edge at both ends, which those of an
// edge list do only by a rare accident.
bool is_metis(std::string_view text, bool is_everything)
{
    text = after_comments(text, "%");
    std::string_view header = take_line(text);
    const auto n = parse_count(take_word(header));
    const auto m = parse_count(take_word(header));
    const std::string_view fmt = take_word(header);
    const std::uint64_t flags = parse_count(fmt).value_or(0);
    const std::uint64_t ncon = parse_count(take_word(header)).value_or(1);
    if (!n || !m || *n < 2 || fmt.find_first_not_of("01") != fmt.npos
        || flags > 111 || ncon > 100 || !take_word(header).empty())
        return false;

    std::vector<std::pair<std::uint64_t, std::uint64_t>> arcs;
    std::uint64_t v = 0;
    while (!text.empty())
    {
        std::string_view line = trimmed(take_line(text));
        if (starts_with(line, "%") || (line.empty() && v == *n))
            continue;
        if (++v > *n || line.size() > limits::item_bytes)
            return v <= *n;
        for (std::uint64_t skip = flags / 100 + flags / 10 % 10 * ncon;
             skip > 0; --skip)
            take_word(line);
        for (auto word = take_word(line); !word.empty(); word = take_word(line))
        {
            const std::uint64_t head = parse_count(word).value_or(0);
            if (head == 0 || head > *n || head == v
                || (flags % 10 == 1 && take_word(line).empty()))
                return false;
            arcs.emplace_back(v, head);
        }
    }
    if (is_everything && v == *n && arcs.size() != 2 * *m)
        return false;
    std::sort(arcs.begin(), arcs.end());
    std::size_t twins = 0;
    for (const auto& [tail, head] : arcs)
        if (head <= v
            && (++twins,
                !std::binary_search(
                    arcs.begin(), arcs.end(), std::pair(head, tail))))
            return false;
    // A few lines of a larger graph need more evidence than a whole one.
    return (is_everything && v == *n) || twins >= 8
        || (!is_everything && arcs.size() > 4 * v);
}

// For the formats that say what they are.
std::string_view format_by_mark(std::string_view text)
{
    const std::string opening = opening_of(text, "");
    if (opens_with(opening, {"%%matrixmarket", "%matrixmarket"}))
        return "matrix-market";
    if (opens_with(opening,
            {"<?xml", "<!--", "<!doctype", "<graphml", "<gexf", "<html"}))
        return text.find("<gexf") < text.find("<graphml") ? "gexf" : "graphml";
    if (opens_with(opening_of(text, "~"), {"<number of ", "<first thru node>"}))
        return "tntp";
    if (opens_with(
            opening_of(text, "%#"), {"*vertices ", "*vertices\t", "*network "}))
        return "pajek";
    return is_dot(opening_of(text, "#/"))        ? "dot"
        : is_gml(opening_of(text, "#"))          ? "gml"
        : is_dimacs(after_comments(text, "c#%")) ? "dimacs"
                                                 : "";
}

// For the others, by how the first lines fit together.
std::string_view format_by_shape(text_source& source, bool may_be_metis)
{
    std::string_view text = source.lines();
    may_be_metis = may_be_metis && is_metis(text, source.holds_the_rest());
    text = text.substr(0, text.rfind('\n', limits::name_bytes * 4) + 1);
    const std::pair<const char*, fit> readings[] = {
        {"metis", may_be_metis ? fit::surely : fit::no},
        {"adjacency-list", fits_adjacency_list(text)}, {"lgl", fits_lgl(text)},
        {"tgf", fits_tgf(text)}, {"sif", fits_sif(text)}};
    for (const auto& [name, how_well] : readings)
        if (how_well != fit::no)
        {
            settle_format(source, name, how_well);
            return name;
        }
    return "edges";
}

} // namespace

const std::vector<graph_format>& graph_formats()
{
    static const std::vector<graph_format> formats = {
        {"edges", "csv tsv edges edgelist el konect ncol", read_edge_list,
            true},
        {"adjacency-list", "adjlist", read_adjacency_list, false},
        {"adjacency-matrix", "", read_adjacency_matrix, false},
        {"metis", "metis graph mgraph", read_metis, false},
        {"dimacs", "dimacs col clq max gr", read_dimacs, false},
        {"matrix-market", "mtx", read_matrix_market, false},
        {"gml", "gml", read_gml, true},
        {"graphml", "graphml", read_graphml, true},
        {"gexf", "gexf", read_gexf, true}, {"dot", "dot gv", read_dot, true},
        {"json", "", read_json, true}, {"pajek", "", read_pajek, false},
        {"tntp", "", read_tntp, true}, {"lgl", "lgl", read_lgl, false},
        {"tgf", "tgf", read_tgf, true}, {"sif", "sif", read_sif, false}};
    return formats;
}

void settle_format(const text_source& source, const char* name, fit how_well)
{
    if (how_well == fit::maybe)
        source.fail_at(0, "the file could be read in two ways; say --format ",
            name, " or --format edges");
    source.notice("the file was taken for the format ",
        name == std::string("metis") ? "METIS" : name,
        "; --format edges reads it as an edge list");
}

const graph_format& recognise_format(
    text_source& source, const std::string& path)
{
    const read_options& options = source.options();
    const std::string extension = extension_of(path);
    const bool has_columns = !options.table.columns.empty();
    std::string_view name = options.format.empty()
        ? format_by_mark(source.lines())
        : options.format;
    for (const graph_format& format : graph_formats())
        if (name.empty() && is_one_of(extension, format.extensions)
            && !(has_columns && extension == "sif"))
            name = format.name;

    const std::string opening = opening_of(source.lines(), "%#");
    if (name.empty()
        && opens_with(opening, {"{\"", "[[", "[{", "{ ", "{\t", "[ "}))
        name = "json";
    if (options.format.empty() && (name.empty() || name == "edges"))
    {
        if (opens_with(opening, {"nodedef>", "leda.graph", "dl n=", "dl n ="})
            || extension == "gdf")
            source.fail_at(0,
                "this looks like GDF, LEDA or UCINET, which mincut does not "
                "read; save an edge list, GML or GraphML");
        if (!options.table.header && !has_columns)
            name = format_by_shape(source, name.empty());
    }
    for (const graph_format& format : graph_formats())
        if (name == format.name || name.empty())
            return format;
    throw usage_error("there is no format " + in_quotes(name));
}

} // namespace mincut::tool
