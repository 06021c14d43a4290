#include "Comparison.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Decoding.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>

namespace motley::driver {
namespace {

using llvm::StringRef;

/// A long line is shown from a little before the difference.
constexpr size_t WindowLead = 30;
constexpr size_t WindowSize = 70;
constexpr std::string_view ByteOrderMark = "\xEF\xBB\xBF";

size_t startOfCodePoint(StringRef text, size_t position) {
  constexpr size_t MaxTrailingBytes = 3;
  for (size_t step = 0; step < MaxTrailingBytes && position > 0 && position < text.size() &&
                        !beginsCodePoint(text[position]);
       ++step)
    --position;
  return position;
}

/// `rest` starts with the line, which first differs at `position`.
std::string showLine(StringRef rest, size_t position) {
  if (rest.empty()) return "no more lines";
  StringRef line = rest.split('\n').first;
  size_t begin =
      position > WindowSize - WindowLead ? startOfCodePoint(line, position - WindowLead) : 0;
  size_t end = startOfCodePoint(line, begin + WindowSize);
  return format("{}{}{}", begin > 0 ? "..." : "", quote(line.slice(begin, end)),
                end < line.size() ? "..." : "");
}

std::string showDifference(StringRef printed, StringRef expected) {
  size_t common = std::ranges::mismatch(printed, expected).in1 - printed.begin();
  // Where one only lacks a line end, the difference that matters is on the next line.
  bool isAtEnd = common == std::min(printed.size(), expected.size());
  if (isAtEnd && common > 0 && printed[common - 1] != '\n' &&
      (printed.substr(common).starts_with("\n") || expected.substr(common).starts_with("\n")))
    ++common;
  StringRef before = (printed.size() > expected.size() ? printed : expected).take_front(common);
  size_t lineStart = before.rfind('\n') + 1;
  StringRef lead = before.slice(lineStart, startOfCodePoint(printed, common));
  return format("line {}, column {}\n  expected: {}\n  printed:  {}", before.count('\n') + 1,
                llvm::count_if(lead, beginsCodePoint) + 1,
                showLine(expected.substr(lineStart), lead.size()),
                showLine(printed.substr(lineStart), lead.size()));
}

std::string withLineFeeds(StringRef text) {
  std::string changed = llvm::join(llvm::split(text, "\r\n"), "\n");
  std::ranges::replace(changed, '\r', '\n');
  return changed;
}

bool differInLastLineEnd(StringRef longer, StringRef shorter) {
  return longer.consume_back("\n") && longer == shorter && !shorter.ends_with("\n");
}

} // namespace

std::string decodeSaved(std::string_view bytes) {
  return (classifyContent(bytes) == Content::Utf16 ? decodeUtf16(bytes) : decodeUtf8(bytes)).text;
}

Comparison compareOutput(std::string_view printed, std::string_view saved) {
  if (printed == saved) return {true};
  llvm::SmallVector<std::string_view> overlooked;
  std::string expected(saved);
  // If the script itself prints a mark or carriage returns, they count.
  if (classifyContent(saved) == Content::Utf16) {
    expected = decodeSaved(saved);
    overlooked.push_back("UTF-16");
  } else if (saved.starts_with(ByteOrderMark) && !printed.starts_with(ByteOrderMark)) {
    expected.erase(0, ByteOrderMark.size());
    overlooked.push_back("a byte order mark");
  }
  if (StringRef(expected).contains('\r') && !StringRef(printed).contains('\r')) {
    expected = withLineFeeds(expected);
    overlooked.push_back("CR in line ends");
  }
  if (differInLastLineEnd(printed, expected) || differInLastLineEnd(expected, printed))
    overlooked.push_back("the last line end");
  else if (printed != expected)
    return {false, showDifference(printed, expected)};
  return {true, llvm::join(overlooked, " and ")};
}

} // namespace motley::driver
