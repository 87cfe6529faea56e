#pragma once

#include <string>
#include <vector>

#include "report/report.h"

namespace vsp::os {

/// Everything in `System` that this operating system can tell, except `environment`.
System systemFacts();

/// What a report must not give away.
struct Identity {
    std::vector<std::string> homes;
    std::vector<std::string> users;
    std::vector<std::string> hosts;
};

Identity identity();

}  // namespace vsp::os
