#include "motley/Support/Rendering.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Limits.h"
#include "runtime/Excerpt.h"

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Unicode.h>

#include <algorithm>

namespace motley {
namespace {

using namespace rt::excerpt;

constexpr std::string_view Bold = "\x1b[1m";
constexpr std::string_view Red = "\x1b[1;31m";
constexpr std::string_view Green = "\x1b[1;32m";
constexpr std::string_view Magenta = "\x1b[1;35m";
constexpr std::string_view Cyan = "\x1b[1;36m";
constexpr std::string_view Plain = "\x1b[0m";

/// A line of source as a terminal should show it, and the marks to put under it.
struct Excerpt {
  std::string text;
  std::string marks;
};

size_t startOfCodePoint(std::string_view line, size_t position) {
  while (position < line.size() && !beginsCodePoint(line[position])) --position;
  return position;
}

/// Marks the bytes of `line` from `begin` up to `end`.
Excerpt excerptOf(std::string_view line, size_t begin, size_t end) {
  begin = startOfCodePoint(line, begin);
  bool isCut = line.size() > WindowSize && begin > WindowLead;
  size_t first = isCut ? startOfCodePoint(line, begin - WindowLead) : 0;
  size_t last = startOfCodePoint(line, std::min(line.size(), first + WindowSize));

  Excerpt excerpt{.text = std::string(isCut ? Ellipsis : "")};
  size_t width = excerpt.text.size();
  size_t position = first;
  while (position < last) {
    size_t start = position;
    std::string shown = decodeCodePoint(line, position) == '\t'
                            ? std::string(TabStop - width % TabStop, ' ')
                            : escapeControls(line.substr(start, position - start));
    if (start == begin) excerpt.marks = std::string(width, ' ') + '^';
    width += std::max(llvm::sys::unicode::columnWidthUTF8(shown), 0);
    if (start >= begin && start < end && width > excerpt.marks.size())
      excerpt.marks.resize(width, '~');
    excerpt.text += shown;
  }
  if (excerpt.marks.empty()) excerpt.marks = std::string(width, ' ') + '^';
  if (position < line.size()) excerpt.text += Ellipsis;
  return excerpt;
}

class Renderer {
public:
  Renderer(const SourceManager& sources, bool inColour) : sources_(sources), inColour_(inColour) {}

  std::string render(const Diagnostic& diagnostic) const {
    std::string message =
        label(diagnostic.severity) + ' ' + paint(Bold, escapeControls(diagnostic.message));
    if (!diagnostic.range.begin) return format("{} {}\n", paint(Bold, "motley:"), message);

    SourcePlace place = sources_.placeOf(diagnostic.range.begin);
    std::string where =
        format("{}:{}:{}:", escapeControls(place.file->name), place.line, place.column);
    uint32_t lineStart = place.file->base + place.file->lineStarts[place.line - 1];
    Excerpt excerpt =
        excerptOf(place.lineText, diagnostic.range.begin.offset - lineStart,
                  std::max(diagnostic.range.begin, diagnostic.range.end).offset - lineStart);
    std::string number = format("{:{}}", place.line, LineNumberWidth);
    return format("{} {}\n{} | {}\n{} | {}\n", paint(Bold, where), message, number, excerpt.text,
                  std::string(number.size(), ' '), paint(Green, excerpt.marks));
  }

  std::string renderOmission(size_t count, std::string_view what) const {
    if (count <= MaxReportedErrors) return "";
    return render({.severity = Severity::Note,
                   .message = format("only the first {} {} are shown", MaxReportedErrors, what)});
  }

private:
  std::string paint(std::string_view colour, std::string_view text) const {
    return inColour_ ? format("{}{}{}", colour, text, Plain) : std::string(text);
  }

  std::string label(Severity severity) const {
    if (severity == Severity::Error) return paint(Red, "error:");
    return severity == Severity::Note ? paint(Cyan, "note:") : paint(Magenta, "warning:");
  }

  const SourceManager& sources_;
  bool inColour_;
};

} // namespace

std::string render(const DiagnosticEngine& diagnostics, const SourceManager& sources,
                   bool withWarnings, bool inColour) {
  Renderer renderer(sources, inColour);
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics.kept()) {
    if (!withWarnings && !diagnostic.isError()) continue;
    text += renderer.render(diagnostic);
    for (const Diagnostic& note : diagnostic.notes) text += renderer.render(note);
  }
  if (withWarnings) text += renderer.renderOmission(diagnostics.warningCount(), "warnings");
  return text + renderer.renderOmission(diagnostics.errorCount(), "errors");
}

} // namespace motley
