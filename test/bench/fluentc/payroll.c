// A year of monthly pay slips, in cents.
#include <stdio.h>

// a / b, with a half going to the even number. No amount is negative.
static long long rounded(unsigned long long a, unsigned long long b) {
  unsigned long long q = a / b, r = a % b;
  return q + (2 * r + q % 2 > b);
}

static long long tax_on(long long pay) {
  if (pay > 400000)
    return 60000 + rounded((pay - 400000) * 42, 100);
  if (pay > 100000)
    return rounded((pay - 100000) * 20, 100);
  return 0;
}

int main(void) {
  long long staff, salary = 1800000, hours = 0, total_net = 0, total_tax = 0;
  printf("How many employees\n(Number) >");
  if (scanf("%lld", &staff) != 1)
    return 1;
  for (long long employee = 0; employee < staff; employee++) {
    for (int month = 0; month < 12; month++) {
      hours += 7;
      if (hours > 22)
        hours -= 23;
      long long basic = rounded(salary, 12);
      long long gross = basic + rounded(basic * hours * 15, 1600);
      long long pension = rounded(gross * 45, 1000);
      long long deduction = tax_on(gross - pension);
      total_tax += deduction;
      total_net += gross - pension - deduction;
    }
    salary += 123457;
    if (salary > 9000000)
      salary -= 7200000;
  }
  printf("Net pay: %lld.%02lld\n", total_net / 100, total_net % 100);
  printf("Tax: %lld.%02lld\n", total_tax / 100, total_tax % 100);
}
