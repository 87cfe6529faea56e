#include "platform/x11/connection.h"

namespace vsp {

XcbConnection::~XcbConnection() {
    // The server destroys our window with the connection.
    if (connection_) xcb_disconnect(connection_);
}

std::optional<OpenedWindow> XcbConnection::connect() {
    using Problem = OpenedWindow::Problem;
    if (!library) return OpenedWindow::failed(Problem::LibraryMissing, "dlopen", library.error());
    int screenNumber = 0;
    announce_("xcb_connect");
    connection_ = xcb_connect(nullptr, &screenNumber);
    switch (xcb_connection_has_error(connection_)) {
        case 0: break;
        case XCB_CONN_CLOSED_PARSE_ERR:
            return OpenedWindow::failed(Problem::Unreachable, "xcb_connect", "that is no display name");
        case XCB_CONN_CLOSED_INVALID_SCREEN:
            return OpenedWindow::failed(Problem::Unreachable, "xcb_connect", "the server has no such screen");
        default: return OpenedWindow::failed(Problem::Unreachable, "xcb_connect");
    }
    xcb_screen_iterator_t screens = xcb_setup_roots_iterator(xcb_get_setup(connection_));
    for (; screenNumber > 0; --screenNumber) xcb_screen_next(&screens);
    screen_ = screens.data;
    return std::nullopt;
}

xcb_atom_t XcbConnection::atom(std::string_view name) const {
    const auto reply = await<xcb_intern_atom_reply_t>(
        "xcb_intern_atom", xcb_intern_atom(connection_, 0, static_cast<std::uint16_t>(name.size()), name.data()));
    return reply ? reply->atom : xcb_atom_t{XCB_ATOM_NONE};
}

const xcb_visualtype_t* XcbConnection::visual(xcb_visualid_t id) const {
    for (auto depths = xcb_screen_allowed_depths_iterator(screen_); depths.rem > 0; xcb_depth_next(&depths)) {
        for (auto visuals = xcb_depth_visuals_iterator(depths.data); visuals.rem > 0; xcb_visualtype_next(&visuals)) {
            if (visuals.data->visual_id == id) return visuals.data;
        }
    }
    return nullptr;
}

}  // namespace vsp
