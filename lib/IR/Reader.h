// Reads the small parts of the text form: words, names, types and constants.
#pragma once

#include "Diagnostics.h"
#include "Lexer.h"
#include "motley/IR/Module.h"

#include <llvm/ADT/StringMap.h>

namespace motley::ir {

struct Name {
  std::optional<std::string> text; ///< Only a block can do without.
  std::string key;                 ///< Unique in its scope, since it includes the suffix.
  SourceRange range;
};

/// The first error moves it to the end of the file for good. So its users need not check each
/// step: their loops end, and what they then build is thrown away.
class Reader {
public:
  Reader(std::vector<Token> tokens, DiagnosticEngine& diagnostics)
      : tokens_(std::move(tokens)), diagnostics_(diagnostics) {}

  const Token& peek(size_t ahead = 0) const;
  const Token& next();
  size_t position() const { return position_; }
  void moveTo(size_t position) { position_ = position; }
  bool at(TokenKind kind) const { return peek().kind == kind; }
  /// Whether a token is this keyword or symbol.
  bool at(std::string_view text, size_t ahead = 0) const;
  bool atValue() const;
  bool accept(std::string_view text);
  void expect(std::string_view text);
  void endLine();
  void skipLine();

  bool hasFailed() const { return hasFailed_; }
  void fail(SourceRange range, const Error<std::string_view>& kind, std::string_view words);
  void failExpecting(std::string_view what) { fail(peek().range, diag::Expected, what); }

  Name readName();
  Name readLabel();
  Type readType();
  int64_t readNumber(int64_t least, int64_t greatest);
  StringId readString(Module& module);
  Attribute readConstant(Module& module, Type type);

private:
  std::vector<Token> tokens_;
  DiagnosticEngine& diagnostics_;
  size_t position_ = 0;
  bool hasFailed_ = false;
};

/// The declared names of one kind of thing.
template <typename IdType>
class Scope {
public:
  explicit Scope(std::string_view kind) : kind_(kind) {}

  void declare(Reader& reader, const Name& name, IdType id) {
    if (!ids_.try_emplace(name.key, id).second) reader.fail(name.range, diag::Redeclared, kind_);
  }
  IdType find(Reader& reader, const Name& name) const {
    IdType id = ids_.lookup(name.key);
    if (!id) reader.fail(name.range, diag::Undeclared, kind_);
    return id;
  }

private:
  std::string_view kind_;
  llvm::StringMap<IdType> ids_;
};

} // namespace motley::ir
