#include "cli/commands.h"
#include "report/input_error.h"

namespace vsp {

int runShow(const Arguments& /*arguments*/) {
    throw InputError("show is not available in this build");
}

}  // namespace vsp
