/* Every digit of a power of 3, with one decimal digit in each limb. */
#include "../output.h"

#include <stdlib.h>

int main(void) {
    long power, length = 1;
    if (scanf("%ld", &power) != 1) return 1;
    unsigned *digits = calloc(power + 1, sizeof *digits);
    if (!digits) return 1;
    digits[0] = 1;
    for (; power > 0; power--) {
        unsigned carry = 0;
        for (long place = 0; place < length; place++) {
            unsigned value = digits[place] * 3 + carry;
            digits[place] = value % 10;
            carry = value / 10;
        }
        if (carry) digits[length++] = carry;
    }
    while (length > 0) put_number(digits[--length]);
    put_text("\n");
    flush();
    return 0;
}
