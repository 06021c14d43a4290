-- Which totals can be made from a set of 40 random weights? Solved by dynamic programming.
local ITEMS = 40
local limit, sets = io.read("*n", "*n")
local weights, can_make = {}, {}
for item = 0, ITEMS do can_make[item] = {} end

local function fill_row(item)
  local weight, row, before = weights[item], can_make[item], can_make[item - 1]
  for total = 0, limit do
    row[total] = before[total] or (total >= weight and before[total - weight])
  end
end

-- Prints the count, and walks back through the table from the greatest total.
local function report()
  local count = 0
  for total = 0, limit do
    if can_make[ITEMS][total] then count = count + 1 end
  end
  io.write(count, ":")
  local total = limit
  while not can_make[ITEMS][total] do total = total - 1 end
  for item = ITEMS, 1, -1 do
    if not can_make[item - 1][total] then
      io.write(" ", weights[item])
      total = total - weights[item]
    end
  end
  io.write("\n")
end

for total = 0, limit do can_make[0][total] = total == 0 end
local seed = 1
for _ = 1, sets do
  for item = 1, ITEMS do
    seed = (seed * 5 + 3) % 1009
    weights[item] = seed + 1
    fill_row(item)
  end
  report()
end
