// What counts as an integer, both for `#` at run time and for jump offsets at compile time.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace motley::rt {

/// Takes a text one character at a time:
///   integer := space* ('+' | '-')? digit ('_'? digit)* space*
class IntegerScanner {
public:
  static constexpr int NoDigit = -1;

  /// Gives the character's value if it is a digit.
  constexpr int take(char32_t character) {
    int digit = digitValue(character);
    if (digit != NoDigit) {
      advanceIf(state_ != State::After && !hasFailed(), State::Digits);
    } else if (character == '+' || character == '-') {
      isNegative_ = character == '-';
      advanceIf(state_ == State::Before, State::NeedsDigit);
    } else if (character == '_') {
      advanceIf(state_ == State::Digits, State::NeedsDigit);
    } else if (!isSpace(character)) {
      state_ = State::Failed;
    } else if (state_ != State::Before) {
      advanceIf(isComplete(), State::After);
    }
    return digit;
  }

  constexpr bool hasFailed() const { return state_ == State::Failed; }
  constexpr bool isComplete() const { return state_ == State::Digits || state_ == State::After; }
  constexpr bool isNegative() const { return isNegative_; }

private:
  enum class State : uint8_t { Before, NeedsDigit, Digits, After, Failed };

  /// Where each run of ten decimal digits starts in Unicode 14.
  static constexpr auto Zeros = std::to_array<char32_t>(
      {0x30,    0x660,   0x6F0,   0x7C0,   0x966,   0x9E6,   0xA66,   0xAE6,   0xB66,   0xBE6,
       0xC66,   0xCE6,   0xD66,   0xDE6,   0xE50,   0xED0,   0xF20,   0x1040,  0x1090,  0x17E0,
       0x1810,  0x1946,  0x19D0,  0x1A80,  0x1A90,  0x1B50,  0x1BB0,  0x1C40,  0x1C50,  0xA620,
       0xA8D0,  0xA900,  0xA9D0,  0xA9F0,  0xAA50,  0xABF0,  0xFF10,  0x104A0, 0x10D30, 0x11066,
       0x110F0, 0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x11730, 0x118E0,
       0x11950, 0x11C50, 0x11D50, 0x11DA0, 0x16A60, 0x16AC0, 0x16B50, 0x1D7CE, 0x1D7D8, 0x1D7E2,
       0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0, 0x1E950, 0x1FBF0});

  static constexpr int digitValue(char32_t character) {
    if (character < Zeros.front()) return NoDigit;
    char32_t value = character - std::upper_bound(Zeros.begin(), Zeros.end(), character)[-1];
    return value < 10 ? static_cast<int>(value) : NoDigit;
  }

  static constexpr bool isSpace(char32_t character) {
    constexpr auto Others =
        std::to_array<char32_t>({' ', 0x85, 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000});
    return (character >= '\t' && character <= '\r') ||
           (character >= 0x2000 && character <= 0x200A) ||
           std::find(Others.begin(), Others.end(), character) != Others.end();
  }

  constexpr void advanceIf(bool isAllowed, State next) {
    state_ = isAllowed ? next : State::Failed;
  }

  State state_ = State::Before;
  bool isNegative_ = false;
};

} // namespace motley::rt
