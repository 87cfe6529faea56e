if(NOT WIN32)
    return()
endif()
