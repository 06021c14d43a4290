/* Account numbers of any length, seven apart. A number is limbs of nine digits, the lowest first. */
#include "../output.h"

int main(void) {
    char text[1000];
    long left;
    if (scanf("%999s %ld", text, &left) != 2) return 1;
    uint32_t limbs[120] = {0};
    int digits = strlen(text), size = (digits + 8) / 9;
    for (int i = 0; i < digits; i++) {
        uint32_t *limb = &limbs[(digits - 1 - i) / 9];
        *limb = *limb * 10 + text[i] - '0';
    }
    for (; left > 0; left--) {
        limbs[0] += 7;
        for (int i = 0; limbs[i] >= 1000000000; i++) {
            limbs[i] -= 1000000000, limbs[i + 1]++;
            if (i + 1 == size) size++;
        }
        put_text("Account "), put_number(limbs[size - 1]);
        for (int i = size - 2; i >= 0; i--) {
            char nine[9];
            uint32_t limb = limbs[i];
            for (int k = 8; k >= 0; k--, limb /= 10) nine[k] = '0' + limb % 10;
            put(nine, 9);
        }
        put_text("\n");
    }
    flush();
    return 0;
}
