// What a fake does is written in a file beside its library, `<library>.script`, so that a test can have several.
// tests/e2e/machine.py writes it. Each line is one of:
//
//   <call>[@<platform>] <action> [argument]
//   quirk <name> [value]                       see the driver's sources
//
// The actions are: crash, abort, hang, exit N, return N, print TEXT, flood, run COMMAND, crash-soon (on a thread of its
// own), crash-once FILE, count FILE (add a byte to it), and meet FILE (create it, and wait until it is gone).
//
// The call `load` stands for the loading of the library. `@xcb` means "while the latest surface is an XCB one".
#pragma once

#include <vulkan/vulkan_core.h>

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

namespace fake {

/// Carries out the script's lines for a call. Gives the result that the script wants it to return, if any.
std::optional<VkResult> act(std::string_view call);

/// The quirk's value, which may be empty; nullopt if the script does not have it.
std::optional<std::string> quirk(std::string_view name);

/// One intercepted function. `Tag` makes the statics of each distinct.
template <class Tag, class Pointer>
struct Hook;

template <class Tag, class Result, class... Parameters>
struct Hook<Tag, Result(VKAPI_PTR*)(Parameters...)> {
    using Pointer = Result(VKAPI_PTR*)(Parameters...);

    /// The next driver's or layer's function.
    static inline Pointer real = nullptr;
    /// Called in its place, if set.
    static inline Pointer replacement = nullptr;

    static Result VKAPI_CALL call(Parameters... arguments) {
        const std::optional<VkResult> scripted = act(Tag::name);
        const Pointer next = replacement ? replacement : real;
        if constexpr (std::is_same_v<Result, VkResult>) {
            if (scripted && *scripted < 0) return *scripted;
            const VkResult result = next(arguments...);
            return scripted.value_or(result);
        } else {
            return next(arguments...);
        }
    }

    /// If `name` is this function's, remembers `found` as the real one and puts the hook in its place.
    static void intercept(std::string_view name, PFN_vkVoidFunction& found) {
        if (name != Tag::name || (!found && !replacement)) return;
        if (found) real = reinterpret_cast<Pointer>(found);
        found = reinterpret_cast<PFN_vkVoidFunction>(&call);
    }
};

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is the name being declared.
#define FAKE_DECLARE_HOOK(function)                    \
    struct function##Tag {                             \
        static constexpr const char* name = #function; \
    };                                                 \
    using function = Hook<function##Tag, PFN_##function>;
#define FAKE_INTERCEPT(function) function::intercept(name, found);
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace fake
