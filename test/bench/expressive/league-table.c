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

static void sort(Team **teams, Team **front, int64_t count) {
    if (count < 2) return;
    int64_t half = count / 2, i = 0, j = half, k = 0;
    sort(teams, front, half);
    sort(teams + half, front, count - half);
    memcpy(front, teams, (size_t)half * sizeof *front);
    while (i < half && j < count) teams[k++] = ranks_above(front[i], teams[j]) ? front[i++] : teams[j++];
    while (i < half) teams[k++] = front[i++];
}

int main(void) {
    long long size, rounds;
    if (scanf("%lld %lld", &size, &rounds) != 2) return 1;
    Team **table = malloc((size_t)size * sizeof *table);
    Team **scratch = malloc((size_t)size * sizeof *scratch);
    Team *teams = malloc((size_t)size * sizeof *teams);
    for (int64_t i = 0; i < size; i++) {
        teams[i] = (Team){i + 1, 0, 0};
        table[i] = &teams[i];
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
        sort(table, scratch, size);
        printf("[%lld, %lld, %lld]\n", (long long)table[0]->name, (long long)table[0]->points,
               (long long)table[0]->margin);
    }
    return 0;
}
