// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What the formats share, and which of them a file has.

#include "reader.hpp"

#include <cmath>
#include <cstring>

namespace mincut::tool {

namespace {

// The finaliser of SplitMix64.
std::uint64_t mixed(std::uint64_t x)
{
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

// The text from the first line that is neither empty nor a comment with one of
// the marks, cut short and on one line.
std::string opening_of(std::string_view text, std::string_view marks)
{
    for (std::string_view rest = text; !rest.empty(); text = rest)
    {
        const std::string_view line = trimmed(take_line(rest));
        if (starts_with(line, "/*") && contains(marks, "/")
            && contains(text, "*/"))
            rest = text.substr(text.find("*/") + 2);
        else if (!line.empty() && !contains(marks, line.substr(0, 1)))
            break;
    }
    std::string opening(trimmed(text.substr(0, 4096)));
    std::replace(opening.begin(), opening.end(), '\n', '\v');
    return opening;
}

// For the formats without a mark, by how the first lines fit together.
const char* format_by_shape(text_source& source, bool may_be_metis)
{
    const std::string_view all = source.lines();
    const std::string_view text = all.substr(0, all.rfind('\n', 1 << 18) + 1);
    const std::pair<const char*, fit> readings[]
        = {{"metis",
               may_be_metis ? fits_metis(
                   all.substr(0, limits::item_bytes), source.holds_the_rest())
                            : fit::no},
            {"adjacency-list",
                contains(text, ":") ? fits_colon_list(text) : fit::no},
            {"lgl", fits_lgl(text)},
            {"tgf", contains(text, "\n#") ? fits_tgf(text) : fit::no},
            {"sif", fits_sif(text.substr(0, text.rfind('\n', 1 << 14)))}};
    for (const auto& [name, how_well] : readings)
        if (settle_format(source, name, how_well))
            return name;
    return "edges";
}

} // namespace

void edge_emitter::flush()
{
    m_batch.resize(std::exchange(m_size, 0));
    std::uint64_t imbalance = m_imbalance;
    for (const edge_record& e : m_batch)
    {
        const std::uint64_t u = e.source, v = e.target;
        const double real = e.weight.real();
        auto bits = std::uint64_t(e.weight.is_whole() ? e.weight.whole() : 0);
        if (!e.weight.is_whole())
            std::memcpy(&bits, &real, sizeof bits), bits = ~bits;
        const std::uint64_t salt = bits == 1 ? 0 : mixed(bits - 1);
        imbalance += mixed((u << 32 | v) + salt) - mixed((v << 32 | u) + salt);
        if (!e.weight.is_whole() && real >= 0x1p63 && std::isfinite(real))
            has_huge_weights = true;
    }
    m_imbalance = imbalance;
    if (!m_batch.empty())
        m_sink(m_batch);
    m_batch.resize(batch_size);
}

std::uint64_t read_count(const text_source& source, std::string_view text,
    const char* what, std::uint64_t limit)
{
    const auto count = parse_count(text);
    if (!count || *count > limit)
        source.fail(what, " is ", in_quotes(text),
            count ? concat(", above the limit of ", limit) : ", not a count");
    return *count;
}

std::string read_choice(const text_source& source, std::string_view text,
    std::string_view what, const char* allowed)
{
    if (!is_one_of(text, allowed))
        source.fail(what, " is ", in_quotes(text), ", not one of: ", allowed);
    return std::string(text);
}

vertex read_index(
    const text_source& source, std::string_view text, std::uint64_t count)
{
    const auto index = parse_count(text);

    if (!index || *index == 0 || *index > count)
        source.fail(
            "the vertex ", in_quotes(text), " is out of range, 1 to ", count);
    return static_cast<vertex>(*index - 1);
}

void check_name(const text_source& source, std::string_view name)
{
    if (name.size() > limits::name_bytes)
        source.fail("the name ", in_quotes(name), " is longer than ",
            limits::name_bytes >> 10, " KiB");
}

number read_weight(const text_source& source, std::string_view text)
{
    const auto weight = parse_number(text);
    if (weight && !(*weight < 0))
        return *weight;
    const bool is_graph = source.role() == file_role::graph;
    source.fail("the weight ", in_quotes(text),
        weight ? " is negative" : " is not a number, or is out of range",
        is_graph ? "; --unweighted ignores the weights" : "");
}

vertex_names claimed_vertices(const text_source& source, std::uint64_t line,
    std::uint64_t n, std::uint64_t edges)
{
    if (n > std::min(2 * edges + limits::unlisted_vertices, limits::vertices))
        source.fail_at(line, "the header claims ", n, " vertices for ",
            counted(edges, "edge"), "; the limit is ",
            limits::unlisted_vertices, " more than the edges can touch");
    return vertex_names::numbered(vertex(n));
}

const std::vector<graph_format>& graph_formats()
{
    static const std::vector<graph_format> formats = {
        {"edges", "csv tsv edges edgelist el konect ncol", read_edge_list,
            true},
        {"adjacency-list", "adjlist", read_adjacency_list},
        {"adjacency-matrix", "", read_adjacency_matrix},
        {"metis", "metis graph mgraph", read_metis},
        {"matrix-market", "mtx", read_matrix_market, false, "",
            "^%%?MatrixMarket"},
        {"gexf", "gexf", read_gexf, true, "", "^(<.*)?<gexf"},
        {"graphml", "graphml", read_graphml, true, "",
            R"(^<(\?xml|!--|!doctype|graphml|html))"},
        {"dot", "dot gv", read_dot, true, "#/",
            R"(^(strict\s+)?(di)?graph(\s+[^[:space:]{"]+)?\s*(("|/[*/]).*)?\{)"},
        {"gml", "gml", read_gml, true, "#",
            R"(^((creator|version|comment)\s[^[]*)?graph\s*\[)"},
        {"dimacs", "dimacs col clq max gr", read_dimacs, false, "c#%",
            "^p[ \t]+[a-z]\\S*([ \t]+[0-9]+){2}(\\s|$)"},
        {"json", "", read_json, true, "#/`",
            R"(^(\{\s*"[^"]*"\s*:|\[\s*[[{]\s*["0-9]))"},
        {"pajek", "", read_pajek, false, "%#", R"(^\*(vertices|network)\s)"},
        {"tntp", "", read_tntp, true, "~", "^<(number of |first thru node>)"},
        {"lgl", "lgl", read_lgl}, {"tgf", "tgf", read_tgf, true},
        {"sif", "sif", read_sif}};
    return formats;
}

bool settle_format(
    const text_source& source, std::string_view name, fit how_well)
{
    if (how_well == fit::maybe)
        source.fail_at(0, "the file could be read in two ways; say --format ",
            name, " or --format edges");
    if (how_well == fit::surely)
        source.notice("the file was taken for ",
            name == "metis" ? "METIS" : name,
            "; --format edges reads it as an edge list");
    return how_well == fit::surely;
}

const graph_format& recognise_format(
    text_source& source, const std::string& path)
{
    const read_options& options = source.options();
    const bool has_columns = !options.table.columns.empty();
    const bool starts_with_digit
        = source.lines().find_first_of("0123456789") == 0;
    std::string_view name = options.format;
    for (const graph_format& format : graph_formats())
        if (name.empty() && format.mark && !starts_with_digit
            && has_pattern(
                opening_of(source.lines(), format.comments), format.mark))
            name = format.name;
    for (const graph_format& format : graph_formats())
        if (name.empty() && is_one_of(extension_of(path), format.extensions)
            && !(has_columns && format.read == read_sif))
            name = format.name;
    if (options.format.empty() && (name.empty() || name == "edges"))
    {
        if (has_pattern(opening_of(source.lines(), "%#"),
                R"(^(nodedef>|LEDA\.GRAPH|dl\s+n ?=))"))
            source.fail_at(0,
                "this looks like GDF, LEDA or UCINET, which mincut does not "
                "read; save an edge list, GML or GraphML");
        name = options.table.header || options.table.delimiter || has_columns
            ? "edges"
            : format_by_shape(source, name.empty());
    }
    for (const graph_format& format : graph_formats())
        if (name == format.name)
            return format;
    throw usage_error("there is no format " + in_quotes(name));
}

} // namespace mincut::tool
