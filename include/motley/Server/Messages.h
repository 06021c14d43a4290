// What the Language Server Protocol and the Debug Adapter Protocol share: JSON, each piece after a
// header that gives its length.
#pragma once

#include "motley/Support/Limits.h"

#include <llvm/Support/JSON.h>

#include <functional>
#include <optional>
#include <string>

namespace motley::server {

namespace json = llvm::json;

/// Takes one message, as the text of its JSON.
using Send = std::function<void(std::string_view)>;

/// Room for the largest script, even if all of it is escaped.
inline constexpr size_t MaxMessageBytes = 8 * MaxSourceBytes;

std::string printMessage(const json::Value& message);
/// Puts its header before it.
std::string frame(std::string_view message);

/// The error says what is wrong with it.
llvm::Expected<json::Value> parseMessage(std::string_view text);

/// The way to the client.
class Channel {
public:
  virtual ~Channel() = default;

  virtual void send(std::string_view message) = 0;
  /// Waits for a message, or for the news that one was malformed. Nothing, once the client has
  /// gone.
  virtual std::optional<llvm::Expected<json::Value>> receive() = 0;
  /// Whether `receive` would not wait. A running script asks every few milliseconds.
  virtual bool poll() = 0;
};

/// Cuts a stream into messages. After a bad header it goes on at the next `Content-Length`.
class MessageReader {
public:
  void append(std::string_view bytes);
  /// Nothing, if that needs more bytes.
  std::optional<llvm::Expected<json::Value>> next();

private:
  std::optional<llvm::Expected<size_t>> readHeader();
  std::string_view unread() const { return std::string_view(buffer_).substr(position_); }

  std::string buffer_;
  size_t position_ = 0;
  std::optional<size_t> bodySize_; ///< Once a header has been read.
  bool isLost_ = false;
};

} // namespace motley::server
