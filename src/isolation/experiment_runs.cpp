#include "isolation/experiment_runs.h"

namespace vsp {

void runExperiments(Inquiry& /*inquiry*/, Report& /*report*/) {}

}  // namespace vsp
