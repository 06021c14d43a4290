// What happens when motley itself runs out of memory.
#pragma once

namespace motley::driver {

/// Turns what would end the compiler with a signal into a message.
void handleExhaustion();

} // namespace motley::driver
