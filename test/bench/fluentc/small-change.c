#include <inttypes.h>
#include <stdio.h>

/* Money is in cents. */
static int64_t all_coins;

static int64_t coin_below(int64_t coin) {
    return coin == 50 ? 20 : coin == 5 ? 2 : coin / 2;
}

static int64_t ways_to_pay(int64_t price, int64_t coin, int64_t used) {
    if (coin == 1) {
        all_coins += used + price / coin;
        return 1;
    }
    int64_t ways = ways_to_pay(price, coin_below(coin), used);
    if (price >= coin) ways += ways_to_pay(price - coin, coin, used + 1);
    return ways;
}

int main(void) {
    int64_t whole, cents;
    printf("Price\n(Number) >");
    if (scanf("%" SCNd64 ".%" SCNd64, &whole, &cents) != 2) return 1;
    int64_t count = ways_to_pay(whole * 100 + cents, 200, 0);
    printf("Ways: %" PRId64 "\nCoins in all of them: %" PRId64 "\n", count, all_coins);
    return 0;
}
