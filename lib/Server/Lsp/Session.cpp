#include "Session.h"

namespace motley::server::lsp {
namespace {

bool can(const Params& initialize, const std::string& capability) {
  const json::Value* value = initialize.find("capabilities." + capability);
  return value != nullptr && value->getAsBoolean().value_or(false);
}

/// An editor knows a `.epl` file by one name, in whichever dialect it is written.
const Language* languageOf(const std::string& id, const std::string& path) {
  const Language* named = languageNamed(id);
  if (named == nullptr) return languageOfFile(path);
  return named->orDialect != nullptr ? named->orDialect : named;
}

} // namespace

Session::Session(const FileSystem& stored, Send send, const Params& initialize)
    : workspace_(stored), send_(std::move(send)),
      takesSnippets_(can(initialize, "textDocument.completion.completionItem.snippetSupport")),
      takesRelatedPlaces_(can(initialize, "textDocument.publishDiagnostics.relatedInformation")),
      takesRefresh_(can(initialize, "workspace.semanticTokens.refreshSupport")) {}

void Session::open(Params& params) {
  auto uri = params.get<std::string>("textDocument.uri");
  auto id = params.get<std::string>("textDocument.languageId");
  auto version = params.get<int64_t>("textDocument.version");
  auto text = params.get<std::string>("textDocument.text");
  std::string path = pathOfUri(uri);
  const Language* language = languageOf(id, path);
  if (uri.empty()) params.reject("textDocument.uri", "expected a URI");
  if (language == nullptr)
    params.reject("textDocument.languageId", "expected a language of Motley");
  if (!params.isValid()) return;

  if (opened_.contains(uri)) close(params);
  std::string identity = workspace_.open(path, *language, std::move(text));
  // A file has one text. If it is opened by a second name, such as a link, that takes over.
  if (auto twin = uris_.find(identity); twin != uris_.end()) opened_.erase(twin->second);
  opened_[uri] = {identity, version};
  uris_[identity] = uri;
  publishDiagnostics(uri);
  refreshOthers(identity);
}

void Session::change(Params& params) {
  std::string identity = identityIn(params);
  auto version = params.get<int64_t>("textDocument.version");
  auto changes = params.get<std::vector<editor::Change>>("contentChanges");
  if (!params.isValid()) return;
  opened_[uris_[identity]].version = version;
  workspace_.change(identity, changes);
  publishDiagnostics(uris_[identity]);
  refreshOthers(identity);
}

void Session::close(Params& params) {
  std::string identity = identityIn(params);
  if (!params.isValid()) return;
  workspace_.close(identity);
  opened_.erase(uris_[identity]);
  uris_.erase(identity);
  publishDiagnostics({});
}

void Session::noteStoredChanges(Params& params) {
  const json::Value* changes = params.find("changes");
  if (changes == nullptr || changes->getAsArray() == nullptr)
    return params.reject("changes", "expected array");
  for (const json::Value& change : *changes->getAsArray())
    workspace_.noteStoredChange(pathOfUri(Params(change).get<std::string>("uri")));
  publishDiagnostics({});
}

void Session::rereadIncludedFiles() {
  workspace_.rereadIncludedFiles();
  publishDiagnostics({});
}

std::string Session::identityIn(Params& params) const {
  auto found = opened_.find(params.get<std::string>("textDocument.uri"));
  if (found != opened_.end()) return found->second.identity;
  params.reject("textDocument.uri", "expected an open document");
  return {};
}

std::string Session::uriOf(const std::string& identity) const {
  auto open = uris_.find(identity);
  return open != uris_.end() ? open->second : uriOfPath(identity);
}

std::string Session::uriOf(editor::Place place) const {
  return uriOf(place.analysis->identityOf(place.analysis->sources().fileOf(place.range.begin)));
}

void Session::writeLocation(json::OStream& out, editor::Place place) const {
  out.attribute("uri", uriOf(place));
  writeRange(out, place.analysis->spanOf(place.range));
}

/// One file's names decide the colours in those that it shares a script with.
void Session::refreshOthers(const std::string& identity) {
  if (!takesRefresh_) return;
  std::optional<editor::View> view = workspace_.viewOf(identity);
  if (view && view->analysis->sources().files().size() > 1)
    send_(printMessage(json::Object{{"jsonrpc", "2.0"},
                                    {"id", ++requestCount_},
                                    {"method", "workspace/semanticTokens/refresh"}}));
}

} // namespace motley::server::lsp
