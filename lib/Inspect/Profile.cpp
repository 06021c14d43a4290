#include "motley/Inspect/Profile.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"
#include "runtime/Excerpt.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include <array>
#include <cinttypes>
#include <cstdio>

namespace motley::inspect {
namespace {

/// So much is charged instruction by instruction. After that, samples are as good.
constexpr int64_t ExactWork = 1'000'000;
/// Each stretch between samples is one longer than the last, so that they keep step with no loop.
constexpr int64_t ShortestStretch = 64;
constexpr int64_t StretchCount = 61;

/// With spaces for tabs, and cut short if it is long.
std::string listingOf(std::string_view line) {
  std::string shown;
  size_t at = 0;
  for (size_t column = 0; at < line.size() && at < rt::excerpt::WindowSize;) {
    size_t start = at;
    bool isTab = decodeCodePoint(line, at) == '\t';
    size_t width = isTab ? rt::excerpt::TabStop - (column % rt::excerpt::TabStop) : 1;
    shown += isTab ? std::string(width, ' ') : escapeControls(line.substr(start, at - start));
    column += width;
  }
  return at < line.size() ? shown.append(rt::excerpt::Ellipsis) : shown;
}

} // namespace

Profile::Profile(interpreter::Machine& machine, const Inspector& inspector)
    : machine_(machine), legend_(*inspector.legend()) {
  for (const SourceFile& file : inspector.sources().files()) addLines(file);
  llvm::DenseMap<uint32_t, uint32_t> counterAt;
  for (const ir::Statement& statement : legend_.statements) {
    auto [entry, isNew] = counterAt.try_emplace(statement.range.begin.offset, counters_.size());
    if (isNew) counters_.push_back({lineOf(statement.range.begin)});
    counterOf_.add(entry->second);
  }
  for (const Counter& counter : counters_) lines_[counter.line].beginsStatement = true;
  for (auto [index, line] : llvm::enumerate(lines_))
    if (line.beginsStatement) statementLines_.push_back(index);
  machine.listen([this](ir::ProbeId id) { pass(id); });
}

void Profile::addLines(const SourceFile& file) {
  std::string heading =
      format("\n{}\n{:>13} {:>6} {:>6}\n", escapeControls(file.name), "count", "share", "line");
  for (auto [index, start] : llvm::enumerate(file.lineStarts)) {
    if (start == file.text.size()) break;
    std::string_view text = std::string_view(file.text).substr(start);
    std::string listing = listingOf(text.substr(0, text.find('\n')));
    lines_.push_back({file.locAt(start), std::exchange(heading, {}),
                      format(" {:6} |{}{}\n", index + 1, listing.empty() ? "" : " ", listing)});
  }
}

size_t Profile::lineOf(SourceLoc loc) const {
  return std::ranges::upper_bound(lines_, loc, {}, &Line::start) - lines_.begin() - 1;
}

void Profile::pass(ir::ProbeId id) {
  const ir::Probe& probe = legend_.probes[id];
  if (probe.kind != ir::Probe::Kind::Begin) return;
  Counter& counter = counters_[counterOf_[probe.statement]];
  // A line has run as often as its busiest statement.
  uint64_t& count = lines_[counter.line].count;
  count = std::max(count, ++counter.count);
}

/// A statement that is wrapped is charged on its first line.
void Profile::charge(SourceLoc loc, int64_t work) {
  auto after = std::ranges::upper_bound(statementLines_, loc, {},
                                        [&](uint32_t line) { return lines_[line].start; });
  if (after == statementLines_.begin()) return;
  Line& line = lines_[after[-1]];
  if (line.count == 0) return;
  line.work += work;
  totalWork_ += work;
}

void Profile::runToEnd() {
  using Stop = interpreter::Machine::Stop;
  for (int64_t turn = 0;; ++turn) {
    int64_t stretch = turn < ExactWork ? 1 : ShortestStretch + (turn % StretchCount);
    SourceLoc before = machine_.frames().back().loc();
    int64_t fuel = stretch;
    if (machine_.run(fuel) == Stop::Finished) return;
    // An instruction that copies much ends its stretch, and should get the blame.
    charge(stretch == 1 ? before : machine_.frames().back().loc(), stretch - fuel);
  }
}

void Profile::print(Sink sink) const {
  for (const Line& line : lines_) {
    std::array<char, 64> figures{};
    int64_t tenths = totalWork_ > 0 ? ((line.work * 1000) + (totalWork_ / 2)) / totalWork_ : 0;
    if (!line.beginsStatement)
      std::snprintf(figures.data(), figures.size(), "%20s", "");
    else if (line.count == 0)
      std::snprintf(figures.data(), figures.size(), "%13d%7s", 0, "");
    else
      std::snprintf(figures.data(), figures.size(), "%13" PRIu64 " %3" PRId64 ".%" PRId64 "%%",
                    line.count, tenths / 10, tenths % 10);
    if (!line.heading.empty()) sink(line.heading);
    sink(figures.data());
    sink(line.listing);
  }
}

} // namespace motley::inspect
