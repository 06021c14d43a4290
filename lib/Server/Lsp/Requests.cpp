// Each reads its parameters, asks lib/Editor, and writes the result as the protocol has it.
#include "Requests.h"

#include "motley/Editor/Features.h"
#include "motley/Editor/Listing.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace motley::server::lsp {
namespace {

using editor::Mention;
using editor::Place;

/// The protocol's names and numbers for each `index::Class`.
struct Kinds {
  const char* token;
  int completion;
  int symbol;
};
constexpr auto KindsOfClasses = std::to_array<Kinds>({{"comment", 1, 15},
                                                      {"string", 1, 15},
                                                      {"number", 12, 16},
                                                      {"operator", 24, 25},
                                                      {"keyword", 14, 20},
                                                      {"type", 7, 5},
                                                      {"variable", 6, 13},
                                                      {"parameter", 6, 13},
                                                      {"function", 3, 12}});
const Kinds& kindsOf(index::Class kind) { return KindsOfClasses[static_cast<size_t>(kind)]; }

/// A script's text, for a reader.
std::string shown(std::string_view text) {
  llvm::SmallVector<std::string> lines;
  for (llvm::StringRef line : llvm::split(text, '\n')) lines.push_back(escapeControls(line));
  return llvm::join(lines, "\n");
}

std::string snippetOf(const index::Pattern& pattern) {
  std::string snippet;
  for (const auto& [i, piece] : llvm::enumerate(pattern)) {
    std::string escaped;
    for (char byte : piece) {
      if (llvm::StringRef("$}\\").contains(byte)) escaped += '\\';
      escaped += byte;
    }
    snippet += i % 2 == 0 ? escaped : format("${{{}:{}}}", i / 2 + 1, escaped);
  }
  return snippet;
}

class Request {
public:
  Request(const Session& session, Params& params, const editor::Document& document,
          editor::View view)
      : session_(session), params_(params), document_(document), view_(view),
        analysis_(*view.analysis) {}

  Answer semanticTokens() {
    json::Array data;
    editor::Position last;
    for (const index::Token& token : editor::coloursOf(analysis_)) {
      if (!view_.holds(token.range.begin)) continue;
      auto [begin, end] = analysis_.spanOf(token.range);
      for (uint32_t number :
           {begin.line - last.line, begin.column - (begin.line == last.line ? last.column : 0),
            end.column - begin.column, static_cast<uint32_t>(token.kind), uint32_t{0}})
        data.push_back(number);
      last = begin;
    }
    return json::Object{{"data", std::move(data)}};
  }

  Answer hover() {
    std::optional<editor::Description> description = editor::describe(analysis_, cursor());
    if (!description) return nullptr;
    return json::Object{
        {"contents", json::Object{{"kind", "plaintext"}, {"value", shown(description->text)}}},
        {"range", analysis_.spanOf(description->range)}};
  }

  Answer completion() {
    constexpr int PlainText = 1;
    constexpr int Snippet = 2;
    editor::Completions completions = editor::complete(analysis_, cursor());
    json::Array items;
    for (const editor::Completion& item : completions.items) {
      bool isSnippet = session_.takesSnippets() && item.pattern.size() > 1;
      const std::string& head = item.pattern.front();
      items.push_back(
          json::Object{{"label", shown(item.label)},
                       {"kind", kindsOf(item.kind).completion},
                       {"detail", shown(item.detail)},
                       {"sortText", format("{:03}", items.size())},
                       {"filterText", head},
                       {"insertTextFormat", isSnippet ? Snippet : PlainText},
                       {"textEdit", editOf({&analysis_, completions.typed},
                                           isSnippet ? snippetOf(item.pattern) : head)}});
    }
    // The next letter may begin another word, and so bring other items.
    return json::Object{{"isIncomplete", true}, {"items", std::move(items)}};
  }

  Answer definition() {
    SourceRange range = editor::definitionAt(analysis_, cursor());
    return range.begin ? session_.locationOf({&analysis_, range}) : nullptr;
  }

  Answer references() {
    const json::Value* withDeclaration = params_.find("context.includeDeclaration");
    json::Array locations;
    for (Mention mention : namesakes()) {
      const index::Symbol& symbol = mention.analysis->index().symbols[mention.occurrence->symbol];
      if (withDeclaration == nullptr || withDeclaration->getAsBoolean().value_or(true) ||
          symbol.declaration.begin != mention.occurrence->range.begin)
        locations.push_back(session_.locationOf(mention.place()));
    }
    return locations;
  }

  Answer highlights() {
    constexpr int Read = 2;
    constexpr int Write = 3;
    json::Array highlights;
    if (const index::Occurrence* name = analysis_.occurrenceAt(cursor()))
      for (const index::Occurrence& other : analysis_.index().occurrences)
        if (other.symbol == name->symbol && view_.holds(other.range.begin))
          highlights.push_back(json::Object{{"range", analysis_.spanOf(other.range)},
                                            {"kind", other.isWrite ? Write : Read}});
    return highlights;
  }

  Answer symbols() {
    json::Array symbols;
    for (const index::Symbol& symbol : analysis_.index().symbols) {
      if (!view_.holds(symbol.declaration.begin)) continue;
      SourceRange range = symbol.extent.begin ? symbol.extent : symbol.declaration;
      json::Object item{{"name", nameOf(symbol)},
                        {"kind", kindsOf(symbol.kind).symbol},
                        {"location", session_.locationOf({&analysis_, range})}};
      if (symbol.parent) item["containerName"] = nameOf(analysis_.index().symbols[symbol.parent]);
      symbols.push_back(std::move(item));
    }
    return symbols;
  }

  Answer prepareRename() {
    const index::Occurrence* name = analysis_.occurrenceAt(cursor());
    if (name == nullptr) return nullptr;
    if (llvm::Error refusal = editor::checkRenamable({&analysis_, name}))
      return failure(std::move(refusal));
    return json::Object{{"range", analysis_.spanOf(name->range)},
                        {"placeholder", std::string(analysis_.sources().textOf(name->range))}};
  }

  Answer rename() {
    std::string newName = llvm::StringRef(params_.get<std::string>("newName")).trim().str();
    const index::Occurrence* name = analysis_.occurrenceAt(cursor());
    if (name == nullptr) return Refusal{ErrorCode::RequestFailed, "there is no name here"};
    auto mentions = editor::rename(session_.workspace(), {&analysis_, name}, newName);
    if (!mentions) return failure(mentions.takeError());
    json::Object changes;
    for (Mention mention : *mentions)
      addEdit(changes, mention.place(), editor::spellingAt(mention, newName));
    return json::Object{{"changes", std::move(changes)}};
  }

  Answer codeActions() {
    auto asked = params_.get<editor::Span>("range");
    json::Array actions;
    for (const Diagnostic& diagnostic : analysis_.diagnostics().kept()) {
      if (!diagnostic.replacement || !view_.holds(diagnostic.range.begin)) continue;
      editor::Span span = analysis_.spanOf(diagnostic.range);
      if (span.begin.line <= asked.end.line && asked.begin.line <= span.end.line)
        actions.push_back(quickFix(titleOf(*diagnostic.replacement), {&diagnostic, 1},
                                   {&*diagnostic.replacement, 1}));
    }
    // The edit that spoils a jump may be far from it, so this is offered anywhere.
    const editor::Repair& repair = document_.repair();
    if (!repair.replacements.empty() && &document_.analysis() == &analysis_)
      actions.push_back(quickFix("Repair the jumps, so that each lands where it did",
                                 repair.misses.kept(), repair.replacements));
    return actions;
  }

  Answer inlayHints() {
    auto asked = params_.get<editor::Span>("range");
    json::Array hints;
    for (const index::Jump& jump : analysis_.index().jumps) {
      editor::Position position = analysis_.positionOf(jump.offset.end);
      if (view_.holds(jump.offset.end) && asked.begin <= position && position <= asked.end)
        hints.push_back(json::Object{{"position", position}, {"label", "→" + shown(jump.hint)}});
    }
    return hints;
  }

  Answer listing() {
    using editor::Stage;
    auto stage = llvm::StringSwitch<std::optional<Stage>>(params_.get<std::string>("stage"))
                     .Case("ast", Stage::Ast)
                     .Case("ir", Stage::Ir)
                     .Case("ir-opt", Stage::IrOpt)
                     .Default(std::nullopt);
    if (!stage) params_.reject("stage");
    auto listed = stage ? editor::listingOf(analysis_, *stage) : std::nullopt;
    if (!listed) return nullptr;
    json::Array lines;
    for (auto& [text, loc] : *listed) {
      json::Object line{{"text", std::move(text)}};
      if (loc) {
        line["uri"] = session_.uriOf({&analysis_, {loc, loc}});
        line["line"] = analysis_.positionOf(loc).line;
      }
      lines.push_back(std::move(line));
    }
    return json::Object{{"lines", std::move(lines)}};
  }

private:
  SourceLoc cursor() {
    return analysis_.locAt(*view_.file, params_.get<editor::Position>("position"));
  }

  std::vector<Mention> namesakes() {
    const index::Occurrence* name = analysis_.occurrenceAt(cursor());
    if (name == nullptr) return {};
    return editor::namesakesOf(session_.workspace(), {&analysis_, name});
  }

  static Refusal failure(llvm::Error error) {
    return {ErrorCode::RequestFailed, llvm::toString(std::move(error))};
  }

  /// The protocol allows no name that is blank.
  static std::string nameOf(const index::Symbol& symbol) {
    bool isBlank = llvm::StringRef(symbol.name).trim().empty();
    return isBlank ? quote(symbol.name) : escapeControls(symbol.name);
  }

  static json::Value editOf(Place place, std::string text) {
    return json::Object{{"range", place.analysis->spanOf(place.range)},
                        {"newText", std::move(text)}};
  }

  void addEdit(json::Object& changes, Place place, const std::string& text) const {
    json::Value& edits = changes.try_emplace(session_.uriOf(place), json::Array()).first->second;
    edits.getAsArray()->push_back(editOf(place, text));
  }

  std::string titleOf(const Replacement& fix) const {
    std::string old = escapeControls(abbreviate(analysis_.sources().textOf(fix.range)));
    std::string fresh = escapeControls(abbreviate(fix.text));
    if (old.empty()) return format("Insert '{}'", fresh);
    return fresh.empty() ? format("Remove '{}'", old) : format("Change to '{}'", fresh);
  }

  json::Value quickFix(std::string title, llvm::ArrayRef<Diagnostic> cured,
                       llvm::ArrayRef<Replacement> replacements) const {
    json::Array diagnostics;
    for (const Diagnostic& diagnostic : cured)
      diagnostics.push_back(session_.toJson(analysis_, diagnostic));
    json::Object changes;
    for (const auto& [range, text] : replacements) addEdit(changes, {&analysis_, range}, text);
    return json::Object{{"title", std::move(title)},
                        {"kind", "quickfix"},
                        {"diagnostics", std::move(diagnostics)},
                        {"edit", json::Object{{"changes", std::move(changes)}}}};
  }

  const Session& session_;
  Params& params_;
  const editor::Document& document_;
  editor::View view_;
  const editor::Analysis& analysis_;
};

struct Method {
  llvm::StringRef name;
  Answer (Request::*answer)();
};
constexpr auto Methods = std::to_array<Method>({
    {"textDocument/semanticTokens/full", &Request::semanticTokens},
    {"textDocument/hover", &Request::hover},
    {"textDocument/completion", &Request::completion},
    {"textDocument/definition", &Request::definition},
    {"textDocument/references", &Request::references},
    {"textDocument/documentHighlight", &Request::highlights},
    {"textDocument/documentSymbol", &Request::symbols},
    {"textDocument/prepareRename", &Request::prepareRename},
    {"textDocument/rename", &Request::rename},
    {"textDocument/codeAction", &Request::codeActions},
    {"textDocument/inlayHint", &Request::inlayHints},
    {"motley/listing", &Request::listing},
});

} // namespace

json::Value capabilities() {
  constexpr int Incremental = 2;
  json::Array tokenTypes;
  for (const Kinds& kinds : KindsOfClasses) tokenTypes.push_back(kinds.token);
  json::Object legend{{"tokenTypes", std::move(tokenTypes)}, {"tokenModifiers", json::Array()}};
  return json::Object{
      {"positionEncoding", "utf-16"},
      {"textDocumentSync", json::Object{{"openClose", true}, {"change", Incremental}}},
      {"semanticTokensProvider", json::Object{{"legend", std::move(legend)}, {"full", true}}},
      {"hoverProvider", true},
      {"completionProvider", json::Object()},
      {"definitionProvider", true},
      {"referencesProvider", true},
      {"documentHighlightProvider", true},
      {"documentSymbolProvider", true},
      {"renameProvider", json::Object{{"prepareProvider", true}}},
      {"codeActionProvider", true},
      {"inlayHintProvider", true}};
}

Answer answer(const Session& session, llvm::StringRef method, Params& params) {
  auto found = std::ranges::find(Methods, method, &Method::name);
  if (found == Methods.end())
    return Refusal{ErrorCode::MethodNotFound, "there is no request " + method.str()};
  std::string identity = session.identityIn(params);
  Answer result = nullptr;
  if (std::optional<editor::View> view = session.workspace().viewOf(identity)) {
    Request request(session, params, *session.workspace().documentWith(identity), *view);
    result = (request.*found->answer)();
  }
  return params.refusal() ? *params.refusal() : std::move(result);
}

} // namespace motley::server::lsp
