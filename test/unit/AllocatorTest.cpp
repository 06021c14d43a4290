#include "runtime/list/Buffer.h"
#include "runtime/list/SpareBlocks.h"

#include <gtest/gtest.h>

namespace motley::rt {
namespace {

constexpr size_t Megabyte = size_t{1} << 20;

class SpareBlocks : public testing::Test {
protected:
  void SetUp() override { freeSpareBlocks(); }
  void TearDown() override { freeSpareBlocks(); }

  static Buffer* allocateAndFree(size_t size) {
    Buffer* buffer = allocateBuffer(static_cast<int64_t>(size), Layout::Bytes1, {});
    freeBlock(buffer);
    return buffer;
  }
};

TEST_F(SpareBlocks, ServeTheNextCopyOfAGrowingList) {
  Buffer* freed = allocateAndFree(Megabyte);
  Block block = takeSpareBlock(Megabyte + 1000);
  ASSERT_EQ(block.buffer, freed);
  EXPECT_EQ(takeSpareBlock(Megabyte).buffer, nullptr);
  freeBlock(block.buffer);
}

TEST_F(SpareBlocks, ServeOnlySizesNearTheirOwn) {
  allocateAndFree(Megabyte);
  EXPECT_EQ(takeSpareBlock(2 * Megabyte).buffer, nullptr);
  EXPECT_EQ(takeSpareBlock(Megabyte / 2).buffer, nullptr);
}

TEST_F(SpareBlocks, GoWhenOtherSizesAreWanted) {
  allocateAndFree(Megabyte);
  allocateAndFree(4 * Megabyte);
  EXPECT_EQ(takeSpareBlock(Megabyte).buffer, nullptr);
}

} // namespace
} // namespace motley::rt
