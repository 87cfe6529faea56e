#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace vsp {

struct Member;

/// A JSON value whose objects keep their order. It exists so that only json_text.cpp has to compile nlohmann_json.
class Value {
public:
    using Array = std::vector<Value>;
    using Object = std::vector<Member>;

    Value();
    Value(bool boolean);
    template <std::integral Integer>
    Value(Integer integer) : Value() {
        if constexpr (std::is_signed_v<Integer>) {
            assign(static_cast<std::int64_t>(integer));
        } else {
            assign(static_cast<std::uint64_t>(integer));
        }
    }
    Value(double real);
    Value(std::string string);
    Value(std::string_view string);
    Value(const char* string);
    Value(Array array);
    Value(Object object);

    Value(const Value& other);
    Value(Value&& other) noexcept;
    Value& operator=(const Value& other);
    Value& operator=(Value&& other) noexcept;
    ~Value();

    std::optional<bool> boolean() const;
    std::optional<std::int64_t> integer() const;
    /// Set only for an integer that is too large for `integer()`.
    std::optional<std::uint64_t> largeInteger() const;
    /// Set only for a number that is stored as no integer.
    std::optional<double> real() const;
    const std::string* string() const;
    std::string* string();
    const Array* array() const;
    Array* array();
    const Object* object() const;
    Object* object();

    /// The member's value; null if this is no object or has no such member.
    const Value* find(std::string_view key) const;
    Value* find(std::string_view key);

    /// Replaces or appends a member. Anything but an object becomes an empty object first.
    Value& set(std::string_view key, Value value);

    /// The order of an object's members counts.
    bool operator==(const Value& other) const;

private:
    void assign(std::int64_t integer);
    void assign(std::uint64_t integer);

    std::variant<std::monostate, bool, std::int64_t, std::uint64_t, double, std::string, Array, Object> data_;
};

struct Member {
    std::string key;
    Value value;

    bool operator==(const Member&) const = default;
};

}  // namespace vsp
