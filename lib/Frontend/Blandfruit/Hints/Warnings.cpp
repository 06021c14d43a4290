// Simulates each block that can run, and reports what goes wrong on every path to it.
#include "Warnings.h"

#include "Diagnostics.h"
#include "Layout.h"
#include "StuckLoops.h"
#include "motley/Support/Characters.h"
#include "motley/Support/LookalikeNames.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>

#include <llvm/ADT/DenseSet.h>

#include <map>
#include <set>

namespace motley::blandfruit {
namespace {

/// Each search for a near name reads them all.
constexpr size_t MaxSuggestions = 20;
constexpr size_t MaxSuggestedLength = 64;
constexpr uint32_t CurlyQuoteBytes = std::string_view("“").size();

class Warner final : public CommandSink {
public:
  Warner(const Lexer& lexer, Context& context, const Layout& layout, DiagnosticEngine& diagnostics)
      : lexer_(lexer), context_(context), tree_(context.tree), diagnostics_(diagnostics),
        isCreated_(tree_.variables.size()) {
    for (const Command& command : tree_.commands)
      if (command.variable &&
          (command.operation == Operation::Append || command.operation == Operation::Clear))
        isCreated_[command.variable] = true;
    for (const Command* command : layout.findSwallowers())
      swallowers_[command->loc] = static_cast<char>(command->operation);
  }

  void check(const Block& block, const State& state) {
    std::optional<Exit> exit = Simulator(context_, state, *this).run(block);
    if (!exit) return;
    if (exit->subject.fact.isOnly(form::Integer) && isFirstWarningHere())
      diagnostics_.report(command_->range(), diag::IntegerNeverEqual,
                          shownName(tree_, command_->variable));
    for (const Target* target : exit->targets()) {
      if (!target->isFault() || !isFirstWarningHere()) continue;
      diagnostics_.report(command_->range(),
                          exit->otherwise != nullptr ? diag::JumpFails : diag::AlwaysFails,
                          describeFault(*command_, *target));
      if (target->kind == Target::Kind::NotInteger) offerPlainSign(target->offset);
    }
  }

  void checkQuotes() {
    for (SourceLoc quote : tree_.skippedQuotes) {
      if (!warned_.insert(quote).second) continue;
      diagnostics_.report({quote, quote}, diag::CurlyQuote);
      diagnostics_.offer({quote, {quote.offset + CurlyQuoteBytes}}, "\"");
    }
  }

  /// Jumps into a long name make many more that end with it, and reading them all is quadratic.
  void checkNames() {
    LookalikeNames names;
    llvm::DenseSet<const char*> periods;
    for (const Variable& variable : llvm::drop_begin(tree_.variables))
      if (periods.insert(variable.name.data() + variable.name.size()).second)
        names.add(variable.name, {variable.firstUse, variable.firstUse}, diagnostics_);
  }

  /// One that can only fail has had its warning.
  void checkComments() {
    for (auto [loc, character] : swallowers_)
      if (warned_.insert(loc).second)
        diagnostics_.report({loc, {loc.offset + 1}}, diag::CommentSwallowsCode, character);
  }

  void begin(const Command& command) override { command_ = &command; }

  void fail(const std::string& reason) override {
    if (!isFirstWarningHere()) return;
    diagnostics_.report(command_->range(), diag::AlwaysFails, reason);
    if (auto swallower = swallowers_.find(command_->loc); swallower != swallowers_.end())
      diagnostics_.report(command_->range(), diag::CommandInComment, swallower->second);
    else if (!isCreated_[command_->variable] && suggestions_++ < MaxSuggestions)
      suggestName();
  }

private:
  /// One character can be two commands: at its position, and at the negative one.
  bool isFirstWarningHere() { return warned_.insert(command_->loc).second; }

  void suggestName() {
    std::string_view name = tree_.variables[command_->variable].name;
    if (name.size() > MaxSuggestedLength) return;
    std::vector<std::string_view> names;
    for (VariableId variable : tree_.variables.ids())
      if (isCreated_[variable] && tree_.variables[variable].name.size() <= MaxSuggestedLength)
        names.push_back(tree_.variables[variable].name);
    std::optional<std::string_view> nearest = nearestSpelling(name, names);
    if (!nearest) return;
    diagnostics_.report(command_->range(), diag::DidYouMean, *nearest);
    if (!rivalSpellings(name, *nearest, names).empty()) return;
    if (std::optional<Argument> written = lexer_.argumentAt(command_->position + 1))
      offer(written->text, *nearest);
  }

  void offerPlainSign(std::string_view offset) {
    if (offset.empty()) return;
    size_t end = 0;
    std::optional<Lookalike> sign = lookalikeOf(decodeCodePoint(offset, end));
    if (sign && (sign->replacement == "-" || sign->replacement == "+"))
      offer(offset.substr(0, end), sign->replacement);
  }

  void offer(std::string_view written, std::string_view meant) {
    if (std::optional<SourceRange> range = lexer_.rangeOf(written))
      diagnostics_.offer(*range, meant);
  }

  const Lexer& lexer_;
  Context& context_;
  const Tree& tree_;
  DiagnosticEngine& diagnostics_;
  IdVector<VariableId, bool> isCreated_;
  const Command* command_ = nullptr;
  std::map<SourceLoc, char> swallowers_;
  std::set<SourceLoc> warned_;
  size_t suggestions_ = 0;
};

} // namespace

void reportWarnings(const Lexer& lexer, Flow& flow, DiagnosticEngine& diagnostics) {
  const Blocks& blocks = flow.context().blocks;
  Layout layout(lexer, flow.context().tree);
  layout.warnOfMislandedJumps(diagnostics);
  warnOfStuckLoops(flow.context().tree, blocks, diagnostics);
  Warner warner(lexer, flow.context(), layout, diagnostics);
  warner.checkQuotes();
  warner.checkNames();
  for (size_t index = 0; index < blocks.size(); ++index)
    if (const State* state = flow.stateAt(index)) warner.check(blocks[index], *state);
  warner.checkComments();
}

} // namespace motley::blandfruit
