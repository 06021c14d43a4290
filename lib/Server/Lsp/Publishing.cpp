// Tells the client of errors and warnings.
#include "Session.h"
#include "motley/Support/Characters.h"

namespace motley::server::lsp {

json::Value Session::toJson(const editor::Analysis& analysis, const Diagnostic& diagnostic) const {
  constexpr int Error = 1;
  constexpr int Warning = 2;
  std::string message = escapeControls(diagnostic.message);
  json::Array related;
  for (const Diagnostic& note : diagnostic.notes) {
    std::string text = escapeControls(note.message);
    if (!note.range.begin || note.range.begin == diagnostic.range.begin)
      message += '\n' + text;
    else if (takesRelatedPlaces_)
      related.push_back(
          json::Object{{"location", locationOf({&analysis, note.range})}, {"message", text}});
    else
      message += format("\nline {}: {}", analysis.positionOf(note.range.begin).line + 1, text);
  }
  json::Object result{
      {"range", diagnostic.range.begin ? analysis.spanOf(diagnostic.range) : editor::Span{}},
      {"severity", diagnostic.isError() ? Error : Warning},
      {"code", std::string(diagnostic.name)},
      {"source", "motley"},
      {"message", std::move(message)}};
  if (!related.empty()) result["relatedInformation"] = std::move(related);
  return result;
}

std::map<std::string, json::Array> Session::collectDiagnostics() const {
  std::map<std::string, json::Array> byUri;
  std::vector<const editor::Analysis*> scripts = workspace_.scripts();
  for (const auto& [ownUri, opened] : opened_) {
    const editor::Document& document = *workspace_.documentWith(opened.identity);
    const editor::Analysis& analysis = document.analysis();
    if (!llvm::is_contained(scripts, &analysis)) continue;
    for (const DiagnosticEngine* source : {&analysis.diagnostics(), &document.repair().misses})
      for (const Diagnostic& diagnostic : source->kept()) {
        json::Array& list =
            byUri[diagnostic.range.begin ? uriOf({&analysis, diagnostic.range}) : ownUri];
        // Two scripts may find the same fault in a file that both include.
        json::Value item = toJson(analysis, diagnostic);
        if (!llvm::is_contained(list, item)) list.push_back(std::move(item));
      }
  }
  return byUri;
}

/// The changed document gets its list even if that is as it was, so that the client can tell.
void Session::publishDiagnostics(const std::string& changedUri) {
  std::map<std::string, json::Array> current = collectDiagnostics();
  for (const auto& [uri, _] : published_) current.try_emplace(uri);
  if (!changedUri.empty()) current.try_emplace(changedUri);

  for (const auto& [uri, list] : current) {
    if (uri != changedUri && published_[uri] == list) continue;
    json::Object params{{"uri", uri}, {"diagnostics", json::Array(list)}};
    if (auto open = opened_.find(uri); open != opened_.end())
      params["version"] = open->second.version;
    send_(json::Object{{"jsonrpc", "2.0"},
                       {"method", "textDocument/publishDiagnostics"},
                       {"params", std::move(params)}});
  }
  std::erase_if(current, [](const auto& entry) { return entry.second.empty(); });
  published_ = std::move(current);
}

} // namespace motley::server::lsp
