// What a script reads, changes and calls, in source order and in no language: all that the shared
// warnings need. The IR would not do, since it is made later, and differs from level to level.
#pragma once

#include "motley/Support/Id.h"
#include "motley/Support/Source.h"

#include <cstdint>
#include <vector>

namespace motley::outline {

using VariableId = Id<struct VariableTag>;
using FunctionId = Id<struct FunctionTag>;

enum class Role : uint8_t {
  Global,
  Local,
  Parameter, ///< A local that starts as a copy of an argument.
  Iterator,  ///< A local that starts each pass of its loop as a copy of an element.
  Alias,     ///< It has no name, and stands for all the places that may be one and the same.
};

struct Step {
  enum class Kind : uint8_t {
    Read,
    Set,    ///< Stores a value that owes nothing to the old one.
    Update, ///< Any other change.
    Bind,   ///< Gives a parameter or an iterator its copy.
    Call,
    Input,
    Output, ///< Or whatever else a caller can see, such as a result.
    Throw,
    Unknown, ///< It may do any of these, to any variable.
  };
  Kind kind;
  bool isConditional = false; ///< It lies in a branch or in a loop.
  VariableId variable;
  FunctionId callee;
  SourceRange range;
  uint32_t branches = 0; ///< How many it lies in.
};

/// The steps from `begin` up to, but not including, `end`.
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;
};

struct Loop {
  Span steps;
  Span test;         ///< Among its steps. Empty if it has no condition.
  SourceRange range; ///< Of the condition.
  bool testsOrder = false;
  bool hasExit = false; ///< It has a way to end besides its condition.
};

struct Outline {
  IdVector<VariableId, Role> variables;
  /// The script's top level is one too. A front end numbers them as it likes, with gaps.
  IdVector<FunctionId, Span> functions;
  std::vector<Step> steps;
  std::vector<Loop> loops; ///< In the order that they begin.
  /// Whether asking for more input than there is ends a script.
  bool inputCanFail = true;
};

/// Takes one function at a time, each from its first statement to its last.
class Builder {
public:
  explicit Builder(Outline& outline) : outline_(outline) {}

  void beginFunction(FunctionId id);
  void endFunction();

  /// Where the next step will go.
  uint32_t position() const { return outline_.steps.size(); }
  void add(Step::Kind kind, VariableId variable = {}, SourceRange range = {});
  void read(VariableId variable) { add(Step::Kind::Read, variable); }
  void call(FunctionId callee, SourceRange range);
  /// Stores the value whose steps begin at `value`: a Set, or an Update if they read the variable.
  void assign(VariableId variable, uint32_t value, SourceRange range);

  void beginBranch() { ++branches_; }
  void endBranch() { --branches_; }

  void beginLoop();
  /// The steps from `first` on are the innermost loop's condition.
  void markTest(uint32_t first, SourceRange range, bool testsOrder);
  void leaveLoop();
  void leaveAllLoops() { loopsLeft_ = openLoops_.size(); }
  void endLoop();

private:
  Outline& outline_;
  FunctionId function_;
  uint32_t branches_ = 0;
  std::vector<uint32_t> openLoops_;
  size_t loopsLeft_ = 0; ///< How many of them, from the outermost, something has jumped out of.
};

} // namespace motley::outline
