-- Plays Conway's Life on a square board, and prints the population after each generation.
local side, generations = io.read("*n", "*n")
local width, population, seed = side + 2, 0, 1
local board, following = {}, {}
for at = 0, width * width - 1 do board[at], following[at] = 0, 0 end

local function living_among_three(middle)
  local count = 0
  if board[middle - 1] == 1 then count = count + 1 end
  if board[middle] == 1 then count = count + 1 end
  if board[middle + 1] == 1 then count = count + 1 end
  return count
end

local function decide(at)
  local count =
    living_among_three(at - width) + living_among_three(at) + living_among_three(at + width)
  following[at] = 0
  if count == 3 then following[at] = 1 end
  if count == 4 and board[at] == 1 then following[at] = 1 end
end

local function copy_back(at)
  board[at] = 0
  if following[at] == 1 then
    board[at] = 1
    population = population + 1
  end
end

local function fill(at)
  seed = seed * 5 + 7
  while seed >= 99991 do seed = seed - 99991 end
  if seed < 35000 then board[at] = 1 end
end

local function for_each_cell(visit)
  for row = 1, side do
    for column = 1, side do visit(row * width + column) end
  end
end

for_each_cell(fill)
for _ = 1, generations do
  for_each_cell(decide)
  population = 0
  for_each_cell(copy_back)
  io.write(population, "\n")
end
