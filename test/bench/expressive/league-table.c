#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    int64_t name, points, margin;
} Team;

static bool ranks_above(const Team *one, const Team *other) {
    if (one->points != other->points) return one->points > other->points;
    if (one->margin != other->margin) return one->margin > other->margin;
    return one->name < other->name;
}

static void sort(Team **teams, int64_t count) {
    if (count < 2) return;
    int64_t half = count / 2, rest = count - half;
    Team **front = malloc((size_t)half * sizeof *front);
    Team **back = malloc((size_t)rest * sizeof *back);
    memcpy(front, teams, (size_t)half * sizeof *front);
    memcpy(back, teams + half, (size_t)rest * sizeof *back);
    sort(front, half);
    sort(back, rest);
    int64_t i = 0, j = 0;
    while (i < half && j < rest) *teams++ = ranks_above(front[i], back[j]) ? front[i++] : back[j++];
    while (i < half) *teams++ = front[i++];
    while (j < rest) *teams++ = back[j++];
    free(front);
    free(back);
}

int main(void) {
    long long size, rounds;
    if (scanf("%lld %lld", &size, &rounds) != 2) return 1;
    Team **table = malloc((size_t)size * sizeof *table);
    for (int64_t i = 0; i < size; i++) {
        table[i] = malloc(sizeof(Team));
        *table[i] = (Team){i + 1, 0, 0};
    }
    int64_t seed = 2024;
    for (int64_t round = 1; round <= rounds; round++) {
        for (int64_t game = 0; game < size / 2; game++) {
            Team *home = table[2 * game], *away = table[2 * game + 1];
            seed = (seed * 1103515245 + 12345) % 2147483648;
            int64_t margin = seed / 65536 % 7 - 3;
            home->margin += margin;
            away->margin -= margin;
            if (margin > 0) home->points += 3;
            if (margin < 0) away->points += 3;
        }
        sort(table, size);
        printf("[%lld, %lld, %lld]\n", (long long)table[0]->name, (long long)table[0]->points,
               (long long)table[0]->margin);
    }
    return 0;
}
