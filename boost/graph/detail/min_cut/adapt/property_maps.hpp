// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Boost's concepts of property maps, with a plain message for an argument that
// is no such map at all.

#ifndef BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_PROPERTY_MAPS_HPP
#define BOOST_GRAPH_DETAIL_MIN_CUT_ADAPT_PROPERTY_MAPS_HPP

#include <boost/graph/detail/min_cut/runtime/index.hpp>

#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>
#include <boost/type_traits/make_void.hpp>

#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace min_cut {

// Boost's get and put index a pointer by a signed number, which makes Clang
// warn at every call with a vertex. These take the unsigned key as it is.
using boost::get;
using boost::put;

template <class T, class Key,
    std::enable_if_t<std::is_unsigned<Key>::value, int> = 0>
const T& get(const T* map, Key key)
{
    return map[key];
}

template <class T, class Key, class Value,
    std::enable_if_t<std::is_unsigned<Key>::value, int> = 0>
void put(T* map, Key key, const Value& value)
{
    map[key] = value;
}

template <class Map, class Key, class = void>
struct can_get : std::false_type
{
};

template <class Map, class Key>
struct can_get<Map, Key,
    void_t<typename property_traits<Map>::value_type,
        decltype(get(std::declval<Map&>(), std::declval<const Key&>()))>>
: std::true_type
{
};

template <class Map, class Key, class = void>
struct can_put : std::false_type
{
};

template <class Map, class Key>
struct can_put<Map, Key,
    void_t<decltype(put(std::declval<Map&>(), std::declval<const Key&>(),
        std::declval<typename property_traits<Map>::value_type>()))>>
: std::true_type
{
};

template <class Map, class Key, bool fits = can_get<Map, Key>::value>
struct readable_map_concept
{
    static_assert(fits,
        "ReadablePropertyMapConcept: an input must be a property map, such as "
        "get(edge_weight, g) or a vector's data()");
};

template <class Map, class Key>
struct readable_map_concept<Map, Key, true>
: ReadablePropertyMapConcept<Map, Key>
{
};

template <class Map, class Key, bool fits = can_put<Map, Key>::value>
struct writable_map_concept
{
    static_assert(fits,
        "WritablePropertyMapConcept: an output must be a property map, such as "
        "a vector's data()");
};

template <class Map, class Key>
struct writable_map_concept<Map, Key, true>
: WritablePropertyMapConcept<Map, Key>
{
};

// Checks, before anything is written, that a non-negative number fits in the
// values of a caller's map.
template <class Map>
void require_room_in(const Map&, std::int64_t value, const char* cause)
{
    using limits
        = std::numeric_limits<typename property_traits<Map>::value_type>;
    if (limits::is_integer && limits::is_bounded
        && bit_length(std::uint64_t(value)) > unsigned(limits::digits))
        BOOST_THROW_EXCEPTION(std::overflow_error(cause));
}

inline void require_room_in(
    const dummy_property_map&, std::int64_t, const char*)
{
}

}}}} // namespace boost::graph::detail::min_cut

#endif
