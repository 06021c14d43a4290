// Solves rounds of the Countdown numbers game: how close the tiles come, and in how many ways.
#include <stdio.h>
#include <stdlib.h>

enum { MOST = 8 };
static long long target, closest, ways;

static void combine(const long long* tiles, int count);

/// `rest` has room for one more.
static void use(long long value, long long* rest, int count) {
  if (value == target) ways++;
  if (llabs(value - target) < llabs(closest - target)) closest = value;
  rest[count] = value;
  combine(rest, count + 1);
}

static void combine(const long long* tiles, int count) {
  for (int j = 1; j < count; j++)
    for (int i = 0; i < j; i++) {
      long long big = tiles[i] > tiles[j] ? tiles[i] : tiles[j];
      long long small = tiles[i] > tiles[j] ? tiles[j] : tiles[i];
      long long rest[MOST];
      int left = 0;
      for (int k = 0; k < count; k++)
        if (k != i && k != j) rest[left++] = tiles[k];
      use(big + small, rest, left);
      if (big > small) use(big - small, rest, left);
      if (small > 1) {
        use(big * small, rest, left);
        if (big % small == 0) use(big / small, rest, left);
      }
    }
}

int main(void) {
  int count;
  if (scanf("%d", &count) != 1 || count > MOST) return 1;
  for (;;) {
    long long tiles[MOST];
    for (int i = 0; i < count; i++)
      if (scanf("%lld", &tiles[i]) != 1) return 0;
    if (scanf("%lld", &target) != 1) return 1;
    closest = ways = 0;
    combine(tiles, count);
    printf("Target %lld: closest %lld, exact ways %lld\n", target, closest, ways);
  }
}
