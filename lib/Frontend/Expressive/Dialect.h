// What the shared parts of the front end need to know of Expressive and of EPL, its later dialect.
#pragma once

#include "Syntax/Types.h"
#include "motley/IR/RuntimeFunctions.h"

#include <span>
#include <string>
#include <string_view>

namespace motley::expressive {

struct PreludeRow;

struct Dialect {
  std::string_view name;
  /// The names of three types. A plural adds an `s`.
  std::string_view integerName;
  std::string_view realName;
  std::string_view characterName;
  /// Whether `2nd` is a word.
  bool hasOrdinals;
  /// Between shapes that otherwise tie, the later row wins.
  std::span<const PreludeRow> (*prelude)();
  ir::Runtime formatBoolean;
  ir::Runtime showBooleans;

  // For advice.
  std::string_view joiningWords; ///< What joins two strings in the order that they are written.
  std::string_view homesOfListLiterals;

  /// `number`, `string`, `list of lists of floats`.
  std::string nameOf(Type type) const;
};

extern const Dialect Expressive;
extern const Dialect Epl;

} // namespace motley::expressive
