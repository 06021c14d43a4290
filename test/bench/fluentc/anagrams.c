// Counts the arrangements of a word in which no letter stands beside its twin.
#include <stdio.h>
#include <string.h>

enum { MAX = 32 };
static long found;
static char word[MAX], last[MAX];
static int size;

static void consider(void) {
  for (int i = 1; i < size; i++)
    if (word[i - 1] == word[i])
      return;
  found++;
  if (strcmp(word, last) > 0)
    strcpy(last, word);
}

static void swap(int i, int j) {
  char held = word[i];
  word[i] = word[j], word[j] = held;
}

static void arrange(int placed) {
  if (placed == size)
    consider();
  for (int i = placed; i < size; i++) {
    swap(placed, i);
    arrange(placed + 1);
    swap(placed, i);
  }
}

int main(void) {
  int words;
  printf("How many words\n(Number) >");
  if (scanf("%d", &words) != 1)
    return 1;
  for (; words > 0; words--) {
    printf("Word\n>");
    if (scanf("%31s", word) != 1)
      return 1;
    found = 0;
    last[0] = '\0';
    size = strlen(word);
    arrange(0);
    printf("%ld arrangements, ending with %s\n", found, last);
  }
}
