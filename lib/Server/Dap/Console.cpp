#include "Console.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"
#include "runtime/io/Utf8.h"
#include "runtime/system/System.h"

#include <bit>

namespace motley::server::dap {
namespace {

constexpr size_t EventSize = size_t{64} << 10;

/// Without a last sequence that lacks some of its bytes.
size_t wholeLengthOf(std::string_view text) {
  for (size_t held = 1; held < rt::MaxUtf8Length && held <= text.size(); ++held) {
    char byte = text[text.size() - held];
    if (!beginsCodePoint(byte)) continue;
    auto needed = static_cast<size_t>(std::countl_one(static_cast<uint8_t>(byte)));
    return needed > held && needed <= rt::MaxUtf8Length ? text.size() - held : text.size();
  }
  return text.size();
}

} // namespace

void Console::write(int descriptor, std::string_view bytes) {
  if (bytes.empty()) return;
  bool isError = descriptor == rt::StandardError;
  if (isError != isError_) finish();
  isError_ = isError;
  output_ += bytes;
  if (output_.size() >= EventSize) flush();
}

void Console::flush() { sendFirst(wholeLengthOf(output_)); }

void Console::finish() { sendFirst(output_.size()); }

void Console::sendFirst(size_t count) {
  if (count == 0) return;
  client_.print(isError_ ? llvm::StringLiteral("stderr") : llvm::StringLiteral("stdout"),
                {output_.data(), count});
  isMidLine_ = output_[count - 1] != '\n';
  output_.erase(0, count);
}

void Console::say(std::string_view remark) {
  flush();
  client_.print("console", format("{}{}\n", std::exchange(isMidLine_, false) ? "\n" : "", remark));
}

void Console::type(std::string_view line) {
  hasInputEnded_ = line == EndOfInput;
  if (!hasInputEnded_) input_.append(line).push_back('\n');
}

void Console::supplyAll(std::string input) {
  input_ = std::move(input);
  hasInputEnded_ = true;
}

size_t Console::read(std::span<char> room) {
  size_t count = input_.copy(room.data(), room.size(), readCount_);
  readCount_ += count;
  if (readCount_ == input_.size()) input_.erase(0, std::exchange(readCount_, 0));
  return count;
}

} // namespace motley::server::dap
