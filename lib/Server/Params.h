// Reads the members of a message, in either protocol.
#pragma once

#include "motley/Server/Messages.h"

namespace motley::server {

/// It remembers the first fault, so a reader takes all that it needs and then asks once. A path is
/// of names with periods between them.
class Params {
public:
  /// The protocol's name for these values begins each path in an error.
  explicit Params(const json::Value& values, llvm::StringLiteral name = "params")
      : values_(values), root_(name) {}

  /// Null if there is no such member.
  const json::Value* find(llvm::StringRef path) const;

  template <typename T>
  T get(llvm::StringLiteral path) {
    using json::fromJSON;
    T result{};
    if (const json::Value* value = find(path); value == nullptr)
      reject(path, "missing value");
    else if (isValid_)
      isValid_ = fromJSON(*value, result, json::Path(root_).field(path));
    return result;
  }
  template <typename T>
  T getOr(llvm::StringLiteral path, T otherwise = {}) {
    return isLeftOut(path) ? otherwise : get<T>(path);
  }

  void reject(llvm::StringLiteral path, llvm::StringLiteral problem);
  bool isValid() const { return isValid_; }
  llvm::Error fault() const { return isValid_ ? llvm::Error::success() : root_.getError(); }

private:
  bool isLeftOut(llvm::StringRef path) const;

  const json::Value& values_;
  json::Path::Root root_;
  bool isValid_ = true;
};

} // namespace motley::server
