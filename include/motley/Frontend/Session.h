// What a language offers if it has an interactive prompt.
#pragma once

#include "motley/Frontend/Frontend.h"

#include <optional>
#include <string>
#include <vector>

namespace motley {

/// Where an entry's text stops. Unless it is whole, the next line belongs to it.
enum class Progress : uint8_t { Whole, InCode, InString };

/// What the entries so far have declared. The values live in the compiled code's globals.
class Session {
public:
  virtual ~Session() = default;

  /// From now on an entry may be just a value, which it prints.
  virtual void showBareValues() = 0;

  /// The file is a scratch copy: it is gone after the call, and its locations mean nothing.
  virtual Progress progressOf(const SourceFile& entry) const = 0;

  /// Gives an open module, or nothing if there was an error; the session stays as it was. The time
  /// that this takes and the module's size follow the entry, however many came before it.
  virtual std::optional<ir::Module> compile(const SourceFile& entry,
                                            DiagnosticEngine& diagnostics) = 0;

  /// The module that `compile` last gave is about to run: later entries may use what it declares.
  virtual void keepLastEntry() = 0;

  /// The keywords and names that Tab completes, in any order. One may be several words.
  virtual std::vector<std::string> phrases() const = 0;
};

/// The entries, and the files that they include, are kept in `sources`, which outlives the session.
using StartSession = std::unique_ptr<Session>(SourceManager& sources);

namespace fluentc {
StartSession startSession;
}

} // namespace motley
