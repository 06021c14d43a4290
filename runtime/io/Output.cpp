// The output streams and their buffers.
#include "runtime/io/Output.h"

#include "runtime/core/Error.h"
#include "runtime/core/Prompt.h"
#include "runtime/core/Script.h"
#include "runtime/core/StandIn.h"
#include "runtime/core/Witness.h"
#include "runtime/io/Utf8.h"
#include "runtime/list/ShortPiece.h"
#include "runtime/system/System.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <new>

namespace motley::rt {
namespace {

constexpr ptrdiff_t Capacity = ptrdiff_t{64} << 10;
using Storage = std::array<char, Capacity + BufferSlack>;

struct FurtherStream {
  OutputStream stream;
  FurtherStream* next;
  Storage storage;
};

Storage standardStorage;
FurtherStream* furtherStreams = nullptr;
bool hasStandardOutputFailed = false;

void forEachStream(void (*visit)(OutputStream&)) {
  visit(motley_io_standard_output);
  for (FurtherStream* further = furtherStreams; further != nullptr; further = further->next)
    visit(further->stream);
}

/// Gives zero or an errno.
int writePending(const OutputStream& stream) {
  std::string_view bytes(stream.start + stream.writtenEarly, stream.cursor);
  if (witness != nullptr) witness->beforeFlush(stream.descriptor, bytes);
  return writeStream(stream.descriptor, bytes);
}

/// Empties the buffer even if the write fails. Gives zero or an errno.
int drain(OutputStream& stream) {
  int error = writePending(stream);
  stream.cursor = stream.start;
  stream.writtenEarly = 0;
  if (error != 0 && &stream == &motley_io_standard_output) hasStandardOutputFailed = true;
  return error;
}

/// Gives zero or an errno.
int tryToFlush(OutputStream& stream) {
  holdFatalSignals();
  int error = drain(stream);
  releaseFatalSignals();
  return error;
}

/// All other output is written before the message.
void reportFailure(const OutputStream& stream, int error) {
  flushBeforeFailing();
  // A reader that has all it wants needs no message.
  if (error != EPIPE || &stream != &motley_io_standard_output)
    reportFault({"cannot write to ", stream.name, ": ", describeError(error)});
}

void flush(OutputStream& stream) {
  if (int error = tryToFlush(stream)) {
    reportFailure(stream, error);
    endScript(Status::Failure);
  }
}

void publish(OutputStream& stream, char* cursor) {
  std::atomic_signal_fence(std::memory_order_release);
  stream.cursor = cursor;
}

/// Flushes a stream that is full, as an unbuffered one always is.
void settle(OutputStream& stream) {
  if (stream.cursor >= stream.limit) flush(stream);
}

/// The bytes that the buffer can take now: at least one.
size_t makeRoom(OutputStream& stream) {
  if (stream.cursor - stream.start >= Capacity) flush(stream);
  return stream.start + Capacity - stream.cursor;
}

} // namespace

constinit OutputStream motley_io_standard_output{standardStorage.data(), standardStorage.data(),
                                                 standardStorage.data(), StandardOutput,
                                                 "standard output"};

OutputStream& openOutput(int descriptor, const char* name) {
  void* memory = std::malloc(sizeof(FurtherStream));
  if (memory == nullptr) failForMemory(0);
  auto* further = new (memory) FurtherStream;
  char* start = further->storage.data();
  further->stream = {start, start, start, descriptor, name};
  further->next = furtherStreams;
  chooseBuffering(further->stream);
  std::atomic_signal_fence(std::memory_order_release);
  furtherStreams = further;
  return further->stream;
}

void chooseBuffering(OutputStream& stream) {
  const char* setting = std::getenv("MOTLEY_UNBUFFERED");
  bool isUnbuffered =
      (setting != nullptr && std::string_view(setting) == "1") || isTerminal(stream.descriptor);
  stream.limit = stream.start + (isUnbuffered ? 0 : Capacity);
}

void stopBuffering() {
  forEachStream([](OutputStream& stream) { stream.limit = stream.start; });
}

void writeEarly() {
  // The cursor stays, since the interrupted code may hold a copy of it.
  forEachStream([](OutputStream& stream) {
    if (!hasStandIn(stream.descriptor) && writePending(stream) == 0)
      stream.writtenEarly = stream.cursor - stream.start;
  });
}

void write(OutputStream& stream, std::string_view bytes) {
  while (!bytes.empty()) {
    size_t count = std::min(makeRoom(stream), bytes.size());
    publish(stream, std::copy_n(bytes.data(), count, stream.cursor));
    bytes.remove_prefix(count);
  }
  settle(stream);
}

void flushAll() { forEachStream(flush); }

void flushBeforeFailing() {
  forEachStream([](OutputStream& stream) {
    if (int error = tryToFlush(stream)) reportFailure(stream, error);
  });
}

bool hasOutputFailed() { return hasStandardOutputFailed; }

void salvageOutput() {
  forEachStream([](OutputStream& stream) {
    if (!hasStandIn(stream.descriptor)) drain(stream);
  });
}

extern "C" void motley_io_write_text_general(Text text) {
  write(motley_io_standard_output, bytesOf(text));
}

extern "C" void motley_io_write_chars_general(Chars chars) {
  OutputStream& stream = motley_io_standard_output;
  for (std::span<char32_t> rest = elementsOf<char32_t>(chars); !rest.empty();) {
    // The slack takes the last code point.
    size_t count = std::min(makeRoom(stream) / MaxUtf8Length + 1, rest.size());
    char* cursor = stream.cursor;
    for (size_t at = 0; at < count;) {
      Word ascii = Word::narrowedFrom(&rest[at]);
      auto run = std::min<int64_t>(static_cast<int64_t>(count - at), Word::Size - 1);
      if (ascii.startsWithAscii(run)) [[likely]] {
        ascii.storeAt(cursor);
        cursor += run;
        at += run;
      } else {
        cursor = writeCodePoint(cursor, rest[at++]);
      }
    }
    publish(stream, cursor);
    rest = rest.subspan(count);
  }
  settle(stream);
}

} // namespace motley::rt
