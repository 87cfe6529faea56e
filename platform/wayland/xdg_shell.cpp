#include "platform/wayland/xdg_shell.h"

namespace vsp::xdg {
namespace {

// libwayland looks an argument's interface up only for objects in events, and these events carry none.
const wl_interface* untyped[4] = {};

// A message's position is its opcode. Each list stops at the last one that we use.
const wl_message wmBaseRequests[] = {{"destroy", "", untyped},
                                     {"create_positioner", "n", untyped},
                                     {"get_xdg_surface", "no", untyped},
                                     {"pong", "u", untyped}};
const wl_message wmBaseEvents[] = {{"ping", "u", untyped}};

const wl_message surfaceRequests[] = {{"destroy", "", untyped},
                                      {"get_toplevel", "n", untyped},
                                      {"get_popup", "n?oo", untyped},
                                      {"set_window_geometry", "iiii", untyped},
                                      {"ack_configure", "u", untyped}};
const wl_message surfaceEvents[] = {{"configure", "u", untyped}};

const wl_message toplevelRequests[] = {
    {"destroy", "", untyped}, {"set_parent", "?o", untyped}, {"set_title", "s", untyped}};
const wl_message toplevelEvents[] = {{"configure", "iia", untyped}, {"close", "", untyped}};

template <int Requests, int Events>
constexpr wl_interface versionOne(const char* name, const wl_message (&requests)[Requests],
                                  const wl_message (&events)[Events]) {
    return {name, 1, Requests, requests, Events, events};
}

}  // namespace

const wl_interface wmBaseInterface = versionOne("xdg_wm_base", wmBaseRequests, wmBaseEvents);
const wl_interface surfaceInterface = versionOne("xdg_surface", surfaceRequests, surfaceEvents);
const wl_interface toplevelInterface = versionOne("xdg_toplevel", toplevelRequests, toplevelEvents);

}  // namespace vsp::xdg
