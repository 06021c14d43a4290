-- Solves rounds of the Countdown numbers game: how close the tiles come, and in how many ways.
local target, closest, ways, combine
local size = io.read("*n")

-- One list of tiles for each depth of the search, by its length.
local lists = {}
for count = 1, size do lists[count] = {} end

local function use(value, count)
  if value == target then ways = ways + 1 end
  if math.abs(value - target) < math.abs(closest - target) then closest = value end
  lists[count][count] = value
  if count > 1 then combine(count) end
end

function combine(count)
  local tiles, rest = lists[count], lists[count - 1]
  for j = 2, count do
    for i = 1, j - 1 do
      local big, small = math.max(tiles[i], tiles[j]), math.min(tiles[i], tiles[j])
      local left = 1
      for k = 1, count do
        if k ~= i and k ~= j then rest[left], left = tiles[k], left + 1 end
      end
      use(big + small, left)
      if big > small then use(big - small, left) end
      if small > 1 then
        use(big * small, left)
        if big % small == 0 then use(big / small, left) end
      end
    end
  end
end

while true do
  for i = 1, size do lists[size][i] = io.read("*n") end
  target, closest, ways = io.read("*n"), 0, 0
  if not target then break end
  combine(size)
  io.write("Target ", target, ": closest ", closest, ", exact ways ", ways, "\n")
end
