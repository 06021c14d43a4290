// The command check.
#include "Commands.h"
#include "Compile/Job.h"
#include "Console.h"

#include <llvm/Support/JSON.h>

namespace motley::driver {
namespace {

namespace json = llvm::json;

/// Writes one script's messages, each as an object on a line of its own.
class JsonWriter {
public:
  JsonWriter(const SourceManager& sources, const Input& input, llvm::raw_ostream& out)
      : sources_(sources), input_(input), out_(out) {}

  void write(const Diagnostic& diagnostic) {
    json::OStream stream(out_);
    stream.object([&] {
      writeMessage(stream, diagnostic);
      stream.attributeArray("notes", [&] {
        for (const Diagnostic& note : diagnostic.notes)
          stream.object([&] { writeMessage(stream, note); });
      });
      if (const std::optional<Replacement>& fix = diagnostic.replacement)
        stream.attributeObject("fix", [&] {
          writePlace(stream, fix->range);
          stream.attribute("text", json::fixUTF8(fix->text));
        });
    });
    out_ << '\n';
  }

private:
  void writePlace(json::OStream& stream, SourceRange range) const {
    if (!range.begin) {
      stream.attribute("file", json::fixUTF8(input_.path == "-" ? "<stdin>" : input_.path));
      for (const char* name : {"line", "column", "end_line", "end_column"})
        stream.attribute(name, nullptr);
      return;
    }
    SourcePlace begin = sources_.placeOf(range.begin);
    SourcePlace end = sources_.placeOf(std::max(range.begin, range.end));
    stream.attribute("file", json::fixUTF8(begin.file->name));
    stream.attribute("line", begin.line);
    stream.attribute("column", begin.column);
    stream.attribute("end_line", end.line);
    stream.attribute("end_column", end.column);
  }

  void writeMessage(json::OStream& stream, const Diagnostic& diagnostic) const {
    writePlace(stream, diagnostic.range);
    bool isNote = diagnostic.severity == Severity::Note;
    const char* lesser = isNote ? "note" : "warning";
    stream.attribute("severity", diagnostic.isError() ? "error" : lesser);
    stream.attribute("code", llvm::StringRef(diagnostic.name));
    stream.attribute("message", json::fixUTF8(diagnostic.message));
  }

  const SourceManager& sources_;
  const Input& input_;
  llvm::raw_ostream& out_;
};

bool passesAsJson(const Invocation& invocation, const Input& input, PhaseClock& clock) {
  SourceManager sources(realFiles());
  DiagnosticEngine diagnostics;
  Stages stages(invocation.options, sources, clock);
  if (const SourceFile* file = stages.read(input, diagnostics))
    stages.parse(*input.language, *file, diagnostics);
  ExitStatus written = printOutput([&](llvm::raw_ostream& out) {
    for (const Diagnostic& diagnostic : diagnostics.kept())
      if (diagnostic.isError() || !invocation.noWarnings)
        JsonWriter(sources, input, out).write(diagnostic);
  });
  bool heedsWarnings = diagnostics.warningCount() > 0 && !invocation.noWarnings;
  return written == Success && !diagnostics.hasErrors() &&
         !(heedsWarnings && invocation.refusesWarnings(diagnostics.failsWerror()));
}

} // namespace

ExitStatus checkScripts(const Invocation& invocation) {
  PhaseClock clock(invocation.showTimes);
  ExitStatus status = Success;
  for (const Input& input : invocation.inputs) {
    bool passes = invocation.format == Format::Json
                      ? passesAsJson(invocation, input, clock)
                      : Job(invocation, input, clock).readAndParse() != nullptr;
    if (!passes) status = Failure;
  }
  return status;
}

} // namespace motley::driver
