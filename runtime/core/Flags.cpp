// Reads a script's flags, and explains them.
#include "runtime/core/Flags.h"

#include "runtime/core/Error.h"
#include "runtime/core/Script.h"
#include "runtime/io/Output.h"

#include <algorithm>

namespace motley::rt {
namespace {

constexpr Flag HelpFlag{"-h --help", "", "Show this help", nullptr};

bool isSpelt(const Flag& flag, std::string_view word) {
  for (std::string_view rest = flag.spellings; !rest.empty();) {
    std::string_view spelling = rest.substr(0, rest.find(' '));
    if (spelling == word) return true;
    rest.remove_prefix(std::min(rest.size(), spelling.size() + 1));
  }
  return false;
}

void print(Message pieces) {
  for (std::string_view piece : pieces) write(motley_io_standard_output, piece);
}

size_t widthOf(const Flag& flag) { return flag.spellings.size() + flag.valueName.size(); }

void explain(const Flag& flag, size_t width) {
  print({"  ", flag.spellings, " ", flag.valueName});
  for (size_t column = widthOf(flag); column < width; ++column) print({" "});
  print({"  ", flag.help, "\n"});
}

[[noreturn]] void showHelp(std::span<const Flag> flags) {
  size_t width = widthOf(HelpFlag);
  for (const Flag& flag : flags) width = std::max(width, widthOf(flag));
  print({"Runs the script ", scriptName(), ", compiled by Motley.\n\nFlags:\n"});
  for (const Flag& flag : flags) explain(flag, width);
  explain(HelpFlag, width);
  flushAll();
  endScript(Status::Success);
}

const Flag& flagSpelt(std::string_view word, std::span<const Flag> flags) {
  for (const Flag& flag : flags)
    if (isSpelt(flag, word)) return flag;
  if (isSpelt(HelpFlag, word)) showHelp(flags);
  bool isFlag = word.starts_with('-');
  failToRun({isFlag ? "unknown flag " : "unexpected argument ", quoted(word),
             "; --help lists the flags that this script takes",
             isFlag ? ", and Motley's own options go before the script's name" : ""});
}

} // namespace

void takeFlags(std::span<const Flag> flags) {
  std::span<const char* const> words = scriptArguments();
  for (size_t at = 0; at < words.size(); ++at) {
    std::string_view word = words[at];
    std::string_view name = word.starts_with("--") ? word.substr(0, word.find('=')) : word;
    const Flag& flag = flagSpelt(name, flags);
    bool takesValue = !flag.valueName.empty();
    if (name != word) {
      if (!takesValue) failToRun({"the flag ", name, " takes no value"});
      *flag.value = words[at] + name.size() + 1;
      continue;
    }
    if (takesValue && ++at == words.size())
      failToRun({"the flag ", name, " needs a value: ", name, " ", flag.valueName});
    *flag.value = words[at];
  }
}

extern "C" void motley_core_take_no_flags() { takeFlags({}); }

} // namespace motley::rt
