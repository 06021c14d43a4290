// A variable's type is settled where it is declared, so one walk from the top is enough.
#include "Checker.h"

#include "Aliases.h"
#include "Epl/Diagnostics.h"
#include "Epl/Prelude.h"
#include "Syntax/TokenReader.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <set>
#include <string>

namespace motley::expressive::epl {
namespace {

using Kind = Sentence::Kind;

class EachFinder : TokenReader {
public:
  using TokenReader::TokenReader;

  // each := 'each' (type | 'element') 'in' value
  std::vector<Phrase> run(WordId each) const {
    std::vector<Phrase> phrases;
    std::set<Shape> shapes;
    for (Span rest{0, static_cast<uint32_t>(text_.tokens.size())}; !rest.empty(); ++rest.begin) {
      Span words = rest;
      if (!take(words, {"each"}) && !take(words, {"Each"})) continue;
      GapRule gap{GapKind::List};
      if (!take(words, {"element"})) gap = {GapKind::Parameter, matchType(words).list()};
      if (gap.parameter == Nothing.list() || !take(words, {"in"})) continue;
      auto opening = text_.wordsOf(rest.upTo(words.begin));
      Shape shape(opening.begin(), opening.end());
      shape.front() = each;
      shape.push_back(Gap);
      if (shapes.insert(shape).second) phrases.push_back({shape, {gap}, TightestLevel, &EachRow});
    }
    return phrases;
  }
};

class FunctionChecker final : public Reader {
public:
  using Reader::Reader;

  void run() {
    Function& function = tree_.functions[function_];
    auto aliases = namesOfParameters(function, tree_.text);
    for (auto [parameter, names] : llvm::zip(function.parameters, aliases)) {
      addVariable(parameter.name, names.empty() ? spell(parameter.name) : names.front(),
                  parameter.type);
      for (const std::string& name : names) bind(name, parameter.name, diag::RepeatedParameter);
    }
    checkBlock(function.body);
  }

private:
  using Names = WordTrie<WordId, VariableId>;
  using NameNode = Id<TrieNodeTag>;

  void checkBlock(const Block& block) {
    size_t outer = inScope_.size();
    for (SentenceId id : block)
      if (!tree_.text.isGivenUp(diagnostics_)) checkSentence(tree_.sentences[id]);
    leaveScope(outer);
  }

  void checkSentence(Sentence& sentence) {
    isExcused_ = false;
    Type result = tree_.functions[function_].result;
    switch (sentence.kind) {
    case Kind::Let: return checkLet(sentence);
    case Kind::ForEach: return checkForEach(sentence);
    case Kind::Call: readCall(sentence.values.front()); break;
    case Kind::Result:
      if (result == Nothing) return reject(sentence, diag::ReturnInProcedure);
      readFitting(sentence.values.front(), result, false);
      break;
    case Kind::Exit: return result == Nothing ? void() : reject(sentence, diag::ExitInOperator);
    case Kind::Stop: return loops_ > 0 ? void() : reject(sentence, diag::StopOutsideLoop);
    case Kind::While:
    case Kind::Until:
      readFitting(sentence.values.front(), Boolean, false);
      return checkLoopBody(sentence);
    case Kind::If:
    case Kind::Unless: readFitting(sentence.values.front(), Boolean, false); break;
    case Kind::Try:
    case Kind::Throw: break;
    }
    checkBlock(sentence.body);
    checkBlock(sentence.otherwise);
  }

  void checkLoopBody(const Sentence& loop) {
    ++loops_;
    checkBlock(loop.body);
    --loops_;
  }

  void checkLet(Sentence& let) {
    Type type = let.declaredType.value_or(Nothing);
    if (let.literalType)
      for (Value& item : let.values) readFitting(item, type.element(), true);
    else if (let.declaredType)
      readFitting(let.values.front(), type, false);
    else if (readValue(let.values.front(), [](Type) { return true; }, {}, false))
      type = tree_.readings[let.reading()].type;
    for (Name& name : let.names) {
      addVariable(name, spell(name), type);
      if (!bind(spell(name), name, diag::AlreadyDeclared) && let.names.size() == 1 &&
          !let.declaredType)
        diagnostics_.offer(tree_.text.rangeOf(let.span.upTo(name.span.end + 1)),
                           format("Set {} to", spell(name)));
    }
  }

  void checkForEach(Sentence& loop) {
    Type type = loop.declaredType.value_or(Nothing);
    readFitting(loop.values.front(), type.list(), false);
    size_t outer = inScope_.size();
    Name& iterator = loop.names.front();
    std::string name = iterator.isImplied ? Epl.nameOf(type) : spell(iterator);
    addVariable(iterator, name, type);
    bind(name, iterator, diag::IteratorIsVariable);
    checkLoopBody(loop);
    leaveScope(outer);
  }

  void reject(const Sentence& sentence, const Error<>& error) {
    diagnostics_.report(tree_.text.rangeOf(sentence.span), error);
  }

  // Scope

  std::string spell(const Name& name) const { return tree_.text.spell(name.span); }

  void addVariable(Name& name, std::string spelling, Type type) {
    name.variable = tree_.variables.add({std::move(spelling), tree_.text.rangeOf(name.span), type});
  }

  /// Gives whether the name was free.
  bool bind(llvm::StringRef words, const Name& name, const Error<diag::Words>& ifTaken) {
    NameNode node = names_.add(llvm::map_range(llvm::split(words, ' '), [&](llvm::StringRef word) {
      return tree_.text.lexicon.intern(word);
    }));
    if (VariableId earlier = names_[node]) {
      diagnostics_.report(tree_.text.rangeOf(name.span), ifTaken, abbreviate(words));
      diagnostics_.report(tree_.variables[earlier].declaredAt, diag::DeclaredHere);
      return false;
    }
    names_[node] = name.variable;
    inScope_.push_back(node);
    return true;
  }

  void leaveScope(size_t outer) {
    while (inScope_.size() > outer) names_[inScope_.pop_back_val()] = {};
  }

  void findMentions(Passage& passage) override {
    WordId article = tree_.text.lexicon.intern("the");
    NameNode afterArticle = names_.follow({}, article);
    for (Span rest = passage.span; !rest.empty(); ++rest.begin) {
      // Reads a name on from a node of the trie, skipping so many words.
      auto follow = [&](NameNode node, uint32_t skipped, bool isExact) {
        for (uint32_t at = rest.begin + skipped;
             at < rest.end && at - rest.begin < MaxValueTokens;) {
          node = names_.follow(node, passage.words[at++ - passage.span.begin]);
          if (!node) return;
          if (names_[node]) passage.mentions.push_back({rest.upTo(at), names_[node], isExact});
        }
      };
      follow({}, 0, true);
      if (passage.words[rest.begin - passage.span.begin] == article)
        follow({}, 1, false);
      else if (afterArticle)
        follow(afterArticle, 0, false);
    }
  }

  std::vector<VariableId> variablesInScope() const override {
    std::vector<VariableId> variables;
    for (NameNode node : inScope_)
      if (variables.empty() || variables.back() != names_[node]) variables.push_back(names_[node]);
    return variables;
  }

  Names names_;
  llvm::SmallVector<NameNode> inScope_;
  uint32_t loops_ = 0;
};

} // namespace

std::vector<Phrase> phrasesOfEach(Text& text, DiagnosticEngine& diagnostics) {
  return EachFinder(text, diagnostics).run(text.lexicon.intern("each"));
}

void checkScript(Tree& tree, const Vocabulary& vocabulary, Explanations explanations,
                 DiagnosticEngine& diagnostics) {
  for (FunctionId function : tree.functions.ids())
    FunctionChecker(tree, vocabulary, function, explanations, diagnostics).run();
}

} // namespace motley::expressive::epl
