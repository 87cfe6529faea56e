#include "report/value.h"

#include <utility>

namespace vsp {
namespace {

template <class T>
std::optional<T> copyOf(const T* pointer) {
    return pointer ? std::optional<T>(*pointer) : std::nullopt;
}

}  // namespace

Value::Value() = default;
Value::Value(bool boolean) : data_(boolean) {}
Value::Value(double real) : data_(real) {}
Value::Value(std::string string) : data_(std::move(string)) {}
Value::Value(std::string_view string) : data_(std::string(string)) {}
Value::Value(const char* string) : data_(std::string(string)) {}
Value::Value(Array array) : data_(std::move(array)) {}
Value::Value(Object object) : data_(std::move(object)) {}
Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

void Value::assign(std::int64_t integer) {
    data_ = integer;
}

void Value::assign(std::uint64_t integer) {
    if (std::in_range<std::int64_t>(integer)) {
        data_ = static_cast<std::int64_t>(integer);
    } else {
        data_ = integer;
    }
}

std::optional<bool> Value::boolean() const {
    return copyOf(std::get_if<bool>(&data_));
}

std::optional<std::int64_t> Value::integer() const {
    return copyOf(std::get_if<std::int64_t>(&data_));
}

std::optional<std::uint64_t> Value::largeInteger() const {
    return copyOf(std::get_if<std::uint64_t>(&data_));
}

std::optional<double> Value::real() const {
    return copyOf(std::get_if<double>(&data_));
}

const std::string* Value::string() const {
    return std::get_if<std::string>(&data_);
}

std::string* Value::string() {
    return std::get_if<std::string>(&data_);
}

const Value::Array* Value::array() const {
    return std::get_if<Array>(&data_);
}

Value::Array* Value::array() {
    return std::get_if<Array>(&data_);
}

const Value::Object* Value::object() const {
    return std::get_if<Object>(&data_);
}

Value::Object* Value::object() {
    return std::get_if<Object>(&data_);
}

const Value* Value::find(std::string_view key) const {
    if (const Object* members = object()) {
        for (const Member& member : *members) {
            if (member.key == key) return &member.value;
        }
    }
    return nullptr;
}

Value* Value::find(std::string_view key) {
    return const_cast<Value*>(std::as_const(*this).find(key));
}

Value& Value::set(std::string_view key, Value value) {
    if (Value* existing = find(key)) return *existing = std::move(value);
    if (!object()) data_ = Object{};
    object()->push_back({std::string(key), std::move(value)});
    return object()->back().value;
}

bool Value::operator==(const Value& other) const {
    return data_ == other.data_;
}

}  // namespace vsp
