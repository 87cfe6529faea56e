#include "tests/fakes/script.h"

#include <dlfcn.h>
#include <strings.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <thread>
#include <vector>

namespace fake {
namespace {

struct Line {
    std::string subject;
    std::string verb;
    std::string argument;
};

const std::vector<Line>& lines() {
    static const std::vector<Line> all = [] {
        Dl_info self{};
        dladdr(reinterpret_cast<void*>(&lines), &self);
        std::ifstream file(std::string(self.dli_fname) + ".script");
        std::vector<Line> read;
        for (Line line; file >> line.subject >> line.verb && std::getline(file, line.argument);) {
            line.argument.erase(0, 1);
            read.push_back(line);
        }
        return read;
    }();
    return all;
}

bool exists(const std::string& path) {
    return access(path.c_str(), F_OK) == 0;
}

void perform(const Line& line) {
    if (line.verb == "crash-once" && exists(line.argument)) return;
    if (line.verb == "crash-once" || line.verb == "meet" || line.verb == "count")
        std::ofstream(line.argument, std::ios::app).put('.');
    if (line.verb == "crash" || line.verb == "crash-once") std::raise(SIGSEGV);
    if (line.verb == "crash-soon") {
        std::thread([] {
            usleep(100000);
            std::raise(SIGSEGV);
        }).detach();
    }
    if (line.verb == "abort") std::abort();
    if (line.verb == "exit") std::exit(std::stoi(line.argument));
    if (line.verb == "run") std::printf("%d\n", std::system(line.argument.c_str()));
    if (line.verb == "print") std::puts(line.argument.c_str());
    for (int count = 0; line.verb == "flood" && count < 20000; ++count) std::printf("%d %0500d\n", count, 0);
    while (line.verb == "hang" || (line.verb == "meet" && exists(line.argument))) usleep(10000);
}

const std::optional<VkResult> onLoad = act("load");

}  // namespace

std::optional<VkResult> act(std::string_view call) {
    static std::string platform;
    constexpr std::string_view create = "vkCreate";
    if (call.starts_with(create) && call.ends_with("SurfaceKHR")) {
        platform = call.substr(create.size(), call.find("Surface") - create.size());
    }
    std::optional<VkResult> result;
    for (const Line& line : lines()) {
        if (line.subject != call && strcasecmp(line.subject.c_str(), (std::string(call) + '@' + platform).c_str()) != 0)
            continue;
        perform(line);
        if (line.verb == "return") result = static_cast<VkResult>(std::stoi(line.argument));
    }
    return result;
}

std::optional<std::string> quirk(std::string_view name) {
    for (const Line& line : lines()) {
        if (line.subject == "quirk" && line.verb == name) return line.argument;
    }
    return std::nullopt;
}

}  // namespace fake
