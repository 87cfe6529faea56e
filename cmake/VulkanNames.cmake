# vsp_generate_names(<output> <header>...)
# Writes one `{Vocabulary::X, "VK_NAME", value},` row for each enumerant of the enums below, in the headers' order.
# The first row of a value is the name that reports use; the later ones are aliases that are only read.
function(vsp_generate_names output)
    set(vocabularies
        VkResult=Result VkFormat=Format VkColorSpaceKHR=ColorSpace VkPresentModeKHR=PresentMode
        VkPhysicalDeviceType=DeviceType VkDriverId=DriverId VkSharingMode=SharingMode
        VkSurfaceTransformFlagBitsKHR=Transform VkCompositeAlphaFlagBitsKHR=CompositeAlpha
        VkImageUsageFlagBits=ImageUsage VkDeviceGroupPresentModeFlagBitsKHR=DeviceGroupPresentMode
        VkPresentScalingFlagBitsKHR=PresentScaling VkPresentScalingFlagBitsEXT=PresentScaling
        VkPresentGravityFlagBitsKHR=PresentGravity VkPresentGravityFlagBitsEXT=PresentGravity
        VkPresentStageFlagBitsEXT=PresentStage VkSwapchainCreateFlagBitsKHR=SwapchainCreate
        VkSurfaceCounterFlagBitsEXT=SurfaceCounter VkImageCompressionFlagBitsEXT=ImageCompression
        VkImageCompressionFixedRateFlagBitsEXT=ImageCompressionFixedRate)
    foreach(pair IN LISTS vocabularies)
        string(REPLACE "=" ";" pair "${pair}")
        list(GET pair 0 enum)
        list(GET pair 1 vocabulary_of_${enum})
    endforeach()

    set(rows "")
    foreach(header IN LISTS ARGN)
        file(STRINGS "${header}" lines REGEX "^(typedef )?enum Vk|^    VK_[A-Za-z0-9_]+ = ")
        foreach(line IN LISTS lines)
            if(line MATCHES "enum (Vk[A-Za-z0-9]+)")
                set(vocabulary "${vocabulary_of_${CMAKE_MATCH_1}}")
            elseif(vocabulary AND NOT line MATCHES "_MAX_ENUM" AND line MATCHES "(VK_[A-Za-z0-9_]+) = ([-A-Za-z0-9_]+)")
                set(name "${CMAKE_MATCH_1}")
                set(value "${CMAKE_MATCH_2}")
                if(value MATCHES "^VK_")
                    set(value "${value_of_${value}}")
                endif()
                if(NOT DEFINED value_of_${name} AND NOT value STREQUAL "")
                    set(value_of_${name} "${value}")
                    string(APPEND rows "{Vocabulary::${vocabulary}, \"${name}\", ${value}},\n")
                endif()
            endif()
        endforeach()
    endforeach()
    file(CONFIGURE OUTPUT "${output}" CONTENT "${rows}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
endfunction()
