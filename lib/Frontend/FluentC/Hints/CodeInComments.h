// Warns of statements that have slipped into a comment.
#pragma once

#include "Syntax/Comments.h"
#include "Syntax/Tree.h"
#include "motley/Support/Diagnostics.h"

namespace motley::fluentc {

/// The tree must hold the script's declarations.
void warnOfLostStatement(const Comment& comment, const Tree& tree, DiagnosticEngine& diagnostics);

} // namespace motley::fluentc
