-- Reads strands of DNA, one to a line, and prints the edit distance between every two.
local function distance(first, second)
  local above, row = {}, {}
  for j = 0, #second do above[j] = j end
  for i = 1, #first do
    local letter = first:byte(i)
    row[0] = i
    for j = 1, #second do
      local change = above[j - 1] + math.min(1, math.abs(letter - second:byte(j)))
      row[j] = math.min(change, above[j] + 1, row[j - 1] + 1)
    end
    above, row = row, above
  end
  return above[#second]
end

local strands = {}
for line in io.lines() do strands[#strands + 1] = line end
for _, one in ipairs(strands) do
  for _, other in ipairs(strands) do io.write(distance(one, other), " ") end
  io.write("\n")
end
