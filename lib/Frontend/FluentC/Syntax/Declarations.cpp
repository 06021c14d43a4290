// Looks at the start of each statement for `How to`, `Let` and `Run`.
#include "Declarations.h"

#include "Cursor.h"
#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/FileSystem.h"
#include "motley/Support/Limits.h"
#include "motley/Support/Scanner.h"

#include <llvm/ADT/StringMap.h>

#include <algorithm>

namespace motley::fluentc {
namespace {

class Finder {
public:
  Finder(Tree& tree, SourceManager& sources, DiagnosticEngine& diagnostics, Transcript* transcript)
      : tree_(tree), names_(tree.vocabulary->names), sources_(sources), diagnostics_(diagnostics),
        transcript_(transcript) {}

  std::deque<ScriptFile> run(const SourceFile& script) {
    tree_.functions.add({});
    tree_.functions[Tree::Main].range = script.rangeAt(0, 0);
    ScriptFile& file = addFile(script);
    if (!script.path.empty())
      filesByIdentity_[sources_.fileSystem().identityOf(script.path)] = &file;
    search(file, Tree::Main, 0);
    return std::move(files_);
  }

private:
  ScriptFile& addFile(const SourceFile& source) {
    if (transcript_ != nullptr) transcript_->files.push_back(&source);
    Tokens tokens = tokenize(source);
    if (tokens.unclosedString) rejectUnclosedString(*tokens.unclosedString, tokens.list);
    std::vector<Comment> comments = takeComments(tokens.list);
    files_.push_back({.source = &source,
                      .tokens = std::move(tokens.list),
                      .comments = std::move(comments),
                      .isComplete = !tokens.unclosedString});
    return files_.back();
  }

  /// Drops the tokens that a missing quote may have turned inside out.
  void rejectUnclosedString(SourceRange quote, std::vector<Token>& tokens) {
    diagnostics_.report(quote, diag::UnclosedString, sources_.textOf(quote) == "\"" ? "\"" : "”");
    auto wrapped = std::ranges::find_if(
        tokens, [](const Token& token) { return llvm::StringRef(token.text).contains('\n'); });
    if (wrapped != tokens.end()) diagnostics_.report(wrapped->range, QuoteMissingEarlier);
    tokens.erase(wrapped, tokens.end());
  }

  /// `runner` is the function that the file's own sentences belong to.
  void search(ScriptFile& file, FunctionId runner, int depth) {
    file.isBeingSearched = true;
    FunctionId inside;
    Cursor cursor(file.tokens);
    for (EndFinder end(cursor); !cursor.atEnd();) {
      if (cursor.mayStartStatement()) {
        if (cursor.at("How to")) {
          end = EndFinder(cursor);
          inside = findHeader(file, cursor);
          continue;
        }
        if (cursor.at("Let")) findVariable(cursor, inside ? inside : runner);
        if (cursor.at("Run")) findRun(file, cursor, inside ? inside : runner, depth);
      }
      if (inside && end.endsAt(cursor)) inside = {};
      cursor.advance();
    }
    file.isBeingSearched = false;
  }

  void findVariable(Cursor cursor, FunctionId scope) {
    cursor.advance();
    TokenSpan words = cursor.nameOfLet();
    if (words.empty()) return;
    NameId name = names_.intern(words);
    tree_.functions[scope].variables.try_emplace(name, words[0].range.begin);
    noteWrite(words, name, scope);
  }

  void noteWrite(TokenSpan words, NameId name, FunctionId scope) {
    if (transcript_ != nullptr)
      transcript_->mentions.push_back({Mention::Role::Write, rangeOf(words), name, scope});
  }

  FunctionId findHeader(ScriptFile& file, Cursor& cursor) {
    auto [header, isNew] = file.headers.try_emplace(cursor.position());
    if (isNew) {
      header->second.function = readHeader(cursor);
      header->second.bodyStart = cursor.position();
    }
    cursor.moveTo(header->second.bodyStart);
    return header->second.function;
  }

  // "How to" ["know"] NAME ["with" NAME { "," NAME }] ":"
  FunctionId readHeader(Cursor& cursor) {
    Function function;
    cursor.accept("How to");
    function.isValued = cursor.accept("know");
    TokenSpan name = cursor.words();
    for (size_t length = 1; length < name.size(); ++length)
      if (name[length].isWord("with")) name = name.first(length);
    function.name = readName(cursor, name);
    if (!function.name) return {};
    function.range = rangeOf(name);
    bool isSound = readParameters(cursor, function);
    FunctionId id = tree_.functions.add(std::move(function));
    declare(id);
    return isSound ? id : FunctionId();
  }

  bool readParameters(Cursor& cursor, Function& function) {
    while (cursor.accept(function.parameters.empty() ? "with" : ",")) {
      TokenSpan words = cursor.words();
      NameId name = readName(cursor, words);
      if (!name) return false;
      if (!function.variables.try_emplace(name, words[0].range.begin).second)
        diagnostics_.report(rangeOf(words), diag::DuplicateParameter, tree_.spelling(name));
      function.parameters.push_back(name);
      noteWrite(words, name, FunctionId(tree_.functions.size())); // It is the next to be added.
    }
    if (cursor.accept(":")) return true;
    diagnostics_.report(cursor.peek().range, diag::Expected,
                        "':' after the function's name and parameters", describe(cursor.peek()));
    return false;
  }

  NameId readName(Cursor& cursor, TokenSpan words) {
    if (words.empty()) {
      diagnostics_.report(cursor.peek().range, diag::Expected, "a name", describe(cursor.peek()));
      return {};
    }
    if (std::string_view start = cursor.reservedStart(); !start.empty()) {
      diagnostics_.report(cursor.peek().range, diag::ReservedName, start);
      return {};
    }
    cursor.advance(words.size());
    return names_.intern(words);
  }

  void declare(FunctionId id) {
    const Function& function = tree_.functions[id];
    const std::string& name = tree_.spelling(function.name);
    if (tree_.vocabulary->functions.lookup(function.name).isNative())
      return diagnostics_.report(function.range, diag::DuplicateNative, name);
    auto [first, isNew] = tree_.functionsByName.try_emplace(function.name, id);
    if (isNew) return;
    diagnostics_.report(function.range, diag::DuplicateFunction, name);
    diagnostics_.report(tree_.functions[first->second].range, diag::FirstDeclaration);
  }

  void findRun(ScriptFile& file, Cursor cursor, FunctionId scope, int depth) {
    size_t position = cursor.position();
    SourceRange run = cursor.peek().range;
    const Token* name = cursor.acceptRun();
    // The parser reports both.
    if (name == nullptr || depth == MaxNesting) return;
    if (!file.runs.contains(position)) file.runs[position] = open(file, name->text, run);
    ScriptFile* included = file.runs[position];
    if (included != nullptr && transcript_ != nullptr)
      transcript_->runs.push_back({name->range, included->source});
    if (included == nullptr || !searched_.insert({included, scope}).second) return;

    bool wasWithinLimit = bytesSearched_ <= MaxSourceBytes;
    bytesSearched_ += included->source->text.size();
    if (bytesSearched_ <= MaxSourceBytes) return search(*included, scope, depth + 1);
    if (wasWithinLimit) diagnostics_.report(run, diag::RunTooMuch, MaxSourceBytes >> 20);
    file.runs[position] = nullptr;
    file.runsUnreadFile = true;
  }

  ScriptFile* open(ScriptFile& runner, std::string_view name, SourceRange run) {
    std::string oneLine(name);
    std::ranges::replace(oneLine, '\n', ' ');
    std::string path = sources_.fileSystem().findBeside(runner.source->path, oneLine);
    ScriptFile*& file = filesByIdentity_[sources_.fileSystem().identityOf(path)];
    if (file == nullptr) {
      if (const SourceFile* source = sources_.load(path, diagnostics_, run))
        file = &addFile(*source);
      runner.runsUnreadFile |= file == nullptr;
    } else if (file->isBeingSearched) {
      diagnostics_.report(run, diag::RunCycle, path);
      return nullptr;
    }
    return file;
  }

  Tree& tree_;
  NameTable& names_;
  SourceManager& sources_;
  DiagnosticEngine& diagnostics_;
  Transcript* transcript_;
  std::deque<ScriptFile> files_;
  llvm::StringMap<ScriptFile*> filesByIdentity_;
  llvm::DenseSet<std::pair<ScriptFile*, FunctionId>> searched_;
  size_t bytesSearched_ = 0;
};

} // namespace

std::deque<ScriptFile> findDeclarations(const SourceFile& script, Tree& tree,
                                        SourceManager& sources, DiagnosticEngine& diagnostics,
                                        Transcript* transcript) {
  return Finder(tree, sources, diagnostics, transcript).run(script);
}

} // namespace motley::fluentc
