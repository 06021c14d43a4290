// Every pass. Each one's file begins by saying what it does and why; Pipeline.cpp orders them.
#pragma once

#include "motley/IR/Module.h"

namespace motley::passes {

struct PipelineOptions;

void limitDepth(ir::Module& module, const PipelineOptions& options);
void pollInterrupts(ir::Module& module);
void simplify(ir::Module& module);
void foldFlags(ir::Module& module);
void updateInPlace(ir::Module& module);
void inlineCalls(ir::Module& module, const PipelineOptions& options);
void localiseGlobals(ir::Module& module);
void globalsToParameters(ir::Module& module);
void codeShortText(ir::Module& module);
void joinText(ir::Module& module);
void fuseDecimalRounding(ir::Module& module);
void speculate(ir::Module& module);
void solveLoops(ir::Module& module);
void mergeArms(ir::Module& module);
void forwardCopies(ir::Module& module);
void countReferences(ir::Module& module);
void hoistUnshare(ir::Module& module);
void peelLoops(ir::Module& module);
void splitFunctions(ir::Module& module);
void markHot(ir::Module& module);
void pinCrowds(ir::Module& module);
void shrinkFrames(ir::Module& module);

} // namespace motley::passes
