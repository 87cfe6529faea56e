#include "analysis/judge.h"

#include "report/verdict.h"

namespace vsp {

void judge(Report& report) {
    report.verdict = verdictOf(report);
}

}  // namespace vsp
