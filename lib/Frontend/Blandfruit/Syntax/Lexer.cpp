// Indexes the text once, so that each search is a binary one.
#include "Lexer.h"

#include "motley/Support/Characters.h"

#include <algorithm>

namespace motley::blandfruit {

bool isCommand(char character) {
  return std::string_view("><v^*_\"#`+-@x:").find(character) != std::string_view::npos;
}

size_t argumentCountOf(Operation operation) {
  switch (operation) {
  case Operation::Write:
  case Operation::Read:
  case Operation::ClearWorkingSpace:
  case Operation::InsertPeriod: return 0;
  case Operation::Branch: return 3;
  default: return 1;
  }
}

Lexer::Lexer(const SourceFile& file) : start_(file.locAt(file.bodyStart)) {
  std::string text = file.text.substr(file.bodyStart);
  if (!file.text.ends_with('\n') && !text.empty()) text += '\n';
  for (size_t offset = 0; offset < text.size(); ++offset) {
    if (text[offset] == '.') periods_.push_back(size());
    if (isCommand(text[offset])) commands_.push_back(size());
    std::string_view rest = std::string_view(text).substr(offset);
    if (rest.starts_with("“") || rest.starts_with("”")) curlyQuotes_.push_back(size());
    if (beginsCodePoint(text[offset])) byteOffsets_.push_back(offset);
  }
  doubledText_ = text + text;
}

std::optional<Position> Lexer::findNext(const std::vector<Position>& candidates,
                                        Position from) const {
  if (from < 0) {
    auto inTail = std::lower_bound(candidates.begin(), candidates.end(), from + size());
    if (inTail != candidates.end()) return *inTail - size();
  }
  auto found = std::lower_bound(candidates.begin(), candidates.end(), from);
  if (found == candidates.end()) return std::nullopt;
  return *found;
}

size_t Lexer::byteOffsetOf(Position position) const {
  if (position < 0) return byteOffsets_[position + size()];
  return (doubledText_.size() / 2) + byteOffsets_[position];
}

std::optional<Position> Lexer::findCommand(Position from) const {
  return findNext(commands_, from);
}

std::optional<Position> Lexer::findLoneCurlyQuote(Position from) const {
  std::optional<Position> quote = findNext(curlyQuotes_, from);
  if (!quote) return std::nullopt;
  std::optional<Position> period = findNext(periods_, *quote);
  std::optional<Position> partner = findNext(curlyQuotes_, *quote + 1);
  return period && (!partner || *period < *partner) ? quote : std::nullopt;
}

std::optional<Argument> Lexer::argumentAt(Position begin) const {
  std::optional<Position> period = findNext(periods_, begin);
  if (!period) return std::nullopt;
  size_t first = byteOffsetOf(begin);
  return Argument{std::string_view(doubledText_).substr(first, byteOffsetOf(*period) - first),
                  *period + 1};
}

std::optional<Position> Lexer::endOfCommand(Position position) const {
  Position end = position + 1;
  for (size_t count = argumentCountOf(operationAt(position)); count > 0; --count) {
    std::optional<Position> period = findNext(periods_, end);
    if (!period) return std::nullopt;
    end = *period + 1;
  }
  return end;
}

char Lexer::firstByteAt(Position position) const { return doubledText_[byteOffsetOf(position)]; }

SourceLoc Lexer::locAt(Position position) const {
  return {start_.offset + byteOffsets_[position < 0 ? position + size() : position]};
}

std::optional<SourceRange> Lexer::rangeOf(std::string_view text) const {
  size_t copySize = doubledText_.size() / 2;
  size_t begin = (text.data() - doubledText_.data()) % copySize;
  if (begin + text.size() >= copySize) return std::nullopt;
  SourceLoc loc{start_.offset + static_cast<uint32_t>(begin)};
  return SourceRange{loc, {loc.offset + static_cast<uint32_t>(text.size())}};
}

} // namespace motley::blandfruit
