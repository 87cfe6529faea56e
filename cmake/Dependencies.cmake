# Every dependency is used through its headers alone, so the binary needs no shared library of theirs.
find_path(VSP_VULKAN_INCLUDE_DIR vulkan/vulkan_core.h REQUIRED)
add_library(vsp_dependencies INTERFACE)
target_compile_definitions(vsp_dependencies INTERFACE VK_NO_PROTOTYPES SPDLOG_FMT_EXTERNAL)
