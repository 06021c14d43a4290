#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t smaller(int64_t x, int64_t y) { return x < y ? x : y; }

static int64_t **roads_between(int64_t count) {
    int64_t **map = malloc((size_t)count * sizeof *map);
    int64_t seed = 7;
    for (int64_t start = 0; start < count; start++) {
        map[start] = malloc((size_t)count * sizeof **map);
        for (int64_t finish = 0; finish < count; finish++) {
            seed = seed * 48271 % 2147483647;
            map[start][finish] = start == finish ? 0 : seed % 9000 + 1;
        }
    }
    return map;
}

static void add_shortcuts(int64_t **map, int64_t count, int64_t town) {
    const int64_t *onward = map[town];
    for (int64_t start = 0; start < count; start++) {
        int64_t *row = map[start], to_town = row[town];
        for (int64_t finish = 0; finish < count; finish++)
            row[finish] = smaller(row[finish], to_town + onward[finish]);
    }
}

static void sort(int64_t *items, int64_t count) {
    for (int64_t i = 1; i < count; i++) {
        int64_t held = items[i], j = i;
        for (; j > 0 && items[j - 1] > held; j--) items[j] = items[j - 1];
        items[j] = held;
    }
}

int main(void) {
    long long count;
    if (scanf("%lld", &count) != 1) return 1;
    int64_t **map = roads_between(count);
    for (int64_t town = 0; town < count; town++) add_shortcuts(map, count, town);
    for (int64_t row = 0; row < count; row++) {
        sort(map[row], count);
        printf("%lld\n", (long long)map[row][count / 2]);
    }
    return 0;
}
