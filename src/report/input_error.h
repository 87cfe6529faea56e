#pragma once

#include <stdexcept>

namespace vsp {

/// Wrong usage, or a file that cannot be read or written. Its message is the one line that goes with exit code 2.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace vsp
