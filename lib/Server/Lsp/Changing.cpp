// The requests whose answers are edits.
#include "Request.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::server::lsp {
namespace {

struct TextEdit {
  editor::Span span;
  std::string text;
};
/// By URI.
using Changes = std::map<std::string, std::vector<TextEdit>>;

/// That of the open document's first line.
llvm::StringRef lineEndAt(const Session& session, editor::Place place) {
  const SourceFile& file = place.analysis->sources().fileOf(place.range.begin);
  const editor::Document* open = session.workspace().documentWith(place.analysis->identityOf(file));
  llvm::StringRef text = open != nullptr ? llvm::StringRef(open->text()) : "";
  text = text.substr(text.find_first_of("\r\n"));
  return text.empty() ? "\n" : text.take_front(text.starts_with("\r\n") ? 2 : 1);
}

void addEdit(Changes& changes, const Session& session, editor::Place place, std::string text) {
  if (llvm::is_contained(text, '\n')) {
    llvm::SmallVector<llvm::StringRef> lines;
    llvm::StringRef(text).split(lines, '\n');
    text = llvm::join(lines, lineEndAt(session, place));
  }
  changes[session.uriOf(place)].push_back({place.analysis->spanOf(place.range), std::move(text)});
}

void writeEdit(json::OStream& out, const TextEdit& edit) {
  writeRange(out, edit.span);
  out.attribute("newText", edit.text);
}

void writeChanges(json::OStream& out, const Changes& changes) {
  out.attributeObject("changes", [&] {
    for (const auto& [uri, edits] : changes)
      out.attributeArray(uri, [&] {
        for (const TextEdit& edit : edits) out.object([&] { writeEdit(out, edit); });
      });
  });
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

bool onlyIndents(llvm::StringRef fresh, llvm::StringRef old) {
  auto withoutSpaces = [](llvm::StringRef text) {
    return llvm::make_filter_range(text, [](char byte) { return byte != ' '; });
  };
  return fresh.starts_with(" ") && fresh.size() > old.size() &&
         llvm::equal(withoutSpaces(fresh), withoutSpaces(old));
}

std::string titleOf(const Replacement& fix, const SourceManager& sources) {
  if (fix.text.starts_with('\n') && llvm::StringRef(fix.text).trim().empty())
    return "Start a new line";
  if (onlyIndents(fix.text, sources.textOf(fix.range))) return "Indent the block";
  if (auto [header, block] = llvm::StringRef(fix.text).split('\n');
      onlyIndents(block, sources.textOf(fix.range)))
    return format("Insert '{}', and indent the block", escapeControls(header));
  std::string old = escapeControls(abbreviate(sources.textOf(fix.range)));
  std::string fresh = escapeControls(abbreviate(llvm::StringRef(fix.text).ltrim('\n')));
  if (old.empty()) return format("Insert '{}'", fresh);
  return fresh.empty() ? format("Remove '{}'", old) : format("Change to '{}'", fresh);
}

void writeQuickFix(const Request& request, json::OStream& out, const std::string& title,
                   llvm::ArrayRef<Diagnostic> cured, llvm::ArrayRef<Replacement> replacements) {
  Changes changes;
  for (const auto& [range, text] : replacements)
    addEdit(changes, request.session, {&request.analysis, range}, text);
  out.object([&] {
    out.attribute("title", title);
    out.attribute("kind", "quickfix");
    out.attributeArray("diagnostics", [&] {
      for (const Diagnostic& diagnostic : cured)
        request.session.writeDiagnostic(out, request.analysis, diagnostic);
    });
    out.attributeObject("edit", [&] { writeChanges(out, changes); });
  });
}

void refuse(const Request& request, json::OStream& out, llvm::Error reason) {
  request.whyNot = llvm::toString(std::move(reason));
  out.value(nullptr);
}

} // namespace

void completion(const Request& request, json::OStream& out) {
  constexpr int PlainText = 1;
  constexpr int Snippet = 2;
  editor::Completions completions = editor::complete(request.analysis, request.cursor());
  editor::Span typed = request.analysis.spanOf(completions.typed);
  auto writeItem = [&](const editor::Completion& item, size_t rank) {
    bool isSnippet = request.session.takesSnippets() && item.pattern.size() > 1;
    const std::string& head = item.pattern.front();
    out.attribute("label", shown(item.label));
    out.attribute("kind", kindsOf(item.kind).completion);
    out.attribute("detail", shown(item.detail));
    out.attribute("sortText", format("{:03}", rank));
    out.attribute("filterText", head);
    out.attribute("insertTextFormat", isSnippet ? Snippet : PlainText);
    out.attributeObject(
        "textEdit", [&] { writeEdit(out, {typed, isSnippet ? snippetOf(item.pattern) : head}); });
  };
  out.object([&] {
    // The next letter may begin another word, and so bring other items.
    out.attribute("isIncomplete", true);
    out.attributeArray("items", [&] {
      for (const auto& [rank, item] : llvm::enumerate(completions.items))
        out.object([&] { writeItem(item, rank); });
    });
  });
}

void prepareRename(const Request& request, json::OStream& out) {
  const editor::Analysis& analysis = request.analysis;
  const index::Occurrence* name = analysis.occurrenceAt(request.cursor());
  if (name == nullptr) return out.value(nullptr);
  if (llvm::Error reason = editor::checkRenamable({&analysis, name}))
    return refuse(request, out, std::move(reason));
  out.object([&] {
    writeRange(out, analysis.spanOf(name->range));
    out.attribute("placeholder", llvm::StringRef(analysis.sources().textOf(name->range)));
  });
}

void rename(const Request& request, json::OStream& out) {
  std::string newName = llvm::StringRef(request.params.get<std::string>("newName")).trim().str();
  const index::Occurrence* name = request.analysis.occurrenceAt(request.cursor());
  if (name == nullptr)
    return refuse(request, out, llvm::createStringError("there is no name here"));
  auto mentions = editor::rename(request.session.workspace(), {&request.analysis, name}, newName);
  if (!mentions) return refuse(request, out, mentions.takeError());
  Changes changes;
  for (editor::Mention mention : *mentions)
    addEdit(changes, request.session, mention.place(), editor::spellingAt(mention, newName));
  out.object([&] { writeChanges(out, changes); });
}

void codeActions(const Request& request, json::OStream& out) {
  const editor::Analysis& analysis = request.analysis;
  auto asked = request.params.get<editor::Span>("range");
  out.array([&] {
    for (const Diagnostic& diagnostic : analysis.diagnostics().kept()) {
      const std::optional<Replacement>& fix = diagnostic.replacement;
      if (!fix || !request.view.holds(diagnostic.range.begin)) continue;
      editor::Span span = analysis.spanOf(diagnostic.range);
      if (span.begin.line <= asked.end.line && asked.begin.line <= span.end.line)
        writeQuickFix(request, out, titleOf(*fix, analysis.sources()), diagnostic, *fix);
    }
    // The edit that spoils a jump may be far from it, so this is offered anywhere.
    const editor::Repair& repair = request.document.repair();
    if (!repair.replacements.empty() && &request.document.analysis() == &analysis)
      writeQuickFix(request, out, "Repair the jumps, so that each lands where it did",
                    repair.misses.kept(), repair.replacements);
  });
}

} // namespace motley::server::lsp
