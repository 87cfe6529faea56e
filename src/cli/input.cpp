#include "cli/input.h"

#include "import/import.h"
#include "platform/os/files.h"
#include "report/input_error.h"
#include "report/text.h"

namespace vsp {
namespace {

template <class Result>
Result importFile(const std::string& path, Result (*importer)(std::string)) {
    try {
        return importer(os::readFile(path, maxInputBytes));
    } catch (const InputError& error) {
        throw InputError(text("{}: {}", inputName(path), error.what()));
    }
}

}  // namespace

std::string inputName(const std::string& path) {
    return path == "-" ? "standard input" : path;
}

Report readReport(const std::string& path) {
    Report report = importFile(path, importReport);
    // A converted report keeps the name of the file that it was made from.
    if (!report.source.file && path != "-") report.source.file = os::fileNameOf(path);
    return report;
}

Value readJson(const std::string& path) {
    return importFile(path, importJson);
}

}  // namespace vsp
