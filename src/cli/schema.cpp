#include "cli/commands.h"
#include "report/input_error.h"

namespace vsp {

int runSchema(const Arguments& /*arguments*/) {
    throw InputError("schema is not available in this build");
}

}  // namespace vsp
