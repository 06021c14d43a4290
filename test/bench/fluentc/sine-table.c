/* Sines by the Taylor series, in fixed point with 28 decimals. Halves round to even. */
#include "../output.h"

typedef unsigned __int128 Fixed;
#define E14 100000000000000u
#define ONE ((Fixed)E14 * E14)

static inline Fixed multiply(Fixed a, Fixed b) {
    uint64_t a0 = (uint64_t)a, a1 = a >> 64, b0 = (uint64_t)b, b1 = b >> 64;
    Fixed low = (Fixed)a0 * b0;
    Fixed high = (low >> 64) + (Fixed)a0 * b1 + (Fixed)a1 * b0 + ((Fixed)(a1 * b1) << 64);
    const uint64_t e19 = 10000000000000000000u;
    Fixed upper = high / e19, rest = (high - upper * e19) << 64 | (uint64_t)low;
    uint64_t lower = rest / e19;
    int sticky = (uint64_t)rest != lower * e19;
    Fixed scaled = upper << 64 | lower, q = scaled / 1000000000;
    uint64_t r = (uint64_t)(scaled - q * 1000000000);
    return q + (r > 500000000 || (r == 500000000 && (sticky || (q & 1))));
}

static inline Fixed divide(Fixed a, uint64_t d) {
    Fixed q = a / d;
    uint64_t r = (uint64_t)(a - q * d);
    return q + (2 * r + (q & 1) > d);
}

static Fixed sine(Fixed x) {
    Fixed square = multiply(x, x), term = x, sum = x;
    for (uint64_t k = 1; term; k += 2) {
        term = divide(multiply(term, square), (k + 1) * (k + 2));
        sum = k & 2 ? sum + term : sum - term;
    }
    return sum;
}

static void put_fixed(Fixed x) {
    char text[31];
    uint64_t high = x / E14, low = (uint64_t)(x - (Fixed)high * E14);
    for (int i = 0; i < 14; i++, high /= 10, low /= 10) {
        text[15 - i] = '0' + high % 10;
        text[29 - i] = '0' + low % 10;
    }
    text[0] = '0' + high, text[1] = '.', text[30] = '\n';
    put(text, 31);
}

int main(void) {
    long steps;
    put_text("Steps\n(Number) >");
    if (scanf("%ld", &steps) != 1) return 1;
    Fixed step = divide((Fixed)157079632679489u * E14 + 66192313216916u, steps), angle = 0;
    for (long row = 1; row <= steps; row++) {
        angle += step;
        put_number(row), put_text(": "), put_fixed(sine(angle));
    }
    flush();
    return 0;
}
