// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// A graph whose vertices have ids and labels, and whose edges have attributes.
// The edges are kept until the end of the file shows which attribute is the
// weight: the one asked for, or else "weight", "capacity" or "value", in that
// order. Messages name the source's current line.

#ifndef MINCUT_TOOL_INPUT_FORMATS_ATTRIBUTED_GRAPH_HPP
#define MINCUT_TOOL_INPUT_FORMATS_ATTRIBUTED_GRAPH_HPP

#include <input/table/layout.hpp>

#include <deque>
#include <map>

namespace mincut::tool {

class attributed_graph
{
public:
    struct edge
    {
        vertex source = 0;
        vertex target = 0;
        bool is_arc = false;
        int rank = 0; // of the attribute that gave the weight
        number weight = 1;
    };

    attributed_graph(text_source& source, edge_emitter& out)
    : m_source(source), m_out(out)
    {
    }

    // Each id that is mentioned must be declared once, before or after.
    vertex mention(std::string_view id)
    {
        const vertex v = add_vertex(m_source, m_out.summary.names, id);
        if (v == m_undeclared_at.size())
            m_undeclared_at.push_back(m_source.line());
        return v;
    }

    vertex declare(std::string_view id)
    {
        const vertex v = mention(id);
        if (std::exchange(m_undeclared_at[v], 0) == 0)
            m_source.fail("a second node has the id ", in_quotes(id));
        return v;
    }

    edge& add(vertex source, vertex target, bool is_arc = false)
    {
        return edges.emplace_back(edge{source, target, is_arc});
    }

    // Labels become the names if every vertex has a different one.
    void label(vertex v, std::string_view text)
    {
        check_name(m_source, text);
        if (!text.empty())
            m_labels.emplace_back(v, text);
    }

    // Above 0 if an attribute of that name would be taken for the weight.
    int rank(std::string_view name) const
    {
        const read_options& options = m_source.options();
        if (options.unweighted || (name == "weight" && options.weight.empty()))
            return options.unweighted ? 0 : best_rank;
        const std::string key = lower_case(name);
        if (!options.weight.empty())
            return key == lower_case(options.weight) ? best_rank : 0;
        return key == "weight"  ? best_rank
            : key == "capacity" ? 2
                                : key == "value";
    }

    // An empty text is no value. Fails if the edge has another, unless this one
    // overrides it.
    void set(edge& e, std::string_view name, std::string_view text,
        bool overrides = false)
    {
        // A default is read again for each edge, so a long one must cost
        // little.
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
            std::tie(m_bad_text, m_bad_line)
                = std::tuple(text, m_source.line());
    }

    // Whether nothing to come can change the weights of the edges so far.
    bool is_settled() const
    {
        return m_rank == best_rank || m_source.options().unweighted;
    }

    // Passes on the edges; among arcs, an undirected one is an arc each way.
    void flush()
    {
        const read_options& options = m_source.options();
        if (m_bad_line > 0)
            m_source.set_line(m_bad_line), read_weight(m_source, m_bad_text);
        const bool has_arcs = any_of(edges, std::mem_fn(&edge::is_arc));
        if (has_arcs)
            m_out.direction = declared_direction::directed;
        for (; !edges.empty(); edges.pop_front())
        {
            const edge& e = edges.front();
            m_out.missing_weights += e.rank < m_rank;
            const number weight = e.rank == m_rank
                ? e.weight
                : options.missing_weight.value_or(1);
            m_out.add(e.source, e.target, weight);
            if (has_arcs && !e.is_arc && options.directed != false)
                m_out.add(e.target, e.source, weight);
        }
    }

    // Also checks ids and attributes, and names the vertices. With `keeps_ids`,
    // ids that labels replace remain as aliases.
    void finish(bool keeps_ids = false)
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

    std::deque<edge> edges;

    // In a format without weights, people write them as the labels of edges.
    bool labels_may_weigh = false;

private:
    static constexpr int best_rank = 3;

    // Trades memory against the attributes that messages can name.
    static constexpr std::size_t most_attributes = 1000;
    static constexpr std::size_t longest_number = 2000;

    // Ids, and what drawing programs keep with an edge.
    static constexpr const char* bookkeeping
        = "label|color|(id|key)$|^(name|interaction|penwidth|(min)?len|(font|"
          "arrow)"
          "size|constraint|(same)?(head|tail)(port)?|tooltip|comment|[rgb])$";

    struct attribute
    {
        bool has_numbers = false; // other than 1
        bool has_words = false;
    };

    void account_for_attributes() const
    {
        const read_options& options = m_source.options();
        std::string numbers, choices;
        for (const auto& [name, seen] : m_attributes)
            if (seen.has_numbers && !seen.has_words && name != m_name
                && !is_one_of(name, "id key") && numbers.size() < 100)
            {
                numbers += (numbers.empty() ? "" : ", ") + in_quotes(name);
                if (labels_may_weigh
                    || !(names_no_weight(name)
                        || has_pattern(name, bookkeeping)))
                    choices += "--weight "
                        + (has_pattern(name, "\\W") ? in_quotes(name) : name)
                        + " or ";
            }
        if (m_rank == 0 && !options.weight.empty())
            m_source.fail_at(0, "no edge has the attribute ",
                in_quotes(options.weight),
                numbers.empty() ? "" : "; there are numbers in " + numbers);
        if (m_rank == 0 && !choices.empty())
            m_source.fail_at(0, "the numbers in ", numbers,
                " could be weights; say ", choices, "--unweighted");
        if (m_rank > 0 && m_rank < best_rank)
            m_source.notice("the attribute ", in_quotes(m_name),
                " was taken for the weight; --weight names another, and "
                "--unweighted none");
        if (!numbers.empty() && options.weight.empty())
            m_source.notice("the numbers in ", numbers,
                " are ignored; --weight can name an attribute");
    }

    void name_by_labels(bool keeps_ids)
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
            return m_source.notice(
                "some labels are missing or alike, so vertices "
                "are named by their ids");
        if (keeps_ids)
            names.set_aliases(std::move(ids));
        ids = std::move(names);
    }

    text_source& m_source;
    edge_emitter& m_out;
    int m_rank = 0;
    std::string m_name;
    std::string m_bad_text;
    std::uint64_t m_bad_line = 0;
    std::map<std::string, attribute, std::less<>> m_attributes;
    std::deque<std::pair<vertex, std::string>> m_labels;

    // The line that first mentions each id, or 0 once it is declared.
    std::deque<std::uint64_t> m_undeclared_at;
};

} // namespace mincut::tool

#endif
