// What indentation says about brackets that do not pair up.
#pragma once

#include "motley/Support/Source.h"

namespace motley {

/// Whether a closing bracket starts its line further left than the line that opened its block. It
/// was then meant for a block further out, and this one lacks its own.
bool isOutdented(const SourceFile& file, SourceLoc header, SourceLoc closer);

} // namespace motley
