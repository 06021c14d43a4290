// Where variables live at run time: each in up to three locals, a tag, a text and an integer.
#pragma once

#include "Analysis/Flow.h"
#include "motley/IR/Builder.h"

#include <llvm/ADT/MapVector.h>

namespace motley::blandfruit {

/// A change is not stored until something needs it. So within a block a constant costs nothing,
/// and a run of `+` is one addition.
class Storage {
public:
  Storage(Flow& flow, ir::Builder& builder);

  /// Empty while the variable is undefined.
  ir::LocalId text(VariableId variable);
  /// Both may be out of date until the next flush.
  ir::LocalId tag(VariableId variable);
  ir::LocalId integer(VariableId variable);
  ir::ValueId loadInteger(VariableId variable);
  void storeInteger(VariableId variable, ir::ValueId value);
  void add(VariableId variable, int64_t amount);

  /// Only a variable whose fact is mixed has a tag that can be read.
  ir::ValueId loadTag(VariableId variable);
  ir::ValueId hasForm(VariableId variable, Forms form);
  void storeTag(VariableId variable, ir::ValueId tag);
  ir::ValueId tagOf(Forms form);

  /// Records that the variable now has just one form, and perhaps a constant value.
  void become(VariableId variable, Fact fact);
  /// Stores whatever some other block may read.
  void flush();

private:
  struct Locals {
    ir::LocalId tag;
    ir::LocalId text;
    ir::LocalId integer;
    /// The forms in which some block expects to find it, other than as a constant.
    Forms expected = 0;
    bool isTagExpected = false;
  };
  struct Pending {
    std::optional<Fact> fact;
    int64_t increase = 0;
  };

  void expect(VariableId variable, Fact fact);
  ir::LocalId addLocal(VariableId variable, std::string_view suffix, ir::Type type);
  void applyIncrease(VariableId variable);
  void storeFact(VariableId variable, Fact fact);

  const Context& context_;
  ir::Builder& builder_;
  IdVector<VariableId, Locals> locals_;
  llvm::MapVector<VariableId, Pending> pending_;
};

} // namespace motley::blandfruit
