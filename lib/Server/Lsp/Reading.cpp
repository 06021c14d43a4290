// The requests that only look at a script.
#include "Request.h"
#include "motley/Editor/Listing.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/StringSwitch.h>

namespace motley::server::lsp {
namespace {

/// The protocol allows no name that is blank.
std::string nameOf(const index::Symbol& symbol) {
  bool isBlank = llvm::StringRef(symbol.name).trim().empty();
  return isBlank ? quote(symbol.name) : escapeControls(symbol.name);
}

bool isDeclaration(editor::Mention mention) {
  const index::Symbol& symbol = mention.analysis->index().symbols[mention.occurrence->symbol];
  return symbol.declaration.begin == mention.occurrence->range.begin;
}

} // namespace

void semanticTokens(const Request& request, json::OStream& out) {
  editor::Position last;
  auto write = [&](const index::Token& token) {
    auto [begin, end] = request.analysis.spanOf(token.range);
    out.value(begin.line - last.line);
    out.value(begin.column - (begin.line == last.line ? last.column : 0));
    out.value(end.column - begin.column);
    out.value(static_cast<int>(token.kind));
    out.value(0); // No modifiers.
    last = begin;
  };
  out.object([&] {
    out.attributeArray("data", [&] {
      for (const index::Token& token : editor::coloursOf(request.analysis))
        if (request.view.holds(token.range.begin)) write(token);
    });
  });
}

void hover(const Request& request, json::OStream& out) {
  auto description = editor::describe(request.analysis, request.cursor());
  if (!description) return out.value(nullptr);
  json::Object contents{{"kind", "plaintext"}, {"value", shown(description->text)}};
  editor::Span span = request.analysis.spanOf(description->range);
  out.object([&] {
    out.attribute("contents", std::move(contents));
    writeRange(out, span);
  });
}

void definition(const Request& request, json::OStream& out) {
  SourceRange range = editor::definitionAt(request.analysis, request.cursor());
  if (!range.begin) return out.value(nullptr);
  out.object([&] { request.session.writeLocation(out, {&request.analysis, range}); });
}

void references(const Request& request, json::OStream& out) {
  const json::Value* choice = request.params.find("context.includeDeclaration");
  bool withDeclaration = choice == nullptr || choice->getAsBoolean().value_or(true);
  const index::Occurrence* name = request.analysis.occurrenceAt(request.cursor());
  out.array([&] {
    if (name == nullptr) return;
    for (editor::Mention mention :
         editor::namesakesOf(request.session.workspace(), {&request.analysis, name}))
      if (withDeclaration || !isDeclaration(mention))
        out.object([&] { request.session.writeLocation(out, mention.place()); });
  });
}

void highlights(const Request& request, json::OStream& out) {
  constexpr int Read = 2;
  constexpr int Write = 3;
  const index::Occurrence* name = request.analysis.occurrenceAt(request.cursor());
  out.array([&] {
    if (name == nullptr) return;
    for (const index::Occurrence& other : request.analysis.index().occurrences)
      if (other.symbol == name->symbol && request.view.holds(other.range.begin))
        out.object([&] {
          writeRange(out, request.analysis.spanOf(other.range));
          out.attribute("kind", other.isWrite ? Write : Read);
        });
  });
}

void symbols(const Request& request, json::OStream& out) {
  const auto& all = request.analysis.index().symbols;
  auto write = [&](const index::Symbol& symbol) {
    SourceRange range = symbol.extent.begin ? symbol.extent : symbol.declaration;
    out.attribute("name", nameOf(symbol));
    out.attribute("kind", kindsOf(symbol.kind).symbol);
    out.attributeObject("location",
                        [&] { request.session.writeLocation(out, {&request.analysis, range}); });
    if (symbol.parent) out.attribute("containerName", nameOf(all[symbol.parent]));
  };
  out.array([&] {
    for (const index::Symbol& symbol : all)
      // A number that only stands for itself is no part of an outline.
      if (symbol.kind != index::Class::Number && request.view.holds(symbol.declaration.begin))
        out.object([&] { write(symbol); });
  });
}

void inlayHints(const Request& request, json::OStream& out) {
  auto asked = request.params.get<editor::Span>("range");
  out.array([&] {
    for (const index::Jump& jump : request.analysis.index().jumps) {
      editor::Position position = request.analysis.positionOf(jump.offset.end);
      if (request.view.holds(jump.offset.end) && asked.begin <= position && position <= asked.end)
        out.object([&] {
          writePosition(out, "position", position);
          out.attribute("label", "→" + shown(jump.hint));
        });
    }
  });
}

void listing(const Request& request, json::OStream& out) {
  using editor::Stage;
  auto stage = llvm::StringSwitch<std::optional<Stage>>(request.params.get<std::string>("stage"))
                   .Case("ast", Stage::Ast)
                   .Case("ir", Stage::Ir)
                   .Case("ir-opt", Stage::IrOpt)
                   .Default(std::nullopt);
  if (!stage) request.params.reject("stage", "expected ast, ir or ir-opt");
  auto listed = stage ? editor::listingOf(request.analysis, *stage) : std::nullopt;
  if (!listed) return out.value(nullptr);
  auto write = [&](const std::string& text, SourceLoc loc) {
    out.attribute("text", text);
    if (!loc) return;
    out.attribute("uri", request.session.uriOf({&request.analysis, {loc, loc}}));
    out.attribute("line", request.analysis.positionOf(loc).line);
  };
  const auto& lines = *listed;
  out.object([&] {
    out.attributeArray("lines", [&] {
      for (const auto& [text, loc] : lines) out.object([&] { write(text, loc); });
    });
  });
}

} // namespace motley::server::lsp
