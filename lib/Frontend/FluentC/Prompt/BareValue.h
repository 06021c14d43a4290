// An entry that is only a value, which the prompt shows as `Tell me` would.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Support/Diagnostics.h"

#include <optional>

namespace motley::fluentc {

/// Gives nothing, and reports nothing, unless the entry is a value or looks like a try at one.
/// It adds no name to the vocabulary.
std::optional<Tree> parseBareValue(const SourceFile& entry, std::shared_ptr<Vocabulary> vocabulary,
                                   DiagnosticEngine& diagnostics);

} // namespace motley::fluentc
