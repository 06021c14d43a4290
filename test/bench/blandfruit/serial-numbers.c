/* Joins each a and b into the serial numbers ab and ba, by arithmetic. */
#include "../output.h"

int main(void) {
    long limit, found = 0;
    if (scanf("%ld", &limit) != 1) return 1;
    for (long a = 1, a_shift = 10; a <= limit; a++) {
        if (a == a_shift) a_shift *= 10;
        for (long b = 1, b_shift = 10; b <= limit; b++) {
            if (b == b_shift) b_shift *= 10;
            long ab = a * b_shift + b, ba = b * a_shift + a;
            if (a == b || (ab != ba && ab + 9 != ba)) continue;
            put_number(a), put_text(" and "), put_number(b);
            put_text(ab == ba ? " both give " : " give nine less than "), put_number(ba), put_text("\n");
            found++;
        }
    }
    put_number(found), put_text(" pairs\n");
    flush();
    return 0;
}
