// How the runtime holds the elements of each type of list.
#pragma once

#include "motley/IR/Type.h"
#include "runtime/Interface.h"

namespace motley::ir {

constexpr rt::Layout layoutOf(Type list) {
  Type element = list.element();
  if (element.isList()) return rt::Layout::Lists;
  if (element == Bool || element.is(Scalar::Byte)) return rt::Layout::Bytes1;
  return element == I32 || element == F32 ? rt::Layout::Bytes4 : rt::Layout::Bytes8;
}

} // namespace motley::ir
