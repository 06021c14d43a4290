// The variables of a script that has stopped, as a tree that unfolds on demand.
#pragma once

#include "motley/Inspect/Inspector.h"

#include <unordered_map>

namespace motley::inspect {

/// The elements of a list, or the pieces of a long string. It is valid until the script goes on.
struct Contents {
  ir::Type type;
  interpreter::Slot slot;
  ir::Runtime formatter{};
  int64_t count = 0;
};

struct Variable {
  std::string name;
  /// Escaped and abridged; or, in parentheses, why it has none to show.
  std::string value;
  Contents contents;
};

Variable elementAt(const Contents& contents, int64_t position);

/// The module's detail must be Scopes.
class Variables {
public:
  explicit Variables(const Inspector& inspector);

  /// Those of a frame that stands in that statement, in the order of their declarations.
  std::vector<Variable> locals(const interpreter::Frame& frame,
                               const ir::Statement& statement) const;
  std::vector<Variable> globals() const;
  /// The one of those that a user means by this name.
  std::optional<Variable> find(llvm::ArrayRef<Variable> among, llvm::StringRef name) const;

  // The legend's table.

  /// For each probe of the kind Put.
  void put(const interpreter::Frame& frame);
  int64_t entryCount() const { return entries_.size(); }
  /// In the order of their keys.
  Variable entryAt(int64_t position);
  std::optional<Variable> findEntry(llvm::StringRef name) const;

  /// Where a frame, or the module, holds that.
  interpreter::Slot slotOf(ir::LabelId label, const interpreter::Frame& frame) const;

private:
  std::vector<Variable> list(ir::BindingId scope, const interpreter::Frame& frame,
                             llvm::ArrayRef<ir::LabelId> lent) const;
  Variable read(const ir::Form& form, const interpreter::Frame& frame,
                llvm::ArrayRef<ir::LabelId> lent) const;
  Variable entryFor(double key) const;
  llvm::StringRef withoutArticle(llvm::StringRef name) const;

  const interpreter::Machine& machine_;
  const ir::Legend& legend_;
  IdVector<ir::LabelId, ir::Variable> homes_;
  std::unordered_map<double, double> entries_; ///< A DenseMap would keep two keys for itself.
  std::vector<double> sortedKeys_;             ///< Out of date if there are more entries.
};

} // namespace motley::inspect
