// What a process is given when it starts.
#include "runtime/system/System.h"

#include <ctime>
#include <unistd.h>

namespace motley::rt {

std::span<const char* const> commandLine(int count, char** arguments) {
  return {arguments, static_cast<size_t>(count)};
}

uint64_t freshSeed() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  auto process = static_cast<uint64_t>(getpid());
  return (static_cast<uint64_t>(now.tv_sec) << 30 | now.tv_nsec) ^ process << 40;
}

} // namespace motley::rt
