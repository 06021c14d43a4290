// Which totals can be made from a set of 40 random weights? Solved by dynamic programming.
#include <stdbool.h>
#include <stdio.h>

enum { ITEMS = 40, MAX_TOTAL = 50000 };

static int weights[ITEMS + 1];
static bool can_make[ITEMS + 1][MAX_TOTAL + 1];

static void fill_row(int item, int limit) {
  int weight = weights[item];
  for (int total = 0; total <= limit; total++)
    can_make[item][total] =
        can_make[item - 1][total] || (total >= weight && can_make[item - 1][total - weight]);
}

// Prints the count, and walks back through the table from the greatest total.
static void report(int limit) {
  int count = 0;
  for (int total = 0; total <= limit; total++)
    if (can_make[ITEMS][total]) count++;
  printf("%d:", count);
  int total = limit;
  while (!can_make[ITEMS][total]) total--;
  for (int item = ITEMS; item > 0; item--)
    if (!can_make[item - 1][total]) {
      printf(" %d", weights[item]);
      total -= weights[item];
    }
  putchar('\n');
}

int main(void) {
  int limit, sets, seed = 1;
  if (scanf("%d %d", &limit, &sets) != 2 || limit > MAX_TOTAL) return 1;
  can_make[0][0] = true;
  for (; sets > 0; sets--) {
    for (int item = 1; item <= ITEMS; item++) {
      seed = (seed * 5 + 3) % 1009;
      weights[item] = seed + 1;
      fill_row(item, limit);
    }
    report(limit);
  }
  return 0;
}
