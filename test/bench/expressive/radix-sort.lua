-- Radix sort of random lists: each pass deals the numbers into a hundred growing buckets.
local items, buckets, sizes = {}, {}, {}
for digit = 0, 99 do buckets[digit], sizes[digit] = {}, 0 end

local function order_by_digit(unit)
  for i = 1, #items do
    local digit = math.floor(items[i] / unit) % 100
    sizes[digit] = sizes[digit] + 1
    buckets[digit][sizes[digit]] = items[i]
  end
  local placed = 0
  for digit = 0, 99 do
    local bucket = buckets[digit]
    for i = 1, sizes[digit] do items[placed + i] = bucket[i] end
    placed, sizes[digit] = placed + sizes[digit], 0
  end
end

local size, rounds = io.read("*n", "*n")
local seed = 42
for _ = 1, rounds do
  for i = 1, size do seed = seed * 48271 % 2147483647; items[i] = seed % 1000000 end
  order_by_digit(1); order_by_digit(100); order_by_digit(10000)
  local checksum = 0
  for i = 1, size do checksum = (checksum * 31 + items[i]) % 1000000007 end
  io.write(checksum, "\n")
end
