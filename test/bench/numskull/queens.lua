-- Counts, for each board up to n by n, the ways to place queens so that none attacks another.
local n = io.read("*n")
local columns, rising, falling = {}, {}, {}
for at = 0, 2 * n do columns[at], rising[at], falling[at] = 0, 0, 0 end
local count

local function mark(row, column, value)
  columns[column], rising[row + column], falling[n + row - column] = value, value, value
end

local function try_row(row, size)
  if row == size then
    count = count + 1
    return
  end
  for column = 0, size - 1 do
    if columns[column] ~= 1 and rising[row + column] ~= 1 and falling[n + row - column] ~= 1 then
      mark(row, column, 1)
      try_row(row + 1, size)
      mark(row, column, 0)
    end
  end
end

for size = 1, n do
  count = 0
  try_row(0, size)
  io.write(count, "\n")
end
