// The messages about source files and characters that every language shares.
#pragma once

#include "motley/Support/Diagnostics.h"

namespace motley::diag {

using Words = std::string_view;

inline constexpr Error<Words, Words> UnreadableFile{"unreadable-file", "cannot read '{}': {}"};
inline constexpr Error<Words> FolderAsScript{"folder-as-script", "'{}' is a folder, not a script"};
inline constexpr Error<Words> ExecutableAsScript{"executable-as-script",
                                                 "'{}' is a compiled program, not a script"};
inline constexpr Error<Words> BinaryAsScript{"binary-as-script",
                                             "'{}' holds binary data, not UTF-8 text"};
inline constexpr Error<Words> UnmarkedUtf16{
    "unmarked-utf16", "'{}' seems to be UTF-16 without a byte order mark; save the file as UTF-8"};
inline constexpr Error<Words> Utf32File{"utf32-file", "'{}' is UTF-32; save the file as UTF-8"};
inline constexpr Error<Words, size_t> SourceTooLarge{
    "source-too-large",
    "'{}' is too large: a script, with the files it includes, is limited to {} MiB"};
inline constexpr Error<unsigned> InvalidUtf8{
    "invalid-utf8", "the byte 0x{:02X} is not valid UTF-8; save the file as UTF-8"};
inline constexpr Error<> InvalidUtf16{"invalid-utf16",
                                      "this is not valid UTF-16; save the file as UTF-8"};

inline constexpr Error<Words> BadCharacter{"bad-character", "the character {} is not allowed here"};
inline constexpr Error<Words, uint32_t, Words> LookalikeCharacter{
    "lookalike-character", "this is a {} (U+{:04X}), which is not allowed here; {}"};

inline constexpr StrictWarning<Words, Words, Words> LookalikeName{
    "lookalike-name",
    "'{}' only looks like another name: it has {} where that has {}; spell both alike, or rename "
    "one"};
inline constexpr Note<> OtherName{"other-name", "the other name is here"};
inline constexpr Note<Words, Words> HiddenDifference{
    "hidden-difference", "the two only look the same: this has {} where that has {}"};

} // namespace motley::diag
