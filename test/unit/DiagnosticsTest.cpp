// Which messages are kept, and how they look.
#include "motley/Support/Diagnostics.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Rendering.h"
#include "motley/Support/Spelling.h"

#include <gtest/gtest.h>

namespace motley {
namespace {

constexpr Error<std::string_view> Wrong{"wrong", "{}"};
constexpr Warning<> Odd{"odd", "odd"};
constexpr StrictWarning<int> NewlyOdd{"newly-odd", "{} is odd"};
constexpr Note<size_t> Because{"because", "because of {}"};

class Diagnostics : public testing::Test {
protected:
  const SourceFile& add(std::string_view text) { return *sources.add("f", text, engine); }
  std::string render() const { return motley::render(engine, sources, true, false); }

  std::string markIn(std::string_view text, std::string_view part) {
    engine = DiagnosticEngine();
    size_t begin = text.find(part);
    engine.report(add(text).rangeAt(begin, begin + part.size()), Wrong, "no");
    return render();
  }

  std::string objectTo(std::string_view character) {
    engine = DiagnosticEngine();
    reportBadCharacter(engine, add(character), 0, Quotes::SingleAndDouble);
    std::string message = render();
    size_t begin = std::string_view("f:1:1: error: ").size();
    return message.substr(begin, message.find('\n') - begin);
  }

  SourceManager sources;
  DiagnosticEngine engine;
};

TEST_F(Diagnostics, AMessageIsDataWithItsNotesAndReplacement) {
  const SourceFile& file = add("a \u2212 b");
  reportBadCharacter(engine, file, 2, Quotes::None);
  engine.report(file.rangeAt(0, 1), Because, 7);
  engine.report(file.rangeAt(0, 1), Odd);
  ASSERT_EQ(engine.kept().size(), 2U);
  EXPECT_FALSE(engine.kept()[0].replacement);
  const Diagnostic& error = engine.kept()[1];
  EXPECT_EQ(error.name, "lookalike-character");
  ASSERT_EQ(error.notes.size(), 1U);
  EXPECT_EQ(error.notes[0].message, "because of 7");
  Replacement replacement = error.replacement.value_or(Replacement{file.rangeAt(0, 0)});
  EXPECT_EQ(sources.textOf(replacement.range), "\u2212");
  EXPECT_EQ(replacement.text, "-");
}

TEST_F(Diagnostics, TheRangeIsMarkedToTheEndOfItsLine) {
  EXPECT_EQ(markIn("a\nb cde\nf", "cde\nf"), "f:2:3: error: no\n"
                                             "    2 | b cde\n"
                                             "      |   ^~~\n");
}

TEST_F(Diagnostics, TheCaretAllowsForTabsWideCharactersAndEscapes) {
  EXPECT_EQ(markIn("a\t日本\x1b x", "x"), "f:1:7: error: no\n"
                                          "    1 | a       日本\\x1B x\n"
                                          "      |                  ^\n");
}

TEST_F(Diagnostics, TheCaretMayStandPastTheEnd) {
  engine.report(add("ab").rangeAt(2, 2), Wrong, "no");
  EXPECT_EQ(render(), "f:1:3: error: no\n    1 | ab\n      |   ^\n");
}

TEST_F(Diagnostics, ALongLineIsShownAsAWindow) {
  EXPECT_EQ(markIn(std::string(1000, 'a') + 'x' + std::string(1000, 'b'), "x"),
            "f:1:1001: error: no\n    1 | ..." + std::string(50, 'a') + 'x' + std::string(69, 'b') +
                "...\n      | " + std::string(53, ' ') + "^\n");
}

TEST_F(Diagnostics, TheFirstTwentyInSourceOrderAreKeptWithTheirNotes) {
  const SourceFile& file = add(std::string(100, '\n'));
  std::string expected;
  for (size_t i = 0; i < 100; ++i) {
    EXPECT_EQ(engine.isFull(), i > 20);
    size_t line = i * 37 % 100;
    engine.report(file.rangeAt(line, line), Wrong, "no");
    engine.report({}, Because, line);
    if (i < 20)
      expected += format("f:{0}:1: error: no\n{0:5} | \n      | ^\nmotley: note: because of {1}\n",
                         i + 1, i);
  }
  EXPECT_EQ(render(), expected + "motley: note: only the first 20 errors are shown\n");
}

TEST_F(Diagnostics, WarningsAreCappedAndDisplaceNoError) {
  for (int i = 0; i < 30; ++i) engine.report({}, Odd);
  EXPECT_FALSE(engine.hasErrors());
  engine.report({}, Wrong, "no");
  std::string warnings;
  for (int i = 0; i < 20; ++i) warnings += "motley: warning: odd\n";
  EXPECT_EQ(render(),
            warnings + "motley: error: no\nmotley: note: only the first 20 warnings are shown\n");
  EXPECT_EQ(motley::render(engine, sources, false, false), "motley: error: no\n");
}

TEST_F(Diagnostics, AStrictWarningLooksLikeAnyOtherButIsCountedApart) {
  engine.report({}, NewlyOdd, 3);
  engine.report({}, Because, 2);
  EXPECT_EQ(render(), "motley: warning: 3 is odd\nmotley: note: because of 2\n");
  EXPECT_EQ(motley::render(engine, sources, false, false), "");
  EXPECT_EQ(engine.warningCount(), 1U);
  EXPECT_FALSE(engine.failsWerror());
  engine.report({}, Odd);
  EXPECT_TRUE(engine.failsWerror());
}

TEST_F(Diagnostics, OnlyOurOwnEscapeSequencesReachTheTerminal) {
  engine.report({}, Wrong, "\x1b[2J");
  EXPECT_EQ(motley::render(engine, sources, true, true),
            "\x1b[1mmotley:\x1b[0m \x1b[1;31merror:\x1b[0m \x1b[1m\\x1B[2J\x1b[0m\n");
}

TEST_F(Diagnostics, ABadCharacterIsNamed) {
  EXPECT_EQ(objectTo("$"), "the character '$' is not allowed here");
  EXPECT_EQ(objectTo("é"), "the character 'é' (U+00E9) is not allowed here");
  EXPECT_EQ(objectTo("\a"), "the character U+0007 is not allowed here");
  EXPECT_EQ(objectTo("“"),
            "this is a curly quote (U+201C), which is not allowed here; type '\"' instead");
  EXPECT_TRUE(objectTo("\u00A0").ends_with("type an ordinary space instead"));
  EXPECT_TRUE(objectTo("\u200B").ends_with("delete it"));
  EXPECT_TRUE(objectTo("；").ends_with("type ';' instead"));
  EXPECT_TRUE(objectTo("～").ends_with("type '~' instead"));
}

TEST(Text, CodePointsRoundTrip) {
  for (char32_t codePoint : {0x0, 0x7F, 0x80, 0x7FF, 0x800, 0xFFFF, 0x10000, 0x10FFFF}) {
    std::string text;
    appendCodePoint(text, codePoint);
    size_t position = 0;
    EXPECT_EQ(decodeCodePoint(text, position), codePoint);
    EXPECT_EQ(position, text.size());
  }
}

TEST(Text, OnlyWhatIsUnsafeIsEscaped) {
  EXPECT_EQ(escapeControls("é\\\"\n\x7F\xFF\u009B\u2028"), R"(é\"\n\x7F\xFF\xC2\x9B\xE2\x80\xA8)");
  EXPECT_EQ(escapeControls("\u202E\u202C"), R"(\xE2\x80\xAE\xE2\x80\xAC)");
  EXPECT_EQ(quote("é\\\"\t"), R"("é\\\"\t")");
}

TEST(Text, AbbreviationKeepsWholeCharacters) {
  std::string forty = std::string(39, 'a') + "€";
  EXPECT_EQ(abbreviate(forty), forty);
  EXPECT_EQ(abbreviate(forty + 'b'), forty + "...");
}

TEST(Text, OnlyACloseSpellingIsSuggested) {
  std::vector<std::string_view> names{"x", "totals", "total", "count"};
  EXPECT_EQ(nearestSpelling("totl", names), "total");
  EXPECT_EQ(nearestSpelling("conut", names), "count");
  EXPECT_EQ(nearestSpelling("TOTAL", names), "total");
  EXPECT_EQ(nearestSpelling("X", names), "x");
  EXPECT_EQ(nearestSpelling("y", names), std::nullopt);
  EXPECT_EQ(nearestSpelling("price", names), std::nullopt);
}

} // namespace
} // namespace motley
