/* Radix sort of random lists: each pass deals the numbers into a hundred growing buckets. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct Bucket { int *items; long size, room; } buckets[100];

static void order_by_digit(int *items, long size, int unit) {
    for (long i = 0; i < size; i++) {
        struct Bucket *bucket = &buckets[items[i] / unit % 100];
        if (bucket->size == bucket->room) {
            bucket->room = 2 * bucket->room + 16;
            bucket->items = realloc(bucket->items, bucket->room * sizeof *items);
            if (!bucket->items) exit(1);
        }
        bucket->items[bucket->size++] = items[i];
    }
    for (struct Bucket *bucket = buckets; bucket < buckets + 100; bucket++) {
        if (bucket->size) memcpy(items, bucket->items, bucket->size * sizeof *items);
        items += bucket->size;
        bucket->size = 0;
    }
}

int main(void) {
    long size, rounds;
    long long seed = 42;
    if (scanf("%ld %ld", &size, &rounds) != 2) return 1;
    int *items = malloc(size * sizeof *items);
    if (!items) return 1;
    for (; rounds > 0; rounds--) {
        for (long i = 0; i < size; i++) seed = seed * 48271 % 2147483647, items[i] = seed % 1000000;
        for (int unit = 1; unit < 1000000; unit *= 100) order_by_digit(items, size, unit);
        long long checksum = 0;
        for (long i = 0; i < size; i++) checksum = (checksum * 31 + items[i]) % 1000000007;
        printf("%lld\n", checksum);
    }
    return 0;
}
