// Writes out the amounts on a run of cheques in words.
#include <stdio.h>
#include <string.h>

static const char *const units[] = {
    "zero",     "one",     "two",     "three",     "four",     "five",    "six",
    "seven",    "eight",   "nine",    "ten",       "eleven",   "twelve",  "thirteen",
    "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"};
static const char *const tens[] = {"zero",  "ten",   "twenty",  "thirty", "forty",
                                   "fifty", "sixty", "seventy", "eighty", "ninety"};

static void spell(char *line, long n);

static void spell_group(char *line, long n, long size, const char *name) {
  spell(line, n / size);
  strcat(line, name);
  if (n % size > 0) {
    strcat(line, " ");
    spell(line, n % size);
  }
}

static void spell(char *line, long n) {
  if (n < 20) {
    strcat(line, units[n]);
  } else if (n < 100) {
    strcat(line, tens[n / 10]);
    if (n % 10 > 0) {
      strcat(line, "-");
      spell(line, n % 10);
    }
  } else if (n < 1000) {
    spell_group(line, n, 100, " hundred");
  } else {
    spell_group(line, n, 1000, " thousand");
  }
}

int main(void) {
  long cheques, amount = 0, letters = 0;
  char longest[200] = "";
  printf("How many cheques\n(Number) >");
  if (scanf("%ld", &cheques) != 1)
    return 1;
  for (; cheques > 0; cheques--) {
    amount += 791937;
    if (amount > 99999999)
      amount -= 100000000;
    char line[200] = "";
    spell(line, amount / 100);
    strcat(line, " dollars and ");
    spell(line, amount % 100);
    strcat(line, " cents");
    letters += strlen(line);
    if (strlen(line) > strlen(longest))
      strcpy(longest, line);
  }
  printf("%ld characters\n%s\n", letters, longest);
}
