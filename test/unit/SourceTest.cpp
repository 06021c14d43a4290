// Decoding source files, and finding places in them.
#include "motley/Support/Source.h"

#include "motley/Frontend/Frontend.h"
#include "motley/Support/Diagnostics.h"
#include "motley/Support/FileSystem.h"
#include "motley/Support/Limits.h"
#include "motley/Support/Rendering.h"

#include <gtest/gtest.h>

namespace motley {
namespace {

using namespace std::string_view_literals;

/// The decoded text, or else the first line of the message.
std::string decode(std::string_view bytes) {
  SourceManager sources;
  DiagnosticEngine diagnostics;
  if (const SourceFile* file = sources.add("f", bytes, diagnostics)) return file->text;
  std::string message = render(diagnostics, sources, false, false);
  return message.substr(0, message.find('\n'));
}

TEST(Source, EveryWayOfSavingGivesTheSameText) {
  for (std::string_view bytes :
       {"é\n😀\n"sv, "\xEF\xBB\xBFé\n😀\n"sv, "é\r\n😀\r\n"sv, "é\r😀\r"sv,
        "\xFF\xFE\xE9\0\r\0\n\0\x3D\xD8\0\xDE\n\0"sv, "\xFE\xFF\0\xE9\0\n\xD8\x3D\xDE\0\0\r"sv})
    EXPECT_EQ(decode(bytes), "é\n😀\n");
  EXPECT_EQ(decode("a\r\r\n\nb"), "a\n\n\nb");
  EXPECT_EQ(decode("\xFF\xFE"), "");
  EXPECT_EQ(decode("one \0 is text"sv), "one \0 is text"sv);
}

TEST(Source, BytesThatDoNotDecodeAreLocated) {
  EXPECT_EQ(decode("a\r\né caf\xE9!"),
            "f:2:6: error: the byte 0xE9 is not valid UTF-8; save the file as UTF-8");
  for (std::string_view bytes : {"a\xC0\x80", "a\xED\xA0\x80", "a\xF4\x90\x80\x80", "a\xE2\x82"})
    EXPECT_TRUE(decode(bytes).starts_with("f:1:2: error: the byte")) << decode(bytes);
  for (std::string_view bytes : {"\xFF\xFEx\0\0\xD8y\0"sv, "\xFF\xFEx\0\0\xD8"sv, "\xFF\xFEx\0y"sv})
    EXPECT_EQ(decode(bytes), "f:1:2: error: this is not valid UTF-16; save the file as UTF-8");
}

TEST(Source, OtherKindsOfFileAreNamed) {
  for (std::string_view bytes : {"a\0b\0\n\0"sv, "\0a\0b\0\n"sv})
    EXPECT_EQ(decode(bytes), "motley: error: 'f' seems to be UTF-16 without a byte order mark; "
                             "save the file as UTF-8");
  EXPECT_EQ(decode("\xFF\xFE\0\0x\0\0\0"sv),
            "motley: error: 'f' is UTF-32; save the file as UTF-8");
  EXPECT_EQ(decode("\177ELF\2\1"), "motley: error: 'f' is a compiled program, not a script");
  EXPECT_EQ(decode("\x89PNG\r\n\x1A\n\0\0\0\rIHDR"sv),
            "motley: error: 'f' holds binary data, not UTF-8 text");
}

TEST(Source, TheSizeLimitCoversAllFiles) {
  SourceManager sources;
  DiagnosticEngine diagnostics;
  EXPECT_NE(sources.add("a", std::string(MaxSourceBytes - 1, ' '), diagnostics), nullptr);
  EXPECT_NE(sources.add("b", " ", diagnostics), nullptr);
  EXPECT_EQ(sources.add("c", " ", diagnostics), nullptr);
  EXPECT_EQ(render(diagnostics, sources, false, false),
            "motley: error: 'c' is too large: a script, with the files it includes, is limited to "
            "16 MiB\n");
}

TEST(Source, TheBodyStartsAfterAShebang) {
  SourceManager sources;
  DiagnosticEngine diagnostics;
  EXPECT_EQ(sources.add("a", "#!m\r\nx", diagnostics)->bodyStart, 4U);
  EXPECT_EQ(sources.add("b", "#!m", diagnostics)->bodyStart, 3U);
  EXPECT_EQ(sources.add("c", " #!m\n", diagnostics)->bodyStart, 0U);
}

TEST(Source, ColumnsCountCodePointsAtEveryPlace) {
  std::string line;
  for (int i = 0; i < 300; ++i) line += "€";
  SourceManager sources;
  DiagnosticEngine diagnostics;
  const SourceFile* file = sources.add("f", "é\n" + line, diagnostics);
  for (size_t column = 1; column <= 301; ++column) {
    SourcePlace place = sources.placeOf(file->locAt(3 * column));
    EXPECT_EQ(place.line, 2U);
    EXPECT_EQ(place.column, column);
    EXPECT_EQ(place.lineText, line);
  }
}

class TwoFiles final : public FileSystem {
  llvm::ErrorOr<std::string> read(const std::string& path, size_t limit) const override {
    if (path == "notes/main") return std::string(R"(Run "part". Tell me totl.)");
    if (path == "notes/part") return std::string("Let total be 1.");
    return FileSystem::read(path, limit);
  }
};

TEST(Source, IncludesComeFromTheFileSystemThatIsGiven) {
  TwoFiles files;
  SourceManager sources(files);
  DiagnosticEngine diagnostics;
  fluentc::parseScript(*sources.load("notes/main", diagnostics), sources, diagnostics, nullptr);
  ASSERT_EQ(diagnostics.kept().size(), 1U);
  EXPECT_EQ(diagnostics.kept()[0].replacement.value_or(Replacement()).text, "total");
}

TEST(Source, TheEndOfAFileIsNotTheStartOfTheNext) {
  SourceManager sources;
  DiagnosticEngine diagnostics;
  const SourceFile* first = sources.add("first", "ab", diagnostics);
  const SourceFile* empty = sources.add("empty", "", diagnostics);
  const SourceFile* last = sources.add("last", "cde", diagnostics);
  EXPECT_EQ(&sources.fileOf(first->locAt(2)), first);
  EXPECT_EQ(&sources.fileOf(empty->locAt(0)), empty);
  EXPECT_EQ(sources.textOf(last->rangeAt(0, 2)), "cd");
}

} // namespace
} // namespace motley
