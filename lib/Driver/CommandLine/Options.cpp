// The options of each command. This is the only file that sees CLI11.
#include "Options.h"

#include "Console.h"
#include "Diagnostics.h"
#include "Inputs.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include <cmath>

namespace motley::driver {
namespace {

/// Gives what is wrong, as CLI11 expects of a check.
std::string checkLevel(const std::string& level) {
  if (level.size() == 1 && level >= "0" && level <= "3") return "";
  return format("there is no level '{}'; choose from -O0, -O1, -O2 and -O3", level);
}

std::string checkTimeout(const std::string& text) {
  double seconds = 0;
  if (llvm::to_float(text, seconds) && std::isfinite(seconds) && seconds > 0) return "";
  return format("'{}' is not a number of seconds above 0", text);
}

bool isOption(std::string_view word) {
  return word.size() > 1 && word.front() == '-' && word != "--" && !llvm::isDigit(word[1]);
}

bool takesValue(const CLI::Option& option) { return option.get_items_expected_max() > 0; }

/// Reads the arguments of one command. The options of the others are never set up.
class CommandParser {
public:
  explicit CommandParser(const CommandInfo& info)
      : app_(std::string(info.summary), format("motley {}", info.name)) {
    invocation_.command = info.command;
    app_.option_defaults()->take_last();
    app_.footer(format("Example: {}", info.example));
    app_.set_help_flag("-h,--help", "Print this help");
    if (invocation_.servesEditor())
      app_.add_flag("--stdio")->description("Use standard input and output, as it does anyway");
    else
      addSharedOptions();
    if (llvm::is_contained({Command::Run, Command::Check, Command::Dump}, info.command))
      app_.add_option("-e", "The script itself, in place of FILE; needs --lang")->type_name("TEXT");
    if (invocation_.runsScript()) addRunOptions();
    if (info.command == Command::Check) addCheckOptions();
    if (info.command == Command::Test) addTestOptions();
    if (info.command == Command::Build) addBuildOptions();
    if (info.command == Command::Dump) addDumpOptions();
  }

  std::string optionsHelp() const {
    return CLI::Formatter().make_groups(&app_, CLI::AppFormatMode::Normal);
  }

  /// How many words the options in `word` take up, with their value; 0 if one is unknown.
  size_t lengthOfOption(llvm::StringRef word) const {
    if (word.starts_with("--")) {
      auto [name, value] = word.split('=');
      const CLI::Option* option = app_.get_option_no_throw(name.str());
      if (option == nullptr) return 0;
      return takesValue(*option) && value.empty() ? 2 : 1;
    }
    // Letters may be run together, and what follows one that takes a value is that value.
    for (size_t i = 1; i < word.size(); ++i) {
      const CLI::Option* option = app_.get_option_no_throw({'-', word[i]});
      if (option == nullptr) return 0;
      if (takesValue(*option)) return i + 1 == word.size() ? 2 : 1;
    }
    return 1;
  }

  std::string_view firstOperand(Arguments arguments) const {
    size_t i = 0;
    while (i < arguments.size() && isOption(arguments[i]))
      i += std::max<size_t>(lengthOfOption(arguments[i]), 1);
    return i < arguments.size() ? arguments[i] : "";
  }

  ParsedCommandLine parse(Arguments arguments) {
    std::vector<std::string> options = takeOperands(arguments);
    try {
      app_.parse(std::vector<std::string>(options.rbegin(), options.rend()));
    } catch (const CLI::CallForHelp&) {
      if (!invocation_.servesEditor()) describeFiles();
      return printOutput(app_.help());
    } catch (const CLI::ExtrasError&) {
      if (app_.remaining().front().starts_with("--target"))
        return misuse("--target is an option of 'motley build'");
      // Only the first is named: the rest may be its value, or a FILE that it displaced.
      bool mayBeFlag = invocation_.runsScript() && !operands_.paths.empty();
      return misuse(format("there is no option '{}'{}", app_.remaining().front(),
                           mayBeFlag ? "; a script's own flags go after FILE" : ""));
    } catch (const CLI::ParseError& error) {
      std::string problem = error.what();
      if (problem.starts_with("The ")) problem.front() = 't';
      return misuse(problem);
    }
    if (invocation_.servesEditor() && !operands_.paths.empty())
      return misuse(
          format("the editor names the files, so '{}' is one too many", operands_.paths[0]));
    if (invocation_.servesEditor()) return std::move(invocation_);
    if (std::optional<std::string> problem = findConflict()) return misuse(*problem);
    invocation_.warningsAreErrors |= invocation_.isStrict;
    chooseEngine();
    if (invocation_.command == Command::Test && operands_.paths.empty())
      operands_.paths.emplace_back(".");
    std::optional<std::vector<Input>> inputs = inputsOf(invocation_.command, operands_);
    if (!inputs) return Misuse;
    invocation_.inputs = std::move(*inputs);
    return std::move(invocation_);
  }

private:
  ExitStatus misuse(std::string_view problem) const {
    complain(diag::BadCommandLine, problem, app_.get_name());
    return Misuse;
  }

  bool takesManyFiles() const {
    return invocation_.command == Command::Check || invocation_.command == Command::Test;
  }
  bool needsFile() const {
    return invocation_.command != Command::Repl && invocation_.command != Command::Test;
  }
  bool isWatched() const { return invocation_.isTraced || invocation_.command == Command::Profile; }

  std::optional<std::string> findConflict() const {
    if (operands_.texts.size() > 1) return "only one -e can be given";
    if (!operands_.texts.empty() && !operands_.paths.empty())
      return format("-e takes the place of FILE, so '{}' is one too many", operands_.paths[0]);
    if (operands_.paths.empty() && operands_.texts.empty() && needsFile())
      return "FILE is required";
    if (operands_.paths.size() > 1 && !takesManyFiles())
      return format("only one FILE can be given, so '{}' is one too many", operands_.paths[1]);
    if (invocation_.objectOnly && invocation_.linkStatically)
      return "-c links nothing, so it excludes --static";
    if (invocation_.objectOnly && !invocation_.options.target->page.empty())
      return "-c writes an object file, so it excludes a web page";
    if (invocation_.updatesExpectations && operands_.paths.empty())
      return "--update overwrites .out files, so it needs the scripts or folders to be named";
    if (isWatched() && (invocation_.options.debugInfo || invocation_.engine == Engine::Compiler))
      return format("{} always interprets, so it excludes {}",
                    invocation_.isTraced ? "--trace" : "profile",
                    invocation_.options.debugInfo ? "-g" : "--engine compiler");
    return std::nullopt;
  }

  void chooseEngine() {
    bool isFree = invocation_.command == Command::Test ||
                  (invocation_.command == Command::Run && app_.count("--engine") == 0);
    if (isWatched())
      invocation_.engine = Engine::Interpreter;
    else if (isFree && app_.count("-g") + app_.count("-O") > 0)
      invocation_.engine = Engine::Compiler;
  }

  /// Where `-e` stands among the letters of an option word, if it is one of them.
  std::optional<size_t> findText(llvm::StringRef word) const {
    for (size_t i = 1; i < word.size() && word[1] != '-'; ++i) {
      const CLI::Option* option = app_.get_option_no_throw({'-', word[i]});
      if (option != nullptr && word[i] == 'e') return i;
      if (option == nullptr || takesValue(*option)) break;
    }
    return std::nullopt;
  }

  /// Keeps the files, `-e` and the script's flags, and gives the rest. CLI11 does not see them,
  /// since it would take a file named `[a,b]` for two.
  std::vector<std::string> takeOperands(Arguments arguments) {
    std::vector<std::string> options;
    bool takesOptions = true;
    for (size_t i = 0; i < arguments.size(); ++i) {
      std::string_view word = arguments[i];
      if (invocation_.runsScript() && !(operands_.paths.empty() && operands_.texts.empty())) {
        invocation_.scriptFlags.push_back(arguments[i]);
      } else if (takesOptions && word == "--") {
        takesOptions = false;
      } else if (std::optional<size_t> at =
                     takesOptions && isOption(word) ? findText(word) : std::nullopt;
                 at && (*at + 1 < word.size() || i + 1 < arguments.size())) {
        if (*at > 1) options.emplace_back(word.substr(0, *at));
        operands_.texts.emplace_back(*at + 1 < word.size() ? word.substr(*at + 1) : arguments[++i]);
      } else if (takesOptions && isOption(word)) {
        options.emplace_back(word);
        if (lengthOfOption(word) > 1 && i + 1 < arguments.size())
          options.emplace_back(arguments[++i]);
      } else {
        operands_.paths.emplace_back(word);
      }
    }
    return options;
  }

  /// The names are in the order of the enumeration.
  template <typename Enumeration>
  CLI::Option* addChoice(const char* option, Enumeration& choice,
                         const std::vector<std::string>& names, const char* help) {
    auto choose = [&choice, names](const std::string& name) {
      choice = static_cast<Enumeration>(llvm::find(names, name) - names.begin());
    };
    return app_.add_option_function<std::string>(option, choose, help)->check(CLI::IsMember(names));
  }

  void addSharedOptions() {
    app_.add_option_function<std::string>(
            "--lang", [this](const std::string& name) { operands_.languageName = name; },
            "The language, if the file's name does not tell it")
        ->type_name("NAME");
    app_.add_option("-O", invocation_.options.optimisationLevel,
                    "How hard to optimise: -O0 to -O3, by default -O2")
        ->check(checkLevel)
        ->type_name("LEVEL");
    app_.add_flag("-g", invocation_.options.debugInfo, "Keep source lines and variables for gdb");
    app_.add_flag("-w", invocation_.noWarnings, "Show no warnings");
    app_.add_flag("--werror", invocation_.warningsAreErrors,
                  "Treat a fixed set of warnings as errors");
    app_.add_flag("--strict", invocation_.isStrict, "Treat every warning as an error");
    app_.add_flag("--time", invocation_.showTimes, "Show each phase's time on standard error");
    app_.add_flag("--no-cache", invocation_.noCache, "Neither read nor write the cache");
  }

  void addRunOptions() {
    addChoice("--engine", invocation_.engine, {"auto", "interpreter", "compiler"},
              "With run: auto interprets, and compiles what gets hot; -g or -O means compiler")
        ->type_name("NAME");
    app_.add_flag("--unbuffered", invocation_.isUnbuffered,
                  "With run, write output as it is printed, even into a pipe");
    if (invocation_.command == Command::Run)
      app_.add_flag("--trace", invocation_.isTraced,
                    "With run, show each statement and what it stored on standard error");
  }

  void addCheckOptions() {
    addChoice("--format", invocation_.format, {"text", "json"},
              "With json, each message is an object on a line of standard output")
        ->type_name("NAME");
  }

  void addTestOptions() {
    app_.add_option("--timeout", invocation_.timeoutInSeconds,
                    "How long each script may run; by default 10")
        ->check(checkTimeout)
        ->type_name("SECONDS");
    app_.add_flag("--update", invocation_.updatesExpectations,
                  "Write the .out files of the scripts named, unless their run fails");
  }

  void addBuildOptions() {
    app_.add_option("-o", invocation_.output,
                    "The file to write; by default FILE without its extension")
        ->type_name("OUT");
    app_.add_flag("-c", invocation_.objectOnly,
                  "Write an object file, for 'cc OUT.o $(motley --link-flags)'");
    app_.add_flag("--static", invocation_.linkStatically, "Need no shared library; not with -c");
    addTargetOptions();
  }

  void addDumpOptions() {
    addChoice("--stage", invocation_.stage,
              {"ast", "ir", "cfg", "ir-opt", "llvm", "llvm-opt", "asm"},
              "What to print; by default ir")
        ->type_name("STAGE");
    addTargetOptions();
  }

  void addTargetOptions() {
    std::vector<std::string> names;
    for (const backend::Target& target : backend::targets()) names.emplace_back(target.name);
    auto choose = [this](const std::string& name) {
      invocation_.options.target =
          &*std::ranges::find(backend::targets(), name, &backend::Target::name);
    };
    app_.add_option_function<std::string>(
            "--target", choose, format("The system to build for; by default {}", names.front()))
        ->check(CLI::IsMember(names))
        ->type_name("NAME");
    app_.add_option("--cpu", invocation_.options.cpu,
                    "Use the instructions of this CPU, or 'native'")
        ->type_name("NAME");
  }

  /// Only for the help.
  void describeFiles() {
    if (invocation_.command == Command::Test) {
      app_.add_option("PATH", operands_.paths,
                      "A script with a NAME.out beside it, or a folder to search; by default '.'")
          ->type_name("");
      return;
    }
    const char* help = invocation_.runsScript()
                           ? "The script; all that follows it is the script's own flags"
                           : "The script, or '-' for standard input";
    CLI::Option* files = app_.add_option("FILE", operands_.paths, help)->type_name("");
    files->required(needsFile());
    if (!takesManyFiles()) files->expected(1);
  }

  CLI::App app_;
  Invocation invocation_;
  Operands operands_;
};

} // namespace

ParsedCommandLine parseOptions(const CommandInfo& command, Arguments arguments) {
  return CommandParser(command).parse(arguments);
}

std::string optionsHelp(const CommandInfo& command) { return CommandParser(command).optionsHelp(); }

std::string_view firstOperand(const CommandInfo& command, Arguments arguments) {
  return CommandParser(command).firstOperand(arguments);
}

size_t lengthOfOption(Command command, std::string_view word) {
  return CommandParser(*std::ranges::find(commands(), command, &CommandInfo::command))
      .lengthOfOption(word);
}

} // namespace motley::driver
