// Writes out the amounts on a run of cheques in words.
#include <stdio.h>
#include <string.h>

static const char *const units[] = {
    "zero",     "one",     "two",     "three",     "four",     "five",    "six",
    "seven",    "eight",   "nine",    "ten",       "eleven",   "twelve",  "thirteen",
    "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"};
static const char *const tens[] = {"zero",  "ten",   "twenty",  "thirty", "forty",
                                   "fifty", "sixty", "seventy", "eighty", "ninety"};

static char *end;
static inline void add(const char *s) { size_t n = strlen(s); memcpy(end, s, n), end += n; }
static void spell(char *line, long n);

static void spell_group(char *line, long n, long size, const char *name) {
  spell(line, n / size);
  add(name);
  if (n % size > 0) {
    add(" ");
    spell(line, n % size);
  }
}

static void spell(char *line, long n) {
  if (n < 20) {
    add(units[n]);
  } else if (n < 100) {
    add(tens[n / 10]);
    if (n % 10 > 0) {
      add("-");
      spell(line, n % 10);
    }
  } else if (n < 1000) {
    spell_group(line, n, 100, " hundred");
  } else {
    spell_group(line, n, 1000, " thousand");
  }
}

int main(void) {
  long cheques, amount = 0, letters = 0, most = 0;
  char longest[200] = "";
  printf("How many cheques\n(Number) >");
  if (scanf("%ld", &cheques) != 1)
    return 1;
  for (; cheques > 0; cheques--) {
    amount += 791937;
    if (amount > 99999999)
      amount -= 100000000;
    char line[200];
    end = line;
    spell(line, amount / 100);
    add(" dollars and ");
    spell(line, amount % 100);
    add(" cents");
    letters += end - line;
    if (end - line > most)
      memcpy(longest, line, most = end - line);
  }
  printf("%ld characters\n%s\n", letters, longest);
}
