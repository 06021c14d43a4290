// The C library numbers the open files, and Windows itself reads and writes them: so no line end is
// translated, and a closed pipe can be told from other failures.
#include "runtime/system/System.h"
#include "runtime/system/windows/Console.h"
#include "runtime/system/windows/Utf16.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <io.h>
#include <winsock2.h>

namespace motley::rt {
namespace {

/// Windows takes no longer path.
constexpr size_t MaxPathUnits = 32'767;
constexpr size_t MaxTransfer = size_t{1} << 30;

HANDLE handleOf(int descriptor) { return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor)); }

int lastError() {
  switch (GetLastError()) {
  case ERROR_FILE_NOT_FOUND:
  case ERROR_PATH_NOT_FOUND:
  case ERROR_INVALID_NAME: return ENOENT;
  case ERROR_FILENAME_EXCED_RANGE: return ENAMETOOLONG;
  case ERROR_ACCESS_DENIED:
  case ERROR_SHARING_VIOLATION: return EACCES;
  case ERROR_INVALID_HANDLE: return EBADF;
  case ERROR_BROKEN_PIPE:
  case ERROR_NO_DATA:
  case ERROR_PIPE_NOT_CONNECTED: return EPIPE;
  case ERROR_DISK_FULL:
  case ERROR_HANDLE_DISK_FULL: return ENOSPC;
  case WSAECONNREFUSED: return ECONNREFUSED;
  default: return EIO;
  }
}

HANDLE openHandle(std::string_view path, DWORD access, DWORD disposition, DWORD flags) {
  static std::array<wchar_t, MaxPathUnits + 1> room;
  if (path == "/dev/null") path = "NUL";
  // A path that does not fit becomes empty, which names no file.
  room[toUtf16(path, std::span(room).first(MaxPathUnits)).size()] = L'\0';
  return CreateFileW(room.data(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                     nullptr, disposition, flags, nullptr);
}

/// Nothing for a device or a pipe.
std::optional<BY_HANDLE_FILE_INFORMATION> informationOn(HANDLE handle) {
  BY_HANDLE_FILE_INFORMATION information{};
  if (GetFileType(handle) != FILE_TYPE_DISK || !GetFileInformationByHandle(handle, &information))
    return std::nullopt;
  return information;
}

std::optional<BY_HANDLE_FILE_INFORMATION> informationOn(const char* path) {
  // Only with this flag does a folder open.
  HANDLE handle = openHandle(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
  if (handle == INVALID_HANDLE_VALUE) return std::nullopt;
  std::optional<BY_HANDLE_FILE_INFORMATION> information = informationOn(handle);
  CloseHandle(handle);
  return information;
}

bool isFolder(const BY_HANDLE_FILE_INFORMATION& information) {
  return (information.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
}

std::optional<FileIdentity> identityIn(std::optional<BY_HANDLE_FILE_INFORMATION> information) {
  if (!information || isFolder(*information)) return std::nullopt;
  return FileIdentity{information->dwVolumeSerialNumber,
                      uint64_t{information->nFileIndexHigh} << 32 | information->nFileIndexLow};
}

Opened numbered(HANDLE handle) {
  if (handle == INVALID_HANDLE_VALUE) return {.error = lastError()};
  int descriptor = _open_osfhandle(reinterpret_cast<intptr_t>(handle), _O_NOINHERIT);
  return {descriptor, descriptor < 0 ? errno : 0};
}

} // namespace

const char* describeError(int error) {
  return error == ECONNREFUSED ? "Connection refused" : std::strerror(error);
}

// The C library keeps their three numbers, even for a process that was given no such streams.
void prepareStandardStreams() {}

Opened openFile(const char* path, Access access) {
  if (auto information = informationOn(path); information && isFolder(*information))
    return {.error = EISDIR};
  bool reads = access == Access::Read;
  return numbered(openHandle(path, reads ? GENERIC_READ : GENERIC_WRITE,
                             reads ? OPEN_EXISTING : CREATE_ALWAYS, FILE_ATTRIBUTE_NORMAL));
}

Opened connectToLocalPort(uint16_t port) {
  WSADATA details{};
  if (WSAStartup(MAKEWORD(2, 2), &details) != 0) return {.error = EIO};
  sockaddr_in address{.sin_family = AF_INET, .sin_port = htons(port)};
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  // Unlike `socket`, this makes one that is not overlapped, and so can be written like a file.
  SOCKET connection = WSASocketW(AF_INET, SOCK_STREAM, IPPROTO_TCP, nullptr, 0, 0);
  if (connection == INVALID_SOCKET ||
      connect(connection, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0)
    return {.error = lastError()};
  return numbered(reinterpret_cast<HANDLE>(connection));
}

// A process inherits no others by number.
bool isOpenFor(int descriptor, Access access) {
  if (access == Access::Read) return descriptor == StandardInput;
  return descriptor == StandardOutput || descriptor == StandardError;
}

bool isTerminal(int descriptor) { return isConsole(handleOf(descriptor)); }

std::optional<FileIdentity> identityOf(const char* path) { return identityIn(informationOn(path)); }

std::optional<FileIdentity> identityOf(int descriptor) {
  return identityIn(informationOn(handleOf(descriptor)));
}

Received readSome(int descriptor, std::span<char> room) {
  HANDLE handle = handleOf(descriptor);
  if (isConsole(handle)) return readSomeFromConsole(handle, room);
  DWORD count = 0;
  if (!ReadFile(handle, room.data(), std::min(room.size(), MaxTransfer), &count, nullptr))
    return {.error = GetLastError() == ERROR_BROKEN_PIPE ? 0 : lastError()};
  return {count};
}

int writeFully(int descriptor, std::string_view bytes) {
  HANDLE handle = handleOf(descriptor);
  if (!bytes.empty() && isConsole(handle)) return writeFullyToConsole(handle, bytes);
  while (!bytes.empty()) {
    DWORD count = 0;
    if (!WriteFile(handle, bytes.data(), std::min(bytes.size(), MaxTransfer), &count, nullptr))
      return lastError();
    bytes.remove_prefix(count);
  }
  return 0;
}

} // namespace motley::rt
