// Tells whether an entry at the prompt needs another line.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Frontend/Session.h"

namespace motley::fluentc {

Progress progressOfEntry(const SourceFile& entry, const Vocabulary& vocabulary);

} // namespace motley::fluentc
