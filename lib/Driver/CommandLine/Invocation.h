// What a command line asks for.
#pragma once

#include "motley/Backend/Compilation.h"
#include "motley/Frontend/Languages.h"

#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace motley::driver {

enum ExitStatus : uint8_t { Success = 0, Failure = 1, Misuse = 2 };

enum class Command : uint8_t { Run, Build, Dump, Check, Repl, Profile, Test, Lsp, Dap };
enum class Format : uint8_t { Text, Json };
enum class Engine : uint8_t { Auto, Interpreter, Compiler };
enum class Stage : uint8_t { Ast, Ir, Cfg, IrOpt, Llvm, LlvmOpt, Asm };

struct Input {
  std::string path; ///< `-` for standard input.
  const Language* language;
  std::optional<std::string> text; ///< If it is given by `-e`. Then `path` only names it.
};

struct Invocation {
  Command command = Command::Run;
  /// Exactly one, except that `check` may have more and `repl` none. Those of `test` may be
  /// folders, and have a language only if `--lang` gave one.
  std::vector<Input> inputs;
  std::vector<const char*> scriptFlags;
  backend::Options options;
  Engine engine = Engine::Auto;
  Stage stage = Stage::Ir;
  Format format = Format::Text;
  std::string output; ///< Empty for the default.
  bool objectOnly = false;
  bool linkStatically = false;
  bool showTimes = false;
  bool noCache = false;
  bool isUnbuffered = false;
  bool isTraced = false;
  bool updatesExpectations = false;
  double timeoutInSeconds = 10;
  bool noWarnings = false;
  bool warningsAreErrors = false; ///< Set by `--werror`, and by `--strict` too.
  bool isStrict = false;

  bool runsScript() const { return command == Command::Run || command == Command::Profile; }
  bool servesEditor() const { return command == Command::Lsp || command == Command::Dap; }
  bool refusesWarnings(bool failWerror) const {
    return isStrict || (warningsAreErrors && failWerror);
  }
  /// An executable may be given any flags, but those of a script that runs now are known.
  bool mayGetFlags() const { return !runsScript() || !scriptFlags.empty(); }
};

/// A status, if the command line has been answered already: with help, or with a complaint.
using ParsedCommandLine = std::variant<Invocation, ExitStatus>;

/// Both take what follows the command's own name.
ParsedCommandLine parseCommandLine(std::span<const char* const> arguments);
ParsedCommandLine parseDropInCommandLine(const Language& language,
                                         std::span<const char* const> arguments);

} // namespace motley::driver
