// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Signs, in the names of a whole edge list, that it was not read as meant.

#include "layout.hpp"

namespace mincut::tool {

namespace {

using name_list = std::vector<std::string>;

// Blanks inside quotes may be part of a name, or may have slipped in.
void check_padding(
    const text_source& source, vertex_names& names, const name_list& odd)
{
    if (source.options().trim
        || std::all_of(odd.begin(), odd.end(),
            [](const std::string& name) { return trimmed(name) == name; }))
        return;
    vertex_names bare;
    for (vertex v = 0; v < names.size(); ++v)
        if (const vertex twin = bare.add(trimmed(names[v])); twin != v)
            source.fail_at(0, in_quotes(names[twin]), " and ",
                in_quotes(names[v]),
                " could be one vertex or two; say --trim yes or --trim no");
    names.set_aliases(std::move(bare));
}

void check_spellings(
    const text_source& source, const vertex_names& names, const name_list& odd)
{
    vertex_names spellings;
    std::vector<const std::string*> owners;
    for (const std::string& name : odd)
    {
        const std::string plain = plain_spelling(name);
        if (plain == name)
            continue;
        const vertex spelling = spellings.add(plain);
        owners.push_back(&name);
        if (spelling + 1 < owners.size() || names.find(plain))
            return source.notice(
                in_quotes(
                    spelling + 1 < owners.size() ? *owners[spelling] : plain),
                " and ", in_quotes(name),
                " are different vertices, since names are compared exactly");
    }
}

void check_comment(const table_reader& table, const name_list& odd)
{
    const text_source& source = table.source();
    const sample_row& comment = table.doubtful_comment();
    row_splitter splitter(table.delimiter(), false);
    if (comment.line == 0 || source.layout().comments
        || !splitter.split(comment[0])
        || splitter.row().size() != table.width())
        return;
    const sample_row row{
        {splitter.row().begin(), splitter.row().end()}, comment.line};
    if (named_ends(row))
        return;
    if (is_missing_value(row[0]))
        source.fail_at(row.line, in_quotes(row[0]),
            " is a spreadsheet's error, not a vertex; --comments yes passes "
            "over the row");
    for (const std::string& name : odd)
        if (name[0] == comment[0][0])
            source.fail_at(row.line, row.in_quotes(),
                " could be a comment or an edge, since there is a vertex ",
                in_quotes(name),
                "; say which with --comments yes or --comments no");
    if (!odd.empty())
        source.notice("line ", row.line, ", ", row.in_quotes(),
            ", was taken for a comment; --comments no reads it as an edge");
}

// Rows such as "(1, 2)" leave half a pair of brackets on each name.
void check_brackets(const text_source& source, const name_list& odd)
{
    for (const std::string_view pair : {"()", "[]", "{}", "''"})
    {
        const auto half = [&](bool opens)
        {
            return std::find_if(odd.begin(), odd.end(),
                [&](std::string_view name)
                {
                    return name.size() > 1
                        && (opens ? name.front() == pair[0]
                                    && name.find(pair[1], 1) == name.npos
                                  : name.back() == pair[1]
                                    && name.find(pair[0]) >= name.size() - 1);
                });
        };
        if (half(true) != odd.end() && half(false) != odd.end())
            source.fail_at(0, "the vertices ", in_quotes(*half(true)), " and ",
                in_quotes(*half(false)),
                " each have half a pair of brackets or quotes; take those out, "
                "or if they belong to the names, give --delimiter");
    }
}

} // namespace

std::string plain_spelling(std::string_view name)
{
    // The base letters of U+00C0 to U+00FF.
    constexpr std::string_view bases
        = "aaaaaa*ceeeeiiii*nooooo**uuuuy**aaaaaa*ceeeeiiii*nooooo**uuuuy*y";
    std::string plain;
    for (std::size_t i = 0; i < name.size(); ++i)
    {
        const auto byte = [&](std::size_t ahead)
        { return i + ahead < name.size() ? name[i + ahead] & 0xFF : 0; };
        if (byte(0) == 0xC3 && bases[byte(1) & 63] != '*')
            plain += bases[name[++i] & 63];
        else if (byte(0) == 0xC2 && byte(1) == 0xA0)
        {
            plain += ' ';
            ++i;
        }
        else if (byte(0) == 0xCC || (byte(0) == ' ' && byte(1) == ' '))
            i += byte(0) == 0xCC;
        else if (byte(0) == 0xEF
            && (byte(1) == 0xBC || (byte(1) == 0xBD && byte(2) < 0x9F)))
        {
            plain
                += static_cast<char>(' ' + (byte(1) & 1) * 64 + (byte(2) & 63));
            i += 2;
        }
        else
            plain += name[i];
    }
    plain.erase(plain.find_last_not_of(".,;") + 1);
    const auto value = parse_number(plain);
    return value && value->is_whole() ? value->text() : lower_case(plain);
}

void check_names(const table_reader& table, vertex_names& names)
{
    // The names that are not plain numbers.
    name_list odd;
    for (vertex v = 0; v < names.size(); ++v)
        if (std::string name = names[v]; (name[0] == '0' && name.size() > 1)
            || !std::all_of(name.begin(), name.end(), is_digit))
            odd.push_back(std::move(name));

    const text_source& source = table.source();
    const bool guessed_blanks
        = table.delimiter() == any_blanks && source.layout().delimiter == 0;
    const bool are_exceptions = !odd.empty() && odd.size() * 4 <= names.size();
    for (const std::string& name : odd)
    {
        if (guessed_blanks
            && (name.back() == ',' || name.back() == ';'
                || (name.back() == ':'
                    && names.find(name.substr(0, name.size() - 1))))
            && !contains(name, " "))
            source.fail_at(0, "the vertex ", in_quotes(name),
                " ends in a delimiter; use one delimiter throughout, or name "
                "it with --delimiter");
        if (guessed_blanks && name[0] == '{' && name.back() == '}')
            source.fail_at(0, in_quotes(name),
                " stands where a vertex should; of NetworkX's lists, "
                "write_edgelist and write_adjlist are read");
        if (are_exceptions && is_missing_value(name))
            source.fail_at(0, "the vertices are numbered, so ", in_quotes(name),
                " stands for a missing value; delete the rows that have it, or "
                "rename it");
    }
    if (are_exceptions)
        source.notice("most vertices are numbered, but ", in_quotes(odd[0]),
            " is taken for one too");
    if (source.layout().delimiter == 0)
        check_brackets(source, odd);
    // A row of totals is the last, and brings one or two new names.
    for (vertex v = std::max<vertex>(names.size(), 4) - 2; v < names.size();
         ++v)
        if (is_one_of(column_key(names[v]), "total totals grandtotal sum"))
            source.notice(in_quotes(names[v])
                + " is taken for a vertex; if its row holds totals, delete it");
    check_comment(table, odd);
    check_padding(source, names, odd);
    check_spellings(source, names, odd);
}

} // namespace mincut::tool
