// The texts of --help and --version.
#include "Help.h"

#include <llvm/Config/llvm-config.h>

#include <array>

namespace motley::driver {
namespace {

constexpr auto Commands = std::to_array<CommandInfo>({
    {Command::Run, "run", "Run a script, compiling what gets hot",
     "motley run sieve.nms -o primes.txt"},
    {Command::Build, "build", "Write a native executable", "motley build game.colonc -o game"},
    {Command::Check, "check", "Report errors and warnings; run nothing", "motley check *.epl"},
    {Command::Test, "test", "Check scripts against their .out files", "motley test homework"},
    {Command::Profile, "profile", "Run a script, and count each line's work",
     "motley profile life.nms"},
    {Command::Dump, "dump", "Print a stage of compilation", "motley dump sum.bland --stage asm"},
    {Command::Repl, "repl", "Open FluentC's interactive prompt", "motley repl library.fluentc"},
    {Command::Lsp, "lsp", "Be an editor's language server", "motley lsp"},
    {Command::Dap, "dap", "Be an editor's debugger", "motley dap"},
});

} // namespace

std::span<const CommandInfo> commands() { return Commands; }

std::string generalHelp(std::string_view options) {
  std::string text =
      "Motley compiles five small languages to native code.\n\n"
      "Usage: motley COMMAND [OPTIONS] FILE\n"
      "       motley [OPTIONS] FILE [SCRIPT FLAGS]   the same as 'motley run'\n"
      "       motley --link-flags                    for linking what 'build -c' writes\n"
      "       motley -v, --version\n\nCommands:\n";
  for (const CommandInfo& info : Commands)
    text += format("  {:9}{:43}{}\n", info.name, info.summary, info.example);
  text += options;
  text += "\nLanguages, their names for --lang, and their files:\n";
  for (const Language& language : languages())
    text += format("  {:12}{:12}*{}{}{}\n", language.title, language.name, language.extension,
                   language.defaultFile.empty() ? "" : ", ", language.defaultFile);
  return text + "\nA *.epl file is Expressive if it is valid so, and else EPL, the later dialect.\n"
                "FILE '-' is standard input. 'motley COMMAND --help' and 'man motley' say more.\n";
}

std::string dropInHelp(const Language& language) {
  std::string text = format("Usage: {} {}\n\nRuns FILE as {}, whatever its extension.\n",
                            language.name, language.usage, language.title);
  if (!language.defaultFile.empty())
    text += format("The default FILE is {}.\n", language.defaultFile);
  if (language.isInteractive()) text += "Then, or without FILE, it opens the interactive prompt.\n";
  return format("{}\n{}  -h, --help     Print this help\n  -v, --version  Print Motley's version\n",
                text, language.flagsHelp);
}

std::string versionText() { return "motley " MOTLEY_VERSION " (LLVM " LLVM_VERSION_STRING ")\n"; }

std::string languageNames() {
  std::string names;
  for (const Language& language : languages())
    names += format("{}{}", names.empty() ? "" : ", ", language.name);
  return names;
}

} // namespace motley::driver
