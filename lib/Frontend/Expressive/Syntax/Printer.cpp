// Prints the script back in block form, with parentheses around every call of an operator.
#include "Printer.h"

#include "motley/Support/Characters.h"

namespace motley::expressive {
namespace {

constexpr unsigned IndentWidth = 2;

class Printer {
public:
  Printer(const Tree& tree, const SourceManager& sources, Dump dump)
      : tree_(tree), sources_(sources), dump_(dump) {}

  void printFunction(const Function& function) {
    startLine(function.title, 0);
    out_ << tree_.text.spell(function.title) << ':';
    for (const Parameter& parameter : function.parameters)
      if (tree_.variables[parameter.name.variable].type != parameter.type)
        printType(parameter.name);
    out_ << '\n';
    printBlock(function.body, 1);
  }

private:
  void startLine(Span span, unsigned depth) {
    SourceLoc loc = tree_.text.rangeOf(span).begin;
    dump_.lineFor(loc) << format("{:>4}  ", sources_.placeOf(loc).line);
    out_.indent(depth * IndentWidth);
  }

  void printBlock(const Block& block, unsigned depth) {
    for (SentenceId id : block) printSentence(tree_.sentences[id], depth);
  }

  void printSentence(const Sentence& sentence, unsigned depth) {
    startLine(sentence.span, depth);
    llvm::SmallVector<ReadingId> readings;
    for (const Value& value : sentence.values) readings.push_back(value.reading);
    printWords(sentence.span, readings);
    out_ << (sentence.body.empty() ? '.' : ':');
    for (const Name& name : sentence.names) printType(name);
    out_ << '\n';
    printBlock(sentence.body, depth + 1);
    if (sentence.otherwise.empty()) return;
    out_ << "      ";
    out_.indent(depth * IndentWidth)
        << (sentence.kind == Sentence::Kind::Try ? "In case of error:\n" : "Otherwise:\n");
    printBlock(sentence.otherwise, depth + 1);
  }

  void printType(const Name& name) {
    const Variable& variable = tree_.variables[name.variable];
    out_ << "  [" << variable.name << ": " << tree_.nameOf(variable.type) << ']';
  }

  /// Prints tokens as they are, but for those that belong to the readings.
  void printWords(Span span, llvm::ArrayRef<ReadingId> readings) {
    for (uint32_t at = span.begin; at < span.end;) {
      if (at > span.begin && tree_.text[at].text != ",") out_ << ' ';
      if (readings.empty() || tree_.readings[readings.front()].span.begin != at) {
        out_ << escapeControls(tree_.text[at++].text);
        continue;
      }
      printReading(tree_.withoutParentheses(readings.front()));
      at = tree_.readings[readings.front()].span.end;
      readings = readings.drop_front();
    }
  }

  void printReading(const Reading& reading) {
    bool isOperator = reading.kind == Reading::Kind::Call && reading.type != Nothing;
    if (isOperator) out_ << '(';
    printWords(reading.span, reading.arguments);
    if (isOperator) out_ << ')';
  }

  const Tree& tree_;
  const SourceManager& sources_;
  Dump dump_;
  llvm::raw_ostream& out_ = dump_.stream();
};

} // namespace

void printTree(const Tree& tree, const SourceManager& sources, Dump dump) {
  Printer printer(tree, sources, dump);
  for (const Function& function : tree.functions) printer.printFunction(function);
}

} // namespace motley::expressive
