#include "cli/live.h"

#include "report/input_error.h"

namespace vsp {

Report probeThisMachine(const Arguments& /*arguments*/, Log& /*log*/) {
    throw InputError("probing is not available in this build");
}

}  // namespace vsp
