// What the server knows of its client: the documents, their URIs, and what it has been told.
#pragma once

#include "Protocol.h"
#include "motley/Editor/Workspace.h"

namespace motley::server::lsp {

class Session {
public:
  Session(const FileSystem& stored, Send send, const Params& initialize);

  const editor::Workspace& workspace() const { return workspace_; }
  bool takesSnippets() const { return takesSnippets_; }

  // Notifications
  void open(Params& params);
  void change(Params& params);
  void close(Params& params);
  void noteStoredChanges(Params& params);

  void rereadIncludedFiles();

  /// Of the document that the parameters name. Empty if that is not open, which they record.
  std::string identityIn(Params& params) const;

  std::string uriOf(editor::Place place) const;
  /// Writes its members.
  void writeLocation(json::OStream& out, editor::Place place) const;
  void writeDiagnostic(json::OStream& out, const editor::Analysis& analysis,
                       const Diagnostic& diagnostic) const;

private:
  /// The diagnostics of each URI, as texts.
  using Lists = std::map<std::string, std::vector<std::string>>;
  struct Opened {
    std::string identity;
    int64_t version;
  };

  void publishDiagnostics(const std::string& changedUri);
  Lists collectDiagnostics() const;
  void publish(const std::string& uri, std::span<const std::string> diagnostics) const;
  std::string uriOf(const std::string& identity) const;
  void refreshOthers(const std::string& identity);

  editor::Workspace workspace_;
  Send send_;
  bool takesSnippets_;
  bool takesRelatedPlaces_;
  bool takesRefresh_;
  int64_t requestCount_ = 0;
  std::map<std::string, Opened> opened_;    ///< By URI.
  std::map<std::string, std::string> uris_; ///< By identity.
  Lists published_;
};

} // namespace motley::server::lsp
