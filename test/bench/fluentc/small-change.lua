-- Money is in cents.
local all_coins = 0

local function coin_below(coin)
  return coin == 50 and 20 or coin == 5 and 2 or coin / 2
end

local function ways_to_pay(price, coin, used)
  if coin == 1 then
    all_coins = all_coins + used + price / coin
    return 1
  end
  local ways = ways_to_pay(price, coin_below(coin), used)
  if price >= coin then ways = ways + ways_to_pay(price - coin, coin, used + 1) end
  return ways
end

io.write("Price\n(Number) >")
local count = ways_to_pay(math.floor(io.read("*n") * 100 + 0.5), 200, 0)
io.write(string.format("Ways: %d\nCoins in all of them: %d\n", count, all_coins))
