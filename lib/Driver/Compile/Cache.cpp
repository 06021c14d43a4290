// The cache's folder, keys and entries. An entry is a checksum followed by these fields: its key,
// the object, the warnings in both forms, whether they fail --werror, the script's path, the links
// among its files, and the path and digest of each included file.
#include "Cache.h"

#include "UserFolder.h"
#include "motley/System/Reading.h"
#include "motley/System/Writing.h"
#include "runtime/system/System.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/Support/BLAKE3.h>
#include <llvm/Support/CachePruning.h>
#include <llvm/Support/DataExtractor.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/LEB128.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/TargetParser/Host.h>

#include <link.h>
#include <unistd.h>

namespace motley::driver {
namespace {

namespace fs = llvm::sys::fs;

constexpr uint64_t MaxCacheBytes = uint64_t{256} << 20;
constexpr uint64_t MaxCacheFiles = 2000;
constexpr uint64_t MaxEntryBytes = MaxCacheBytes / 4;
/// Pruning reads the whole folder, so after a smaller entry it happens at most once a minute.
constexpr uint64_t LargeEntryBytes = uint64_t{256} << 10;
constexpr size_t DigestBytes = 16;

std::string digestOf(std::string_view bytes) {
  return llvm::toHex(llvm::BLAKE3::hash<DigestBytes>(llvm::arrayRefFromStringRef(bytes)),
                     /*LowerCase=*/true);
}

/// Puts each field after its length, so that no two lists give the same bytes.
std::string joinFields(llvm::ArrayRef<std::string_view> fields) {
  std::string bytes;
  llvm::raw_string_ostream out(bytes);
  for (std::string_view field : fields) {
    llvm::encodeULEB128(field.size(), out);
    out << field;
  }
  return bytes;
}

/// Gives none if the bytes are not such a list.
std::vector<llvm::StringRef> splitFields(llvm::StringRef bytes) {
  llvm::DataExtractor data(bytes, /*IsLittleEndian=*/true, /*AddressSize=*/0);
  llvm::DataExtractor::Cursor cursor(0);
  std::vector<llvm::StringRef> fields;
  while (cursor && !data.eof(cursor))
    fields.push_back(data.getBytes(cursor, data.getULEB128(cursor)));
  if (llvm::errorToBool(cursor.takeError())) return {};
  return fields;
}

/// The notes of this executable, among which is the linker's hash of all of it.
std::string compilerIdentity() {
  std::string notes;
  auto readNotes = [](dl_phdr_info* executable, size_t /*size*/, void* result) {
    for (const auto& segment : std::span(executable->dlpi_phdr, executable->dlpi_phnum)) {
      if (segment.p_type != PT_NOTE) continue;
      // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as numbers.
      const auto* bytes = reinterpret_cast<const char*>(executable->dlpi_addr + segment.p_vaddr);
      static_cast<std::string*>(result)->append(bytes, segment.p_memsz);
    }
    return 1; // The executable comes first, and the libraries do not matter.
  };
  dl_iterate_phdr(readNotes, &notes);
  return notes;
}

/// A home folder may be shared by machines that differ.
std::string cpuIdentity() {
  std::string identity = llvm::sys::getHostCPUName().str();
  for (const auto& feature : llvm::sys::getHostCPUFeatures())
    if (feature.second) identity += ' ' + feature.first().str();
  return identity;
}

/// A pipe or a device cannot be read twice, so it never counts as unchanged.
bool isUnchanged(llvm::StringRef path, llvm::StringRef digest, SourceManager& sources) {
  if (!fs::is_regular_file(path)) return false;
  DiagnosticEngine ignored;
  const SourceFile* file = sources.load(path.str(), ignored);
  return file != nullptr && digestOf(file->text) == digest;
}

void prune(const std::string& folder, size_t addedBytes) {
  llvm::CachePruningPolicy policy;
  policy.Interval = std::chrono::minutes(addedBytes < LargeEntryBytes ? 1 : 0);
  policy.Expiration = std::chrono::days(30);
  policy.MaxSizeBytes = MaxCacheBytes;
  policy.MaxSizeFiles = MaxCacheFiles;
  llvm::pruneCache(folder, policy);
}

} // namespace

std::optional<CacheEntry> CacheEntry::locate(const SourceManager& sources, const Language& language,
                                             const Invocation& invocation, std::string_view unit) {
  const backend::Options& options = invocation.options;
  // Code from the cache is run, so nobody else may be able to put it there.
  std::optional<std::string> folder = privateFolder("XDG_CACHE_HOME", ".cache");
  if (!folder) return std::nullopt;
  // Debug information names the folder in which the script was compiled.
  llvm::SmallString<256> workingFolder;
  if (options.debugInfo && fs::current_path(workingFolder)) return std::nullopt;
  std::string settings = format("{} {} {} {} {}", options.optimisationLevel, options.debugInfo,
                                options.verify, options.cpu, invocation.mayGetFlags());
  std::string key = joinFields(
      {compilerIdentity(), cpuIdentity(), settings, workingFolder.str(), language.name, unit});
  for (const SourceFile& file : sources.files())
    key += joinFields({file.name, digestOf(file.text)});
  return CacheEntry(*folder, digestOf(key));
}

// LLVM's pruner touches only files with this prefix.
std::string CacheEntry::path() const { return folder_ + "/llvmcache-" + key_; }

std::optional<CompiledScript> CacheEntry::load() const {
  fs::file_status status;
  if (fs::status(path(), status) || !fs::is_regular_file(status) || !isPrivate(status) ||
      status.getSize() > MaxEntryBytes)
    return std::nullopt;
  auto file = llvm::MemoryBuffer::getFile(path(), /*IsText=*/false, /*RequiresNullTerminator=*/true,
                                          /*IsVolatile=*/true);
  if (!file) return std::nullopt;
  llvm::StringRef body = (*file)->getBuffer().substr(2 * DigestBytes);
  if (!(*file)->getBuffer().starts_with(digestOf(body))) return std::nullopt;

  constexpr size_t FirstInclude = 7;
  std::vector<llvm::StringRef> fields = splitFields(body);
  if (fields.size() < FirstInclude || fields[0] != key_) return std::nullopt;
  SourceManager includes{realFiles()};
  std::vector<std::string> paths{fields[5].str()};
  for (size_t i = FirstInclude; i + 1 < fields.size(); i += 2) {
    if (!isUnchanged(fields[i], fields[i + 1], includes)) return std::nullopt;
    paths.push_back(fields[i].str());
  }
  if (paths.size() > 1 && fields[6] != describeLinks(paths)) return std::nullopt;
  return CompiledScript{fields[1].str(), {fields[2].str(), fields[3].str(), fields[4] == "1"}};
}

void CacheEntry::store(const CompiledScript& script, const SourceManager& sources) const {
  std::string body = joinFields({key_, script.object, script.warnings.plain,
                                 script.warnings.coloured, script.warnings.failWerror ? "1" : "0"});
  std::vector<std::string> paths;
  for (const SourceFile& file : sources.files()) paths.push_back(file.path);
  body += joinFields({paths.front(), describeLinks(paths)});
  for (const SourceFile& file : llvm::drop_begin(sources.files()))
    body += joinFields({file.path, digestOf(file.text)});
  std::string entry = digestOf(body) + body;
  if (entry.size() > MaxEntryBytes) return;
  // Whatever is in the entry's place goes first, lest it be a link or a pipe.
  ::unlink(path().c_str());
  // A running script has handlers of its own, which would leave the temporary file behind.
  rt::holdFatalSignals();
  std::error_code error = replaceFile(path(), entry, 0600);
  rt::releaseFatalSignals();
  if (!error) prune(folder_, entry.size());
}

} // namespace motley::driver
