// Usage: fill_template TEMPLATE OUTPUT
// Copies a template, with each @NAME@ in it replaced by what the command-line definition says.
#include <cstdio>
#include <exception>
#include <utility>

#include "packaging/generator/completions.h"
#include "packaging/generator/man_page.h"
#include "platform/os/files.h"
#include "report/report.h"

namespace {

std::string filled(std::string contents) {
    using namespace vsp;
    const std::pair<std::string_view, std::string> parts[] = {
        {"@VERSION@", thisTool().version},
        {"@MAN_SYNOPSIS@", manSynopsis()},
        {"@MAN_COMMANDS@", manCommands()},
        {"@MAN_OPTIONS@", manOptions()},
        {"@COMMAND_NAMES@", commandNames()},
        {"@DEFAULT_COMMAND@", defaultCommandName()},
        {"@OPTIONS_WITH_VALUES@", optionsWithValues()},
        {"@BASH_COMMAND_CASES@", bashCommandCases()},
        {"@BASH_VALUE_CASES@", bashValueCases()},
        {"@ZSH_COMMAND_CASES@", zshCommandCases()},
        {"@ZSH_COMMAND_DESCRIPTIONS@", zshCommandDescriptions()},
        {"@FISH_RULES@", fishRules()},
    };
    for (const auto& [name, part] : parts) {
        for (auto at = contents.find(name); at != std::string::npos; at = contents.find(name, at + part.size())) {
            contents.replace(at, name.size(), part);
        }
    }
    return contents;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 3) {
        std::fputs("usage: fill_template TEMPLATE OUTPUT\n", stderr);
        return 2;
    }
    try {
        const std::string contents = filled(vsp::os::readFile(argv[1], 1U << 20U));
        std::string_view unwritten = contents;
        vsp::os::writeFileAtomically(argv[2], [&] { return std::exchange(unwritten, {}); });
    } catch (const std::exception& error) {
        std::fprintf(stderr, "fill_template: cannot make %s from %s: %s\n", argv[2], argv[1], error.what());
        return 2;
    }
}
