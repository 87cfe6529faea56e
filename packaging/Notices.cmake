# vsp_write_notices(<output>)
# Gathers the licences of the libraries that are compiled into the binary, from the very copies that this build uses.
function(vsp_write_notices output)
    set(notices "vksurfaceprobe ${PROJECT_VERSION} contains code of the libraries below.\n")
    string(REPEAT "=" 79 rule)
    set(libraries ${VSP_LICENSES})

    if(MINGW)
        file(GLOB license /usr/share/doc/mingw-w64-common/copyright)
        list(APPEND libraries "The MinGW-w64 runtime and winpthreads=${license}")
    elseif(ANDROID)
        file(GLOB license "${ANDROID_NDK}/NOTICE.toolchain")
        list(APPEND libraries "The NDK's libc++ and start-up code=${license}")
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        string(APPEND notices "\n${rule}\nlibstdc++ and libgcc\n${rule}\n"
            "Copyright the Free Software Foundation, Inc. They are under version 3 of the GNU General Public\n"
            "License with the GCC Runtime Library Exception, which puts no conditions on this program.\n")
    endif()

    foreach(library IN LISTS libraries)
        string(REGEX MATCH "^([^=]+)=(.*)$" library "${library}")
        set(name "${CMAKE_MATCH_1}")
        if(CMAKE_MATCH_2)
            file(READ "${CMAKE_MATCH_2}" terms)
        else()
            # packaging/build-packages refuses to ship a file with this line.
            set(terms "NO LICENCE FILE WAS FOUND beside this library when the binary was built.\n")
        endif()
        string(APPEND notices "\n${rule}\n${name}\n${rule}\n${terms}")
    endforeach()

    # Debian's files refer to this licence by its path, which is no use on another system.
    set(apache /usr/share/common-licenses/Apache-2.0)
    if(notices MATCHES "${apache}" AND EXISTS "${apache}")
        file(READ "${apache}" terms)
        string(APPEND notices "\n${rule}\n${apache}\n${rule}\n${terms}")
    endif()
    file(WRITE "${output}" "${notices}")
endfunction()
