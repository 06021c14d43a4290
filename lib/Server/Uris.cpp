#include "Uris.h"

#include "motley/Support/Format.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::server {

std::string pathOfUri(llvm::StringRef uri) {
  llvm::StringRef rest = uri;
  if (!rest.consume_front_insensitive("file:")) return uri.str();
  if (rest.consume_front("//")) rest.consume_front("localhost");
  if (!rest.starts_with('/')) return uri.str();
  std::string path;
  for (size_t i = 0; i < rest.size(); ++i) {
    uint8_t byte = rest[i];
    if (byte == '%' && i + 2 < rest.size() &&
        llvm::tryGetHexFromNibbles(rest[i + 1], rest[i + 2], byte))
      i += 2;
    path += static_cast<char>(byte);
  }
  return path;
}

std::string uriOfPath(llvm::StringRef path) {
  std::string uri = path.starts_with('/') ? "file://" : "file:///";
  for (char byte : path)
    uri += llvm::isAlnum(byte) || llvm::StringRef("/-._~").contains(byte)
               ? std::string(1, byte)
               : format("%{:02X}", static_cast<uint8_t>(byte));
  return uri;
}

} // namespace motley::server
