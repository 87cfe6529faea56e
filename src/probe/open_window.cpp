#include "probe/open_window.h"

namespace vsp {
namespace {

void reportGone(Window& entry, Observer& observer) {
    const bool adopted = entry.kind == "existing";
    entry.status = Status::Unavailable;
    entry.error = {.call = "measuring the window",
                   .message = adopted ? "it closed during the probe" : "the connection was lost during the probe"};
    observer.window(entry, adopted ? OpenedWindow::Problem::NoSuchWindow : OpenedWindow::Problem::Unreachable);
}

}  // namespace

bool OpenWindow::stillExists(Observer& observer) {
    if (entry.status == Status::Ok && !native->measure()) reportGone(entry, observer);
    return entry.status == Status::Ok;
}

std::optional<OpenWindow> openWindow(const WindowSystem& system, const Plan& plan, Observer& observer) {
    const std::string platform(system.name);
    observer.enter({Stage::Kind::Window, platform});
    OpenedWindow opened = system.open({plan.size, plan.window, observer.announcer()});
    Window entry{platform, plan.window ? "existing" : system.windowKind};
    if (!opened.window) {
        entry.status = opened.problem == OpenedWindow::Problem::Refused ? Status::Failed : Status::Unavailable;
        entry.error = opened.failure;
        observer.window(entry, opened.problem);
        return std::nullopt;
    }
    const std::optional<Window> measured = opened.window->measure();
    if (!measured) {
        reportGone(entry, observer);
        return std::nullopt;
    }
    entry = *measured;
    entry.platform = platform;
    observer.window(entry, OpenedWindow::Problem::None);
    return OpenWindow{&system, std::move(opened.window), entry};
}

}  // namespace vsp
