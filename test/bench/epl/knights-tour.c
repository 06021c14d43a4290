#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static const int64_t downs[] = {2, 1, -1, -2, -2, -1, 1, 2};
static const int64_t rights[] = {1, 2, 2, 1, -1, -2, -2, -1};

static bool tour(int64_t *board, int64_t size, int64_t row, int64_t column, int64_t move) {
    board[row * size + column] = move;
    if (move == size * size) return true;
    for (int way = 0; way < 8; way++) {
        int64_t down = row + downs[way], right = column + rights[way];
        if (down < 0 || down >= size || right < 0 || right >= size) continue;
        if (board[down * size + right] == 0 && tour(board, size, down, right, move + 1)) return true;
    }
    board[row * size + column] = 0;
    return false;
}

int main(void) {
    long long size, starts;
    if (scanf("%lld %lld", &size, &starts) != 2) return 1;
    for (int64_t start = 0; start < starts; start++) {
        int64_t *board = calloc((size_t)(size * size), sizeof *board);
        if (tour(board, size, start / size, start % size, 1)) {
            for (int64_t i = 0; i < size * size; i++)
                printf("%s%lld", i == 0 ? "[[" : i % size == 0 ? "], [" : ", ", (long long)board[i]);
            puts("]]");
        } else {
            puts("none");
        }
        free(board);
    }
    return 0;
}
