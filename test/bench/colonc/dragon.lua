-- Walks a dragon curve by recursion. The heading counts right turns from north.
local x, y, steps, returns, column, same_rows = 0, 0, 0, 0, 0, 0
local heading, moves, last_row = 0, require("string.buffer").new(), ""
local east, north, arrows = {[0] = 0, 1, 0, -1}, {[0] = 1, 0, -1, 0}, {[0] = "^", ">", "v", "<"}

local function forward()
  x, y, column = x + east[heading], y + north[heading], column + 1
  moves:put(arrows[heading])
  steps = steps + 1
  if x == y then returns = returns + 1 end
  if column == 64 then
    local row = moves:get()
    if row == last_row then same_rows = same_rows + 1 end
    io.write(row, " ", x, ",", y, "\n")
    last_row, column = row, 0
  end
end

local function fold(depth, turns)
  if depth == 0 then return forward() end
  fold(depth - 1, 1)
  heading = bit.band(heading + turns, 3)
  return fold(depth - 1, 3)
end

io.stdout:setvbuf("full")
fold(io.read("*n"), 1)
io.write(steps, " steps, ", returns, " on the diagonal, ", same_rows, " rows repeated\n")
