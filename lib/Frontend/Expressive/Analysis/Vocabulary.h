// Every phrase that a script can call: the prelude's and its own titles, indexed by their words.
#pragma once

#include "Prelude.h"

namespace motley::expressive {

/// What a gap holds. Each kind is its letter in the prelude's patterns.
enum class GapKind : char {
  Number = 'N',
  Numeric = 'X',
  Boolean = 'B',
  List = 'L',
  Any = 'V',
  Place = 'P',
  Parameter = '_', ///< Whatever fits the parameter of a title.
};

struct GapRule {
  GapKind kind;
  Type parameter;

  bool accepts(Type type, bool isPlace) const {
    switch (kind) {
    case GapKind::Number: return type == Number;
    case GapKind::Numeric: return type.fits(Float);
    case GapKind::Boolean: return type == Boolean;
    case GapKind::List: return type.isList();
    case GapKind::Any: return true;
    case GapKind::Place: return isPlace;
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
  /// A title that starts with words and ends with a gap, which takes all that it can.
  bool isOpenOperator() const {
    return !row && !isProcedure() && !startsWithGap() && endsWithGap();
  }
  bool has(PreludeRow::Role role) const { return row && row->role == role; }
  bool isArithmetic() const { return row && (level == SumLevel || level == ProductLevel); }
};

class Vocabulary {
public:
  /// Reports titles that cannot be told apart.
  Vocabulary(Tree& tree, DiagnosticEngine& diagnostics);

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
