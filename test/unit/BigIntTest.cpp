// Integers of any size, against LLVM's own where both can hold the value.
#include "runtime/bigint/BigInt.h"

#include "runtime/list/Buffer.h"

#include <gtest/gtest.h>
#include <llvm/ADT/APInt.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::rt {
namespace {

constexpr unsigned Width = 256;
constexpr Where Nowhere = 0;

/// Releases its integer.
struct Held {
  BigInt value;

  explicit Held(BigInt value) : value(value) {}
  explicit Held(std::string_view digits) : value(adoptDigits(makeText(digits, Nowhere))) {}
  Held(const Held&) = delete;
  Held& operator=(const Held&) = delete;
  ~Held() { motley_bigint_release(value); }

  /// A second reference, for a sum to take over.
  BigInt shared() const {
    motley_bigint_retain(value);
    return value;
  }
};

std::string consume(OwnedText text) {
  std::string bytes(bytesOf(text));
  motley_list_release(text);
  return bytes;
}

std::string spell(const Held& held) {
  return consume(motley_bigint_append(makeText("", Nowhere), held.value, Nowhere));
}
std::string spell(const llvm::APInt& value) { return llvm::toString(value, 10, true); }

bool isSpelt(const Held& held, std::string_view bytes) {
  Text text = makeText(bytes, Nowhere);
  bool result = motley_bigint_is_spelt(held.value, text);
  motley_list_release(text);
  return result;
}

/// Both sides of zero, of the ends of 64 bits, and of places where a carry runs a long way.
std::vector<llvm::APInt> edgeValues() {
  std::vector<llvm::APInt> values;
  for (const char* edge : {"0", "10", "100", "100000000", "1000000000000000000",
                           "9223372036854775808", "10000000000000000000", "99000000000000000000",
                           "18446744073709551616", "1000000000000000000000000000000000000000000"}) {
    for (const llvm::APInt& value : {llvm::APInt(Width, edge, 10), -llvm::APInt(Width, edge, 10)})
      values.insert(values.end(), {value - 1, value, value + 1});
  }
  return values;
}

void expectValue(const Held& actual, const llvm::APInt& expected) {
  EXPECT_EQ(spell(actual), spell(expected));
  // Comparing and narrowing rely on each value having only one form.
  EXPECT_EQ(actual.value.digits == nullptr, expected.isSignedIntN(64)) << spell(expected);
}

TEST(BigInt, AddsSubtractsAndComparesAcrossEveryEdge) {
  for (const llvm::APInt& left : edgeValues()) {
    for (const llvm::APInt& right : edgeValues()) {
      Held first(spell(left));
      Held second(spell(right));
      expectValue(Held(motley_bigint_add(first.shared(), second.value, Nowhere)), left + right);
      expectValue(Held(motley_bigint_subtract(first.shared(), second.value, Nowhere)),
                  left - right);
      EXPECT_EQ(motley_bigint_equal(first.value, second.value), left == right);
      EXPECT_EQ(isSpelt(first, spell(right)), left == right);
    }
  }
}

TEST(BigInt, StepsAnUnsharedIntegerAcrossEveryEdge) {
  auto unshared = [](const llvm::APInt& value) {
    return adoptDigits(makeText(spell(value), Nowhere));
  };
  for (const llvm::APInt& left : edgeValues()) {
    for (const llvm::APInt& right : edgeValues()) {
      Held amount(spell(right));
      expectValue(Held(motley_bigint_add(unshared(left), amount.value, Nowhere)), left + right);
      expectValue(Held(motley_bigint_subtract(unshared(left), amount.value, Nowhere)),
                  left - right);
    }
  }
}

TEST(BigInt, StepsInTheSameBuffer) {
  BigInt before = adoptDigits(makeText("1999999999999999999999998", Nowhere));
  Held after(motley_bigint_add(before, {7}, Nowhere));
  EXPECT_EQ(after.value.digits, before.digits);
  EXPECT_EQ(spell(after), "2000000000000000000000005");
}

TEST(BigInt, CarriesThroughThousandsOfDigits) {
  Held nines(std::string(5000, '9'));
  Held one("1");
  Held power(motley_bigint_add(nines.shared(), one.value, Nowhere));
  EXPECT_EQ(spell(power), "1" + std::string(5000, '0'));
  EXPECT_EQ(spell(Held(motley_bigint_subtract(power.shared(), one.value, Nowhere))), spell(nines));
  EXPECT_EQ(spell(Held(motley_bigint_subtract(nines.shared(), power.value, Nowhere))), "-1");
}

TEST(BigInt, DropsLeadingZerosAndTheSignOfZero) {
  std::string zeros(30, '0');
  EXPECT_EQ(spell(Held("-" + zeros)), "0");
  EXPECT_EQ(spell(Held(zeros + "7")), "7");
  EXPECT_EQ(spell(Held("-" + zeros + "1" + zeros)), "-1" + zeros);
}

TEST(BigInt, IsSpeltOnlyByItsPlainDecimal) {
  for (const char* other : {"", "07", "+7", " 7", "7 ", "17", "-7"})
    EXPECT_FALSE(isSpelt(Held("7"), other)) << other;
  EXPECT_FALSE(isSpelt(Held("0"), "-0"));
  EXPECT_FALSE(isSpelt(Held("10"), ":"));
  for (const char* other : {"0:", "010", "110", "0"})
    EXPECT_FALSE(isSpelt(Held("10"), other)) << other;
}

TEST(BigInt, AppendsAtEveryDistanceFromTheEndOfABuffer) {
  for (size_t length = 0; length < 100; ++length) {
    std::string front(length, '.');
    EXPECT_EQ(consume(motley_bigint_append(makeText(front, Nowhere), {INT64_MIN}, Nowhere)),
              front + "-9223372036854775808");
  }
}

TEST(BigInt, AppendingLeavesASharedTextAlone) {
  Text shared = makeText("n = ", Nowhere);
  motley_list_retain(shared);
  EXPECT_EQ(consume(motley_bigint_append(shared, {12}, Nowhere)), "n = 12");
  EXPECT_EQ(consume(shared), "n = ");
}

} // namespace
} // namespace motley::rt
