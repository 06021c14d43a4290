// Declarations, sentences and statements.
#include "Parser.h"

#include "Cursor.h"
#include "Diagnostics.h"
#include "Hints/Warnings.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace motley::fluentc {

Tree parse(const SourceFile& script, std::shared_ptr<Vocabulary> vocabulary, SourceManager& sources,
           DiagnosticEngine& diagnostics, Transcript* transcript) {
  Tree tree{.vocabulary = std::move(vocabulary)};
  std::deque<ScriptFile> files = findDeclarations(script, tree, sources, diagnostics, transcript);
  for (const ScriptFile& file : files)
    for (const Comment& comment : file.comments) warnOfLostStatement(comment, tree, diagnostics);
  // The names of a file that is missing decide how the others parse, so their errors may be false.
  bool lacksFile = llvm::any_of(files, std::mem_fn(&ScriptFile::runsUnreadFile));
  if (lacksFile && transcript == nullptr) return tree;
  DiagnosticEngine muted(MaxErrorsInEditor);
  Block body =
      Parser(tree, files.front(), lacksFile ? muted : diagnostics, transcript).parseScript();
  tree.functions[Tree::Main].body = std::move(body);
  return tree;
}

Parser::Parser(Tree& tree, ScriptFile& script, DiagnosticEngine& diagnostics,
               Transcript* transcript)
    : tree_(tree), diagnostics_(diagnostics), transcript_(transcript),
      state_{tree, &script, Cursor(script.tokens)} {}

// script = { declaration | sentence }
Block Parser::parseScript() {
  Block block;
  while (!cursor_.atEnd() && !mustStop()) {
    if (cursor_.at("How to") && state_.file->headers.contains(cursor_.position()))
      parseDeclaration();
    else
      parseSentence(block);
  }
  return block;
}

// shown = expr ["."]
Block Parser::parseShownValue() {
  SourceRange start = cursor_.peek().range;
  ExprId value = parseExpression();
  if (!value) return {};
  if (!cursor_.atEnd() && !cursor_.at(".")) {
    hints_.reportAfterValue("'.' after the value");
    return {};
  }
  ExprId call = finish({.kind = Expr::Kind::Call,
                        .loc = start.begin,
                        .callee = functionNamed(names_.intern("Tell me")),
                        .operands = {{value}}});
  return {tree_.statements.add({.kind = Statement::Kind::Call, .range = start, .value = call})};
}

// declaration = "How to" NAME [params] ":" sentence
//             | "How to know" NAME [params] ":" {sentence} expr "!"
void Parser::parseDeclaration() {
  ScriptFile::Header& header = state_.file->headers[cursor_.position()];
  if (header.end != 0) return cursor_.moveTo(header.end);
  if (!header.function) return skipDeclaration();
  const Token& first = cursor_.peek();
  cursor_.moveTo(header.bodyStart);
  tree_.functions[header.function].header = {first.range.begin, cursor_.previous().range.end};
  llvm::SaveAndRestore scope(state_.scope, header.function);
  Block body;
  if (tree_.functions[state_.scope].isValued) {
    parseValuedBody(state_.scope, body);
  } else {
    llvm::SaveAndRestore outer(hints_.indented(), hints_.blockUnder(first, "How to"));
    parseSentence(body);
    hints_.warnOfIndentation(first, "How to");
    state_.lastDeclared = state_.scope;
    state_.lastDeclaredEnd = cursor_.previous().range;
  }
  tree_.functions[state_.scope].body = std::move(body);
  header.end = cursor_.position();
  noteEnd(state_.scope);
}

// {sentence} expr "!"
void Parser::parseValuedBody(FunctionId id, Block& body) {
  while (!state_.atResult()) {
    if (mustStop()) return;
    if (cursor_.atEnd() || cursor_.at("How to")) {
      errors_.report(cursor_.peek().range, diag::MissingResult,
                     tree_.spelling(tree_.functions[id].name));
      return;
    }
    if (hints_.explainUnmarkedResult()) {
      skipStatement();
      return;
    }
    parseSentence(body);
    if (cursor_.previous().kind == TokenKind::Closing) return;
  }
  // A sentence that lacks its full stop, which parsing it as one will point out.
  if (state_.atStatementOnly()) return parseSentence(body);
  ExprId result = parseExpression();
  tree_.functions[id].result = result;
  if (result && !cursor_.at(TokenKind::Closing)) hints_.reportAfterValue("'!' after the result");
  skipStatement();
}

// sentence = simple "." | simple ";" sentence | ("If" | "While") expr ("," | "...") sentence
void Parser::parseSentence(Block& block) {
  Ending ending = Ending::Statement;
  while (ending == Ending::Statement && !mustStop()) {
    hints_.warnOfMissingIndentation();
    if (cursor_.at("If") || cursor_.at("While")) {
      ending = parseConditional(block);
    } else if (cursor_.at("How to")) {
      bool wasMeantToEnd = cursor_.previous().isMark(";") && cursor_.peek().indentation == 0;
      if (wasMeantToEnd)
        errors_.reportWith({cursor_.previous().range, "."}, cursor_.peek().range,
                           diag::SemicolonAtEnd);
      else
        errors_.report(cursor_.peek().range, diag::NestedFunction);
      return skipDeclaration();
    } else if (StatementId statement = parseSimple()) {
      Statement& parsed = tree_.statements[statement];
      if (!parsed.extent.begin) parsed.extent.begin = parsed.range.begin;
      parsed.extent.end = cursor_.previous().range.end;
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
  statement.extent = {keyword.range.begin, cursor_.previous().range.end};
  bool hasHeader = statement.value && (cursor_.accept(",") || cursor_.accept("..."));
  llvm::SaveAndRestore outer(hints_.indented(), hints_.blockUnder(keyword, keyword.text));
  if (hasHeader)
    parseSentence(statement.body);
  else if (std::string_view mark = keyword.text == "If" ? "," : "..."; statement.value)
    hints_.reportAfterValue(format("'{}' after the condition", mark),
                            state_.atStatement() ? mark : "");
  if (!hasHeader) return skipStatement();
  if (startsSentence) hints_.warnOfIndentation(keyword, keyword.text);
  block.push_back(tree_.statements.add(std::move(statement)));
  return Ending::Sentence;
}

// "." | ";"
Parser::Ending Parser::parseEnding() {
  if (cursor_.accept(".")) return Ending::Sentence;
  if (cursor_.accept(";")) return Ending::Statement;
  hints_.reportMissingEnding();
  if (cursor_.at("How to") || (openLoops_ > 0 && state_.atUntil())) return Ending::Sentence;
  return state_.atStatement() ? Ending::Statement : skipStatement();
}

/// Goes past the next mark that ends a statement.
Parser::Ending Parser::skipStatement() {
  while (!cursor_.atEnd()) {
    if (openLoops_ > 0 && state_.atUntil()) break;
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
  NameTable::Match match = state_.longestName(Wanted::Statement);
  if (!match.name) {
    hints_.reportNoStatement();
    return {};
  }
  mention(Mention::Role::Call, match);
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
    errors_.report(cursor_.peek().range, diag::ReservedName, start);
    return {};
  }
  TokenSpan name = cursor_.nameOfLet();
  bool isWhole = !name.empty();
  if (!isWhole) name = cursor_.words();
  if (name.empty()) {
    errors_.reportExpected("a name");
    return {};
  }
  // Only after a mistake is the name new. Knowing it spares an error at each use.
  statement.name = names_.intern(name);
  tree_.functions[state_.scope].variables.try_emplace(statement.name, name[0].range.begin);
  statement.nameRange = rangeOf(name);
  mention(Mention::Role::Write, {statement.name, name.size()}, state_.scope);
  cursor_.advance(name.size());
  if (!isWhole) {
    if (!hints_.explainLookalike(name))
      errors_.reportExpected("'be' or 'exist' after the variable's name");
    return {};
  }
  for (size_t at = 1; at < name.size(); ++at)
    if (name[at].startsLine && name[at].isWord("Let"))
      errors_.report(statement.range, diag::NameAcrossSentences);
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
  NameTable::Match match = state_.longestName(Wanted::Variable);
  if (!match.name) {
    hints_.reportUnknown(Wanted::Variable);
    return {};
  }
  mention(Mention::Role::Write, match, state_.scope);
  state_.lastName = {.start = cursor_.position(),
                     .end = cursor_.position() + match.length,
                     .variable = match.name};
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
  llvm::SaveAndRestore outer(hints_.indented(), SyntaxHints::IndentedBlock());
  ++openLoops_;
  do parseSentence(statement.body);
  while (!cursor_.at("...") && !cursor_.atEnd() && !mustStop() && !cursor_.at("Until"));
  --openLoops_;
  if (cursor_.atEnd()) {
    if (!errors_.hasGivenUp()) errors_.report(statement.range, diag::UnfinishedDo);
    return {};
  }
  if (!cursor_.accept("... Until")) {
    if (cursor_.at("Until"))
      errors_.reportWith({cursor_.peek().range, "...Until"}, cursor_.peek().range,
                         diag::UntilWithoutEllipsis);
    else if (cursor_.accept("..."))
      errors_.reportExpected("'Until' after '...'");
    cursor_.accept("Until");
    return {};
  }
  statement.extent = cursor_.previous().range;
  statement.value = parseExpression();
  return statement.value ? tree_.statements.add(std::move(statement)) : StatementId();
}

// "Run" ["with"] STRING
StatementId Parser::parseRun() {
  Statement statement{Statement::Kind::Run, cursor_.peek().range};
  Cursor after = cursor_;
  const Token* name = after.acceptRun();
  if (name == nullptr) {
    errors_.report(statement.range, diag::RunNeedsFileName);
    return {};
  }
  NestingLevel level(blocks_);
  if (!checkDepth(blocks_)) return {};
  if (ScriptFile* file = state_.file->runs.lookup(cursor_.position())) {
    statement.inclusion = parseInclusion(*file, name->text);
    Inclusion& inclusion = tree_.inclusions[statement.inclusion];
    ++inclusion.runCount;
    // The file may have been parsed for a `Run` that is less deep.
    NestingLevel innermost(blocks_, inclusion.depth);
    if (!errors_.hasGivenUp()) checkDepth(blocks_);
  }
  cursor_ = after;
  return tree_.statements.add(std::move(statement));
}

InclusionId Parser::parseInclusion(ScriptFile& file, std::string_view name) {
  if (InclusionId known = inclusions_.lookup({&file, state_.scope})) return known;
  int depth = blocks_.depth;
  llvm::SaveAndRestore outerFile(state_.file, &file);
  llvm::SaveAndRestore outerCursor(cursor_, Cursor(file.tokens));
  llvm::SaveAndRestore outerLoops(openLoops_, 0);
  llvm::SaveAndRestore outerIndented(hints_.indented(), SyntaxHints::IndentedBlock());
  llvm::SaveAndRestore outerDeepest(deepestBlock_, depth);
  state_.lastName = state_.lastCall = {};
  Inclusion inclusion{.fileName = name, .body = parseScript()};
  state_.lastName = state_.lastCall = {};
  inclusion.depth = deepestBlock_ - depth;
  return inclusions_[{&file, state_.scope}] = tree_.inclusions.add(std::move(inclusion));
}

void Parser::mention(Mention::Role role, NameTable::Match match, FunctionId scope) {
  if (transcript_ == nullptr) return;
  SourceRange range{cursor_.peek().range.begin, cursor_.peek(match.length - 1).range.end};
  transcript_->mentions.push_back({role, range, match.name, scope});
}

void Parser::noteEnd(FunctionId function) {
  if (transcript_ == nullptr) return;
  const Token& last = cursor_.previous();
  const SourceFile& file = *state_.file->source;
  SourceLoc next = cursor_.atEnd() ? file.locAt(file.text.size()) : cursor_.peek().range.begin;
  bool isFinished =
      tree_.functions[function].isValued ? last.kind == TokenKind::Closing : last.isMark(".");
  transcript_->functionEnds[function] = isFinished ? last.range.end : next;
}

/// A function of the vocabulary joins the tree when it is first called.
FunctionId Parser::functionNamed(NameId name) {
  FunctionId& id = tree_.functionsByName[name];
  if (!id) id = tree_.functions.add({tree_.vocabulary->functions.lookup(name)});
  return id;
}

bool Parser::checkDepth(const Nesting& nesting) {
  if (nesting.isTooDeep()) {
    errors_.report(cursor_.peek().range, TooDeep, nesting.constructs, MaxNesting);
    errors_.giveUp();
    return false;
  }
  deepestBlock_ = std::max(deepestBlock_, blocks_.depth);
  return true;
}

} // namespace motley::fluentc
