local downs = {2, 1, -1, -2, -2, -1, 1, 2}
local rights = {1, 2, 2, 1, -1, -2, -2, -1}

local function tour(board, size, row, column, move)
  board[row][column] = move
  if move == size * size then return true end
  for way = 1, 8 do
    local down, right = row + downs[way], column + rights[way]
    if down >= 1 and down <= size and right >= 1 and right <= size and board[down][right] == 0
        and tour(board, size, down, right, move + 1) then
      return true
    end
  end
  board[row][column] = 0
  return false
end

local size, starts = io.read("*n", "*n")
for start = 0, starts - 1 do
  local board = {}
  for row = 1, size do
    board[row] = {}
    for column = 1, size do board[row][column] = 0 end
  end
  if tour(board, size, math.floor(start / size) + 1, start % size + 1, 1) then
    for row = 1, size do board[row] = table.concat(board[row], ", ") end
    print("[[" .. table.concat(board, "], [") .. "]]")
  else
    print("none")
  end
end
