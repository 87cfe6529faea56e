#pragma once

namespace vsp::os {

/// A driver takes over a thousand page faults on the heap as it loads and makes a device, a tenth of a probe's time.
/// This has a short-lived thread take them in bulk, ahead of need, while the caller goes on.
void prefaultHeapInBackground();

}  // namespace vsp::os
