// Line editing and history, from libedit. LLVM's wrapper of it cannot tell Ctrl-C from Ctrl-D.
#include "Completion.h"
#include "HistoryFile.h"
#include "Input.h"
#include "Keys.h"
#include "Terminal.h"
#include "motley/Support/Characters.h"
#include "runtime/core/Prompt.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/Support/SaveAndRestore.h>

#include <array>
#include <clocale>
#include <histedit.h>
#include <unistd.h>

namespace motley::driver {
namespace {

constexpr size_t MaxChoicesShown = 30;
constexpr const char* Indentation = "  ";

/// Keys that people expect and libedit does not bind. Terminals differ over Home and End, and TERM
/// often names another than the one in use.
constexpr auto Bindings = std::to_array<std::array<const char*, 2>>({
    {"^I", "complete"},
    {"^R", "em-inc-search-prev"},
    {"^W", "ed-delete-prev-word"},
    {"\\e[1~", "ed-move-to-beg"},
    {"\\e[7~", "ed-move-to-beg"},
    {"\\e[4~", "ed-move-to-end"},
    {"\\e[8~", "ed-move-to-end"},
    {"\\e[3~", "ed-delete-next-char"},
    {"\\e[1;5C", "em-next-word"},
    {"\\e[1;5D", "ed-prev-word"},
});

EditLine* openEditor(std::FILE* screen) {
  // Entries are UTF-8 whatever the user's locale is.
  if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) std::setlocale(LC_CTYPE, "");
  EditLine* editor = el_init("motley", stdin, screen, stderr);
  el_set(editor, EL_EDITOR, "emacs");
  return editor;
}

termios currentModes() {
  termios modes{};
  tcgetattr(STDIN_FILENO, &modes);
  return modes;
}

using OwnedHistory = std::unique_ptr<History, decltype(&history_end)>;

class LineEditor final : public PromptInput, rt::AnswerEditor {
public:
  LineEditor(const Session& session, std::FILE* screen) : session_(session), screen_(screen) {
    noteEditingSignals();

    HistEvent event;
    history(history_.get(), &event, H_SETSIZE, HistoryLength);
    history(history_.get(), &event, H_SETUNIQUE, 1);
    for (const std::string& line : loadHistory()) remember(line);

    EditLine* editor = editor_.get();
    el_set(editor, EL_CLIENTDATA, this);
    el_set(editor, EL_HIST, history, history_.get());
    el_set(editor, EL_PROMPT, promptOf);
    // A pasted LF must stay one, since it may end the answer to an entry's question.
    el_set(editor, EL_SETTY, "-d", "-inlcr", nullptr);
    el_wset(editor, EL_GETCFN, readKey);
    el_wset(editor, EL_ADDFN, L"complete", L"Complete a name", onTab);
    for (auto [key, action] : Bindings) el_set(editor, EL_BIND, key, action, nullptr);
    el_source(editor, nullptr);
    if (screen == stdout) rt::editAnswersWith(this);
  }
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  ~LineEditor() override { rt::editAnswersWith(nullptr); }

  bool isInteractive() const override { return true; }
  bool sharesScreenWithOutput() const override { return screen_ == stdout; }
  bool takeInterrupt() override { return takeCtrlC(); }

  Line readLine(bool continuesEntry) override {
    if (!continuesEntry) earlierLines_.clear();
    takeCtrlC(); // One that came while an entry ran is stale.
    Line line = edit(continuesEntry ? "... " : "> ");
    earlierLines_ += line.text + '\n';
    // The first thing that Up brings back in the next run should not end it.
    if (!line.text.empty() && line.text != ExitLine && remember(line.text))
      saveInHistory(line.text);
    return line;
  }

  /// An answer may be a secret, so no history keeps it. Nor does it complete names.
  Answer readAnswer(const char* cue) override {
    EditingSignals signals;
    llvm::SaveAndRestore answering(isAnswering_, true);
    el_set(editor_.get(), EL_HIST, history, noHistory_.get());
    answer_ = edit(cue);
    el_set(editor_.get(), EL_HIST, history, history_.get());
    if (answer_.kind == Line::Kind::Text) return {Answer::Kind::Text, answer_.text};
    return {answer_.kind == Line::Kind::End ? Answer::Kind::End : Answer::Kind::Interrupted};
  }

private:
  Line edit(const char* prompt) {
    prompt_ = prompt;
    // libedit would show the prompt first, and keys typed at once would be echoed twice.
    RawTerminal raw(editor_.get(), usualModes_);
    int count = 0;
    const char* typed = el_gets(editor_.get(), &count);
    if (typed == nullptr) {
      bool isCancelled = takeCtrlC();
      std::fputs(isCancelled ? "^C\n" : "\n", screen_);
      std::fflush(screen_);
      return {isCancelled ? Line::Kind::Cancelled : Line::Kind::End};
    }
    return {.text = llvm::StringRef(typed).rtrim('\n').str()};
  }

  /// Gives false if the line repeats the one before it.
  bool remember(const std::string& line) {
    HistEvent event;
    return history(history_.get(), &event, H_ENTER, line.c_str()) > 0;
  }

  static LineEditor& ownerOf(EditLine* editor) {
    void* owner = nullptr;
    el_get(editor, EL_CLIENTDATA, &owner);
    return *static_cast<LineEditor*>(owner);
  }

  static const char* promptOf(EditLine* editor) { return ownerOf(editor).prompt_; }

  /// Gives 1, or 0 to abandon the line.
  static int readKey(EditLine* editor, wchar_t* key) {
    std::optional<wchar_t> read = ownerOf(editor).keyboard_.readKey();
    *key = read.value_or(0);
    return read ? 1 : 0;
  }

  bool endsInString(llvm::StringRef typed) const {
    SourceManager scratch;
    DiagnosticEngine ignored;
    const SourceFile* file = scratch.add("", earlierLines_ + typed.str(), ignored);
    return file != nullptr && session_.progressOf(*file) == Progress::InString;
  }

  Completion completionOf(llvm::StringRef typed) {
    if (isAnswering_ || keyboard_.isInPaste() || endsInString(typed)) return {.insertion = "\t"};
    if (typed.trim().empty()) return {.insertion = Indentation};
    return complete(typed, session_.phrases());
  }

  static unsigned char onTab(EditLine* editor, wint_t /*key*/) {
    const LineInfo* line = el_line(editor);
    Completion completion = ownerOf(editor).completionOf(std::string(line->buffer, line->cursor));
    if (!completion.insertion.empty()) {
      el_insertstr(editor, completion.insertion.c_str());
      return CC_REFRESH;
    }
    if (completion.choices.size() < 2) return CC_ERROR;
    ownerOf(editor).list(completion.choices);
    return CC_NORM;
  }

  void list(llvm::ArrayRef<std::string> choices) {
    std::string text = "\n";
    for (const std::string& choice : choices.take_front(MaxChoicesShown))
      text += format("  {}\n", escapeControls(llvm::StringRef(choice).rtrim(' ')));
    if (choices.size() > MaxChoicesShown)
      text += format("  and {} more\n", choices.size() - MaxChoicesShown);
    std::fputs(text.c_str(), screen_);
    el_set(editor_.get(), EL_REFRESH);
  }

  const Session& session_;
  std::FILE* screen_;
  const char* prompt_ = "";
  std::string earlierLines_; ///< Of the entry being typed.
  bool isAnswering_ = false;
  Line answer_;
  termios usualModes_ = currentModes();
  OwnedHistory history_{history_init(), history_end};
  OwnedHistory noHistory_{history_init(), history_end};
  std::unique_ptr<EditLine, decltype(&el_end)> editor_{openEditor(screen_), el_end};
  Keyboard keyboard_{editor_.get()};
};

} // namespace

std::unique_ptr<PromptInput> openLineEditor(const Session& session, std::FILE* screen) {
  return std::make_unique<LineEditor>(session, screen);
}

} // namespace motley::driver
