// The parts of the man page that come from the command-line definition, as roff.
#pragma once

#include <string>

namespace vsp {

std::string manSynopsis();
std::string manCommands();
std::string manOptions();

}  // namespace vsp
