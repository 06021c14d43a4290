// Counts the arrangements of a word in which no letter stands beside its twin.
#include <stdio.h>
#include <string.h>

enum { MAX = 32 };
static long found;
static char last[MAX];

static int doubled_letters(const char *text) {
  int pairs = 0;
  for (size_t i = 1, n = strlen(text); i < n; i++)
    if (text[i - 1] == text[i])
      pairs++;
  return pairs;
}

static void consider(const char *arrangement) {
  if (doubled_letters(arrangement) == 0) {
    found++;
    if (strcmp(arrangement, last) > 0)
      strcpy(last, arrangement);
  }
}

static void arrange(const char *start, const char *rest) {
  size_t length = strlen(start), size = strlen(rest);
  if (size == 0)
    consider(start);
  for (size_t i = 0; i < size; i++) {
    char longer[MAX], others[MAX];
    memcpy(longer, start, length);
    longer[length] = rest[i];
    longer[length + 1] = '\0';
    memcpy(others, rest, i);
    strcpy(others + i, rest + i + 1);
    arrange(longer, others);
  }
}

int main(void) {
  int words;
  printf("How many words\n(Number) >");
  if (scanf("%d", &words) != 1)
    return 1;
  for (; words > 0; words--) {
    char word[MAX];
    printf("Word\n>");
    if (scanf("%31s", word) != 1)
      return 1;
    found = 0;
    last[0] = '\0';
    arrange("", word);
    printf("%ld arrangements, ending with %s\n", found, last);
  }
}
