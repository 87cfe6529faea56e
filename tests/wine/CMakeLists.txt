# Helpers for e2e/test_wine.py. They are Windows programs, so the mingw preset builds them, into <build>/tests/wine.
if(NOT MINGW)
    return()
endif()

add_library(faulty_loader MODULE faulty_loader.cpp)
set_target_properties(faulty_loader PROPERTIES PREFIX "")
add_executable(list_manifests list_manifests.cpp)
add_executable(own_window own_window.cpp)
foreach(helper faulty_loader list_manifests own_window)
    target_link_libraries(${helper} PRIVATE vsp_os)
    target_compile_options(${helper} PRIVATE -O0)
    target_link_options(${helper} PRIVATE -static)
endforeach()
