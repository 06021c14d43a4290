// The parts of EPL's grammar that declare variables: titles, `Let` and `For each`.
#pragma once

#include "Syntax/BlockParser.h"

namespace motley::expressive::epl {

class DeclarationParser : public BlockParser {
public:
  using BlockParser::BlockParser;

protected:
  bool parseTitleLine(Span line, Function& function) override;
  // Each takes the words that follow its opening.
  bool parseLet(Span rest, Sentence& sentence);
  bool parseForEach(Span rest, Sentence& sentence);

private:
  bool parseParameter(Span& rest, Function& function);
  bool parseOptionalName(Span type, Span& rest, Name& name);
};

} // namespace motley::expressive::epl
