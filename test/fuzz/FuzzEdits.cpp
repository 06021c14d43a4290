// A script is edited at random in the language server, which is asked everything after each edit.
// The first byte chooses the language, and the rest are the script and the seed of the edits.
#include "Fuzzer.h"
#include "motley/Editor/Analysis.h"
#include "motley/Server/LanguageServer.h"

#include <llvm/Support/xxhash.h>

#include <cassert>
#include <random>

namespace motley::fuzz {
namespace {

namespace json = llvm::json;

constexpr int EditCount = 3;
constexpr std::array Requests = {
    "semanticTokens/full", "hover",  "completion", "definition", "references",   "documentSymbol",
    "documentHighlight",   "rename", "codeAction", "inlayHint",  "prepareRename"};

void checkIndex(const Language& language, const std::string& text) {
  FileSystem noFiles;
  editor::OpenFiles files(noFiles);
  files.put("script", text);
  editor::Analysis analysis(files, language, "script");
  auto checkApart = [&](const auto& items) {
    SourceLoc end;
    for (const auto& item : items) {
      assert(item.range.begin && end <= item.range.begin && item.range.begin <= item.range.end);
      end = item.range.end;
      std::string_view part = analysis.sources().textOf(item.range);
      assert(part.size() == end.offset - item.range.begin.offset && json::isUTF8(part));
    }
  };
  checkApart(analysis.index().tokens);
  checkApart(analysis.index().occurrences);

  // Asking for an index must change no message.
  SourceManager sources(files);
  DiagnosticEngine plain(MaxErrorsInEditor);
  if (const SourceFile* file = sources.load("script", plain))
    language.parse(*file, sources, plain, nullptr);
  assert(plain.errorCount() == analysis.diagnostics().errorCount() &&
         plain.warningCount() == analysis.diagnostics().warningCount());
}

class Typist {
public:
  explicit Typist(std::string_view bytes)
      : language_(languages()[static_cast<uint8_t>(bytes[0]) % languages().size()]),
        text_(json::fixUTF8(bytes.substr(1))), chance_(llvm::xxh3_64bits(bytes)) {
    server_.handle(json::Object{{"id", 0}, {"method", "initialize"}});
    send("didOpen", {});
  }

  void edit() {
    size_t begin = somewhere();
    size_t end = chance_() % 2 == 0 ? begin : std::max(begin, near(begin));
    std::string typed = excerpt();
    json::Object change{{"range", spanOf(begin, end)}, {"text", typed}};
    text_.replace(begin, end - begin, typed);
    send("didChange", json::Object{{"contentChanges", json::Array{std::move(change)}}});
    checkIndex(language_, text_);
  }

  void ask(const std::string& request) {
    send(request,
         json::Object{{"position", positionOf(somewhere())},
                      {"range", spanOf(0, text_.size())},
                      {"newName", chance_() % 2 == 0 ? "fresh" : excerpt()}},
         /*isRequest=*/true);
  }

private:
  size_t startOfCharacter(size_t offset) const {
    editor::Positions positions(text_);
    return positions.offsetOf(positions.positionOf(offset));
  }
  size_t somewhere() { return startOfCharacter(chance_() % (text_.size() + 1)); }
  size_t near(size_t offset) { return startOfCharacter(offset + chance_() % 12); }
  std::string excerpt() {
    size_t begin = somewhere();
    return text_.substr(begin, std::max(begin, near(begin)) - begin);
  }

  json::Value positionOf(size_t offset) const {
    editor::Position position = editor::Positions(text_).positionOf(offset);
    return json::Object{{"line", position.line}, {"character", position.column}};
  }
  json::Value spanOf(size_t begin, size_t end) const {
    return json::Object{{"start", positionOf(begin)}, {"end", positionOf(end)}};
  }

  void send(const std::string& method, json::Object params, bool isRequest = false) {
    params["textDocument"] = json::Object{{"uri", "file:///script"},
                                          {"languageId", std::string(language_.name)},
                                          {"version", 1},
                                          {"text", text_}};
    json::Object message{{"method", "textDocument/" + method}, {"params", std::move(params)}};
    if (isRequest) message["id"] = 1;
    server_.handle(std::move(message));
  }

  /// Only a rename may be refused, and for a reason of its own.
  static void receive(std::string_view text) {
    json::Value message = llvm::cantFail(json::parse(text));
    constexpr int RequestFailed = -32803;
    const json::Object* error = message.getAsObject()->getObject("error");
    assert(error == nullptr || error->getInteger("code") == RequestFailed);
    assert(message.getAsObject()->getString("method") != "window/logMessage");
  }

  const Language& language_;
  std::string text_;
  std::minstd_rand chance_;
  FileSystem noFiles_;
  server::LanguageServer server_{noFiles_, receive};
};

} // namespace

void tryInput(std::string_view bytes) {
  if (bytes.empty()) return;
  Typist typist(bytes);
  for (int i = 0; i < EditCount; ++i) {
    for (const char* request : Requests) typist.ask(request);
    typist.edit();
  }
}

} // namespace motley::fuzz
