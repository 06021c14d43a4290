// Tells the client of errors and warnings.
#include "Session.h"
#include "motley/Support/Characters.h"

namespace motley::server::lsp {

void Session::writeDiagnostic(json::OStream& out, const editor::Analysis& analysis,
                              const Diagnostic& diagnostic) const {
  constexpr int Error = 1;
  constexpr int Warning = 2;
  std::string message = escapeControls(diagnostic.message);
  std::vector<const Diagnostic*> related;
  for (const Diagnostic& note : diagnostic.notes) {
    std::string text = escapeControls(note.message);
    if (!note.range.begin || note.range.begin == diagnostic.range.begin)
      message += '\n' + text;
    else if (takesRelatedPlaces_)
      related.push_back(&note);
    else
      message += format("\nline {}: {}", analysis.positionOf(note.range.begin).line + 1, text);
  }
  auto writeRelated = [&](const Diagnostic& note) {
    out.attributeObject("location", [&] { writeLocation(out, {&analysis, note.range}); });
    out.attribute("message", escapeControls(note.message));
  };
  out.object([&] {
    writeRange(out, diagnostic.range.begin ? analysis.spanOf(diagnostic.range) : editor::Span{});
    out.attribute("severity", diagnostic.isError() ? Error : Warning);
    out.attribute("code", llvm::StringRef(diagnostic.name));
    out.attribute("source", "motley");
    out.attribute("message", message);
    if (related.empty()) return;
    out.attributeArray("relatedInformation", [&] {
      for (const Diagnostic* note : related) out.object([&] { writeRelated(*note); });
    });
  });
}

Session::Lists Session::collectDiagnostics() const {
  Lists lists;
  for (const auto& [ownUri, opened] : opened_) {
    const editor::Document& document = *workspace_.documentWith(opened.identity);
    const editor::Analysis& analysis = document.analysis();
    if (!llvm::is_contained(workspace_.scripts(), &analysis)) continue;
    for (const DiagnosticEngine* source : {&analysis.diagnostics(), &document.repair().misses})
      for (const Diagnostic& diagnostic : source->kept()) {
        auto& list = lists[diagnostic.range.begin ? uriOf({&analysis, diagnostic.range}) : ownUri];
        std::string item =
            written([&](json::OStream& out) { writeDiagnostic(out, analysis, diagnostic); });
        // Two scripts may find the same fault in a file that both include.
        if (!llvm::is_contained(list, item)) list.push_back(std::move(item));
      }
  }
  return lists;
}

void Session::publish(const std::string& uri, std::span<const std::string> diagnostics) const {
  auto writeParams = [&](json::OStream& out) {
    out.attribute("uri", uri);
    if (auto open = opened_.find(uri); open != opened_.end())
      out.attribute("version", open->second.version);
    out.attributeArray("diagnostics", [&] {
      for (const std::string& item : diagnostics) out.rawValue(item);
    });
  };
  send_(written([&](json::OStream& out) {
    out.object([&] {
      out.attribute("jsonrpc", "2.0");
      out.attribute("method", "textDocument/publishDiagnostics");
      out.attributeObject("params", [&] { writeParams(out); });
    });
  }));
}

/// The changed document gets its list even if that is as it was, so that the client can tell.
void Session::publishDiagnostics(const std::string& changedUri) {
  Lists current = collectDiagnostics();
  for (const auto& [uri, _] : published_) current.try_emplace(uri);
  if (!changedUri.empty()) current.try_emplace(changedUri);
  for (const auto& [uri, list] : current)
    if (uri == changedUri || published_[uri] != list) publish(uri, list);
  std::erase_if(current, [](const auto& entry) { return entry.second.empty(); });
  published_ = std::move(current);
}

} // namespace motley::server::lsp
