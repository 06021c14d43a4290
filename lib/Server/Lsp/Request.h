// A request about a document. What answers it reads its parameters, asks lib/Editor, and writes the
// result as the protocol has it.
#pragma once

#include "Session.h"
#include "motley/Editor/Features.h"

#include <array>

namespace motley::server::lsp {

struct Request {
  const Session& session;
  Params& params;
  const editor::Document& document;
  editor::View view;
  /// Why it cannot be done, although it is well formed.
  std::optional<std::string>& whyNot;
  const editor::Analysis& analysis = *view.analysis;

  SourceLoc cursor() const {
    return analysis.locAt(*view.file, params.get<editor::Position>("position"));
  }
};

/// Writes one value. A fault in the parameters, or a reason why not, is sent instead.
using Handler = void(const Request& request, json::OStream& out);

// Reading.cpp
Handler semanticTokens, hover, definition, references, highlights, symbols, inlayHints, listing;
// Changing.cpp
Handler completion, prepareRename, rename, codeActions;

/// The protocol's names and numbers for each `index::Class`.
struct Kinds {
  const char* token;
  int completion;
  int symbol;
};
inline constexpr auto KindsOfClasses = std::to_array<Kinds>({{"comment", 1, 15},
                                                             {"string", 1, 15},
                                                             {"number", 12, 16},
                                                             {"operator", 24, 25},
                                                             {"keyword", 14, 20},
                                                             {"type", 7, 5},
                                                             {"variable", 6, 13},
                                                             {"parameter", 6, 13},
                                                             {"function", 3, 12}});
inline const Kinds& kindsOf(index::Class kind) { return KindsOfClasses[static_cast<size_t>(kind)]; }

/// A script's text, for a reader.
std::string shown(std::string_view text);

} // namespace motley::server::lsp
