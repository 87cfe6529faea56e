// Prints what the registry search finds. The tool itself never searches under Wine, whose loader reads no manifests.
#include "platform/os/console.h"
#include "platform/os/vulkan_setup.h"

int main() {
    using namespace vsp::os;
    for (const std::string& path : manifestLocations(ManifestKind::Driver)) {
        write(Stream::Output, "driver " + path + '\n');
    }
    for (const std::string& path : manifestLocations(ManifestKind::ImplicitLayer)) {
        write(Stream::Output, "layer " + path + '\n');
    }
}
