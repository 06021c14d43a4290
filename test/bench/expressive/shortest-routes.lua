local min = math.min

local function roads_between(count)
  local map, seed = {}, 7
  for start = 1, count do
    local row = {}
    for finish = 1, count do
      seed = seed * 48271 % 2147483647
      row[finish] = start == finish and 0 or seed % 9000 + 1
    end
    map[start] = row
  end
  return map
end

local function add_shortcuts(map, count, town)
  for start = 1, count do
    for finish = 1, count do
      map[start][finish] = min(map[start][finish], map[start][town] + map[town][finish])
    end
  end
end

local function sort(items, count)
  for i = 2, count do
    local j = i
    while j > 1 and items[j - 1] > items[j] do
      items[j], items[j - 1] = items[j - 1], items[j]
      j = j - 1
    end
  end
end

local count = io.read("*n")
local map = roads_between(count)
for town = 1, count do add_shortcuts(map, count, town) end
for _, row in ipairs(map) do
  sort(row, count)
  io.write(string.format("%d\n", row[math.floor(count / 2) + 1]))
end
