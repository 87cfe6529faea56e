// Stands in for the NDK's header of this name, with the few declarations that platform/android uses.
#pragma once

#include <cstdint>

struct AImage;
struct AImageReader;
struct ANativeWindow;

enum media_status_t {
    AMEDIA_OK = 0,
    AMEDIA_ERROR_UNKNOWN = -10000,
    AMEDIA_ERROR_INVALID_PARAMETER = -10004,
    AMEDIA_IMGREADER_NO_BUFFER_AVAILABLE = -30001,
    AMEDIA_IMGREADER_MAX_IMAGES_ACQUIRED = -30002,
};

enum AIMAGE_FORMATS { AIMAGE_FORMAT_RGBA_8888 = 0x1 };

enum AHardwareBuffer_UsageFlags {
    AHARDWAREBUFFER_USAGE_GPU_SAMPLED_IMAGE = 0x100,
    AHARDWAREBUFFER_USAGE_COMPOSER_OVERLAY = 0x800,
};

extern "C" {
media_status_t AImageReader_newWithUsage(int32_t width, int32_t height, int32_t format, uint64_t usage,
                                         int32_t maxImages, AImageReader** reader);
void AImageReader_delete(AImageReader* reader);
media_status_t AImageReader_getWindow(AImageReader* reader, ANativeWindow** window);
media_status_t AImageReader_getWidth(const AImageReader* reader, int32_t* width);
media_status_t AImageReader_getHeight(const AImageReader* reader, int32_t* height);
media_status_t AImageReader_acquireNextImageAsync(AImageReader* reader, AImage** image, int* acquireFenceFd);
void AImage_deleteAsync(AImage* image, int releaseFenceFd);
}
