#include "platform/android/image_reader.h"

#include "platform/os/shared_library.h"
#include "report/text.h"

namespace vsp {
namespace {

// The usage of a window on the system compositor, which Android's list of formats depends on.
constexpr std::uint64_t compositorUsage =
    AHARDWAREBUFFER_USAGE_GPU_SAMPLED_IMAGE | AHARDWAREBUFFER_USAGE_COMPOSER_OVERLAY;

// From Android 14 each image that the reader may hold raises minImageCount by one. Holding one at a time, as `drain`
// does, comes nearest to an app's window.
constexpr std::int32_t mostHeldImages = 1;

OpenedWindow readerRefused(const char* call, media_status_t status) {
    const char* meaning = status == AMEDIA_ERROR_INVALID_PARAMETER ? " (AMEDIA_ERROR_INVALID_PARAMETER)"
                          : status == AMEDIA_ERROR_UNKNOWN         ? " (AMEDIA_ERROR_UNKNOWN)"
                                                                   : "";
    return OpenedWindow::failed(OpenedWindow::Problem::Refused, call,
                                text("media status {}{}", static_cast<int>(status), meaning));
}

}  // namespace

std::variant<ImageReader, OpenedWindow> ImageReader::open(Extent size, const Announce& announce) {
    announce("dlopen");
    const os::SharedLibrary library("libmediandk.so");
    if (!library) return OpenedWindow::failed(OpenedWindow::Problem::LibraryMissing, "dlopen", library.error());
    Functions functions;
    if (!library.load(functions.create, "AImageReader_newWithUsage") ||
        !library.load(functions.destroy, "AImageReader_delete") ||
        !library.load(functions.getWindow, "AImageReader_getWindow") ||
        !library.load(functions.getWidth, "AImageReader_getWidth") ||
        !library.load(functions.getHeight, "AImageReader_getHeight") ||
        !library.load(functions.acquireImage, "AImageReader_acquireNextImageAsync") ||
        !library.load(functions.deleteImage, "AImage_deleteAsync")) {
        return OpenedWindow::failed(OpenedWindow::Problem::LibraryMissing, "dlsym",
                                    "libmediandk.so lacks the AImageReader functions of Android 8 (API level 26)");
    }

    announce("AImageReader_newWithUsage");
    AImageReader* created = nullptr;
    media_status_t status =
        functions.create(static_cast<std::int32_t>(size.width), static_cast<std::int32_t>(size.height),
                         AIMAGE_FORMAT_RGBA_8888, compositorUsage, mostHeldImages, &created);
    if (status != AMEDIA_OK) return readerRefused("AImageReader_newWithUsage", status);
    ImageReader reader(functions, created);
    status = functions.getWindow(created, &reader.window_);
    if (status != AMEDIA_OK) return readerRefused("AImageReader_getWindow", status);
    return reader;
}

std::optional<Extent> ImageReader::size() const {
    std::int32_t width = 0;
    std::int32_t height = 0;
    if (functions_.getWidth(reader_.get(), &width) != AMEDIA_OK ||
        functions_.getHeight(reader_.get(), &height) != AMEDIA_OK) {
        return std::nullopt;
    }
    return Extent{static_cast<std::uint32_t>(width), static_cast<std::uint32_t>(height)};
}

void ImageReader::drain() {
    // A frame of another format than the reader's gives an error but leaves the queue all the same, so only an empty
    // queue, or having seen as many frames as a queue has slots, ends the loop.
    constexpr int queueSlots = 64;
    for (int frame = 0; frame < queueSlots; ++frame) {
        AImage* image = nullptr;
        int fence = -1;
        const media_status_t status = functions_.acquireImage(reader_.get(), &image, &fence);
        if (status == AMEDIA_IMGREADER_NO_BUFFER_AVAILABLE) return;
        // Handing the fence straight back, which closes it, means that nothing here waits for the GPU.
        if (status == AMEDIA_OK) functions_.deleteImage(image, fence);
    }
}

}  // namespace vsp
