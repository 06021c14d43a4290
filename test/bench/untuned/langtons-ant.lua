-- Walks Langton's ant round a square board whose edges wrap, then draws the board.
local side, steps = io.read("*n", "*n")
local board = require("ffi").new("uint8_t[?]", side * side)
local across, down = { [0] = 0, 1, 0, -1 }, { [0] = -1, 0, 1, 0 }
local column, row, heading, black = 0, 0, 0, 0
for _ = 1, steps do
  local square = row * side + column
  local colour = board[square]
  heading = bit.band(heading + 1 + 2 * colour, 3)
  black = black + 1 - 2 * colour
  board[square] = 1 - colour
  column, row = column + across[heading], row + down[heading]
  if column < 0 then column = side - 1 elseif column == side then column = 0 end
  if row < 0 then row = side - 1 elseif row == side then row = 0 end
end
for r = 0, side - 1 do
  local line = {}
  for c = 0, side - 1 do line[c + 1] = board[r * side + c] == 1 and "#" or "." end
  io.write(table.concat(line), "\n")
end
io.write(black, "\n")
