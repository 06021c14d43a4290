-- Plays Conway's Life on a square board, and prints the population after each generation.
local side, generations = io.read("*n", "*n")
local ffi = require("ffi")
local width, seed = side + 2, 1
local board, following = ffi.new("uint8_t[?]", width * width), ffi.new("uint8_t[?]", width * width)

local function among_three(cells, middle) return cells[middle - 1] + cells[middle] + cells[middle + 1] end

-- Bit `count` is set if a cell lives on with so many in its block of nine. A branch here would
-- split the compiled loop.
local rules = ffi.new("int[2]", 0x08, 0x18)

local function step(from, to)
  local population = 0
  for row = 1, side do
    for at = row * width + 1, row * width + side do
      local count = among_three(from, at - width) + among_three(from, at) + among_three(from, at + width)
      local alive = bit.band(bit.rshift(rules[from[at]], count), 1)
      to[at], population = alive, population + alive
    end
  end
  return population
end

for row = 1, side do
  for column = 1, side do
    seed = (seed * 5 + 7) % 99991
    board[row * width + column] = seed < 35000 and 1 or 0
  end
end
for _ = 1, generations do
  io.write(step(board, following), "\n")
  board, following = following, board
end
