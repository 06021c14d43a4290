// Comes before each of LLVM's sources. Its headers need a kind of system, but its code for Unix
// does not compile for WASI, so that is left out.
#pragma once

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Process.h>
#include <llvm/Support/Program.h>

#undef LLVM_ON_UNIX
