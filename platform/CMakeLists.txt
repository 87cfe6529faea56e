vsp_add_layer(os FOLDERS os os/posix os/linux USES report)
target_link_libraries(vsp_os PUBLIC ${CMAKE_DL_LIBS})
