// One row for each language. Nothing outside the front ends knows them apart.
#include "motley/Frontend/Languages.h"

#include <llvm/Support/Path.h>

namespace motley {
namespace {

constexpr Language ExpressiveOrEpl{.name = "expressive or epl",
                                   .title = "Expressive or EPL",
                                   .extension = ".epl",
                                   .parse = expressive::parseEitherDialect};

constexpr std::initializer_list<Language> Languages = {
    {.name = "fluentc",
     .title = "FluentC",
     .extension = ".fluentc",
     .parse = fluentc::parseScript,
     .usage = "[FILE]",
     .startSession = fluentc::startSession},
    {.name = "numskull",
     .title = "Numskull",
     .extension = ".nms",
     .parse = numskull::parseScript,
     .usage = "[-i INPUT] [-t] [-o OUTPUT] [-c] FILE",
     .flagsHelp = "  -i INPUT       Read this file, one byte at a time, not standard input\n"
                  "  -t             Read the -i file as numbers, not bytes\n"
                  "  -o OUTPUT      Write to this file, not standard output\n"
                  "  -c             With -o, write to standard output as well\n",
     .flagsWithValue = "-i -I --input -o -O --output"},
    {.name = "blandfruit",
     .title = "Blandfruit",
     .extension = ".bland",
     .parse = blandfruit::parseScript,
     .usage = "FILE [--debug]",
     .flagsHelp = "  --debug        Send each command that runs to 127.0.0.1:42002\n"},
    {.name = "expressive",
     .title = "Expressive",
     .extension = ".epl",
     .parse = expressive::parseScript,
     .usage = "FILE",
     .orDialect = &ExpressiveOrEpl},
    {.name = "epl", .title = "EPL", .extension = ".epl", .parse = expressive::epl::parseScript},
    {.name = "colonc",
     .title = ":c",
     .extension = ".colonc",
     .parse = colonc::parseScript,
     .usage = "[FILE] [--seed N]",
     .flagsHelp = "  --seed N       Make the random numbers repeatable\n",
     .flagsWithValue = "--seed",
     .defaultFile = "CodeFile.txt"},
};

} // namespace

std::span<const Language> languages() { return Languages; }

const Language* languageNamed(std::string_view name) {
  for (const Language& language : Languages)
    if (llvm::StringRef(name).equals_insensitive(language.name) ||
        llvm::StringRef(name).equals_insensitive(language.title))
      return &language;
  return nullptr;
}

const Language* languageOfFile(std::string_view path) {
  llvm::StringRef name = llvm::sys::path::filename(path);
  for (const Language& language : Languages)
    if (name.ends_with_insensitive(language.extension) ||
        (!name.empty() && name.equals_insensitive(language.defaultFile)))
      return language.orDialect != nullptr ? language.orDialect : &language;
  return nullptr;
}

} // namespace motley
