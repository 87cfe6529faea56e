#pragma once

#include <string>

#include "cli/definition.h"

namespace vsp {

/// "vksurfaceprobe diff [options] A B".
std::string usageLine(const CommandSpec& command);

std::string generalHelp();
std::string commandHelp(const CommandSpec& command);

}  // namespace vsp
