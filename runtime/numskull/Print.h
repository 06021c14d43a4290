// Where `!` and `#` write.
#pragma once

#include "runtime/io/Output.h"

namespace motley::rt {

/// Sends the output to a file, in place of standard output or as well.
void printToFile(OutputStream& stream, bool alsoToConsole);

extern "C" {
/// The stream that inline code may add to. If the output goes to two places, it is always full.
extern OutputStream* motley_numskull_output;

void motley_numskull_print_character_general(F64 value, Where where);
}

} // namespace motley::rt
