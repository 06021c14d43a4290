// Cuts each command that can be reached into pieces. Where jumps have the same text decoded in two
// ways, the piece that starts first gives it its colour.
#include "Indexing.h"

#include "Diagnostics.h"
#include "motley/Index/Painter.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <array>

namespace motley::blandfruit {
namespace {

using index::Class;

struct Meaning {
  char command;
  std::string_view text;
};

constexpr auto Meanings = std::to_array<Meaning>({
    {'"', "Adds the text to the working space."},
    {':', "Adds a period to the working space."},
    {'<', "Adds one character of input to the working space."},
    {'>', "Prints the working space."},
    {'*', "Empties the working space."},
    {'v', "Adds the working space to the variable, which it creates if need be."},
    {'^', "Adds the variable to the working space."},
    {'_', "Makes the variable an empty string."},
    {'#', "Makes the variable an integer."},
    {'`', "Makes the variable a string."},
    {'+', "Adds one to the integer in the variable."},
    {'-', "Takes one from the integer in the variable."},
    {'@', "Jumps by so many characters, counted from here."},
    {'x',
     "Jumps by the first offset if the variable equals the working space, else by the second."},
});

Class classOfArgument(Operation operation, size_t number) {
  if (operation == Operation::Insert) return Class::String;
  return operation == Operation::Jump || number > 0 ? Class::Number : Class::Variable;
}

index::Phrase phraseOf(Meaning meaning) {
  auto operation = static_cast<Operation>(meaning.command);
  index::Pattern pattern{std::string(1, meaning.command)};
  for (size_t number = 0; number < argumentCountOf(operation); ++number) {
    Class kind = classOfArgument(operation, number);
    pattern.emplace_back(kind == Class::String   ? "text"
                         : kind == Class::Number ? "offset"
                                                 : "name");
    pattern.emplace_back(".");
  }
  return {std::move(pattern), Class::Keyword, std::string(meaning.text)};
}

class Indexer {
public:
  Indexer(const Lexer& lexer, const Tree& tree, const SourceFile& file,
          const SourceManager& sources, index::Index& index)
      : lexer_(lexer), tree_(tree), file_(file), sources_(sources), index_(index),
        symbols_(tree.variables.size()), isCreated_(tree.variables.size()) {}

  void run() {
    for (Meaning meaning : Meanings) index_.phrases.push_back(phraseOf(meaning));
    // A command can be reached at its position and at the negative one. The first counts.
    std::vector<Command> commands(tree_.commands.begin(), tree_.commands.end());
    std::ranges::sort(commands, {}, [](auto& each) { return std::pair(each.loc, -each.position); });
    commands.erase(std::ranges::unique(commands, {}, &Command::loc).begin(), commands.end());
    for (const Command& command : commands) add(command);

    std::ranges::sort(pieces_, {}, [](const Piece& piece) {
      // An argument comes before a command that is its first character.
      return std::tuple(piece.range.begin, piece.kind == Class::Keyword, piece.kind);
    });
    index::Painter painter(file_, index_);
    for (const Piece& piece : pieces_)
      if (painter.paint(piece.range, piece.kind) && piece.namer != nullptr)
        addName(*piece.namer, piece.range);
    painter.finish();
  }

private:
  struct Piece {
    SourceRange range;
    Class kind;
    const Command* namer = nullptr; ///< If this is the name of its variable.
  };

  SourceLoc endOfText() const { return file_.locAt(file_.text.size()); }

  void add(const Command& command) {
    auto character = static_cast<char>(command.operation);
    std::string_view meaning = std::ranges::find(Meanings, character, &Meaning::command)->text;
    index_.remarks.push_back({{command.loc, command.end}, std::string(meaning)});
    pieces_.push_back({command.range(), Class::Keyword});
    Position begin = command.position + 1;
    for (size_t number = 0; number < argumentCountOf(command.operation); ++number) {
      Class kind = classOfArgument(command.operation, number);
      std::optional<Argument> argument = lexer_.argumentAt(begin);
      if (!argument) return pieces_.push_back({{lexer_.locAt(begin), endOfText()}, kind});
      SourceLoc period = lexer_.locAt(argument->end - 1);
      if (std::optional<SourceRange> range = lexer_.rangeOf(argument->text); !range) {
        pieces_.push_back({{lexer_.locAt(begin), endOfText()}, kind});
        pieces_.push_back({{lexer_.locAt(0), period}, kind});
      } else if (!argument->text.empty()) {
        bool isName = kind == Class::Variable && command.variable;
        pieces_.push_back({*range, kind, isName ? &command : nullptr});
        // Each `x` in the name of another shares that one's offsets.
        if (kind == Class::Number && command.isFinished() &&
            offsets_.insert(range->begin.offset).second)
          addOffset(command, number == 2 ? command.otherwise : command.next, *range);
      }
      pieces_.push_back({{period, {period.offset + 1}}, Class::Operator});
      begin = argument->end;
    }
  }

  void addOffset(const Command& command, const Target& target, SourceRange range) {
    if (target.isFault())
      return index_.remarks.push_back(
          {range, format("This jump fails: {}.", describeFault(command, target))});
    range = *lexer_.rangeOf(llvm::StringRef(target.offset).trim());
    SourceLoc landing = target.landing < lexer_.size() ? lexer_.locAt(target.landing) : endOfText();
    SourcePlace place = sources_.placeOf(landing);
    bool ends = target.kind == Target::Kind::End;
    index_.jumps.push_back({.offset = range,
                            .origin = command.loc,
                            .landing = landing,
                            .hint = ends ? "end" : format("line {}", place.line),
                            .distance = target.landing - command.position,
                            .turns = (command.position < 0 ? 1 : 0) - (target.landing < 0 ? 1 : 0),
                            .leaves = target.landing >= lexer_.size() - 1});
    index_.remarks.push_back(
        {range,
         ends ? "Ends the script."
              : format("Lands on line {}, column {}, and goes on with '{}'.", place.line,
                       place.column, static_cast<char>(tree_.commands[target.command].operation)),
         {landing, landing}});
  }

  void addName(const Command& command, SourceRange range) {
    index::SymbolId& id = symbols_[command.variable];
    if (!id)
      id = index_.symbols.add({.name = std::string(tree_.variables[command.variable].name),
                               .detail = "a string",
                               .declaration = range,
                               .canBeRenamed = false});
    using enum Operation;
    Operation operation = command.operation;
    if ((operation == Append || operation == Clear) &&
        !std::exchange(isCreated_[command.variable], true))
      index_.symbols[id].declaration = range;
    if (operation == ToInteger) index_.symbols[id].detail = "a string or an integer";
    index_.occurrences.push_back({range, id, operation != Recall && operation != Branch});
  }

  const Lexer& lexer_;
  const Tree& tree_;
  const SourceFile& file_;
  const SourceManager& sources_;
  index::Index& index_;
  std::vector<Piece> pieces_;
  IdVector<VariableId, index::SymbolId> symbols_;
  IdVector<VariableId, bool> isCreated_;
  llvm::DenseSet<uint32_t> offsets_; ///< Where those start that have been described.
};

} // namespace

void fillIndex(const Lexer& lexer, const Tree& tree, const SourceFile& file,
               const SourceManager& sources, index::Index& index) {
  Indexer(lexer, tree, file, sources, index).run();
}

} // namespace motley::blandfruit
