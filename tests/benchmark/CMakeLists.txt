add_executable(benchmark_floor floor.c)
target_link_libraries(benchmark_floor PRIVATE vulkan xcb X11 wayland-client)
target_compile_options(benchmark_floor PRIVATE -Wall -Wextra $<$<BOOL:${VSP_WERROR}>:-Werror>)
