// Numerals joined by arithmetic. Adding digits to a number is the language's only way to multiply.
#pragma once

#include "motley/IR/Builder.h"

#include <string_view>

namespace motley::blandfruit {

class JoinedNumeral {
public:
  /// Starts from the numeral of a bigint.
  JoinedNumeral(ir::Builder& builder, ir::ValueId first);

  void append(ir::ValueId bigint);
  /// They are at most 18.
  void append(std::string_view digits);

  /// An i64, whose plain decimal is the joined text if `isExact` holds.
  ir::ValueId value() const { return value_; }
  ir::ValueId isExact() const { return isExact_; }

private:
  void shiftIn(ir::ValueId digits, ir::ValueId unit);
  void require(ir::ValueId condition);

  ir::Builder& builder_;
  ir::ValueId value_;
  ir::ValueId isExact_;
};

} // namespace motley::blandfruit
