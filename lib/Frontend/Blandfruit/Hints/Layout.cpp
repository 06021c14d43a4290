// Reads each command that control reaches, and between those whatever else looks like one: a jump
// that goes astray may leave the command that it was meant for unreached.
#include "Layout.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::blandfruit {
namespace {

/// Unreached text is tried at each of its command characters, so each try must be short.
constexpr Position LongestUnreached = 200;

/// Whether a command starts one of the name's later words. A letter only counts at the start of a
/// line, since prose has words that start with it too.
bool holdsCode(llvm::StringRef name) {
  bool startsLine = false;
  for (size_t at = 1; at < name.size(); ++at) {
    char before = name[at - 1];
    startsLine = before == '\n' || (startsLine && llvm::isSpace(before));
    if (llvm::isSpace(before) && isCommand(name[at]) && (startsLine || !llvm::isAlpha(name[at])))
      return true;
  }
  return false;
}

} // namespace

Layout::Layout(const Lexer& lexer, const Tree& tree) : lexer_(lexer), tree_(tree) {
  std::vector<CommandId> reached(lexer.size());
  for (CommandId id : tree.commands.ids()) reached[fromStart(tree.commands[id].position)] = id;
  for (Position at = 0; at < lexer.size();) {
    Position begin = at++;
    if (!isCommand(lexer.firstByteAt(begin))) continue;
    std::optional<Position> end = lexer.endOfCommand(begin);
    if (!end || *end == at || !(reached[begin] || looksLikeCode(begin, *end))) continue;
    extents_.push_back({begin, *end, reached[begin]});
    at = *end;
  }
}

bool Layout::followsLetter(Position position) const {
  return position > 0 && llvm::isAlpha(lexer_.firstByteAt(position - 1));
}

bool Layout::looksLikeCode(Position begin, Position end) const {
  if (end - begin > LongestUnreached || followsLetter(begin)) return false;
  bool isText = lexer_.operationAt(begin) == Operation::Insert;
  // Text often ends with a line end, just before its period.
  for (Position at = begin; at < end - (isText ? 2 : 1); ++at)
    if (char each = lexer_.firstByteAt(at); each == '\n' || (each == ' ' && !isText)) return false;
  return true;
}

void Layout::warnOfMislandedJumps(DiagnosticEngine& diagnostics) const {
  for (const Extent& extent : extents_) {
    if (!extent.command) continue;
    const Command& command = tree_.commands[extent.command];
    if (command.operation != Operation::Jump && command.operation != Operation::Branch) continue;
    checkLanding(command, command.next, diagnostics);
    if (command.operation == Operation::Branch && command.otherwise.offset != command.next.offset)
      checkLanding(command, command.otherwise, diagnostics);
  }
}

void Layout::checkLanding(const Command& jump, const Target& target,
                          DiagnosticEngine& diagnostics) const {
  if (target.isFault()) return;
  Position landing = fromStart(target.landing);
  // Landing on a command's last period is as good as landing after it.
  auto host =
      llvm::partition_point(extents_, [&](const Extent& each) { return each.end - 1 <= landing; });
  if (host == extents_.end() || host->begin >= landing) return;
  // To enter text exactly at a quote inside it is no accident: two texts share their ending.
  if (lexer_.firstByteAt(host->begin) == '"' && lexer_.firstByteAt(landing) == '"') return;
  Position offset = target.landing - jump.position;
  diagnostics.report(jump.range(), diag::JumpIntoCommand, offset, offset + host->begin - landing,
                     offset + host->end - landing);
  SourceLoc loc = lexer_.locAt(landing);
  diagnostics.report({loc, loc}, diag::LandsHere);
}

std::vector<const Command*> Layout::findSwallowers() const {
  IdVector<VariableId, uint32_t> mentions(tree_.variables.size());
  auto namingCommand = [&](const Extent& extent) {
    const Command* command = extent.command ? &tree_.commands[extent.command] : nullptr;
    return command != nullptr && command->variable ? command : nullptr;
  };
  for (const Extent& extent : extents_)
    if (const Command* command = namingCommand(extent)) ++mentions[command->variable];

  std::vector<const Command*> swallowers;
  for (const Extent& extent : extents_) {
    const Command* command = namingCommand(extent);
    if (command == nullptr || mentions[command->variable] > 1) continue;
    llvm::StringRef name = tree_.variables[command->variable].name;
    if ((name.contains('\n') || followsLetter(extent.begin) || name.starts_with(" ") ||
         command->operation == Operation::Append) &&
        holdsCode(name))
      swallowers.push_back(command);
  }
  return swallowers;
}

} // namespace motley::blandfruit
