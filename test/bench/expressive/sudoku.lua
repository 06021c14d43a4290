-- Counts the solutions of each sudoku by backtracking.
local function fits(digit, grid, row, column)
  for c = 0, 8 do
    if grid[row][c] == digit then return false end
  end
  for r = 0, 8 do
    if grid[r][column] == digit then return false end
  end
  local top, left = row - row % 3, column - column % 3
  for r = top, top + 2 do
    for c = left, left + 2 do
      if grid[r][c] == digit then return false end
    end
  end
  return true
end

local function ways_to_finish(grid, position)
  if position == 81 then return 1 end
  local row, column = math.floor(position / 9), position % 9
  if grid[row][column] ~= 0 then return ways_to_finish(grid, position + 1) end
  local ways = 0
  for digit = 1, 9 do
    if fits(digit, grid, row, column) then
      grid[row][column] = digit
      ways = ways + ways_to_finish(grid, position + 1)
      grid[row][column] = 0
    end
  end
  return ways
end

for puzzle in io.lines() do
  local grid = {}
  for r = 0, 8 do
    grid[r] = {}
    for c = 0, 8 do grid[r][c] = tonumber(puzzle:sub(r * 9 + c + 1, r * 9 + c + 1)) or 0 end
  end
  print("Solutions: " .. ways_to_finish(grid, 0))
end
