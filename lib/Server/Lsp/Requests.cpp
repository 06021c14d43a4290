#include "Requests.h"

#include "Request.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::server::lsp {
namespace {

struct Method {
  llvm::StringRef name;
  Handler* handler;
};
constexpr auto Methods = std::to_array<Method>({
    {"textDocument/semanticTokens/full", semanticTokens},
    {"textDocument/hover", hover},
    {"textDocument/completion", completion},
    {"textDocument/definition", definition},
    {"textDocument/references", references},
    {"textDocument/documentHighlight", highlights},
    {"textDocument/documentSymbol", symbols},
    {"textDocument/prepareRename", prepareRename},
    {"textDocument/rename", rename},
    {"textDocument/codeAction", codeActions},
    {"textDocument/inlayHint", inlayHints},
    {"motley/listing", listing},
});

} // namespace

std::string shown(std::string_view text) {
  llvm::SmallVector<std::string> lines;
  for (llvm::StringRef line : llvm::split(text, '\n')) lines.push_back(escapeControls(line));
  return llvm::join(lines, "\n");
}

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
  std::string result = "null";
  std::optional<std::string> whyNot;
  if (std::optional<editor::View> view = session.workspace().viewOf(identity)) {
    Request request{session, params, *session.workspace().documentWith(identity), *view, whyNot};
    result = written([&](json::OStream& out) { found->handler(request, out); });
  }
  if (!params.isValid()) return Refusal{ErrorCode::InvalidParams, llvm::toString(params.fault())};
  if (whyNot) return Refusal{ErrorCode::RequestFailed, std::move(*whyNot)};
  return result;
}

} // namespace motley::server::lsp
