// What is valid, but almost surely not what its writer thinks. Each has a file of its own.
#pragma once

#include "Analysis/Inference.h"
#include "CalleeSummary.h"
#include "Syntax/Comments.h"
#include "motley/Support/LookalikeNames.h"

namespace motley::fluentc {

void warnOfGreedyArguments(const Tree& tree, const InferredKinds& inferred, const Callees& callees,
                           const SourceManager& sources, DiagnosticEngine& diagnostics);

using ExplainedLoops = llvm::DenseSet<StatementId>;
/// Finds the loops that punctuation has parted from the statement that advances them.
ExplainedLoops warnOfEndlessLoops(const Tree& tree, const Callees& callees,
                                  DiagnosticEngine& diagnostics);
/// The warnings that the languages share, other than of loops that have been explained.
void warnFromOutline(const Tree& tree, const InferredKinds& inferred, const Callees& callees,
                     const ExplainedLoops& explained, DiagnosticEngine& diagnostics);

/// The tree must hold the script's declarations.
void warnOfLostStatement(const Comment& comment, const Tree& tree, DiagnosticEngine& diagnostics);

/// Adds the script's globals and functions to `globals`. At the prompt, that scope lies inside the
/// one of the earlier entries.
void warnOfLookalikes(const Tree& tree, LookalikeNames& globals, DiagnosticEngine& diagnostics);

/// Only for whole scripts, since at the prompt a later entry may read any variable.
void warnOfNearDuplicates(const Tree& tree, DiagnosticEngine& diagnostics);

/// Warns, once for each name, of a read that fails whenever it is reached.
void warnOfFailingReads(const Tree& tree, const InferredKinds& inferred,
                        DiagnosticEngine& diagnostics);

} // namespace motley::fluentc
