#include "probe/experiments/experiments.h"
#include "probe/experiments/rig.h"
#include "report/lookup.h"
#include "report/report_json.h"

namespace vsp {
namespace {

std::string hexadecimal(Color color) {
    return text("#{:02x}{:02x}{:02x}", color.red, color.green, color.blue);
}

/// Generous, because a colour profile or a night light may lie between the image and the screen.
bool resembles(Color seen, Color wanted) {
    const auto close = [](int a, int b) { return std::abs(a - b) < 96; };
    return close(seen.red, wanted.red) && close(seen.green, wanted.green) && close(seen.blue, wanted.blue);
}

bool readBack(Rig& rig, Color wanted, const std::string& when, Value& observed) {
    std::optional<Color> seen;
    // Presenting is asynchronous, so the frame has some time to arrive.
    rig.window.waitUntil([&] {
        seen = rig.window.readCenterPixel();
        return !seen || resembles(*seen, wanted);
    });
    if (!seen) return true;
    if (!rig.ensureVisible()) return false;
    observed.set("colorPresented", hexadecimal(wanted));
    observed.set("colorSeen", hexadecimal(*seen));
    if (!resembles(*seen, wanted)) {
        rig.fail(text("{}, every frame was presented, but the window shows {}{} where {} was drawn.", when,
                      hexadecimal(*seen), resembles(*seen, {}) ? " (black)" : "", hexadecimal(wanted)));
    }
    return true;
}

/// Returns false if the experiment has been skipped.
bool presentInMode(Rig& rig, const Enumerant& mode, Color color, Value& observed) {
    const std::string when = "In " + fullName(mode);
    // A tiling window manager may resize the window once or twice after it appears.
    constexpr int attempts = 3;
    for (int attempt = 1;; ++attempt) {
        if (!rig.refresh() || !rig.allowsSwapchain()) return false;
        VkSwapchainCreateInfoKHR request = rig.request();
        request.presentMode = static_cast<VkPresentModeKHR>(*mode.value);
        observed.set("minImageCount", request.minImageCount);
        Swapchain swapchain(rig.queue);
        if (!rig.succeeded(swapchain.create(request), when)) return true;
        observed.set("imageCount", swapchain.images().size());
        if (swapchain.images().size() < request.minImageCount) {
            rig.fail(text("{}, the swapchain has {}, though {} were asked for.", when,
                          counted(swapchain.images().size(), "image"), request.minImageCount));
            return true;
        }
        const std::optional<Rig::Frames> frames = rig.presentFrames(swapchain, color);
        if (!frames) return false;
        observed.set("results", frames->results);
        const bool resized = rig.window.measure().value_or(Window{}).size != rig.answers.windowSize;
        if (resized && attempt == attempts) return rig.skip("The window's size keeps changing.");
        if (resized || (frames->error && isStale(*frames->error) && attempt < attempts)) continue;
        return !rig.succeeded(frames->error, when) || !swapchain.canBeFilled() || readBack(rig, color, when, observed);
    }
}

}  // namespace

void tryPresent(Rig& rig) {
    // Each mode has its own colour, so that what the one before left in the window cannot pass for its frames.
    // Full channels read the same in UNORM and SRGB.
    constexpr std::pair<VkPresentModeKHR, Color> ordinaryModes[] = {{VK_PRESENT_MODE_FIFO_KHR, {255, 255, 0}},
                                                                    {VK_PRESENT_MODE_MAILBOX_KHR, {0, 0, 255}},
                                                                    {VK_PRESENT_MODE_IMMEDIATE_KHR, {0, 255, 0}},
                                                                    {VK_PRESENT_MODE_FIFO_RELAXED_KHR, {255, 0, 255}}};
    if (!rig.show() || !rig.prepareToPresent()) return;
    Value::Array modes;
    for (const auto& [number, color] : ordinaryModes) {
        if (!contains(*rig.answers.presentModes, number)) continue;
        const Enumerant mode = enumerant(Vocabulary::PresentMode, number);
        modes.emplace_back().set("presentMode", toValue(mode));
        if (!presentInMode(rig, mode, color, modes.back())) break;
    }
    rig.observe("modes", std::move(modes));
}

}  // namespace vsp
