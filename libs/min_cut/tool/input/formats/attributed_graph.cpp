// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

#include "attributed_graph.hpp"

#include <input/table/layout.hpp>

#include <boost/locale/utf.hpp>

#include <charconv>

namespace mincut::tool {

namespace {

// Trades memory against the attributes that messages can name.
constexpr std::size_t most_attributes = 1000;
constexpr std::size_t longest_number = 2000;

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
        return parsed.ptr == last
                && boost::locale::utf::is_valid_codepoint(code)
            ? code
            : 0;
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

// Ids, and what drawing programs keep with an edge.
constexpr const char* bookkeeping
    = "label|color|(id|key)$|^(name|interaction|penwidth|(min)?len|(font|arrow)"
      "size|constraint|(same)?(head|tail)(port)?|tooltip|comment|[rgb])$";

} // namespace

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
            boost::locale::utf::utf_traits<char>::encode(
                code ? code : '&', std::back_inserter(result));
    }
    return result += text;
}

vertex attributed_graph::mention(std::string_view id)
{
    const vertex v = add_vertex(m_source, m_out.summary.names, id);
    if (v == m_undeclared_at.size())
        m_undeclared_at.push_back(m_source.line());
    return v;
}

vertex attributed_graph::declare(std::string_view id)
{
    const vertex v = mention(id);
    if (std::exchange(m_undeclared_at[v], 0) == 0)
        m_source.fail("a second node has the id ", in_quotes(id));
    return v;
}

void attributed_graph::label(vertex v, std::string_view text)
{
    check_name(m_source, text);
    if (!text.empty())
        m_labels.emplace_back(v, text);
}

int attributed_graph::rank(std::string_view name) const
{
    const read_options& options = m_source.options();
    const std::string key = lower_case(name);
    if (options.unweighted)
        return 0;
    if (!options.weight.empty())
        return key == lower_case(options.weight) ? best_rank : 0;
    return key == "weight" ? best_rank : key == "capacity" ? 2 : key == "value";
}

void attributed_graph::set(
    edge& e, std::string_view name, std::string_view text, bool overrides)
{
    // A default is read again for each edge, so a long one must cost little.
    text = text.size() > longest_number ? text.substr(0, longest_number)
                                        : trimmed(text);
    const auto value
        = text.size() < longest_number ? parse_number(text) : std::nullopt;
    const int claim = rank(name);
    if (claim < best_rank && !text.empty() && !is_missing_value(text)
        && m_attributes.size() < most_attributes)
    {
        attribute& seen = m_attributes[std::string(name.substr(0, 100))];
        seen.has_numbers |= value.value_or(1) != 1;
        seen.has_words |= !value;
    }
    if (claim == 0 || claim < m_rank)
        return;
    if (text.empty()
        || (!value && m_source.options().missing_weight
            && is_missing_value(text)))
    {
        e.rank = overrides && e.rank == claim ? 0 : e.rank;
        return;
    }
    if (claim > m_rank)
        std::tie(m_rank, m_name, m_bad_line) = std::tuple(claim, name, 0);
    if (e.rank == claim && !overrides && value != e.weight)
        m_source.fail("the edge has two values of ", in_quotes(name),
            "; keep one, or ignore them with --unweighted");
    e.rank = claim;
    e.weight = value.value_or(0);
    if ((!value || *value < 0) && m_bad_line == 0)
        std::tie(m_bad_text, m_bad_line) = std::tuple(text, m_source.line());
}

void attributed_graph::account_for_attributes() const
{
    const read_options& options = m_source.options();
    std::string numbers;
    std::string choices;
    for (const auto& [name, seen] : m_attributes)
        if (seen.has_numbers && !seen.has_words && name != m_name
            && !is_one_of(name, "id key") && numbers.size() < 100)
        {
            numbers += (numbers.empty() ? "" : ", ") + in_quotes(name);
            choices += !labels_may_weigh
                    && (names_no_weight(name) || has_pattern(name, bookkeeping))
                ? ""
                : "--weight "
                    + (has_pattern(name, "\\W") ? in_quotes(name) : name)
                    + " or ";
        }
    if (m_rank == 0 && !options.weight.empty())
        m_source.fail_at(0, "no edge has the attribute ",
            in_quotes(options.weight),
            numbers.empty() ? "" : "; there are numbers in " + numbers);
    if (m_rank == 0 && !choices.empty())
        m_source.fail_at(0,
            "no attribute is called weight, but there are numbers in ", numbers,
            "; choose with ", choices, "--unweighted");
    if (m_rank > 0 && m_rank < best_rank)
        m_source.notice("the attribute ", in_quotes(m_name),
            " was taken for the weight; --weight names another, and "
            "--unweighted none");
    if (!numbers.empty() && options.weight.empty())
        m_source.notice("the numbers in ", numbers,
            " are ignored; --weight can name an attribute");
}

void attributed_graph::name_by_labels(bool keeps_ids)
{
    vertex_names& ids = m_out.summary.names;
    vertex_names names;
    std::sort(m_labels.begin(), m_labels.end());
    for (const auto& [v, text] : m_labels)
        if (v != names.size() || names.add(text) != v)
            break;
        else if (keeps_ids && ids.find(text).value_or(v) != v)
            keeps_ids = false;
    if (names.size() < ids.size())
        return m_source.notice("some labels are missing or alike, so vertices "
                               "are named by their ids");
    if (keeps_ids)
        names.set_aliases(std::move(ids));
    ids = std::move(names);
}

void attributed_graph::flush()
{
    const read_options& options = m_source.options();
    if (m_bad_line > 0)
        read_weight(m_source, m_bad_text, m_bad_line);
    const bool has_arcs = std::any_of(
        edges.begin(), edges.end(), [](const edge& e) { return e.is_arc; });
    if (has_arcs)
        m_out.direction = declared_direction::directed;
    for (; !edges.empty(); edges.pop_front())
    {
        const edge& e = edges.front();
        m_out.missing_weights += e.rank < m_rank;
        const number weight
            = e.rank == m_rank ? e.weight : options.missing_weight.value_or(1);
        m_out.add(e.source, e.target, weight);
        if (has_arcs && !e.is_arc && options.directed != false)
            m_out.add(e.target, e.source, weight);
    }
}

void attributed_graph::finish(bool keeps_ids)
{
    for (vertex v = 0; v < m_undeclared_at.size(); ++v)
        if (m_undeclared_at[v] > 0)
            m_source.fail_at(m_undeclared_at[v], "no node has the id ",
                in_quotes(m_out.summary.names[v]));
    flush();
    if (!m_source.options().unweighted)
        account_for_attributes();
    if (!m_labels.empty())
        name_by_labels(keeps_ids);
}

} // namespace mincut::tool
