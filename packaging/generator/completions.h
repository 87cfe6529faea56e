// The parts of the shell completions that come from the command-line definition.
#pragma once

#include <string>

namespace vsp {

/// Separated by blanks.
std::string commandNames();
std::string defaultCommandName();
std::string optionsWithValues();

/// The arms of the templates' `case` statements.
std::string bashCommandCases();
std::string bashValueCases();
std::string zshCommandCases();

std::string zshCommandDescriptions();
std::string fishRules();

}  // namespace vsp
