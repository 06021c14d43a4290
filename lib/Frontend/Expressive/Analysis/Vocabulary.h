// Every phrase that a script can call: the prelude's and its own titles, indexed by their words.
#pragma once

#include "Prelude.h"

#include <algorithm>
#include <optional>

namespace motley::expressive {

/// What a gap holds. Each kind is its letter in the prelude's patterns.
enum class GapKind : char {
  Number = 'N',
  Numeric = 'X',
  Boolean = 'B',
  Character = 'C',
  List = 'L',
  Any = 'V',
  Parameter = '_', ///< Whatever fits the parameter of a title.
};

struct GapRule {
  GapKind kind;
  Type parameter;
  bool isReference = false; ///< It holds only a place.

  bool accepts(Type type, bool isPlace) const {
    if (isReference && !isPlace) return false;
    switch (kind) {
    case GapKind::Number: return type == Number;
    case GapKind::Numeric: return type.fits(Float);
    case GapKind::Boolean: return type == Boolean;
    case GapKind::Character: return type == Char;
    case GapKind::List: return type.isList();
    case GapKind::Any: return true;
    case GapKind::Parameter: return type.fits(parameter);
    }
    return false;
  }
};

/// A row of the prelude or a title.
struct Phrase {
  Shape shape;
  llvm::SmallVector<GapRule, 2> gaps;
  Level level = ProcedureLevel;
  const PreludeRow* row = nullptr;
  FunctionId function;
  PhraseId firstOfShape;
  /// The original's prelude had this shape, so in a title's own body it still means that.
  bool hasOriginalShape = false;

  bool isProcedure() const { return level == ProcedureLevel; }
  bool startsWithGap() const { return shape.front() == Gap; }
  bool endsWithGap() const { return shape.back() == Gap; }
  /// It starts with words and ends with a gap, which takes all that it can.
  bool isOpenOperator() const {
    return row ? has(PreludeRow::Reach::Open) : !isProcedure() && !startsWithGap() && endsWithGap();
  }
  bool has(PreludeRow::Reach reach) const { return row && row->reach == reach; }
  bool has(PreludeRow::Role role) const { return row && row->role == role; }
  bool isArithmetic() const { return row && (level == SumLevel || level == ProductLevel); }

  /// Of a row: which gap holds the subject of its operation.
  size_t subject() const;
  /// Moves the subject to the front of a call's arguments.
  template <typename Arguments>
  void putSubjectFirst(Arguments& arguments) const {
    auto first = arguments.begin();
    if (!arguments.empty()) std::rotate(first, first + subject(), first + subject() + 1);
  }
  /// What a row's operation gives for arguments of these types, if they go together.
  std::optional<Type> resultFor(llvm::SmallVector<Type, 3> arguments) const;
  /// The type of a call. A procedure's is Nothing.
  std::optional<Type> typeFor(llvm::SmallVector<Type, 3> arguments, const Tree& tree) const;
};

class Vocabulary {
public:
  /// Reports titles that cannot be told apart. A dialect may have more phrases than its prelude.
  Vocabulary(Tree& tree, llvm::ArrayRef<Phrase> morePhrases, DiagnosticEngine& diagnostics);

  const Phrase& operator[](PhraseId id) const { return phrases_[id]; }
  const IdVector<PhraseId, Phrase>& phrases() const { return phrases_; }
  /// Whether a reading is a call of a prelude phrase in that role.
  bool isCall(const Reading& reading, PreludeRow::Role role) const {
    return reading.phrase && phrases_[reading.phrase].has(role);
  }

  /// The phrases that `caller` can see and that use no word but these.
  llvm::SmallVector<PhraseId> phrasesMadeOf(llvm::ArrayRef<WordId> words, FunctionId caller) const;

  /// If the words start with arithmetic and then the opening of an open operator, as in
  /// `plus the square of`, the fewest words that do.
  std::optional<uint32_t> matchSiblingCall(llvm::ArrayRef<WordId> words) const;

private:
  void indexByRarestWord();
  void collectSiblingCalls();

  IdVector<PhraseId, Phrase> phrases_;
  llvm::DenseMap<WordId, llvm::SmallVector<PhraseId, 2>> byRarestWord_;
  WordTrie<WordId, bool> siblingCalls_;
};

/// `the sum of _`
std::string spell(const Shape& shape, const Lexicon& lexicon);

} // namespace motley::expressive
