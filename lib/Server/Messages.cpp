#include "motley/Server/Messages.h"

#include "motley/Support/Format.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::server {
namespace {

constexpr llvm::StringLiteral LengthField = "Content-Length:";
constexpr llvm::StringLiteral HeaderEnd = "\r\n\r\n";
constexpr size_t MaxHeaderBytes = 1024;
constexpr int MaxDepth = 100;

/// LLVM's parser recurses, and has no limit of its own.
bool nestsTooDeeply(std::string_view text) {
  int depth = 0;
  bool isInString = false;
  for (size_t i = 0; i < text.size() && depth <= MaxDepth; ++i) {
    char byte = text[i];
    if (byte == '"') isInString = !isInString;
    if (isInString)
      i += byte == '\\' ? 1 : 0;
    else if (byte == '[' || byte == '{')
      ++depth;
    else if (byte == ']' || byte == '}')
      --depth;
  }
  return depth > MaxDepth;
}

llvm::Expected<size_t> lengthIn(llvm::StringRef header) {
  for (llvm::StringRef field : llvm::split(header, "\r\n")) {
    size_t length = 0;
    if (!field.consume_front_insensitive(LengthField)) continue;
    if (!llvm::to_integer(field.trim(), length, 10)) break;
    if (length <= MaxMessageBytes) return length;
    return llvm::createStringError(format("a message may be {} MiB", MaxMessageBytes >> 20));
  }
  return llvm::createStringError(
      "a message must begin with a header that gives its Content-Length");
}

} // namespace

std::string printMessage(const json::Value& message) {
  std::string text;
  llvm::raw_string_ostream(text) << message;
  return text;
}

std::string frame(std::string_view message) {
  return format("Content-Length: {}\r\n\r\n{}", message.size(), message);
}

llvm::Expected<json::Value> parseMessage(std::string_view text) {
  if (nestsTooDeeply(text))
    return llvm::createStringError(format("a message may nest {} levels deep", MaxDepth));
  return json::parse(text);
}

void MessageReader::append(std::string_view bytes) {
  buffer_.erase(0, std::exchange(position_, 0));
  buffer_ += bytes;
}

std::optional<llvm::Expected<json::Value>> MessageReader::next() {
  if (!bodySize_) {
    std::optional<llvm::Expected<size_t>> size = readHeader();
    if (!size) return std::nullopt;
    if (!*size) return size->takeError();
    bodySize_ = **size;
  }
  std::string_view body = unread().substr(0, *bodySize_);
  if (body.size() < *bodySize_) return std::nullopt;
  position_ += body.size();
  bodySize_.reset();
  return parseMessage(body);
}

std::optional<llvm::Expected<size_t>> MessageReader::readHeader() {
  if (isLost_) {
    size_t found = llvm::StringRef(unread()).find_insensitive(LengthField);
    isLost_ = found == llvm::StringRef::npos;
    // The last bytes may be the start of it.
    position_ += isLost_ ? unread().size() - std::min(unread().size(), LengthField.size()) : found;
    if (isLost_) return std::nullopt;
  }
  llvm::StringRef start = unread().substr(0, MaxHeaderBytes);
  size_t end = start.find(HeaderEnd);
  bool isWhole = end != llvm::StringRef::npos;
  if (!isWhole && start.size() < MaxHeaderBytes) return std::nullopt;

  llvm::Expected<size_t> length = lengthIn(isWhole ? start.take_front(end) : "");
  isLost_ = !length;
  // What is left of a message that was longer than it said runs into the next one's header.
  position_ += isLost_ ? 1 : end + HeaderEnd.size();
  return length;
}

} // namespace motley::server
