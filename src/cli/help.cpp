#include "cli/help.h"

#include "render/layout.h"
#include "report/text.h"

namespace vsp {
namespace {

std::string helpRow(std::string_view term, std::string_view meaning, std::size_t termWidth) {
    return wrapped(text("  {:<{}}  ", term, termWidth), meaning, termWidth + 4);
}

std::string optionRows(const CommandSpec& command) {
    constexpr std::size_t width = 26;
    std::string rows;
    for (const std::string_view name : command.options) {
        const OptionSpec& spec = optionSpec(name);
        rows += helpRow(text("{}{}{} {}", spec.letter, spec.letter.empty() ? "" : ", ", name, spec.valueName),
                        spec.help, width);
    }
    return rows + helpRow("-h, --help", "Print this help", width) + helpRow("--version", "Print the version", width);
}

}  // namespace

std::string usageLine(const CommandSpec& command) {
    return std::string(trim(text("vksurfaceprobe {} [options] {}", command.name, command.operands)));
}

std::string generalHelp() {
    std::string help =
        "Report what Vulkan surfaces can do, and why presenting fails.\n\n"
        "Usage: vksurfaceprobe [command] [options]\n\nCommands:\n";
    for (const CommandSpec& command : commandSpecs()) help += helpRow(command.name, command.help, 7);
    return help + "\nOptions of probe ('vksurfaceprobe COMMAND --help' has the others):\n" +
           optionRows(commandSpecs().front()) + "\nFor a bug ticket: vksurfaceprobe -o report.json\n";
}

std::string commandHelp(const CommandSpec& command) {
    return text("{}\nUsage: {}\n\nOptions:\n{}", wrapped("", text("{}.", command.help), 0), usageLine(command),
                optionRows(command));
}

}  // namespace vsp
