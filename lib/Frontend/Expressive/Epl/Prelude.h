// EPL's prelude.
#pragma once

#include "../Prelude.h"

namespace motley::expressive::epl {

std::span<const PreludeRow> prelude();

/// Its words vary with the type that it names, so each script makes its own phrases of it.
extern const PreludeRow EachRow;

} // namespace motley::expressive::epl
