// Declares variables and looks up their names.
#include "Scope.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {

Scope::Scope(Tree& tree, Function& function, DiagnosticEngine& diagnostics)
    : tree_(tree), diagnostics_(diagnostics), article_(tree.text.lexicon.intern("the")),
      firstVariable_(tree.variables.size()) {
  for (Parameter& parameter : function.parameters) bind(parameter.name);
  addBlock(function.body);
}

void Scope::addBlock(const Block& block) {
  for (SentenceId id : block) {
    Sentence& sentence = tree_.sentences[id];
    if (sentence.literalType)
      for (uint32_t item = 0; item < sentence.values.size(); ++item) steps_.push_back({id, item});
    steps_.push_back({id});

    if (sentence.kind != Sentence::Kind::ForEach) {
      for (Name& name : sentence.names) bind(name);
      addBlock(sentence.body);
      addBlock(sentence.otherwise);
      continue;
    }
    Name& iterator = sentence.names.front();
    bool isNew = bind(iterator);
    if (!isNew) {
      const Variable& earlier = tree_.variables[iterator.variable];
      diagnostics_.report(tree_.text.rangeOf(iterator.span), diag::IteratorIsVariable,
                          abbreviate(earlier.name));
      diagnostics_.report(earlier.declaredAt, diag::DeclaredHere);
    }
    addBlock(sentence.body);
    if (isNew) lifetimes_[iterator.variable.index - firstVariable_].end = steps_.size();
  }
}

bool Scope::bind(Name& name) {
  Namesakes& namesakes = names_[names_.add(tree_.text.wordsOf(name.span))];
  name.variable = visibleAmong(namesakes, steps_.size());
  if (name.variable) return false;
  name.variable = tree_.variables.add({tree_.text.spell(name.span), tree_.text.rangeOf(name.span)});
  namesakes.push_back(name.variable);
  lifetimes_.push_back({steps_.size()});
  return true;
}

bool Scope::isVisible(VariableId variable, size_t step) const {
  return lifetimeOf(variable).begin <= step && step < lifetimeOf(variable).end;
}

std::vector<VariableId> Scope::visibleAt(size_t step) const {
  std::vector<VariableId> visible;
  for (size_t index = 0; index < lifetimes_.size(); ++index)
    if (VariableId id(firstVariable_ + index); isVisible(id, step)) visible.push_back(id);
  return visible;
}

VariableId Scope::visibleAmong(const Namesakes& namesakes, size_t step) const {
  const VariableId* first =
      llvm::partition_point(namesakes, [&](VariableId id) { return lifetimeOf(id).end <= step; });
  return first != namesakes.end() && isVisible(*first, step) ? *first : VariableId();
}

void Scope::findMentions(Passage& passage, size_t step) const {
  for (Span rest = passage.span; !rest.empty(); ++rest.begin) {
    auto words = llvm::ArrayRef(passage.words).take_back(rest.size()).take_front(MaxValueTokens);
    auto findNames = [&](llvm::ArrayRef<WordId> name, uint32_t nameStart) {
      names_.forEachPrefix(name, [&](uint32_t length, const Namesakes& namesakes) {
        if (VariableId variable = visibleAmong(namesakes, step))
          passage.mentions.push_back({rest.upTo(nameStart + length), variable});
      });
    };
    // A leading `the` is no part of a name, unless it is all there is.
    bool hasArticle = words.front() == article_;
    findNames(hasArticle ? words.take_front() : words, rest.begin);
    if (hasArticle) findNames(words.drop_front(), rest.begin + 1);
  }
}

} // namespace motley::expressive
