// Any bytes: encodings, pasted forms and vulkaninfo's text.
#include "tests/fuzz/fuzz_target.h"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    vsp::importAndCheck({reinterpret_cast<const char*>(data), size});
    return 0;
}
