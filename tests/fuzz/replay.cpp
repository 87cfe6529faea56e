// Stands in for libFuzzer where there is none: runs a target on each file, and on seeded changes of it.
#include <random>
#include <string>

#include "import/import.h"
#include "platform/os/files.h"
#include "tests/fuzz/fuzz_target.h"

int main(int argc, char** argv) {
    vsp::require(argc > 1, "there are files to replay");
    std::mt19937 random(1);
    for (int index = 1; index < argc; ++index) {
        const std::string original = vsp::os::readFile(argv[index], vsp::maxInputBytes);
        std::string bytes = original;
        for (int round = 0; round < 60; ++round) {
            LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
            const std::size_t from = random() % (original.size() + 1);
            const std::size_t to = random() % (original.size() + 1);
            const std::size_t length = random() % 8;
            bytes = std::string(original).replace(to, length, original, from, length);
        }
    }
}
