// Fills in the slots of web/src/page/page.html, which web/build.ts has made whole but for them.
#include "motley/Backend/Page.h"

#include "motley/Backend/Parts.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Base64.h>
#include <llvm/Support/raw_ostream.h>

namespace motley::backend {

llvm::Expected<std::string> wrapInPage(std::string_view program, std::string_view title,
                                       const Target& target) {
  llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> blank = blankPageFor(target);
  if (!blank) return blank.takeError();

  std::string page;
  llvm::raw_string_ostream out(page);
  // In one pass, so that a title which looks like a slot stays as it is.
  for (llvm::StringRef rest = (*blank)->getBuffer(); !rest.empty();) {
    if (rest.consume_front("@NAME@")) {
      llvm::printHTMLEscaped(escapeControls(title), out);
    } else if (rest.consume_front("@PROGRAM@")) {
      out << llvm::encodeBase64(program);
    } else {
      llvm::StringRef plain = rest.take_front(rest.find('@', 1));
      out << plain;
      rest = rest.drop_front(plain.size());
    }
  }
  return page;
}

bool startsPage(std::string_view line) {
  return line.starts_with("<!doctype html><!-- Made by motley build");
}

} // namespace motley::backend
