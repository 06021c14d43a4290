// For a test: the bitcode of this file shows how clang declares each function of the table.
#include "runtime/Interface.h"

extern "C" const void* const motley_table[] = {
#define MOTLEY_FUNCTION(name, ...) reinterpret_cast<const void*>(&motley::rt::motley_##name),
#include "runtime/Functions.def"
};
