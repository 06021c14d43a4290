// The lowerings that the prelude's rows name.
#pragma once

#include "Prelude.h"

namespace motley::expressive {

// Operators
PhraseLowering lowerLogic;
PhraseLowering lowerNot;
PhraseLowering lowerOrder;
PhraseLowering lowerEquality;
PhraseLowering lowerEmptiness;
PhraseLowering lowerContains;
PhraseLowering lowerAppended;
PhraseLowering lowerWithItem;
PhraseLowering lowerArithmetic;
PhraseLowering lowerDivision;
PhraseLowering lowerRounding;
PhraseLowering lowerAsString;
PhraseLowering lowerSquareRoot;
PhraseLowering lowerAbsoluteValue;
PhraseLowering lowerLength;
PhraseLowering lowerRange;
PhraseLowering lowerElement;
PhraseLowering lowerInput;

// Procedures
PhraseLowering lowerPrint;
PhraseLowering lowerPrintLine;
PhraseLowering lowerUpdate;
PhraseLowering lowerSet;
PhraseLowering lowerSwap;
PhraseLowering lowerRead;
PhraseLowering lowerAddItem;
PhraseLowering lowerAppend;
PhraseLowering lowerRemoveLast;
PhraseLowering lowerRemoveAt;

} // namespace motley::expressive
