// Shows an editor how the words of a value were grouped.
#pragma once

#include "Analysis/Vocabulary.h"
#include "motley/Index/Index.h"

namespace motley::expressive {

/// If a value has several operations, remarks on each: `(a plus (b times c)): number`. The values
/// of a procedure's call are its arguments.
void remarkOnGrouping(const Tree& tree, const Vocabulary& vocabulary, ReadingId value,
                      std::vector<index::Remark>& remarks);

} // namespace motley::expressive
