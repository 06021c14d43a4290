// Gathers lines into entries, and runs each in turn.
#include "Prompt.h"

#include "Compile/Messages.h"
#include "Compile/Stages.h"
#include "Console.h"
#include "Diagnostics.h"
#include "Input.h"
#include "Run/Engines.h"
#include "motley/Passes/Library.h"
#include "motley/Support/Limits.h"
#include "motley/System/Reading.h"
#include "runtime/core/Prompt.h"

namespace motley::driver {
namespace {

/// An entry is scanned again for each line that it gains, so its length needs a bound.
constexpr size_t MaxEntryLines = 2000;
constexpr std::string_view HowToLeave = "To leave, type exit with no full stop, or press Ctrl-D.";

class Prompt {
public:
  Prompt(const Invocation& invocation, const Language& language)
      : invocation_(invocation), language_(language), session_(language.startSession(sources_)) {}

  ExitStatus run() {
    if (!invocation_.inputs.empty() && !runFile(invocation_.inputs.front())) return Failure;
    if (input_->isInteractive())
      printError(format("{} on Motley. Tab completes a name. {}\n", language_.title, HowToLeave));
    if (input_->sharesScreenWithOutput()) session_->showBareValues();
    if (!runEntries()) return Failure;
    return hasFailed_ && !input_->isInteractive() ? Failure : Success;
  }

private:
  /// Gives false if the file cannot be read.
  bool runFile(const Input& input) {
    DiagnosticEngine diagnostics;
    PhaseClock clock(invocation_.showTimes);
    const SourceFile* file = Stages(invocation_.options, sources_, clock).read(input, diagnostics);
    std::optional<ir::Module> module = compile(file, diagnostics, clock);
    const Language* named = languageOfFile(input.path);
    if (file != nullptr && !module && named != nullptr && named != &language_)
      rejectAs(*named, *file, diagnostics);
    else
      evaluate(std::move(module), diagnostics, clock);
    return file != nullptr;
  }

  /// Our errors are only noise if the file is what its name says.
  void rejectAs(const Language& named, const SourceFile& file, const DiagnosticEngine& ours) {
    DiagnosticEngine theirs;
    if (!named.parse(file, sources_, theirs, nullptr)) printErrors(ours, sources_, invocation_);
    complain(diag::FileOfOtherLanguage, file.path, language_.title, named.title);
    hasFailed_ = true;
  }

  /// Gives false if it had to stop before the end.
  bool runEntries() {
    std::string entry;
    size_t lineCount = 0;
    Progress progress = Progress::Whole;
    while (!rt::hasOutputFailed()) {
      Line line = input_->readLine(/*continuesEntry=*/!entry.empty());
      if (line.kind == Line::Kind::Foreign) {
        complain(diag::ForeignInput);
        return false;
      }
      llvm::StringRef words = llvm::StringRef(line.text).trim();
      bool isInString = !entry.empty() && progress == Progress::InString;
      if (line.kind == Line::Kind::End || (words == llvm::StringRef(ExitLine) && !isInString))
        break;
      if (line.kind == Line::Kind::Cancelled) entry.clear();
      if (entry.empty() && words.empty()) continue;
      if (entry.empty() && asksForHelp(words)) {
        // From a pipe it is an error, but one that must not take the next line with it.
        if (input_->isInteractive())
          printError(format("Type a sentence such as: Tell me 1 + 1.\n{}\n", HowToLeave));
        else
          runEntry(line.text + '\n');
        continue;
      }

      // A misspelt value could be the start of a comment, so it has to wait for more.
      if (words.empty() && lineCount == 1 && !isInString && input_->isInteractive())
        printError("This entry is not finished. End it with '.', or drop it with Ctrl-C.\n");
      lineCount = entry.empty() ? 1 : lineCount + 1;
      entry += line.text + '\n';
      if (lineCount > MaxEntryLines || entry.size() > MaxSourceBytes) {
        complain(diag::EntryTooLong, MaxEntryLines, MaxSourceBytes >> 20);
        return false;
      }
      progress = progressOf(entry);
      if (progress == Progress::Whole) runEntry(std::exchange(entry, {}));
    }
    // What was left unfinished gets its error.
    if (!entry.empty()) runEntry(entry);
    return !rt::hasOutputFailed();
  }

  /// What people try at a prompt that they do not know, unless they have given it a meaning.
  bool asksForHelp(llvm::StringRef words) const {
    words.consume_back(".");
    if (input_->isInteractive()) words.consume_back("()");
    // From a pipe, a longer name may well go on in the next line.
    auto isMeaning = [&](llvm::StringRef phrase) {
      return input_->isInteractive() ? phrase.rtrim(' ') == words : phrase.starts_with(words);
    };
    return llvm::is_contained({"help", "quit", "exit"}, words.lower()) &&
           llvm::none_of(session_->phrases(), isMeaning);
  }

  Progress progressOf(std::string_view entry) const {
    SourceManager scratch;
    DiagnosticEngine ignored;
    const SourceFile* file = scratch.add("", entry, ignored);
    return file != nullptr ? session_->progressOf(*file) : Progress::Whole;
  }

  void runEntry(std::string_view entry) {
    DiagnosticEngine diagnostics;
    PhaseClock clock(invocation_.showTimes);
    const SourceFile* file = sources_.add(format("<entry {}>", ++entryCount_), entry, diagnostics);
    evaluate(compile(file, diagnostics, clock), diagnostics, clock);
  }

  /// The file is null if reading it gave an error.
  std::optional<ir::Module> compile(const SourceFile* file, DiagnosticEngine& diagnostics,
                                    PhaseClock& clock) {
    return clock.compiling("parsing and lowering", [&] {
      return file != nullptr ? session_->compile(*file, diagnostics) : std::nullopt;
    });
  }

  void evaluate(std::optional<ir::Module> module, const DiagnosticEngine& diagnostics,
                PhaseClock& clock) {
    if (diagnostics.hasErrors()) printErrors(diagnostics, sources_, invocation_);
    if (!module || !heed(warningsOf(diagnostics, sources_), invocation_)) {
      hasFailed_ = true;
      return;
    }
    if (input_->takeInterrupt()) return;
    session_->keepLastEntry();
    Stages stages(invocation_.options, sources_, clock);
    engines_.start(library_.link(*module), stages,
                   [&](ir::Module unit, const std::string& /*name*/) {
                     return orReport(stages.compile(std::move(unit), passes::Leg::PlainToBackEnd));
                   });
    hasFailed_ |= clock.quietly("running", [&] { return engines_.entryFails(); });
  }

  const Invocation& invocation_;
  const Language& language_;
  SourceManager sources_{realFiles()};
  std::unique_ptr<Session> session_;
  std::unique_ptr<PromptInput> input_ = openPromptInput(*session_);
  passes::Library library_;
  Engines engines_{sources_, invocation_.options.debugInfo};
  size_t entryCount_ = 0;
  bool hasFailed_ = false;
};

} // namespace

ExitStatus runPrompt(const Invocation& invocation) {
  return Prompt(invocation, *llvm::find_if(languages(), std::mem_fn(&Language::isInteractive)))
      .run();
}

} // namespace motley::driver
