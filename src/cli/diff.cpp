#include "cli/commands.h"
#include "report/input_error.h"

namespace vsp {

int runDiff(const Arguments& /*arguments*/) {
    throw InputError("diff is not available in this build");
}

}  // namespace vsp
