// What the two dialects' grammars share: titles with their blocks, and enumerations.
#pragma once

#include "TokenReader.h"
#include "motley/Support/Nesting.h"

#include <llvm/ADT/STLFunctionalExtras.h>

namespace motley::expressive {

/// A line with an error is dropped, and the next one is read.
class BlockParser : protected TokenReader {
public:
  BlockParser(Tree& tree, DiagnosticEngine& diagnostics)
      : TokenReader(tree.text, diagnostics), tree_(tree) {}
  virtual ~BlockParser() = default;

  void parseScript();

protected:
  // Each gives whether its line is sound.
  virtual bool parseTitleLine(Span line, Function& function) = 0;
  /// The line starts with a capital.
  virtual bool parseLine(const Line& line, Block& block, bool followsError) = 0;

  bool hasLine() const { return next_ < text_.lines.size() && !text_.isGivenUp(diagnostics_); }
  const Line& nextLine() const { return text_.lines[next_]; }
  const Line& takeLine() { return text_.lines[next_++]; }
  bool isDeeperThan(uint32_t indent) const { return hasLine() && nextLine().indent > indent; }

  Block parseBlock(const Line& header);
  bool parseEnumeration(Span rest, llvm::function_ref<bool(Span)> parseItem);
  bool addValue(Span span, Sentence& sentence);
  bool rejectUnfinishedHeader(const Line& line);

  Tree& tree_;
  Nesting blocks_{"blocks", -1}; ///< A function's own body is not nested.

private:
  bool isSentence(const Line& line) const;
  void skipSentences();
  size_t endOfSentences() const;
  std::optional<size_t> endOfUnindentedBlock(const Line& header) const;
  void offerIndentation(size_t end, std::string_view title = {});
  void skipDeeperThan(uint32_t indent);
  void rejectLine(const Line& line, const Error<>& error);
  bool checkCapital(const Line& line);
  bool rejectLastItem(Span item);
  void dropFaultyTitle(Function& function) const;
  void parseBlockOfFaultyLine(const Line& line, Block& block);

  size_t next_ = 0;
};

} // namespace motley::expressive
