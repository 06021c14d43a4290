// Makes up words, merge-sorts them and finds the commonest.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Writes a word at `end`, and returns where the next one goes.
static char *add_word(char *end, long seed) {
  static const char *const syllables[] = {"ka", "lo", "mi", "ne", "su", "tra", "vel", "or"};
  for (long i = seed % 5; i >= 0; i--) {
    seed /= 8;
    for (const char *letter = syllables[seed % 8]; *letter; letter++)
      *end++ = *letter;
  }
  *end = '\0';
  return end + 1;
}

static void sort(char **words, char **merged, long first, long last) {
  if (first == last)
    return;
  long middle = (first + last) / 2, i = first, j = middle + 1, n = 0;
  sort(words, merged, first, middle);
  sort(words, merged, middle + 1, last);
  while (i <= middle || j <= last) {
    if (j > last || (i <= middle && strcmp(words[i], words[j]) <= 0))
      merged[n++] = words[i++];
    else
      merged[n++] = words[j++];
  }
  memcpy(words + first, merged, n * sizeof *words);
}

int main(void) {
  long size, different = 0, count = 0, most = 0;
  long long seed = 1;
  if (scanf("%ld", &size) != 1)
    return 1;
  char **words = malloc(size * sizeof *words), **merged = malloc(size * sizeof *merged);
  char *end = malloc(size * 16);
  for (long i = 0; i < size; i++) {
    seed = seed * 48271 % 2147483647;
    words[i] = end;
    end = add_word(end, seed);
  }
  sort(words, merged, 0, size - 1);
  const char *previous = "", *commonest = "";
  for (long i = 0; i < size; i++) {
    if (strcmp(words[i], previous) != 0) {
      different++;
      count = 0;
      previous = words[i];
    }
    if (++count > most) {
      most = count;
      commonest = words[i];
    }
  }
  printf("%ld different words\n%s occurs %ld times\n", different, commonest, most);
}
