#include "cli/commands.h"
#include "report/input_error.h"

namespace vsp {

int runWatch(const Arguments& /*arguments*/) {
    throw InputError("watch is not available in this build");
}

}  // namespace vsp
