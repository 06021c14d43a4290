// A Blandfruit script: the graph of the commands that control can reach from its start.
#pragma once

#include "motley/Support/Id.h"
#include "motley/Support/Source.h"

#include <string_view>

namespace motley::blandfruit {

using CommandId = Id<struct CommandTag>;
using VariableId = Id<struct VariableTag>;

/// Code points from the start of the text. A negative one counts back from its end.
using Position = int32_t;

/// Each is the command's own character.
enum class Operation : char {
  Write = '>',
  Read = '<',
  Append = 'v',
  Recall = '^',
  ClearWorkingSpace = '*',
  Clear = '_',
  Insert = '"',
  ToInteger = '#',
  ToString = '`',
  Increment = '+',
  Decrement = '-',
  Jump = '@',
  Branch = 'x',
  InsertPeriod = ':',
};

/// Where control goes after a command.
struct Target {
  enum class Kind : uint8_t {
    Command,
    End,
    Unfinished, ///< The text ends before the command's last period, so it does nothing but fail.
    NotInteger, ///< The jump's offset is no integer.
    TooFarBack,
  };
  Kind kind = Kind::End;
  /// Where a jump lands, which may be on characters that are then stepped over.
  Position landing = 0;
  CommandId command;
  std::string_view offset; ///< Of a jump, as written.

  bool isFault() const { return kind != Kind::Command && kind != Kind::End; }
};

struct Command {
  Operation operation;
  Position position;
  SourceLoc loc;
  VariableId variable;      ///< The one that its first argument names.
  std::string_view literal; ///< What `"` inserts.
  Target next;              ///< For `x`, if the two are equal.
  Target otherwise;         ///< Only for `x`.
  SourceLoc end; ///< Past its last period, or its character if that lies round the end of the text.

  bool isFinished() const { return next.kind != Target::Kind::Unfinished; }
  SourceRange range() const { return {loc, {loc.offset + 1}}; }
};

struct Variable {
  std::string_view name;
  SourceLoc firstUse;
};

/// The working space is stored like a variable, though no name stands for it.
inline constexpr VariableId WorkingSpace{0};

struct Tree {
  IdVector<CommandId, Command> commands;
  IdVector<VariableId, Variable> variables;
  Target start;
  /// The curly quotes that control steps over and that look meant as commands. One may repeat.
  std::vector<SourceLoc> skippedQuotes;
};

} // namespace motley::blandfruit
