# shellcheck shell=bash
# A private X server and Wayland compositor that last as long as the calling script.

stop_private_displays() {
    kill "${display_servers[@]}" 2>/dev/null || true
    wait "${display_servers[@]}" 2>/dev/null || true
    rm -rf "$display_folder"
}

# wait_for_server NAME TEST...
wait_for_server() {
    local attempt
    for ((attempt = 0; attempt < 600; ++attempt)); do
        test "${@:2}" && return
        kill -0 "${display_servers[@]}" 2>/dev/null || break
        sleep 0.05
    done
    cat "$display_folder/log" >&2
    fail "$1 did not start"
}

# Exports the variables that lead to the servers and to lavapipe, and sets `driver_in_use` for a message.
start_private_displays() {
    local program
    for program in Xvfb weston; do
        command -v "$program" >/dev/null || fail "there is no display, and no $program to make one"
    done
    display_folder=$(mktemp -d)
    display_servers=()
    trap stop_private_displays EXIT
    export XDG_RUNTIME_DIR=$display_folder

    # Without -noreset the server restarts when its first client leaves, and drops the next one.
    Xvfb -displayfd 3 -noreset -nolisten tcp 3>"$display_folder/number" >>"$display_folder/log" 2>&1 </dev/null &
    display_servers+=($!)
    weston --backend=headless-backend.so --use-pixman --idle-time=0 --no-config --socket=wayland-private \
        >>"$display_folder/log" 2>&1 </dev/null &
    display_servers+=($!)
    wait_for_server Xvfb -s "$display_folder/number"
    wait_for_server weston -S "$display_folder/wayland-private"
    export DISPLAY WAYLAND_DISPLAY=wayland-private
    DISPLAY=:$(<"$display_folder/number")

    local manifest
    driver_in_use="the drivers that the loader finds"
    [[ -z ${VK_DRIVER_FILES:-}${VK_ICD_FILENAMES:-} ]] || return 0
    for manifest in /usr/share/vulkan/icd.d/lvp_icd{".$(uname -m)",}.json; do
        [[ -f $manifest ]] || continue
        export VK_DRIVER_FILES=$manifest
        # shellcheck disable=SC2034 # The caller uses it.
        driver_in_use="lavapipe, the software driver"
    done
}
