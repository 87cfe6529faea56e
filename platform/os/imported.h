#pragma once

/// Declares a member that holds a function of the enclosing struct's `library`, under the function's own name.
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the name being declared.
#define VSP_IMPORT(name) decltype(&::name) name = reinterpret_cast<decltype(&::name)>(library.symbol(#name))
