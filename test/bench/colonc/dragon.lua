-- Walks a dragon curve by mutual recursion, with the heading as a word and the moves as text.
local x, y, steps, returns, column, same_rows = 0, 0, 0, 0, 0, 0
local heading, moves, last_row = "north", {}, ""
local right_of = { north = "east", east = "south", south = "west", west = "north" }

local function forward()
  column = column + 1
  if heading == "north" then y = y + 1; moves[column] = "^" end
  if heading == "east" then x = x + 1; moves[column] = ">" end
  if heading == "south" then y = y - 1; moves[column] = "v" end
  if heading == "west" then x = x - 1; moves[column] = "<" end
  steps = steps + 1
  if x == y then returns = returns + 1 end
  if column == 64 then
    local row = table.concat(moves)
    if row == last_row then same_rows = same_rows + 1 end
    io.write(row, " ", x, ",", y, "\n")
    last_row, column = row, 0
  end
end

local function fold(depth, turns)
  if depth == 0 then return forward() end
  fold(depth - 1, 1)
  for _ = 1, turns do heading = right_of[heading] end
  fold(depth - 1, 3)
end

io.stdout:setvbuf("full")
fold(io.read("*n"), 1)
io.write(steps, " steps, ", returns, " on the diagonal, ", same_rows, " rows repeated\n")
