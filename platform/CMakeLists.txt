vsp_add_layer(os FOLDERS os os/posix os/linux USES report)
target_link_libraries(vsp_os PUBLIC ${CMAKE_DL_LIBS})

# Only the headers are needed: the libraries are opened at run time.
find_path(VSP_XCB_INCLUDE_DIR xcb/xcb.h REQUIRED)
find_path(VSP_XLIB_INCLUDE_DIR X11/Xlib.h REQUIRED)
find_path(VSP_WAYLAND_INCLUDE_DIR wayland-client.h PATH_SUFFIXES wayland REQUIRED)

vsp_add_layer(platform FOLDERS . headless display x11 xcb xlib wayland USES os)
target_compile_definitions(vsp_platform PRIVATE VSP_HAS_X11 VSP_HAS_WAYLAND)
target_include_directories(vsp_platform SYSTEM PRIVATE
    "${VSP_XCB_INCLUDE_DIR}" "${VSP_XLIB_INCLUDE_DIR}" "${VSP_WAYLAND_INCLUDE_DIR}")
