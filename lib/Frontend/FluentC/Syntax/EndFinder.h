// Finds where a function or a sentence ends, without knowing any name.
#pragma once

#include "Cursor.h"

namespace motley::fluentc {

/// A valued function ends at its closing mark; anything else, at a full stop outside every `Do`.
class EndFinder {
public:
  /// For what starts at the cursor.
  explicit EndFinder(const Cursor& start) : isValued_(start.at("How to know")) {}

  bool awaitsResult() const { return isValued_; }

  /// Must be given each token in turn, and says whether that one is the end.
  bool endsAt(const Cursor& cursor) {
    if (isValued_) return cursor.at(TokenKind::Closing);
    if (cursor.mayStartStatement())
      openLoops_ += int{cursor.at("Do ...")} - int{cursor.at("Until")};
    return cursor.at(".") && openLoops_ <= 0;
  }

private:
  bool isValued_;
  int openLoops_ = 0;
};

} // namespace motley::fluentc
