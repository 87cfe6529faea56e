#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "report/report.h"

/// libFuzzer's entry point. Each fuzz_*.cpp defines it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace vsp {

/// Aborts, which is how a fuzzer learns of a fault.
void require(bool holds, const char* property);

/// Imports the bytes and, unless they are refused, checks what must hold for every report.
void importAndCheck(std::string_view bytes);

}  // namespace vsp
