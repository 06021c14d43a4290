-- Draws random square maps, and counts each one's islands with a recursive flood fill.
local side, maps = io.read("*n", "*n")
local state = 0.123

local land = {}
for row = 0, side + 1 do
  land[row] = {}
  for column = 0, side + 1 do land[row][column] = false end
end

local function next_random()
  state = state * 3.99 * (1 - state)
  return state
end

-- Sinks the island at a place and returns its area.
local function sink(row, column)
  if not land[row][column] then return 0 end
  land[row][column] = false
  return 1 + sink(row - 1, column) + sink(row + 1, column) + sink(row, column - 1) + sink(row, column + 1)
end

local function draw()
  for row = 1, side do
    for column = 1, side do land[row][column] = next_random() > 0.62 end
  end
end

for _ = 1, maps do
  draw()
  local islands, largest = 0, 0
  for row = 1, side do
    for column = 1, side do
      local area = sink(row, column)
      if area > 0 then islands = islands + 1 end
      if area > largest then largest = area end
    end
  end
  io.write(islands, " ", largest, "\n")
end
