// Lists the commands in order of position, with where each jump lands: authors count offsets by
// hand, and this is how they check them.
#include "Printer.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::blandfruit {
namespace {

std::string spellArgument(std::string_view text) { return escapeControls(abbreviate(text)) + "."; }

class Printer {
public:
  Printer(const Tree& tree, const SourceManager& sources) : tree_(tree), sources_(sources) {}

  std::string describe(const Command& command) const {
    std::string line = format("{:>8}  {:<11}  ", command.position, placeOf(command));
    std::string flow = describeFlow(command);
    return line + (flow.empty() ? spell(command) : format("{:<20}  {}", spell(command), flow));
  }

private:
  std::string placeOf(const Command& command) const {
    SourcePlace place = sources_.placeOf(command.loc);
    return format("{}:{}", place.line, place.column);
  }

  std::string spell(const Command& command) const {
    std::string text(1, static_cast<char>(command.operation));
    if (!command.isFinished()) return text;
    if (command.variable) text += spellArgument(tree_.variables[command.variable].name);
    if (command.operation == Operation::Insert) text += spellArgument(command.literal);
    if (command.operation == Operation::Jump) text += spellArgument(command.next.offset);
    if (command.operation == Operation::Branch)
      text += spellArgument(command.next.offset) + spellArgument(command.otherwise.offset);
    return text;
  }

  std::string describeFlow(const Command& command) const {
    if (!command.isFinished() || command.operation == Operation::Jump)
      return describe(command.next);
    if (command.operation != Operation::Branch) return "";
    return format("if equal {}, else {}", describe(command.next), describe(command.otherwise));
  }

  std::string describe(const Target& target) const {
    switch (target.kind) {
    case Target::Kind::Command: break;
    case Target::Kind::End: return "to the end";
    case Target::Kind::Unfinished: return "fails (a period is missing)";
    case Target::Kind::NotInteger: return "fails (not an integer)";
    case Target::Kind::TooFarBack: return "fails (too far back)";
    }
    const Command& command = tree_.commands[target.command];
    std::string arrival = format("to {} ({})", command.position, placeOf(command));
    if (target.landing == command.position) return arrival;
    return format("to {} and on {}", target.landing, arrival);
  }

  const Tree& tree_;
  const SourceManager& sources_;
};

} // namespace

void printTree(const Tree& tree, const SourceManager& sources, Dump dump) {
  std::vector<const Command*> commands;
  commands.reserve(tree.commands.size());
  for (const Command& command : tree.commands) commands.push_back(&command);
  llvm::sort(commands, [](const Command* left, const Command* right) {
    return left->position < right->position;
  });

  Printer printer(tree, sources);
  dump.stream() << "position  line:column  command\n";
  for (const Command* command : commands)
    dump.lineFor(command->loc) << printer.describe(*command) << '\n';
}

} // namespace motley::blandfruit
