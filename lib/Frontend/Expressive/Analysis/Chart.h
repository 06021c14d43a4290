// The chart parser, which finds the best readings of a run of words.
//
// Trying every grouping takes exponential time. But how a reading fits into a longer one depends
// only on its span, type, level and whether it is a place, so the chart keeps just the best of
// each such kind. It works from the last word to the first: whatever can fill a gap is then known
// before any phrase asks for it.
#pragma once

#include "Vocabulary.h"

namespace motley::expressive {

/// The chart's time is cubic in the length of a value.
inline constexpr uint32_t MaxValueTokens = 500;

/// Words that spell a variable in scope.
struct Mention {
  Span span;
  VariableId variable;
  bool isExact = true; ///< Else they differ from its name by a leading `the`.
};

/// A value or a procedure call to be read, with all that its words can refer to.
struct Passage {
  Span span;
  bool isSentence = false;
  /// One for each token, though the first may differ from its token in case.
  llvm::SmallVector<WordId, 16> words;
  llvm::SmallVector<PhraseId> phrases;
  llvm::SmallVector<Mention, 4> mentions; ///< In order of their first words.
};

class Chart {
public:
  struct Entry : Reading {
    Level level = TightestLevel;
    bool isPlace = false;
    uint32_t strains = 0;
    bool isExact = true; ///< As for a Mention.
  };

  /// A lenient chart also makes calls whose arguments do not fit, as few as it can, to show where
  /// a sentence went wrong. Such a call, and whatever holds it, has the type Nothing.
  enum class Typing : uint8_t { Strict, Lenient };

  /// The budget counts the arguments tried and the rivals compared, for each passage.
  Chart(const Tree& tree, const Vocabulary& vocabulary, Typing typing = Typing::Strict,
        size_t budget = SIZE_MAX)
      : tree_(tree), vocabulary_(vocabulary), typing_(typing), budget_(budget) {}

  /// Forgets any earlier passage. This one must outlive the use of its readings.
  void read(const Passage& passage);

  /// If so, calls are missing, though every literal and variable is there.
  bool isOverBudget() const { return spent_ > budget_; }

  const Entry& operator[](ReadingId id) const { return entries_[id.index]; }
  /// The readings that start at a token, shortest first.
  llvm::ArrayRef<Entry> startingAt(uint32_t position) const;
  /// The best reading of the whole passage whose type suits, if there is one.
  ReadingId best(llvm::function_ref<bool(Type)> suits) const;
  ReadingId bestOfAnyType() const {
    return best([](Type) { return true; });
  }
  /// Adds a reading to a tree's own.
  ReadingId copy(ReadingId id, IdVector<ReadingId, Reading>& readings) const;

private:
  /// A call that has been matched up to one of its gaps.
  struct Match {
    PhraseId phrase;
    uint32_t part = 0; ///< How much of the shape is matched.
    uint32_t strains = 0;
    llvm::SmallVector<ReadingId, 2> arguments;
  };

  /// What is known about one position between tokens.
  struct Column {
    Span entries; ///< The readings that start here, as positions in entries_.
    /// A gap that starts here and gets this far has swallowed a sibling call.
    uint32_t siblingCallEnd = 0;
    // These two hold what began at start_ and has got as far as here.
    std::vector<Entry> finished;
    std::vector<Match> waiting;
  };

  Column& column(uint32_t position) { return columns_[position - passage_->span.begin]; }
  const Column& column(uint32_t position) const {
    return columns_[position - passage_->span.begin];
  }
  WordId wordAt(uint32_t position) const;

  void findSiblingCalls();
  void readFrom(uint32_t start);
  void offerAtoms();
  void settle(uint32_t end);
  void fillGap(const Match& match, ReadingId argument);
  void matchWords(Match&& match, uint32_t position);
  void finish(Match&& match, uint32_t end);
  void offer(Entry&& entry);
  void offer(Match&& match, uint32_t position);

  uint32_t countStrains(const Phrase& phrase, uint32_t part, const Entry& held) const;
  std::strong_ordering rank(const Entry& left, const Entry& right) const;
  std::strong_ordering breakTie(const Entry& left, const Entry& right) const;
  std::strong_ordering compareArguments(llvm::ArrayRef<ReadingId> left,
                                        llvm::ArrayRef<ReadingId> right) const;
  size_t countWidened(const Entry& call) const;

  const Tree& tree_;
  const Vocabulary& vocabulary_;
  Typing typing_;
  size_t budget_;
  size_t spent_ = 0;
  const Passage* passage_ = nullptr;
  std::vector<Entry> entries_;
  std::vector<Column> columns_;
  uint32_t start_ = 0; ///< Where the readings now being made begin.
  uint32_t reach_ = 0; ///< The furthest that any of them has got.
};

} // namespace motley::expressive
