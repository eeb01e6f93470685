// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Gives each column of an edge list its job.

#include "layout.hpp"

namespace mincut::tool {

namespace {

class column_finder
{
public:
    column_finder(
        const table_reader& table, sample_row header, std::size_t first_row)
    : m_table(table), m_source(table.source()), m_options(m_source.options()),
      m_header(std::move(header)), m_cells(table.sample(), first_row),
      m_spare(m_cells.filled()),
      m_width(m_spare.empty() ? 0 : m_spare.back() + 1)
    {
        if (omits_row_names(table, m_header, first_row))
            m_header.texts.insert(m_header.texts.begin(), "");
    }

    edge_layout find()
    {
        const std::vector<std::string>& given = m_options.table.columns;
        if (given.empty() || !parse_count(given[0]))
            check_header();
        if (given.empty())
            find_ends();
        else
            take_ends(column(given.at(0)), column(given.at(1)));

        m_layout.has_dictionary = m_spare == std::vector<std::size_t>{2}
            && m_cells.every(2, [](auto text) { return text[0] == '{'; });
        if (m_layout.has_dictionary)
            take(2);
        else if (given.empty() && m_header.width() == 0
            && m_options.format.empty())
            check_for_stray_vertices();
        if (!m_options.unweighted && !m_layout.has_dictionary)
        {
            if (!m_options.weight.empty() || given.size() > 2)
                take(*(m_layout.weight
                    = column(m_options.weight.empty() ? given[2]
                                                      : m_options.weight)));
            else if (given.empty())
                find_weight();
        }
        if (m_layout.source == m_layout.target
            || m_layout.weight == m_layout.source
            || m_layout.weight == m_layout.target)
            m_source.fail_at(
                0, "one column is given two jobs; see --columns and --weight");
        account_for_the_rest();

        // Rows that are ragged from the start may have any notes at their ends.
        m_layout.width = std::max(m_header.width(),
            m_header.width() == 0 || m_options.unweighted ? m_table.width()
                                                          : 0);
        if (!given.empty()
            || (m_options.unweighted
                && ((m_width > m_layout.width && m_header.width() == 0)
                    || !m_options.format.empty())))
            m_layout.width = ~std::size_t(0);
        m_layout.width = std::max({m_layout.width, m_layout.source + 1,
            m_layout.target + 1, m_layout.weight.value_or(0) + 1,
            std::size_t(
                m_options.unweighted || m_layout.has_dictionary ? 3 : 2)});
        return m_layout;
    }

private:
    std::string describe(std::size_t column) const
    {
        return concat("column ", column + 1,
            m_header[column].empty()
                ? ""
                : " (" + in_quotes(m_header[column]) + ")");
    }

    // The option for these ends, with the weight that they would leave over.
    std::string reading(std::size_t source, std::size_t target,
        std::size_t unused = ~std::size_t(0)) const
    {
        std::string text = concat("--columns ", source + 1, ",", target + 1);
        // Under these columns, a first row that stands apart is their header.
        const column_sample below(
            m_cells.begin() + (m_cells.size() > 0), m_cells.end());
        const auto is_new = [&](std::size_t end)
        {
            const auto name = (*m_cells.begin())[end];
            return !looks_numeric(name) && !below.names(source).count(name)
                && !below.names(target).count(name);
        };
        const char* const header = m_header.width() == 0 && below.size() > 1
                && is_new(source) && is_new(target)
            ? " --header yes"
            : "";
        for (const std::size_t column : m_spare)
            if (column != source && column != target && column != unused
                && could_weigh(column) && !m_options.unweighted)
                return concat(text, ",", column + 1, header);
        return text + header;
    }

    template <class... Parts>
    [[noreturn]] void fail(const Parts&... cause) const
    {
        m_source.fail_at(m_header.line || m_cells.size() == 0
                ? m_header.line
                : m_cells.begin()->line,
            cause...);
    }

    std::size_t column(const std::string& given) const
    {
        const std::size_t found = find_column(m_source, m_header, given);
        if (found >= std::max(m_width, m_header.width())
            && (m_table.sample_is_everything() || !m_options.missing_weight))
            fail("there is no column ", in_quotes(given), ": the rows have ",
                m_width);
        return found;
    }

    bool could_weigh(std::size_t column) const
    {
        return m_cells.has_numbers(column) && !m_cells.holds_times(column)
            && (column >= m_header.width()
                || !names_no_weight(m_header[column]));
    }

    void take(std::size_t column)
    {
        m_spare.erase(
            std::remove(m_spare.begin(), m_spare.end(), column), m_spare.end());
    }

    void take_ends(std::size_t source, std::size_t target)
    {
        take(m_layout.source = source);
        take(m_layout.target = target);
    }

    // If the header and the rows differ in width, the names may be shifted.
    void check_header() const
    {
        const end_columns ends = named_ends(m_header);
        const std::size_t source = ends.source, target = ends ? ends.target : 1;
        if (m_header.width() > 0 && m_header.width() + 1 == m_table.width()
            && m_cells.is_distinct(0) && m_cells.size() > 1)
            fail("the header has ", m_header.width(), " names for ",
                m_table.width(), " columns; say ",
                reading(source + 1, target + 1, 0),
                " if the first names the rows, or else ",
                reading(source, target));
        for (std::size_t column = m_width;
             column < m_header.width() && m_width > 1; ++column)
            if (weight_rank(m_header[column]) == 0 || m_options.unweighted
                || m_options.missing_weight)
                continue;
            else if (m_width > 2 && std::min(source, target) > 0
                && m_options.table.columns.empty())
                fail(describe(column),
                    " is empty, so the header may not fit the rows; say ",
                    reading(source, target, 0),
                    " if it does, or else name the columns by their positions");
            else
                m_source.notice(describe(column), " is empty");
    }

    // Whether most names of one column are in the other, and there is no loop.
    bool could_be_ends(std::size_t first, std::size_t second) const
    {
        const std::size_t shared = m_cells.shared_names(first, second);
        return shared > 1
            && 2 * shared >= std::min(
                   m_cells.names(first).size(), m_cells.names(second).size())
            && !has_loop(first, second);
    }

    bool has_loop(std::size_t first, std::size_t second) const
    {
        return m_cells.any_row(
            [&](const sample_row& row) { return row[first] == row[second]; });
    }

    // The first two of these columns are about to be taken for the ends.
    void check_ends(const std::vector<std::size_t>& free) const
    {
        const std::size_t a = free[0], b = free[1], c = free[2];
        const auto reject = [&](std::size_t column, std::string_view kind)
        {
            fail(describe(column), " looks like ", kind, "; say ",
                reading(column == a ? b : a, c,
                    kind == "weights" ? a + b + c : column),
                " if so, or ", reading(a, b), " if it holds vertices");
        };
        if (m_cells.holds_times(a) && !m_cells.holds_times(b))
            reject(a, "times");
        for (const auto& [column, other] : {std::pair(a, b), {b, a}})
        {
            if (m_cells.any(column,
                    [](auto text)
                    { return !parse_number(text).value_or(0).is_whole(); })
                && m_cells.holds_counts(other) && m_cells.holds_counts(c))
                reject(column, "weights");
            const bool is_between_numbers = column == b
                && !m_cells.has_numbers(b) && m_cells.names(b).size() == 1
                && m_cells.holds_counts(a);
            if ((m_cells.has_numbers(c) && !is_between_numbers)
                || m_cells.shared_names(other, c) == 0
                || m_cells.shared_names(other, column) > 0)
                continue;
            if (column == b && free.size() > 3
                && m_cells.shared_names(a, free[3]) > 0
                && m_header.width() == 0)
                fail(describe(b),
                    " looks like labels; say --format sif if vertices fill the "
                    "rest of each row, or else ",
                    reading(a, c));
            reject(column, "labels");
        }
        const bool is_key = m_cells.is_distinct(a) && could_be_ends(b, c)
            && (m_cells.shared_names(a, b) == 0
                || is_one_of(
                    column_key(m_header[a]), "edge link line branch arc")
                || (m_cells.numbers_rows(a)
                    && (has_loop(a, b)
                        || m_cells.size() > m_cells.names(b).size()
                                + m_cells.names(c).size()
                                - m_cells.shared_names(b, c)
                        || (free.size() > 3 && could_weigh(free[3])))));
        if (is_key)
            reject(a, "the key of each row");
    }

    // Between the names, as in "a -> b".
    void take_arrows()
    {
        if (m_spare.size() < 3
            || !m_cells.every(m_spare[1],
                [](auto text)
                { return is_one_of(text, "- -- -> --> <-> => > to \u2192"); }))
            return;
        if (m_cells.every(m_spare[1],
                [](auto text) { return contains(text, ">") && text[0] != '<'; })
            && !m_options.directed)
            m_source.notice("the edges have arrows, but are read as "
                            "undirected; --directed follows them");
        take(m_spare[1]);
    }

    void find_ends()
    {
        const end_columns ends = named_ends(m_header);
        if (!ends)
            take_arrows();
        std::vector<std::size_t> free;
        for (const std::size_t column : m_spare)
            if (m_header.width() == 0
                || (weight_rank(m_header[column]) == 0
                    && !names_no_weight(m_header[column])))
                free.push_back(column);
        if (ends && !ends.is_usual && free.size() > 3
            && free[1] < std::min(ends.source, ends.target)
            && could_be_ends(free[0], free[1]))
            fail("the ends of the edges could be in two pairs of columns; say ",
                reading(free[0], free[1]), " or ",
                reading(ends.source, ends.target));
        if (ends)
            return take_ends(ends.source, ends.target);

        if (free.size() < 2 && m_spare.size() > 2)
            fail("the header does not say which columns hold the vertices; "
                 "name them with --columns");
        if (free.size() < 2)
            free = m_spare.size() == 2 ? m_spare
                                       : std::vector<std::size_t>{0, 1};
        if (free.size() > 2)
            check_ends(free);
        if (free.size() > 2 && m_header.width() > 0)
            m_source.notice(describe(free[0]), " and ", describe(free[1]),
                " were taken for the ends of the edges; --columns names "
                "others");
        take_ends(free[0], free[1]);
    }

    // A vertex where the weight should be shows that the row is no edge.
    void check_for_stray_vertices() const
    {
        auto vertices = m_cells.names(m_layout.source);
        vertices.merge(m_cells.names(m_layout.target));
        for (const sample_row& row : m_cells)
            for (const std::size_t column : m_spare)
                if (!looks_numeric(row[m_spare[0]])
                    && !looks_numeric(row[column])
                    && (vertices.count(row[column])
                        || starts_with(row[column], "{'")
                        || row[column] == "{}"))
                    m_source.fail_at(row.line, in_quotes(row[column]),
                        " is left over in ", describe(column),
                        ". Put names that hold the delimiter in quotes; or say "
                        "--format adjacency-list if a row has a vertex and its "
                        "neighbours, or --columns ",
                        m_layout.source + 1, ",", m_layout.target + 1,
                        " if the rest is notes");
    }

    // The columns with the best claim to be the weight.
    std::vector<std::size_t> weight_candidates() const
    {
        std::vector<std::size_t> found;
        for (int rank = 2; rank >= 0 && found.empty(); --rank)
            for (const std::size_t column : m_spare)
                if (weight_rank(m_header[column]) == rank
                    && (rank == 0 ? could_weigh(column)
                                  : rank == 2 || m_cells.has_numbers(column)
                                || m_spare.size() == 1))
                    found.push_back(column);
        if (m_header.width() == 0 && found.empty() && !m_spare.empty()
            && !m_cells.holds_times(m_spare[0]))
            found.push_back(m_spare[0]);
        return found;
    }

    void find_weight()
    {
        const std::vector<std::size_t> found = weight_candidates();
        if (found.size() > 1)
            fail(describe(found[0]), " and ", describe(found[1]),
                " could each be the weight; choose with --weight ",
                found[0] + 1, " or --weight ", found[1] + 1, " or --unweighted",
                m_header.width() > 0 ? ""
                                     : ", or see --columns and --format if the "
                                       "rows do not start with an edge");
        if (found.empty())
            return;
        if (m_header.width() == 0 && found[0] != m_spare[0])
            fail(describe(found[0]),
                " could be the weight; choose with --weight ", found[0] + 1,
                " or --unweighted");
        take(*(m_layout.weight = found[0]));
        if (weight_rank(m_header[found[0]]) < 2)
            m_source.notice(
                m_header.width() > 0 ? "" : "there is no header, and ",
                describe(found[0]),
                " was taken for the weight; --weight names another, and "
                "--unweighted none");
    }

    void account_for_the_rest()
    {
        for (const std::size_t column : m_spare)
            if (m_cells.every(column,
                    [](auto text) {
                        return is_one_of(
                            lower_case(text), "directed undirected mutual");
                    }))
                m_layout.type = column;
        if (m_layout.type)
            take(*m_layout.type);
        if (m_spare.empty()
            || (m_options.unweighted && m_spare.size() == 1
                && m_cells.has_numbers(m_spare[0])))
            return;
        const bool is_time = m_cells.holds_times(m_spare[0])
            && !starts_with(column_key(m_header[m_spare[0]]), "time");
        m_source.notice(describe(m_spare[0]),
            is_time ? " looks like timestamps and" : "", " is ignored",
            m_spare.size() > 1
                ? ", with " + counted(m_spare.size() - 1, "other column")
                : "",
            m_layout.weight || m_options.unweighted
                ? ""
                : "; every edge has the weight 1, unless --weight names a "
                  "column");
    }

    const table_reader& m_table;
    const text_source& m_source;
    const read_options& m_options;
    sample_row m_header;
    column_sample m_cells;
    std::vector<std::size_t> m_spare; // filled, and without a job so far
    std::size_t m_width;              // of the widest row
    edge_layout m_layout;
};

} // namespace

edge_layout find_layout(
    const table_reader& table, const sample_row& header, std::size_t first_row)
{
    return column_finder(table, header, first_row).find();
}

} // namespace mincut::tool
