// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// What the names in the header of an edge list say about its columns.

#include "layout.hpp"

namespace mincut::tool {

namespace {

// The word alone, or with "node", "id" and their like before or after it.
bool is_end_name(std::string_view key, std::string_view word)
{
    const std::string_view extras
        = "id node nodeid vertex vertexid name nodename label";
    return key == word
        || (word.size() > 1 && starts_with(key, word)
            && is_one_of(key.substr(word.size()), extras))
        || (ends_with(key, word)
            && is_one_of(
                key.substr(0, key.size() - word.size()), "node vertex"));
}

// The key that goes with this one, as "tobus" with "frombus" and "id2" with
// "id1".
std::string twin_of(std::string key)
{
    const std::pair<std::string_view, const char*> affixes[]
        = {{"from", "to"}, {"source", "target"}, {"src", "dst"},
            {"origin", "destination"}, {"start", "end"}, {"init", "term"}};
    for (const auto& [own, other] : affixes)
        if (starts_with(key, own) && !names_no_weight(key.substr(own.size())))
            return other + key.substr(own.size());
        else if (ends_with(key, own)
            && !names_no_weight(key.substr(0, key.size() - own.size())))
            return key.substr(0, key.size() - own.size()) + other;
    if (key == "fbus")
        return "tbus";
    if (key.size() < 2 || is_digit(key[0])
        || (key.back() != '1' && (key.back() != 'a' || key.size() < 3)))
        return "?";
    ++key.back();
    return weight_rank(key) == 0 ? key : "?";
}

} // namespace

end_columns named_ends(const sample_row& header)
{
    std::vector<std::string> keys(header.width());
    std::transform(
        header.texts.begin(), header.texts.end(), keys.begin(), column_key);
    const auto column_of = [&](std::string_view words)
    {
        for (auto word = take_word(words); !word.empty();
             word = take_word(words))
            for (std::size_t column = 0; column < keys.size(); ++column)
                if (is_end_name(keys[column], word))
                    return column;
        return keys.size();
    };

    end_columns twins;
    for (std::size_t first = 0; first < keys.size() && !twins; ++first)
        if (const auto twin
            = std::find(keys.begin(), keys.end(), twin_of(keys[first]));
            twin != keys.end())
            twins = {first, std::size_t(twin - keys.begin())};
    const std::pair<std::string_view, const char*> pairs[] = {{"from", "to"},
        {"source src origin", "target dst dest destination tgt trg sink"},
        {"tail", "head"}, {"sender", "receiver recipient"}, {"parent", "child"},
        {"u", "v"}, {"i", "j"}, {"von quelle", "nach ziel"}, {"start", "end"}};
    // Beside "node1" and "node2", a start and an end are times.
    for (const auto& [sources, targets] : pairs)
        if (column_of(sources) < keys.size() && column_of(targets) < keys.size()
            && !(sources == "start" && twins))
            return {column_of(sources), column_of(targets), true};
    return twins;
}

bool names_neighbours(std::string_view name)
{
    return has_pattern(name, "^(neighbo|adjacen)");
}

int weight_rank(std::string_view name)
{
    const std::string key = column_key(name);
    if (is_one_of(key, "weight weights edgeweight gewicht poids peso"))
        return 2;
    return starts_with(key, "weight")
        || is_one_of(key,
            "w wt capacity cap value count strength cost multiplicity "
            "frequency amount");
}

bool names_no_weight(std::string_view name)
{
    return lower_case(name) != "times"
        && has_pattern(column_key(name),
            "timestamp|date$|^(unix|time|date|unnamed)|^(ts?|when|epoch|year|"
            "month|day|created(at)?|start|end|(edge)?id|index|row|no|nr|key|"
            "type|kind|label|layer|class|category|sign|directed)?$");
}

} // namespace mincut::tool
