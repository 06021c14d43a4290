// What LLVM asks of a system, which it answers itself only for Unix and Windows. Its fatal errors
// and `llvm::errs()` need these. WASI has no signals and no users, and a page shows no colours.
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Process.h>
#include <llvm/Support/Signals.h>

#include <unistd.h>

namespace llvm::sys {

void RunInterruptHandlers() {}

bool path::home_directory(SmallVectorImpl<char>& /*result*/) { return false; }

// A stream then takes its file for one that cannot seek.
std::error_code fs::status(int /*descriptor*/, file_status& /*result*/) {
  return std::make_error_code(std::errc::not_supported);
}

// NOLINTNEXTLINE(readability-identifier-naming): it is as LLVM declares it.
std::error_code Process::SafelyCloseFileDescriptor(int FD) {
  return close(FD) == 0 ? std::error_code() : errnoAsErrorCode();
}

bool Process::FileDescriptorIsDisplayed(int fd) { return isatty(fd) != 0; }
bool Process::FileDescriptorHasColors(int /*descriptor*/) { return false; }
bool Process::ColorNeedsFlush() { return false; }
const char* Process::OutputColor(char /*colour*/, bool /*bold*/, bool /*background*/) {
  return nullptr;
}
const char* Process::OutputBold(bool /*background*/) { return nullptr; }
const char* Process::OutputReverse() { return nullptr; }
const char* Process::ResetColor() { return nullptr; }

} // namespace llvm::sys
