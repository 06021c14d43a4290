// How an editor shows and completes phrases and sentences.
#pragma once

#include "Analysis/Vocabulary.h"
#include "motley/Index/Index.h"

namespace motley::expressive {

/// All but its places in the text.
index::Symbol symbolOf(const Phrase& phrase, const Tree& tree);
/// Not so a misspelling that is accepted only because the original had it.
bool isWorthOffering(const Phrase& phrase, const Lexicon& lexicon);
/// The sentences, types and other words that are in no prelude.
std::vector<index::Phrase> sentencePatterns(const Dialect& dialect);

} // namespace motley::expressive
