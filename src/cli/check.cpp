#include "cli/commands.h"
#include "report/input_error.h"

namespace vsp {

int runCheck(const Arguments& /*arguments*/) {
    throw InputError("check is not available in this build");
}

}  // namespace vsp
