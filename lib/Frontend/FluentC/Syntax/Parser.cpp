// Declarations, sentences and statements.
#include "Parser.h"

#include "Diagnostics.h"
#include "EndFinder.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace motley::fluentc {

Tree parse(const SourceFile& script, std::shared_ptr<Vocabulary> vocabulary, SourceManager& sources,
           DiagnosticEngine& diagnostics) {
  Tree tree{.vocabulary = std::move(vocabulary)};
  std::deque<ScriptFile> files = findDeclarations(script, tree, sources, diagnostics);
  // The names of a file that is missing decide how the others parse, so their errors may be false.
  if (llvm::any_of(files, std::mem_fn(&ScriptFile::runsUnreadFile))) return tree;
  Block body = Parser(tree, files.front(), diagnostics).parseScript();
  tree.functions[Tree::Main].body = std::move(body);
  return tree;
}

Parser::Parser(Tree& tree, ScriptFile& script, DiagnosticEngine& diagnostics)
    : tree_(tree), names_(tree.vocabulary->names), diagnostics_(diagnostics), file_(&script),
      cursor_(script.tokens) {}

// script = { declaration | sentence }
Block Parser::parseScript() {
  Block block;
  while (!cursor_.atEnd() && !hasGivenUp_ && !diagnostics_.isFull()) {
    if (cursor_.at("How to") && file_->headers.contains(cursor_.position()))
      parseDeclaration();
    else
      parseSentence(block);
  }
  return block;
}

// declaration = "How to" NAME [params] ":" sentence
//             | "How to know" NAME [params] ":" {sentence} expr "!"
void Parser::parseDeclaration() {
  ScriptFile::Header& header = file_->headers[cursor_.position()];
  if (header.end != 0) return cursor_.moveTo(header.end);
  if (!header.function) return skipDeclaration();
  const Token& first = cursor_.peek();
  cursor_.moveTo(header.bodyStart);
  llvm::SaveAndRestore scope(scope_, header.function);
  Block body;
  if (tree_.functions[scope_].isValued) {
    parseValuedBody(scope_, body);
  } else {
    llvm::SaveAndRestore outer(indented_, blockUnder(first, "How to"));
    parseSentence(body);
    warnOfIndentation(first, "How to");
    lastDeclared_ = scope_;
    lastDeclaredEnd_ = cursor_.previous().range;
  }
  tree_.functions[scope_].body = std::move(body);
  header.end = cursor_.position();
}

// {sentence} expr "!"
void Parser::parseValuedBody(FunctionId id, Block& body) {
  while (!atResult()) {
    if (hasGivenUp_ || diagnostics_.isFull()) return;
    if (cursor_.atEnd() || cursor_.at("How to")) {
      report(cursor_.peek().range, diag::MissingResult, tree_.spelling(tree_.functions[id].name));
      return;
    }
    if (explainUnmarkedResult()) {
      skipStatement();
      return;
    }
    parseSentence(body);
    if (cursor_.previous().kind == TokenKind::Closing) return;
  }
  // A sentence that lacks its full stop, which parsing it as one will point out.
  if (atStatementOnly()) return parseSentence(body);
  ExprId result = parseExpression();
  tree_.functions[id].result = result;
  if (result && !cursor_.at(TokenKind::Closing)) reportAfterValue("'!' after the result");
  skipStatement();
}

/// Whether the next thing to end a sentence is the closing mark.
bool Parser::atResult() const {
  Cursor ahead = cursor_;
  while (!ahead.atEnd() && !ahead.at(TokenKind::Closing) && !ahead.peek().endsStatement())
    ahead.advance();
  return ahead.at(TokenKind::Closing) && !cursor_.at("How to");
}

// sentence = simple "." | simple ";" sentence | ("If" | "While") expr ("," | "...") sentence
void Parser::parseSentence(Block& block) {
  Ending ending = Ending::Statement;
  while (ending == Ending::Statement && !hasGivenUp_ && !diagnostics_.isFull()) {
    warnOfMissingIndentation();
    if (cursor_.at("If") || cursor_.at("While")) {
      ending = parseConditional(block);
    } else if (cursor_.at("How to")) {
      bool wasMeantToEnd = cursor_.previous().isMark(";") && cursor_.peek().indentation == 0;
      report(cursor_.peek().range, wasMeantToEnd ? diag::SemicolonAtEnd : diag::NestedFunction);
      return skipDeclaration();
    } else if (StatementId statement = parseSimple()) {
      block.push_back(statement);
      ending = parseEnding();
    } else {
      ending = skipStatement();
    }
  }
}

// ("If" | "While") expr ("," | "...") sentence
Parser::Ending Parser::parseConditional(Block& block) {
  const Token& keyword = cursor_.peek();
  bool startsSentence = !cursor_.previous().isMark(";") && !cursor_.previous().isMark(",");
  NestingLevel level(blocks_);
  if (!checkDepth(blocks_)) return Ending::Sentence;
  cursor_.advance();
  Statement statement{keyword.text == "If" ? Statement::Kind::If : Statement::Kind::While,
                      keyword.range};
  statement.value = parseExpression();
  bool hasHeader = statement.value && (cursor_.accept(",") || cursor_.accept("..."));
  llvm::SaveAndRestore outer(indented_, blockUnder(keyword, keyword.text));
  if (hasHeader)
    parseSentence(statement.body);
  else if (statement.value)
    reportAfterValue(statement.kind == Statement::Kind::If ? "',' after the condition"
                                                           : "'...' after the condition");
  if (!hasHeader) return skipStatement();
  if (startsSentence) warnOfIndentation(keyword, keyword.text);
  block.push_back(tree_.statements.add(std::move(statement)));
  return Ending::Sentence;
}

// "." | ";"
Parser::Ending Parser::parseEnding() {
  if (cursor_.accept(".")) return Ending::Sentence;
  if (cursor_.accept(";")) return Ending::Statement;
  reportMissingEnding();
  if (cursor_.at("How to") || (openLoops_ > 0 && atUntil())) return Ending::Sentence;
  return atStatement() ? Ending::Statement : skipStatement();
}

/// Goes past the next mark that ends a statement.
Parser::Ending Parser::skipStatement() {
  while (!cursor_.atEnd()) {
    if (openLoops_ > 0 && atUntil()) break;
    const Token& token = cursor_.peek();
    cursor_.advance();
    if (token.isMark(";")) return Ending::Statement;
    if (token.isMark(".") || token.kind == TokenKind::Closing) break;
  }
  return Ending::Sentence;
}

/// Goes past a declaration whose body cannot be understood.
void Parser::skipDeclaration() {
  EndFinder end(cursor_);
  for (cursor_.advance(); !cursor_.atEnd() && !cursor_.at("How to"); cursor_.advance())
    if (end.endsAt(cursor_)) return cursor_.advance();
}

// simple = let | "Forget" NAME | do | "Run" ["with"] STRING | call
StatementId Parser::parseSimple() {
  if (cursor_.at("Let")) return parseLet();
  if (cursor_.at("Forget")) return parseForget();
  if (cursor_.at("Do ...")) return parseDo();
  NameTable::Match match = longestName(Wanted::Statement);
  if (!match.name) {
    reportNoStatement();
    return {};
  }
  FunctionId callee = functionNamed(match.name);
  if (tree_.functions[callee].native == Native::Run) return parseRun();
  SourceRange start = cursor_.peek().range;
  ExprId call = parseCall(callee, match.length);
  return call ? tree_.statements.add({.kind = Statement::Kind::Call, .range = start, .value = call})
              : StatementId();
}

// let = "Let" NAME "exist" | "Let" NAME "be" expr
StatementId Parser::parseLet() {
  Statement statement{Statement::Kind::Declare, cursor_.peek().range};
  cursor_.advance();
  if (std::string_view start = cursor_.reservedStart(); !start.empty()) {
    report(cursor_.peek().range, diag::ReservedName, start);
    return {};
  }
  TokenSpan name = cursor_.nameOfLet();
  bool isWhole = !name.empty();
  if (!isWhole) name = cursor_.words();
  if (name.empty()) {
    reportExpected("a name");
    return {};
  }
  // Only after a mistake is the name new. Knowing it spares an error at each use.
  statement.name = names_.intern(name);
  tree_.functions[scope_].variables.try_emplace(statement.name, name[0].range.begin);
  cursor_.advance(name.size());
  if (!isWhole) {
    if (!explainLookalike(name)) reportExpected("'be' or 'exist' after the variable's name");
    return {};
  }
  for (size_t at = 1; at < name.size(); ++at)
    if (name[at].startsLine && name[at].isWord("Let"))
      report(statement.range, diag::NameAcrossSentences);
  if (cursor_.accept("exist")) return tree_.statements.add(std::move(statement));
  cursor_.accept("be");
  statement.kind = Statement::Kind::Assign;
  statement.value = parseExpression();
  return statement.value ? tree_.statements.add(std::move(statement)) : StatementId();
}

// "Forget" NAME
StatementId Parser::parseForget() {
  SourceRange start = cursor_.peek().range;
  cursor_.advance();
  NameTable::Match match = longestName(Wanted::Variable);
  if (!match.name) {
    reportUnknown(Wanted::Variable);
    return {};
  }
  lastName_ = {.start = cursor_.position(), .end = cursor_.position() + match.length};
  cursor_.advance(match.length);
  return tree_.statements.add(
      {.kind = Statement::Kind::Forget, .range = start, .name = match.name});
}

// do = "Do" "..." sentence {sentence} "..." "Until" expr
StatementId Parser::parseDo() {
  Statement statement{Statement::Kind::DoUntil, cursor_.peek().range};
  NestingLevel level(blocks_);
  if (!checkDepth(blocks_)) return {};
  cursor_.accept("Do ...");
  llvm::SaveAndRestore outer(indented_, IndentedBlock());
  ++openLoops_;
  do parseSentence(statement.body);
  while (!cursor_.at("...") && !cursor_.atEnd() && !hasGivenUp_ && !diagnostics_.isFull() &&
         !cursor_.at("Until"));
  --openLoops_;
  if (cursor_.atEnd()) {
    if (!hasGivenUp_) report(statement.range, diag::UnfinishedDo);
    return {};
  }
  if (!cursor_.accept("... Until")) {
    if (cursor_.at("Until"))
      report(cursor_.peek().range, diag::UntilWithoutEllipsis);
    else if (cursor_.accept("..."))
      reportExpected("'Until' after '...'");
    cursor_.accept("Until");
    return {};
  }
  statement.value = parseExpression();
  return statement.value ? tree_.statements.add(std::move(statement)) : StatementId();
}

// "Run" ["with"] STRING
StatementId Parser::parseRun() {
  Statement statement{Statement::Kind::Run, cursor_.peek().range};
  Cursor after = cursor_;
  const Token* name = after.acceptRun();
  if (name == nullptr) {
    report(statement.range, diag::RunNeedsFileName);
    return {};
  }
  NestingLevel level(blocks_);
  if (!checkDepth(blocks_)) return {};
  if (ScriptFile* file = file_->runs.lookup(cursor_.position())) {
    statement.inclusion = parseInclusion(*file, name->text);
    Inclusion& inclusion = tree_.inclusions[statement.inclusion];
    ++inclusion.runCount;
    // The file may have been parsed for a `Run` that is less deep.
    NestingLevel innermost(blocks_, inclusion.depth);
    if (!hasGivenUp_) checkDepth(blocks_);
  }
  cursor_ = after;
  return tree_.statements.add(std::move(statement));
}

InclusionId Parser::parseInclusion(ScriptFile& file, std::string_view name) {
  if (InclusionId known = inclusions_.lookup({&file, scope_.index})) return known;
  int depth = blocks_.depth;
  llvm::SaveAndRestore outerFile(file_, &file);
  llvm::SaveAndRestore outerCursor(cursor_, Cursor(file.tokens));
  llvm::SaveAndRestore outerLoops(openLoops_, 0);
  llvm::SaveAndRestore outerIndented(indented_, IndentedBlock());
  llvm::SaveAndRestore outerDeepest(deepestBlock_, depth);
  lastName_ = lastCall_ = {};
  Inclusion inclusion{.fileName = name, .body = parseScript()};
  lastName_ = lastCall_ = {};
  inclusion.depth = deepestBlock_ - depth;
  return inclusions_[{&file, scope_.index}] = tree_.inclusions.add(std::move(inclusion));
}

bool Parser::isFunction(NameId name) const {
  return tree_.functionsByName.contains(name) || tree_.vocabulary->functions.contains(name);
}

/// A function of the vocabulary joins the tree when it is first called.
FunctionId Parser::functionNamed(NameId name) {
  FunctionId& id = tree_.functionsByName[name];
  if (!id) id = tree_.functions.add({tree_.vocabulary->functions.lookup(name)});
  return id;
}

NameTable::Match Parser::longestName(Wanted wanted) const {
  for (NameTable::Match match : names_.matchesAt(cursor_))
    if ((wanted != Wanted::Statement && isVariable(match.name)) ||
        (wanted != Wanted::Variable && isFunction(match.name)))
      return match;
  return {};
}

bool Parser::atValuedName() {
  NameId name = longestName(Wanted::Value).name;
  return name && (isVariable(name) || tree_.functions[functionNamed(name)].isValued);
}

bool Parser::atPlainOperand() const {
  return cursor_.at(TokenKind::Number) || cursor_.at(TokenKind::String) || cursor_.at("(") ||
         longestName(Wanted::Variable).name;
}

bool Parser::atStatement() const {
  return (!cursor_.reservedStart().empty() && !cursor_.at("Until")) || cursor_.at("Do ...") ||
         longestName(Wanted::Statement).name;
}

/// A function may be called `It`, but where a value can stand, "not" comes before any name.
bool Parser::atStatementOnly() {
  return atStatement() && !atValuedName() && !Cursor(cursor_).acceptNot();
}

} // namespace motley::fluentc
