// The debug console, as a script's standard streams.
#pragma once

#include "Client.h"

#include <span>

namespace motley::server::dap {

class Console {
public:
  /// Typed alone, it ends the input.
  static constexpr std::string_view EndOfInput = "^D";

  explicit Console(Client& client) : client_(client) {}

  /// Output is gathered into few events, each of which ends with a whole code point.
  void write(int descriptor, std::string_view bytes);
  void flush();
  /// Nothing more will come to finish a code point.
  void finish();
  /// A line of the adapter's own.
  void say(std::string_view remark);

  /// A line, or the end.
  void type(std::string_view line);
  void supplyAll(std::string input);
  bool hasInputEnded() const { return hasInputEnded_; }
  bool canRead() const { return hasInputEnded_ || readCount_ < input_.size(); }
  size_t read(std::span<char> room);

private:
  void sendFirst(size_t count);

  Client& client_;
  std::string output_;
  bool isError_ = false; ///< Which stream that is from.
  bool isMidLine_ = false;
  std::string input_;
  size_t readCount_ = 0;
  bool hasInputEnded_ = false;
};

} // namespace motley::server::dap
