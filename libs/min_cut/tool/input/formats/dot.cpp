// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// DOT, by the grammar in Graphviz's "DOT Language". Boost.Graph's reader does
// not serve: it knows no lines, takes only ASCII names, departs from Graphviz
// on strict graphs, and needs memory quadratic in the number of subgraphs.

#include "attributed_graph.hpp"

#include <charconv>

namespace mincut::tool {

namespace {

// Edges and members that subgraphs may stand for, beyond the size of the file.
constexpr std::uint64_t most_implied = 1'000'000;

// The source is kept at the line of the next token.
class dot_tokens
{
public:
    explicit dot_tokens(text_source& source)
    : m_source(source), m_line(source.line() + 1)
    {
        source.limit_document(true);
        m_rest = source.lines();
        scan();
    }

    bool at_name() const { return m_is_name; }

    // A mark, a keyword in lower case, or "" for the end of the file.
    bool at(std::string_view spelling) const
    {
        return !m_is_name && m_next == spelling;
    }

    bool accept(std::string_view spelling)
    {
        return at(spelling) && (scan(), true);
    }

    void expect(std::string_view spelling)
    {
        if (!accept(spelling))
            reject(in_quotes(spelling));
    }

    std::string take_name()
    {
        if (!m_is_name)
            reject("a name");
        std::string name = std::exchange(m_next, "");
        scan();
        return name;
    }

    [[noreturn]] void reject(const std::string& wanted) const
    {
        m_source.fail(at("") ? "the file ends" : in_quotes(m_next) + " stands",
            " where DOT needs ", wanted);
    }

private:
    static bool is_name_part(char c)
    {
        return is_letter(c) || is_digit(c) || c == '_' || (c & 0x80);
    }

    std::string_view advance(std::size_t count)
    {
        const std::string_view passed = m_rest.substr(0, count);
        m_line += std::uint64_t(std::count(passed.begin(), passed.end(), '\n'));
        m_rest.remove_prefix(passed.size());
        return passed;
    }

    void skip_space()
    {
        for (;;)
        {
            advance(m_rest.find_first_not_of(" \t\n\f\v"));
            if (starts_with(m_rest, "#") || starts_with(m_rest, "//"))
                advance(m_rest.find('\n'));
            else if (!starts_with(m_rest, "/*"))
                return;
            else if (const std::size_t end = m_rest.find("*/", 2);
                     end != m_rest.npos)
                advance(end + 2);
            else
                m_source.fail_at(
                    m_line, "a comment is opened and never closed");
        }
    }

    // Strings that are joined by '+' are one.
    void scan_strings()
    {
        for (std::size_t i = 1; i < m_rest.size(); ++i)
            if (m_rest[i] == '\\'
                && contains("\"\\\n", m_rest.substr(i + 1, 1)))
                m_next.append(m_rest[i + 1] != '\n', m_rest[i + 1]), ++i;
            else if (m_rest[i] != '"')
                m_next += m_rest[i];
            else
            {
                advance(std::exchange(i, 0) + 1);
                skip_space();
                if (!starts_with(m_rest, "+"))
                    return;
                advance(1);
                skip_space();
                if (!starts_with(m_rest, "\""))
                    m_source.fail_at(m_line, "'+' needs a string on each side");
            }
        m_source.fail_at(m_line, "a string is opened and never closed");
    }

    void scan_html()
    {
        std::size_t end = 1;
        for (std::size_t depth = 1; depth > 0; ++end)
            if (end == m_rest.size())
                m_source.fail("a '<' is opened and never closed");
            else
                depth = depth + (m_rest[end] == '<') - (m_rest[end] == '>');
        m_next = advance(end).substr(1, end - 2);
    }

    // Writers put exponents on numerals, though the language has none.
    std::size_t numeral_length() const
    {
        const char* const start = m_rest.data();
        const char lead = start[start[0] == '-'];
        double ignored = 0;
        const char* const end = is_digit(lead) || lead == '.'
            ? std::from_chars(start, start + m_rest.size(), ignored).ptr
            : start;
        if (end > start && (is_name_part(*end) || *end == '.'))
            m_source.fail("the name ",
                in_quotes(m_rest.substr(0, m_rest.find_first_of(" \t\n;,]"))),
                " starts with a digit, so it needs quotes");
        return std::size_t(end - start);
    }

    void scan()
    {
        skip_space();
        m_source.set_line(m_line - m_rest.empty());
        m_next.clear();
        m_is_name = !m_rest.empty();
        if (m_rest.empty())
            return;
        if (m_rest[0] == '"' || m_rest[0] == '<')
            return m_rest[0] == '"' ? scan_strings() : scan_html();

        std::size_t length = numeral_length();
        while (is_name_part(m_rest[length]))
            ++length;
        m_is_name = length > 0;
        if (starts_with(m_rest, "--") || starts_with(m_rest, "->"))
            length = 2;
        else if (!m_is_name
            && !contains("{}[]=;,:", m_rest.substr(0, ++length)))
            m_source.fail("DOT has no use for ", in_quotes(m_rest.substr(0, 1)),
                " outside quotes");
        m_next = advance(length);
        if (length >= 4 && length <= 8
            && is_one_of(
                lower_case(m_next), "strict graph digraph subgraph node edge"))
            std::tie(m_next, m_is_name) = std::pair(lower_case(m_next), false);
    }

    text_source& m_source;
    std::uint64_t m_line;
    std::string_view m_rest; // ends in a line feed
    std::string m_next;
    bool m_is_name = false;
};

struct dot_reader
{
    void read()
    {
        is_strict = tokens.accept("strict");
        has_arcs = tokens.accept("digraph");
        if (!has_arcs)
            tokens.expect("graph");
        if (tokens.at_name())
            tokens.take_name();
        subgraph whole;
        read_statements(whole, {}, 0);
        if (!tokens.at(""))
            tokens.reject("the end of the file, which holds one graph");
        out.direction = has_arcs ? declared_direction::directed
                                 : declared_direction::undirected;
        if (has_arcs && sets_arrows)
            source.notice("each arc runs as its '->' does; the attribute "
                          "'dir' is ignored");
        graph.finish();
    }

    struct attribute
    {
        std::string key;
        std::string value;
        std::uint64_t line;
        bool is_default;
    };

    // For each rank that an attribute has as a weight, the last one given.
    using weight_list = std::map<int, std::shared_ptr<const attribute>>;

    // One that is opened again keeps all this.
    struct subgraph
    {
        std::vector<vertex> members;
        weight_list defaults;
        std::map<std::string, std::shared_ptr<subgraph>> children;
    };

    void imply(std::uint64_t count)
    {
        implied += count;
        if (implied > most_implied + source.lines().size())
            source.fail("subgraphs stand for over ", most_implied,
                " edges; list them instead");
    }

    // Those of vertices and graphs have no `weights`.
    void read_attributes(weight_list* weights, bool is_default)
    {
        while (tokens.accept("["))
            while (!tokens.accept("]"))
            {
                attribute next{
                    tokens.take_name(), "", source.line(), is_default};
                if (tokens.accept("="))
                    next.value = tokens.take_name();
                if (!tokens.accept(","))
                    tokens.accept(";");
                if (!weights)
                    continue;
                sets_arrows |= next.key == "dir" && !next.value.empty()
                    && next.value != "forward";
                attributed_graph::edge none;
                const int rank = graph.rank(next.key);
                if (rank == 0)
                    graph.set(none, next.key, next.value);

                else
                    (*weights)[rank]
                        = std::make_shared<attribute>(std::move(next));
            }
    }

    void read_statements(
        subgraph& own, const weight_list& inherited, std::size_t depth)
    {
        source.check_depth(depth, "subgraphs");
        tokens.expect("{");
        while (!tokens.accept("}"))
        {
            const bool of_edges = tokens.accept("edge");
            if (of_edges || tokens.accept("node") || tokens.accept("graph"))
            {
                if (!tokens.at("["))
                    tokens.reject("'['");
                read_attributes(of_edges ? &own.defaults : nullptr, true);
            }
            else if (!tokens.accept(";"))
            {
                weight_list weights = own.defaults;
                weights.insert(inherited.begin(), inherited.end());
                read_chain(own, std::move(weights), depth);
            }
        }
    }

    void read_chain(subgraph& own, weight_list weights, std::size_t depth)
    {
        std::optional<std::string> first;
        if (tokens.at_name())
            first = tokens.take_name();
        if (first && tokens.accept("="))
            return void(tokens.take_name());
        // A later end may open an earlier one again, and add to it.
        std::vector ends{
            first ? read_vertices(*first) : read_end(own, weights, depth)};
        while (tokens.at("--") || tokens.at("->"))
        {
            tokens.expect(has_arcs ? "->" : "--");
            ends.push_back(read_end(own, weights, depth));
        }
        read_attributes(ends.size() > 1 ? &weights : nullptr, false);
        for (std::size_t i = 0; i < ends.size(); ++i)
        {
            const std::vector<vertex>& heads = ends[i]->members;
            if (depth > 0)
            {
                imply(heads.size());
                own.members.insert(
                    own.members.end(), heads.begin(), heads.end());
            }
            if (i == 0 || heads.empty())
                continue;
            imply(ends[i - 1]->members.size() * heads.size());
            for (const vertex tail : ends[i - 1]->members)
                for (const vertex head : heads)
                    add_edge(tail, head, weights);
        }
    }

    // In a strict graph, a second statement of an edge only adds attributes.
    void add_edge(vertex tail, vertex head, const weight_list& weights)
    {
        if (is_strict && !has_arcs && head < tail)
            std::swap(tail, head);
        std::size_t index = graph.edges.size();
        if (is_strict)
            index = known.emplace(std::pair(tail, head), index).first->second;
        const bool is_new = index == graph.edges.size();
        if (is_new)
            graph.add(tail, head, has_arcs);
        const std::uint64_t line = source.line();
        for (const auto& [rank, given] : weights)
            if (is_new || !given->is_default)
            {
                source.set_line(given->line);
                graph.set(graph.edges[index], given->key, given->value, true);
            }
        source.set_line(line);
    }

    // Graphviz takes a list with commas wherever it takes a vertex.
    std::shared_ptr<subgraph> read_vertices(std::string name)
    {
        for (auto list = std::make_shared<subgraph>();;
             name = tokens.take_name())
        {
            list->members.push_back(
                add_vertex(source, out.summary.names, name));
            while (tokens.accept(":"))
                tokens.take_name();
            if (!tokens.accept(","))
                return list;
        }
    }

    // What one end of an edge statement stands for.
    std::shared_ptr<subgraph> read_end(
        subgraph& parent, const weight_list& weights, std::size_t depth)
    {
        if (!tokens.accept("subgraph") && !tokens.at("{"))
            return read_vertices(tokens.take_name());
        auto own = std::make_shared<subgraph>();
        if (tokens.at_name())
            own = parent.children.emplace(tokens.take_name(), own)
                      .first->second;
        std::vector<vertex>& members = own->members;
        imply(members.size());
        read_statements(*own, weights, depth + 1);
        std::sort(members.begin(), members.end());
        members.erase(
            std::unique(members.begin(), members.end()), members.end());
        return own;
    }

    text_source& source;
    edge_emitter& out;
    attributed_graph graph{source, out};
    dot_tokens tokens{source};
    std::map<std::pair<vertex, vertex>, std::size_t> known{};
    std::uint64_t implied = 0;
    bool is_strict = false, has_arcs = false, sets_arrows = false;
};

} // namespace

void read_dot(text_source& source, edge_emitter& out)
{
    dot_reader{source, out}.read();
}

} // namespace mincut::tool
