#include "platform/wayland/connection.h"

#include <poll.h>

#include <cerrno>
#include <cstring>

namespace vsp {

WaylandConnection::~WaylandConnection() {
    // The compositor destroys its side of every object with the connection.
    for (const Object& object : objects_) wl_proxy_destroy(object.proxy);
    if (display_) wl_display_disconnect(display_);
}

std::optional<OpenedWindow> WaylandConnection::connect() {
    using Problem = OpenedWindow::Problem;
    if (!library) return OpenedWindow::failed(Problem::LibraryMissing, "dlopen", library.error());
    announce_("wl_display_connect");
    display_ = wl_display_connect(nullptr);
    if (!display_) return OpenedWindow::failed(Problem::Unreachable, "wl_display_connect", std::strerror(errno));

    registry_ = create(reinterpret_cast<wl_proxy*>(display_), WL_DISPLAY_GET_REGISTRY, core("wl_registry"),
                       [this](std::uint32_t opcode, const wl_argument* arguments) {
                           constexpr std::uint32_t globalEvent = 0;
                           if (opcode == globalEvent) globals_.push_back({arguments[0].u, arguments[1].s});
                       });
    if (!roundTrip()) return OpenedWindow::failed(Problem::Unreachable, "wl_display_roundtrip", std::strerror(errno));
    return std::nullopt;
}

const wl_interface& WaylandConnection::core(const std::string& name) const {
    return *static_cast<const wl_interface*>(library.symbol((name + "_interface").c_str()));
}

wl_proxy* WaylandConnection::bind(const wl_interface& interface, Handler handler) {
    constexpr std::uint32_t version = 1;
    for (const Global& global : globals_) {
        if (global.interface != interface.name) continue;
        return own(wl_proxy_marshal_constructor_versioned(registry_, WL_REGISTRY_BIND, &interface, version, global.name,
                                                          interface.name, version, nullptr),
                   std::move(handler));
    }
    return nullptr;
}

wl_proxy* WaylandConnection::own(wl_proxy* proxy, Handler handler) {
    const Object& object = objects_.emplace_back(Object{proxy, std::move(handler)});
    const auto dispatcher = [](const void* data, void*, std::uint32_t opcode, const wl_message*,
                               wl_argument* arguments) {
        (*static_cast<const Handler*>(data))(opcode, arguments);
        return 0;
    };
    if (object.handler) wl_proxy_add_dispatcher(proxy, dispatcher, &object.handler, nullptr);
    return proxy;
}

void WaylandConnection::release(wl_proxy* proxy) {
    wl_proxy_destroy(proxy);
    objects_.remove_if([&](const Object& object) { return object.proxy == proxy; });
}

bool WaylandConnection::roundTrip() const {
    announce_("wl_display_roundtrip");
    return wl_display_roundtrip(display_) >= 0;
}

bool WaylandConnection::dispatch(int milliseconds) const {
    announce_("wl_display_dispatch");
    // The driver reads from the same socket, so reading goes by libwayland's prepare, read or cancel.
    if (wl_display_prepare_read(display_) == 0) {
        wl_display_flush(display_);
        pollfd socket{wl_display_get_fd(display_), POLLIN, 0};
        if (poll(&socket, 1, milliseconds) > 0) {
            wl_display_read_events(display_);
        } else {
            wl_display_cancel_read(display_);
        }
    }
    return wl_display_dispatch_pending(display_) >= 0;
}

}  // namespace vsp
