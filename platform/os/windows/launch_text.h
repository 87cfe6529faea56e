// The two strings that CreateProcessW takes in place of arrays.
#pragma once

#include <string>
#include <vector>

#include "platform/os/environment.h"

namespace vsp::os {

/// Quoted so that CommandLineToArgvW gives the same words back.
std::wstring commandLine(const std::wstring& program, const std::vector<std::string>& arguments);

/// This process's environment with changes, sorted and terminated as Windows requires.
std::wstring environmentBlock(const std::vector<EnvironmentChange>& changes);

}  // namespace vsp::os
