// How much address space the process may have, for the parts that reserve a share of it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <sys/resource.h>

namespace motley::rt {

/// In bytes; SIZE_MAX if there is no cap.
inline size_t addressSpaceCap() {
  size_t cap = SIZE_MAX;
  for (auto resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limit{}; getrlimit(resource, &limit) == 0)
      cap = std::min<size_t>(cap, limit.rlim_cur);
  return cap;
}

} // namespace motley::rt
