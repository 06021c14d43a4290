// Keeps the object code that a run has compiled, so that the next run need not.
#pragma once

#include "CommandLine/Invocation.h"
#include "Messages.h"

#include <optional>

namespace motley::driver {

struct CompiledScript {
  std::string object;
  Warnings warnings;
};

/// The cache's place for a script, or a unit of one, under one set of options. Nothing here reports
/// a failure: whatever is wrong with the cache, the script is just compiled again.
class CacheEntry {
public:
  /// Gives nothing if there is no folder that only this user can write. `sources` are the files
  /// that have been read so far, and `unit` is empty for the whole script.
  static std::optional<CacheEntry> locate(const SourceManager& sources, const Language& language,
                                          const Invocation& invocation, std::string_view unit);

  /// Gives nothing unless the entry is whole and the files that the script includes are unchanged.
  std::optional<CompiledScript> load() const;
  /// The first of `sources` is the script, and the others are what it includes.
  void store(const CompiledScript& script, const SourceManager& sources) const;

private:
  CacheEntry(std::string folder, std::string key)
      : folder_(std::move(folder)), key_(std::move(key)) {}
  std::string path() const;

  std::string folder_;
  std::string key_;
};

} // namespace motley::driver
