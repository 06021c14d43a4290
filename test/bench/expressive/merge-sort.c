/* Top-down merge sort of random lists, with one scratch array. */
#include "../output.h"

#include <stdlib.h>

static void sort(int64_t *items, int64_t *scratch, long size) {
    if (size < 2) return;
    long middle = size / 2, i = 0, j = middle, k = 0;
    sort(items, scratch, middle);
    sort(items + middle, scratch, size - middle);
    while (i < middle && j < size) {
        if (items[i] <= items[j]) scratch[k++] = items[i++];
        else scratch[k++] = items[j++];
    }
    while (i < middle) scratch[k++] = items[i++];
    while (j < size) scratch[k++] = items[j++];
    memcpy(items, scratch, size * sizeof *items);
}

int main(void) {
    long size, rounds;
    if (scanf("%ld %ld", &size, &rounds) != 2) return 1;
    int64_t *items = malloc(size * sizeof *items), *scratch = malloc(size * sizeof *items), seed = 42;
    if (!items || !scratch) return 1;
    for (; rounds > 0; rounds--) {
        for (long i = 0; i < size; i++) seed = seed * 48271 % 2147483647, items[i] = seed % 1000000;
        sort(items, scratch, size);
        int64_t checksum = 0;
        for (long i = 0; i < size; i++) checksum = (checksum * 31 + items[i]) % 1000000007;
        put_number(items[size / 2]), put_text(" "), put_number(checksum), put_text("\n");
    }
    flush();
    return 0;
}
