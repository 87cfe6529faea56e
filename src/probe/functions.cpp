#include "probe/functions.h"

namespace vsp {

PFN_vkVoidFunction FunctionSource::find(const char* name, bool asExtension) const {
    return getInstanceProcAddr(instance, asExtension ? (std::string(name) + "KHR").c_str() : name);
}

}  // namespace vsp
