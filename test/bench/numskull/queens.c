/* Counts, for each board up to n by n, the ways to place queens so that none attacks another. */
#include <stdio.h>

enum { MaxSize = 32 };
static char columns[MaxSize], rising[2 * MaxSize], falling[2 * MaxSize];
static long size, count;

static void mark(long row, long column, char value) {
  columns[column] = rising[row + column] = falling[MaxSize + row - column] = value;
}

static void try_row(long row) {
  if (row == size) {
    count++;
    return;
  }
  for (long column = 0; column < size; column++) {
    if (columns[column] == 1 || rising[row + column] == 1 || falling[MaxSize + row - column] == 1)
      continue;
    mark(row, column, 1);
    try_row(row + 1);
    mark(row, column, 0);
  }
}

int main(void) {
  long n;
  if (scanf("%ld", &n) != 1 || n > MaxSize) return 1;
  for (size = 1; size <= n; size++) {
    count = 0;
    try_row(0);
    printf("%ld\n", count);
  }
  return 0;
}
