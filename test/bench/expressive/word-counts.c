// Makes up words, merge-sorts them and finds the commonest.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *word_for(long seed) {
  static const char *const syllables[] = {"ka", "lo", "mi", "ne", "su", "tra", "vel", "or"};
  char word[16] = "";
  for (long i = seed % 5; i >= 0; i--) {
    seed /= 8;
    strcat(word, syllables[seed % 8]);
  }
  return strdup(word);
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
  long size, seed = 1, different = 0, count = 0, most = 0;
  if (scanf("%ld", &size) != 1)
    return 1;
  char **words = malloc(size * sizeof *words), **merged = malloc(size * sizeof *merged);
  for (long i = 0; i < size; i++) {
    seed = seed * 48271 % 2147483647;
    words[i] = word_for(seed);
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
