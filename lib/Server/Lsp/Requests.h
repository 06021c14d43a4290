// The requests about a document.
#pragma once

#include "Session.h"

namespace motley::server::lsp {

/// What the server says of itself in answer to `initialize`.
json::Value capabilities();

Answer answer(const Session& session, llvm::StringRef method, Params& params);

} // namespace motley::server::lsp
