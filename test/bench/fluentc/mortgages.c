#include <inttypes.h>
#include <stdio.h>

/* Money is in cents, and rates in hundredths of a percent. A half goes to the even neighbour. */
static int64_t rounded(int64_t top, int64_t bottom) {
    int64_t quotient = top / bottom, twice = top % bottom * 2;
    return quotient + (twice > bottom || (twice == bottom && quotient % 2 == 1));
}

int main(void) {
    int64_t customers, earnings = 0, months = 0, loan = 8000000, rate = 210;
    printf("Customers\n(Number) >");
    if (scanf("%" SCNd64, &customers) != 1) return 1;
    do {
        int64_t payment = rounded(loan, 125);
        for (int64_t debt = loan; debt > 0; months++) {
            int64_t interest = rounded(debt * rate, 120000);
            earnings += interest;
            debt += interest - payment;
        }
        loan += 137753;
        if (loan > 40000000) loan -= 32000000;
        rate += 35;
        if (rate > 750) rate -= 545;
    } while (--customers >= 1);
    printf("Payments: %" PRId64 "\n", months);
    printf("Interest: %" PRId64 ".%02" PRId64 "\n", earnings / 100, earnings % 100);
    return 0;
}
