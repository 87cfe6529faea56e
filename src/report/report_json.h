// The JSON form of the Report and of its parts.
#pragma once

#include <string_view>

#include "report/field.h"
#include "report/report.h"
#include "report/value.h"

namespace vsp {

/// Defined for Report and for the parts that report_json.cpp lists at its end.
template <class Part>
Value toValue(const Part& part);

/// Throws InputError, naming the key, for a wrong type or a missing key. Unknown keys are ignored.
template <class Part>
Part fromValue(const Field& field);

/// Reads a saved report and keeps the document in `Report::original`. Refuses a newer `schemaVersion` by name.
Report readSavedReport(Value document);

/// The words that stand for these values in JSON.
std::string_view wordFor(Status status);
std::string_view wordFor(Verdict verdict);
std::string_view wordFor(Severity severity);
std::string_view wordFor(Outcome outcome);

}  // namespace vsp
