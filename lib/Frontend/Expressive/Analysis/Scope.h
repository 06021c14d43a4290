// The variables of one function, and the stretch of its text in which each has its name.
#pragma once

#include "Chart.h"

namespace motley::expressive {

/// One thing for the checker to do: read an item of a list literal, or check a sentence.
struct Step {
  SentenceId sentence;
  std::optional<uint32_t> item;
};

/// Which name means which variable does not depend on types, so it is settled once, beforehand.
class Scope {
public:
  /// Adds the function's variables to the tree, and binds each Name to one.
  Scope(Tree& tree, Function& function, DiagnosticEngine& diagnostics);

  /// In the order of the text.
  const std::vector<Step>& steps() const { return steps_; }
  /// Whether a step can use a variable. A step that declares it cannot.
  bool isVisible(VariableId variable, size_t step) const;
  std::vector<VariableId> visibleAt(size_t step) const;
  /// Fills in the passage's mentions.
  void findMentions(Passage& passage, size_t step) const;

private:
  /// The steps from `begin` up to, but not including, `end`.
  struct Lifetime {
    size_t begin;
    size_t end = SIZE_MAX;
  };
  /// The variables that have one name, one after another.
  using Namesakes = llvm::SmallVector<VariableId, 1>;

  void addBlock(const Block& block);
  /// Gives whether the name is a new one.
  bool bind(Name& name);
  VariableId visibleAmong(const Namesakes& namesakes, size_t step) const;
  const Lifetime& lifetimeOf(VariableId id) const { return lifetimes_[id.index - firstVariable_]; }

  Tree& tree_;
  DiagnosticEngine& diagnostics_;
  WordId article_;
  size_t firstVariable_;
  std::vector<Lifetime> lifetimes_;
  WordTrie<WordId, Namesakes> names_;
  std::vector<Step> steps_;
};

} // namespace motley::expressive
