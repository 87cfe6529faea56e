// The property ro.product.model is read from the variable STAND_IN_ro.product.model.
#include <sys/system_properties.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>

int __system_property_get(const char* name, char* value) {  // NOLINT(bugprone-reserved-identifier)
    const char* given = std::getenv((std::string("STAND_IN_") + name).c_str());
    std::snprintf(value, PROP_VALUE_MAX, "%s", given ? given : "");
    return static_cast<int>(std::strlen(value));
}
