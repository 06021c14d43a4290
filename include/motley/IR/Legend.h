// How a module reads in the words of its script: its statements, and where and how it holds the
// values that they use. A front end writes this through a Narrator, and lib/Inspect reads it.
#pragma once

#include "motley/IR/Module.h"

#include <optional>

namespace motley::ir {

using StatementId = Id<struct LegendStatementTag>;
using SubjectId = Id<struct SubjectTag>;
using ProbeId = Id<struct ProbeTag>;

/// How much a running module can tell of itself. Each includes those before it.
enum class Detail : uint8_t {
  None,
  Faults,     ///< Enough to explain an error. It takes hardly any instructions.
  Statements, ///< A probe begins each statement.
  Stores,     ///< A probe follows each store.
};

/// One value of the IR that goes into what a user sees.
struct Part {
  /// Variables are named by their `label`, since passes renumber them.
  LabelId variable;
  /// Or else it is this operand of the probe that is being passed.
  std::optional<uint16_t> operand;

  explicit operator bool() const { return variable || operand; }
};

/// One way in which a value may be held.
struct Form {
  /// If there is a tag, the form applies only while that holds `when`.
  Part tag;
  int64_t when = 0;
  Part value;
  llvm::SmallVector<Part, 0> path; ///< Positions that lead from that list to the value.
  /// Writes it, or each element of it. Characters are shown in quotes, and a list of them as one
  /// string. Text and big integers need none.
  Runtime formatter = Runtime::io_format_character;
  bool isQuoted = false; ///< A string that is held as a number.
  /// Its spelling, if it has no `value`. With neither, there is nothing to show.
  std::string constant;
};

/// Something that a script has a name for: a variable, an element, a cell.
struct Subject {
  std::string name;
  /// Each stands for the next {} of the name.
  llvm::SmallVector<Form, 0> blanks;
  /// The first that applies is shown. If there are none, the name says all.
  llvm::SmallVector<Form, 1> forms;
};

struct Statement {
  SourceRange range;   ///< Without the statements that it holds.
  FunctionId function; ///< That function's `origin`.
  llvm::SmallVector<SubjectId, 2> uses;
};

/// What it means that a `probe` is passed.
struct Probe {
  enum class Kind : uint8_t {
    Begin,
    Show, ///< The statement has stored or worked out `subject`.
    Jump, ///< It jumps to `target`.
    Keep, ///< Nothing. It is there so that its operands are not freed any sooner.
  };
  Kind kind;
  StatementId statement;
  SubjectId subject;
  SourceLoc target;
};

/// For a script whose calls are jumps of the IR, with a stack that the entry function keeps.
struct OwnStack {
  Part depth;
  Runtime siteAt; ///< Gives, for a depth, a position in `sites`.
  std::vector<SourceLoc> sites;
};

struct Legend {
  struct Body {
    SourceRange range;
    std::string name;
  };

  Detail detail;
  IdVector<StatementId, Statement> statements;
  IdVector<SubjectId, Subject> subjects;
  IdVector<ProbeId, Probe> probes;
  /// The script's functions, the outermost first, if they are not those of the IR or have other
  /// names.
  std::vector<Body> bodies;
  std::optional<OwnStack> ownStack;
  /// Whether a line end inside a statement means more than a space.
  bool lineEndsMatter = false;

  // Only for the Narrator.
  StatementId current;
  uint32_t labelCount = 0;
};

/// Takes out of a module all that is there only to be shown. Blocks and variables keep their
/// numbers, and each variable is live where it was.
void dropLegend(Module& module);

} // namespace motley::ir
