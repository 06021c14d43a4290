// Spells out the numbers from 1 to N in English. Input: N, below a thousand million.
#include <stdio.h>
#include <string.h>

static const char *const small[] = {
    "",         "one",     "two",     "three",     "four",     "five",    "six",
    "seven",    "eight",   "nine",    "ten",       "eleven",   "twelve",  "thirteen",
    "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"};
static const char *const tens[] = {"",      "",      "twenty",  "thirty", "forty",
                                   "fifty", "sixty", "seventy", "eighty", "ninety"};

static void add_word(char *text, const char *word) {
  if (text[0] != '\0') strcat(text, " ");
  strcat(text, word);
}

// Adds a group, from 1 to 999, to the text.
static void add_group(char *text, int group) {
  if (group >= 100) {
    add_word(text, small[group / 100]);
    strcat(text, " hundred");
    group %= 100;
  }
  if (group >= 20) {
    add_word(text, tens[group / 10]);
    if (group % 10 > 0) {
      strcat(text, "-");
      strcat(text, small[group % 10]);
    }
  } else if (group > 0) {
    add_word(text, small[group]);
  }
}

int main(void) {
  int last;
  if (scanf("%d", &last) != 1) return 1;
  for (int number = 1; number <= last; number++) {
    int millions = number / 1000000, thousands = number / 1000 % 1000, units = number % 1000;
    char text[128];
    text[0] = '\0';
    if (millions > 0) {
      add_group(text, millions);
      strcat(text, " million");
    }
    if (thousands > 0) {
      add_group(text, thousands);
      strcat(text, " thousand");
    }
    if (units > 0) add_group(text, units);
    printf("%d: %s\n", number, text);
  }
  return 0;
}
