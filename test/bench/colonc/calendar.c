// Prints a calendar for each month, from January 2001. Input: the number of years.
#include <stdio.h>

static const char *const names[] = {"January",   "February", "March",    "April",
                                    "May",       "June",     "July",     "August",
                                    "September", "October",  "November", "December"};
static const int lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

// Returns the weekday on which the next month starts.
static int print_month(int year, int month, int weekday) {
  int days = lengths[month];
  if (month == 1 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)) days = 29;
  printf("%s %d\n", names[month], year);
  puts(" Mo Tu We Th Fr Sa Su");
  for (int column = 0; column < weekday; column++) fputs("   ", stdout);
  for (int day = 1; day <= days; day++) {
    printf("%3d", day);
    weekday = (weekday + 1) % 7;
    if (weekday == 0 || day == days) putchar('\n');
  }
  putchar('\n');
  return weekday;
}

int main(void) {
  int years, weekday = 0;
  if (scanf("%d", &years) != 1) return 1;
  for (int year = 2001; year <= 2000 + years; year++)
    for (int month = 0; month < 12; month++) weekday = print_month(year, month, weekday);
  return 0;
}
