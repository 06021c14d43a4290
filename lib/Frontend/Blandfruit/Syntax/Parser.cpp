// Starts at position 0 and follows both arms of every jump, decoding each position once.
#include "Parser.h"

#include "motley/Support/Characters.h"
#include "runtime/blandfruit/IntegerText.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringRef.h>

namespace motley::blandfruit {
namespace {

/// Any longer jump leaves the text just as surely.
constexpr int64_t FarthestJump = 1'000'000'000;

/// Gives equal names equal numbers. Jumps into one long argument make many names that end alike,
/// so a name is read from its end in chunks, and the chunks before each period are hashed once.
class NameTable {
public:
  uint32_t numberOf(const Argument& argument) {
    llvm::StringRef name = argument.text;
    size_t chunkCount = name.size() / ChunkSize;
    uint32_t ending = chunkCount == 0 ? NoEnding : numberOfEnding(argument, chunkCount);
    return extend(name.take_front(name.size() % ChunkSize), ending);
  }

private:
  static constexpr size_t ChunkSize = 64;
  static constexpr uint32_t NoEnding = 0;

  uint32_t numberOfEnding(const Argument& argument, size_t chunkCount) {
    llvm::StringRef name = argument.text;
    std::vector<uint32_t>& endings = endingsByPeriod_[argument.end];
    if (endings.empty()) endings.push_back(NoEnding);
    while (endings.size() <= chunkCount) {
      llvm::StringRef chunk = name.take_back(endings.size() * ChunkSize).take_front(ChunkSize);
      endings.push_back(extend(chunk, endings.back()));
    }
    return endings[chunkCount];
  }

  uint32_t extend(llvm::StringRef front, uint32_t ending) {
    return numbers_.try_emplace({front, ending}, numbers_.size() + 1).first->second;
  }

  llvm::DenseMap<std::pair<llvm::StringRef, uint32_t>, uint32_t> numbers_;
  llvm::DenseMap<Position, std::vector<uint32_t>> endingsByPeriod_;
};

class Parser {
public:
  explicit Parser(const Lexer& lexer) : lexer_(lexer) {}

  Tree parseScript() {
    tree_.variables.add({.name = "working space"});
    tree_.start = arriveAt(0);
    for (size_t index = 0; index < tree_.commands.size(); ++index) {
      Command command = parseCommand(tree_.commands[CommandId(index)].position);
      tree_.commands[CommandId(index)] = command;
    }
    return std::move(tree_);
  }

private:
  // command := '>' | '<' | '*' | ':'
  //          | '"' text '.'
  //          | ('v' | '^' | '_' | '#' | '`' | '+' | '-') name '.'
  //          | '@' offset '.'
  //          | 'x' name '.' offset '.' offset '.'
  Command parseCommand(Position position) {
    Command command{lexer_.operationAt(position), position, lexer_.locAt(position)};
    llvm::SmallVector<Argument, 3> arguments;
    Position end = position + 1;
    command.end = command.range().end;
    while (arguments.size() < argumentCountOf(command.operation)) {
      std::optional<Argument> argument = lexer_.argumentAt(end);
      if (!argument) {
        command.next.kind = Target::Kind::Unfinished;
        return command;
      }
      arguments.push_back(*argument);
      end = argument->end;
    }

    if (position >= 0 || end <= 0) command.end = {lexer_.locAt(end - 1).offset + 1};
    if (command.operation == Operation::Jump) {
      command.next = parseOffset(position, arguments[0]);
    } else if (command.operation == Operation::Branch) {
      command.variable = parseName(arguments[0], command.loc);
      command.next = parseOffset(position, arguments[1]);
      command.otherwise = parseOffset(position, arguments[2]);
    } else {
      if (command.operation == Operation::Insert)
        command.literal = arguments[0].text;
      else if (!arguments.empty())
        command.variable = parseName(arguments[0], command.loc);
      command.next = arriveAt(end);
    }
    return command;
  }

  // name := any characters but '.'
  VariableId parseName(const Argument& argument, SourceLoc loc) {
    VariableId& variable = variablesByName_[names_.numberOf(argument)];
    if (!variable) variable = tree_.variables.add({argument.text, loc});
    return variable;
  }

  // offset := integer
  Target parseOffset(Position origin, const Argument& argument) {
    auto [known, isNew] = offsets_.try_emplace(argument.text.data());
    if (isNew) known->second = readInteger(argument.text);
    std::optional<int64_t> offset = known->second;

    Target target{.kind = offset ? Target::Kind::TooFarBack : Target::Kind::NotInteger};
    if (offset && origin + *offset >= -lexer_.size())
      target = arriveAt(static_cast<Position>(origin + *offset));
    target.offset = argument.text;
    return target;
  }

  /// Steps over whatever is no command, and queues the one that follows if it is new.
  Target arriveAt(Position landing) {
    std::optional<Position> position = lexer_.findCommand(landing);
    std::optional<Position> quote = lexer_.findLoneCurlyQuote(landing);
    if (quote && (!position || *quote < *position))
      tree_.skippedQuotes.push_back(lexer_.locAt(*quote));
    if (!position) return {Target::Kind::End, landing};
    CommandId& command = commandsByPosition_[*position];
    if (!command) command = tree_.commands.add({.position = *position});
    return {Target::Kind::Command, landing, command};
  }

  const Lexer& lexer_;
  Tree tree_;
  NameTable names_;
  llvm::DenseMap<Position, CommandId> commandsByPosition_;
  llvm::DenseMap<uint32_t, VariableId> variablesByName_;
  /// By where they begin: each `x` in the name of another shares that one's offsets.
  llvm::DenseMap<const char*, std::optional<int64_t>> offsets_;
};

} // namespace

std::optional<int64_t> readInteger(std::string_view text) {
  rt::IntegerScanner scanner;
  int64_t magnitude = 0;
  for (size_t at = 0; at < text.size() && !scanner.hasFailed();) {
    int digit = scanner.take(decodeCodePoint(text, at));
    if (digit != rt::IntegerScanner::NoDigit)
      magnitude = std::min((magnitude * 10) + digit, FarthestJump);
  }
  if (!scanner.isComplete()) return std::nullopt;
  return scanner.isNegative() ? -magnitude : magnitude;
}

Tree parse(const Lexer& lexer) { return Parser(lexer).parseScript(); }

} // namespace motley::blandfruit
