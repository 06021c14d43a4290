// Finds the made-up dictionary word that is the fewest edits from each typed one.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int smaller(int x, int y) { return x < y ? x : y; }

static int distance(const char *source, const char *target) {
  int rows = strlen(source), columns = strlen(target);
  int table[rows + 1][columns + 1];
  for (int i = 0; i <= rows; i++)
    for (int j = 0; j <= columns; j++)
      table[i][j] = i + j;
  for (int i = 1; i <= rows; i++)
    for (int j = 1; j <= columns; j++) {
      int change = table[i - 1][j - 1] + (source[i - 1] != target[j - 1]);
      table[i][j] = smaller(change, 1 + smaller(table[i - 1][j], table[i][j - 1]));
    }
  return table[rows][columns];
}

int main(void) {
  long size;
  long long seed = 1;
  if (scanf("%ld", &size) != 1)
    return 1;
  char(*dictionary)[16] = calloc(size, sizeof *dictionary);
  for (long n = 1; n <= size; n++)
    for (int i = 0; i < 5 + n % 8; i++) {
      seed = seed * 48271 % 2147483647;
      dictionary[n - 1][i] = "etaoinshrdlu"[seed % 12];
    }
  char typed[64];
  while (scanf("%63s", typed) == 1) {
    const char *best = "";
    int fewest = 1000;
    for (long n = 0; n < size; n++) {
      int edits = distance(typed, dictionary[n]);
      if (edits < fewest) {
        fewest = edits;
        best = dictionary[n];
      }
    }
    printf("%s: %s %d\n", typed, best, fewest);
  }
}
