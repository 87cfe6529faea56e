#include "cli/commands.h"
#include "report/input_error.h"

namespace vsp {

int runExplain(const Arguments& /*arguments*/) {
    throw InputError("explain is not available in this build");
}

}  // namespace vsp
