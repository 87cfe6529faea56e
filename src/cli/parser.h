#pragma once

#include <string>
#include <variant>
#include <vector>

#include "cli/arguments.h"
#include "cli/definition.h"

namespace vsp {

struct Invocation {
    const CommandSpec* command;
    Arguments arguments;
};

/// The command to run, or the text that answers `--help` or `--version`. Throws InputError for wrong usage.
std::variant<Invocation, std::string> parseCommandLine(std::vector<std::string> words);

}  // namespace vsp
