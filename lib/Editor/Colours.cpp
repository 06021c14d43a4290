#include "motley/Editor/Features.h"

namespace motley::editor {

std::vector<index::Token> coloursOf(const Analysis& analysis) {
  const index::Index& index = analysis.index();
  std::vector<index::Token> colours;
  SourceLoc done;
  auto paint = [&](SourceRange range, index::Class kind) {
    for (done = std::max(done, range.begin); done < range.end;) {
      std::string_view rest = analysis.sources().textOf({done, range.end});
      auto length = static_cast<uint32_t>(std::min(rest.size(), rest.find('\n')));
      if (length > 0) colours.push_back({{done, {done.offset + length}}, kind});
      done = std::min(range.end, SourceLoc{done.offset + length + 1});
    }
  };
  auto name = index.occurrences.begin();
  auto paintName = [&] {
    paint(name->range, index.symbols[name->symbol].kind);
    ++name;
  };

  for (const index::Token& token : index.tokens) {
    while (name != index.occurrences.end() && name->range.begin < token.range.end) {
      if (token.range.begin < name->range.begin)
        paint({token.range.begin, name->range.begin}, token.kind);
      paintName();
    }
    paint(token.range, token.kind);
  }
  while (name != index.occurrences.end()) paintName();
  return colours;
}

} // namespace motley::editor
