// Copyright 2026 The mincut authors.
// Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt

// Checks the fields of a struct, which must be named in their order. A field of
// another type does not compile.

#ifndef MINCUT_TEST_RELEASE_FIELDS_OF_HPP
#define MINCUT_TEST_RELEASE_FIELDS_OF_HPP

#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace mincut::test {

template <class Struct>
class fields_of
{
public:
    // Does not compile if a field has lost its initialiser.
    fields_of()
    {
        const Struct defaults;
        m_value = defaults;
    }

    explicit fields_of(Struct value) : m_value(std::move(value)) {}

    template <class Base>
    fields_of& extends()
    {
        BOOST_TEST((std::is_convertible_v<Struct*, Base*>));
        return *this;
    }

    template <class Field>
    fields_of& field(Field Struct::*member)
    {
        return next(member, true);
    }

    template <class Field>
    fields_of& field(Field Struct::*member, std::common_type_t<Field> expected)
    {
        return next(member, m_value.*member == expected);
    }

    template <class Field>
    fields_of& unset(Field Struct::*member)
    {
        return next(member, !(m_value.*member));
    }

    template <class Field>
    fields_of& empty(Field Struct::*member)
    {
        return next(member, (m_value.*member).empty());
    }

    fields_of& counters(std::initializer_list<std::uint64_t Struct::*> members)
    {
        for (const auto member : members)
            field(member, 0);
        return *this;
    }

private:
    template <class Field>
    fields_of& next(Field Struct::*member, bool has_its_value)
    {
        const void* const place = &(m_value.*member);
        ++m_count;
        BOOST_TEST(has_its_value, "field " << m_count << " has another value");
        BOOST_TEST(
            std::less<>()(m_last, place), "field " << m_count << " has moved");
        m_last = place;
        return *this;
    }

    Struct m_value;
    const void* m_last = nullptr;
    int m_count = 0;
};

} // namespace mincut::test

#endif
