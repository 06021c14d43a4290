// Describes a script to editors: its names (Indexing.cpp), and the language's own words
// (Words.cpp).
#pragma once

#include "Analysis/Inference.h"
#include "Syntax/Transcript.h"
#include "motley/Index/Index.h"

namespace motley::fluentc {

/// A tree that is not whole lacks the statements that had errors.
void fillIndex(const Tree& tree, const Transcript& transcript, const InferredKinds& inferred,
               bool isWhole, index::Index& index);

void addTokens(const SourceFile& file, index::Index& index);
std::vector<index::Phrase> phrases();
/// One line on what a native function does.
std::string_view purposeOf(Native native);

} // namespace motley::fluentc
