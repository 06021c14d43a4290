#include "runtime/numskull/Literals.h"

#include "runtime/core/Error.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace motley::rt {

static constinit std::span<double> literals;

std::span<const double> readLiterals(Text addresses, Where where) {
  std::string_view rest = bytesOf(addresses);
  if (rest.empty()) return {};
  size_t count = std::ranges::count(rest, ' ') + 1;
  auto* memory = static_cast<double*>(std::calloc(count, sizeof(double)));
  if (memory == nullptr) failForMemory(where);
  literals = {memory, count};
  for (double& literal : literals) {
    std::string_view word = rest.substr(0, rest.find(' '));
    std::array<char, ScratchCapacity> terminated{};
    word.copy(terminated.data(), terminated.size() - 1);
    literal = std::strtod(terminated.data(), nullptr);
    rest.remove_prefix(std::min(rest.size(), word.size() + 1));
  }
  return literals;
}

std::span<const double> literalsBetween(double low, double high) {
  return {std::ranges::lower_bound(literals, low), std::ranges::lower_bound(literals, high)};
}

} // namespace motley::rt
