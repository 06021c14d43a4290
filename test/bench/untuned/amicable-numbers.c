// Finds the perfect numbers and the amicable pairs up to a limit, by trial division.
#include <stdio.h>

static int sum_divisors(int n) {
  int sum = 1;
  for (int divisor = 2; divisor * divisor <= n; divisor++)
    if (n % divisor == 0) sum += n / divisor == divisor ? divisor : divisor + n / divisor;
  return sum;
}

int main(void) {
  int limit, abundant = 0;
  if (scanf("%d", &limit) != 1) return 1;
  for (int n = 2; n <= limit; n++) {
    int partner = sum_divisors(n);
    if (partner == n) printf("%d is perfect\n", n);
    if (partner > n) {
      abundant++;
      if (sum_divisors(partner) == n) printf("%d and %d are amicable\n", n, partner);
    }
  }
  printf("%d numbers are abundant\n", abundant);
  return 0;
}
