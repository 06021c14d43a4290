// What follows from a line's operation.
#include "Tree.h"

#include "motley/Support/Format.h"

namespace motley::numskull {

bool Line::isCloser() const {
  return operation == Operation::EndIf || operation == Operation::EndWhile ||
         operation == Operation::Return;
}

bool Line::writes() const {
  switch (operation) {
  case Operation::Increment:
  case Operation::Decrement:
  case Operation::Read:
  case Operation::Assign:
  case Operation::Add:
  case Operation::Subtract:
  case Operation::Multiply:
  case Operation::Divide:
  case Operation::Define: return true;
  default: return false;
  }
}

std::string nameOf(double number) { return format("{}", number); }

} // namespace motley::numskull
