// How a module reads in the words of its script: its statements, and where and how it holds the
// values that they use. A front end writes this through a Narrator, and lib/Inspect reads it.
#pragma once

#include "motley/IR/Module.h"

#include <optional>

namespace motley::ir {

using StatementId = Id<struct LegendStatementTag>;
using SubjectId = Id<struct SubjectTag>;
using ProbeId = Id<struct ProbeTag>;
using BindingId = Id<struct BindingTag>;

/// How much a running module can tell of itself. Each includes Faults.
enum class Detail : uint8_t {
  None,
  Faults,     ///< Enough to explain an error. It takes hardly any instructions.
  Statements, ///< A probe begins each statement.
  Stores,     ///< So does that, and another follows each store.
  /// A probe begins each statement, where every variable in scope can be read. It is for a
  /// debugger, and needs a lowering with no analysis and no optional pass.
  Scopes,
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

/// A name in scope. While none of its subject's forms applies, there is no such variable.
struct Binding {
  std::string name;
  SubjectId subject;
  BindingId earlier; ///< The rest of the scope.
};

struct Statement {
  SourceRange range;   ///< Without the statements that it holds.
  FunctionId function; ///< That function's `origin`.
  llvm::SmallVector<SubjectId, 2> uses;
  BindingId scope;
  /// Variables whose values are elsewhere, in whole or in part, while it runs.
  llvm::SmallVector<LabelId, 0> lent;
  bool isTitle = false; ///< A function's, which begins each call.
};

/// What it means that a `probe` is passed.
struct Probe {
  enum class Kind : uint8_t {
    Begin,
    Show,  ///< The statement has stored or worked out `subject`.
    Jump,  ///< It jumps to `target`.
    Keep,  ///< Nothing. It is there so that its operands are not freed any sooner.
    Put,   ///< It stores its second operand in the legend's table, under its first.
    Again, ///< It goes round a loop of its own, and so may be paused.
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

/// Variables that a script reaches by working out a number, and that hold one.
struct Table {
  std::string title;
  Runtime formatter;
  std::vector<double> omitted; ///< In order: the numbers that lead to a global instead.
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

  // Only with Detail::Scopes.
  IdVector<BindingId, Binding> bindings;
  BindingId globals;
  std::string globalsTitle = "Globals";
  std::optional<Table> table;
  std::string article; ///< What a user may put before any name.
  /// Whether some scope shows the variable, which must then outlive its last use.
  IdVector<LabelId, bool> shown;
  bool shows(LabelId label) const { return shown.contains(label) && shown[label]; }

  // Only for the Narrator.
  StatementId current;
  uint32_t labelCount = 0;
};

/// Takes out of a module all that is there only to be shown. Blocks and variables keep their
/// numbers, and each variable is live where it was.
void dropLegend(Module& module);

} // namespace motley::ir
