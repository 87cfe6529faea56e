#include "import/json_outline.h"

#include <array>
#include <charconv>
#include <stdexcept>

#include "report/input_error.h"
#include "report/json_text.h"
#include "report/text.h"

namespace vsp {
namespace {

constexpr std::array<bool, 256> plainInAString = [] {
    std::array<bool, 256> plain{};
    for (std::size_t byte = ' '; byte < plain.size(); ++byte) plain[byte] = byte != '"' && byte != '\\';
    return plain;
}();

/// Each function passes over one piece of RFC 8259's grammar, or stops at the fault and returns false.
/// It accepts exactly what `parseJson` does. The loops work on local pointers, which stay in registers.
class JsonScanner {
public:
    explicit JsonScanner(std::string_view json) : at_(json.data()), end_(json.data() + json.size()) {}

    const char* position() const { return at_; }

    /// Notes the value's own members or items in `parts`, if that is given.
    bool value(std::size_t depth, std::vector<JsonOutline::Part>* parts = nullptr) {
        if (at_ == end_) return false;
        switch (*at_) {
            case '"': return string();
            case '{': return container('}', depth, parts);
            case '[': return container(']', depth, parts);
            case 't': return word("true");
            case 'f': return word("false");
            case 'n': return word("null");
            default: return number();
        }
    }

private:
    static std::string_view between(const char* first, const char* last) {
        return {first, static_cast<std::size_t>(last - first)};
    }

    bool take(char letter) {
        if (at_ == end_ || *at_ != letter) return false;
        ++at_;
        return true;
    }

    void blanks() {
        const char* at = at_;
        while (at != end_ && (*at == ' ' || *at == '\n' || *at == '\t' || *at == '\r')) ++at;
        at_ = at;
    }

    bool word(std::string_view spelling) {
        if (!between(at_, end_).starts_with(spelling)) return false;
        at_ += spelling.size();
        return true;
    }

    bool digits() {
        const char* at = at_;
        while (at != end_ && *at >= '0' && *at <= '9') ++at;
        const bool any = at != at_;
        at_ = at;
        return any;
    }

    bool number() {
        const char* first = at_;
        take('-');
        if (!take('0') && !digits()) return false;
        if (take('.') && !digits()) return false;
        const bool exponent = take('e') || take('E');
        if (exponent) {
            if (!take('+')) take('-');
            if (!digits()) return false;
        }
        constexpr std::ptrdiff_t digitsThatAlwaysFit = 300;
        return (!exponent && at_ - first < digitsThatAlwaysFit) || fitsADouble(between(first, at_));
    }

    /// Numbers that could overflow are rare enough to ask the parser itself.
    static bool fitsADouble(std::string_view number) {
        try {
            parseJson(number);
        } catch (const InputError&) {
            return false;
        }
        return true;
    }

    bool codeUnit(unsigned& unit) {
        if (end_ - at_ < 4 || std::from_chars(at_, at_ + 4, unit, 16).ptr != at_ + 4) return false;
        at_ += 4;
        return true;
    }

    bool escape() {
        if (!take('u')) return at_ != end_ && std::string_view("\"\\/bfnrt").find(*at_++) != std::string_view::npos;
        unsigned unit = 0;
        if (!codeUnit(unit)) return false;
        if (unit < 0xD800 || unit > 0xDFFF) return true;
        return unit < 0xDC00 && word("\\u") && codeUnit(unit) && unit >= 0xDC00 && unit <= 0xDFFF;
    }

    bool string() {
        if (!take('"')) return false;
        const bool* plain = plainInAString.data();
        do {
            const char* at = at_;
            while (at != end_ && plain[static_cast<unsigned char>(*at)]) ++at;
            at_ = at;
            if (take('"')) return true;
        } while (take('\\') && escape());
        return false;
    }

    bool container(char closer, std::size_t depth, std::vector<JsonOutline::Part>* parts) {
        if (depth == maxJsonDepth) throw InputError(text("JSON nested deeper than {} levels", maxJsonDepth));
        ++at_;
        blanks();
        if (take(closer)) return true;
        do {
            blanks();
            std::string_view key;
            if (closer == '}') {
                const char* quote = at_;
                if (!string()) return false;
                key = between(quote + 1, at_ - 1);
                blanks();
                if (!take(':')) return false;
                blanks();
            }
            const char* first = at_;
            if (!value(depth + 1)) return false;
            if (parts) parts->push_back({key, between(first, at_)});
            blanks();
        } while (take(','));
        return take(closer);
    }

    const char* at_;
    const char* end_;
};

}  // namespace

JsonScan scanJson(std::string_view utf8) {
    JsonScanner scanner(utf8);
    const bool valid = scanner.value(0);
    return {valid, static_cast<std::size_t>(scanner.position() - utf8.data())};
}

void refuseJson(std::string_view json) {
    parseJson(json);
    throw std::logic_error("the JSON scanner refused what the parser accepts");
}

std::optional<JsonOutline> JsonOutline::of(std::string_view utf8) {
    JsonOutline outline;
    outline.json_ = trim(utf8);
    JsonScanner scanner(outline.json_);
    const bool valid = scanner.value(0, &outline.parts_);
    if (!valid || scanner.position() != outline.json_.data() + outline.json_.size()) return std::nullopt;
    return outline;
}

const JsonOutline::Part* JsonOutline::find(std::string_view key) const {
    for (const Part& part : parts_) {
        if (part.key == key) return &part;
    }
    return nullptr;
}

std::optional<JsonOutline> JsonOutline::child(std::string_view path) const {
    const std::size_t dot = path.find('.');
    const Part* part = find(path.substr(0, dot));
    std::optional<JsonOutline> outline = part ? of(part->json) : std::nullopt;
    if (outline && dot != std::string_view::npos) return outline->child(path.substr(dot + 1));
    return outline;
}

Value JsonOutline::pick(std::initializer_list<std::string_view> keys) const {
    Value::Object members;
    for (const std::string_view key : keys) {
        if (const Part* part = find(key)) members.push_back({std::string(key), parseJson(part->json)});
    }
    return members;
}

}  // namespace vsp
