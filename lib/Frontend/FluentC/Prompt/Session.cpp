// The prompt: each entry is a script of its own that knows the names of those before it.
#include "motley/Frontend/Session.h"

#include "BareValue.h"
#include "Diagnostics.h"
#include "EntryEnd.h"
#include "Hints/Warnings.h"
#include "Lower/Lower.h"
#include "Syntax/Keywords.h"
#include "Syntax/Parser.h"

#include <llvm/ADT/STLExtras.h>

#include <map>
#include <set>

namespace motley::fluentc {
namespace {

class PromptSession final : public Session {
public:
  explicit PromptSession(SourceManager& sources) : sources_(sources) {}

  void showBareValues() override { showsValues_ = true; }

  Progress progressOf(const SourceFile& entry) const override {
    // A value needs no full stop. A faulty one may yet be mended, or turn out to be a comment.
    DiagnosticEngine trial;
    if (bareValueOf(entry, trial) && !trial.hasErrors()) return Progress::Whole;
    return progressOfEntry(entry, *vocabulary_);
  }

  std::optional<ir::Module> compile(const SourceFile& entry,
                                    DiagnosticEngine& diagnostics) override {
    std::optional<Tree> value = bareValueOf(entry, diagnostics);
    last_ = value ? std::move(*value) : parse(entry, vocabulary_, sources_, diagnostics);
    if (diagnostics.hasErrors()) return std::nullopt;
    Callees callees = summariseCallees(last_);
    // A later entry may call any function with anything, and change any global.
    InferredKinds inferred = assumeNothing(last_);
    warnOfGreedyArguments(last_, inferred, callees, sources_, diagnostics);
    ExplainedLoops explained = warnOfEndlessLoops(last_, callees, diagnostics);
    warnFromOutline(last_, inferred, callees, explained, diagnostics);
    lastNames_ = LookalikeNames(&keptNames_);
    warnOfLookalikes(last_, lastNames_, diagnostics);
    for (const Function& function : last_.functions)
      if (isNew(function)) checkCallers(function, diagnostics);
    if (diagnostics.hasErrors()) return std::nullopt;
    return lowerScript(last_, inferred, /*isOpen=*/true);
  }

  void keepLastEntry() override {
    keptNames_.absorb(lastNames_);
    for (const auto& variable : last_.functions[Tree::Main].variables)
      vocabulary_->globals.insert(variable.first);
    for (const Function& function : last_.functions)
      if (isNew(function)) keep(function);
  }

  /// One that something must follow ends with a space.
  std::vector<std::string> phrases() const override {
    std::vector<std::string> phrases;
    for (const Keyword& keyword : Keywords) {
      llvm::StringRef words = keyword.phrase;
      bool hasEllipsis = words.consume_back(" ...");
      phrases.push_back(words.str() + (hasEllipsis ? "..." : words == "exist" ? "" : " "));
    }
    for (const Comparison& comparison : Comparisons)
      phrases.push_back(std::string(comparison.phrase) + " ");
    for (const auto& function : vocabulary_->functions)
      phrases.push_back(vocabulary_->names.spelling(function.first) +
                        (function.second.parameters.empty() ? "" : " "));
    for (NameId global : vocabulary_->globals)
      phrases.push_back(vocabulary_->names.spelling(global));
    return phrases;
  }

private:
  using Positions = std::set<uint32_t>;

  static bool isNew(const Function& function) { return function.name && function.isDeclaredHere(); }

  std::optional<Tree> bareValueOf(const SourceFile& entry, DiagnosticEngine& diagnostics) const {
    return showsValues_ ? parseBareValue(entry, vocabulary_, diagnostics) : std::nullopt;
  }

  /// Compiled callers go on passing and expecting what they always did.
  void checkCallers(const Function& function, DiagnosticEngine& diagnostics) {
    Signature old = vocabulary_->functions.lookup(function.name);
    bool keepsShape =
        old.parameters.size() == function.parameters.size() && old.isValued == function.isValued;
    if (keepsShape && old.parameters == function.parameters) return;
    for (const auto& [caller, labelled] : callers_[function.name]) {
      FunctionId replacement = last_.functionsByName.lookup(caller);
      if (replacement && isNew(last_.functions[replacement])) continue;
      const std::string& name = last_.spelling(function.name);
      if (!keepsShape)
        return diagnostics.report(function.range, diag::ShapeInUse, name, last_.spelling(caller));
      for (uint32_t position : labelled)
        if (old.parameters[position] != function.parameters[position])
          return diagnostics.report(function.range, diag::LabelInUse, name, last_.spelling(caller),
                                    last_.spelling(old.parameters[position]), position + 1);
    }
  }

  void keep(const Function& function) {
    vocabulary_->functions[function.name] = static_cast<const Signature&>(function);
    std::set<NameId>& callees = callees_[function.name];
    for (NameId callee : std::exchange(callees, {})) callers_[callee].erase(function.name);
    forEachPart(
        last_, function, [](const Statement&) {},
        [&](const Expr& part) {
          if (!part.callee) return;
          NameId callee = last_.functions[part.callee].name;
          callees.insert(callee);
          Positions& labelled = callers_[callee][function.name];
          for (const Operand& argument : part.operands)
            if (argument.isLabelled) labelled.insert(argument.parameter);
        });
  }

  SourceManager& sources_;
  std::shared_ptr<Vocabulary> vocabulary_ = std::make_shared<Vocabulary>();
  bool showsValues_ = false;
  Tree last_;
  LookalikeNames keptNames_;
  LookalikeNames lastNames_;
  /// For each function, its callers and the parameters that each of them names by a label.
  llvm::DenseMap<NameId, std::map<NameId, Positions>> callers_;
  llvm::DenseMap<NameId, std::set<NameId>> callees_;
};

} // namespace

std::unique_ptr<Session> startSession(SourceManager& sources) {
  return std::make_unique<PromptSession>(sources);
}

} // namespace motley::fluentc
