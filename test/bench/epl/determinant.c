#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { Prime = 10007 };

static int64_t inverse_of(int64_t n) {
    int64_t inverse = 1;
    while (inverse * n % Prime != 1) inverse++;
    return inverse;
}

static void clear_column(int64_t column, int64_t *row, const int64_t *pivot, int64_t size) {
    int64_t factor = Prime - row[column];
    for (int64_t i = column; i < size; i++) row[i] = (row[i] + factor * pivot[i]) % Prime;
}

static int64_t determinant(int64_t **rows, int64_t size) {
    int64_t product = 1;
    for (int64_t column = 0; column < size; column++) {
        int64_t found = column;
        while (rows[found][column] == 0)
            if (++found == size) return 0;
        int64_t *pivot = rows[found];
        if (found != column) {
            rows[found] = rows[column];
            rows[column] = pivot;
            product = Prime - product;
        }
        product = product * pivot[column] % Prime;
        int64_t inverse = inverse_of(pivot[column]);
        for (int64_t i = 0; i < size; i++) pivot[i] = pivot[i] * inverse % Prime;
        for (int64_t i = column + 1; i < size; i++) clear_column(column, rows[i], pivot, size);
    }
    return product;
}

int main(void) {
    long long size, count;
    if (scanf("%lld %lld", &size, &count) != 2) return 1;
    int64_t **rows = malloc((size_t)size * sizeof *rows);
    for (int64_t i = 0; i < size; i++) rows[i] = malloc((size_t)size * sizeof **rows);
    for (int64_t seed = 7; count > 0; count--) {
        for (int64_t i = 0; i < size; i++) {
            for (int64_t j = 0; j < size; j++) {
                seed = seed * 16807 % 2147483647;
                rows[i][j] = seed % Prime;
            }
        }
        printf("%lld\n", (long long)determinant(rows, size));
    }
    return 0;
}
