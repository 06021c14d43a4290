// Line editing and history, from libedit. LLVM's wrapper of it cannot tell Ctrl-C from Ctrl-D.
#include "PromptCompletion.h"
#include "PromptInput.h"
#include "motley/Support/Text.h"
#include "runtime/core/Input.h"

#include <llvm/ADT/ArrayRef.h>

#include <array>
#include <cerrno>
#include <clocale>
#include <csignal>
#include <histedit.h>
#include <poll.h>
#include <unistd.h>

namespace motley::driver {
namespace {

constexpr int HistoryLength = 1000;
constexpr size_t MaxChoicesShown = 30;
constexpr const char* Indentation = "  ";

/// Keys that people expect and libedit does not bind.
constexpr std::array<std::array<const char*, 2>, 6> Bindings{{{"^I", "complete"},
                                                              {"^R", "em-inc-search-prev"},
                                                              {"^W", "ed-delete-prev-word"},
                                                              {"\\e[3~", "ed-delete-next-char"},
                                                              {"\\e[1;5C", "em-next-word"},
                                                              {"\\e[1;5D", "ed-prev-word"}}};

// libedit's own handlers would send each signal on to the whole process group.
constexpr std::array NotedSignals{SIGINT, SIGWINCH, SIGCONT};
std::array<volatile std::sig_atomic_t, NSIG> hasArrived;

bool take(int signal) { return std::exchange(hasArrived[signal], 0) != 0; }

class LineEditor : public PromptInput {
public:
  LineEditor(const Session& session, std::FILE* screen) : session_(session), screen_(screen) {
    // Entries are UTF-8 whatever the user's locale is.
    if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) std::setlocale(LC_CTYPE, "");
    for (int signal : NotedSignals) std::signal(signal, [](int which) { hasArrived[which] = 1; });

    HistEvent event;
    history(history_.get(), &event, H_SETSIZE, HistoryLength);
    history(history_.get(), &event, H_SETUNIQUE, 1);

    editor_.reset(el_init("motley", stdin, screen, stderr));
    EditLine* editor = editor_.get();
    el_set(editor, EL_CLIENTDATA, this);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_HIST, history, history_.get());
    el_set(editor, EL_PROMPT, promptOf);
    // A pasted LF must stay one, since it may end the answer to an entry's question.
    el_set(editor, EL_SETTY, "-d", "-inlcr", nullptr);
    el_wset(editor, EL_GETCFN, readKey);
    el_wset(editor, EL_ADDFN, L"complete", L"Complete a name", onTab);
    for (auto [key, action] : Bindings) el_set(editor, EL_BIND, key, action, nullptr);
    el_source(editor, nullptr);
  }

  bool isInteractive() const override { return true; }
  bool takeInterrupt() override { return take(SIGINT); }

  Line readLine(bool continuesEntry) override {
    prompt_ = continuesEntry ? "... " : "> ";
    // What came while an entry ran is stale.
    take(SIGINT);
    take(SIGCONT);
    // libedit would show the prompt first, and keys typed at once would be echoed twice.
    el_set(editor_.get(), EL_PREP_TERM, 1);
    int count = 0;
    const char* typed = el_gets(editor_.get(), &count);
    if (typed == nullptr) {
      bool isCancelled = take(SIGINT);
      std::fputs(isCancelled ? "^C\n" : "\n", screen_);
      std::fflush(screen_);
      return {isCancelled ? Line::Kind::Cancelled : Line::Kind::End};
    }
    Line line{.text = llvm::StringRef(typed).rtrim('\n').str()};
    HistEvent event;
    if (!line.text.empty()) history(history_.get(), &event, H_ENTER, line.text.c_str());
    return line;
  }

private:
  static LineEditor& ownerOf(EditLine* editor) {
    void* owner = nullptr;
    el_get(editor, EL_CLIENTDATA, &owner);
    return *static_cast<LineEditor*>(owner);
  }

  static const char* promptOf(EditLine* editor) { return ownerOf(editor).prompt_; }

  /// Gives 1, or 0 to abandon the line. Bytes that are not UTF-8 are dropped.
  static int readKey(EditLine* editor, wchar_t* key) {
    constexpr auto Invalid = static_cast<size_t>(-1);
    constexpr auto Incomplete = static_cast<size_t>(-2);
    std::mbstate_t state{};
    for (char byte = 0; readByte(editor, byte);) {
      size_t outcome = std::mbrtowc(key, &byte, 1, &state);
      if (outcome == Invalid)
        state = {};
      else if (outcome != Incomplete)
        return 1;
    }
    return 0;
  }

  static bool readByte(EditLine* editor, char& byte) {
    // An entry that asked for one line of a paste has read the lines after it too.
    if (!rt::isInputBuffered()) return awaitKey(editor) && read(STDIN_FILENO, &byte, 1) == 1;
    byte = static_cast<char>(rt::readByte(0));
    return true;
  }

  /// Gives false on Ctrl-C. The signals are let in only during the wait, so that none is missed.
  static bool awaitKey(EditLine* editor) {
    sigset_t noted;
    sigset_t usual;
    sigemptyset(&noted);
    for (int signal : NotedSignals) sigaddset(&noted, signal);
    sigprocmask(SIG_BLOCK, &noted, &usual);
    pollfd request{.fd = STDIN_FILENO, .events = POLLIN};
    while (hasArrived[SIGINT] == 0) {
      if (take(SIGWINCH)) el_resize(editor);
      if (take(SIGCONT)) {
        // The shell has had the terminal since Ctrl-Z, and left it in its own mode.
        el_set(editor, EL_PREP_TERM, 0);
        el_set(editor, EL_PREP_TERM, 1);
        el_set(editor, EL_REFRESH);
      }
      if (ppoll(&request, 1, nullptr, &usual) >= 0 || errno != EINTR) break;
    }
    sigprocmask(SIG_SETMASK, &usual, nullptr);
    return hasArrived[SIGINT] == 0;
  }

  static unsigned char onTab(EditLine* editor, wint_t /*key*/) {
    const LineInfo* line = el_line(editor);
    llvm::StringRef typed(line->buffer, line->cursor - line->buffer);
    Completion completion = typed.trim().empty()
                                ? Completion{.insertion = Indentation}
                                : complete(typed, ownerOf(editor).session_.phrases());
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
  std::unique_ptr<History, decltype(&history_end)> history_{history_init(), history_end};
  std::unique_ptr<EditLine, decltype(&el_end)> editor_{nullptr, el_end};
};

} // namespace

std::unique_ptr<PromptInput> openLineEditor(const Session& session, std::FILE* screen) {
  return std::make_unique<LineEditor>(session, screen);
}

} // namespace motley::driver
