// The operations that the rows of both preludes name.
#pragma once

#include "Prelude.h"

namespace motley::expressive::op {

// NumberOperations.cpp
extern const Operation Logic;
extern const Operation Not;
extern const Operation Truth;
extern const Operation Order;
extern const Operation Equality;
extern const Operation Arithmetic;
extern const Operation Ratio;
extern const Operation CheckedRatio; ///< A divisor of zero is an error.
extern const Operation Division;
extern const Operation Power;
extern const Operation Rounding;
extern const Operation Formula; ///< A function of reals.
extern const Operation AbsoluteValue;

// ListOperations.cpp. Where an end of the list matters, the row names it.
extern const Operation Length;
extern const Operation Emptiness;
extern const Operation Contains;
extern const Operation Index;
extern const Operation Element;
extern const Operation Range;
extern const Operation Second; ///< Gives its second operand, for the subject to hold.
extern const Operation Emptied;
extern const Operation Filter;
extern const Operation Following; ///< The second list, and then the subject.
extern const Operation Join;
extern const Operation AddItem;
extern const Operation InsertItem;
extern const Operation RemoveEnd;
extern const Operation RemoveAt;
extern const Operation RemoveFound;
extern const Operation Drop;
extern const Operation Keep;

// TextOperations.cpp
extern const Operation AsString;
extern const Operation Print;
extern const Operation PrintLine;
extern const Operation Read;
extern const Operation Ask; ///< The same, but a script can catch its error.
extern const Operation ChangeCase;

} // namespace motley::expressive::op
